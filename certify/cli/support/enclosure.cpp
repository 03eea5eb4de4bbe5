#include "support/enclosure.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/report.hpp"

namespace covrad::cli {
namespace {

/// Puts back the zeros that a decimal leaves off its end.
std::string with_all_digits(std::string text, int digits) {
  const std::size_t end = std::min(text.find('e'), text.size());
  const std::string_view shown = std::string_view(text).substr(0, end).substr(text.find_first_not_of("0."));
  const auto missing = digits - (std::ssize(shown) - std::ranges::count(shown, '.'));
  if (missing <= 0) return text;
  const std::string point = text.find('.') == std::string::npos ? "." : "";
  return text.insert(end, point + std::string(static_cast<std::size_t>(missing), '0'));
}

}  // namespace

int agreed_digits(const RoundedBound& lower, const RoundedBound& upper, int most) {
  // Close bounds on either side of a tie differ at one length only. After two in a row they are too far apart.
  int agreed = 0;
  for (int digits = 1; digits <= std::min(most, agreed + 2); ++digits) {
    if (lower(digits) == upper(digits)) agreed = digits;
  }
  return agreed;
}

std::string enclosure_text(const Surd& lower_squared, const Surd& upper_squared, int digits) {
  if (lower_squared == upper_squared) return radius_text(upper_squared, digits);
  if (lower_squared.sign() <= 0) return "at most " + sqrt_decimal(upper_squared, digits, Rounding::up);
  const int agreed = agreed_digits([&](int count) { return sqrt_decimal(lower_squared, count); },
                                   [&](int count) { return sqrt_decimal(upper_squared, count); }, digits);
  // With fewer digits a value can lie far outside its own bounds: 300, between 308 and 346.
  constexpr int fewest = 3;
  const int shown = std::min(digits, std::max(agreed, fewest) + 3);
  std::string bounds = fmt::format("between {} and {}", sqrt_decimal(lower_squared, shown, Rounding::down),
                                   sqrt_decimal(upper_squared, shown, Rounding::up));
  if (agreed < std::min(digits, fewest)) return bounds;
  return fmt::format("{} (to {})\n{}", with_all_digits(sqrt_decimal(upper_squared, agreed), agreed),
                     counted(static_cast<std::size_t>(agreed), "digit"), bounds);
}

}  // namespace covrad::cli
