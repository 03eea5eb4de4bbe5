#include "write/lp_length.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "numbers/big_float.hpp"
#include "numbers/rational.hpp"

namespace covrad::io {
namespace {

// In pairs of doubles.

constexpr WideBall undecided_ball{0, 0, std::numeric_limits<double>::quiet_NaN()};

double greatest_magnitude(const WideBall& value) { return (std::abs(value.high) + narrow(value).error) * error_growth; }

/// Encloses a value that MPFR has to 120 bits or more.
WideBall wide_constant(BigFloat& value) {
  Rational near;
  mpfr_get_q(near.get_mpq_t(), value.get());
  const WideBall ball = enclose(near);
  return ball + WideBall{0, 0, 0x1p-120 * std::abs(ball.high)};
}

struct ExponentialTable {
  static constexpr int steps = 256;

  /// ln 2 / steps, 2^(j / steps), and 1 / j!.
  WideBall step;
  std::array<WideBall, steps> powers;
  std::array<WideBall, 8> series;

  [[gnu::noinline]] ExponentialTable() {
    BigFloat value(128);
    mpfr_const_log2(value.get(), MPFR_RNDN);
    mpfr_div_ui(value.get(), value.get(), steps, MPFR_RNDN);
    step = wide_constant(value);
    for (unsigned index = 0; index < steps; ++index) {
      mpfr_set_ui_2exp(value.get(), 1, index, MPFR_RNDN);
      mpfr_rootn_ui(value.get(), value.get(), steps, MPFR_RNDN);
      powers[index] = wide_constant(value);
    }
    Rational term = 1;
    for (unsigned index = 0; index < series.size(); term /= ++index) series[index] = enclose(term);
  }
};

/// e^x = 2^(count / steps)·e^rest. For |rest| < 2^−9, the series' terms from the eighth power on sum to less than
/// 1.001·2^−72 / 8!, which is below 2^−87.
[[gnu::flatten]] WideBall wide_exp(const WideBall& x) {
  static const ExponentialTable table;
  if (certain_sign(narrow(x) + Ball{200}) == -1) return {0, 0, 0x1p-280};
  if (!(std::abs(x.high) < 201)) return undecided_ball;
  const auto count = static_cast<int>(std::lround(x.high / table.step.high));
  const WideBall rest = x - WideBall{static_cast<double>(count)} * table.step;
  if (!(greatest_magnitude(rest) < 0x1p-9)) return undecided_ball;

  WideBall sum = table.series.back();
  for (auto term = table.series.rbegin() + 1; term != table.series.rend(); ++term) sum = sum * rest + *term;
  sum.error = (sum.error + 0x1p-87) * error_growth;
  const int index = count & (ExponentialTable::steps - 1);
  return sum * (table.powers[index] * WideBall{std::ldexp(1.0, (count - index) / ExponentialTable::steps)});
}

/// For any guess g, ln x = g + ln(1 + t) with t = x·e^−g − 1, and ln(1 + t) is within t² of t if |t| < 1/2.
WideBall wide_log(const WideBall& x) {
  const WideBall guess{std::log(x.high)};
  const WideBall t = x * wide_exp(-guess) - WideBall{1};
  const double size = greatest_magnitude(t);
  return size < 0.5 ? guess + t + WideBall{0, 0, size * size * error_growth + error_floor} : undecided_ball;
}

// With MPFR. Every step grows with its argument, so rounding all of them one way gives a bound.

void raise_to(BigFloat& value, const Rational& exponent, mpfr_rnd_t direction) {
  mpfr_rootn_ui(value.get(), value.get(), exponent.get_den().get_ui(), direction);
  mpfr_pow_ui(value.get(), value.get(), exponent.get_num().get_ui(), direction);
}

void set_power_sum(BigFloat& sum, const std::vector<Rational>& sizes, const Rational& exponent, mpfr_rnd_t direction) {
  BigFloat term(mpfr_get_prec(sum.get()));
  mpfr_set_zero(sum.get(), 1);
  for (const Rational& size : sizes) {
    mpfr_set_q(term.get(), size.get_mpq_t(), direction);
    raise_to(term, exponent, direction);
    mpfr_add(sum.get(), sum.get(), term.get(), direction);
  }
}

/// A bound on the length, rounded to the nearest number of that many digits. The powers, below 2^30, magnify a rounding
/// by less than 2^34, so the two bounds differ by far less than a unit of the last digit.
Rational rounded_length_bound(const std::vector<Rational>& sizes, const Rational& exponent, int digits,
                              mpfr_rnd_t direction) {
  BigFloat length(4 * static_cast<mpfr_prec_t>(digits) + 56);
  set_power_sum(length, sizes, exponent, direction);
  raise_to(length, 1 / exponent, direction);
  std::string text(static_cast<std::size_t>(digits) + 8, '\0');
  mpfr_exp_t whole = 0;
  mpfr_get_str(text.data(), &whole, 10, static_cast<std::size_t>(digits), length.get(), MPFR_RNDN);
  text.resize(static_cast<std::size_t>(digits));
  return times_ten_to(mpz_class(text, 10), whole - digits);
}

/// size^exponent, if it is rational.
std::optional<Rational> rational_power(Rational size, const Rational& exponent) {
  for (mpz_ptr part : {size.get_num_mpz_t(), size.get_den_mpz_t()}) {
    if (mpz_root(part, part, exponent.get_den().get_ui()) == 0) return std::nullopt;
    mpz_pow_ui(part, part, exponent.get_num().get_ui());
  }
  return size;
}

/// The sign of length − mark, which is that of Σ (size / mark)^p − 1. Real roots of rationals whose ratios are
/// irrational are linearly independent over the rationals (Besicovitch, Mordell), and positive terms cannot cancel. So
/// the sum is irrational if any term is, and then enough bits tell it from 1.
int compare_length(const std::vector<Rational>& sizes, const Rational& exponent, const Rational& mark) {
  Rational rest = 1;
  std::vector<Rational> irrational;
  for (const Rational& size : sizes) {
    if (const std::optional<Rational> term = rational_power(size / mark, exponent)) {
      rest -= *term;
    } else {
      irrational.emplace_back(size / mark);
    }
  }
  if (irrational.empty()) return -sgn(rest);
  for (mpfr_prec_t bits = 256;; bits *= 2) {
    BigFloat sum(bits);
    set_power_sum(sum, irrational, exponent, MPFR_RNDD);
    if (mpfr_cmp_q(sum.get(), rest.get_mpq_t()) > 0) return 1;
    set_power_sum(sum, irrational, exponent, MPFR_RNDU);
    if (mpfr_cmp_q(sum.get(), rest.get_mpq_t()) < 0) return -1;
  }
}

}  // namespace

LpLength::LpLength(const Rational& exponent, std::size_t dimension)
    : exponent_(exponent),
      dimension_(dimension),
      wide_exponent_(enclose(exponent)),
      wide_inverse_(enclose(Rational(1 / exponent))) {}

/// With m the first size, the length is m·(1 + Σ (size / m)^p)^(1/p), summed over the others.
WideBall LpLength::enclosed(WideVector vector) const {
  for (WideBall& size : vector) {
    if (size.high < 0) size = -size;
    if (size.high > vector[0].high) std::swap(size, vector[0]);
  }
  // If its logarithm is known this well, m is well above half of its double.
  const WideBall log_of_first = wide_log(vector[0]);
  if (!(log_of_first.error < 0x1p-20)) return undecided_ball;
  WideBall sum{1};
  for (std::size_t axis = 1; axis < dimension_; ++axis) {
    // A size that may be 0 has no logarithm, but a ratio below 1 bounds its own power.
    const double ratio = 2 * greatest_magnitude(vector[axis]) / vector[0].high + error_floor;
    sum = sum + (ratio < 0x1p-70 ? WideBall{0, 0, ratio}
                                 : wide_exp(wide_exponent_ * (wide_log(vector[axis]) - log_of_first)));
  }
  return vector[0] * wide_exp(wide_inverse_ * wide_log(sum));
}

std::string LpLength::rounded(std::vector<Rational> vector, int digits) const {
  std::erase(vector, 0);
  for (Rational& size : vector) size = abs(size);
  if (vector.size() <= 1) return decimal(vector.empty() ? Rational() : vector[0], digits);
  const Rational low = rounded_length_bound(vector, exponent_, digits, MPFR_RNDD);
  const Rational high = rounded_length_bound(vector, exponent_, digits, MPFR_RNDU);
  if (low == high) return decimal(low, digits);
  const Rational tie = (low + high) / 2;
  const int side = compare_length(vector, exponent_, tie);
  return decimal(side == 0 ? tie : side < 0 ? low : high, digits);
}

}  // namespace covrad::io
