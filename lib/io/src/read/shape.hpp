// The geometry of one feature, in WKT or in GeoJSON, as its vertices.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "covrad/number.hpp"

namespace covrad::io::reading {

enum class ShapeKind { points, paths, collection, curved };

struct ShapeType {
  /// In lower case.
  std::string_view name;
  ShapeKind kind;
  /// How many lists stand around a position.
  int depth = 0;
};

/// GeoJSON has the first seven.
constexpr std::array<ShapeType, 16> shape_types{{
    {"point", ShapeKind::points, 0},
    {"multipoint", ShapeKind::points, 1},
    {"linestring", ShapeKind::paths, 1},
    {"multilinestring", ShapeKind::paths, 2},
    {"polygon", ShapeKind::paths, 2},
    {"multipolygon", ShapeKind::paths, 3},
    {"geometrycollection", ShapeKind::collection},
    {"linearring", ShapeKind::paths, 1},
    {"triangle", ShapeKind::paths, 2},
    {"tin", ShapeKind::paths, 3},
    {"polyhedralsurface", ShapeKind::paths, 3},
    {"circularstring", ShapeKind::curved},
    {"compoundcurve", ShapeKind::curved},
    {"curvepolygon", ShapeKind::curved},
    {"multicurve", ShapeKind::curved},
    {"multisurface", ShapeKind::curved},
}};

/// By its name in any letter case. Null if there is none.
const ShapeType* find_shape_type(std::string_view name);

/// Follows the name of a curved type in a message.
constexpr std::string_view curved_shape =
    " may have arcs, which reach beyond their vertices; convert it to straight segments first";

struct Shape {
  std::size_t dimension = 2;
  /// `dimension` for each vertex.
  std::vector<Number> coordinates{};
  /// Where each vertex is written.
  std::vector<const char*> places{};
  /// The first vertex of the plane that has a z too.
  const char* ignored_z = nullptr;
  bool has_paths = false;
  /// Such as `SRID=4326`; empty if it names no system.
  std::string_view system{};

  [[nodiscard]] std::size_t size() const { return places.size(); }
  /// Keeps the dimension and the memory.
  void clear();
  /// Says that the vertices from `first` on are a line or a ring. If it is closed, its last vertex is dropped.
  void end_path(std::size_t first);
};

}  // namespace covrad::io::reading
