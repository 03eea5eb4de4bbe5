// From degrees to metres.
#pragma once

#include "covrad/io/read.hpp"
#include "read/formats.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// Whether x is within ±360 and y within ±90.
bool may_be_lonlat(const Point& point);

/// Moves the file's points, which are in degrees, to `lonlat`, and puts their projections in their place. A third
/// coordinate stays, as a height in metres. Throws InputError in any other dimension.
void project(Source& source, Contents& contents, unsigned threads);

}  // namespace covrad::io::reading
