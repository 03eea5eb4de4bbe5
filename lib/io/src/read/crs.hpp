// What the name of a coordinate system tells of it. A name is a code, a URN, a URL or a definition.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace covrad::io::reading {

enum class SystemKind { unknown, projected, degrees, grads, geocentric };

inline constexpr double metres_in_foot = 0.3048;
inline constexpr double metres_in_us_foot = 1200.0 / 3937;

/// Definitions round their units to ten digits or more.
inline bool is_same_unit(double left, double right) { return std::abs(left / right - 1) < 1e-9; }

SystemKind kind_of_system(std::string_view written);
bool is_world_mercator(std::string_view written);
bool is_same_system(std::string_view left, std::string_view right);

/// For messages.
std::string_view title_of_system(std::string_view written);

/// Of a projected system, in a form that other programs read.
std::string portable_name(const std::string& written);

/// Of a geographic system, in degrees east of Greenwich. NaN if it has only a name that we do not know.
double meridian_of_system(std::string_view written);

/// Of a projected system; empty unless it is one of the three common units.
std::string_view unit_of_system(std::string_view written);

/// The metres in the unit of x and y, or NaN if it is not known.
double metres_of_system(std::string_view written);

/// The metres in the unit that a system gives its heights, or NaN if that unit is not known. Nothing if it gives none.
std::optional<double> height_unit_of_system(std::string_view written);

/// The definition of a projected system, without a vertical part whose unit heights no longer have once they are read.
/// Empty if that part cannot be taken away.
std::string definition_as_read(std::string_view definition);

}  // namespace covrad::io::reading
