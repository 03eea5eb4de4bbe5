// Lp lengths, enclosed with integers that are rounded outward.
#pragma once

#include <cstdint>

#include "number.hpp"

namespace covrad::checker::format2 {

/// p > 1, as a fraction.
struct Exponent {
  std::uint32_t numerator = 2;
  std::uint32_t denominator = 1;
};

/// low ≤ the value ≤ high.
struct Bounds {
  Number low;
  Number high;
};

/// digits · 2^exponent, which is positive.
struct Float {
  mpz_class digits;
  long exponent = 0;
};

/// Bounds on a number, times 2^bits.
struct FixedBounds {
  mpz_class low;
  mpz_class high;
};

/// Bounds on x^(numerator / n), for any x between `low` and `high`.
FixedBounds raised(const Float& low, const Float& high, std::uint32_t numerator, std::uint32_t n, long bits);

/// (Σ sizeᵖ)^(1/p) for rational sizes ≥ 0, to about `bits` bits. It is exact if at most one size is not 0.
Bounds lp_length(const Vector& sizes, Exponent p, long bits);

}  // namespace covrad::checker::format2
