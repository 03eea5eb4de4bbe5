// Powers of doubles with a proved error, which the C library's pow does not have.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <numbers>

#include "numbers/lanes.hpp"

namespace covrad {

/// Σ coefficient(i)·xⁱ for i below 2·Pairs, as two Horner sums in x² that run side by side.
template <int Pairs, class Coefficient>
[[gnu::always_inline]] inline Lanes series(Lanes x, const Coefficient& coefficient) {
  const Lanes square = x * x;
  Lanes even{};
  Lanes odd{};
#pragma GCC unroll 8
  for (int i = Pairs - 1; i >= 1; --i) {
    even = (even + coefficient(2 * i)) * square;
    odd = (odd + coefficient(2 * i + 1)) * square;
  }
  return coefficient(0) + (even + (odd + coefficient(1)) * x);
}

/// base^exponent, for a base from 2^−200 to 4, and a positive exponent that may itself have been rounded twice.
///
/// With u = 2^−53 and y = exponent·log₂(base), the relative error is below (7·|y| + 8)·u, or else the result and the
/// truth are both below 2^−990:
/// - base = 2^k·f with f within a factor √2 of 1, and log₂ f = 2·artanh(z)/ln 2 for z = (f − 1)/(f + 1). As z² < 0.03,
/// the
///   series' rest is below u/1000 and its tail adds under u/10 of error. z, the series' sum, the constant and two
///   products make 6.1u. Adding k does not cancel by more than half, since |log₂ f| ≤ 1/2, so y is off by less
///   than 10.1u of itself. That changes 2^y by 10.1·ln 2·|y|·u.
/// - 2^y = 2^n·e^s with n an integer and |s| ≤ 0.35. s is off by u, the series' rest is below u/10, and its roundings
///   lose less than 4u of a sum above 0.7.
inline Lanes bounded_power(Lanes base, double exponent) {
  constexpr double integer_shift = 0x1.8p52;
  constexpr auto one = std::bit_cast<std::int64_t>(1.0);
  constexpr auto least_fraction = std::bit_cast<std::int64_t>(std::numbers::sqrt2 / 2);
  const LaneMask moved = std::bit_cast<LaneMask>(base) + (one - least_fraction);
  const Lanes f = std::bit_cast<Lanes>((moved & ((std::int64_t{1} << 52) - 1)) + least_fraction);
  const Lanes k =
      std::bit_cast<Lanes>((moved >> 52) + std::bit_cast<std::int64_t>(integer_shift)) - (integer_shift + 1023);
  const Lanes z = (f - 1) / (f + 1);
  const Lanes log_f = z * series<6>(z * z, [](int i) { return 1.0 / (2 * i + 1); }) * (2 * std::numbers::log2e);

  const Lanes y = larger((k + log_f) * exponent, Lanes{-1000, -1000});
  const Lanes shifted = y + (integer_shift + 1023);
  const Lanes s = (y - (shifted - (integer_shift + 1023))) * std::numbers::ln2;
  static constexpr auto inverse_factorials = [] {
    std::array<double, 14> result{1};
    double factorial = 1;
    for (std::size_t i = 1; i < result.size(); ++i) result.at(i) = 1 / (factorial *= static_cast<double>(i));
    return result;
  }();
  using LaneBits = std::uint64_t __attribute__((vector_size(16)));
  return series<7>(s, [](int i) { return inverse_factorials[i]; }) *
         std::bit_cast<Lanes>(std::bit_cast<LaneBits>(shifted) << 52);
}

}  // namespace covrad
