#include <algorithm>
#include <string>

#include "audit/findings.hpp"
#include "audit/wording.hpp"
#include "center/complete.hpp"
#include "numbers/rational.hpp"

namespace covrad::referee {
namespace {

/// A few units in the last place of a double, relative to its value.
Rational double_error() { return times_two_to(1, -50); }

Tolerance at_least_double_error(const Tolerance& tolerance) {
  return Tolerance(std::max(tolerance.relative(), double_error()));
}

Surd magnitude(const Surd& value) { return value * value.sign(); }

bool is_rounding_of(const Position& center, const Position& exact) {
  Surd error;
  for (const Surd& coordinate : exact) error = std::max(error, magnitude(coordinate) * double_error());
  const auto close = [&](const Surd& value, const Surd& to) { return to - error <= value && value <= to + error; };
  return std::ranges::equal(center, exact, close);
}

/// Not counting zeros at either end; at least 1.
int significant_digits(const Number& number) {
  const std::string text = decimal(number.rational(), Number::max_digits);
  std::string digits = text.substr(0, text.find('e'));
  std::erase_if(digits, [](char c) { return c == '-' || c == '.'; });
  if (number.sign() == 0) return 1;
  return static_cast<int>(digits.find_last_not_of('0') - digits.find_first_not_of('0')) + 1;
}

/// Both numbers are compared as signed squares, since a radius is known only by its square.
bool agrees(const Number& rounded, const Surd& exact_squared, const Tolerance& tolerance) {
  if (rounded.sign() != exact_squared.sign()) return false;
  const Rational value = abs(rounded.rational());
  const Surd square = magnitude(exact_squared);
  if (at_least_double_error(tolerance).equal(signed_square(value), square)) return true;
  const int digits = significant_digits(rounded);
  return decimal(value, digits) == sqrt_decimal(square, digits);
}

Finding disagreement(const std::string& part, const std::string& rounded, const std::string& exact) {
  return {Finding::Kind::exact_disagrees, "The claim contradicts itself: its " + part + " is " + rounded +
                                              ", but its exact " + part + ", which is the one judged, is " + exact +
                                              "."};
}

}  // namespace

void recognise_rounding(const AuditContext& context, std::vector<Finding>& findings) {
  const Tolerance tolerance = at_least_double_error(context.tolerance);
  const Statement& statement = context.statement;
  const Surd& optimum = context.optimum.radius_squared;
  if (const std::optional<Surd>& stated = statement.radius_squared) {
    if (tolerance.exceeds(optimum, *stated) || tolerance.exceeds(*stated, context.reached)) return;
  }
  if (tolerance.exceeds(context.reached, optimum)) {
    if (!statement.center || !is_rounding_of(*statement.center, context.optimum.position())) return;
    const auto& assignment = statement.assignment;
    if (assignment &&
        tolerance.exceeds(solution_of(context.instance, *assignment, context.control).radius_squared, optimum))
      return;
  }
  findings.push_back({Finding::Kind::only_rounding,
                      "The claim is the optimum rounded to double precision, which is too coarse for this instance and "
                      "tolerance. State more digits, or exact values."});
}

void compare_exact_with_rounded(const Claim& claim, const Tolerance& tolerance, std::vector<Finding>& findings) {
  if (claim.radius && claim.exact_radius_squared && !agrees(*claim.radius, *claim.exact_radius_squared, tolerance)) {
    findings.push_back(disagreement("radius", claim.radius->to_string(), radius_text(*claim.exact_radius_squared)));
  }
  const std::optional<Numbers> rounded = claim.position();
  const std::optional<Position> exact = claim.exact_position();
  if (!rounded || !exact) return;
  const auto same = [&](const Number& value, const Surd& to) { return agrees(value, to * magnitude(to), tolerance); };
  if (std::equal(rounded->begin(), rounded->end(), exact->begin(), same)) return;
  std::string text;
  for (const Number& coordinate : *rounded) text.append(text.empty() ? "(" : ", ").append(coordinate.to_string());
  findings.push_back(disagreement("center", text + ")", position_text(*exact)));
}

}  // namespace covrad::referee
