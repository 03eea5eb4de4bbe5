// Answers by trying every assignment: exact ones, or under Lp enclosures. They share numbers with the solver, and no
// geometry.
//
// The time grows with the number of assignments, up to n!, so these are for about ten points, or a few dozen with at
// most two weights. Each function throws InputError on an instance that `validate` refuses.
#pragma once

#include <optional>
#include <string_view>
#include <tuple>
#include <vector>

#include "covrad/bindings.hpp"
#include "covrad/instance.hpp"
#include "covrad/solution.hpp"

namespace covrad::testing {

using covrad::get;

/// Under Lp, the radius of an Optimum is its lower bound times 1 + this.
inline constexpr std::string_view lp_enclosure = "1e-20";

/// An assignment with its weighted center.
struct Optimum {
  /// Under Lp it is an upper bound, which the center reaches.
  Surd radius_squared;
  /// The first two coordinates of `position`, with y = 0 on a line.
  Location center;
  /// All the optimal centers of this assignment, if there are several. `from` is the end with the lesser (x, y). Set
  /// only in the plane, under L1 and L∞.
  std::optional<Segment> segment;
  /// The weight of each point.
  Numbers weights;
  /// The center in any dimension. Of several it is the middle of `segment`, or else the lexicographically least.
  Position position{};
  /// It is `radius_squared`, but under Lp a little less. The true optimum lies between them.
  Surd lower_bound_squared{};

  /// The radius as a double, within one unit in the last place.
  [[nodiscard]] double radius() const;

  static constexpr auto bound_members() {
    return std::tuple{&Optimum::radius_squared, &Optimum::center, &Optimum::segment, &Optimum::weights};
  }
};

/// An assignment of least radius.
Optimum exhaustive_optimum(const Instance& instance);

/// One assignment for each distinct (center, radius) pair of all assignments, by increasing radius. Throws InputError
/// under Lp.
std::vector<Optimum> exhaustive_centers(const Instance& instance);

/// The weighted center when `instance.weights[i]` is fixed to `instance.points[i]`.
/// Throws InputError unless there is one weight for each point.
Optimum exhaustive_weighted_center(const Instance& instance);

/// The least squared radius that any assignment reaches from `center`.
Surd exhaustive_cost_squared(const Instance& instance, const Location& center);

/// The square of the largest distance / weight from `center`, with weights fixed as in `exhaustive_weighted_center`.
Surd fixed_cost_squared(const Instance& instance, const Location& center);

/// The last two in any dimension. Under Lp all four are upper bounds, whose roots are too high by less than 1e-40 of
/// themselves. They throw InputError unless the center has the points' dimension, and under Lp unless it is rational.
Surd exhaustive_cost_squared_at(const Instance& instance, const Position& center);
Surd fixed_cost_squared_at(const Instance& instance, const Position& center);

/// The instance with one weight for each point: that of `assignment`, or else the default.
/// Throws InputError unless `assignment` puts each of the instance's weights once, on distinct points.
Instance with_assignment(const Instance& instance, const std::vector<Placement>& assignment);

}  // namespace covrad::testing
