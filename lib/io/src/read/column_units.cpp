#include "read/column_units.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "read/names.hpp"
#include "read/point_list.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// As the name gives it, or else the row of units.
std::string column_unit(const TableStructure& structure, std::size_t column) {
  std::string named = unit_of(structure.names[column]);
  if (!named.empty() || column >= structure.units.size() || !is_unit(structure.units[column])) return named;
  const std::string bracketed = unit_of(structure.units[column]);
  return bracketed.empty() ? lower(structure.units[column]) : bracketed;
}

/// The column is read as degrees, and as the whole angle.
void check_angle(Source& source, const TableStructure& structure, const std::vector<Meaning>& meanings,
                 const ColumnChoice& choice, Coordinates stated, std::size_t column) {
  const std::vector<std::string>& names = structure.names;
  if (stated == Coordinates::detect &&
      (names_other_angle(names[column]) || names_other_angle(column_unit(structure, column)))) {
    source.fail(fmt::format(
        "the column {} seems to be in radians or grads; convert it to degrees, or if it has those say --lonlat",
        describe_column(structure, column)));
  }
  const std::size_t next = column + 1;
  if (next < names.size() && !choice.reads(next) && meanings[next].role == meanings[column].role &&
      has_name_word(names[next], "m min minute minutes s sec second seconds")) {
    source.warn(
        fmt::format("the column {} is ignored; minutes and seconds belong in the degrees' cell, as in 52°30'15\"",
                    describe_column(structure, next)));
  }
}

/// Beside projected degrees, a height must be in metres.
void check_height(const Source& source, const TableStructure& structure, std::size_t column) {
  constexpr std::string_view others = "ft feet foot km cm mm mi miles yd nmi fl fathoms";
  if (!has_name_word(structure.names[column], others) && !has_word(others, column_unit(structure, column))) return;
  source.fail(fmt::format("the column {} is not in metres, as projected degrees are; convert it",
                          describe_column(structure, column)));
}

}  // namespace

std::string check_units(Source& source, const TableStructure& structure, const std::vector<Meaning>& meanings,
                        const ColumnChoice& choice, Coordinates stated) {
  if (structure.names.empty()) return "";
  const AxisColumns& axes = choice.axes;
  if (choice.is_lonlat) {
    for (std::size_t axis = 0; axis < axes.size(); ++axis)
      axis < 2 ? check_angle(source, structure, meanings, choice, stated, axes[axis])
               : check_height(source, structure, axes[axis]);
    return "";
  }
  const std::string x = column_unit(structure, axes[0]);
  const auto is_degree = [](const std::string& name) { return name.starts_with("deg") || name.starts_with("°"); };
  for (std::size_t axis = 1; axis < axes.size(); ++axis) {
    const std::string other = column_unit(structure, axes[axis]);
    // The brackets of `X (easting)` hold no unit.
    if (x.empty() || other.empty() || x == other || meaning_of(x).role != Role::none ||
        (is_degree(x) && is_degree(other)))
      continue;
    source.warn(fmt::format("{} is in {} and {} in {}, but the numbers are not converted", axis_name(0, axes.size()),
                            quote(x), axis_name(axis, axes.size()), quote(other)));
  }
  const auto seems_angle = [&](std::size_t c) {
    const std::string& name = structure.names[c];
    return meanings[c].role == Role::longitude || meanings[c].role == Role::latitude ||
           (has_name_word(name, "wgs wgs84 deg degrees dd") && lower(name).find("utm") == std::string::npos);
  };
  if (stated == Coordinates::detect && (is_degree(x) || std::ranges::any_of(axes.columns, seems_angle))) {
    source.warn("the coordinates seem to be degrees, but are taken as they are; say --lonlat or --planar");
  }
  const auto is_alike = [&](std::size_t c) { return column_unit(structure, c) == x; };
  return is_length_unit(x) && std::ranges::all_of(axes.columns, is_alike) ? x : "";
}

}  // namespace covrad::io::reading
