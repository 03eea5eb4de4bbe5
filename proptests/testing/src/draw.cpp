#include "draw.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>
#include <numbers>

#include "draft.hpp"

namespace covrad::testing {
namespace {

using Spot = Draft::Spot;
using Spots = std::vector<Spot>;

// No call takes two choices as arguments: their order would be up to the compiler. Braces fix the order.

template <class Value>
Value one_of(const Choose& choose, std::initializer_list<Value> values) {
  return values.begin()[choose(0, static_cast<int>(values.size()) - 1)];
}

bool one_in(const Choose& choose, int odds) { return choose(1, odds) == odds; }

std::size_t size_between(const Choose& choose, std::size_t low, std::size_t high) {
  return static_cast<std::size_t>(choose(static_cast<int>(low), static_cast<int>(high)));
}

Spot spot_within(const Choose& choose, int reach) { return {choose(-reach, reach), choose(-reach, reach)}; }

/// Zero, or ±1e-15 to ±1e-60.
Rational nudge(const Choose& choose) {
  const int sign = choose(-1, 1);
  return sign * power_of_ten(-one_of(choose, {15, 16, 17, 19, 25, 33, 60}));
}

/// One of 2·(2·reach + 1) rational points on the unit circle, which come in opposite pairs.
Spot on_unit_circle(const Choose& choose, int reach) {
  const Rational t = Rational(choose(-reach, reach)) / reach;
  const int side = one_of(choose, {1, -1});
  return {side * (1 - t * t) / (1 + t * t), side * 2 * t / (1 + t * t)};
}

/// Returns the next point, given those so far.
using Layout = std::function<Spot(const Spots&)>;

Layout scattered(const Choose& choose, int /*n*/) {
  return [&choose, reach = one_of(choose, {10, 100, 100'000})](const Spots&) { return spot_within(choose, reach); };
}

Layout lattice(const Choose& choose, int n) {
  const int reach = choose(1, 2 + static_cast<int>(std::sqrt(n)) / 2);
  return [&choose, reach](const Spots&) { return spot_within(choose, reach); };
}

Layout full_grid(const Choose& choose, int n) {
  const int side = static_cast<int>(std::sqrt(n)) + choose(0, 1);
  return [side](const Spots& spots) {
    const int index = static_cast<int>(spots.size());
    return Spot{index % side, index / side};
  };
}

Layout collinear(const Choose& choose, int n) {
  return [&choose, n, step = Spot{choose(0, 3), one_of(choose, {0, 1, -1, 4})}](const Spots&) {
    const int along = choose(-n, n);
    return Spot{step.x * along, step.y * along};
  };
}

/// One circle, or concentric ones whose radii are in the ratios of common weights.
Layout cocircular(const Choose& choose, int n) {
  return [&choose, reach = choose(2, 2 + n / 3), rings = one_of(choose, {1, 1, 2, 4})](const Spots&) {
    const Spot spot = on_unit_circle(choose, reach);
    const int radius = 65 * choose(1, rings);
    return Spot{spot.x * radius, spot.y * radius};
  };
}

/// Cocircular up to the rounding of doubles.
Layout regular_polygon(const Choose& /*choose*/, int n) {
  return [n](const Spots& spots) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(spots.size()) / n;
    return Spot{100 * std::cos(angle), 100 * std::sin(angle)};
  };
}

/// Clusters of repeated or close points, which make deceptive local minima.
Layout clustered(const Choose& choose, int n) {
  return [&choose, n, spread = choose(0, 2)](const Spots& spots) {
    if (spots.empty() || one_in(choose, 2 + n / 8)) return spot_within(choose, 20);
    const Spot& near = spots[size_between(choose, 0, spots.size() - 1)];
    const Spot step = spot_within(choose, spread);
    return Spot{near.x + step.x, near.y + step.y};
  };
}

/// Pairs of points that mirror each other, so that optima tie.
Layout mirrored(const Choose& choose, int n) {
  return [&choose, n, flip = one_of(choose, {1, -1})](const Spots& spots) {
    return spots.size() % 2 == 0 ? spot_within(choose, 3 + n) : Spot{-spots.back().x, flip * spots.back().y};
  };
}

Spots draw_points(const Choose& choose, std::size_t n) {
  const auto family = one_of(
      choose, {lattice, scattered, full_grid, collinear, cocircular, cocircular, regular_polygon, clustered, mirrored});
  const Layout next = family(choose, static_cast<int>(n));
  Spots spots;
  while (spots.size() < n) spots.push_back(next(spots));
  if (one_in(choose, 4)) spots.back() = spot_within(choose, 3);
  return spots;
}

/// Makes exact ties into near ones, and moves the points to where floating point fails.
void disguise(const Choose& choose, Numerals numerals, Spots& spots) {
  const bool any = numerals == Numerals::any;
  const bool nudged = one_in(choose, 3);
  Spot offset;
  if (one_in(choose, 5))
    offset = {power_of_ten(any ? one_of(choose, {9, 15, 18, 40}) : 9), choose(-1, 1) * 999'999'937};
  Rational scale = 1;
  if (numerals != Numerals::integers && one_in(choose, 3)) {
    scale = any ? power_of_ten(one_of(choose, {-1, -6, -200, 200, -160, 153})) / one_of(choose, {1, 1, 3})
                : Rational(one_of(choose, {0.1, 0x1p-100, 0x1p100}));
  }
  for (Spot& spot : spots) {
    if (nudged && one_in(choose, 2)) spot = {spot.x + nudge(choose), spot.y + nudge(choose)};
    spot = {(spot.x + offset.x) * scale, (spot.y + offset.y) * scale};
  }
}

Rational draw_weight(const Choose& choose, int family, const std::vector<Rational>& earlier) {
  switch (family) {
    case 0:
      return Rational(one_of(choose, {2, 1, 4, 6, 8})) / 2 / one_of(choose, {1, 1, 2});
    case 1:
      return Rational(choose(1, 9)) / 10;
    case 2:
      return Rational(choose(1, 400)) / 100;
    case 3:
      return Rational(choose(1, 12)) / one_of(choose, {3, 7, 65});
    case 4:
      return Rational(choose(1, 30)) / 1000;
    case 5:
      return power_of_ten(one_of(choose, {-1, 1, -3, 3, -9, 9, -30, 30, -200, 200}));
    case 6:
      return 1 + nudge(choose);
    case 7:
      return earlier.empty() ? Rational(1, 2) : Rational(earlier.back() * (1 + nudge(choose)));
    default:
      return earlier.empty() ? Rational(choose(1, 30)) / 10 : earlier.back();
  }
}

std::vector<Rational> draw_weights(const Choose& choose, std::size_t k) {
  constexpr int families = 9;
  const std::array<int, 2> mix{choose(0, families - 1), choose(0, families - 1)};
  std::vector<Rational> weights;
  while (weights.size() < k) {
    // A chain of nudged weights would grow by 60 digits a link.
    const bool is_long = !weights.empty() && weights.back().get_den() > power_of_ten(200);
    weights.push_back(draw_weight(choose, is_long ? 0 : mix.at(size_between(choose, 0, 1)), weights));
  }
  return weights;
}

Rational restricted_coordinate(const Rational& value, Numerals numerals) {
  if (numerals == Numerals::integers) return mpz_class(value);
  if (numerals == Numerals::any) return value;
  return abs(value) < 1e-70 ? 0.0 : Number(value).to_double();
}

Rational restricted_weight(const Rational& weight, Numerals numerals) {
  if (numerals == Numerals::any) return weight;
  if (numerals == Numerals::doubles) return std::clamp(Number(weight).to_double(), 1e-30, 1e30);
  return std::clamp(std::round((weight < 1 ? Rational(10 * weight) : weight).get_d()), 1.0, 1e6);
}

}  // namespace

Instance draw_instance(const Shape& shape, const Choose& choose) {
  // The larger of two, since the fewest points have the least to show.
  const std::size_t n = std::max({size_between(choose, shape.min_points, shape.max_points),
                                  size_between(choose, shape.min_points, shape.max_points)});
  const std::size_t most = std::min(n, shape.max_weights);
  const std::size_t k = shape.fixed_weights ? n
                        : one_in(choose, 6) ? most
                        : one_in(choose, 3) ? std::min(most, size_between(choose, 1, 3))
                                            : size_between(choose, 0, most);
  Draft draft{draw_points(choose, n), draw_weights(choose, k)};
  disguise(choose, shape.numerals, draft.points);
  if (shape.any_default_weight && one_in(choose, 4)) {
    draft.default_weight = restricted_weight(draw_weight(choose, choose(0, 8), draft.weights), shape.numerals);
  }

  // Now and then, the doubles that a program would pass.
  const Numerals numerals = shape.numerals == Numerals::any && one_in(choose, 8) ? Numerals::doubles : shape.numerals;
  for (Spot& spot : draft.points) {
    spot = {restricted_coordinate(spot.x, numerals), restricted_coordinate(spot.y, numerals)};
  }
  for (Rational& weight : draft.weights) {
    if (shape.slow_weights && weight > draft.default_weight)
      weight = draft.default_weight * draft.default_weight / weight;
    weight = restricted_weight(weight, numerals);
    if (shape.slow_weights) weight = std::min(weight, draft.default_weight);
  }
  return instance_of(draft, shape.metric);
}

}  // namespace covrad::testing
