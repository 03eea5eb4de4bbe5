// What a given assignment reaches from a given center. A point that is not listed has the default weight.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"
#include "support/control.hpp"

namespace covrad::referee {

/// The square of the largest distance / weight.
Surd reached_from(const Instance& instance, const std::vector<Placement>& assignment, const Position& center,
                  const Control& control);

struct Uncovered {
  std::size_t count = 0;
  /// The first of those with the largest distance / weight.
  Placement worst;
};

/// The points that are not within the radius. Its square is not negative, and may be in another field than the center.
Uncovered find_uncovered(const Instance& instance, const std::vector<Placement>& assignment, const Position& center,
                         const Surd& radius_squared, const Control& control);

}  // namespace covrad::referee
