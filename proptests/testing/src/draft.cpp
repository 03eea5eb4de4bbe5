#include "draft.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace covrad::testing {
namespace {

bool is_double(const Rational& value) { return std::isfinite(value.get_d()) && value == value.get_d(); }

Number number_of(const Rational& value) {
  mpz_class rest = value.get_den();
  const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
  const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return value;
  const int places = static_cast<int>(std::max(twos, fives));
  const std::string digits = Rational(value * power_of_ten(places)).get_str();
  if (digits.size() > 17 && is_double(value)) return value.get_d();
  return digits + "e-" + std::to_string(places);
}

bool is_among(const Rational& value, Numerals numerals) {
  const Rational size = abs(value);
  if (numerals == Numerals::integers) return value.get_den() == 1 && size < 0x1p31;
  return numerals == Numerals::any || value == 0 || (is_double(value) && size >= 1e-70 && size <= 1e70);
}

}  // namespace

Draft draft_of(const Instance& instance) {
  Draft draft;
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    draft.points.push_back({instance.points[i].x.rational(), instance.points[i].y.rational()});
  }
  for (std::size_t i = 0; i < instance.weights.size(); ++i) draft.weights.push_back(instance.weights[i].rational());
  draft.default_weight = instance.default_weight.rational();
  return draft;
}

Instance instance_of(const Draft& draft, Metric metric) {
  Instance instance{.metric = metric, .default_weight = number_of(draft.default_weight)};
  for (const Draft::Spot& point : draft.points) instance.points.push_back({number_of(point.x), number_of(point.y)});
  for (const Rational& weight : draft.weights) instance.weights.push_back(number_of(weight));
  return instance;
}

bool fits(const Draft& draft, const Shape& shape) {
  const std::size_t n = draft.points.size();
  const std::size_t k = draft.weights.size();
  const auto is_point = [&](const Draft::Spot& point) {
    return is_among(point.x, shape.numerals) && is_among(point.y, shape.numerals);
  };
  const auto is_weight = [&](const Rational& weight) {
    return weight > 0 && is_among(weight, shape.numerals) && (!shape.slow_weights || weight <= draft.default_weight);
  };
  return n >= shape.min_points && n <= shape.max_points &&
         (shape.fixed_weights ? k == n : k <= std::min(n, shape.max_weights)) &&
         (shape.any_default_weight || draft.default_weight == 1) && is_weight(draft.default_weight) &&
         std::all_of(draft.points.begin(), draft.points.end(), is_point) &&
         std::all_of(draft.weights.begin(), draft.weights.end(), is_weight);
}

Rational power_of_ten(int exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? Rational(1, power) : Rational(power);
}

}  // namespace covrad::testing
