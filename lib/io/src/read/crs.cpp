#include "read/crs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>
#include <utility>

#include "read/crs_codes.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// The first number after the name of an authority that is long enough to be no version; 0 if there is none.
int stated_code(std::string_view name) {
  for (name = from_first_of(name, {"epsg", "esri", "srid"}); !name.empty();) {
    const std::string_view digits = name.substr(0, name.find_first_not_of("0123456789"));
    if (digits.size() >= 4 && digits.size() <= 9) return std::stoi(std::string(digits));
    name.remove_prefix(std::max<std::size_t>(digits.size(), 1));
  }
  return 0;
}

/// The EPSG or ESRI code of a name in lower case; 0 if it has none.
int code_of_system(std::string name) {
  constexpr int wgs84 = 4326;
  constexpr int wgs84_with_height = 4979;
  if (const int code = stated_code(name)) return code == wgs84_with_height ? wgs84 : code;
  std::erase_if(name, [](char c) { return !is_letter(c) && !is_digit(c); });
  if (name.ends_with("crs84") || name.ends_with("crs84h") ||
      is_one_of(name, {"84", "wgs84", "wgs1984", "gcswgs1984", "ignfwgs84g", "urnogcdefcrsogc284"})) {
    return wgs84;
  }
  if (name.ends_with("crs83") || name == "nad83") return 4269;
  if (name.ends_with("crs27") || name == "nad27") return 4267;
  return name == "etrs89" ? 4258 : 0;
}

bool is_among(int code, std::span<const CodeRange> ranges) {
  return std::ranges::any_of(ranges, [code](const CodeRange& r) { return r.first <= code && code <= r.last; });
}

/// Empty unless the system is projected, in one of the three common units.
std::string_view unit_of_code(int code) {
  if (is_among(code, metre_codes)) return "m";
  if (is_among(code, foot_codes)) return "ft";
  return is_among(code, us_foot_codes) ? "US survey foot" : "";
}

SystemKind kind_of_code(int code) {
  if (is_among(code, degree_codes)) return SystemKind::degrees;
  if (is_among(code, grad_codes)) return SystemKind::grads;
  if (is_among(code, geocentric_codes)) return SystemKind::geocentric;
  const bool is_projected = !unit_of_code(code).empty() || is_among(code, other_projected_codes);
  return is_projected ? SystemKind::projected : SystemKind::unknown;
}

/// Where a definition gives the unit of x and y, and that of heights: the text from `unit[` on, or else empty.
struct DefinedUnits {
  std::string_view map;
  std::string_view height;
};

/// The unit of the axes comes last, but for a vertical part or a transformation. `definition` is in lower case.
DefinedUnits defined_units(std::string_view definition) {
  constexpr std::string_view unit = "unit[\"";
  const std::string_view vertical = from_first_of(definition, {"vert_cs[", "vertcs[", "vertcrs[", "linunit["});
  std::string_view own = definition.substr(0, definition.size() - vertical.size());
  own = own.substr(0, own.find("targetcrs["));
  const std::string_view last = own.substr(std::min(own.rfind(unit), own.size()));
  const std::string_view axes = from_first_of(own, {"cs[cartesian,3", "cs[ellipsoidal,3"});
  if (axes.empty()) return {last, from_first_of(vertical, {unit})};
  return {from_first_of(axes, {unit}), last};
}

// These give the metres in a unit, or NaN if it is not known.

double metres_of_name(std::string_view unit) {
  if (is_one_of(unit, {"us-ft", "US survey foot"})) return metres_in_us_foot;
  return unit == "m" ? 1 : unit == "ft" ? metres_in_foot : NAN;
}

double metres_of_code(int code, std::span<const CodeUnit> units) {
  const auto found =
      std::ranges::find_if(units, [code](const CodeUnit& u) { return u.first <= code && code <= u.last; });
  return found == units.end() ? NAN : found->metres;
}

/// `text` starts as `unit["foot",0.3048]` does, or as PROJ's `+units=ft` or `+to_meter=0.3048`.
double metres_of_text(std::string_view text) {
  const bool is_parameter = text.starts_with('+');
  text = from_first_of(text, {is_parameter ? "=" : "\","});
  take_any(text, {"=", "\","});
  text = trim(text);
  text = trim(text.substr(0, text.find_first_of(is_parameter ? " " : ",]")));
  double metres = 0;
  const bool is_number = std::from_chars(text.begin(), text.end(), metres).ptr == text.end() && std::isnormal(metres);
  return is_number && metres > 0 ? metres : metres_of_name(text);
}

}  // namespace

std::string_view unit_of_system(std::string_view written) {
  const std::string name = lower(written);
  if (!contains(name, '[')) return unit_of_code(code_of_system(name));
  std::string_view rest = defined_units(name).map;
  take(rest, "unit[\"");
  const std::string_view unit = rest.substr(0, rest.find('"'));
  if (is_one_of(unit, {"metre", "meter", "m"})) return "m";
  if (is_one_of(unit, {"us survey foot", "foot_us"})) return "US survey foot";
  return unit == "foot" ? "ft" : "";
}

double metres_of_system(std::string_view written) {
  const std::string name = lower(written);
  if (contains(name, '[')) return metres_of_text(defined_units(name).map);
  if (const std::string_view unit = from_first_of(name, {"+units=", "+to_meter="}); !unit.empty())
    return metres_of_text(unit);
  const int code = code_of_system(name);
  const std::string_view unit = unit_of_code(code);
  return unit.empty() ? metres_of_code(code, other_projected_units) : metres_of_name(unit);
}

SystemKind kind_of_system(std::string_view written) {
  const std::string name = lower(written);
  const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
  // A definition, in WKT or as PROJ's parameters, has the codes of its parts too.
  if (has("projcs[") || has("projcrs[")) return SystemKind::projected;
  if (has("geogcs[") || has("geogcrs[")) return has("unit[\"grad") ? SystemKind::grads : SystemKind::degrees;
  if (has("proj=")) return has("proj=longlat") || has("proj=latlong") ? SystemKind::degrees : SystemKind::unknown;
  return kind_of_code(code_of_system(name));
}

std::string portable_name(const std::string& written) {
  if (contains(written, '[')) return definition_as_read(written);
  // Files often give ESRI's own codes as EPSG's.
  constexpr CodeRange esri{32'768, 199'999};
  const int code = code_of_system(lower(written));
  return fmt::format("{}:{}", esri.first <= code && code <= esri.last ? "ESRI" : "EPSG", code);
}

/// A definition starts with its name in quotes.
std::string_view title_of_system(std::string_view written) {
  const std::size_t open = written.find("[\"");
  if (open == std::string_view::npos) return written;
  written.remove_prefix(open + 2);
  return written.substr(0, written.find('"'));
}

double meridian_of_system(std::string_view written) {
  const std::string name = lower(written);
  std::string_view rest = from_first_of(name, {"primem[", "primemeridian[", "+pm="});
  if (rest.empty()) {
    const auto* known = std::ranges::find(code_meridians, code_of_system(name), &CodeMeridian::code);
    return known == code_meridians.end() ? 0 : known->degrees;
  }
  rest.remove_prefix(rest.find_first_of("[=") + 1);
  take(rest, "\"");
  if (rest.starts_with("greenwich")) return 0;
  // Definitions give this one in degrees or in grads, whatever their unit.
  if (rest.starts_with("paris")) return 2.33722917;
  if (contains(name, '[')) rest = trim(rest.substr(rest.find(',') + 1));
  double degrees = NAN;
  std::from_chars(rest.data(), rest.data() + rest.size(), degrees);
  return std::abs(degrees) <= 180 ? degrees : NAN;
}

bool is_world_mercator(std::string_view written) {
  const std::string title = lower(title_of_system(written));
  const auto has = [&](std::string_view part) { return title.find(part) != std::string::npos; };
  constexpr std::array codes{3395, 3785, 3857, 54'004, 102'100, 102'113, 900'913};
  return std::ranges::count(codes, code_of_system(title)) > 0 ||
         (has("mercator") && (has("pseudo") || has("web") || has("world") || has("popular") || has("google")));
}

bool is_same_system(std::string_view left, std::string_view right) {
  const int code = code_of_system(lower(left));
  return left == right || (code != 0 && !contains(left, '[') && code == code_of_system(lower(right)));
}

std::optional<double> height_unit_of_system(std::string_view written) {
  const std::string name = lower(written);
  const bool is_definition = contains(name, '[');
  const std::string_view unit =
      is_definition ? defined_units(name).height : from_first_of(name, {"+vunits=", "+vto_meter="});
  if (!unit.empty()) return metres_of_text(unit);
  if (is_definition) return std::nullopt;
  // The second code of `EPSG:2263+5703`, or of such a URN or URL.
  const std::string_view codes = from_first_of(name, {"epsg", "esri", "srid"});
  if (const int second = stated_code(fmt::format("epsg{}", from_first_of(codes, {"+", ",crs:", "&2="}))))
    return metres_of_code(second, height_units);
  const double metres = metres_of_code(code_of_system(name), height_units);
  return std::isnan(metres) ? std::nullopt : std::optional(metres);
}

std::string definition_as_read(std::string_view definition) {
  const std::optional<double> heights = height_unit_of_system(definition);
  if (!heights || is_same_unit(*heights, metres_of_system(definition))) return std::string(definition);
  definition.remove_prefix(definition.size() - from_first_of(lower(definition), {"projcs[", "projcrs["}).size());
  int depth = 0;
  bool is_quoted = false;
  for (std::size_t at = 0; at < definition.size(); ++at) {
    if (definition[at] == '"') is_quoted = !is_quoted;
    if (!is_quoted && definition[at] == '[') ++depth;
    if (is_quoted || definition[at] != ']' || --depth > 0) continue;
    const std::string_view horizontal = definition.substr(0, at + 1);
    return std::string(height_unit_of_system(horizontal) ? "" : horizontal);
  }
  return "";
}

}  // namespace covrad::io::reading
