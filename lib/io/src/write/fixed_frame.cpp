#include "write/fixed_frame.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "numbers/packed_number.hpp"
#include "numbers/rational.hpp"

namespace covrad::io {
namespace {

Rational longest_side(const Extent& extent) {
  Rational side;
  for (const Range& range : extent) side = std::max<Rational>(side, range.high - range.low);
  return side;
}

/// The indices of a least and a greatest number.
std::array<std::size_t, 2> extremes_of(const Numbers& numbers) {
  const auto is_less = [&numbers](std::size_t first, std::size_t second) {
    const PackedNumber left = PackedNumber::of(numbers, first);
    const PackedNumber right = PackedNumber::of(numbers, second);
    if (left.tag != right.tag || left.kind() == PackedNumber::large) return compare(left, right) < 0;
    return left.negative() ? left.digits > right.digits : left.digits < right.digits;
  };
  std::size_t low = 0;
  std::size_t high = 0;
  for (std::size_t index = 1; index < numbers.size(); ++index) {
    if (is_less(index, low)) low = index;
    if (is_less(high, index)) high = index;
  }
  return {low, high};
}

/// number / 10^exponent, cut toward zero, less `origin`; if words can hold the steps, and a double the result.
std::optional<double> short_offset(const PackedNumber& number, long exponent, const mpz_class& origin) {
  __extension__ using Wide = unsigned __int128;
  if (number.kind() == PackedNumber::large || !origin.fits_slong_p()) return std::nullopt;
  const long twos = number.kind() == PackedNumber::binary ? number.exponent() : 0;
  long tens = (number.kind() == PackedNumber::decimal ? number.exponent() : 0) - exponent;
  // A word times 10^19 is below 2^128. Two divisions that cut give what one by the product would.
  if (tens > 19 || twos > 0 || twos < -127) return std::nullopt;
  Wide size = number.digits;
  for (; tens > 0; --tens) size *= 10;
  size >>= -twos;
  if (size >> 63 != 0) return std::nullopt;
  auto units = static_cast<std::int64_t>(size);
  for (; tens < 0 && units != 0; ++tens) units /= 10;

  constexpr std::int64_t limit = std::int64_t{1} << 53;
  if (__builtin_sub_overflow(number.negative() ? -units : units, origin.get_si(), &units)) return std::nullopt;
  return -limit < units && units < limit ? std::optional(static_cast<double>(units)) : std::nullopt;
}

}  // namespace

long magnitude_of(const Rational& value) {
  return static_cast<long>(mpz_sizeinbase(value.get_num_mpz_t(), 10)) -
         static_cast<long>(mpz_sizeinbase(value.get_den_mpz_t(), 10));
}

Extent extent_of(const Points& points) {
  Extent extent;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    const Numbers& column = points.column(axis);
    const auto [low, high] = extremes_of(column);
    extent.push_back({column[low].rational(), column[high].rational()});
  }
  return extent;
}

FixedFrame::FixedFrame(const Position& origin, const Extent& extent, long digits)
    : exponent_(magnitude_of(longest_side(extent)) - digits), units_in_one_(times_ten_to(1, -exponent_)) {
  for (const Surd& coordinate : origin) origin_.push_back(in_units(coordinate));
}

mpz_class FixedFrame::offset(std::size_t axis, const Rational& value) const { return in_units(value) - origin_[axis]; }

mpz_class FixedFrame::offset(std::size_t axis, const Surd& value) const { return in_units(value) - origin_[axis]; }

double FixedFrame::rough_offset(std::size_t axis, const Numbers& column, std::size_t index) const {
  const PackedNumber number = PackedNumber::of(column, index);
  const std::optional<double> quick = short_offset(number, exponent_, origin_[axis]);
  return quick ? *quick : offset(axis, to_rational(number)).get_d();
}

/// Off by less than 1.
mpz_class FixedFrame::in_units(const Rational& value) const {
  return value.get_num() * units_in_one_.get_num() / (value.get_den() * units_in_one_.get_den());
}

/// Off by less than 2, since the whole part of a root is that of the root of the whole part.
mpz_class FixedFrame::in_units(const Surd& value) const {
  const mpz_class root = sqrt(in_units(Rational(value.b() * value.b() * value.d() * units_in_one_)));
  return in_units(value.a()) + sgn(value.b()) * root;
}

}  // namespace covrad::io
