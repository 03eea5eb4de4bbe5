#include <numeric>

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

// Doubles give a short hint unless there is a tie, and then they usually know the planes that matter.
Hint SpatialEuclidean::hint(const ExactDisk<spatial>& disk, const CutBox& cell) {
  const Vec<double, spatial> center = to_double(disk.center);
  std::vector<Vec<double, spatial>> normals;
  std::vector<double> heights;
  std::vector<double> lengths;
  for (const auto& [normal, offset] : cell.rounded) {
    lengths.push_back(std::sqrt(squared(normal)));
    normals.push_back(normal / lengths.back());
    heights.push_back((dot(normal, center) - offset) / lengths.back());
  }
  Mixture<double, spatial> guess(normals);
  guess.minimize(heights, [] {});
  Hint hint{.direction = map(guess.sum(), [](double value) { return Surd(from_guess(-value)); })};
  for (std::size_t i = 0; i < guess.members().size(); ++i) {
    const std::size_t place = guess.members()[i];
    const Rational factor = from_guess(guess.factors()[i] / lengths[place]);
    if (place < cell.cut_count && sgn(factor) > 0) hint.cuts.emplace_back(place, factor);
  }
  const Surd clearance = hint.clearance(cell, disk.center);
  const bool separates = clearance.sign() > 0 && clearance * clearance >= disk.reach * squared(hint.direction);
  // Rounding can make dependent planes look independent, and the format allows one for each axis.
  if (separates && hint.cuts.size() <= cell.axes()) return hint;

  const auto exact_hint = [&](const std::vector<std::size_t>& places) {
    std::vector<const Plane*> planes;
    planes.reserve(places.size());
    for (const std::size_t place : places) planes.push_back(&cell.planes[place]);
    Hint step = step_below(disk.center, planes);
    for (auto& [cut, factor] : step.cuts) cut = places[cut];
    std::erase_if(step.cuts, [&](const auto& term) { return term.first >= cell.cut_count; });
    return step;
  };
  hint = exact_hint(guess.members());
  if (squared(hint.direction) >= disk.reach) return hint;
  std::vector<std::size_t> all(cell.planes.size());
  std::iota(all.begin(), all.end(), 0);
  return exact_hint(all);
}

}  // namespace covrad
