// What a solver under test supports.
#pragma once

#include <cstddef>
#include <limits>

#include "covrad/instance.hpp"

namespace covrad::testing {

/// The numbers that an instance may hold.
enum class Numerals {
  /// Integers below 2³¹ in magnitude.
  integers,
  /// Doubles: zero, or between 1e-70 and 1e70 in magnitude.
  doubles,
  /// Also decimals and fractions, differences of 1e-60, and magnitudes of 1e±200.
  any,
};

/// Restricts generated instances, and those that they shrink to.
struct Shape {
  std::size_t min_points = 1;
  std::size_t max_points = 7;
  /// The most weights, unless `fixed_weights` is set.
  std::size_t max_weights = std::numeric_limits<std::size_t>::max();
  Metric metric = Metric::l2;
  Numerals numerals = Numerals::any;
  /// One weight for each point.
  bool fixed_weights = false;
  /// No weight is above the default weight.
  bool slow_weights = false;
  /// The default weight need not be 1.
  bool any_default_weight = false;
};

}  // namespace covrad::testing
