#include "numbers/big_float.hpp"

namespace covrad {

namespace {

/// The leading bits of a and b·√d that may cancel before the slower formula is needed.
constexpr mpfr_prec_t cancelled_bits = 120;

/// What MPFR keeps for each thread, as it was before the oldest living WidestExponents.
struct HostSettings {
  int guards = 0;
  mpfr_exp_t least = 0;
  mpfr_exp_t greatest = 0;
  mpfr_flags_t flags = 0;
};
thread_local HostSettings host_settings;

/// MPFR keeps constants and spare integers for each thread, which would be lost when that ends.
struct FreesCaches {
  ~FreesCaches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

}  // namespace

WidestExponents::WidestExponents() {
  if (host_settings.guards++ > 0) return;
  thread_local const FreesCaches at_end_of_thread;
  host_settings = {.guards = 1, .least = mpfr_get_emin(), .greatest = mpfr_get_emax(), .flags = mpfr_flags_save()};
  mpfr_set_emin(mpfr_get_emin_min());
  mpfr_set_emax(mpfr_get_emax_max());
}

WidestExponents::~WidestExponents() {
  if (--host_settings.guards > 0) return;
  mpfr_set_emin(host_settings.least);
  mpfr_set_emax(host_settings.greatest);
  mpfr_flags_restore(host_settings.flags, MPFR_FLAGS_ALL);
}

// Fewer than eight roundings: eight more bits cover them.
BigFloat::BigFloat(const Surd& value, mpfr_prec_t bits)
    : BigFloat(bits + 8 + (value.is_rational() ? 0 : cancelled_bits)) {
  if (value.is_rational()) {
    mpfr_set_q(value_, value.a().get_mpq_t(), MPFR_RNDN);
    return;
  }
  BigFloat root(mpfr_get_prec(value_));
  mpfr_set_z(root.get(), value.d().get_mpz_t(), MPFR_RNDN);
  mpfr_sqrt(root.get(), root.get(), MPFR_RNDN);
  mpfr_mul_q(root.get(), root.get(), value.b().get_mpq_t(), MPFR_RNDN);
  mpfr_add_q(value_, root.get(), value.a().get_mpq_t(), MPFR_RNDN);
  if (mpfr_zero_p(value_) == 0 && mpfr_get_exp(value_) > mpfr_get_exp(root.get()) - cancelled_bits) return;

  // a + b·√d = (b²d − a²) / (b·√d − a), whose numerator is exact and whose denominator does not cancel.
  const Rational norm = value.b() * value.b() * value.d() - value.a() * value.a();
  mpfr_sub_q(value_, root.get(), value.a().get_mpq_t(), MPFR_RNDN);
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
