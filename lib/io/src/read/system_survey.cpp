#include "read/system_survey.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "read/crs.hpp"
#include "read/projection.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

bool is_geographic(SystemKind kind) { return kind == SystemKind::degrees || kind == SystemKind::grads; }

/// Heights with no unit of their own have that of the map, or the metre beside angles.
bool have_same_heights(std::string_view left, std::string_view right) {
  const auto unit = [](std::string_view name) {
    return height_unit_of_system(name).value_or(is_geographic(kind_of_system(name)) ? 1 : metres_of_system(name));
  };
  return left == right || is_same_unit(unit(left), unit(right)) || (std::isnan(unit(left)) && std::isnan(unit(right)));
}

Rational exact_metres(double metres) {
  return (is_same_unit(metres, metres_in_us_foot) ? Number("1200/3937") : Number(fmt::format("{}", metres))).rational();
}

std::string describe_unit(double metres) {
  if (is_same_unit(metres, metres_in_us_foot)) return "US survey feet";
  return metres == 1 ? "metres" : metres == metres_in_foot ? "feet" : fmt::format("units of {} m", metres);
}

/// To the unit of x and y, which is the metre for degrees.
void convert_heights(Source& source, std::string_view name, Contents& contents) {
  const std::optional<double> from = height_unit_of_system(name);
  if (!from) return;
  const double to = contents.is_lonlat ? 1 : metres_of_system(name);
  if (std::isnan(*from) || std::isnan(to)) {
    source.warn(fmt::format("the coordinate system {} has a unit that is not known, so heights are not converted",
                            quote(title_of_system(name))));
    return;
  }
  if (is_same_unit(*from, to)) return;
  const Rational factor = exact_metres(*from) / exact_metres(to);
  Points& points = contents.file.instance.points;
  std::vector<Numbers> columns(points.dimension());
  for (std::size_t axis = 0; axis < columns.size(); ++axis) {
    if (axis != 2) columns[axis] = points.column(axis);
  }
  for (const Number& height : points.column(2)) columns[2].push_back(Rational(height.rational() * factor));
  points = Points::from_columns(std::move(columns));
  source.warn(fmt::format("heights are in {}, and are multiplied by {:.9g} to be in {}{}", describe_unit(*from),
                          *from / to, describe_unit(to), contents.is_lonlat ? "" : ", as x and y are"));
}

/// A height stays as it is.
Points grads_to_degrees(const Points& grads) {
  std::vector<Numbers> columns(grads.dimension());
  for (std::size_t axis = 0; axis < columns.size(); ++axis) {
    for (const Number& value : grads.column(axis)) {
      columns[axis].push_back(axis < 2 ? Number(Rational(value.rational() * 9 / 10)) : value);
    }
  }
  return Points::from_columns(std::move(columns));
}

bool may_be_degrees(const Points& points) {
  if (points.dimension() < 2) return false;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!may_be_lonlat({points.x()[i], points.y()[i]})) return false;
  }
  return true;
}

}  // namespace

void SystemSurvey::see(std::string_view name, const char* place) {
  constexpr std::size_t enough = 3;
  if (!systems_.empty() && (name == last_name_ || systems_.size() == enough)) return;
  last_name_ = name;
  const auto same =
      std::ranges::find_if(systems_, [&](const Sighting& seen) { return is_same_system(seen.name, name); });
  if (same == systems_.end()) {
    systems_.push_back({last_name_, place});
  } else if (!other_heights_ && !have_same_heights(same->name, name)) {
    other_heights_ = {last_name_, place};
  }
}

void SystemSurvey::append(const SystemSurvey& later) {
  for (const Sighting& system : later.systems_) see(system.name, system.place);
  if (later.other_heights_) see(later.other_heights_->name, later.other_heights_->place);
}

SystemSurvey::Sighting SystemSurvey::settle(Source& source, Coordinates stated, bool has_heights) const {
  std::vector<Sighting> systems = systems_;
  if (has_heights && other_heights_) systems.push_back(*other_heights_);
  const Sighting& first = systems.front();
  if (systems.size() == 1) return first;
  const Sighting& second = systems[1];
  const auto shown = [](const Sighting& system) { return system.name.empty() ? "none" : quote(system.name); };
  const std::string cause =
      fmt::format("the coordinate system is {} here, but {} for the first point", shown(second), shown(first));
  const Sighting& named = first.name.empty() ? second : first;
  const bool is_one_plane = systems.size() == 2 && (first.name.empty() || second.name.empty()) &&
                            kind_of_system(named.name) == SystemKind::projected;
  if (stated == Coordinates::detect && !is_one_plane)
    source.fail(second.place, cause + "; transform the points to one");
  source.warn(second.place, cause + "; they are taken as one");
  return named;
}

void SystemSurvey::apply(Source& source, Coordinates stated, Contents& contents) const {
  if (systems_.empty()) return;
  Points& points = contents.file.instance.points;
  const bool has_heights = points.dimension() >= 3;
  const std::string name = settle(source, stated, has_heights).name;
  const SystemKind kind = kind_of_system(name);
  const bool detect = stated == Coordinates::detect;
  contents.is_lonlat = detect ? is_geographic(kind) : stated == Coordinates::lonlat;
  const std::string system = "the coordinate system " + quote(title_of_system(name));
  if (contents.is_lonlat && kind == SystemKind::grads) {
    points = grads_to_degrees(points);
    source.warn(system + " is in grads, which are converted to degrees; longitudes still count from its own meridian");
  }
  if (has_heights && (contents.is_lonlat || !is_geographic(kind))) convert_heights(source, name, contents);
  if (contents.is_lonlat && is_geographic(kind)) contents.file.meridian = meridian_of_system(name);
  if (!contents.is_lonlat && kind == SystemKind::projected) {
    contents.file.unit = unit_of_system(name);
    contents.file.system = portable_name(name);
  }
  if (!contents.is_lonlat && kind == SystemKind::geocentric) contents.file.unit = "m";
  if (!detect || contents.is_lonlat) return;
  if (kind == SystemKind::geocentric) {
    if (points.dimension() == 3) return;
    source.fail(
        system +
        " is geocentric, with three axes through the Earth; say --dimension 3, or transform the points to a map's");
  }
  if (is_world_mercator(name)) {
    source.warn(system +
                " is projected by Mercator, which stretches distances, 1.4 times at latitude 45° and twice at 60°, so "
                "the radius is not in true metres; transform the points to degrees or to a local system");
  } else if (kind == SystemKind::projected) {
    source.warn(system + " is projected, so the coordinates are taken as they are (see --lonlat)");
  } else if (!name.empty()) {
    source.warn(system + " is not known, so the coordinates are taken as they are; say --lonlat or --planar");
  } else if (may_be_degrees(points)) {
    source.warn("the points may be degrees, but are taken as they are; say --lonlat or --planar");
  }
}

}  // namespace covrad::io::reading
