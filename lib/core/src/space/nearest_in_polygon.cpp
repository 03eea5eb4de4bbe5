#include "space/nearest.hpp"

namespace covrad {
namespace {

/// A disk's center as slope / curvature, since that of a LocalDisk may be out of range.
template <class T>
struct FarPoint {
  Vec<T> slope;
  T curvature;

  /// Both are scaled by the curvature.
  [[nodiscard]] Vec<T> seen_from(const Vec<T>& from) const { return slope - from * curvature; }
  [[nodiscard]] T in_scale(const T& length) const { return length * curvature; }
};
template <>
struct FarPoint<Surd> {
  const Vec<Surd>& center;

  [[nodiscard]] Vec<Surd> seen_from(const Vec<Surd>& from) const { return center - from; }
  static Surd in_scale(Surd length) { return length; }
};

FarPoint<double> far_point(const Euclidean::LocalDisk& disk) { return {disk.slope, disk.curvature}; }
FarPoint<Surd> far_point(const ExactDisk<2>& disk) { return {disk.center}; }
Vec<double> disk_center(const Euclidean::LocalDisk& disk) { return disk.slope / std::max(disk.curvature, error_floor); }
Vec<Surd> disk_center(const ExactDisk<2>& disk) { return disk.center; }

/// The part of a cell that is nearest to a point: a corner, the inside of the edge that starts there, or the interior.
struct Feature {
  enum class Kind : std::uint8_t { corner, edge, interior, undecided };
  Kind kind = Kind::interior;
  std::size_t corner = 0;
};

using covrad::certain_sign;
std::optional<int> certain_sign(double guess) { return sign(guess); }

/// Only Balls can leave it undecided.
template <class T>
Feature nearest_feature(const FarPoint<T>& point, const std::vector<Vec<T>>& cell) {
  bool decided = true;
  const auto sign_of = [&](const T& value) {
    const std::optional<int> result = certain_sign(value);
    decided = decided && result;
    return result;
  };
  bool past_previous = false;
  // The first edge comes up twice, since a corner is settled by the edges on both of its sides.
  for (std::size_t step = 0; step <= cell.size(); ++step) {
    const std::size_t i = step % cell.size();
    const Vec<T> edge = cell[(i + 1) % cell.size()] - cell[i];
    const Vec<T> toward = point.seen_from(cell[i]);
    const T along = dot(toward, edge);
    const std::optional<int> from_start = sign_of(along);
    if (past_previous && from_start.value_or(1) <= 0) return {Feature::Kind::corner, i};
    past_previous = false;
    if (from_start.value_or(0) <= 0) continue;
    const std::optional<int> from_end = sign_of(along - point.in_scale(dot(edge, edge)));
    past_previous = from_end.value_or(-1) >= 0;
    if (from_end == -1 && sign_of(cross(edge, toward)) == -1) return {Feature::Kind::edge, i};
  }
  return {decided ? Feature::Kind::interior : Feature::Kind::undecided};
}

template <class Disk, class T>
Vec<T> nearest_in_polygon(const Disk& disk, const std::vector<Vec<T>>& cell) {
  const FarPoint<T> point = far_point(disk);
  const Feature feature = nearest_feature(point, cell);
  const Vec<T>& from = cell[feature.corner];
  if (feature.kind == Feature::Kind::corner) return from;
  if (feature.kind != Feature::Kind::edge) return disk_center(disk);
  const Vec<T> edge = cell[(feature.corner + 1) % cell.size()] - from;
  return from + edge * (dot(point.seen_from(from), edge) / point.in_scale(dot(edge, edge)));
}

/// The feature nearest to the exact disk's center, if the doubles prove it.
Feature filter_feature(const Euclidean::LocalDisk& disk, const Outline<2>& cell) {
  std::vector<Vec<Ball>> corners;
  corners.reserve(cell.corners.size());
  for (const Vec<double>& corner : cell.corners)
    corners.push_back(map(corner, [](double value) { return Ball{value, 0x1p-52}; }));
  return nearest_feature<Ball>({map(disk.slope,
                                    [&](double value) {
                                      return Ball{value, disk.error};
                                    }),
                                {disk.curvature, error_floor}},
                               corners);
}

}  // namespace

Vec<double> nearest_in_cell(const Euclidean::LocalDisk& disk, const std::vector<Vec<double>>& corners) {
  return nearest_in_polygon(disk, corners);
}

Vec<Surd> nearest_in_cell(const ExactDisk<2>& disk, const Polygon& cell) { return nearest_in_polygon(disk, cell); }

bool disk_meets(const ExactDisk<2>& disk, const Polygon& cell, const Euclidean::LocalDisk& local,
                const Outline<2>& outline) {
  Feature feature = filter_feature(local, outline);
  if (feature.kind == Feature::Kind::undecided) feature = nearest_feature(far_point(disk), cell);
  if (feature.kind == Feature::Kind::interior) return sign(disk.reach) > 0;
  const Vec<Surd> toward = disk.center - cell[feature.corner];
  if (feature.kind == Feature::Kind::corner) return Euclidean::squared(toward) < disk.reach;
  const Vec<Surd> edge = cell[(feature.corner + 1) % cell.size()] - cell[feature.corner];
  const Surd area = cross(edge, toward);
  return area * area < disk.reach * Euclidean::squared(edge);
}

}  // namespace covrad
