#include "numbers/big_float.hpp"

namespace covrad {

// Fewer than eight roundings and no cancellation: eight more bits cover them.
BigFloat::BigFloat(const Surd& value, mpfr_prec_t bits) : BigFloat(bits + 8) {
  if (value.is_rational()) {
    mpfr_set_q(value_, value.a().get_mpq_t(), MPFR_RNDN);
    return;
  }
  mpfr_set_z(value_, value.d().get_mpz_t(), MPFR_RNDN);
  mpfr_sqrt(value_, value_, MPFR_RNDN);
  mpfr_mul_q(value_, value_, value.b().get_mpq_t(), MPFR_RNDN);
  if (sgn(value.a()) * sgn(value.b()) >= 0) {
    mpfr_add_q(value_, value_, value.a().get_mpq_t(), MPFR_RNDN);
    return;
  }
  // a + b·√d = (b²d − a²) / (b·√d − a), whose numerator is exact and whose denominator does not cancel.
  const Rational norm = value.b() * value.b() * value.d() - value.a() * value.a();
  mpfr_sub_q(value_, value_, value.a().get_mpq_t(), MPFR_RNDN);
  mpfr_ui_div(value_, 1, value_, MPFR_RNDN);
  mpfr_mul_q(value_, value_, norm.get_mpq_t(), MPFR_RNDN);
}

double nearest_double(const Rational& value) {
  // Truncate to 64 bits and set the last if anything was lost. Rounding that again is right, for subnormals too.
  BigFloat near(64);
  if (mpfr_set_q(near.get(), value.get_mpq_t(), MPFR_RNDZ) != 0 && mpfr_min_prec(near.get()) < 64) {
    if (sgn(value) > 0) {
      mpfr_nextabove(near.get());
    } else {
      mpfr_nextbelow(near.get());
    }
  }
  return mpfr_get_d(near.get(), MPFR_RNDN);
}

}  // namespace covrad
