// Shapes in well-known text (OGC Simple Features), with the extensions of PostGIS.
#pragma once

#include <cstddef>
#include <string_view>

#include "read/shape.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// The type, if the text starts as a shape does and not as a label such as `Point (north)`. Otherwise null.
const ShapeType* leading_wkt_type(std::string_view text);

/// The length of the shape that the text starts with, up to its closing bracket. 0 if there is none.
std::size_t wkt_length(std::string_view text);

/// Whether a field, in quotes or not, is one shape and no more. It may still be malformed inside its brackets.
bool is_wkt(std::string_view field);

/// The text from the first shape other than a POINT that starts in its first `reach` bytes. Empty if none does.
std::string_view find_wkt_shape(std::string_view text, std::size_t reach);

/// Whether a field is a shape in hexadecimal WKB or EWKB, as its first five bytes tell.
bool is_hex_wkb(std::string_view field);

/// Follows the name of such a field or of its column.
constexpr std::string_view hex_wkb_advice =
    " holds geometry in hexadecimal WKB, which is not read; export it as WKT, in PostGIS with ST_AsEWKT(geom), which "
    "keeps the SRID, or ST_AsText(geom)";

/// Replaces the shape's vertices. The field is a part of the source. A measure is no coordinate.
void read_wkt(const Source& source, std::string_view field, Shape& shape);

}  // namespace covrad::io::reading
