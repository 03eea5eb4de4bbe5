// What a Space can do with boxes when its norm grows with each |coordinate|.
#pragma once

#include <cmath>

#include "space/space.hpp"

namespace covrad {

/// The sites' box, grown to multiples of 1/256. That gives it volume, absorbs their error, and keeps cuts short.
template <int D>
Box<D> grown_to_grid(Box<D> box, int axes) {
  for (int axis = 0; axis < axes; ++axis) {
    box.low[axis] = std::floor((box.low[axis] - 0x1p-51) * 256) / 256;
    box.high[axis] = std::ceil((box.high[axis] + 0x1p-51) * 256) / 256;
  }
  return box;
}

/// A base for `Norm`, which has a `squared` of Lanes. Clamping a center into the points' box brings it no farther from
/// them, and the nearest and the farthest point of a box can be found axis by axis.
template <class Norm, int D>
struct MonotoneNorm : PlainCoordinates<D> {
  using PlainCoordinates<D>::PlainCoordinates;

  /// The share by which rounding can make `squared` fall when a coordinate grows.
  static constexpr double wobble = 0;

  /// The box's middle and half size are exact. Along each axis the site is off by 2^−53, and two roundings of numbers
  /// below 4 add 3·2^−53: 4·√D·2^−53 in all. Squaring and adding lose a relative D/2·2^−53 of a distance of about 2·√D
  /// at most. The sum √D·(4 + D)·2^−53 is below this bound up to 50 dimensions.
  ///
  /// From a center c, with C = |c|₁, each coordinate is off by 2^−53·(1 + C) before it is rounded, and the length, at
  /// most √D·(1 + C), suffers 2 + D/2 more roundings. The sum √D·(3 + D/2)·2^−53·(1 + C) is covered by half the bound.
  static constexpr double key_error = D * 0x1p-50;

  class BoxDistances {
   public:
    BoxDistances(const Norm& norm, const Box<D>& box, Extreme extreme)
        : norm_(&norm), middle_(box.middle()), padding_(box.size() * (extreme == Extreme::nearest ? -0.5 : 0.5)) {}

    [[nodiscard]] Lanes keys(const Vec<Lanes, D>& sites) const {
      return padded([&](int axis) { return absolute(sites[axis] - middle_[axis]); });
    }
    [[nodiscard]] double key(const Vec<double, D>& site) const {
      return keys(map(site, [](double value) { return Lanes{value, value}; }))[0];
    }
    /// These bounds hold exactly, because rounding is monotone but for the wobble.
    [[nodiscard]] KeyRange key_range(const Box<D>& region) const {
      const Lanes range = padded([&](int axis) {
        const Lanes ends = Lanes{region.low[axis], region.high[axis]} - middle_[axis];
        return larger(larger(ends, -Lanes{ends[1], ends[0]}), Lanes{});
      });
      if constexpr (Norm::wobble == 0) return {range[0], range[1]};
      return {std::max(0.0, range[0] * (1 - Norm::wobble) - error_floor), range[1] * (1 + Norm::wobble) + error_floor};
    }

   private:
    template <class Offset>
    [[nodiscard, gnu::always_inline]] Lanes padded(const Offset& offset) const {
      return norm_->squared(
          Vec<Lanes, D>::of([&](int axis) { return larger(offset(axis) + padding_[axis], Lanes{}); }));
    }

    const Norm* norm_;
    Vec<double, D> middle_;
    Vec<double, D> padding_;
  };

  [[nodiscard]] BoxDistances distances_from(const Box<D>& box, Extreme extreme) const {
    return {static_cast<const Norm&>(*this), box, extreme};
  }

  [[nodiscard]] Box<D> root(const Box<D>& sites) const { return grown_to_grid(sites, this->axes()); }
};

}  // namespace covrad
