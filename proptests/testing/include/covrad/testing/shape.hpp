// What a solver under test supports.
#pragma once

#include <cstddef>
#include <limits>
#include <string_view>
#include <tuple>

#include "covrad/bindings.hpp"
#include "covrad/instance.hpp"

namespace covrad::testing {

using covrad::get;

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
  /// From 1 to `Instance::max_dimension`, or under L2 to `Instance::max_center_dimension`.
  std::size_t dimension = 2;
  /// For `Metric::lp`, as in "1.5"; it is text so that a Shape can be `constexpr`. If it is empty, each instance draws
  /// its own, as each draws its ball under `Metric::polytope`.
  std::string_view exponent{};

  static constexpr auto bound_members() {
    return std::tuple{&Shape::min_points, &Shape::max_points,    &Shape::max_weights,  &Shape::metric,
                      &Shape::numerals,   &Shape::fixed_weights, &Shape::slow_weights, &Shape::any_default_weight};
  }
};

}  // namespace covrad::testing
