#include "model/axis.hpp"

#include <array>
#include <bitset>
#include <optional>

#include "numbers/magnitude.hpp"
#include "numbers/rational.hpp"

namespace covrad {
namespace {

/// A key that never falls as a double rises. Its digits are from 2^52 to 2^53, and its exponent is within ±1200.
std::int64_t rough_order(const PackedNumber& binary) {
  const std::int64_t size =
      (std::int64_t{binary.exponent() + 1200} << 50) + static_cast<std::int64_t>(binary.digits >> 2);
  return size * (1 - 2 * static_cast<std::int64_t>(binary.negative()));
}

}  // namespace

[[gnu::flatten]] Survey survey(const Numbers& column) {
  constexpr int exponent_bias = 4096;
  // Only numbers of one kind compare without allocation, so each kind keeps its own extremes.
  std::array<std::optional<std::array<PackedNumber, 2>>, 3> extremes;
  std::bitset<2 * exponent_bias> seen;
  Survey result;
  for (std::size_t i = 0; i < column.size(); ++i) {
    const PackedNumber number = PackedNumber::of(column, i);
    if (number.kind() == PackedNumber::decimal && !seen[number.exponent() + exponent_bias]) {
      seen[number.exponent() + exponent_bias] = true;
      result.exponents.insert(number.exponent());
    }
    auto& range = extremes.at(number.kind());
    if (!range) range = {number, number};
    // `compare` branches on the exponents, which for doubles cannot be predicted.
    if (number.kind() == PackedNumber::binary && rough_order(range->front()) < rough_order(number) &&
        rough_order(number) < rough_order(range->back())) {
      continue;
    }
    if (compare(number, range->front()) < 0) range->front() = number;
    if (compare(number, range->back()) > 0) range->back() = number;
  }
  result.least = result.greatest = to_rational(PackedNumber::of(column, 0));
  for (const auto& range : extremes) {
    if (!range) continue;
    result.least = std::min(result.least, to_rational(range->front()));
    result.greatest = std::max(result.greatest, to_rational(range->back()));
  }
  return result;
}

long scale_for(const Rational& extent) { return sgn(extent) == 0 ? 0 : binary_exponent(extent) + 1; }

// The origin is less than 2^(scale − margin − 2) from the middle. It is a short dyadic number, and then so are the
// cuts.
Axis::Axis(const Numbers& column, const Survey& found, long scale, long margin)
    : column_(column),
      scale_(scale),
      origin_(
          times_two_to(floor_of(times_two_to(found.least + found.greatest, 1 - scale + margin)), scale - margin - 2)),
      scaled_origin_(enclose(origin_, -scale)) {
  for (const int exponent : found.exponents) {
    if (scaled_powers_.empty()) least_exponent_ = exponent;
    scaled_powers_.resize(exponent - least_exponent_);
    scaled_powers_.push_back(enclose(times_ten_to(1, exponent), -scale));
  }
}

Rational Axis::exact(std::size_t point) const {
  return times_two_to(to_rational(PackedNumber::of(column_, point)) - origin_, -scale_);
}

// Flattened, since calls would pass each WideBall through memory.
[[gnu::flatten]] WideBall Axis::wide(std::size_t point) const {
  const PackedNumber number = PackedNumber::of(column_, point);
  if (number.kind() != PackedNumber::large) {
    WideBall value;
    if (number.kind() == PackedNumber::binary) {
      value = {Magnitude::scaled(static_cast<double>(number.digits), number.exponent() - scale_), 0, error_floor};
    } else if (number.digits != 0) {
      const auto upper = static_cast<std::uint32_t>(number.digits >> 32);
      const auto lower = static_cast<std::uint32_t>(number.digits);
      value = exact_sum(upper * 0x1p32, lower) * scaled_powers_[number.exponent() - least_exponent_];
    }
    value = (number.negative() ? -value : value) - scaled_origin_;
    if (value.error <= 0x1p-57) return value;
  }
  return enclose(exact(point));
}

}  // namespace covrad
