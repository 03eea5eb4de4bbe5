// Motzkin's double description: a simplex that holds everything is cut by one half-space after another.
#include "polar.hpp"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <utility>

namespace covrad::testing {
namespace {

struct Corner {
  Coordinates place;
  /// The planes that it is on, in increasing order. The first d + 1 planes are the simplex's.
  std::vector<std::size_t> planes;
  /// w·v − 1, for the present cut.
  Rational excess;
};

/// Above any |coordinate| of a corner. Multiplied by their common denominator, the equations of a corner have integers
/// of at most B on both sides, so by Cramer's rule its coordinates are at most d!·B^d.
Rational beyond_corners(const std::vector<Coordinates>& vectors) {
  mpz_class denominator = 1;
  Rational largest = 1;
  for (const Coordinates& vector : vectors) {
    for (const Rational& coordinate : vector) {
      denominator = lcm(denominator, coordinate.get_den());
      largest = std::max<Rational>(largest, abs(coordinate));
    }
  }
  Rational bound = 2;
  for (std::size_t factor = 1; factor <= vectors.front().size(); ++factor) bound *= largest * denominator * factor;
  return bound;
}

/// wᵢ ≤ M and −Σ wᵢ ≤ d·M.
std::vector<Corner> enclosing_simplex(std::size_t dimension, const Rational& bound) {
  std::vector<Corner> corners(dimension + 1, {Coordinates(dimension, bound), {}, {}});
  for (std::size_t i = 0; i <= dimension; ++i) {
    if (i < dimension) corners[i].place[i] -= bound * (2 * dimension);
    for (std::size_t plane = 0; plane <= dimension; ++plane) {
      if (plane != i) corners[i].planes.push_back(plane);
    }
  }
  return corners;
}

/// Adds the place where the cut crosses the edge between two corners. They have an edge if no third corner is on all
/// the planes that they share.
void add_crossing(const Corner& inside, const Corner& outside, const std::vector<Corner>& all,
                  std::vector<Corner>& out) {
  Corner crossing;
  std::ranges::set_intersection(inside.planes, outside.planes, std::back_inserter(crossing.planes));
  if (crossing.planes.size() + 1 < inside.place.size()) return;
  const auto is_on_them = [&](const Corner& corner) { return std::ranges::includes(corner.planes, crossing.planes); };
  if (std::ranges::count_if(all, is_on_them) > 2) return;
  const Rational share = inside.excess / (inside.excess - outside.excess);
  for (std::size_t axis = 0; axis < inside.place.size(); ++axis) {
    crossing.place.emplace_back(inside.place[axis] + share * (outside.place[axis] - inside.place[axis]));
  }
  out.push_back(std::move(crossing));
}

}  // namespace

std::vector<Coordinates> polar_corners(const std::vector<Coordinates>& vectors) {
  const std::size_t dimension = vectors.at(0).size();
  std::vector<Corner> corners = enclosing_simplex(dimension, beyond_corners(vectors));
  std::size_t plane = dimension;
  for (const Coordinates& vector : vectors) {
    ++plane;
    for (Corner& corner : corners) corner.excess = dot_product(corner.place, vector) - 1;
    std::vector<Corner> kept;
    for (const Corner& corner : corners) {
      if (corner.excess <= 0) kept.push_back(corner);
      for (const Corner& other : corners) {
        if (corner.excess < 0 && other.excess > 0) add_crossing(corner, other, corners, kept);
      }
    }
    for (Corner& corner : kept) {
      if (corner.excess == 0) corner.planes.push_back(plane);
    }
    corners = std::move(kept);
  }
  std::vector<Coordinates> places;
  for (Corner& corner : corners) {
    if (corner.planes.front() <= dimension) throw std::logic_error("the half-spaces bound no polytope");
    places.push_back(std::move(corner.place));
  }
  std::sort(places.begin(), places.end());
  return places;
}

}  // namespace covrad::testing
