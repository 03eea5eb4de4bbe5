// Numbers from text and to text.
#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstring>

#include "covrad/errors.hpp"
#include "numbers/packed_number.hpp"
#include "numbers/rational.hpp"
#include "support/user_text.hpp"

namespace covrad {
namespace {

[[noreturn]] void refuse_number(std::string_view text, const std::string& cause) {
  throw InputError(quote(text) + " " + cause);
}

bool take(std::string_view& rest, char expected) {
  if (rest.empty() || rest.front() != expected) return false;
  rest.remove_prefix(1);
  return true;
}

/// Whether the sign is a minus.
bool take_sign(std::string_view& rest) { return !take(rest, '+') && take(rest, '-'); }

/// Also continues `value` with the digits, modulo 2^64.
inline std::string_view take_digits(std::string_view& rest, std::uint64_t& value) {
  std::size_t count = 0;
  std::uint64_t sum = value;
  for (; count < rest.size() && rest[count] >= '0' && rest[count] <= '9'; ++count) {
    sum = 10 * sum + static_cast<std::uint64_t>(rest[count] - '0');
  }
  value = sum;
  const std::string_view digits = rest.substr(0, count);
  rest.remove_prefix(count);
  return digits;
}

inline void check_length(std::string_view text, std::size_t digits) {
  if (digits == 0) refuse_number(text, "is not a number");
  if (digits > Number::max_digits) {
    refuse_number(text, "has more than " + std::to_string(Number::max_digits) + " digits");
  }
}

int take_exponent(std::string_view text, std::string_view& rest) {
  if (!take(rest, 'e') && !take(rest, 'E')) return 0;
  const bool negative = take_sign(rest);
  std::uint64_t value = 0;
  const std::string_view digits = take_digits(rest, value);
  check_length(text, digits.size());
  const std::size_t zeros = std::min(digits.find_first_not_of('0'), digits.size());
  if (digits.size() - zeros > 9 || value > Number::max_exponent) {
    refuse_number(text, "has an exponent outside ±" + std::to_string(Number::max_exponent));
  }
  return negative ? -static_cast<int>(value) : static_cast<int>(value);
}

Rational read_fraction(std::string_view text, std::string_view numerator, std::string_view rest) {
  std::uint64_t unused = 0;
  const std::string_view denominator = take_digits(rest, unused);
  if (!rest.empty()) refuse_number(text, "is not a number");
  check_length(text, numerator.size());
  check_length(text, denominator.size());
  Rational value(mpz_class(std::string(numerator), 10), mpz_class(std::string(denominator), 10));
  if (sgn(value.get_den()) == 0) refuse_number(text, "has the denominator 0");
  value.canonicalize();
  return value;
}

/// Appends digits·10^exponent, with a point where that is short.
void append_decimal(std::string& text, std::string_view digits, int exponent) {
  const int whole = static_cast<int>(digits.size()) + exponent;
  if (exponent >= 0 && exponent <= 20) {
    text.append(digits).append(static_cast<std::size_t>(exponent), '0');
  } else if (exponent < 0 && whole > 0) {
    text.append(digits.substr(0, whole));
    text.push_back('.');
    text.append(digits.substr(whole));
  } else if (exponent < 0 && whole > -10) {
    text.append("0.").append(static_cast<std::size_t>(-whole), '0').append(digits);
  } else {
    text.append(digits).append("e").append(std::to_string(exponent));
  }
}

/// Appends a decimal if the denominator divides a power of ten, and otherwise a fraction.
void append_rational(std::string& text, const Rational& value) {
  mpz_class rest;
  const mp_bitcnt_t twos = mpz_remove(rest.get_mpz_t(), value.get_den_mpz_t(), mpz_class(2).get_mpz_t());
  const mp_bitcnt_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  const auto places = static_cast<int>(std::max(twos, fives));
  if (rest != 1 || places > Number::max_digits + Number::max_exponent) {
    text += value.get_str();
    return;
  }
  if (sgn(value) < 0) text.push_back('-');
  std::string digits = times_ten_to(abs(value), places).get_str();
  int exponent = -places;
  for (; digits.size() > 1 && digits.back() == '0'; ++exponent) digits.pop_back();
  // Keep the exponent within what the reader takes.
  if (exponent < -Number::max_exponent) {
    const auto decimals = static_cast<std::size_t>(-Number::max_exponent - exponent);
    if (digits.size() < decimals) digits.insert(0, decimals - digits.size(), '0');
    digits.insert(digits.size() - decimals, digits.size() == decimals ? "0." : ".");
    text.append(digits).append("e-").append(std::to_string(Number::max_exponent));
    return;
  }
  for (; exponent > Number::max_exponent; --exponent) digits.push_back('0');
  append_decimal(text, digits, exponent);
}

/// As a fraction in lowest terms. The denominator of most doubles fits a word.
void append_binary(std::string& text, const PackedNumber& number) {
  const int zeros = std::countr_zero(number.digits);
  const int places = -(number.exponent() + zeros);
  if (places < 1 || places > 63) {
    text += to_rational(number).get_str();
    return;
  }
  constexpr std::size_t longest = 20;
  std::array<char, 2 * longest + 1> fraction{};
  char* end = std::to_chars(fraction.data(), fraction.data() + longest, number.digits >> zeros).ptr;
  *end = '/';
  end = std::to_chars(end + 1, end + 1 + longest, std::uint64_t{1} << places).ptr;
  if (number.negative()) text.push_back('-');
  text.append(fraction.data(), static_cast<std::size_t>(end - fraction.data()));
}

void append_packed(std::string& text, const PackedNumber& number) {
  if (number.negative()) text.push_back('-');
  // There is room to move the decimals back by one, in a copy of fixed length. That is the common case, and quick.
  constexpr std::size_t longest = 20;
  std::array<char, 2 * longest + 1> digits{};
  char* const end = std::to_chars(digits.data(), digits.data() + longest, number.digits).ptr;
  if (number.exponent() >= 0 || end - digits.data() <= -number.exponent()) {
    return append_decimal(text, std::string_view(digits.data(), end), number.exponent());
  }
  char* const point = end + number.exponent();
  std::memmove(point + 1, point, longest);
  *point = '.';
  text.append(digits.data(), static_cast<std::size_t>(end + 1 - digits.data()));
}

}  // namespace

Number::Number(std::string_view text) {
  std::string_view rest = text;
  const bool is_negative = take_sign(rest);
  const std::string_view whole = take_digits(rest, digits_);
  if (take(rest, '/')) {
    const Rational value = read_fraction(text, whole, rest);
    *this = Number(is_negative ? Rational(-value) : value);
    return;
  }
  const std::string_view decimals = take(rest, '.') ? take_digits(rest, digits_) : std::string_view();
  check_length(text, whole.size() + decimals.size());
  int exponent = take_exponent(text, rest) - static_cast<int>(decimals.size());
  if (!rest.empty()) refuse_number(text, "is not a number");

  constexpr std::size_t packed_digits = 19;
  if (whole.size() + decimals.size() > packed_digits) {
    std::string all = std::string(whole).append(decimals);
    all.erase(0, std::min(all.find_first_not_of('0'), all.size() - 1));
    for (; all.size() > 1 && all.back() == '0'; ++exponent) all.pop_back();
    if (all.size() > packed_digits) {
      const mpz_class magnitude(all, 10);
      digits_ = 0;
      tag_ = PackedNumber::make_tag(PackedNumber::large, false, 0);
      large_ =
          std::make_shared<const Rational>(times_ten_to(is_negative ? mpz_class(-magnitude) : magnitude, exponent));
      return;
    }
    digits_ = std::stoull(all);
  }
  if (digits_ != 0) tag_ = PackedNumber::make_tag(PackedNumber::decimal, is_negative, exponent);
}

void append_text(std::string& text, const PackedNumber& number) {
  if (number.kind() == PackedNumber::binary) {
    append_binary(text, number);
  } else if (number.kind() == PackedNumber::large || std::abs(number.exponent()) > Number::max_exponent) {
    append_rational(text, to_rational(number));
  } else {
    append_packed(text, number);
  }
}

}  // namespace covrad
