// Disks of Lp against convex cells.
#include "numbers/magnitude.hpp"
#include "space/lp.hpp"

namespace covrad {

// A length is at most `size`, and is off by 59·2^−53 of that, and by the errors of its coordinates.
template <class T>
std::optional<Lp::LocalDisk> Lp::localize(const Vec<T, spatial>& offset, const T& reach, long cell_scale,
                                          long disk_scale) const {
  const long scale = std::max(cell_scale, disk_scale);
  const Ball radius = narrow(reach, -scale);
  LocalDisk disk{.center = {},
                 .radius = radius.value,
                 .zoom = Magnitude::scaled(1, cell_scale - scale),
                 .error = radius.error,
                 .unit = Magnitude::scaled(1, std::clamp(scale, -800L, 800L))};
  double size = radius.value + axes() * disk.zoom;
  for (int axis = 0; axis < axes(); ++axis) {
    const Ball center = narrow(offset[axis], -scale);
    disk.center[axis] = center.value;
    disk.error += center.error;
    size += std::abs(center.value);
  }
  if (!(size < 0x1p100 && disk.error <= 0x1p-44 * size)) return std::nullopt;
  disk.error += 0x1p-46 * size;
  return disk;
}

double Lp::outside(const LocalDisk& disk, const Point& x) const {
  return std::sqrt(squared(x * disk.zoom - disk.center)) - disk.radius;
}

Surd Lp::power(const ExactDisk<spatial>& disk, const ExactPoint& x) const {
  return length(x - disk.center) - disk.reach * Rational(1 + gap_ / 2);
}

double Lp::power(const LocalDisk& disk, const Point& x) const { return outside(disk, x) * disk.unit; }

Contact Lp::contact(const LocalDisk& disk, const Outline<spatial>& cell) const {
  const Point gaps = Point::of([&](int axis) {
    const double center = disk.center[axis];
    return std::max({cell.bounds.low[axis] * disk.zoom - center, center - cell.bounds.high[axis] * disk.zoom, 0.0});
  });
  if (std::sqrt(squared(gaps)) - disk.radius > disk.error) return Contact::misses;
  const auto is_inside = [&](const Point& corner) { return outside(disk, corner) < -disk.error; };
  if (std::ranges::all_of(cell.corners, is_inside)) return Contact::covers;
  return is_inside(centroid(cell.corners)) || std::ranges::any_of(cell.corners, is_inside) ? Contact::meets
                                                                                           : Contact::unknown;
}

// Every face of a cell is a tangent, or lies across an axis, so its normal has a support of at most 1.
bool Lp::meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const LocalDisk& /*local*/,
               const Outline<spatial>& /*outline*/) const {
  const Surd grown = disk.reach * Rational(1 + gap_ / 8);
  const auto parts = [&](const Plane* face) { return height_of(face->normal, disk.center) - face->offset >= grown; };
  if (std::ranges::any_of(cell.faces(), parts)) return false;
  const Plane tangent = cut(disk, disk, 0, cell);
  const int side = (height_of(tangent.normal, disk.center) - tangent.offset).sign();
  return std::ranges::any_of(cell.corners(), [&](const ExactPoint& corner) {
    return (height_of(tangent.normal, corner) - tangent.offset).sign() == side;
  });
}

Advice<Surd, spatial> Lp::advise(const std::vector<const ExactDisk<spatial>*>& /*chosen*/, std::size_t top,
                                 const Polyhedron& /*cell*/, const ExactPoint& /*inside*/) {
  return {.other = top};
}

// A cut that did not take its share off the cell might be repeated for ever, so a doubtful case goes to exact numbers.
Advice<double, spatial> Lp::advise(const std::vector<const LocalDisk*>& chosen, std::size_t top,
                                   const std::vector<Point>& /*corners*/, const Point& inside) const {
  const LocalDisk& disk = *chosen[top];
  if (outside(disk, inside) > 2 * disk.error + disk.radius * gap_.get_d() / 2) return {.other = top};
  return {.better = inside};
}

Plane Lp::cut(const ExactDisk<spatial>& top, const ExactDisk<spatial>& /*other*/, int /*side*/,
              const Polyhedron& cell) const {
  const auto step = map(centroid(cell.corners()) - top.center, [](const Surd& value) { return value.a(); });
  const Vec<Rational, spatial> normal = facing(step).normal;
  return Plane{normal, height_of(normal, top.center) + top.reach * Rational(1 + gap_ / 8)}.simplified();
}

template std::optional<Lp::LocalDisk> Lp::localize(const Vec<WideBall, spatial>&, const WideBall&, long, long) const;
template std::optional<Lp::LocalDisk> Lp::localize(const ExactPoint&, const Surd&, long, long) const;

}  // namespace covrad
