// Floating-point numbers of any precision, for code that is written once over a number type.
#pragma once

#include <algorithm>
#include <utility>

#include "numbers/big_float.hpp"

namespace covrad {

/// Each operation is rounded to nearest, at the greater precision of its operands. Use these only while a
/// WidestExponents lives.
class Real {
 public:
  Real(int value = 0) : Real(Unset{32}) { mpfr_set_si(value_, value, MPFR_RNDN); }
  /// With a relative error below 2^(1 − bits).
  Real(const Surd& value, mpfr_prec_t bits) : Real(Unset{bits}) {
    BigFloat near(value, bits);
    mpfr_set(value_, near.get(), MPFR_RNDN);
  }
  Real(const Real& other) : Real(Unset{other.bits()}) { mpfr_set(value_, other.value_, MPFR_RNDN); }
  Real(Real&& other) noexcept : value_{*other.value_}, owns_(std::exchange(other.owns_, false)) {}
  Real& operator=(Real other) noexcept {
    std::swap(*value_, *other.value_);
    std::swap(owns_, other.owns_);
    return *this;
  }
  ~Real() {
    if (owns_) mpfr_clear(value_);
  }

  /// Exactly.
  [[nodiscard]] Rational rational() const {
    Rational result;
    mpfr_get_q(result.get_mpq_t(), value_);
    return result;
  }
  /// Rounded toward zero to a multiple of 2^exponent.
  [[nodiscard]] Rational truncated(long exponent) const {
    Real scaled = *this;
    mpfr_mul_2si(scaled.value_, scaled.value_, -exponent, MPFR_RNDN);
    mpfr_trunc(scaled.value_, scaled.value_);
    mpfr_mul_2si(scaled.value_, scaled.value_, exponent, MPFR_RNDN);
    return scaled.rational();
  }

  /// Whether it is so small that only the last third of the other's bits would hold it.
  [[nodiscard]] bool is_lost_beside(const Real& other) const {
    return sign(*this) != 0 && sign(other) != 0 && mpfr_get_exp(value_) < mpfr_get_exp(other.value_) - 2 * bits() / 3;
  }

  friend Real operator+(const Real& a, const Real& b) { return apply(mpfr_add, a, b); }
  friend Real operator-(const Real& a, const Real& b) { return apply(mpfr_sub, a, b); }
  friend Real operator*(const Real& a, const Real& b) { return apply(mpfr_mul, a, b); }
  friend Real operator/(const Real& a, const Real& b) { return apply(mpfr_div, a, b); }
  friend Real pow(const Real& a, const Real& b) { return apply(mpfr_pow, a, b); }
  friend Real operator-(Real a) {
    mpfr_neg(a.value_, a.value_, MPFR_RNDN);
    return a;
  }
  friend int sign(const Real& a) { return mpfr_sgn(a.value_); }
  friend Real abs(Real a) { return sign(a) < 0 ? -std::move(a) : std::move(a); }
  friend bool operator<(const Real& a, const Real& b) { return mpfr_less_p(a.value_, b.value_) != 0; }
  friend bool operator==(const Real& a, const Real& b) { return mpfr_equal_p(a.value_, b.value_) != 0; }

 private:
  struct Unset {
    mpfr_prec_t bits;
  };
  explicit Real(Unset size) { mpfr_init2(value_, size.bits); }

  [[nodiscard]] mpfr_prec_t bits() const { return mpfr_get_prec(value_); }
  static Real apply(decltype(&mpfr_add) operation, const Real& a, const Real& b) {
    Real result(Unset{std::max(a.bits(), b.bits())});
    operation(result.value_, a.value_, b.value_, MPFR_RNDN);
    return result;
  }

  mpfr_t value_;
  bool owns_ = true;
};

}  // namespace covrad
