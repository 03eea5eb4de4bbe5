#include "paper/bases.hpp"

#include <algorithm>
#include <array>

#include "paper/meeting.hpp"
#include "space/euclidean.hpp"

namespace covrad::paper {
namespace {

Estimate estimate_pair(const PaperProblem& problem, Disk light, Disk heavy) {
  if (light.level > heavy.level) std::swap(light, heavy);
  const Ball one{1, 0};
  const Ball share = quotient(one, one + root(problem.squared_ratio(light.level, heavy.level)));
  const Vec<Ball> step = problem.offset<Ball>(heavy.place, light.place) * share;
  return {problem.at<Ball>(heavy.place) + step, norm(step), heavy.level};
}

/// Three circles can share a point at two radii. Only at the lesser can it be in their triangle, which turns `turn`.
std::optional<Estimate> estimate_triple(const PaperProblem& problem, const std::array<Disk, 3>& disks, int turn) {
  const Level heaviest = std::max({disks[0].level, disks[1].level, disks[2].level});
  const Gap<Ball> gap = gap_of<Ball>(problem, {disks[0], disks[1], disks[2]},
                                     [&](Level level) { return problem.squared_ratio(level, heaviest); });
  const Ball discriminant = gap.discriminant();
  if (surely_positive(-discriminant) || surely_positive(-gap.descent())) return std::nullopt;
  const Ball squared_radius = quotient(twice(norm(gap.base)), gap.descent() + root(discriminant));

  const Vec<Ball> a = problem.offset<Ball>(disks[0].place, disks[1].place);
  const Vec<Ball> b = problem.offset<Ball>(disks[0].place, disks[2].place);
  const Vec<Ball> x = left_of(gap.base + gap.drift * squared_radius) * quotient({-0.5, 0}, cross(a, b));
  for (const Ball side : {cross(a, x), cross(x, b), cross(b - a, x - a)}) {
    if (certain_sign(side) == -turn) return std::nullopt;
  }
  return Estimate{problem.at<Ball>(disks[0].place) + x, squared_radius, heaviest};
}

/// The loops of `for_each_basis`.
class BasisWalk {
 public:
  BasisWalk(const PaperProblem& problem, const Selection& selection, const std::optional<Radii>& limit,
            const std::function<void(Basis, const Estimate&)>& visit)
      : problem_(problem), selection_(selection), limit_(limit), visit_(visit) {}

  void visit_pairs(Place a, Place b) const {
    for_each_pair(a, b, [&](Disk first, Disk second) {
      visit_(std::array{first, second}, estimate_pair(problem_, first, second));
    });
  }

  void visit_triples(Place a, Place b, Place c) const {
    const int turn = problem_.turn(a, b, c);
    if (turn == 0) return;
    for_each_pair(a, b, [&](Disk first, Disk second) {
      for (Disk third{c, 0}; third.level < selection_.level_count; ++third.level) {
        const int taken = (first.level == third.level ? 1 : 0) + (second.level == third.level ? 1 : 0);
        if (taken >= problem_.supply(third.level) || are_apart(first, third) || are_apart(second, third)) continue;
        const std::array disks{first, second, third};
        if (const std::optional<Estimate> estimate = estimate_triple(problem_, disks, turn)) visit_(disks, *estimate);
      }
    });
  }

 private:
  template <class Visit>
  void for_each_pair(Place a, Place b, const Visit& visit) const {
    for (Disk first{a, 0}; first.level < selection_.level_count; ++first.level) {
      for (Disk second{b, 0}; second.level < selection_.level_count; ++second.level) {
        if (first.level == second.level && problem_.supply(first.level) < 2) continue;
        if (!are_apart(first, second)) visit(first, second);
      }
    }
  }

  /// True only if the disks are disjoint at the limit.
  [[nodiscard]] bool are_apart(Disk a, Disk b) const {
    problem_.tracker().tick();
    if (!limit_) return false;
    const Ball reach = root(limit_->squared<Ball>(a.level)) + root(limit_->squared<Ball>(b.level));
    return surely_positive(norm(problem_.offset<Ball>(a.place, b.place)) - reach * reach);
  }

  const PaperProblem& problem_;
  const Selection& selection_;
  const std::optional<Radii>& limit_;
  const std::function<void(Basis, const Estimate&)>& visit_;
};

}  // namespace

void for_each_basis(const PaperProblem& problem, const Selection& selection, const std::optional<Radii>& limit,
                    const std::function<void(Basis, const Estimate&)>& visit) {
  const BasisWalk walk(problem, selection, limit, visit);
  const std::span<const Place> places = selection.places;
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (std::size_t j = i + 1; j < places.size(); ++j) walk.visit_pairs(places[i], places[j]);
  }
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (std::size_t j = i + 1; j < places.size(); ++j) {
      for (std::size_t l = j + 1; l < places.size(); ++l) walk.visit_triples(places[i], places[j], places[l]);
    }
  }
}

std::optional<Center<Surd>> center_of(const PaperProblem& problem, Basis basis) {
  problem.tracker().poll();
  std::vector<WeightedPoint<Rational>> points;
  for (const Disk disk : basis) {
    points.push_back({problem.at<Rational>(disk.place), problem.levels().weight(disk.level).rational()});
  }
  return planar_center_of<Rational>(points);
}

std::optional<std::vector<Level>> feasible_levels(const PaperProblem& problem, Basis basis,
                                                  const Center<Surd>& center) {
  const Radii radii(problem, center.rho);
  const Spot spot(center.at);
  std::vector<Level> levels(problem.place_count());
  const auto lowest = [&](Place place) {
    const auto determinator = std::ranges::find(basis, place, &Disk::place);
    if (determinator != basis.end()) return levels[place] = determinator->level;
    return levels[place] = lowest_level(problem.level_count(), [&](Level level) {
             return problem.sign_of([&]<class T>() {
               return norm(problem.at<T>(place) - spot.as<T>()) - radii.squared<T>(level);
             }) > 0;
           });
  };
  if (!meets_needs(problem, {problem.all_places(), problem.level_count()}, lowest)) return std::nullopt;
  return levels;
}

}  // namespace covrad::paper
