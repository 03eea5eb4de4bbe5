#include "read/geo_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>

#include "covrad/errors.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

std::string_view without_quotes(std::string_view text) {
  text = trim(text);
  return text.size() >= 2 && text.front() == '"' && text.back() == '"' ? trim(text.substr(1, text.size() - 2)) : text;
}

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

/// What follows `SRID=…;`, if that is there.
std::string_view without_srid(std::string_view text) {
  return lower(text.substr(0, 5)) == "srid=" ? trim(text.substr(text.find(';') + 1)) : text;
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

bool is_wkt_point(std::string_view text) {
  text = without_srid(without_quotes(text));
  const std::string start = lower(text.substr(0, 20));
  std::string_view rest = start;
  if (!take(rest, "point")) return false;
  rest = trim(rest);
  take_any(rest, {"zm", "z", "m"});
  rest = trim(rest);
  return (take(rest, "(") && resembles_numeral(rest) && text.find(')') == text.size() - 1) || rest == "empty";
}

WktPoint read_wkt_point(std::string_view text, std::size_t dimension) {
  text = without_quotes(text);
  if (text.empty()) throw InputError("is empty");
  const std::size_t open = text.find('(');
  if (!is_wkt_point(text) || open == std::string_view::npos) {
    throw InputError(quote(text) + " is not a POINT with coordinates");
  }
  std::string_view rest = text.substr(open + 1, text.size() - open - 2);
  std::array<std::string_view, 5> words;
  std::ranges::generate(words, [&] { return take_word(rest); });
  if (words[1].empty() || !words[4].empty() || contains(text, ',')) {
    throw InputError(quote(text) + " is not a POINT with coordinates separated by blanks");
  }
  const std::string kind = lower(trim(text.substr(0, open)));
  // PostGIS writes these two for an unknown system.
  const bool is_named = kind.starts_with("srid=") && !kind.starts_with("srid=0;") && !kind.starts_with("srid=-1;");
  const bool only_measure = kind.ends_with('m') && !kind.ends_with("zm");
  WktPoint point{.has_z = !words[2].empty() && !only_measure, .system = is_named ? text.substr(0, text.find(';')) : ""};
  if (const std::size_t own = point.has_z ? 3 : 2; dimension > own) {
    throw InputError(fmt::format("{} has {} coordinates, but the dimension is {}", quote(text), own, dimension));
  }
  for (std::size_t axis = 0; axis < dimension; ++axis) point.coordinates.at(axis) = read_numeral(words.at(axis));
  return point;
}

std::string_view find_wkt_shape(std::string_view text) {
  const std::string folded = lower(text);
  for (const std::string_view type :
       {"geometrycollection", "multipolygon", "multilinestring", "multipoint", "polygon", "linestring"}) {
    const std::size_t at = folded.find(type);
    if (at == std::string::npos) continue;
    const std::size_t open = folded.find_first_not_of(" zm", at + type.size());
    const std::size_t inside = folded.find_first_not_of("( ", open);
    if (inside == std::string::npos || folded[open] != '(') continue;
    if (resembles_numeral(text.substr(inside)) || type == "geometrycollection") return text.substr(at, type.size());
  }
  return {};
}

}  // namespace covrad::io::reading
