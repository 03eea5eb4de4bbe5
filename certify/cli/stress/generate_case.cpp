// Cases are drawn on the integer lattice, where ties are exact, and then nudged, moved or scaled.
#include <algorithm>
#include <array>
#include <random>
#include <utility>

#include "stress/stress_case.hpp"

namespace covrad::cli {
namespace {

using Site = StressCase::Site;

/// The standard fixes the engine's output but not that of its distributions, so we make our own draws. The order of a
/// call's arguments is not fixed either: two draws share a statement only within braces.
class Dice {
 public:
  Dice(std::uint64_t seed, std::uint64_t number) {
    std::seed_seq words{seed, seed >> 32, number, number >> 32};
    engine_.seed(words);
  }

  std::size_t count(std::size_t least, std::size_t most) { return least + engine_() % (most - least + 1); }
  long between(long least, long most) { return least + static_cast<long>(count(0, most - least)); }
  bool one_in(std::size_t chances) { return count(1, chances) == 1; }
  Site site(long reach) { return {between(-reach, reach), between(-reach, reach)}; }
  long pick(std::initializer_list<long> choices) { return choices.begin()[count(0, choices.size() - 1)]; }

 private:
  std::mt19937_64 engine_;
};

/// Each layout fills in `points`, which has its size already, to suit `weights`.
using Layout = void (*)(Dice&, StressCase&);

void scatter(Dice& dice, StressCase& drawn) {
  const long reach = dice.pick({10, 30, 100, 1000}) + static_cast<long>(drawn.points.size());
  for (Site& point : drawn.points) point = dice.site(reach);
}

/// Repeated points, ties of every kind, and now and then the radius 0.
void tiny_lattice(Dice& dice, StressCase& drawn) {
  const long reach = dice.pick({0, 1, 1, 2, 2, 2, 3, 3});
  for (Site& point : drawn.points) point = dice.site(reach);
}

void collinear(Dice& dice, StressCase& drawn) {
  const Site step{dice.between(0, 3), dice.pick({-2, -1, 1, 3})};
  for (Site& point : drawn.points) {
    const long steps = dice.between(-12, 12);
    point = {step.y * steps, step.x * steps};
  }
}

/// One of the 36 lattice points on the circle of radius 65.
Site on_circle(Dice& dice) {
  constexpr std::array<std::array<long, 2>, 5> octant{{{65, 0}, {63, 16}, {60, 25}, {56, 33}, {52, 39}}};
  auto [x, y] = octant.at(dice.count(0, octant.size() - 1));
  if (dice.one_in(2)) std::swap(x, y);
  return {x * dice.pick({-1, 1}), y * dice.pick({-1, 1})};
}

void cocircular(Dice& dice, StressCase& drawn) {
  for (Site& point : drawn.points) point = on_circle(dice);
}

/// With the i-th weight on the i-th point, all have the same weighted distance from the origin.
void all_tight(Dice& dice, StressCase& drawn) {
  cocircular(dice, drawn);
  for (std::size_t i = 0; i < drawn.weights.size(); ++i) {
    drawn.points[i].x *= drawn.weights[i];
    drawn.points[i].y *= drawn.weights[i];
  }
}

/// Each cluster is a local minimum for small weights, and the best need not be the one in the middle.
void clusters(Dice& dice, StressCase& drawn) {
  Site middle;
  for (std::size_t i = 0; i < drawn.points.size(); ++i) {
    if (i == 0 || dice.one_in(2)) middle = dice.site(100);
    const Site offset = dice.site(dice.pick({2, 5, 12}));
    drawn.points[i] = {middle.x + offset.x, middle.y + offset.y};
  }
}

std::vector<Rational> draw_weights(Dice& dice, std::size_t count, bool integers) {
  // The weights are multiples of 1/parts, up to most/parts. The first two ranges are of integers.
  struct Range {
    long most;
    long parts;
  };
  constexpr std::array<Range, 7> ranges{{{3, 1}, {9, 1}, {9, 10}, {12, 100}, {8, 4}, {40, 10}, {300, 100}}};
  const Range range = ranges.at(dice.count(0, integers ? 1 : ranges.size() - 1));
  std::vector<Rational> weights;
  while (weights.size() < count) {
    const bool repeat = !weights.empty() && dice.one_in(4);
    weights.push_back(repeat ? weights.back() : Rational(Rational(dice.between(1, range.most)) / range.parts));
  }
  return weights;
}

void scale_points(StressCase& drawn, const Rational& factor) {
  for (Site& point : drawn.points) point = {point.x * factor, point.y * factor};
}

/// Breaks the ties by a little, which a solver's epsilon swallows and the audit's default tolerance mostly does not.
void nudge_points(Dice& dice, StressCase& drawn, bool integers) {
  const long magnification = dice.pick({10, 100, 1000, 10'000});
  scale_points(drawn, magnification);
  for (Site& point : drawn.points) {
    const Site nudge = dice.site(2);
    point = {point.x + nudge.x, point.y + nudge.y};
  }
  if (!integers) scale_points(drawn, Rational(1, magnification));
}

/// Incremental algorithms for the unweighted circle keep a point on the boundary once it has been outside. With weights
/// that is wrong, but random instances show it less than once in a thousand. These do, when inserted in this order,
/// and mostly still do when turned and nudged. The recursive forms take the points from either end.
StressCase boundary_trap(Dice& dice, bool fixed_weights) {
  using Trap = std::array<std::array<long, 3>, 5>;
  constexpr std::array<Trap, 3> traps{Trap{{{-34, 21, 1}, {-3, -63, 2}, {22, 3, 1}, {47, -35, 2}, {-14, -30, 1}}},
                                      Trap{{{14, -23, 1}, {32, 62, 3}, {-76, -3, 3}, {-11, 22, 1}, {-22, -15, 1}}},
                                      Trap{{{-43, -12, 1}, {6, -8, 1}, {54, 120, 4}, {34, 1, 1}, {-1, 34, 1}}}};
  Trap trap = traps.at(dice.count(0, traps.size() - 1));
  if (dice.one_in(2)) std::ranges::reverse(trap);
  const Site turn{dice.between(3, 6), dice.between(-6, 6)};
  StressCase drawn;
  for (const auto& [x, y, weight] : trap) {
    const Site nudge = dice.site(1);
    drawn.points.push_back({turn.x * x - turn.y * y + nudge.x, turn.y * x + turn.x * y + nudge.y});
    if (fixed_weights || weight != 1) drawn.weights.emplace_back(weight);
  }
  return drawn;
}

StressCase draw_case(Dice& dice, std::size_t n, const Restrictions& restrictions) {
  constexpr std::array<Layout, 9> layouts{scatter,    scatter,   scatter,  tiny_lattice, collinear,
                                          cocircular, all_tight, clusters, clusters};
  const std::size_t k = restrictions.fixed_weights ? n : dice.count(0, std::min(n, restrictions.max_weights));
  StressCase drawn{.points = std::vector<Site>(n), .weights = draw_weights(dice, k, restrictions.integers)};
  const Layout layout = layouts.at(dice.count(0, layouts.size() - 1));
  layout(dice, drawn);
  if (layout != scatter && layout != clusters && dice.one_in(2)) nudge_points(dice, drawn, restrictions.integers);

  if (dice.one_in(3)) {
    const Site shift = dice.site(dice.pick({10, 1000}));
    for (Site& point : drawn.points) point = {point.x + shift.x, point.y + shift.y};
  }
  if (dice.one_in(6)) {
    const bool larger = restrictions.integers || dice.one_in(4);
    scale_points(drawn, larger ? Rational(100) : Rational(1, dice.pick({100, 10'000, 1'000'000})));
  }
  if (!restrictions.fixed_weights) {
    for (std::size_t i = 1; i < n; ++i) std::swap(drawn.points[i], drawn.points[dice.count(0, i)]);
  }
  return drawn;
}

}  // namespace

StressCase generate_case(std::uint64_t seed, std::uint64_t number, const Restrictions& restrictions) {
  Dice dice(seed, number);
  if (number > 5 && dice.one_in(8)) {
    StressCase trap = boundary_trap(dice, restrictions.fixed_weights);
    if (is_allowed(trap, restrictions)) return trap;
  }
  // Small cases come first, and later the larger of two draws favours those with room for a fault.
  const std::size_t least = restrictions.min_points;
  const std::size_t most = least + std::min<std::uint64_t>(restrictions.max_points - least, number * number);
  const std::size_t n = std::max({dice.count(least, most), dice.count(least, most)});
  // `scatter` is allowed under any restrictions with a fair chance, so this ends.
  while (true) {
    StressCase drawn = draw_case(dice, n, restrictions);
    if (is_allowed(drawn, restrictions)) return drawn;
  }
}

}  // namespace covrad::cli
