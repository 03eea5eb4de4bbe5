// Euclidean distance. Cells are cut along radical axes, which in space are planes.
#pragma once

#include <type_traits>

#include "geometry/polygon.hpp"
#include "space/hint.hpp"
#include "space/monotone_norm.hpp"

namespace covrad {

/// The center at the same weighted distance from two or three points of the plane, if it is their weighted center.
template <class T>
std::optional<Center<Lifted<T>>> planar_center_of(std::span<const WeightedPoint<T>> points);

/// Lengths and weighted centers, in up to D dimensions.
template <int D>
struct EuclideanNorm : MonotoneNorm<EuclideanNorm<D>, D> {
  using MonotoneNorm<EuclideanNorm, D>::MonotoneNorm;

  template <class T>
  static T squared(const Vec<T, D>& v) {
    return dot(v, v);
  }

  template <class T>
  static Basis<Lifted<T>, D> basis_of(std::span<const WeightedPoint<T, D>> points, const Control& control);

  /// The norm is its own Seminorm.
  template <class Solve>
  [[nodiscard]] Basis<Surd, D> weighted_center(const Solve& solve) const {
    return solve(*this);
  }
};

template <int D, class Cells>
struct EuclideanSpace : EuclideanNorm<D>, Cells {
  using EuclideanNorm<D>::EuclideanNorm;
  using typename Cells::Cell;

  static constexpr bool has_flat_valleys = false;

  /// The squared radius.
  static Surd reach(const Surd& rho, const Rational& weight) { return rho * Rational(weight * weight); }

  /// The power is a positive multiple of constant − 2·slope·x + curvature·|x|², to within `error`. All terms are of
  /// order 1 if the disk's boundary is near.
  struct LocalDisk {
    Vec<double, D> slope;
    double constant = 0;
    double curvature = 0;
    double error = infinity;
    /// That multiple, roughly, up to a factor that all disks of the cell share.
    double unit = 1;

    [[nodiscard]] double at(const Vec<double, D>& x) const {
      return constant - 2 * dot(slope, x) + curvature * dot(x, x);
    }
  };

  template <class T>
  static std::optional<LocalDisk> localize(const Vec<T, D>& offset, const T& reach, long cell_scale, long disk_scale);

  static Surd power(const ExactDisk<D>& disk, const Vec<Surd, D>& x) {
    return EuclideanNorm<D>::squared(x - disk.center) - disk.reach;
  }
  static double power(const LocalDisk& disk, const Vec<double, D>& x) { return disk.at(x) * disk.unit; }

  static Contact contact(const LocalDisk& disk, const Outline<D>& cell);
  static bool meets(const ExactDisk<D>& disk, const Cell& cell, const LocalDisk& local, const Outline<D>& outline);

  template <class Disk, class Region, class T>
  static Advice<T, D> advise(const std::vector<const Disk*>& chosen, std::size_t top, const Region& cell,
                             const Vec<T, D>& inside);

  /// The radical axis, on which the two disks have equal power.
  static Hyperplane<D> cut(const ExactDisk<D>& top, const ExactDisk<D>& other, int side, const Cell& cell);
};

using Euclidean = EuclideanSpace<2, PolygonCells>;

struct SpatialEuclidean : EuclideanSpace<spatial, PolyhedronCells> {
  using EuclideanSpace::EuclideanSpace;

  static Hint hint(const ExactDisk<spatial>& disk, const CutBox& cell);
};

/// For fixed weights only.
using HighEuclidean = EuclideanNorm<Instance::max_center_dimension>;

static_assert(Space<Euclidean> && GivesHints<SpatialEuclidean> && NormedSpace<HighEuclidean>);

}  // namespace covrad
