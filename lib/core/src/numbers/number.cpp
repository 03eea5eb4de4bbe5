// Number and Numbers: construction, conversion and order. Text is in number_text.cpp.
#include "covrad/number.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <ostream>

#include "covrad/errors.hpp"
#include "numbers/big_float.hpp"
#include "numbers/packed_number.hpp"
#include "numbers/rational.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

int sign_of(const PackedNumber& number) {
  if (number.kind() == PackedNumber::large) return sgn(*number.rational);
  if (number.digits == 0) return 0;
  return number.negative() ? -1 : 1;
}

/// The sign of high·base^shift − low.
int compare_shifted(std::uint64_t high, std::uint64_t base, int shift, std::uint64_t low) {
  for (; shift > 0; --shift) {
    if (__builtin_mul_overflow(high, base, &high)) return 1;
  }
  return static_cast<int>(high > low) - static_cast<int>(high < low);
}

bool exceeds_limit(const mpz_class& value) {
  constexpr std::size_t limit = Number::max_digits + Number::max_exponent;
  // GMP's count of digits may be one too many.
  return mpz_sizeinbase(value.get_mpz_t(), 10) > limit && abs(value) >= integer_power(10, limit);
}

/// A compiler may move arithmetic on a parameter or a result out of a StandardArithmetic's life, but not past this.
template <class Float>
Float pinned(Float value) {
  const volatile Float stored = value;
  return stored;
}

/// For a binary floating-point type of any width. Each operation is exact.
template <class Float>
Number from_wide_float(Float argument) {
  const StandardArithmetic arithmetic;
  const Float value = pinned(argument);
  const bool is_finite = value - value == 0;  // NOLINT(misc-redundant-expression)
  if (!is_finite || static_cast<double>(value) == value) return static_cast<double>(value);
  constexpr int step = 32;
  constexpr auto base = static_cast<Float>(std::uint64_t{1} << step);
  Float rest = value < 0 ? -value : value;
  long exponent = 0;
  for (; rest >= 1; exponent += step) rest /= base;
  mpz_class digits;
  for (; rest != 0; exponent -= step) {
    rest *= base;
    const auto digit = static_cast<std::uint32_t>(rest);
    digits = (digits << step) + digit;
    rest -= digit;
  }
  return times_two_to(value < 0 ? mpz_class(-digits) : digits, exponent);
}

/// high·2^64 + low.
[[maybe_unused]] Number from_halves(const Number& high, std::uint64_t low) {
  return Rational(times_two_to(high.rational(), 64) + to_integer(low));
}

}  // namespace

Rational to_rational(const PackedNumber& number) {
  if (number.kind() == PackedNumber::large) return *number.rational;
  Rational digits(to_integer(number.digits));
  if (number.negative()) digits = -digits;
  return number.kind() == PackedNumber::binary ? times_two_to(std::move(digits), number.exponent())
                                               : times_ten_to(std::move(digits), number.exponent());
}

int compare(const PackedNumber& left, const PackedNumber& right) {
  const int sign = sign_of(left);
  if (const int other = sign_of(right); sign != other) return sign < other ? -1 : 1;
  if (sign == 0) return 0;
  if (left.kind() != right.kind() || left.kind() == PackedNumber::large) {
    const int order =
        left.kind() == right.kind() ? cmp(*left.rational, *right.rational) : cmp(to_rational(left), to_rational(right));
    return static_cast<int>(order > 0) - static_cast<int>(order < 0);
  }
  const std::uint64_t base = left.kind() == PackedNumber::binary ? 2 : 10;
  const int shift = left.exponent() - right.exponent();
  return sign * (shift >= 0 ? compare_shifted(left.digits, base, shift, right.digits)
                            : -compare_shifted(right.digits, base, -shift, left.digits));
}

Number Number::negative(std::uint64_t magnitude) {
  Number result(magnitude);
  result.tag_ = PackedNumber::make_tag(PackedNumber::decimal, true, 0);
  return result;
}

// By its bits alone, which no floating-point setting can change. Integers below 2^63 are stored as decimals.
Number::Number(double value) {
  constexpr int bits = std::numeric_limits<double>::digits;
  constexpr int least_exponent = std::numeric_limits<double>::min_exponent - bits;
  constexpr int special = 0x7ff;
  constexpr std::uint64_t leading_one = std::uint64_t{1} << (bits - 1);
  const auto word = std::bit_cast<std::uint64_t>(value);
  const auto biased = static_cast<int>(word >> (bits - 1)) & special;
  if (biased == special) throw InputError("a number is infinite or NaN");
  const std::uint64_t significand = (word & (leading_one - 1)) | (biased > 0 ? leading_one : 0);
  if (significand == 0) return;
  const int shift = std::countl_zero(significand) - (64 - bits);
  const int exponent = least_exponent + std::max(biased - 1, 0) - shift;
  const bool is_negative = word >> 63 != 0;
  digits_ = significand << shift;
  if (exponent + std::countr_zero(digits_) >= 0 && exponent + bits <= 63) {
    digits_ = exponent >= 0 ? digits_ << exponent : digits_ >> -exponent;
    tag_ = PackedNumber::make_tag(PackedNumber::decimal, is_negative, 0);
  } else {
    tag_ = PackedNumber::make_tag(PackedNumber::binary, is_negative, exponent);
  }
}

Number Number::from_wide(long double value) { return from_wide_float(value); }

#if defined(__SIZEOF_FLOAT128__) && __LDBL_MANT_DIG__ < 113
Number Number::from_wide(__float128 value) { return from_wide_float(value); }
#endif

#ifdef __SIZEOF_INT128__
Number Number::from_wide(__int128_t value) {
  return from_halves(static_cast<std::int64_t>(value >> 64), static_cast<std::uint64_t>(value));
}

Number Number::from_wide(__uint128_t value) {
  return from_halves(static_cast<std::uint64_t>(value >> 64), static_cast<std::uint64_t>(value));
}
#endif

Number::Number(const Rational& value) {
  if (sgn(value.get_den()) == 0) throw InputError("a fraction has the denominator 0");
  Rational lowest;
  lowest.get_num() = value.get_num();  // Copying a whole mpq_t assumes that its denominator is positive.
  lowest.get_den() = value.get_den();
  lowest.canonicalize();
  if (lowest.get_den() == 1 && lowest.get_num().fits_slong_p()) {
    *this = Number(lowest.get_num().get_si());
    return;
  }
  if (exceeds_limit(lowest.get_num()) || exceeds_limit(lowest.get_den())) {
    throw InputError("a fraction has more than " + std::to_string(max_digits + max_exponent) + " digits on one side");
  }
  tag_ = PackedNumber::make_tag(PackedNumber::large, false, 0);
  large_ = std::make_shared<const Rational>(std::move(lowest));
}

Rational Number::rational() const { return to_rational(PackedNumber::of(*this)); }

double Number::to_double() const {
  const StandardArithmetic arithmetic;
  const PackedNumber packed = PackedNumber::of(*this);
  const double sign = packed.negative() ? -1 : 1;
  const int exponent = packed.exponent();
  if (packed.kind() == PackedNumber::binary) return pinned(sign * std::ldexp(static_cast<double>(digits_), exponent));
  // Integers up to 2^53 and powers of ten up to 10^22 are doubles, so one operation rounds once.
  if (packed.kind() == PackedNumber::decimal && digits_ <= (std::uint64_t{1} << 53) && std::abs(exponent) <= 22) {
    double power = 1;
    for (int i = std::abs(exponent); i > 0; --i) power *= 10;
    const auto digits = static_cast<double>(digits_);
    return pinned(sign * (exponent < 0 ? digits / power : digits * power));
  }
  return nearest_double(rational());
}

std::string Number::to_string() const {
  std::string text;
  append_text(text, PackedNumber::of(*this));
  return text;
}

int Number::sign() const { return sign_of(PackedNumber::of(*this)); }

bool operator==(const Number& left, const Number& right) { return std::is_eq(left <=> right); }

std::strong_ordering operator<=>(const Number& left, const Number& right) {
  return compare(PackedNumber::of(left), PackedNumber::of(right)) <=> 0;
}

std::ostream& operator<<(std::ostream& out, const Number& number) { return out << number.to_string(); }

Numbers::Numbers(std::initializer_list<Number> numbers) {
  for (const Number& number : numbers) push_back(number);
}

Number Numbers::operator[](std::size_t index) const {
  if (index >= size()) {
    throw InputError("index " + std::to_string(index) + " is past the end of a list of " + std::to_string(size()));
  }
  Number number;
  number.tag_ = tags_[index];
  if (PackedNumber{.tag = number.tag_}.kind() == PackedNumber::large) {
    number.large_ = large_[digits_[index]];
  } else {
    number.digits_ = digits_[index];
  }
  return number;
}

void Numbers::reserve(std::size_t count) {
  digits_.reserve(count);
  tags_.reserve(count);
}

void Numbers::push_back(const Number& number) {
  // With room in both columns, a failed allocation cannot leave one longer than the other.
  if (size() == tags_.capacity() || size() == digits_.capacity()) reserve(2 * size() + 1);
  if (number.large_ && (large_.empty() || large_.back() != number.large_)) large_.push_back(number.large_);
  digits_.push_back(number.large_ ? large_.size() - 1 : number.digits_);
  tags_.push_back(number.tag_);
}

void Numbers::append(const Numbers& more) {
  const std::size_t count = more.size();
  if (!more.large_.empty() || &more == this) {
    for (std::size_t i = 0; i < count; ++i) push_back(more[i]);
    return;
  }
  if (size() + count > tags_.capacity()) reserve(std::max(size() + count, 2 * size()));
  digits_.insert(digits_.end(), more.digits_.begin(), more.digits_.end());
  tags_.insert(tags_.end(), more.tags_.begin(), more.tags_.end());
}

}  // namespace covrad
