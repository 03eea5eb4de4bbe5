#include "model/public_types.hpp"

namespace covrad {

Surd Solution::assignment_bound_squared() const {
  return balance ? balance->bound_squared.value_or(radius_squared) : radius_squared;
}

Assignment spread_out(const Levels& levels, const std::vector<Placement>& placements) {
  Assignment assignment(levels.needs().back(), levels.default_level());
  for (const Placement& placement : placements) {
    assignment.at(placement.point) = static_cast<std::uint32_t>(levels.find(placement.weight));
  }
  return assignment;
}

std::vector<Placement> listed_placements(const Levels& levels, const Assignment& assignment) {
  auto listed_defaults = std::ranges::count(levels.listed(), levels.default_level());
  std::vector<Placement> placements;
  placements.reserve(levels.listed().size());
  for (std::size_t site = 0; site < assignment.size(); ++site) {
    if (assignment[site] != levels.default_level() || listed_defaults-- > 0) {
      placements.push_back({site, levels.weight(assignment[site])});
    }
  }
  return placements;
}

}  // namespace covrad
