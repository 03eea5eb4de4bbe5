#include "write/distances.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "covrad/errors.hpp"
#include "numbers/packed_number.hpp"
#include "numbers/rational.hpp"

namespace covrad::io {
namespace {

/// The most digits that the stage in doubles gives: they fit one signed word.
constexpr int most_quick_digits = 18;
/// How many more digits the stage in whole numbers carries than it gives.
constexpr int guard_digits = 16;

/// Appends 0.digits · 10^magnitude as `decimal` would. The digits have no trailing zeros.
void append_significand(std::string& text, std::string_view digits, long magnitude, int precision) {
  const bool plain = magnitude >= -4 && magnitude <= std::max(precision, 17);
  if (plain && magnitude <= 0) {
    text.append("0.").append(static_cast<std::size_t>(-magnitude), '0').append(digits);
    return;
  }
  const auto whole = static_cast<std::size_t>(plain ? magnitude : 1);
  text.append(digits.substr(0, whole));
  if (digits.size() < whole) text.append(whole - digits.size(), '0');
  if (digits.size() > whole) (text += '.').append(digits.substr(whole));
  if (!plain) text.append(magnitude > 0 ? "e+" : "e").append(std::to_string(magnitude - 1));
}

// The stage in pairs of doubles. All its decisions are by `certain_sign`, so it needs no error bounds of its own.

constexpr long widest_power = 100;

[[gnu::noinline]] std::vector<WideBall> wide_powers_of_ten() {
  std::vector<WideBall> powers;
  for (long exponent = -widest_power; exponent <= widest_power; ++exponent)
    powers.push_back(enclose(times_ten_to(1, exponent)));
  return powers;
}

/// Far from 1, a ball that decides nothing.
WideBall wide_power_of_ten(long exponent) {
  static const std::vector<WideBall> powers = wide_powers_of_ten();
  if (std::abs(exponent) > widest_power) return {0, 0, std::numeric_limits<double>::quiet_NaN()};
  return powers[static_cast<std::size_t>(exponent + widest_power)];
}

WideBall wide_count(std::uint64_t count) {
  return exact_sum(static_cast<std::uint32_t>(count >> 32) * 0x1p32, static_cast<std::uint32_t>(count));
}

/// Encloses number · 10^exponent.
WideBall wide_scaled(const PackedNumber& number, long exponent) {
  if (number.kind() == PackedNumber::large) return enclose(times_ten_to(*number.rational, exponent));
  if (number.digits == 0) return {};
  // A binary number is a double, so `ldexp` is exact.
  const WideBall size =
      number.kind() == PackedNumber::binary
          ? WideBall{std::ldexp(static_cast<double>(number.digits), number.exponent())} * wide_power_of_ten(exponent)
          : wide_count(number.digits) * wide_power_of_ten(number.exponent() + exponent);
  return number.negative() ? -size : size;
}

/// The whole number c nearest to v = √(top / bottom), if that is certain, `least` < v, and c ≤ 10·`least`. Then v
/// rounds to c among the numbers with as many significant digits as `least`, a power of ten.
std::optional<std::uint64_t> nearest_root(const WideBall& top, const WideBall& bottom, std::uint64_t least) {
  // A guess, by one step of Newton's method.
  const double root = std::sqrt(top.high / bottom.high);
  const double step = (top - exact_product(root, root) * bottom).high / (2 * root * bottom.high);
  if (!(root < 0x1p62 && std::abs(step) < 0x1p20)) return std::nullopt;
  const auto whole = static_cast<std::int64_t>(root);
  const auto count = static_cast<std::uint64_t>(whole + std::llround(root - static_cast<double>(whole) + step));
  if (count < least || count > 10 * least) return std::nullopt;

  // (c − 1/2)² < v² < (c + 1/2)² exactly when −(c − 1/4) < v² − c² < c + 1/4. Here all is multiplied by `bottom`.
  const WideBall c = wide_count(count);
  const Ball excess = narrow(top - c * c * bottom);
  const Ball below = count == least ? Ball{} : (narrow(c) - Ball{0.25}) * narrow(bottom);
  const Ball above = (narrow(c) + Ball{0.25}) * narrow(bottom);
  if (certain_sign(excess + below) != 1 || certain_sign(above - excess) != 1) return std::nullopt;
  return count;
}

// The stage in whole numbers.

/// 0.digits · 10^magnitude, with no trailing zeros.
struct Significand {
  std::string digits;
  long magnitude = 0;

  friend bool operator==(const Significand&, const Significand&) = default;
};

/// Rounds a positive whole number to nearest, and ties upward.
Significand rounded(const mpz_class& value, std::size_t digits) {
  Significand result{value.get_str()};
  std::string& text = result.digits;
  result.magnitude = static_cast<long>(text.size());
  const bool upward = text.size() > digits && text[digits] >= '5';
  text.resize(std::min(text.size(), digits));
  text.erase(text.find_last_not_of(upward ? '9' : '0') + 1);
  if (text.empty()) return {"1", result.magnitude + 1};
  if (upward) ++text.back();
  return result;
}

}  // namespace

Distances::Distances(const Instance& instance, Position center, int digits)
    : center_(std::move(center)),
      digits_(digits),
      frame_(center_, extent_of(instance.points), digits + guard_digits),
      wide_exponent_(frame_.exponent() + digits + guard_digits) {
  if (const UnitBall ball = unit_ball(instance); !ball.facets.empty()) {
    length_exponent_ = polytope_.emplace(ball).exponent();
  } else if (ball.exponent != 2) {
    lp_.emplace(ball.exponent, center_.size());
  }
  for (std::size_t axis = 0; axis < center_.size(); ++axis) {
    if (lp_ && !center_[axis].is_rational()) throw InputError("under Lp the center must be rational");
    columns_.push_back(&instance.points.column(axis));
    wide_center_.push_back(enclose(center_[axis] * times_ten_to(1, -wide_exponent_)));
  }
}

void Distances::append(std::string& text, std::size_t point, const Number& weight) const {
  if (append_by_doubles(text, point, weight)) return;
  const Rational divisor = weight.rational();
  if (lp_ || !append_by_integers(text, point, divisor)) text += exact_text(point, divisor);
}

WideBall Distances::wide_coordinate(std::size_t axis, std::size_t point) const {
  return wide_center_[axis] - wide_scaled(PackedNumber::of(*columns_[axis], point), -wide_exponent_);
}

WideVector Distances::wide_vector(std::size_t point) const {
  WideVector vector;
  for (std::size_t axis = 0; axis < columns_.size(); ++axis) vector[axis] = wide_coordinate(axis, point);
  return vector;
}

WideBall Distances::wide_squared_length(std::size_t point) const {
  const auto square = [](const WideBall& value) { return value * value; };
  if (polytope_ || lp_) {
    const WideVector vector = wide_vector(point);
    return square(lp_ ? lp_->enclosed(vector) : polytope_->enclosed(vector));
  }
  WideBall sum = square(wide_coordinate(0, point));
  for (std::size_t axis = 1; axis < columns_.size(); ++axis) sum = sum + square(wide_coordinate(axis, point));
  return sum;
}

// The balls stay in registers only if all their arithmetic is inlined.
[[gnu::flatten]] bool Distances::append_by_doubles(std::string& text, std::size_t point, const Number& weight) const {
  if (digits_ > most_quick_digits) return false;
  const WideBall square = wide_squared_length(point);
  const WideBall divisor = wide_scaled(PackedNumber::of(weight), 0);
  const WideBall bottom = divisor * divisor;

  // A guess at the power of ten that brings all the digits before the point.
  const double decade = std::floor(std::log10(square.high / bottom.high) / 2);
  if (!std::isfinite(decade)) return false;
  const long shift = digits_ - 1 - static_cast<long>(decade);
  // The powers up to 10^22 are doubles.
  const auto least = static_cast<std::uint64_t>(wide_power_of_ten(digits_ - 1).high);
  const std::optional<std::uint64_t> count = nearest_root(square * wide_power_of_ten(2 * shift), bottom, least);
  if (!count) return false;

  std::array<char, most_quick_digits + 2> buffer{};
  const std::string_view digits(buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), *count).ptr);
  append_significand(text, digits.substr(0, digits.find_last_not_of('0') + 1),
                     static_cast<long>(digits.size()) - shift + wide_exponent_ + length_exponent_, digits_);
  return true;
}

mpz_class Distances::whole_length(std::size_t point) const {
  std::vector<mpz_class> vector;
  vector.reserve(columns_.size());
  for (std::size_t axis = 0; axis < columns_.size(); ++axis) {
    vector.emplace_back(-frame_.offset(axis, to_rational(PackedNumber::of(*columns_[axis], point))));
  }
  if (polytope_) return polytope_->whole(vector, wide_vector(point));
  mpz_class square;
  for (const mpz_class& coordinate : vector)
    mpz_addmul(square.get_mpz_t(), coordinate.get_mpz_t(), coordinate.get_mpz_t());
  return sqrt(square);
}

bool Distances::append_by_integers(std::string& text, std::size_t point, const Rational& weight) const {
  // The length of the coordinates' errors, and 1 for the cut to a whole number.
  const long stretch = polytope_ ? polytope_->stretch() : static_cast<long>(columns_.size());
  const long length_error = stretch * FixedFrame::error + 1;
  const mpz_class length = whole_length(point);
  // The value is strictly between these. Rounding is monotone, and a tie between them would round them apart.
  const mpz_class low = (length - length_error) * weight.get_den() / weight.get_num();
  const mpz_class high = (length + length_error) * weight.get_den() / weight.get_num() + 1;
  if (sgn(low) <= 0) return false;
  const Significand value = rounded(low, static_cast<std::size_t>(digits_));
  if (value != rounded(high, static_cast<std::size_t>(digits_))) return false;
  append_significand(text, value.digits, value.magnitude + frame_.exponent() + length_exponent_, digits_);
  return true;
}

std::string Distances::exact_text(std::size_t point, const Rational& weight) const {
  std::vector<Surd> vector;
  for (std::size_t axis = 0; axis < columns_.size(); ++axis) {
    vector.push_back((center_[axis] - (*columns_[axis])[point].rational()) / weight);
  }
  if (polytope_)
    return decimal(polytope_->exact(vector, wide_vector(point)) * times_ten_to(1, length_exponent_), digits_);
  if (lp_) {
    std::vector<Rational> rationals(vector.size());
    std::transform(vector.begin(), vector.end(), rationals.begin(), [](const Surd& value) { return value.a(); });
    return lp_->rounded(std::move(rationals), digits_);
  }
  Surd square;
  for (const Surd& coordinate : vector) square += coordinate * coordinate;
  return sqrt_decimal(square, digits_);
}

}  // namespace covrad::io
