#include "generator/arrangements.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

#include "generate/unit_circle.hpp"

namespace covrad::testing {
namespace {

using Spot = Draft::Spot;
using Spots = std::vector<Spot>;

/// Returns the next point, given those so far.
using NextPoint = std::function<Spot(const Spots&)>;

struct PointsRequest {
  std::size_t dimension;
  int n;
  const std::vector<Rational>& weights;
};

Rational weight_of(const PointsRequest& request, std::size_t point) {
  return point < request.weights.size() ? request.weights[point] : 1;
}

/// As complex numbers: this turns and scales one by the other.
Spot product(const Spot& a, const Spot& b) { return {a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]}; }

/// The lattice circles of radius 5, 65, 1105 and so on have 12, 36, 108 and so on points. Each radius is the one
/// before, times the hypotenuse of one of these triangles.
constexpr std::array<std::array<int, 3>, 5> right_triangles{
    {{3, 4, 5}, {5, 12, 13}, {15, 8, 17}, {21, 20, 29}, {35, 12, 37}}};

/// The number of the circle, from 1: it tends to have room for the points.
std::size_t draw_lattice_circle(const Choose& choose, int n) {
  std::size_t roomy = 2;
  for (int room = 36; room < 4 * n && roomy < right_triangles.size(); room *= 3) ++roomy;
  return one_in(choose, 4) ? roomy - 1 : roomy;
}

/// Turns a unit vector by each triangle's angle, or not. In space each turn is in the plane of two chosen axes.
Spot on_lattice_sphere(const Choose& choose, std::size_t dimension, std::size_t circle) {
  Spot spot(dimension);
  const std::size_t start = size_between(choose, 0, 2 * dimension - 1);
  spot[start / 2] = start % 2 == 0 ? 1 : -1;
  for (std::size_t i = 0; i < circle && dimension > 1; ++i) {
    const auto [a, b, c] = right_triangles.at(i);
    if (dimension > 2) shuffle_by(choose, spot);
    const Spot turned = product(spot, one_of<Spot>(choose, {{c, 0}, {a, b}, {a, -b}}));
    spot = scaled(spot, c);
    std::ranges::copy(turned, spot.begin());
  }
  return spot;
}

NextPoint scattered(const Choose& choose, const PointsRequest& request) {
  const int reach = one_of(choose, {10, 30, 100, 1000, 100'000}) + request.n;
  return [&choose, d = request.dimension, reach](const Spots&) { return spot_within(choose, d, reach); };
}

/// Repeated points, ties of every kind, and now and then the radius 0.
NextPoint small_lattice(const Choose& choose, const PointsRequest& request) {
  const int reach = one_in(choose, 8) ? 0 : choose(1, 2 + static_cast<int>(std::sqrt(request.n)) / 2);
  return [&choose, d = request.dimension, reach](const Spots&) { return spot_within(choose, d, reach); };
}

NextPoint full_grid(const Choose& choose, const PointsRequest& request) {
  mpz_class root;
  mpz_root(root.get_mpz_t(), mpz_class(request.n).get_mpz_t(), request.dimension);
  const int side = std::max(static_cast<int>(root.get_si()), request.dimension > 2 ? 2 : 1) + choose(0, 1);
  return [side, d = request.dimension](const Spots& spots) {
    Spot spot;
    int index = static_cast<int>(spots.size());
    for (; spot.size() + 1 < d; index /= side) spot.emplace_back(index % side);
    spot.emplace_back(index);
    return spot;
  };
}

NextPoint collinear(const Choose& choose, const PointsRequest& request) {
  const Spot step{choose(0, 3), one_of(choose, {0, 1, -1, -2, 4})};
  return [&choose, step, reach = request.n + one_of(choose, {0, 8})](const Spots&) {
    return product(step, {choose(-reach, reach), 0});
  };
}

/// One sphere, or concentric ones whose radii are in the ratios of common weights.
NextPoint cospherical(const Choose& choose, const PointsRequest& request) {
  const std::size_t circle = draw_lattice_circle(choose, request.n);
  return [&choose, d = request.dimension, circle, rings = one_of(choose, {1, 1, 2, 4})](const Spots&) {
    const Spot spot = on_lattice_sphere(choose, d, circle);
    return scaled(spot, choose(1, rings));
  };
}

/// With the i-th weight on the i-th point, all have the same weighted distance from the origin.
NextPoint all_tight(const Choose& choose, const PointsRequest& request) {
  return [&choose, request, circle = draw_lattice_circle(choose, request.n)](const Spots& spots) {
    return scaled(on_lattice_sphere(choose, request.dimension, circle), weight_of(request, spots.size()));
  };
}

/// One vector with its coordinates permuted and negated, such as the corners of a cube or of a cross-polytope. They are
/// equally far from the origin under every Lp, perhaps once each is divided by its weight.
NextPoint signed_permutations(const Choose& choose, const PointsRequest& request) {
  Spot spot = spot_within(choose, request.dimension, one_of(choose, {1, 1, 5}));
  spot[0] = 1;
  return [&choose, request, spot, is_weighted = one_in(choose, 2)](const Spots& spots) mutable {
    shuffle_by(choose, spot);
    for (Rational& coordinate : spot) coordinate *= one_of(choose, {1, -1});
    return scaled(spot, is_weighted ? weight_of(request, spots.size()) : 1);
  };
}

/// The corners of a regular simplex, in turn. All of them determine their center.
NextPoint simplex(const Choose& /*choose*/, const PointsRequest& request) {
  return [d = request.dimension](const Spots& spots) {
    // The last corner is irrational, and this is the nearest integer to it.
    const auto side = static_cast<double>(d);
    const std::size_t corner = spots.size() % (d + 1);
    Spot spot(d, corner == d ? std::round(1000 * (1 - std::sqrt(side + 1)) / side) : 0);
    if (corner < d) spot[corner] = 1000;
    return spot;
  };
}

/// Collinear, coplanar and so on: any arrangement of fewer dimensions.
NextPoint in_a_flat(const Choose& choose, const PointsRequest& request) {
  const std::size_t fewer = request.dimension - size_between(choose, 1, request.dimension - 1);
  const Spots flat = draw_points(choose, fewer, static_cast<std::size_t>(request.n), request.weights);
  return [all = embedded(choose, flat, request.dimension)](const Spots& spots) { return all[spots.size()]; };
}

/// Cocircular up to the rounding of doubles.
NextPoint regular_polygon(const Choose& /*choose*/, const PointsRequest& request) {
  return [n = request.n, circle = UnitCircle()](const Spots& spots) mutable {
    const auto [cos, sin] = circle.at(2 * std::numbers::pi * static_cast<double>(spots.size()) / n);
    return Spot{100 * cos, 100 * sin};
  };
}

/// Repeated or close points. Each cluster is a local minimum for small weights, and the best need not be the middle
/// one.
NextPoint clustered(const Choose& choose, const PointsRequest& request) {
  const int spread = one_of(choose, {0, 1, 2, 5, 12});
  return [&choose, request, spread, reach = spread > 2 ? 100 : one_of(choose, {20, 100})](const Spots& spots) {
    if (spots.empty() || one_in(choose, 2 + request.n / 8)) return spot_within(choose, request.dimension, reach);
    const Spot near = any_of(choose, spots);
    return sum(near, spot_within(choose, request.dimension, spread));
  };
}

/// Pairs of points that mirror each other, so that optima tie.
NextPoint mirrored(const Choose& choose, const PointsRequest& request) {
  return [&choose, d = request.dimension, reach = 3 + request.n, flip = one_of(choose, {1, -1})](const Spots& spots) {
    if (spots.size() % 2 == 0) return spot_within(choose, d, reach);
    Spot image = scaled(spots.back(), flip);
    image[0] = -spots.back()[0];
    return image;
  };
}

auto draw_arrangement(const Choose& choose, std::size_t dimension) {
  if (dimension == 1) return one_of(choose, {small_lattice, scattered, full_grid, all_tight, clustered, mirrored});
  if (dimension == 2) {
    return one_of(choose, {small_lattice, scattered, scattered, full_grid, collinear, cospherical, cospherical,
                           all_tight, regular_polygon, clustered, clustered, mirrored});
  }
  return one_of(choose, {small_lattice, scattered, scattered, full_grid, in_a_flat, in_a_flat, in_a_flat, cospherical,
                         cospherical, all_tight, signed_permutations, simplex, clustered, mirrored});
}

}  // namespace

Spot spot_within(const Choose& choose, std::size_t dimension, int reach) {
  Spot spot(dimension);
  for (Rational& coordinate : spot) coordinate = choose(-reach, reach);
  return spot;
}

Spots draw_points(const Choose& choose, std::size_t dimension, std::size_t n, const std::vector<Rational>& weights) {
  const auto arrangement = draw_arrangement(choose, dimension);
  const NextPoint next = arrangement(choose, {dimension, static_cast<int>(n), weights});
  Spots spots;
  while (spots.size() < n) spots.push_back(next(spots));
  if (one_in(choose, 5)) spots.back() = spot_within(choose, dimension, 3);
  return spots;
}

// The reflection along v, times v·v, is x·(v·v) − 2·(v·x)·v.
Spots embedded(const Choose& choose, Spots spots, std::size_t dimension) {
  const auto dot = [](const Spot& a, const Spot& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), Rational());
  };
  const auto shift = static_cast<std::ptrdiff_t>(size_between(choose, 0, dimension - 1));
  const Spot normal = spot_within(choose, dimension, one_of(choose, {0, 1, 2}));
  const Rational stretch = dot(normal, normal);
  for (Spot& spot : spots) {
    spot.resize(dimension);
    std::rotate(spot.begin(), spot.begin() + shift, spot.end());
    if (stretch != 0) spot = sum(scaled(spot, stretch), scaled(normal, -2 * dot(normal, spot)));
  }
  return spots;
}

// Incremental algorithms for the unweighted circle keep a point on the boundary once it has been outside. With weights
// that is wrong, but random instances show it less than once in a thousand. These do, when inserted in this order,
// and mostly still do when turned and nudged. The recursive forms take the points from either end.
Draft draw_welzl_trap(const Choose& choose) {
  using Trap = std::array<std::array<int, 3>, 5>;
  constexpr std::array<Trap, 3> traps{Trap{{{-34, 21, 1}, {-3, -63, 2}, {22, 3, 1}, {47, -35, 2}, {-14, -30, 1}}},
                                      Trap{{{14, -23, 1}, {32, 62, 3}, {-76, -3, 3}, {-11, 22, 1}, {-22, -15, 1}}},
                                      Trap{{{-43, -12, 1}, {6, -8, 1}, {54, 120, 4}, {34, 1, 1}, {-1, 34, 1}}}};
  Trap trap = any_of(choose, traps);
  if (one_in(choose, 2)) std::ranges::reverse(trap);
  const Spot turn{choose(3, 6), choose(-6, 6)};
  Draft draft;
  for (const auto& [x, y, weight] : trap) {
    const Spot turned = product(turn, {x, y});
    draft.points.push_back(sum(turned, spot_within(choose, 2, 1)));
    draft.weights.emplace_back(weight);
  }
  return draft;
}

}  // namespace covrad::testing
