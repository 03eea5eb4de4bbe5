// The basis of a few points in the plane, where the center of each subset has a closed form.
#pragma once

#include <bit>
#include <utility>

#include "space/space.hpp"

namespace covrad {

/// Announces an exact step on these points. A center's degree in their numbers grows with their count.
template <class T, int D>
void spend_on(std::span<const WeightedPoint<T, D>> points, const Control& control) {
  if constexpr (std::is_same_v<T, Rational>) {
    std::size_t size = 0;
    for (const WeightedPoint<T, D>& point : points) size += limbs(point.at) + limbs(point.weight);
    control.spend_exact(size * points.size());
  }
}

/// Of the subsets that hold the first point and at most `most` in all, the one of largest radius. `center_of` gives the
/// center at the same weighted distance from two or more points, if it is their weighted center.
template <class T, class CenterOf>
Basis<Lifted<T>, 2> basis_by_subsets(std::span<const WeightedPoint<T>> points, int most, const Control& control,
                                     const CenterOf& center_of) {
  Basis<Lifted<T>, 2> best{{0}, {lift(points[0].at), 0}};
  // The whole set comes first: if it has a center, no subset has a larger radius. A guess goes on all the same, since
  // a subset that ties is the better basis.
  const unsigned whole = (1U << (points.size() - 1)) - 1;
  for (unsigned subset = whole; subset > 0; --subset) {
    if (std::popcount(subset) >= most) continue;
    std::vector<std::uint32_t> places{0};
    std::vector<WeightedPoint<T>> some;
    for (std::uint32_t i = 1; i < points.size(); ++i) {
      if ((subset >> (i - 1) & 1) != 0) places.push_back(i);
    }
    for (std::size_t i = 0; subset != whole && i < places.size(); ++i) some.push_back(points[places[i]]);
    const std::span<const WeightedPoint<T>> chosen = subset == whole ? points : some;
    spend_on(chosen, control);
    auto center = center_of(chosen);
    if (!center || sign(center->rho) <= 0 || !(center->rho >= best.center.rho)) continue;
    best = {std::move(places), std::move(*center)};
    if (subset == whole && std::is_same_v<T, Rational>) break;
  }
  return best;
}

}  // namespace covrad
