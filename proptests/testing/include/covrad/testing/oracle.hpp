// Exact answers by trying every assignment. They share numbers with the solver, and no geometry.
//
// The time grows with the number of assignments, up to n!, so these are for about ten points, or a few dozen with at
// most two weights. Each function throws InputError on an instance that `validate` refuses.
#pragma once

#include <optional>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"

namespace covrad::testing {

/// An assignment with its weighted center.
struct Optimum {
  Surd radius_squared;
  /// The middle of `segment`, if there is one.
  Location center;
  /// All the optimal centers of this assignment, if there are several. `from` is the end with the lesser (x, y).
  std::optional<Segment> segment;
  /// The weight of each point.
  Numbers weights;

  /// The radius as a double, within one unit in the last place.
  [[nodiscard]] double radius() const;
};

/// An assignment of least radius.
Optimum exhaustive_optimum(const Instance& instance);

/// One assignment for each distinct (center, radius) pair of all assignments, by increasing radius.
std::vector<Optimum> exhaustive_centers(const Instance& instance);

/// The weighted center when `instance.weights[i]` is fixed to `instance.points[i]`, from every pair and triple.
/// Throws InputError unless there is one weight for each point.
Optimum exhaustive_weighted_center(const Instance& instance);

/// The least squared radius that any assignment reaches from `center`.
Surd exhaustive_cost_squared(const Instance& instance, const Location& center);

/// The square of the largest distance / weight from `center`, with weights fixed as in `exhaustive_weighted_center`.
Surd fixed_cost_squared(const Instance& instance, const Location& center);

/// The instance with one weight for each point: that of `assignment`, or else the default.
/// Throws InputError unless `assignment` puts each of the instance's weights once, on distinct points.
Instance with_assignment(const Instance& instance, const std::vector<Placement>& assignment);

}  // namespace covrad::testing
