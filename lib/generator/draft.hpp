// An instance in a form that is easy to edit.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "covrad/instance.hpp"

namespace covrad::testing {

struct Draft {
  /// The coordinates of a point.
  using Spot = std::vector<Rational>;

  /// At least one, all of one dimension.
  std::vector<Spot> points;
  std::vector<Rational> weights;
  Rational default_weight = 1;
  /// As in Instance: only Lp has an exponent, and only a polytope a ball.
  Rational exponent{};
  std::vector<Spot> ball{};

  [[nodiscard]] std::size_t dimension() const { return points.front().size(); }
};

Draft draft_of(const Instance& instance);

/// Numbers that are decimals become decimals, so that they take the paths of numbers read from a file.
Instance instance_of(const Draft& draft, Metric metric);

/// Replaces each coordinate with `change` of it.
template <class Change>
void change_coordinates(Draft& draft, const Change& change) {
  for (Draft::Spot& point : draft.points) {
    for (Rational& coordinate : point) coordinate = change(coordinate);
  }
}

/// Numbers become decimals as in `instance_of`. There must be a spot.
Points points_of(const std::vector<Draft::Spot>& spots);

Draft::Spot sum(Draft::Spot left, const Draft::Spot& right);
Draft::Spot scaled(Draft::Spot spot, const Rational& factor);

/// Adds `step` to each point.
void translate(Draft& draft, const Draft::Spot& step);

/// The largest magnitude of a coordinate.
Rational extent(const Draft& draft);

Rational power_of_ten(int exponent);

/// The nearest multiple of `unit`.
Rational rounded_to(const Rational& value, const Rational& unit);

/// The digits after the point, if they end.
std::optional<int> decimal_places(const Rational& value);

bool is_double(const Rational& value);

}  // namespace covrad::testing
