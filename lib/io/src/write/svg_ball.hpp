// The unit ball as the picture shows it.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"
#include "write/fixed_frame.hpp"

namespace covrad::io {

/// The axes that run to the right and upward in one view. A line has none upward.
struct ViewAxes {
  std::size_t across = 0;
  std::optional<std::size_t> upward{};
};

/// With y upward.
struct ShadowCorner {
  double x = 0;
  double y = 0;
};

/// A convex polygon, counterclockwise, or the unit disk if it has no corners.
using Shadow = std::vector<ShadowCorner>;

/// The unit ball K, scaled until its largest |coordinate| is 1. The arguments must outlive this.
class DrawnBall {
 public:
  DrawnBall(const Instance& instance, const Solution& solution);

  /// Where the scaled ball ends along an axis.
  [[nodiscard]] double low(std::size_t axis) const { return Rational(extent_[axis].low / size_).get_d(); }
  [[nodiscard]] double high(std::size_t axis) const { return Rational(extent_[axis].high / size_).get_d(); }
  /// The box of K itself.
  [[nodiscard]] const Extent& extent() const { return extent_; }

  /// The projection along the other axes, in a few hundred corners at most. On a line it is a bar from y = −1 to 1.
  [[nodiscard]] Shadow shadow(const ViewAxes& axes) const;

  /// The factor on the scaled ball that gives radius·weight·K. It is in the units of `to_center`, the determinator's
  /// vector to the center, of which `units_in_one` make 1.
  [[nodiscard]] double reach(const Placement& determinator, const std::vector<double>& to_center,
                             const Rational& units_in_one) const;

 private:
  /// Unless the ball is a polytope.
  [[nodiscard]] double norm(const std::vector<double>& vector) const;

  const Instance& instance_;
  const Solution& solution_;
  Extent extent_;
  Rational size_;
};

}  // namespace covrad::io
