#include "generator/draft.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace covrad::testing {
namespace {

Number number_of(const Rational& value) {
  const std::optional<int> places = decimal_places(value);
  if (!places) return value;
  const std::string digits = Rational(value * power_of_ten(*places)).get_str();
  if (digits.size() > 17 && is_double(value)) return value.get_d();
  return digits + "e-" + std::to_string(*places);
}

std::vector<Draft::Spot> spots_of(const Points& points) {
  std::vector<Draft::Spot> spots(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const Number& coordinate : points.row(i)) spots[i].push_back(coordinate.rational());
  }
  return spots;
}

}  // namespace

Draft draft_of(const Instance& instance) {
  Draft draft{spots_of(instance.points),
              {},
              instance.default_weight.rational(),
              instance.exponent.rational(),
              spots_of(instance.ball)};
  for (const Number& weight : instance.weights) draft.weights.push_back(weight.rational());
  return draft;
}

Instance instance_of(const Draft& draft, Metric metric) {
  Instance instance{
      .points = points_of(draft.points), .metric = metric, .default_weight = number_of(draft.default_weight)};
  for (const Rational& weight : draft.weights) instance.weights.push_back(number_of(weight));
  if (metric == Metric::lp) instance.exponent = number_of(draft.exponent);
  if (metric == Metric::polytope && !draft.ball.empty()) instance.ball = points_of(draft.ball);
  return instance;
}

Points points_of(const std::vector<Draft::Spot>& spots) {
  std::vector<Numbers> columns(spots.front().size());
  for (const Draft::Spot& spot : spots) {
    for (std::size_t axis = 0; axis < columns.size(); ++axis) columns[axis].push_back(number_of(spot[axis]));
  }
  return Points::from_columns(std::move(columns));
}

Draft::Spot sum(Draft::Spot left, const Draft::Spot& right) {
  for (std::size_t axis = 0; axis < left.size(); ++axis) left[axis] += right[axis];
  return left;
}

Draft::Spot scaled(Draft::Spot spot, const Rational& factor) {
  for (Rational& coordinate : spot) coordinate *= factor;
  return spot;
}

void translate(Draft& draft, const Draft::Spot& step) {
  for (Draft::Spot& point : draft.points) point = sum(std::move(point), step);
}

Rational extent(const Draft& draft) {
  Rational largest;
  for (const Draft::Spot& point : draft.points) {
    for (const Rational& coordinate : point) largest = std::max<Rational>(largest, abs(coordinate));
  }
  return largest;
}

Rational power_of_ten(int exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? Rational(1, power) : Rational(power);
}

Rational rounded_to(const Rational& value, const Rational& unit) {
  return sgn(value) * mpz_class(Rational(abs(value) / unit + Rational(1, 2))) * unit;
}

std::optional<int> decimal_places(const Rational& value) {
  mpz_class rest = value.get_den();
  const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
  const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return std::nullopt;
  return static_cast<int>(std::max(twos, fives));
}

bool is_double(const Rational& value) { return std::isfinite(value.get_d()) && value == value.get_d(); }

}  // namespace covrad::testing
