// The Chebyshev plane as a Space. Its disks are squares, its cells boxes, and every number is rational.
#pragma once

#include "geometry/polygon.hpp"
#include "space/monotone_norm.hpp"
#include "space/subsets.hpp"

namespace covrad {

/// The Seminorm of distance along one axis.
template <int Axis>
struct Along {
  template <class T>
  static T squared(const Vec<T>& v) {
    return v[Axis] * v[Axis];
  }

  template <class T>
  static Basis<Lifted<T>, 2> basis_of(std::span<const WeightedPoint<T>> points, const Control& control) {
    return basis_by_subsets(points, 2, control, [](std::span<const WeightedPoint<T>> two) {
      const T step = (two[1].at[Axis] - two[0].at[Axis]) / (two[0].weight + two[1].weight);
      Vec<T> at;
      at[Axis] = two[0].at[Axis] + step * two[0].weight;
      return std::optional(Center<Lifted<T>>{lift(at), lift(T(step * step))});
    });
  }
};

class Chebyshev : public MonotoneNorm<Chebyshev, 2>, public PolygonCells {
 public:
  /// If `turned`, distances are measured after the map (x + y, x − y), which makes them Manhattan distances.
  explicit Chebyshev(bool turned = false) : turned_(turned) {}

  [[nodiscard]] bool mixes_axes() const { return turned_; }
  template <class T>
  [[nodiscard]] Vec<T> embed(Vec<T> v) const {
    if (turned_) return {v.x() + v.y(), v.x() - v.y()};
    return v;
  }
  /// Turning twice doubles.
  [[nodiscard]] Vec<Surd> unembed(const Vec<Surd>& v) const { return turned_ ? embed(v) / Surd(2) : v; }

  static constexpr bool has_flat_valleys = true;

  static double squared(const Vec<double>& v) { return std::max(v.x() * v.x(), v.y() * v.y()); }
  template <class T>
  static T squared(const Vec<T>& v) {
    return larger(v.x() * v.x(), v.y() * v.y());
  }

  /// The axes are independent. Taking the best coordinate on both picks one of the optimal centers, by the points
  /// alone.
  template <class Solve>
  static Basis<Surd, 2> weighted_center(const Solve& solve) {
    auto by_x = solve(Along<0>{});
    auto by_y = solve(Along<1>{});
    by_x.center.at[1] = by_y.center.at[1];
    by_y.center.at[0] = by_x.center.at[0];
    return by_y.center.rho > by_x.center.rho ? by_y : by_x;
  }

  /// The radius itself.
  static Surd reach(const Surd& rho, const Rational& weight) { return {0, weight, rho.a()}; }

  /// The sides in the cell's coordinates: low x, low y, high x, high y.
  struct LocalDisk {
    std::array<Ball, 4> sides{{{0, infinity}, {0, infinity}, {0, infinity}, {0, infinity}}};
  };

  template <class T>
  static std::optional<LocalDisk> localize(const Vec<T>& offset, const T& reach, long cell_scale, long disk_scale);

  static Surd power(const ExactDisk<2>& disk, const Vec<Surd>& x);
  static double power(const LocalDisk& disk, const Vec<double>& x);

  static Contact contact(const LocalDisk& disk, const Outline<2>& cell);
  static bool meets(const ExactDisk<2>& disk, const Polygon& cell, const LocalDisk& local, const Outline<2>& outline);

  template <class Disk, class T>
  static Advice<T, 2> advise(const std::vector<const Disk*>& chosen, std::size_t top, const std::vector<Vec<T>>& cell,
                             const Vec<T>& inside);

  /// A side of the top disk.
  static Line cut(const ExactDisk<2>& top, const ExactDisk<2>& other, int side, const Polygon& cell);

 private:
  bool turned_;
};

static_assert(Space<Chebyshev>);

}  // namespace covrad
