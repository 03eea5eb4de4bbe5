// The flat cuts that divide cells.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "geometry/vec.hpp"

namespace covrad {

/// The points with normal·x = offset. Its low side is normal·x ≤ offset.
template <int D>
struct Hyperplane {
  Vec<Rational, D> normal;
  Surd offset;

  /// The one on which coordinate `axis` equals `at`.
  static Hyperplane across(int axis, Surd at) {
    return {Vec<Rational, D>::of([&](int other) { return other == axis ? 1 : 0; }), std::move(at)};
  }

  /// The axis for which this is `across(axis, offset)`, if any.
  [[nodiscard]] std::optional<int> axis() const {
    std::optional<int> found;
    for (int along = 0; along < D; ++along) {
      if (sgn(normal[along]) == 0) continue;
      if (found || normal[along] != 1) return std::nullopt;
      found = along;
    }
    return found;
  }

  /// The same points, as `across` has them if they lie across an axis. The sides may be exchanged.
  [[nodiscard]] Hyperplane simplified() const {
    const auto is_used = [](const Rational& value) { return sgn(value) != 0; };
    if (std::ranges::count_if(normal.coordinates, is_used) != 1) return *this;
    const auto along = static_cast<int>(std::ranges::find_if(normal.coordinates, is_used) - normal.coordinates.begin());
    return across(along, offset / normal[along]);
  }

  /// The same points, with the sides exchanged.
  [[nodiscard]] Hyperplane flipped() const { return {normal * Rational(-1), -offset}; }

  [[nodiscard]] bool is_rational() const { return offset.is_rational(); }
  /// Whether it cuts a box with rational corners into two such boxes.
  [[nodiscard]] bool keeps_boxes() const { return is_rational() && axis(); }
};

}  // namespace covrad
