// The conditions on a solution that both formats have.
#pragma once

#include <cstdint>
#include <vector>

#include "prepared.hpp"

namespace covrad::checker {

/// For each point, the lowest level that covers it, or the number of levels if none does.
using LeastLevels = std::vector<std::uint32_t>;

/// A determinator's point and level.
struct PointAndLevel {
  std::uint32_t point;
  std::uint32_t level;
};

/// Checks `cover`, and the conditions on the assignment.
void check_cover(const LeveledInstance& prepared, const Solution& solution, const LeastLevels& least,
                 const std::vector<PointAndLevel>& determinators);

}  // namespace covrad::checker
