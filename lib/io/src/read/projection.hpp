// From degrees to metres.
#pragma once

#include "covrad/io/read.hpp"
#include "read/formats.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// Whether x is within ±360 and y within ±90.
bool may_be_lonlat(const Point& point);

/// The degrees of a point of `InstanceFile::lonlat`.
LonLat place_of(const Point& point);

/// If the file's points are in degrees, moves them to `lonlat` and puts their projections in their place. A third
/// coordinate stays, as a height in metres. Throws InputError in any other dimension, and if the options ask for the
/// Earth where there are no degrees.
void project(Source& source, Contents& contents, const ReadOptions& options);

/// Throws InputError unless the file has a projection, and the degrees of every point.
void require_degrees(const InstanceFile& file);

/// To the nine decimals of a report.
bool is_same_place(const LonLat& left, const LonLat& right);

}  // namespace covrad::io::reading
