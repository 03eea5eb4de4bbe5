// The oracle's points.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/instance.hpp"

namespace covrad::testing {

using Coordinates = std::vector<Rational>;

/// A point with a weight.
struct Site {
  Coordinates place;
  Rational weight;
};

inline Rational dot_product(const Coordinates& left, const Coordinates& right) {
  Rational sum;
  for (std::size_t axis = 0; axis < left.size(); ++axis) sum += left[axis] * right[axis];
  return sum;
}

inline Coordinates difference(Coordinates left, const Coordinates& right) {
  for (std::size_t axis = 0; axis < left.size(); ++axis) left[axis] -= right[axis];
  return left;
}

inline std::vector<Coordinates> rows_of(const Points& points) {
  std::vector<Coordinates> rows(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const Number& coordinate : points.row(i)) rows[i].push_back(coordinate.rational());
  }
  return rows;
}

}  // namespace covrad::testing
