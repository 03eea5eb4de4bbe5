#include "gauge.hpp"

#include <algorithm>

#include "covrad/errors.hpp"
#include "numbers/big_float.hpp"
#include "polar.hpp"

namespace covrad::testing {
namespace {

constexpr mpfr_prec_t length_bits = 160;
/// A tangent under Lp has integers of this size.
constexpr int tangent_bits = 96;

/// base^power for base ≥ 0 and power > 0, with each rounding toward a greater result.
Rational power_above(const Rational& base, const Rational& power) {
  BigFloat value(length_bits);
  BigFloat exponent(length_bits);
  mpfr_set_q(value.get(), base.get_mpq_t(), MPFR_RNDU);
  mpfr_set_q(exponent.get(), power.get_mpq_t(), base < 1 ? MPFR_RNDD : MPFR_RNDU);
  mpfr_pow(value.get(), value.get(), exponent.get(), MPFR_RNDU);
  // A tiny power would be a very long fraction.
  if (base != 0 && mpfr_cmp_ui_2exp(value.get(), 1, -length_bits) < 0) {
    mpfr_set_ui_2exp(value.get(), 1, -length_bits, MPFR_RNDU);
  }
  Rational result;
  mpfr_get_q(result.get_mpq_t(), value.get());
  return result;
}

Rational largest_magnitude(const Coordinates& vector) {
  Rational largest;
  for (const Rational& coordinate : vector) largest = std::max<Rational>(largest, abs(coordinate));
  return largest;
}

Rational norm_above(const Coordinates& vector, const Rational& exponent) {
  const Rational largest = largest_magnitude(vector);
  if (largest == 0) return 0;
  Rational sum;
  for (const Rational& coordinate : vector) sum += power_above(abs(coordinate) / largest, exponent);
  return largest * power_above(sum, 1 / exponent);
}

std::vector<Coordinates> sign_vectors(std::size_t dimension) {
  std::vector<Coordinates> vectors(std::size_t{1} << dimension);
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    for (std::size_t axis = 0; axis < dimension; ++axis) vectors[i].emplace_back((i >> axis) % 2 == 0 ? 1 : -1);
  }
  return vectors;
}

std::vector<Coordinates> unit_vectors(std::size_t dimension) {
  std::vector<Coordinates> vectors(2 * dimension, Coordinates(dimension));
  for (std::size_t i = 0; i < vectors.size(); ++i) vectors[i][i / 2] = i % 2 == 0 ? 1 : -1;
  return vectors;
}

}  // namespace

Gauge::Gauge(const Instance& instance) : metric_(instance.metric), exponent_(instance.exponent.rational()) {
  if (metric_ == Metric::l1) facets_ = sign_vectors(instance.points.dimension());
  if (metric_ == Metric::linf) facets_ = unit_vectors(instance.points.dimension());
  if (metric_ == Metric::polytope) {
    const std::vector<Coordinates> ball = rows_of(instance.ball);
    facets_ = polar_corners(ball);
    for (const Coordinates& point : ball) extent_ = std::max(extent_, largest_magnitude(point));
  }
}

Surd Gauge::reach_squared(const Site& site, const Position& center) const {
  if (center.size() != site.place.size()) throw InputError("the center must have the dimension of the points");
  Coordinates rational;
  Position vector;
  for (std::size_t axis = 0; axis < center.size(); ++axis) {
    vector.push_back((center[axis] - site.place[axis]) / site.weight);
    if (vector.back().is_rational()) rational.push_back(vector.back().a());
  }
  if (metric_ == Metric::l2) {
    Surd sum;
    for (const Surd& coordinate : vector) sum += coordinate * coordinate;
    return sum;
  }
  if (rational.size() == vector.size()) {
    const Rational reach = length(rational);
    return Rational(reach * reach);
  }
  if (metric_ == Metric::lp) throw InputError("under Lp the center must be rational");
  Surd reach;
  for (const Coordinates& facet : facets_) {
    Surd product;
    for (std::size_t axis = 0; axis < facet.size(); ++axis) product += vector[axis] * facet[axis];
    reach = std::max(reach, product);
  }
  return reach * reach;
}

Rational Gauge::length(const Coordinates& vector) const {
  return metric_ == Metric::lp ? norm_above(vector, exponent_) : dot_product(tangent(vector).normal, vector);
}

Tangent Gauge::tangent(const Coordinates& vector) const {
  if (metric_ != Metric::lp) {
    Coordinates products;
    for (const Coordinates& facet : facets_) products.push_back(dot_product(facet, vector));
    return {*(facets_.begin() + (std::ranges::max_element(products) - products.begin()))};
  }
  // Hölder's inequality holds for any normal, with its dual norm for the offset. The gradient makes it tight.
  const Rational largest = largest_magnitude(vector);
  Tangent tangent;
  for (const Rational& coordinate : vector) {
    const Rational slope = power_above(abs(coordinate) / largest, exponent_ - 1) << tangent_bits;
    tangent.normal.emplace_back(sgn(coordinate) * mpz_class(slope));
  }
  tangent.offset = mpz_class(norm_above(tangent.normal, exponent_ / (exponent_ - 1))) + 1;
  return tangent;
}

}  // namespace covrad::testing
