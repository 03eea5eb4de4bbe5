// The instances that a solver under stress is given, and the limits on them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "covrad/instance.hpp"

namespace covrad::cli {

/// What the solver supports.
struct Restrictions {
  std::size_t min_points = 1;
  std::size_t max_points = 8;
  std::size_t max_weights = 4;
  /// One weight for each point, whatever `max_weights` is.
  bool fixed_weights = false;
  bool integers = false;
  bool distinct = false;
};

/// An instance that is easy to edit. All its numbers are finite decimals.
struct StressCase {
  struct Site {
    Rational x;
    Rational y;

    friend bool operator==(const Site&, const Site&) = default;
  };

  std::vector<Site> points;
  std::vector<Rational> weights;
};

/// Whether all the points are in one place, so that the optimum is 0.
bool is_one_spot(const StressCase& stress_case);

/// Whether the case is a valid instance within the restrictions, and fair to double precision.
bool is_allowed(const StressCase& stress_case, const Restrictions& restrictions);

/// The JSON instance, on one line.
std::string instance_text(const StressCase& stress_case, Metric metric);

/// The case with this number. It depends on nothing but the arguments, on any machine.
StressCase generate_case(std::uint64_t seed, std::uint64_t number, const Restrictions& restrictions);

}  // namespace covrad::cli
