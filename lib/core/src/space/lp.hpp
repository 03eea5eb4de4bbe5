// Lp as a Space. Its radii are algebraic numbers of high degree, so it works to a gap G, with rationals on the safe
// side of every length. Cells are cut along tangent planes of disks that are grown by G/8.
#pragma once

#include "numbers/power.hpp"
#include "numbers/real.hpp"
#include "space/monotone_norm.hpp"
#include "space/tangents.hpp"

namespace covrad {

class Lp : public MonotoneNorm<Lp, spatial>, public PolyhedronCells {
  using Point = Vec<double, spatial>;
  using ExactPoint = Vec<Surd, spatial>;

 public:
  /// There are at least two axes. Throws InputError if the gap is negative or too small.
  Lp(int axes, Rational exponent, const Number& gap);

  [[nodiscard]] const Rational& inexactness() const { return gap_; }

  /// With u = 2^−53, each power of a share is off by 12u, and by p·u of itself for the share's rounding. Their sum is
  /// at least 1, so its relative error is below (39 + p)·u, which the root divides by p. The root's own is 36u, with
  /// two products 38u, on the square. That is 59u of a length, and 118u of its square.
  static constexpr double wobble = 0x1p-44;
  /// 59u of a length of at most 8, and the coordinates' 16u. From a center c, it is 64u of 4 + |c|₁.
  static constexpr double key_error = 0x1p-43;
  static constexpr bool has_flat_valleys = false;

  /// The coordinates must not be negative.
  [[nodiscard]] Lanes squared(Vec<Lanes, spatial> v) const {
    for (int axis = 1; axis < axes(); ++axis) {
      const Lanes first = v[0];
      v[0] = larger(first, v[axis]);
      v[axis] = smaller(first, v[axis]);
    }
    const Lanes unit = larger(v[0], Lanes{error_floor, error_floor});
    Lanes sum{1, 1};
    for (int axis = 1; axis < axes(); ++axis) {
      sum += bounded_power(larger(v[axis] / unit, Lanes{0x1p-200, 0x1p-200}), near_exponent_);
    }
    return v[0] * v[0] * bounded_power(sum, 2 / near_exponent_);
  }
  [[nodiscard]] double squared(const Point& v) const {
    return squared(map(v, [](double value) { return absolute(Lanes{value, value}); }))[0];
  }
  /// There is no such stage.
  static WideBall squared(const Vec<WideBall, spatial>& /*v*/) { return {0, 0, infinity}; }
  /// Exact along an axis, and otherwise a little too high.
  [[nodiscard]] Surd squared(const ExactPoint& v) const;

  template <class T>
  static Tangent<T> along(int axis, int sign) {
    return {Vec<T, spatial>::of([&](int other) { return other == axis ? sign : 0; })};
  }
  /// Its product with v is too low by far less than the gap.
  [[nodiscard]] Tangent<Rational> facing(const Vec<Rational, spatial>& v) const;

  [[nodiscard]] Basis<double, spatial> basis_of(SpatialPoints<double> points, const Control& control) const;
  /// It keeps all the points as its sites, so that a search ends although the radius is not exact.
  [[nodiscard]] Basis<Surd, spatial> basis_of(SpatialPoints<Rational> points, const Control& control) const;

  template <class Solve>
  [[nodiscard]] Basis<Surd, spatial> weighted_center(const Solve& solve) const {
    return solve(*this);
  }

  /// The radius itself.
  static Surd reach(const Surd& rho, const Rational& weight) { return {0, weight, rho.a()}; }

  /// The disk about `center` of this `radius`, in units in which the cell's own is `zoom`. A distance from it is off by
  /// at most `error`.
  struct LocalDisk {
    Point center;
    double radius = 0;
    double zoom = 0;
    double error = infinity;
    /// The disk's units, roughly, up to a factor that all disks of the cell share.
    double unit = 1;
  };

  template <class T>
  [[nodiscard]] std::optional<LocalDisk> localize(const Vec<T, spatial>& offset, const T& reach, long cell_scale,
                                                  long disk_scale) const;

  [[nodiscard]] Surd power(const ExactDisk<spatial>& disk, const ExactPoint& x) const;
  [[nodiscard]] double power(const LocalDisk& disk, const Point& x) const;

  [[nodiscard]] Contact contact(const LocalDisk& disk, const Outline<spatial>& cell) const;
  /// Whether no face of the cell parts it from the grown disk, nor the tangent that faces its centroid.
  [[nodiscard]] bool meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const LocalDisk& local,
                           const Outline<spatial>& outline) const;

  static Advice<Surd, spatial> advise(const std::vector<const ExactDisk<spatial>*>& chosen, std::size_t top,
                                      const Polyhedron& cell, const ExactPoint& inside);
  [[nodiscard]] Advice<double, spatial> advise(const std::vector<const LocalDisk*>& chosen, std::size_t top,
                                               const std::vector<Point>& corners, const Point& inside) const;
  /// The tangent that faces the centroid. That is outside the disk by G/2, so the cut takes 3G/8 off the cell.
  [[nodiscard]] Plane cut(const ExactDisk<spatial>& top, const ExactDisk<spatial>& other, int side,
                          const Polyhedron& cell) const;

  [[nodiscard]] Hint hint(const ExactDisk<spatial>& disk, const CutBox& cell) const;

 private:
  [[nodiscard]] Surd length(const ExactPoint& v) const;
  /// The direction with short coordinates, and a support just below 1.
  [[nodiscard]] Tangent<Rational> tangent_along(const Vec<Real, spatial>& direction) const;
  [[nodiscard]] std::optional<Basis<Surd, spatial>> enclose_center(SpatialPoints<Rational> points,
                                                                   const Vec<Rational, spatial>& start, long bits,
                                                                   const Control& control) const;
  /// The basis with this center, if the tangents prove it good enough.
  [[nodiscard]] std::optional<Basis<Surd, spatial>> confirm(SpatialPoints<Rational> points,
                                                            const Vec<Rational, spatial>& center,
                                                            TangentProgram<Rational, Lp>& tangents) const;
  /// How far x is outside the disk, in its units.
  [[nodiscard]] double outside(const LocalDisk& disk, const Point& x) const;

  Rational exponent_;
  double near_exponent_;
  /// At most 1/16.
  Rational gap_;
  /// The binary places of a tangent's coordinates, and the bits of an exact length.
  long tangent_bits_;
  long length_bits_;
};

static_assert(GivesHints<Lp>);

}  // namespace covrad
