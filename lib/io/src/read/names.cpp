#include "read/names.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// A longer text is no name with a meaning.
constexpr std::size_t longest_name = 80;

struct RoleWords {
  Role role;
  std::string_view words;
  /// Words that have the role only when they are the whole name.
  std::string_view whole_words;
};

constexpr std::array<RoleWords, 12> role_words{{
    {Role::longitude, "longitude lon lng long", "longitud längengrad länge degrees_east degree_east"},
    {Role::latitude, "latitude lat", "latitud breitengrad breite degrees_north degree_north"},
    {Role::easting, "easting eastings", "east e rechtswert"},
    {Role::northing, "northing northings", "north n hochwert"},
    {Role::x, "x", "xcoord coordx xcoordinate xpos posx"},
    {Role::y, "y", "ycoord coordy ycoordinate ypos posy"},
    {Role::z, "z altitude elevation", "zcoord coordz zcoordinate zpos posz alt elev ele height depth"},
    {Role::name, "name label", "title site station place city"},
    {Role::id, "id code", "index number no nr"},
    {Role::weight, "weight weights", "w"},
    {Role::speed, "speed speeds", "velocity"},
    {Role::point, "", "point"},
}};

/// Names in other languages, some of which also mean a length or a width. They count only for want of others.
constexpr std::array<RoleWords, 4> foreign_axis_words{{
    {Role::longitude,
     "laenge laengengrad längengrad länge lange longitud longitudine lengtegraad lengdegrad längd lengte pituusaste "
     "boylam bujur długość dlugosc délka hosszúság",
     "долгота Долгота ДОЛГОТА 経度 经度 경도"},
    {Role::latitude,
     "breite breitengrad latitud latitudine breedtegraad breddegrad bredd breedte leveysaste enlem lintang szerokość "
     "szerokosc šířka Šířka szélesség",
     "широта Широта ШИРОТА 緯度 纬度 위도"},
    {Role::easting, "ostwert rechtswert abscisse", "ost est"},
    {Role::northing, "nordwert hochwert ordonnee ordonnée", "nord"},
}};

constexpr std::string_view length_words =
    "m km cm mm µm μm um nm ft yd mi nmi metre metres meter meters feet miles px pixel pixels";
constexpr std::string_view time_words = "s sec second min minute h hr hour d day";
/// German's `Grad` is a degree.
constexpr std::string_view other_angle_words = "rad radian radians gon grads gradians";
/// These are units in a row of units, and not in a name.
constexpr std::string_view other_unit_words =
    "kmh kph mph mps fps kn kt knots kg g t lb % - – grad °n °e °s °w degrees_north degrees_east degree_north "
    "degree_east utc relative factor ratio unitless dimensionless";
constexpr std::string_view unit_words =
    "m km cm mm ft mi in metre metres meter meters feet miles deg degree degrees dd °";
constexpr std::string_view filler_words = "coord coords coordinate coordinates pos position decimal wgs84 utm";

std::string_view without_unit(std::string_view name) { return trim(name.substr(0, name.find_first_of("(["))); }

/// Splits at punctuation and where a capital follows a small letter.
std::vector<std::string> words_of(std::string_view name) {
  std::string spaced;
  for (const char c : name) {
    const bool after_small = !spaced.empty() && spaced.back() >= 'a' && spaced.back() <= 'z';
    if (after_small && c >= 'A' && c <= 'Z') spaced.push_back(' ');
    spaced.push_back(is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80 ? c : ' ');
  }
  std::vector<std::string> words;
  for (std::string_view rest = trim(spaced); !rest.empty();) words.push_back(lower(trim(take_word(rest))));
  return words;
}

Role role_of_whole(std::string_view word) {
  const auto* found = std::ranges::find_if(role_words, [&](const RoleWords& entry) {
    return has_word(entry.words, word) || has_word(entry.whole_words, word);
  });
  return found == role_words.end() ? Role::none : found->role;
}

template <class Matches>
std::vector<std::size_t> indices_where(std::size_t count, const Matches& matches) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < count; ++i) {
    if (matches(i)) found.push_back(i);
  }
  return found;
}

Meaning meaning_of_words(std::string_view name) {
  if (name.size() > longest_name || std::ranges::none_of(name, is_letter)) return {};
  if (const Role role = role_of_whole(lower(name)); role != Role::none) return {role, true};
  std::vector<std::string> words = words_of(name);
  std::erase_if(words, [](const std::string& w) { return has_word(unit_words, w) || has_word(filler_words, w); });
  if (words.size() == 1) return {role_of_whole(words.front()), true};
  if (words.size() == 2 && words[0] == "point" && role_of_whole(words[1]) == Role::id) return {Role::point, true};
  for (const RoleWords& entry : role_words) {
    if (std::ranges::any_of(words, [&](const std::string& w) { return has_word(entry.words, w); })) return {entry.role};
  }
  return {};
}

Role foreign_axis_of(std::string_view name) {
  name = without_unit(name);
  if (name.size() > longest_name) return Role::none;
  const std::vector<std::string> words = words_of(name);
  for (const RoleWords& entry : foreign_axis_words) {
    const auto is_listed = [&](const std::string& word) { return has_word(entry.words, word); };
    if (has_word(entry.whole_words, lower(name)) || std::ranges::any_of(words, is_listed)) return entry.role;
  }
  return Role::none;
}

/// Finds names that differ only in a `lat` and a `lon` inside a word, as `INTPTLAT` and `INTPTLONG` do.
void find_twin_angles(const std::vector<std::string>& names, std::vector<Meaning>& meanings) {
  std::map<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i].size() <= longest_name) columns.emplace(lower(names[i]), i);
  }
  for (const auto& [name, column] : columns) {
    const std::size_t at = name.rfind("lat");
    if (at == std::string::npos) continue;
    const std::size_t length = name.compare(at, 8, "latitude") == 0 ? 8 : 3;
    for (const char* other : {"lon", "long", "lng", "longitude"}) {
      const auto twin = columns.find(std::string(name).replace(at, length, other));
      if (twin == columns.end()) continue;
      meanings[column] = {Role::latitude};
      meanings[twin->second] = {Role::longitude};
    }
  }
}

/// `Länge (mm)` is a length.
Role role_in_unit(Role role, std::string_view name) {
  if (role != Role::longitude && role != Role::latitude) return role;
  if (!has_word(length_words, unit_of(name))) return role;
  return role == Role::longitude ? Role::easting : Role::northing;
}

/// `mm/s`, `m s-1` or `metres per second`.
bool is_speed_unit(std::string_view unit) {
  const std::vector<std::string> words = words_of(unit);
  if (words.size() < 2 || words.size() > 3 || !has_word(length_words, words[0])) return false;
  return has_word(time_words, words[words[1] == "per" ? words.size() - 1 : 1]);
}

bool has_axes(const std::vector<Meaning>& meanings) {
  const auto has = [&](Role role) { return std::ranges::find(meanings, role, &Meaning::role) != meanings.end(); };
  return std::ranges::any_of(named_axes, [&](const Axes& axes) { return has(axes.x) && has(axes.y); });
}

/// Beside z and another column of weights, as in an assignment's table, `w` is the fourth coordinate.
void spare_fourth_axis(const std::vector<std::string>& names, std::vector<Meaning>& meanings) {
  if (find_role(meanings, Role::weight).size() < 2 || find_name(names, "z").empty()) return;
  for (const std::size_t column : find_name(names, "w")) meanings[column] = {};
}

}  // namespace

Meaning meaning_of(std::string_view name) {
  const Meaning outer = meaning_of_words(without_unit(name));
  const bool is_planar =
      outer.role == Role::x || outer.role == Role::y || outer.role == Role::easting || outer.role == Role::northing;
  if (!is_planar && outer.role != Role::none) return {role_in_unit(outer.role, name), outer.plain};
  // The brackets of `X (longitude)` say more than the name.
  const Meaning inner = meaning_of_words(unit_of(name));
  const bool is_angle = inner.plain && (inner.role == Role::longitude || inner.role == Role::latitude);
  return is_angle ? Meaning{inner.role, outer.plain} : outer;
}

std::vector<Meaning> meanings_of(const std::vector<std::string>& names) {
  std::vector<Meaning> meanings(names.size());
  std::ranges::transform(names, meanings.begin(), meaning_of);
  spare_fourth_axis(names, meanings);
  if (has_axes(meanings)) return meanings;
  std::vector<Meaning> likely = meanings;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (likely[i].role == Role::none) likely[i].role = role_in_unit(foreign_axis_of(names[i]), names[i]);
  }
  find_twin_angles(names, likely);
  return has_axes(likely) ? likely : meanings;
}

std::vector<std::size_t> numbered_axes(const std::vector<std::string>& names) {
  std::map<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    std::string name = lower(without_unit(names[i]).substr(0, longest_name));
    std::erase_if(name, [](char c) { return contains(" _.", c); });
    if (!columns.emplace(name, i).second && name.starts_with('x')) return {};
  }
  // `x1, y1, x2, y2` are two points.
  if (columns.contains("y1")) return {};
  std::vector<std::size_t> axes;
  for (const std::string stem : {"x", "coord", "dim", "axis"}) {
    const auto name = [&](std::size_t number) { return stem + std::to_string(number); };
    for (std::size_t number = columns.contains(name(0)) ? 0 : 1; columns.contains(name(number)); ++number) {
      axes.push_back(columns.at(name(number)));
    }
    if (!axes.empty()) break;
  }
  return axes;
}

bool is_radius_name(std::string_view name) {
  if (name.size() > longest_name) return false;
  std::vector<std::string> words = words_of(without_unit(name));
  std::erase_if(words, [](const std::string& word) { return has_word(unit_words, word); });
  const auto is_size = [](const std::string& word) {
    return word.find("radius") != std::string::npos ||
           has_word("radii radien diameter diameters diametre rayon raggio raio straal durchmesser halbmesser", word);
  };
  return std::ranges::any_of(words, is_size) ||
         (words.size() == 1 && has_word("r rs rad rads radio dia diam diamètre buffer range reach", words.front()));
}

bool is_demand_name(std::string_view name) {
  if (name.size() > longest_name || meaning_of(name).role == Role::speed) return false;
  return std::ranges::any_of(words_of(name), [](const std::string& word) {
    // `POP2000`.
    const std::string stem = word.substr(0, word.find_first_of("0123456789"));
    const auto has = [&](std::string_view part) { return stem.find(part) != std::string::npos; };
    return has("demand") || has("populat") || has("einwohner") || has("habitant") ||
           has_word(
               "pop totpop poptot totalpop people persons residents households customers clients patients students "
               "pupils employees workers jobs visitors passengers orders sales volume quantity qty load tonnage count "
               "calls incidents cases trips importance priority bedarf nachfrage bevölkerung poblacion población "
               "população popolazione inwoners",
               stem);
  });
}

std::string unit_of(std::string_view name) {
  const std::size_t open = name.find_first_of("([");
  if (open == std::string_view::npos) return "";
  name.remove_prefix(open + 1);
  return lower(trim(name.substr(0, name.find_first_of(")]"))));
}

bool is_unit(std::string_view text) {
  const std::string unit = without_unit(text).empty() ? unit_of(text) : lower(text);
  if (text == "-" || unit.size() > longest_name) return false;
  const auto is_among = [&](std::string_view words) { return has_word(words, unit); };
  return std::ranges::any_of(std::array{unit_words, length_words, other_angle_words, other_unit_words}, is_among) ||
         unit == "decimal degrees" || is_speed_unit(unit);
}

bool is_length_unit(std::string_view word) { return has_word(length_words, word); }

bool has_name_word(std::string_view name, std::string_view words) {
  return name.size() <= longest_name &&
         std::ranges::any_of(words_of(name), [&](const std::string& word) { return has_word(words, word); });
}

bool names_other_angle(std::string_view name) { return has_name_word(name, other_angle_words); }

bool is_total(std::string_view label) {
  return is_one_of(lower(label), {"total", "total:", "totals", "grand total", "sum", "mean", "average"});
}

std::vector<std::size_t> find_role(const std::vector<Meaning>& meanings, Role role) {
  std::vector<std::size_t> found =
      indices_where(meanings.size(), [&](std::size_t i) { return meanings[i].role == role; });
  if (std::ranges::any_of(found, [&](std::size_t i) { return meanings[i].plain; })) {
    std::erase_if(found, [&](std::size_t i) { return !meanings[i].plain; });
  }
  return found;
}

std::optional<std::size_t> find_label(const std::vector<Meaning>& meanings) {
  for (const Role role : {Role::name, Role::id, Role::point}) {
    if (const std::vector<std::size_t> found = find_role(meanings, role); !found.empty()) return found.front();
  }
  return std::nullopt;
}

std::vector<std::size_t> find_name(const std::vector<std::string>& names, std::string_view wanted) {
  const std::string folded = lower(trim(wanted));
  std::vector<std::size_t> found = indices_where(names.size(), [&](std::size_t i) { return names[i] == wanted; });
  if (found.empty()) found = indices_where(names.size(), [&](std::size_t i) { return lower(names[i]) == folded; });
  if (!found.empty()) return found;
  return indices_where(names.size(), [&](std::size_t i) { return lower(without_unit(names[i])) == folded; });
}

std::string list_names(const std::vector<std::string>& names) {
  constexpr std::size_t most = 15;
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i) text.append(i > 0 ? ", " : "").append(quote(names[i]));
  return names.size() > most ? text + ", ..." : text;
}

}  // namespace covrad::io::reading
