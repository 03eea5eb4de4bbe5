// Convex regions of a projection's plane, as polygons in longitude and latitude.
#pragma once

#include <vector>

#include "covrad/io/read.hpp"
#include "write/svg_ball.hpp"

namespace covrad::io {

/// Without a repeat of the first corner. The region is on its left.
using Ring = std::vector<ShadowCorner>;
/// Each is an outer ring, then any hole.
using Polygons = std::vector<std::vector<Ring>>;

/// The polygons that a convex, counterclockwise ring in metres about `origin` covers. None crosses the antimeridian,
/// and one that holds a pole runs along the edge of the map. There are none if it has no area.
Polygons in_degrees(Ring outline, const LonLat& origin);

}  // namespace covrad::io
