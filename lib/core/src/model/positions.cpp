// Centers in any dimension, in the public types whose first members are planar.
#include <utility>

#include "covrad/claim.hpp"
#include "covrad/errors.hpp"
#include "covrad/solution.hpp"

namespace covrad {

Position Solution::position() const { return spatial_center.empty() ? Position{center.x, center.y} : spatial_center; }

void Solution::set_position(Position position) {
  if (position.empty()) throw InputError("a center needs at least one coordinate");
  center = {position[0], position.size() > 1 ? position[1] : Surd()};
  spatial_center = position.size() == 2 ? Position() : std::move(position);
}

std::optional<Numbers> Claim::position() const {
  if (center && !spatial_center) return Numbers{center->x, center->y};
  return spatial_center;
}

std::optional<Position> Claim::exact_position() const {
  if (exact_center && !exact_spatial_center) return Position{exact_center->x, exact_center->y};
  return exact_spatial_center;
}

void Claim::set_position(const Numbers& position) {
  const bool planar = position.size() == 2;
  center = planar ? std::optional(Point{position[0], position[1]}) : std::nullopt;
  spatial_center = planar ? std::nullopt : std::optional(position);
}

void Claim::set_exact_position(const Position& position) {
  const bool planar = position.size() == 2;
  exact_center = planar ? std::optional(Location{position[0], position[1]}) : std::nullopt;
  exact_spatial_center = planar ? std::nullopt : std::optional(position);
}

}  // namespace covrad
