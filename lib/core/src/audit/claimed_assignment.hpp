// From an assignment as it is claimed to one of the instance's own points and weights.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/audit.hpp"

namespace covrad::referee {

struct CheckedAssignment {
  /// Why it is invalid: at most one finding of each kind.
  std::vector<Finding> faults;
  /// If there are no faults: the listed points, with the instance's own weights.
  std::vector<Placement> placements;
};

/// A claimed weight stands for the nearest of the instance's weights, if it is within the relative tolerance of it.
CheckedAssignment check_assignment(const Instance& instance, const ClaimedAssignment& claimed, bool fixed_weights,
                                   const Rational& tolerance, const UserTerms& terms = {},
                                   std::size_t first_number = 1);

}  // namespace covrad::referee
