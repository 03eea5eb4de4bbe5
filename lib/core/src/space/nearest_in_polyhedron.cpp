#include <numeric>

#include "geometry/mixture.hpp"
#include "numbers/magnitude.hpp"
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

/// The same step to a cell, in doubles, with the planes that it rests on. A point that is too far for them is drawn in
/// toward the cell's nearest point, which keeps the direction. The first round finds that point well enough.
Hint guess_hint(const Vec<Surd, spatial>& point, const CutBox& cell, std::vector<std::size_t>& members) {
  const Vec<Surd, spatial> local = cell.local(point);
  long orders = 0;
  for (const Surd& value : local.coordinates)
    orders = std::max(orders, Magnitude::of(value * value.sign()).exponent() - 20);
  const Surd shrink = times_two_to(1, -orders);
  const Vec<double, spatial> drawn_in = to_double(local * shrink);

  std::vector<Vec<double, spatial>> normals;
  std::vector<double> lengths;
  for (const CutBox::Rounded& plane : cell.rounded) {
    lengths.push_back(std::sqrt(SpatialEuclidean::squared(plane.normal)));
    normals.push_back(plane.normal / lengths.back());
  }
  Mixture<double, spatial> guess(normals);
  Vec<double, spatial> nearest;
  for (int round = 0; round < (orders > 0 ? 2 : 1); ++round) {
    const Vec<double, spatial> from = drawn_in + nearest * (1 - shrink.to_double());
    std::vector<double> heights(normals.size());
    for (std::size_t i = 0; i < heights.size(); ++i)
      heights[i] = dot(normals[i], from) - cell.rounded[i].offset / lengths[i];
    guess.minimize(heights, [] {});
    nearest = from - guess.sum();
  }

  const auto exact = [](double value) { return Surd(from_guess(value)); };
  Hint hint{.direction = orders > 0 ? (map(nearest, exact) - local) * shrink : map(guess.sum() * -1.0, exact)};
  members = guess.members();
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Rational factor = from_guess(guess.factors()[i] / lengths[members[i]]);
    if (members[i] < cell.cut_count && sgn(factor) > 0) hint.cuts.emplace_back(members[i], factor);
  }
  return hint;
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
  std::vector<std::size_t> members;
  Hint hint = guess_hint(disk.center, cell, members);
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
  hint = exact_hint(members);
  if (squared(hint.direction) >= disk.reach) return hint;
  std::vector<std::size_t> all(cell.planes.size());
  std::iota(all.begin(), all.end(), 0);
  return exact_hint(all);
}

}  // namespace covrad
