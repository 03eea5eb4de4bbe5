// Exact convex cells in up to four dimensions, and the hyperplanes that cut them.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "covrad/instance.hpp"
#include "geometry/box.hpp"
#include "geometry/hyperplane.hpp"
#include "numbers/ball.hpp"

namespace covrad {

/// The coordinates of a vector in space. In fewer dimensions the last are 0.
inline constexpr int spatial = Instance::max_dimension;

using Plane = Hyperplane<spatial>;

/// A bounded convex cell of positive volume.
///
/// It is kept as if each cut had gone a little deeper, and each far more so than the one before. Then every corner is
/// on exactly d faces, and two corners are neighbours when they share d − 1. In return, corners may coincide.
class Polyhedron {
 public:
  using Point = Vec<Surd, spatial>;

  Polyhedron() = default;
  Polyhedron(int dimension, const Point& low, const Point& high);

  [[nodiscard]] const std::vector<Point>& corners() const { return corners_; }
  /// The cell is on the low side of each.
  [[nodiscard]] std::vector<const Plane*> faces() const;
  [[nodiscard]] bool touches_first_box() const;
  /// Whether all its cuts have kept it a box.
  [[nodiscard]] bool is_box() const { return is_box_; }
  /// The distinct corners of a planar cell, in order around it.
  [[nodiscard]] std::vector<Point> outline() const;

  /// The parts on the low and the high side, or nothing if the plane misses the interior.
  [[nodiscard]] std::optional<std::array<Polyhedron, 2>> split(const Plane& plane) const;
  /// Keeps the low side, which must have a part of the interior. The exact work is only that near the plane.
  void clip(const Plane& plane);

 private:
  /// The faces at a corner, in increasing order and padded with zeros. The first box has the first 2d.
  using Faces = std::array<std::uint32_t, spatial>;

  [[nodiscard]] std::vector<Surd> heights(const Plane& plane) const;
  [[nodiscard]] Polyhedron below(const Plane& plane, const std::vector<Surd>& heights) const;
  std::vector<std::size_t> corners_near(const Plane& plane);

  int dimension_ = 0;
  bool is_box_ = true;
  std::vector<Point> corners_;
  std::vector<Faces> faces_at_;
  std::vector<std::shared_ptr<const Plane>> planes_;
  /// Of the first corners, as far as `clip` has needed them.
  std::vector<Vec<Ball, spatial>> enclosures_;
};

/// The cells and cuts of a Space whose dimension is chosen at run time. Its proofs are written in format 2.
struct PolyhedronCells {
  using Cell = Polyhedron;
  using Cut = Plane;

  /// The box is flat along the axes that are not used.
  static Polyhedron cell_of(const Box<spatial>& box) {
    const auto flat = std::ranges::count(box.size().coordinates, 0.0);
    return {spatial - static_cast<int>(flat), to_exact(box.low), to_exact(box.high)};
  }
  static bool needs_hints(const Polyhedron& cell) { return !cell.is_box(); }
  static const std::vector<Polyhedron::Point>& corners(const Polyhedron& cell) { return cell.corners(); }
  static std::optional<std::array<Polyhedron, 2>> split(const Polyhedron& cell, const Plane& plane) {
    return cell.split(plane);
  }
};

/// normal·x, passing over the normal's zeros.
template <int D>
Surd height_of(const Vec<Rational, D>& normal, const Vec<Surd, D>& x) {
  Surd sum;
  for (int axis = 0; axis < D; ++axis) {
    if (sgn(normal[axis]) != 0) sum += normal[axis] == 1 ? x[axis] : x[axis] * normal[axis];
  }
  return sum;
}

}  // namespace covrad
