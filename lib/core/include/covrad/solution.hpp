// What an answer consists of.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "covrad/bindings.hpp"
#include "covrad/number.hpp"
#include "covrad/surd.hpp"

namespace covrad {

/// An exact place in the plane. Both coordinates are in one field.
struct Location {
  Surd x;
  Surd y;

  friend bool operator==(const Location&, const Location&) = default;
};

/// An exact place in any dimension. All coordinates are in one field.
using Position = std::vector<Surd>;

/// The closed segment between two different locations.
struct Segment {
  Location from;
  Location to;
};

/// A weight on the point `instance.points[point]`.
struct Placement {
  std::size_t point = 0;
  Number weight;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// Why no center serves an assignment much better, for certificates of format 2. Only the library reads it.
struct Balance;

/// An assignment with its weighted center. The squared radius and the center are in one field.
///
/// A run that is stopped while its first weighted center is still far off, as with numbers of thousands of digits,
/// gives a *rough* solution instead: it has no determinators, and its radius is a rational that its center and
/// assignment reach.
///
/// Under Lp the radius is a rational that the center and the assignment reach, and the determinators are nearly that
/// far.
struct Solution {
  /// The square of the largest distance / weight. `sqrt_decimal` prints the radius.
  Surd radius_squared;
  /// Outside the plane this is only the first two coordinates of `position()`, with y = 0 on a line.
  Location center;
  /// One to d + 1 points at weighted distance exactly r that no other center brings all nearer, by point.
  std::vector<Placement> determinators;
  /// The instance's k weights, by point. A point that is not listed has the default weight.
  std::vector<Placement> assignment;
  /// All the optimal centers of this assignment, if there are several. Set only in the plane, under L1 and L∞.
  std::optional<Segment> segment;
  /// The center outside the plane. In the plane it is empty.
  Position spatial_center{};
  std::shared_ptr<const Balance> balance{};

  /// The center, in any dimension.
  [[nodiscard]] Position position() const;
  /// Throws InputError if it has no coordinates.
  void set_position(Position position);
  /// No center gives this assignment a squared radius below this. It is `radius_squared`, but under Lp a little less.
  [[nodiscard]] Surd assignment_bound_squared() const;

  static constexpr auto bound_members() {
    return std::tuple{&Solution::radius_squared, &Solution::center, &Solution::determinators, &Solution::assignment,
                      &Solution::segment};
  }
};

}  // namespace covrad
