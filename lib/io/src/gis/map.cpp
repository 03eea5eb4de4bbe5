// A layer of a map as GeoJSON. GDAL's own writer would round the coordinates.
#include <fmt/core.h>

#include <array>
#include <cmath>
#include <iterator>
#include <memory>
#include <numbers>
#include <optional>
#include <utility>

#include "gis/layers.hpp"
#include "read/crs.hpp"
#include "read/limits.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

/// Null if the layer has none. A GeoPackage has names for that.
Handle system_of(Session& gdal, const Layer& layer) {
  Handle system = gdal->layer_system(layer.handle);
  gdal.check();
  const char* name = system != nullptr ? gdal->system_name(system) : nullptr;
  return name == nullptr || reading::lower(name).starts_with("undefined") ? nullptr : system;
}

/// In WKT. `format` is an option such as `FORMAT=WKT2`, or null.
std::string system_text(Session& gdal, Handle system, const char* format) {
  const std::array<const char*, 2> options{format, nullptr};
  char* text = nullptr;
  const int error = gdal->export_system(system, &text, options.data());
  const std::unique_ptr<char, void (*)(void*)> owner(text, gdal->free_text);
  return error == 0 && text != nullptr ? text : "";
}

/// As much of a definition as tells its kind and its unit. GDAL's drivers give the longitude first, whatever order it
/// states.
std::string system_outline(Session& gdal, const Layer& layer, Coordinates stated) {
  Handle system = system_of(gdal, layer);
  if (system == nullptr) return "";
  const std::string name = gdal->system_name(system);
  if (gdal->is_geocentric(system) != 0) return "EPSG:4978";
  if (gdal->is_geographic(system) == 0)
    return fmt::format(R"(PROJCS["{}",UNIT["",{}]])", name, gdal->linear_unit(system, nullptr));
  const double half_turn = std::numbers::pi / gdal->angular_unit(system, nullptr);
  const bool in_grads = std::abs(half_turn - 200) < 1e-3;
  const bool in_degrees = std::abs(half_turn - 180) < 1e-3;
  const bool is_earth = std::abs(gdal->equator_radius(system, nullptr) / 6'378'137 - 1) < 0.005;
  if (stated == Coordinates::detect && !(is_earth && (in_grads || in_degrees))) {
    gdal.source().fail(fmt::format("the coordinate system {} is not {}; transform the points to a map's", quote(name),
                                   is_earth ? "in degrees or grads" : "of the Earth"));
  }
  const double meridian = gdal->prime_meridian(system, nullptr);
  if (stated != Coordinates::planar && in_degrees && meridian != 0) {
    gdal.source().warn("longitudes count from the meridian of " + quote(name) + ", not from Greenwich");
  }
  return fmt::format(R"(GEOGCS["{}",PRIMEM["",{}]{}])", name, meridian, in_grads ? ",UNIT[\"grad\"]" : "");
}

/// What follows the outline if the system has a unit for heights.
std::string heights_outline(Session& gdal, const Layer& layer) {
  Handle system = system_of(gdal, layer);
  if (system == nullptr || gdal->is_geocentric(system) != 0) return "";
  const std::optional<double> unit = reading::height_unit_of_system(system_text(gdal, system, "FORMAT=WKT2"));
  return unit ? fmt::format(R"(,VERTCS["",UNIT["",{}]])", *unit) : "";
}

std::size_t vertices_of(Session& gdal, Handle geometry) {
  if (geometry == nullptr || gdal->is_empty(geometry) != 0) return 0;
  const int parts = gdal->part_count(geometry);
  std::size_t count = parts == 0 ? gdal->point_count(geometry) : 0;
  for (int i = 0; i < parts; ++i) count += vertices_of(gdal, gdal->part(geometry, i));
  return count;
}

enum FieldType { integer = 0, real = 2, binary = 8, long_integer = 12 };

/// SQLite lets a column hold values of any type, and GDAL makes 1 of the text `1,5` without a word.
void refuse_mistyped_weights(Session& gdal, const Layer& layer, const std::string& column) {
  gdal->rewind(layer.handle);
  const Owned first = gdal.next_feature(layer.handle);
  for (int i = 0; first && i < gdal->field_count(first.get()); ++i) {
    Handle field = gdal->field(first.get(), i);
    const int type = gdal->field_type(field);
    const std::string name = gdal->field_name(field);
    if ((type != integer && type != long_integer && type != real) || reading::find_name({name}, column).empty())
      continue;
    const std::string filter = fmt::format("typeof({}) NOT IN ('null', 'integer'{})", reading::double_quoted(name),
                                           type == real ? ", 'real'" : "");
    gdal->set_filter(layer.handle, filter.c_str());
    if (const Owned odd = gdal.next_feature(layer.handle)) {
      gdal.source().fail(
          fmt::format("the feature with the id {} has a value in {} that is no {}, as that column's type demands",
                      gdal->feature_id(odd.get()), quote(name), type == real ? "number" : "integer"));
    }
    gdal->set_filter(layer.handle, nullptr);
  }
}

class MapWriter {
 public:
  MapWriter(Session& gdal, const Layer& layer, const ReadOptions& options)
      : gdal_(gdal), layer_(layer), options_(options) {}

  std::string write() {
    text_ = R"({"type":"FeatureCollection","crs":)";
    write_string(system_outline(gdal_, layer_, options_.coordinates) +
                 (options_.dimension > 2U ? heights_outline(gdal_, layer_) : ""));
    text_ += R"(,"features":[)";
    gdal_->rewind(layer_.handle);
    while (const Owned feature = gdal_.next_feature(layer_.handle)) {
      if (++number_ > 1) text_ += ",\n";
      text_ += R"({"type":"Feature","properties":{)";
      write_properties(feature.get());
      text_ += R"(},"geometry":)";
      write_any_geometry(gdal_->geometry(feature.get()));
      text_ += '}';
      if (text_.size() > reading::max_file_bytes) fail("the layer is too large");
    }
    return std::move(text_) + "]}";
  }

 private:
  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(fmt::format("{}, feature {}: {}", gdal_.source().name(), number_, cause));
  }

  /// Bytes pass as they are, since a shapefile may not tell its encoding.
  void write_string(std::string_view value) {
    text_ += '"';
    for (const char c : value) {
      if (static_cast<unsigned char>(c) < ' ' || c == '"' || c == '\\') {
        fmt::format_to(std::back_inserter(text_), "\\u{:04x}", static_cast<int>(c));
      } else {
        text_ += c;
      }
    }
    text_ += '"';
  }

  void write_properties(Handle feature) {
    constexpr int single_precision = 3;
    // For these GDAL has a field for all that the format allows.
    const bool has_spare_fields = layer_.format == Format::kml || layer_.format == Format::gpx;
    for (int i = 0; i < gdal_->field_count(feature); ++i) {
      Handle field = gdal_->field(feature, i);
      const std::string_view name = gdal_->field_name(field);
      const int type = gdal_->field_type(field);
      const bool has_value = gdal_->has_value(feature, i) != 0;
      if (type == binary || (has_spare_fields && !has_value && reading::lower(name) != "name")) continue;
      if (text_.back() != '{') text_ += ',';
      write_string(name);
      text_ += ':';
      if (!has_value) {
        text_ += "null";
      } else if (type == integer || type == long_integer) {
        text_ += gdal_->text_value(feature, i);
      } else if (const double value = type == real ? gdal_->real_value(feature, i) : NAN; !std::isfinite(value)) {
        write_string(gdal_->text_value(feature, i));
      } else if (gdal_->field_subtype(field) == single_precision) {
        text_ += fmt::format("{}", static_cast<float>(value));
      } else {
        text_ += fmt::format("{}", value);
      }
    }
  }

  void write_any_geometry(Handle geometry) {
    if (geometry == nullptr || gdal_->is_empty(geometry) != 0) {
      text_ += "null";
    } else if (gdal_->has_curves(geometry, 0) == 0) {
      write_geometry(geometry);
    } else if (gdal_->has_curves(geometry, 1) == 0) {
      write_geometry(Owned(gdal_->straightened(geometry, 0, nullptr), gdal_->free_geometry).get());
    } else {
      fail("it has arcs, which reach beyond their vertices; convert them to lines");
    }
  }

  /// Only the vertices matter, so a ring is a line, and all that has parts is a collection.
  void write_geometry(Handle geometry) {
    const int parts = gdal_->part_count(geometry);
    const int vertices = static_cast<int>(parts == 0 ? vertices_of(gdal_, geometry) : 0);
    if (vertices == 1 && std::string_view(gdal_->geometry_name(geometry)) == "POINT") {
      text_ += R"({"type":"Point","coordinates":)";
      write_position(geometry, 0);
      text_ += '}';
      return;
    }
    text_ += parts > 0 ? R"({"type":"GeometryCollection","geometries":[)" : R"({"type":"LineString","coordinates":[)";
    for (int i = 0; i < parts + vertices; ++i) {
      if (i > 0) text_ += ',';
      parts > 0 ? write_geometry(gdal_->part(geometry, i)) : write_position(geometry, i);
    }
    text_ += "]}";
  }

  void write_position(Handle geometry, int index) {
    double x = 0;
    double y = 0;
    double z = 0;
    gdal_->point(geometry, index, &x, &y, &z);
    // Many programs write a z of 0 for none, and that deserves no warning.
    const bool wants_z = options_.dimension > 2U;
    const bool has_z = gdal_->has_z(geometry) != 0 && (wants_z || (z != 0 && std::isfinite(z)));
    if (!std::isfinite(x) || !std::isfinite(y) || (has_z && !std::isfinite(z))) fail("a coordinate is not a number");
    fmt::format_to(std::back_inserter(text_), "[{},{}", x, y);
    if (has_z) fmt::format_to(std::back_inserter(text_), ",{}", z);
    text_ += ']';
  }

  Session& gdal_;
  const Layer& layer_;
  const ReadOptions& options_;
  std::string text_;
  std::size_t number_ = 0;
};

}  // namespace

std::string map_text(Session& gdal, const Layer& layer, const ReadOptions& options) {
  if (layer.format == Format::geopackage && !options.weight_column.empty())
    refuse_mistyped_weights(gdal, layer, options.weight_column);
  return MapWriter(gdal, layer, options).write();
}

bool has_geometry(Session& gdal, const Layer& layer) {
  gdal->rewind(layer.handle);
  while (const Owned feature = gdal.next_feature(layer.handle)) {
    if (gdal->geometry(feature.get()) != nullptr) return true;
  }
  return false;
}

std::size_t count_vertices(Session& gdal, const Layer& layer) {
  std::size_t count = 0;
  gdal->rewind(layer.handle);
  while (const Owned feature = gdal.next_feature(layer.handle))
    count += vertices_of(gdal, gdal->geometry(feature.get()));
  return count;
}

std::string definition_of(Session& gdal, const Layer& layer) {
  Handle system = system_of(gdal, layer);
  if (system == nullptr || gdal->is_geographic(system) != 0 || gdal->is_geocentric(system) != 0) return "";
  // GDAL's default is the first version of WKT, wherever that can express the system.
  return spell_out_controls(reading::definition_as_read(system_text(gdal, system, nullptr)));
}

std::string unit_of(Session& gdal, const Layer& layer) {
  Handle system = system_of(gdal, layer);
  if (system == nullptr || gdal->is_geographic(system) != 0) return "";
  char* name = nullptr;
  if (gdal->linear_unit(system, &name) == 1) return "m";
  if (name == nullptr) return "";
  return reading::lower(name) == "foot" ? "ft" : spell_out_controls(name);
}

}  // namespace covrad::io::gis
