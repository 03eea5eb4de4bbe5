// Weighted centers by cutting planes, in integers.
//
// The pairs (radius, center) that cover the sites form a convex set. We keep a cone that holds it, and whose apex is
// its lexicographically least point, so the apex's radius is a lower bound. While the apex misses a site, a tangent of
// that site's ball cuts it off and the apex rises. A polytope has few tangents, so there the end is exact.
#include <algorithm>
#include <map>
#include <stdexcept>

#include "prefixes.hpp"

namespace covrad::testing {
namespace {

/// A positive multiple of (1, radius, center) for a point, or of (0, ...) for a direction. As a plane, it keeps the
/// points whose product with it is not negative.
using Homogeneous = std::vector<mpz_class>;

Homogeneous without_denominators(const Coordinates& values) {
  mpz_class denominator = 1;
  for (const Rational& value : values) denominator = lcm(denominator, value.get_den());
  Homogeneous integers;
  for (const Rational& value : values) integers.emplace_back(value.get_num() * (denominator / value.get_den()));
  return integers;
}

mpz_class side_of(const Homogeneous& cut, const Homogeneous& point) {
  mpz_class sum;
  for (std::size_t i = 0; i < cut.size(); ++i) mpz_addmul(sum.get_mpz_t(), cut[i].get_mpz_t(), point[i].get_mpz_t());
  return sum;
}

/// A half-space that holds every (radius, center) that covers one site.
struct Cut {
  Homogeneous plane;
  std::size_t site = 0;
};

/// normal·(center − place) ≤ offset·weight·radius
Homogeneous plane_of(const Tangent& tangent, const Site& site) {
  Coordinates cut{dot_product(tangent.normal, site.place), tangent.offset * site.weight};
  for (const Rational& coordinate : tangent.normal) cut.emplace_back(-coordinate);
  return without_denominators(cut);
}

/// An apex and d + 1 edges, each lexicographically positive.
class Cone {
 public:
  /// The apex is the site at the radius 0, and the edges lead to a simplex around its ball.
  Cone(const Site& site, std::size_t index, const Rational& extent) : owners_(site.place.size() + 1, index) {
    const std::size_t dimension = site.place.size();
    Coordinates apex{1, 0};
    apex.insert(apex.end(), site.place.begin(), site.place.end());
    spanning_.push_back(without_denominators(apex));
    for (std::size_t corner = 0; corner <= dimension; ++corner) {
      Coordinates edge{0, 1};
      edge.resize(dimension + 2, extent * site.weight);
      if (corner < dimension) edge[corner + 2] *= 1 - 2 * static_cast<int>(dimension);
      spanning_.push_back(without_denominators(edge));
    }
  }

  [[nodiscard]] Rational radius() const { return Rational(spanning_[0][1]) / spanning_[0][0]; }

  [[nodiscard]] Coordinates center() const {
    Coordinates center;
    for (std::size_t i = 2; i < spanning_[0].size(); ++i) center.push_back(Rational(spanning_[0][i]) / spanning_[0][0]);
    return center;
  }

  /// The sites that the cone's planes are from. They alone need its radius.
  [[nodiscard]] const std::vector<std::size_t>& owners() const { return owners_; }

  [[nodiscard]] bool is_cut_off(const Cut& cut) const { return side_of(cut.plane, spanning_[0]) < 0; }

  /// A step of the dual simplex method: the apex moves along the edge that meets the cut soonest, and the other edges
  /// turn into the cut's plane. The division is exact, as in Bareiss's elimination.
  void pivot(const Cut& cut) {
    std::vector<mpz_class> sides;
    sides.reserve(spanning_.size());
    for (const Homogeneous& vector : spanning_) sides.push_back(side_of(cut.plane, vector));
    const std::size_t along = soonest_edge(sides);
    for (std::size_t i = 0; i < spanning_.size(); ++i) {
      for (std::size_t j = 0; j < cut.plane.size() && i != along; ++j) {
        mpz_class& entry = spanning_[i][j];
        entry = entry * sides[along] - spanning_[along][j] * sides[i];
        mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(), last_pivot_.get_mpz_t());
      }
    }
    last_pivot_ = sides[along];
    owners_[along - 1] = cut.site;
  }

 private:
  [[nodiscard]] std::size_t soonest_edge(const std::vector<mpz_class>& sides) const {
    std::size_t best = 0;
    for (std::size_t edge = 1; edge < spanning_.size(); ++edge) {
      if (sides[edge] <= 0) continue;
      int order = best == 0 ? -1 : 0;
      for (std::size_t j = 1; order == 0; ++j) {
        order = cmp(spanning_[edge].at(j) * sides[best], spanning_[best].at(j) * sides[edge]);
      }
      if (order < 0) best = edge;
    }
    if (best == 0) throw std::logic_error("no radius covers the sites");
    return best;
  }

  /// The apex comes first.
  std::vector<Homogeneous> spanning_;
  /// For each edge, the site of the one plane that it leaves.
  std::vector<std::size_t> owners_;
  mpz_class last_pivot_ = 1;
};

class CutPrefixes : public Prefixes {
 public:
  CutPrefixes(const Gauge& gauge, const std::vector<Site>& sites, const Rational& gap)
      : gauge_(gauge), sites_(sites), slack_(gauge.metric() == Metric::lp ? 1 + gap : Rational(1)) {}

  bool extend(const Chosen& chosen, const Cutoff& cutoff) override {
    while (stages_.size() >= chosen.size()) stages_.pop_back();
    stages_.push_back(stages_.empty() ? Stage{Cone(sites_[chosen[0]], chosen[0], gauge_.extent()), 0} : stages_.back());
    cuts_.resize(stages_.back().cuts);
    return !cutoff || (!holds_dead_end(chosen, *cutoff) && tighten(chosen, cutoff, Until::cutoff_is_beaten));
  }

  std::optional<Optimum> optimum(const Chosen& chosen, const Cutoff& cutoff) override {
    if (!tighten(chosen, cutoff, Until::solved)) return std::nullopt;
    const Cone& cone = stages_.back().cone;
    const Coordinates center = cone.center();
    Optimum result;
    result.lower_bound_squared = square(cone.radius());
    result.radius_squared = square(cone.radius() * slack_);
    dead_ends_[cone.owners()] = result.radius_squared;
    result.position.assign(center.begin(), center.end());
    return result;
  }

 private:
  /// The cone of a prefix, and how many of `cuts_` are from its sites.
  struct Stage {
    Cone cone;
    std::size_t cuts = 0;
  };

  enum class Until { cutoff_is_beaten, solved };

  static Surd square(const Rational& value) { return Rational(value * value); }

  [[nodiscard]] bool holds_dead_end(const Chosen& chosen, const Surd& cutoff) const {
    const auto is_chosen = [&](std::size_t site) { return std::ranges::count(chosen, site) > 0; };
    return std::ranges::any_of(
        dead_ends_, [&](const auto& end) { return std::ranges::all_of(end.first, is_chosen) && end.second >= cutoff; });
  }

  /// Returns false as soon as the lower bound, with its slack, is at the cutoff.
  bool tighten(const Chosen& chosen, const Cutoff& cutoff, Until until) {
    Stage& stage = stages_.back();
    while (true) {
      const Rational enough = stage.cone.radius() * slack_;
      if (cutoff && square(enough) >= *cutoff) {
        dead_ends_[stage.cone.owners()] = square(enough);
        return false;
      }
      const Coordinates center = stage.cone.center();
      Rational worst;
      for (const std::size_t index : chosen) {
        const Site& site = sites_[index];
        const Coordinates vector = difference(center, site.place);
        const Rational reach = gauge_.length(vector) / site.weight;
        if (reach > enough) cuts_.push_back({plane_of(gauge_.tangent(vector), site), index});
        worst = std::max(worst, reach);
      }
      stage.cuts = cuts_.size();
      if (worst <= enough || (until == Until::cutoff_is_beaten && square(worst) < *cutoff)) return true;
      obey_cuts(stage.cone);
    }
  }

  void obey_cuts(Cone& cone) const {
    const auto is_broken = [&](const Cut& cut) { return cone.is_cut_off(cut); };
    while (true) {
      const auto cut = std::find_if(cuts_.rbegin(), cuts_.rend(), is_broken);
      if (cut == cuts_.rend()) return;
      cone.pivot(*cut);
    }
  }

  const Gauge& gauge_;
  const std::vector<Site>& sites_;
  Rational slack_;
  std::vector<Stage> stages_;
  std::vector<Cut> cuts_;
  /// A few sites, and their lower bound with its slack, squared. These spare the work on assignments that tie.
  std::map<Chosen, Surd> dead_ends_;
};

}  // namespace

std::unique_ptr<Prefixes> by_cutting_planes(const Gauge& gauge, const std::vector<Site>& sites, const Rational& gap) {
  return std::make_unique<CutPrefixes>(gauge, sites, gap);
}

}  // namespace covrad::testing
