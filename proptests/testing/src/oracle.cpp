#include "covrad/testing/oracle.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "covrad/errors.hpp"
#include "prefixes.hpp"

namespace covrad::testing {
namespace {

/// How often each of the n weights occurs.
using Stock = std::map<Rational, std::size_t>;

Stock stock_of(const Instance& instance) {
  validate(instance);
  Stock stock;
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    ++stock[(i < instance.weights.size() ? instance.weights[i] : instance.default_weight).rational()];
  }
  return stock;
}

std::vector<Site> fixed_sites(const Instance& instance) {
  validate(instance);
  if (instance.weights.size() != instance.points.size()) throw InputError("fixed weights need one for each point");
  std::vector<Site> sites;
  for (const Coordinates& place : rows_of(instance.points)) {
    sites.push_back({place, instance.weights[sites.size()].rational()});
  }
  return sites;
}

/// Gives the points their weights one by one, in every distinct way.
class Assignments {
 public:
  /// Sees each partial assignment, just after its parent or a sibling's subtree, and says whether to extend it.
  using Visit = std::function<bool(const Chosen&)>;

  explicit Assignments(const Instance& instance) {
    const Stock stock = stock_of(instance);
    for (const auto& [weight, count] : stock) left_.push_back(count);
    for (const Coordinates& place : rows_of(instance.points)) {
      for (const auto& [weight, count] : stock) sites_.push_back({place, weight});
    }
  }

  /// Every point with every weight.
  [[nodiscard]] const std::vector<Site>& sites() const { return sites_; }

  void walk(const Visit& visit) {
    for (std::size_t level = 0; level < left_.size(); ++level) {
      if (left_[level] == 0) continue;
      --left_[level];
      chosen_.push_back(chosen_.size() * left_.size() + level);
      if (visit(chosen_)) walk(visit);
      chosen_.pop_back();
      ++left_[level];
    }
  }

 private:
  std::vector<Site> sites_;
  std::vector<std::size_t> left_;
  Chosen chosen_;
};

std::unique_ptr<Prefixes> prefixes_of(const Gauge& gauge, const std::vector<Site>& sites,
                                      const Number& gap = lp_enclosure) {
  const bool has_squares =
      (gauge.metric() == Metric::l1 || gauge.metric() == Metric::linf) && sites[0].place.size() == 2;
  return gauge.metric() == Metric::l2 || has_squares ? by_subsets(gauge, sites)
                                                     : by_cutting_planes(gauge, sites, gap.rational());
}

/// Fills in what follows from the position and the sites.
Optimum completed(Optimum optimum, const std::vector<Site>& sites, const Chosen& chosen) {
  optimum.center = {optimum.position[0], optimum.position.size() > 1 ? optimum.position[1] : 0};
  for (const std::size_t index : chosen) optimum.weights.push_back(sites[index].weight);
  return optimum;
}

/// Some assignment must beat the cutoff, by more than the gap.
Optimum best_below(const Instance& instance, Cutoff cutoff, const Number& gap) {
  Assignments assignments(instance);
  const Gauge gauge(instance);
  const std::unique_ptr<Prefixes> prefixes = prefixes_of(gauge, assignments.sites(), gap);
  std::optional<Optimum> best;
  assignments.walk([&](const Chosen& chosen) {
    if (!prefixes->extend(chosen, cutoff)) return false;
    if (chosen.size() < instance.points.size()) return true;
    if (const std::optional<Optimum> better = prefixes->optimum(chosen, cutoff)) {
      best = completed(*better, assignments.sites(), chosen);
      cutoff = best->radius_squared;
    }
    return false;
  });
  return best.value();
}

}  // namespace

double Optimum::radius() const { return Number(sqrt_decimal(radius_squared, 20)).to_double(); }

Optimum exhaustive_optimum(const Instance& instance) {
  Cutoff cutoff;
  // Tight enclosures are slow, and a loose one first shows that few assignments need them.
  if (instance.metric == Metric::lp) {
    const Surd loose = best_below(instance, std::nullopt, "1e-3").radius_squared;
    if (loose > 0) cutoff = loose + loose / 1000;
  }
  return best_below(instance, cutoff, lp_enclosure);
}

std::vector<Optimum> exhaustive_centers(const Instance& instance) {
  Assignments assignments(instance);
  if (instance.metric == Metric::lp) throw InputError("under Lp centers are only enclosed, and cannot be told apart");
  const Gauge gauge(instance);
  const std::unique_ptr<Prefixes> prefixes = prefixes_of(gauge, assignments.sites());
  std::map<std::pair<Surd, Position>, Optimum> distinct;
  assignments.walk([&](const Chosen& chosen) {
    prefixes->extend(chosen, std::nullopt);
    if (chosen.size() == instance.points.size()) {
      const Optimum optimum = completed(prefixes->optimum(chosen, std::nullopt).value(), assignments.sites(), chosen);
      distinct.try_emplace({optimum.radius_squared, optimum.position}, optimum);
    }
    return true;
  });
  std::vector<Optimum> centers;
  centers.reserve(distinct.size());
  for (auto& [key, optimum] : distinct) centers.push_back(std::move(optimum));
  return centers;
}

Optimum exhaustive_weighted_center(const Instance& instance) {
  const std::vector<Site> sites = fixed_sites(instance);
  const Gauge gauge(instance);
  const std::unique_ptr<Prefixes> prefixes = prefixes_of(gauge, sites);
  Chosen chosen;
  while (chosen.size() < sites.size()) {
    chosen.push_back(chosen.size());
    prefixes->extend(chosen, std::nullopt);
  }
  return completed(prefixes->optimum(chosen, std::nullopt).value(), sites, chosen);
}

Surd exhaustive_cost_squared(const Instance& instance, const Location& center) {
  return exhaustive_cost_squared_at(instance, {center.x, center.y});
}

Surd exhaustive_cost_squared_at(const Instance& instance, const Position& center) {
  Assignments assignments(instance);
  const Gauge gauge(instance);
  std::vector<Surd> reaches;
  for (const Site& site : assignments.sites()) reaches.push_back(gauge.reach_squared(site, center));
  std::optional<Surd> best;
  assignments.walk([&](const Chosen& chosen) {
    const Surd& cost =
        reaches[*std::max_element(chosen.begin(), chosen.end(),
                                  [&](std::size_t left, std::size_t right) { return reaches[left] < reaches[right]; })];
    if (best && cost >= *best) return false;
    if (chosen.size() == instance.points.size()) best = cost;
    return true;
  });
  return best.value();
}

Surd fixed_cost_squared(const Instance& instance, const Location& center) {
  return fixed_cost_squared_at(instance, {center.x, center.y});
}

Surd fixed_cost_squared_at(const Instance& instance, const Position& center) {
  const std::vector<Site> sites = fixed_sites(instance);
  const Gauge gauge(instance);
  Surd cost;
  for (const Site& site : sites) cost = std::max(cost, gauge.reach_squared(site, center));
  return cost;
}

Instance with_assignment(const Instance& instance, const std::vector<Placement>& assignment) {
  std::map<std::size_t, Number> placed;
  for (const Placement& placement : assignment) {
    if (placement.point >= instance.points.size() || !placed.emplace(placement.point, placement.weight).second) {
      throw InputError("point " + std::to_string(placement.point + 1) + " does not exist, or has two weights");
    }
  }
  Instance fixed = instance;
  fixed.weights = {};
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    fixed.weights.push_back(placed.contains(i) ? placed.at(i) : instance.default_weight);
  }
  if (assignment.size() != instance.weights.size() || stock_of(instance) != stock_of(fixed)) {
    throw InputError("the assignment does not place each weight once");
  }
  return fixed;
}

}  // namespace covrad::testing
