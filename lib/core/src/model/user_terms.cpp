#include "covrad/user_terms.hpp"

#include <string>

#include "covrad/errors.hpp"

namespace covrad {
namespace {

/// As a decimal if that is short, so that 2.5 comes back from its reciprocal as 2.5.
Number as_short_decimal(const Rational& value) {
  constexpr std::size_t most_places = 18;
  constexpr unsigned long scale = 1'000'000'000'000'000'000;
  if (!value.get_den().fits_ulong_p() || scale % value.get_den().get_ui() != 0 || !value.get_num().fits_slong_p() ||
      value.get_den() == 1) {
    return value;
  }
  std::string digits = mpz_class(value.get_num() * (scale / value.get_den().get_ui())).get_str();
  const std::size_t zeros = digits.size() - 1 - digits.find_last_not_of('0');
  digits.resize(digits.size() - zeros);
  return digits + "e-" + std::to_string(most_places - zeros);
}

}  // namespace

std::size_t UserTerms::number(std::size_t index) const {
  if (numbers.empty()) return index + 1;
  if (index >= numbers.size()) throw InputError("the user's terms have fewer numbers than the instance has points");
  return numbers[index];
}

Number UserTerms::stated(const Number& weight) const {
  return multiplies && weight.sign() > 0 ? as_short_decimal(1 / weight.rational()) : weight;
}

}  // namespace covrad
