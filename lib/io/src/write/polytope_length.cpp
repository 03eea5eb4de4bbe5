#include "write/polytope_length.hpp"

#include <algorithm>
#include <cmath>

#include "numbers/rational.hpp"
#include "write/fixed_frame.hpp"

namespace covrad::io {

PolytopeLength::PolytopeLength(const UnitBall& ball) {
  Rational largest_sum;
  for (const std::vector<Rational>& normal : ball.facets) {
    Rational sum;
    for (const Rational& factor : normal) sum += abs(factor);
    largest_sum = std::max(largest_sum, sum);
  }
  exponent_ = magnitude_of(largest_sum);
  stretch_ = floor_of(times_ten_to(largest_sum, -exponent_)).get_si() + 1;

  for (std::vector<Rational> normal : ball.facets) {
    Facet& facet = facets_.emplace_back();
    Doubles& rough = rough_facets_.emplace_back();
    for (std::size_t axis = 0; axis < normal.size(); ++axis) {
      normal[axis] = times_ten_to(normal[axis], -exponent_);
      facet.denominator = lcm(facet.denominator, normal[axis].get_den());
      facet.wide.at(axis) = enclose(normal[axis]);
      rough[axis] = facet.wide[axis].high;
      largest_[axis] = std::max({largest_[axis], std::abs(rough[axis]), 0x1p-400});
    }
    for (const Rational& factor : normal) {
      facet.numerators.emplace_back(factor.get_num() * facet.denominator / factor.get_den());
    }
  }
}

template <class Visit>
void PolytopeLength::for_each_candidate(const WideVector& rough, const Visit& visit) const {
  // With u = 2^−53, a factor is within 2u·largest_ of its double, underflow included. A dot product takes four
  // roundings and the threshold one more, so against `size` they lose under 8u, of the 16u allowed. If a product
  // overflows then so does `size`, and a threshold that is −∞ or NaN excludes nothing.
  double size = 0;
  double inherited = 0;
  for (std::size_t axis = 0; axis < rough.size(); ++axis) {
    size += largest_[axis] * std::abs(rough[axis].high);
    inherited += largest_[axis] * narrow(rough[axis]).error;
  }
  const double error = 0x1p-49 * size + 2 * inherited + error_floor;
  const auto product = [&rough](const Doubles& facet) {
    double sum = 0;
    for (std::size_t axis = 0; axis < facet.size(); ++axis) sum += facet[axis] * rough[axis].high;
    return sum;
  };
  double best = 0;
  for (const Doubles& facet : rough_facets_) best = std::max(best, product(facet));
  const double threshold = best - 2 * error;
  for (std::size_t index = 0; index < facets_.size(); ++index) {
    if (!(product(rough_facets_[index]) < threshold)) visit(facets_[index]);
  }
}

[[gnu::flatten]] WideBall PolytopeLength::enclosed(const WideVector& vector) const {
  WideBall length;
  for_each_candidate(vector, [&](const Facet& facet) {
    WideBall product = facet.wide[0] * vector[0];
    for (std::size_t axis = 1; axis < facet.numerators.size(); ++axis) {
      product = product + facet.wide[axis] * vector[axis];
    }
    length = larger(length, product);
  });
  return length;
}

/// The candidates are those of the true vector, so the result is as near to the true length as any of their products
/// is.
mpz_class PolytopeLength::whole(const std::vector<mpz_class>& vector, const WideVector& rough) const {
  mpz_class length;
  for_each_candidate(rough, [&](const Facet& facet) {
    mpz_class product;
    for (std::size_t axis = 0; axis < vector.size(); ++axis) product += facet.numerators[axis] * vector[axis];
    product /= facet.denominator;
    if (product > length) length.swap(product);
  });
  return length;
}

Surd PolytopeLength::exact(const std::vector<Surd>& vector, const WideVector& rough) const {
  Surd length;
  for_each_candidate(rough, [&](const Facet& facet) {
    Surd product;
    for (std::size_t axis = 0; axis < vector.size(); ++axis) product += Rational(facet.numerators[axis]) * vector[axis];
    length = larger(length, product / Rational(facet.denominator));
  });
  return length;
}

}  // namespace covrad::io
