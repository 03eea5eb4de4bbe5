// The coordinates that the solver works in.
#pragma once

#include "numbers/rational.hpp"
#include "space/space.hpp"

namespace covrad {

/// Maps an instance's point p to `space.embed((p − origin) / 2^scale)`.
/// The map is exact. It keeps doubles in range and spends their digits on the points' extent, not on their offset.
template <NormedSpace S>
struct Frame {
  S space;
  Vec<Rational, S::dimension> origin{};
  long scale = 0;

  [[nodiscard]] ExactPointOf<S> from_instance(const ExactPointOf<S>& point) const {
    return space.embed((point - lift(origin)) * two_to(-scale));
  }
  [[nodiscard]] ExactPointOf<S> to_instance(const ExactPointOf<S>& point) const {
    return space.unembed(point) * two_to(scale) + lift(origin);
  }
  [[nodiscard]] Surd square_from_instance(const Surd& square) const { return square * two_to(-2 * length_scale()); }
  [[nodiscard]] Surd square_to_instance(const Surd& square) const { return square * two_to(2 * length_scale()); }

  [[nodiscard]] long length_scale() const { return scale + space.length_scale(); }
  static Surd two_to(long exponent) { return times_two_to(1, exponent); }
};

}  // namespace covrad
