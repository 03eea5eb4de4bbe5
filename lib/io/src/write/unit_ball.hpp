// A metric as the table and the SMT-LIB script know it.
#pragma once

#include <vector>

#include "covrad/instance.hpp"

namespace covrad::io {

/// A polytope, or else the ball of an Lp norm.
struct UnitBall {
  /// The length of a vector is its largest dot product with one of these.
  std::vector<std::vector<Rational>> facets{};
  /// p, if there are no facets.
  Rational exponent = 2;
};

/// The instance must be valid.
UnitBall unit_ball(const Instance& instance);

}  // namespace covrad::io
