// From the corners of a polytope to its facets, and back.
#pragma once

#include <vector>

#include "site.hpp"

namespace covrad::testing {

/// The corners of {w : w·v ≤ 1 for each of the vectors v}, sorted. Throws std::logic_error if that is unbounded.
std::vector<Coordinates> polar_corners(const std::vector<Coordinates>& vectors);

}  // namespace covrad::testing
