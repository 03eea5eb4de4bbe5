#include "geometry/mixture.hpp"
#include "space/nearest.hpp"

namespace covrad {
namespace {

/// The step from a point to the nearest one below all the planes. It is −Σ λ·normal, with a factor λ for some of them.
Hint step_below(const Vec<Surd, spatial>& point, const std::vector<const Plane*>& planes) {
  std::vector<Vec<Surd, spatial>> normals;
  std::vector<Surd> heights;
  normals.reserve(planes.size());
  heights.reserve(planes.size());
  for (const Plane* plane : planes) {
    normals.push_back(lift(plane->normal));
    heights.push_back(height_of(plane->normal, point) - plane->offset);
  }
  Mixture<Surd, spatial> mixture(normals);
  mixture.minimize(heights, [] {});
  Hint step{.direction = Vec<Surd, spatial>() - mixture.sum()};
  for (std::size_t i = 0; i < mixture.members().size(); ++i) {
    if (mixture.factors()[i].sign() > 0) step.cuts.emplace_back(mixture.members()[i], mixture.factors()[i]);
  }
  return step;
}

}  // namespace

// The mixture of the corners with the least power. A floor on the curvature keeps a far center in range.
Vec<double, spatial> nearest_in_cell(const SpatialEuclidean::LocalDisk& disk,
                                     const std::vector<Vec<double, spatial>>& corners) {
  const auto best = std::ranges::min_element(corners, {}, [&](const auto& corner) { return disk.at(corner); });
  const Vec<double, spatial> toward = (disk.slope - *best * disk.curvature) / std::max(disk.curvature, 0x1p-60);
  std::vector<Vec<double, spatial>> steps;
  std::vector<double> gains;
  steps.reserve(corners.size());
  gains.reserve(corners.size());
  for (const Vec<double, spatial>& corner : corners) gains.push_back(dot(steps.emplace_back(corner - *best), toward));
  Mixture<double, spatial> mixture(steps, {static_cast<std::size_t>(best - corners.begin())});
  mixture.minimize(gains, [] {});
  return *best + mixture.sum();
}

Vec<Surd, spatial> nearest_in_cell(const ExactDisk<spatial>& disk, const Polyhedron& cell) {
  return disk.center + step_below(disk.center, cell.faces()).direction;
}

bool disk_meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const SpatialEuclidean::LocalDisk& /*local*/,
                const Outline<spatial>& /*outline*/) {
  return SpatialEuclidean::squared(step_below(disk.center, cell.faces()).direction) < disk.reach;
}

Hint SpatialEuclidean::hint(const ExactDisk<spatial>& disk, const CutBox& cell) {
  std::vector<Plane> sides;
  for (int axis = 0; axis < spatial && cell.low[axis] < cell.high[axis]; ++axis) {
    sides.push_back(Plane::across(axis, cell.low[axis]).flipped());
    sides.push_back(Plane::across(axis, cell.high[axis]));
  }
  std::vector<const Plane*> planes;
  planes.reserve(cell.cuts.size() + sides.size());
  for (const Plane& plane : cell.cuts) planes.push_back(&plane);
  for (const Plane& plane : sides) planes.push_back(&plane);
  Hint hint = step_below(disk.center, planes);
  std::erase_if(hint.cuts, [&](const auto& term) { return term.first >= cell.cuts.size(); });
  return hint;
}

}  // namespace covrad
