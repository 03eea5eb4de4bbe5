// Exact convex cells, and the lines that cut them.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "geometry/box.hpp"
#include "geometry/hyperplane.hpp"

namespace covrad {

using Line = Hyperplane<2>;

/// The corners of a convex polygon of positive area, counterclockwise. Its edges have rational directions, as Lines do.
using Polygon = std::vector<Vec<Surd>>;

/// The cells and cuts of a planar Space.
struct PolygonCells {
  using Cell = Polygon;
  using Cut = Line;

  static Polygon cell_of(const Box<2>& box);
  /// The checker of format 1 builds each cell.
  static bool needs_hints(const Polygon& /*polygon*/) { return false; }
  static const Polygon& corners(const Polygon& polygon) { return polygon; }
  static std::optional<std::array<Polygon, 2>> split(const Polygon& polygon, const Line& line);
};

}  // namespace covrad
