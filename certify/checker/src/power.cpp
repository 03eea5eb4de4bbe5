#include "power.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "work.hpp"

namespace covrad::checker::format2 {
namespace {

long width(const mpz_class& x) { return static_cast<long>(mpz_sizeinbase(x.get_mpz_t(), 2)); }

/// Arithmetic with about `bits` bits, in which every result is rounded the same way.
struct Rounded {
  long bits;
  bool is_up;

  /// x becomes x · 2^places, as an integer.
  void shift(mpz_class& x, long places) const {
    const auto operation = places >= 0 ? mpz_mul_2exp : is_up ? mpz_cdiv_q_2exp : mpz_fdiv_q_2exp;
    operation(x.get_mpz_t(), x.get_mpz_t(), std::abs(places));
  }

  void multiply(Float& x, const Float& y) const {
    spend(50 + bits * bits / 8192);
    x.digits *= y.digits;
    const long excess = std::max(width(x.digits) - bits, 0L);
    shift(x.digits, -excess);
    x.exponent += y.exponent + excess;
  }

  [[nodiscard]] Float quotient(Float x, const Float& y) const {
    spend(200 + (width(x.digits) + width(y.digits)) * bits / 4096);
    const long places = bits + width(y.digits) - width(x.digits);
    shift(x.digits, places);
    (is_up ? mpz_cdiv_q : mpz_fdiv_q)(x.digits.get_mpz_t(), x.digits.get_mpz_t(), y.digits.get_mpz_t());
    return {std::move(x.digits), x.exponent - y.exponent - places};
  }

  [[nodiscard]] Float power(const Float& x, std::uint32_t n) const {
    Float result = x;
    for (std::uint32_t bit = std::bit_floor(n) / 2; bit != 0; bit /= 2) {
      multiply(result, result);
      if ((n & bit) != 0) multiply(result, x);
    }
    return result;
  }

  /// x · 2^bits, as an integer.
  [[nodiscard]] mpz_class fixed(Float x) const {
    shift(x.digits, x.exponent + bits);
    return std::move(x.digits);
  }
};

/// Near the n-th root of x, by Newton's method. Nothing rests on how near.
Float guess_root(const Float& x, std::uint32_t n, long bits) {
  long size = 0;
  const double leading = mpz_get_d_2exp(&size, x.digits.get_mpz_t());
  size += x.exponent;
  const long count = n;
  Float y = {mpz_class(std::exp2((static_cast<double>(size % count) + std::log2(leading)) / n) * 0x1p60),
             size / count - 60};
  for (long good = 48; good < bits;) {
    good = 2 * good - static_cast<long>(std::bit_width(n));
    const Rounded near = {std::min(good, bits) + 8, false};
    const mpz_class ratio = near.fixed(near.quotient(x, near.power(y, n)));
    near.multiply(y, {(ratio + near.fixed({count - 1})) / count, -near.bits});
  }
  return y;
}

}  // namespace

// For any y > 0, the n-th root of x is y times that of x / yⁿ, which is between x / yⁿ and 1.
FixedBounds raised(const Float& low, const Float& high, std::uint32_t numerator, std::uint32_t n, long bits) {
  const Float guess = guess_root(low, n, bits);
  const auto bound = [&](const Float& x, bool is_up) {
    const Rounded outward = {bits, is_up};
    const mpz_class ratio = outward.fixed(outward.quotient(x, Rounded{bits, !is_up}.power(guess, n)));
    const mpz_class one = outward.fixed({1});
    Float root = guess;
    outward.multiply(root, {is_up ? std::max(ratio, one) : std::min(ratio, one), -bits});
    return outward.fixed(outward.power(root, numerator));
  };
  return {bound(low, false), bound(high, true)};
}

// With the greatest size taken out, each power is at most 1, and their sum at least 1.
Bounds lp_length(const Vector& sizes, Exponent p, long bits) {
  const Number& greatest = *std::max_element(sizes.begin(), sizes.end(), is_less);
  bits += 3 * static_cast<long>(std::bit_width(p.numerator));  // Lost by the first root and by the two powers.
  const mpz_class one = mpz_class(1) << bits;
  FixedBounds sum = {one, one};
  for (const Number& size : sizes) {
    if (&size == &greatest || sign(size) == 0) continue;
    const Number ratio = size * inverse(greatest);
    const FixedBounds term =
        raised(Rounded{bits, false}.quotient({ratio.a}, {ratio.den}),
               Rounded{bits, true}.quotient({ratio.a}, {ratio.den}), p.numerator, p.denominator, bits);
    sum.low += term.low;
    sum.high += term.high;
  }
  if (sum.high == one) return {greatest, greatest};
  const FixedBounds root = raised({sum.low, -bits}, {sum.high, -bits}, p.denominator, p.numerator, bits);
  return {greatest * Number{std::max(root.low, one), {}, one}, greatest * Number{root.high, {}, one}};
}

}  // namespace covrad::checker::format2
