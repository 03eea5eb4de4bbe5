// Places as whole numbers of a small unit from an origin. Unlike doubles, these serve at 1e±200 and at far offsets.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"

namespace covrad::io {

/// Within 2 of the decimal logarithm of a positive value; 0 for 0.
long magnitude_of(const Rational& value);

/// The least and the greatest of one coordinate.
struct Range {
  Rational low;
  Rational high;
};

/// The least box that holds some points, by axis.
using Extent = std::vector<Range>;

Extent extent_of(const Points& points);

class FixedFrame {
 public:
  /// An offset is off by less than this.
  static constexpr int error = 4;

  /// The unit is a power of ten, of which the longest side of `extent` has about 10^digits.
  FixedFrame(const Position& origin, const Extent& extent, long digits);

  /// The unit is 10^exponent.
  [[nodiscard]] long exponent() const { return exponent_; }
  [[nodiscard]] mpz_class offset(std::size_t axis, const Rational& value) const;
  [[nodiscard]] mpz_class offset(std::size_t axis, const Surd& value) const;
  /// The offset of `column[index]` as a double, quickly if the number is short.
  [[nodiscard]] double rough_offset(std::size_t axis, const Numbers& column, std::size_t index) const;

 private:
  [[nodiscard]] mpz_class in_units(const Rational& value) const;
  [[nodiscard]] mpz_class in_units(const Surd& value) const;

  long exponent_;
  Rational units_in_one_;
  std::vector<mpz_class> origin_;
};

}  // namespace covrad::io
