// What the name of a column or a property means.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace covrad::io::reading {

enum class Role { none, x, y, easting, northing, longitude, latitude, z, name, id, point, weight, speed };

/// Whether it is the role of a coordinate.
constexpr bool is_axis(Role role) { return role >= Role::x && role <= Role::z; }

struct Meaning {
  Role role = Role::none;
  /// The name says nothing else but a unit or the like, as `Lat (deg)` does and `stop_lat` does not.
  bool plain = false;
};

Meaning meaning_of(std::string_view name);
/// Where no two names are those of a pair of axes, less certain signs count too.
std::vector<Meaning> meanings_of(const std::vector<std::string>& names);

struct Axes {
  Role x;
  Role y;
};

constexpr std::array<Axes, 3> named_axes{
    {{Role::x, Role::y}, {Role::easting, Role::northing}, {Role::longitude, Role::latitude}}};

/// The columns `x1`, `x2` and so on, or from `x0`, as far as they go.
std::vector<std::size_t> numbered_axes(const std::vector<std::string>& names);

/// Whether a name is that of a disc's size.
bool is_radius_name(std::string_view name);

/// Whether a name is that of an amount, which would multiply distance.
bool is_demand_name(std::string_view name);

/// What a name has in brackets, in lower case: the `km` of `x (km)`.
std::string unit_of(std::string_view name);

/// Whether a text is a unit of length, angle or speed, in brackets or not.
bool is_unit(std::string_view text);

/// Whether a word in lower case is a unit of length.
bool is_length_unit(std::string_view word);

/// Whether a name has one of these words, which have a blank between them.
bool has_name_word(std::string_view name, std::string_view words);

/// Whether a name has a unit of angle other than the degree, as `lat_rad` has.
bool names_other_angle(std::string_view name);

/// Whether a label is that of a row which sums up the others.
bool is_total(std::string_view label);

/// The names that have the role. If some have it plainly, only those.
std::vector<std::size_t> find_role(const std::vector<Meaning>& meanings, Role role);

/// The name that best suits a label, if any does.
std::optional<std::size_t> find_label(const std::vector<Meaning>& meanings);

/// The names that a user's `wanted` refers to: equal ones, or else equal but for case, or else but for a unit.
std::vector<std::size_t> find_name(const std::vector<std::string>& names, std::string_view wanted);

/// `'a', 'b'`, shortened if there are many.
std::string list_names(const std::vector<std::string>& names);

}  // namespace covrad::io::reading
