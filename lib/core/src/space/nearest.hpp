// The point of a cell that is nearest to a round disk's center. In doubles it is a guess.
#pragma once

#include "space/euclidean.hpp"

namespace covrad {

Vec<double> nearest_in_cell(const Euclidean::LocalDisk& disk, const std::vector<Vec<double>>& corners);
Vec<Surd> nearest_in_cell(const ExactDisk<2>& disk, const Polygon& cell);
/// Whether that point is in the open disk.
bool disk_meets(const ExactDisk<2>& disk, const Polygon& cell, const Euclidean::LocalDisk& local,
                const Outline<2>& outline);

Vec<double, spatial> nearest_in_cell(const SpatialEuclidean::LocalDisk& disk,
                                     const std::vector<Vec<double, spatial>>& corners);
Vec<Surd, spatial> nearest_in_cell(const ExactDisk<spatial>& disk, const Polyhedron& cell);
bool disk_meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const SpatialEuclidean::LocalDisk& local,
                const Outline<spatial>& outline);

}  // namespace covrad
