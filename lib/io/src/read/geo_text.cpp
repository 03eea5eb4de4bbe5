#include "read/geo_text.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "covrad/errors.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// The letters at the end of the text, or else those at its start.
std::string_view outer_word(std::string_view text) {
  // The bytes of the ü in Süd are in no sign for degrees, minutes or seconds.
  const auto is_in_word = [](char c) { return is_letter(c) || contains("ü", c); };
  const std::string_view last(std::find_if_not(text.rbegin(), text.rend(), is_in_word).base(), text.end());
  const bool has_last = !last.empty() && is_letter(last.front());
  return has_last ? last : std::string_view(text.begin(), std::ranges::find_if_not(text, is_in_word));
}

/// Removes a hemisphere's word from either end. Returns 1 or -1 for it, and 0 if there is none.
int take_hemisphere(std::string_view& text, const Hemispheres& hemispheres) {
  const std::string_view word = outer_word(text);
  const int sign = has_word(hemispheres.positive, lower(word))   ? 1
                   : has_word(hemispheres.negative, lower(word)) ? -1
                                                                 : 0;
  if (sign != 0) text = trim(text.substr(word.data() == text.data() ? word.size() : 0, text.size() - word.size()));
  return sign;
}

/// Removes the unit of degrees, minutes or seconds: part 0, 1 or 2.
bool take_angle_unit(std::string_view& rest, int part) {
  rest = trim(rest);
  if (part == 0) return take_any(rest, {"°", "º", "˚", ":"});
  if (part == 1) return take_any(rest, {"'", "′", "’", "´", ":"});
  return take_any(rest, {"\"\"", "\"", "''", "″", "′′", "”", "“", "’’", "´´"});
}

bool is_pair_part(std::string_view text) {
  if (is_numeral(text)) return true;
  const bool has_hemisphere = take_hemisphere(text, north_and_south) != 0 || take_hemisphere(text, ost_and_west) != 0;
  take(text, "-");
  const bool is_angle = text.find("°") != std::string_view::npos || (has_hemisphere && last_mark(text) != 0);
  return is_angle && is_digit(text.front()) && std::ranges::none_of(text, is_letter);
}

}  // namespace

std::string hemisphere_word(std::string_view text) { return lower(outer_word(without_quotes(text))); }

Number read_degrees(std::string_view text, const Notation& notation, const Hemispheres& hemispheres) {
  std::string_view rest = without_quotes(text);
  if (rest.empty() || is_numeral(text)) return read_numeral(text, notation);
  const auto refuse = [&] { throw InputError(quote(without_quotes(text)) + " is not a number of degrees"); };
  int sign = take_hemisphere(rest, hemispheres);
  // Only a hemisphere tells `52 31 12 N` from three numbers.
  const bool needs_units = sign == 0;
  if (sign == 0) sign = take_any(rest, {"-", "\u2212"}) ? -1 : 1;
  Rational degrees;
  int part = 0;
  for (int per_degree = 1; part < 3 && !rest.empty(); ++part, per_degree *= 60) {
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789.,"));
    rest.remove_prefix(digits.size());
    if (digits.empty() || (!take_angle_unit(rest, part) && !rest.empty() && needs_units)) refuse();
    rest = trim(rest);
    const Rational value = read_numeral(digits, notation).rational();
    if ((part > 0 && value > 60) || (!rest.empty() && value.get_den() != 1)) refuse();
    degrees += value / per_degree;
  }
  if (part == 0 || !rest.empty()) refuse();
  return {Rational(sign * degrees)};
}

std::optional<std::array<std::string_view, 2>> split_pair(std::string_view text) {
  if (is_numeral(text)) return std::nullopt;
  text = without_quotes(text);
  if ((text.starts_with('(') && text.ends_with(')')) || (text.starts_with('[') && text.ends_with(']'))) {
    text = trim(text.substr(1, text.size() - 2));
  }
  // The separators that leave room for decimal commas come first.
  for (const std::string_view separator : {";", ", ", " ", ","}) {
    const std::size_t at = text.find(separator);
    if (at == std::string_view::npos) continue;
    const std::array parts{trim(text.substr(0, at)), trim(text.substr(at + separator.size()))};
    if (std::ranges::all_of(parts, is_pair_part)) return parts;
  }
  return std::nullopt;
}

}  // namespace covrad::io::reading
