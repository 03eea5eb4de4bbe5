// Weighted distances on WGS 84.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "covrad/io/read.hpp"
#include "covrad/solution.hpp"

namespace covrad::io::earth {

/// A distance / weight. The type has the range that weights have.
using Cost = long double;

/// Twice what the projection's rounding can move a distance by, in metres.
inline constexpr double rounding_noise = 0.002;

/// 1 / weight.
Cost slowness_of(const Number& weight);

double metres_between(const LonLat& from, const LonLat& to);

LonLat center_of(const Projection& projection, const Solution& solution);

/// The point of greatest cost.
struct Farthest {
  std::size_t point = 0;
  Cost cost = 0;
};

/// A place on the unit sphere, at the same longitude and latitude.
using Direction = std::array<double, 3>;

Direction direction_of(const LonLat& place);
/// In radians.
double angle_between(const Direction& from, const Direction& to);

/// A file's points, for measuring from many places.
class Globe {
 public:
  explicit Globe(const Points& degrees);

  [[nodiscard]] std::size_t size() const { return places_.size(); }
  [[nodiscard]] const LonLat& place(std::size_t point) const { return places_[point]; }
  [[nodiscard]] const Direction& direction(std::size_t point) const { return directions_[point]; }
  /// `slowness` is by point.
  [[nodiscard]] Farthest farthest_from(const LonLat& center, const std::vector<Cost>& slowness) const;

 private:
  std::vector<LonLat> places_;
  std::vector<Direction> directions_;
};

}  // namespace covrad::io::earth
