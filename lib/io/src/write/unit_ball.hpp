// All that the writers know of a metric.
#pragma once

#include <vector>

#include "covrad/instance.hpp"

namespace covrad::io {

struct Direction {
  int x = 0;
  int y = 0;
};

/// A convex polygon, or the Euclidean disk if both lists are empty.
struct UnitBall {
  /// The length of a vector is its largest dot product with one of these.
  std::vector<Direction> normals;
  /// In order around the polygon.
  std::vector<Direction> corners;
};

inline UnitBall unit_ball(Metric metric) {
  const std::vector<Direction> axes{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  const std::vector<Direction> diagonals{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
  switch (metric) {
    case Metric::l1:
      return {diagonals, axes};
    case Metric::linf:
      return {axes, diagonals};
    case Metric::l2:
    case Metric::lp:
    case Metric::polytope:
      break;
  }
  return {};
}

template <typename Value>
Value squared_length(const UnitBall& ball, const Value& x, const Value& y) {
  if (ball.normals.empty()) return x * x + y * y;
  Value length = 0;
  for (const Direction& normal : ball.normals) {
    const Value product = x * normal.x + y * normal.y;
    if (product > length) length = product;
  }
  return length * length;
}

}  // namespace covrad::io
