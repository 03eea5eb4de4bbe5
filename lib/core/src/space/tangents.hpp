// What polytopes and Lp share: a disk is known by the planes that touch it, and questions become linear programs.
//
// A `Gauge` has `axes()`, and gives Tangents: `along(axis, sign)`, and `facing(v)`, whose product with v is v's length.
#pragma once

#include <optional>
#include <utility>

#include "geometry/radius_program.hpp"
#include "space/hint.hpp"
#include "space/subsets.hpp"
#include "support/invariant.hpp"

namespace covrad {

/// A direction whose support is at most 1, so that its product with any vector is at most that vector's length.
template <class T>
struct Tangent {
  Vec<T, spatial> normal;
  std::size_t facet = 0;
};

template <class T>
using SpatialPoints = std::span<const WeightedPoint<T, spatial>>;

/// Kelley's method for the weighted center of a few points: each round adds their tangents that face the last center.
template <class T, class Gauge>
class TangentProgram {
  using Point = Vec<T, spatial>;

 public:
  /// Of several optimal centers it leans to the one that is least along the axes if `sign` is −1, or greatest if it
  /// is 1.
  TangentProgram(const Gauge& gauge, SpatialPoints<T> points, int sign = -1)
      : gauge_(gauge), points_(points), program_(box_of_first(sign)), kept_(box_of_first(-sign)) {}

  [[nodiscard]] const RadiusProgram<T>& program() const { return program_; }

  void add(std::size_t place, const Tangent<T>& tangent) { kept_.push_back(constraint(place, tangent)); }

  /// Adds the tangents that face a center and cut it off, and returns its cost.
  T try_center(const Point& center) {
    T cost{};
    for (std::size_t place = 0; place < points_.size(); ++place) {
      const Point step = center - points_[place].at;
      const Tangent<T> tangent = gauge_.facing(step);
      const T needed = dot(tangent.normal, step) / points_[place].weight;
      if (program_.radius() < needed) add(place, tangent);
      cost = std::max(cost, needed);
    }
    return cost;
  }

  void solve() {
    program_.meet(kept_, std::is_same_v<T, Rational> ? SIZE_MAX : tuning::rounded_pivots);
    if (kept_.size() > tuning::kept_tangents) kept_.erase(kept_.begin(), kept_.end() - tuning::kept_tangents);
  }

  /// The program's answer, with the points of its basis.
  [[nodiscard]] auto basis() const {
    Basis<Lifted<T>, spatial> result{{}, {lift(program_.center()), lift(T(program_.radius() * program_.radius()))}};
    for (const Constraint<T>& tight : program_.basis()) {
      const auto place = static_cast<std::uint32_t>(tight.source);
      if (std::ranges::count(result.sites, place) == 0) result.sites.push_back(place);
    }
    if constexpr (std::is_same_v<T, Rational>) {
      for (const auto& [tight, factor] : program_.terms()) {
        result.pulls.push_back({tight.source, factor, tight.normal, tight.facet});
      }
    }
    return result;
  }

 private:
  [[nodiscard]] Constraint<T> constraint(std::size_t place, const Tangent<T>& tangent) const {
    return {tangent.normal, dot(tangent.normal, points_[place].at), points_[place].weight, place, tangent.facet};
  }
  [[nodiscard]] std::vector<Constraint<T>> box_of_first(int sign) const {
    std::vector<Constraint<T>> sides;
    sides.reserve(gauge_.axes());
    for (int axis = 0; axis < gauge_.axes(); ++axis)
      sides.push_back(constraint(0, gauge_.template along<T>(axis, sign)));
    return sides;
  }

  const Gauge& gauge_;
  SpatialPoints<T> points_;
  RadiusProgram<T> program_;
  std::vector<Constraint<T>> kept_;
};

/// The program's own center, once its cost is within `slack` of the program's radius. In doubles it is a guess.
template <class T, class Gauge>
Basis<Lifted<T>, spatial> basis_by_tangents(const Gauge& gauge, SpatialPoints<T> points, int sign, const T& slack,
                                            const Control& control) {
  TangentProgram<T, Gauge> tangents(gauge, points, sign);
  for (std::size_t round = 0; !std::is_same_v<T, double> || round < tuning::guessed_rounds; ++round) {
    spend_on(points, control);
    if (tangents.try_center(tangents.program().center()) <= tangents.program().radius() * (1 + slack)) break;
    tangents.solve();
  }
  return tangents.basis();
}

/// The least distance from a point to the cell, by the same method, until it is shown to be `enough`. The constraints
/// are the cell's planes, for the step from that point. Those that the program adds have a weight.
template <class T, class Gauge>
RadiusProgram<T> distance_by_tangents(const Gauge& gauge, std::vector<Constraint<T>> constraints, const T& enough) {
  const std::size_t first_side = constraints.size() - 2 * gauge.axes();
  std::vector<Constraint<T>> low_sides;
  Vec<T, spatial> nearest;
  for (int axis = 0; axis < gauge.axes(); ++axis) {
    low_sides.push_back(constraints[first_side + 2 * axis]);
    nearest[axis] = std::clamp<T>(0, -low_sides.back().offset, constraints[first_side + 2 * axis + 1].offset);
  }
  RadiusProgram<T> program(low_sides);
  // The latest tangents and cuts are the likeliest to matter.
  const auto enforce_any = [&] {
    return std::any_of(constraints.rbegin(), constraints.rend(), [&](const auto& one) { return program.enforce(one); });
  };
  const auto add_tangent = [&](const Vec<T, spatial>& toward) {
    const Tangent<T> tangent = gauge.facing(toward);
    return constraints.emplace_back(Constraint<T>{tangent.normal, 0, 1, 0, tangent.facet});
  };
  add_tangent(nearest);
  for (std::size_t step = 0; !std::is_same_v<T, double> || step < tuning::guessed_rounds; ++step) {
    if (program.radius() >= enough || !(enforce_any() || program.enforce(add_tangent(program.center())))) break;
  }
  return program;
}

template <class Gauge>
Hint hint_by_tangents(const Gauge& gauge, const ExactDisk<spatial>& disk, const CutBox& cell) {
  std::vector<Constraint<Rational>> constraints;
  for (const Plane& plane : cell.planes) {
    constraints.push_back(
        {plane.normal, (plane.offset - height_of(plane.normal, disk.center)).a(), 0, constraints.size()});
  }
  const RadiusProgram<Rational> program = distance_by_tangents(gauge, std::move(constraints), disk.reach.a());
  COVRAD_INVARIANT(program.radius() >= disk.reach.a());
  Hint hint;
  for (const auto& [tight, factor] : program.terms()) {
    if (sgn(tight.weight) != 0) {
      hint.add({0, factor, tight.normal, tight.facet});
    } else if (tight.source < cell.cut_count) {
      hint.cuts.emplace_back(tight.source, factor);
    }
  }
  return hint;
}

}  // namespace covrad
