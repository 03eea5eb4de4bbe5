#include "audit/wording.hpp"

#include "audit/gap.hpp"

namespace covrad::referee {

constexpr int message_digits = 10;

std::string radius_text(const Surd& radius_squared, const Rational& gap) {
  if (radius_squared.sign() < 0) return "-" + radius_text(-radius_squared, gap);
  const Surd least = radius_squared / Rational((1 + gap) * (1 + gap));
  int digits = message_digits;
  while (digits > 1 && sqrt_decimal(least, digits) != sqrt_decimal(radius_squared, digits)) --digits;
  return sqrt_decimal(radius_squared, digits);
}

std::string position_text(const Position& position) {
  std::string text;
  for (const Surd& coordinate : position)
    text.append(text.empty() ? "(" : ", ").append(decimal(coordinate, message_digits));
  return text + ")";
}

std::string point_text(const UserTerms& terms, std::size_t index) {
  return "point " + std::to_string(terms.number(index));
}

std::string weight_text(const UserTerms& terms, const Number& weight) { return terms.stated(weight).to_string(); }

std::string count_text(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string times_text(std::size_t count) {
  if (count == 1) return "once";
  return count == 2 ? "twice" : count_text(count, "time");
}

std::string difference_text(const Surd& radius_squared, const Surd& base_squared, const Rational& gap) {
  if (base_squared.sign() <= 0) return "";
  const bool more = radius_squared > base_squared;
  return (sgn(gap) > 0 ? " (about " : " (") + scaled_gap(radius_squared, base_squared, more ? 100 : -100, 3) +
         (more ? "% more)" : "% less)");
}

}  // namespace covrad::referee
