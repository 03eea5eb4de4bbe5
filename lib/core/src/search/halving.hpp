// How boxes are halved.
#pragma once

#include <cstdint>
#include <optional>

#include "space/space.hpp"

namespace covrad {

/// Doubles do not resolve the halves of a shorter side.
inline constexpr double least_side = 0x1p-40;

/// A box of the search that is still open.
template <Space S>
struct OpenBox {
  BoxOf<S> box;
  std::uint32_t node = 0;
  /// The level most likely to be short.
  std::uint32_t hint = 0;
};

/// The axis to halve, or nothing if doubles cannot resolve the halves. `reaching(part)` counts the sites that reach a
/// part of the box at its tightest level.
template <Space S, class Reaching>
std::optional<int> choose_axis(const BoxOf<S>& box, const Reaching& reaching) {
  if (box.longest_side() < least_side) return std::nullopt;
  int chosen = box.longest_axis();
  if constexpr (S::has_flat_valleys) {
    // Across a valley, the middle is reached by fewer sites than along it.
    const auto reaching_middle = [&](int axis) {
      BoxOf<S> flat = box;
      flat.low[axis] = flat.high[axis] = box.middle()[axis];
      return reaching(flat);
    };
    const int longest = chosen;
    std::size_t fewest = reaching_middle(longest);
    for (int axis = 0; axis < S::dimension; ++axis) {
      if (axis == longest || box.size()[axis] == 0) continue;
      if (const std::size_t count = reaching_middle(axis); count < fewest) {
        fewest = count;
        chosen = axis;
      }
    }
  }
  return box.size()[chosen] < least_side ? box.longest_axis() : chosen;
}

}  // namespace covrad
