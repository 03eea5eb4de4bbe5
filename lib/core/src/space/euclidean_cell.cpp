// Round disks against convex cells.
#include "numbers/magnitude.hpp"
#include "space/nearest.hpp"

namespace covrad {

// With σ the cell's unit and s = max(σ, radius), the power at σ·x is σ·s times the polynomial of LocalDisk.
//
// Its error has two parts. The coefficients' errors change it by at most their sum, with the slope's doubled. And with
// M = |constant| + 2·|slope|₁ + D·curvature, every intermediate result of `contact` is at most 5M: fewer than 8D
// roundings and the corners' own error of 2^−52 lose less than (8D·5 + 2·2)·2^−53·M < D·2^−47·M.
template <int D, class Cells>
template <class T>
auto EuclideanSpace<D, Cells>::localize(const Vec<T, D>& offset, const T& reach, long cell_scale, long disk_scale)
    -> std::optional<LocalDisk> {
  const long scale = std::max(cell_scale, disk_scale);
  const Ball constant = narrow(dot(offset, offset) - reach, -scale - cell_scale);
  LocalDisk disk{.slope = {},
                 .constant = constant.value,
                 .curvature = Magnitude::scaled(1, cell_scale - scale),
                 .error = constant.error,
                 .unit = Magnitude::scaled(1, std::clamp(scale, -800L, 800L))};
  double size = std::abs(constant.value) + D * disk.curvature;
  for (int axis = 0; axis < D; ++axis) {
    const Ball slope = narrow(offset[axis], -scale);
    disk.slope[axis] = slope.value;
    disk.error += 2 * slope.error;
    size += 2 * std::abs(slope.value);
  }
  disk.error = (disk.error + D * 0x1p-47 * size) * error_growth;
  if (!(size < 0x1p100 && disk.error <= 0x1p-36 * size)) return std::nullopt;
  return disk;
}

template <int D, class Cells>
Contact EuclideanSpace<D, Cells>::contact(const LocalDisk& disk, const Outline<D>& cell) {
  double least = infinity;
  double greatest = -infinity;
  for (const Vec<double, D>& corner : cell.corners) {
    const double value = disk.at(corner);
    least = std::min(least, value);
    greatest = std::max(greatest, value);
  }
  // The power is convex, so it is greatest at a corner. It sags below the corners' by less than curvature·diameter².
  if (greatest < -disk.error) return Contact::covers;
  if (least < -disk.error) return Contact::meets;
  if (least - disk.curvature * dot(cell.bounds.size(), cell.bounds.size()) > disk.error) return Contact::misses;

  // A convex function is above its tangent plane at any point, so rounding in the choice of x costs no soundness.
  const Vec<double, D> x =
      map(nearest_in_cell(disk, cell.corners), [](double value) { return std::clamp(value, -1.0, 1.0); });
  const double at_x = disk.at(x);
  if (at_x < -disk.error) return Contact::meets;
  const Vec<double, D> toward = disk.slope - x * disk.curvature;
  const bool clear = std::ranges::all_of(
      cell.corners, [&](const Vec<double, D>& corner) { return at_x - 2 * dot(toward, corner - x) > disk.error; });
  return clear ? Contact::misses : Contact::unknown;
}

template <int D, class Cells>
bool EuclideanSpace<D, Cells>::meets(const ExactDisk<D>& disk, const Cell& cell, const LocalDisk& local,
                                     const Outline<D>& outline) {
  return disk_meets(disk, cell, local, outline);
}

// At x, top's power is negative. If another disk's is not, then top's power is the greater at `inside` and the lesser
// at x, so their radical axis passes between the two, through the interior.
template <int D, class Cells>
template <class Disk, class Region, class T>
Advice<T, D> EuclideanSpace<D, Cells>::advise(const std::vector<const Disk*>& chosen, std::size_t top,
                                              const Region& cell, const Vec<T, D>& /*inside*/) {
  const Vec<T, D> x = nearest_in_cell(*chosen[top], cell);
  Advice<T, D> advice{.other = top};
  T greatest = power(*chosen[top], x);
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (T value = power(*chosen[i], x); value > greatest) {
      greatest = std::move(value);
      advice.other = i;
    }
  }
  if (sign(greatest) < 0) advice.better = x;
  return advice;
}

template <int D, class Cells>
Hyperplane<D> EuclideanSpace<D, Cells>::cut(const ExactDisk<D>& top, const ExactDisk<D>& other, int /*side*/,
                                            const Cell& /*cell*/) {
  const Vec<Surd, D> normal = other.center - top.center;
  const Surd offset = (dot(normal, other.center + top.center) + top.reach - other.reach) / 2;
  return Hyperplane<D>{map(normal, [](const Surd& value) { return value.a(); }), offset}.simplified();
}

#define COVRAD_ROUND_DISKS(D, Cells)                                                                                   \
  template struct EuclideanSpace<D, Cells>;                                                                            \
  template auto EuclideanSpace<D, Cells>::localize(const Vec<WideBall, D>&, const WideBall&, long, long)               \
      ->std::optional<LocalDisk>;                                                                                      \
  template auto EuclideanSpace<D, Cells>::localize(const Vec<Surd, D>&, const Surd&, long, long)                       \
      ->std::optional<LocalDisk>;                                                                                      \
  template Advice<double, D> EuclideanSpace<D, Cells>::advise(                                                         \
      const std::vector<const LocalDisk*>&, std::size_t, const std::vector<Vec<double, (D)>>&, const Vec<double, D>&); \
  template Advice<Surd, D> EuclideanSpace<D, Cells>::advise(const std::vector<const ExactDisk<D>*>&, std::size_t,      \
                                                            const Cell&, const Vec<Surd, D>&);
COVRAD_ROUND_DISKS(2, PolygonCells)
COVRAD_ROUND_DISKS(spatial, PolyhedronCells)

}  // namespace covrad
