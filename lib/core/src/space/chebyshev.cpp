#include "space/chebyshev.hpp"

#include <algorithm>

namespace covrad {
namespace {

constexpr int side_count = 4;

int axis_of(int side) { return side % 2; }
bool is_low(int side) { return side < 2; }

template <class T>
T side_at(const Vec<T>& center, const T& reach, int side) {
  return is_low(side) ? center[axis_of(side)] - reach : center[axis_of(side)] + reach;
}
Surd side_at(const ExactDisk<2>& disk, int side) { return side_at(disk.center, disk.reach, side); }
double side_at(const Chebyshev::LocalDisk& disk, int side) { return disk.sides.at(side).value; }

/// How far x is outside the given side.
template <class Disk, class T>
T beyond(const Disk& disk, int side, const Vec<T>& x) {
  return is_low(side) ? side_at(disk, side) - x[axis_of(side)] : x[axis_of(side)] - side_at(disk, side);
}

template <class Disk, class T>
int farthest_side(const Disk& disk, const Vec<T>& x) {
  int farthest = 0;
  for (int side = 1; side < side_count; ++side) {
    if (beyond(disk, side, x) > beyond(disk, farthest, x)) farthest = side;
  }
  return farthest;
}

}  // namespace

template <class T>
std::optional<Chebyshev::LocalDisk> Chebyshev::localize(const Vec<T>& offset, const T& reach, long cell_scale,
                                                        long /*disk_scale*/) {
  constexpr double far = 0x1p20;
  LocalDisk disk;
  for (int side = 0; side < side_count; ++side) {
    const T exact = side_at(offset, reach, side);
    Ball at = narrow(exact, -cell_scale);
    if (!(std::abs(at.value) <= far)) {
      // Only the direction of a side this far away matters.
      const Ball rough = narrow(exact, 0);
      if (std::is_same_v<T, WideBall> && !(2 * rough.error < std::abs(rough.value))) return std::nullopt;
      at = {certain_sign(exact).value_or(0) * far, 0};
    }
    if (!(at.error <= 0x1p-30)) return std::nullopt;
    // The rest of the bound is for the corners' error, and for one subtraction.
    disk.sides.at(side) = {at.value, at.error + 0x1p-50 * (1 + std::abs(at.value))};
  }
  return disk;
}

Surd Chebyshev::power(const ExactDisk<2>& disk, const Vec<Surd>& x) {
  const Vec<Surd> offset = x - disk.center;
  return std::max({offset.x(), -offset.x(), offset.y(), -offset.y()}) - disk.reach;
}

double Chebyshev::power(const LocalDisk& disk, const Vec<double>& x) { return beyond(disk, farthest_side(disk, x), x); }

Contact Chebyshev::contact(const LocalDisk& disk, const Outline<2>& cell) {
  bool covers = true;
  bool meets = true;
  for (int side = 0; side < side_count; ++side) {
    const double error = disk.sides.at(side).error;
    const double least = beyond(disk, side, is_low(side) ? cell.bounds.high : cell.bounds.low);
    if (least > error) return Contact::misses;
    meets = meets && least < -error;
    covers = covers && beyond(disk, side, is_low(side) ? cell.bounds.low : cell.bounds.high) < -error;
  }
  if (covers) return Contact::covers;
  return meets ? Contact::meets : Contact::unknown;
}

bool Chebyshev::meets(const ExactDisk<2>& disk, const Polygon& cell, const LocalDisk& /*local*/,
                      const Outline<2>& /*outline*/) {
  if (sign(disk.reach) == 0) return false;
  for (int side = 0; side < side_count; ++side) {
    const Surd at = side_at(disk, side);
    const auto within = [&](const Vec<Surd>& x) {
      return is_low(side) ? x[axis_of(side)] > at : x[axis_of(side)] < at;
    };
    if (std::ranges::none_of(cell, within)) return false;
  }
  return true;
}

// `inside` is on or beyond this side of a square that meets the cell, so the side crosses the interior.
template <class Disk, class T>
Advice<T, 2> Chebyshev::advise(const std::vector<const Disk*>& chosen, std::size_t top,
                               const std::vector<Vec<T>>& /*cell*/, const Vec<T>& inside) {
  return {.other = top, .side = farthest_side(*chosen[top], inside)};
}

Line Chebyshev::cut(const ExactDisk<2>& top, const ExactDisk<2>& /*other*/, int side, const Polygon& /*cell*/) {
  return Line::across(axis_of(side), side_at(top, side));
}

template std::optional<Chebyshev::LocalDisk> Chebyshev::localize(const Vec<WideBall>&, const WideBall&, long, long);
template std::optional<Chebyshev::LocalDisk> Chebyshev::localize(const Vec<Surd>&, const Surd&, long, long);
template Advice<double, 2> Chebyshev::advise(const std::vector<const LocalDisk*>&, std::size_t,
                                             const std::vector<Vec<double>>&, const Vec<double>&);
template Advice<Surd, 2> Chebyshev::advise(const std::vector<const ExactDisk<2>*>&, std::size_t, const Polygon&,
                                           const Vec<Surd>&);

}  // namespace covrad
