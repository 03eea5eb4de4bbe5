// Points and vertices from GeoJSON (RFC 7946).
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "read/features.hpp"
#include "read/formats.hpp"
#include "read/json_points.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// The members of a GeoJSON object that are read last, since they may come in any order.
struct GeoObject {
  std::optional<JsonReader> type{};
  std::optional<JsonReader> coordinates{};
  std::optional<JsonReader> id{};
  std::optional<JsonReader> crs{};
  Record properties{};
  /// For each of GeoJSON's keys so far, whether it was in lower case.
  std::map<std::string, bool> keys{};
  /// The first point inside it that no object there gives a system.
  const char* without_system = nullptr;
};

bool holds_objects(std::string_view key) { return is_one_of(key, {"features", "geometry", "geometries"}); }

bool is_geojson_type(JsonReader& json) {
  if (json.peek() != '"') return false;
  const std::string type = lower(trim(json.scalar("\"type\"")));
  return is_one_of(type, {"featurecollection", "feature"}) || find_shape_type(type) != nullptr;
}

/// GeoJSON of before 2016 may have a `crs`, which gives a system by name, by code or by a link.
std::string system_name(JsonReader crs) {
  const auto name_at = [](JsonReader& value) {
    const std::string name = value.label();
    return is_digits(name) ? "EPSG:" + name : name;
  };
  if (crs.peek() != '{') return name_at(crs);
  JsonReader whole = crs;
  Record members = read_record(crs, "\"crs\"", 1);
  for (const char* key :
       {"properties.name", "properties.code", "properties.urn", "properties.href", "name", "code", "href", "wkid"}) {
    const std::vector<std::size_t> found = find_name(members.names, key);
    if (!found.empty()) return name_at(members.values[found.front()]);
  }
  return whole.copy();
}

class GeoJsonReader {
 public:
  GeoJsonReader(Source& source, const ReadOptions& options) : source_(source), options_(options), json_(source) {}

  Contents read() {
    const auto read_outermost = [&] {
      if (const char* point = read_object(/*is_part=*/false)) systems_.emplace_back(point, "CRS84");
    };
    if (json_.peek() == '[') {
      json_.items("the features", read_outermost);
    } else if (json_.is_at_lines()) {
      json_.sequence(read_outermost);
    } else {
      read_outermost();
    }
    json_.finish();
    if (!options_.weight_column.empty() && features_.weights.size() != features_.size()) {
      source_.fail("--weight-column needs features with properties, and there are points without");
    }
    features_.give_label("");
    if (columns_.label.empty()) features_.labels = {};
    if (columns_.label.empty() && !options_.label_column.empty()) {
      source_.fail("no feature has the property " + quote(options_.label_column) + " for --label-column");
    }
    properties_.warn_of_unread(source_, "property", columns_, shape_.dimension);
    std::ranges::sort(systems_);
    for (const auto& [place, name] : systems_) features_.systems.see(name, place);
    Contents contents{.file = {.format = Format::geojson, .columns = columns_}};
    features_.finish(source_, options_.coordinates, contents);
    return contents;
  }

 private:
  /// Returns the first of its points that takes its system from an object around this one, if any does. A part of a
  /// feature or of a geometry may be empty.
  const char* read_object(bool is_part) {
    const char* start = json_.place();
    const std::size_t before = features_.size();
    GeoObject object;
    json_.raw_members("a feature or a geometry", [&](const std::string& key) { read_member(key, object); });
    const std::string type = object.type ? lower(trim(object.type->scalar("\"type\""))) : "";
    const bool is_feature = type == "feature";
    if (!is_feature && type != "featurecollection") read_geometry(type, object, start);
    if (features_.size() == before && !is_part && type != "featurecollection") {
      if (!options_.skip_empty) {
        fail(start, is_feature ? "a feature has no geometry" : "a geometry is empty", skip_empty_hint);
      }
      features_.skip(start);
    } else if (is_feature && features_.size() > before) {
      if (features_.labels.size() != before) fail(start, "features are nested, or mixed with bare geometries");
      describe_points(object, start);
    }
    if (!object.crs || object.without_system == nullptr) return object.without_system;
    systems_.emplace_back(object.without_system, system_name(*object.crs));
    return nullptr;
  }

  void read_geometry(const std::string& name, GeoObject& object, const char* start) {
    const ShapeType* type = find_shape_type(name);
    if (type == nullptr) {
      fail(start, name.empty() ? "an object has no \"type\"" : "the type " + quote(name) + " is none of GeoJSON's");
    }
    if (type->kind == ShapeKind::curved) fail(start, quote(name).append(curved_shape));
    if (type->kind == ShapeKind::collection) return;
    if (!object.keys.contains("coordinates")) fail(start, "a geometry has no coordinates");
    if (!object.coordinates || (type->depth == 0 && is_missing_value(*object.coordinates))) return;
    shape_.clear();
    read_nested(*object.coordinates, *type, type->depth);
    source_.at(start, [&] { features_.add(shape_); });
    if (shape_.size() > 0) object.without_system = shape_.places.front();
  }

  void read_nested(JsonReader& json, const ShapeType& type, int depth) {
    if (depth == 0) return read_position(json);
    const std::size_t first = shape_.size();
    json.items(depth == 1 ? "a list of positions" : "a list of lines or rings",
               [&] { read_nested(json, type, depth - 1); });
    if (depth == 1 && type.kind == ShapeKind::paths) shape_.end_path(first);
  }

  /// Other members are allowed, and so `Type` is one of those beside `type`.
  bool is_own_member(const std::string& written, const std::string& key, GeoObject& object) {
    if (!holds_objects(key) && !is_one_of(key, {"type", "coordinates", "id", "crs", "properties"})) return false;
    const bool is_exact = written == key;
    const auto [earlier, is_new] = object.keys.emplace(key, is_exact);
    if (is_new) return true;
    if (earlier->second == is_exact || (is_exact && holds_objects(key))) {
      json_.fail("the key " + quote(written) + " is there twice");
    }
    earlier->second = true;
    return is_exact;
  }

  void read_member(const std::string& written, GeoObject& object) {
    const std::string key = lower(trim(written));
    const auto read_inner = [&] {
      const char* point = read_object(/*is_part=*/key != "features");
      if (object.without_system == nullptr) object.without_system = point;
    };
    if (!is_own_member(written, key, object)) {
      json_.skip();
    } else if (json_.take_null()) {
      return;
    } else if (key == "geometry") {
      read_inner();
    } else if (holds_objects(key)) {
      json_.items(key, read_inner);
    } else if (key == "properties" && json_.peek() == '{') {
      object.properties = read_record(json_, key);
    } else {
      const JsonReader value = json_.skip();
      if (key == "type") object.type = value;
      if (key == "coordinates") object.coordinates = value;
      if (key == "id") object.id = value;
      if (key == "crs") object.crs = value;
    }
  }

  [[noreturn]] void fail(const char* place, std::string_view cause, std::string_view hint = "") const {
    source_.fail(place,
                 fmt::format("{} (point {}){}", cause, features_.labels.size() + features_.empty.size() + 1, hint));
  }

  void read_position(JsonReader& json) {
    const char* start = json.place();
    std::size_t count = 0;
    json.items("a position", [&] {
      Number value = json.number("a coordinate");
      if (count++ < shape_.dimension) shape_.coordinates.push_back(std::move(value));
    });
    if (count < shape_.dimension) fail(start, "a position needs " + count_of_coordinates(shape_.dimension));
    if (count > 2 && shape_.dimension == 2 && shape_.ignored_z == nullptr) shape_.ignored_z = start;
    shape_.places.push_back(start);
  }

  /// Gives the feature's label and weight to its points.
  void describe_points(GeoObject& feature, const char* start) {
    const std::string label = label_of(feature);
    if (!options_.weight_column.empty()) features_.give_weight(weight_of(feature.properties, start));
    features_.give_label(label);
    properties_.see(feature.properties);
    ++described_;
  }

  std::string label_of(GeoObject& feature) {
    Record& properties = feature.properties;
    constexpr std::size_t surveyed = 100;
    if (label_name_.empty() && described_ < surveyed) {
      const std::optional<std::size_t> best = find_label(meanings_of(properties.names));
      label_name_ = best ? properties.names[*best] : feature.id ? "id" : "";
    }
    const std::vector<std::size_t> found = find_name(properties.names, label_name_);
    std::optional<JsonReader> value;
    if (label_name_ == "id") value = feature.id;
    if (!found.empty() && !label_name_.empty()) value = properties.values[found.front()];
    if (!value || value->take_null()) return "";
    columns_.label = spell_out_controls(label_name_);
    return value->label();
  }

  Number weight_of(Record& properties, const char* start) {
    const std::vector<std::size_t> found = find_name(properties.names, options_.weight_column);
    if (found.size() != 1) {
      fail(start, fmt::format("a feature has {} property {} for --weight-column; it has {}",
                              found.empty() ? "no" : "more than one", quote(options_.weight_column),
                              properties.names.empty() ? "none" : list_names(properties.names)));
    }
    columns_.weight = spell_out_controls(properties.names[found.front()]);
    return read_present_weight(properties.values[found.front()], options_.multiply);
  }

  Source& source_;
  const ReadOptions& options_;
  JsonReader json_;
  Shape shape_{.dimension = options_.dimension.value_or(2)};
  Features features_{.coordinates = std::vector<Numbers>(shape_.dimension)};
  std::size_t described_ = 0;
  Columns columns_;
  std::string label_name_ = options_.label_column;
  KeySurvey properties_;
  /// The name of each system that an object gives, after the first point that has it.
  std::vector<std::pair<const char*, std::string>> systems_;
};

}  // namespace

bool is_geojson(const Source& source) {
  JsonReader json(source);
  const bool is_list = json.peek() == '[';
  if (is_list) json = json.first_item();
  if (json.peek() != '{') return false;
  const auto is_content = [](std::string_view key) { return holds_objects(key) || key == "coordinates"; };
  // Both formats have a deciding key, so the long list after it is seldom read twice.
  const std::string first =
      JsonReader(json).seek_member([&](std::string_view key) { return key == "points" || is_content(key); });
  if (first.empty() || (first != "points" && !is_list)) return !first.empty();
  // GeoJSON may have "points" as a member of its own, and a point of a list may have a "geometry".
  if (source.text().find("ype\"") == std::string_view::npos) return false;
  JsonReader type = json;
  return !type.seek_member([](std::string_view key) { return key == "type"; }).empty() && is_geojson_type(type) &&
         !json.seek_member(is_content).empty();
}

Contents read_geojson(Source& source, const ReadOptions& options) {
  refuse_column_options(source,
                        {.x_column = options.x_column, .y_column = options.y_column, .columns = options.columns},
                        Format::geojson);
  return GeoJsonReader(source, options).read();
}

}  // namespace covrad::io::reading
