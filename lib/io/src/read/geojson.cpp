// Points from GeoJSON (RFC 7946).
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "read/crs.hpp"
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
  return json.peek() == '"' && has_word(
                                   "featurecollection feature geometrycollection point multipoint linestring "
                                   "multilinestring polygon multipolygon",
                                   lower(trim(json.scalar("\"type\""))));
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
      if (const char* point = read_object()) systems_.emplace_back(point, "CRS84");
    };
    if (json_.peek() == '[') {
      json_.items("the features", read_outermost);
    } else if (json_.is_at_lines()) {
      json_.sequence(read_outermost);
    } else {
      read_outermost();
    }
    json_.finish();
    if (altitude_ != nullptr) source_.warn(altitude_, ignored_z);
    if (file_.columns.label.empty()) file_.labels = {};
    if (file_.columns.label.empty() && !options_.label_column.empty()) {
      source_.fail("no feature has the property " + quote(options_.label_column) + " for --label-column");
    }
    properties_.warn_of_unread(source_, "property", file_.columns, points_.dimension());
    file_.instance.points = points_.take();
    Contents contents{.file = std::move(file_), .places = std::move(places_)};
    std::ranges::sort(systems_);
    SystemSurvey survey;
    for (const auto& [place, name] : systems_) survey.see(name, place);
    survey.apply(source_, options_.coordinates, contents);
    return contents;
  }

 private:
  /// Returns the first of its points that takes its system from an object around this one, if any does.
  const char* read_object() {
    const char* start = json_.place();
    const std::size_t before = places_.size();
    GeoObject object;
    json_.raw_members("a feature or a geometry", [&](const std::string& key) { read_member(key, object); });
    const std::string type = object.type ? lower(trim(object.type->scalar("\"type\""))) : "";
    if (type == "feature") {
      if (places_.size() == before) fail(start, "a feature has no geometry");
      if (file_.labels.size() != before) fail(start, "features are nested, or mixed with bare geometries");
      describe_points(object, start);
    } else if (type == "point" || type == "multipoint") {
      if (!object.coordinates) fail(start, "a geometry has no coordinates");
      JsonReader& json = *object.coordinates;
      if (type == "point") read_position(json);
      if (type == "multipoint") json.items("a MultiPoint's coordinates", [&] { read_position(json); });
      if (places_.size() > before) object.without_system = places_[before];
    } else if (type != "featurecollection" && type != "geometrycollection") {
      fail(start,
           type.empty() ? "an object has no \"type\"" : "the type " + quote(type) + " is not Point or MultiPoint");
    }
    if (!object.crs || object.without_system == nullptr) return object.without_system;
    systems_.emplace_back(object.without_system, system_name(*object.crs));
    return nullptr;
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
      const char* point = read_object();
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

  [[noreturn]] void fail(const char* place, std::string_view cause) const {
    source_.fail(place, fmt::format("{} (point {})", cause, file_.labels.size() + 1));
  }

  void read_position(JsonReader& json) {
    const char* start = json.place();
    const std::size_t dimension = points_.dimension();
    position_.clear();
    json.items("a position", [&] {
      Number value = json.number("a coordinate");
      if (position_.size() < dimension) {
        position_.push_back(std::move(value));
      } else if (dimension == 2 && altitude_ == nullptr) {
        altitude_ = start;
      }
    });
    if (position_.size() < dimension) fail(start, "a position needs " + count_of_coordinates(dimension));
    source_.at(start, [&] { points_.add(position_); });
    places_.push_back(start);
  }

  /// Gives the feature's label and weight to its points.
  void describe_points(GeoObject& feature, const char* start) {
    const std::string label = label_of(feature);
    const std::size_t count = points_.size();
    if (!options_.weight_column.empty()) {
      const Number weight = weight_of(feature.properties, start);
      while (file_.instance.weights.size() < count) file_.instance.weights.push_back(weight);
    }
    properties_.see(feature.properties);
    while (file_.labels.size() < count) file_.labels.push_back(label);
  }

  std::string label_of(GeoObject& feature) {
    Record& properties = feature.properties;
    constexpr std::size_t surveyed = 100;
    if (label_name_.empty() && file_.labels.size() < surveyed) {
      const std::optional<std::size_t> best = find_label(meanings_of(properties.names));
      label_name_ = best ? properties.names[*best] : feature.id ? "id" : "";
    }
    const std::vector<std::size_t> found = find_name(properties.names, label_name_);
    std::optional<JsonReader> value;
    if (label_name_ == "id") value = feature.id;
    if (!found.empty() && !label_name_.empty()) value = properties.values[found.front()];
    if (!value || value->take_null()) return "";
    file_.columns.label = spell_out_controls(label_name_);
    return value->label();
  }

  Number weight_of(Record& properties, const char* start) {
    const std::vector<std::size_t> found = find_name(properties.names, options_.weight_column);
    if (found.size() != 1) {
      fail(start, fmt::format("a feature has {} property {} for --weight-column; it has {}",
                              found.empty() ? "no" : "more than one", quote(options_.weight_column),
                              properties.names.empty() ? "none" : list_names(properties.names)));
    }
    file_.columns.weight = spell_out_controls(properties.names[found.front()]);
    return read_json_weight(properties.values[found.front()], "the weight");
  }

  Source& source_;
  const ReadOptions& options_;
  JsonReader json_;
  InstanceFile file_{.format = Format::geojson};
  PointList points_{options_.dimension.value_or(2)};
  std::vector<Number> position_;
  std::string label_name_ = options_.label_column;
  KeySurvey properties_;
  std::vector<const char*> places_;
  /// The name of each system that an object gives, after the first point that has it.
  std::vector<std::pair<const char*, std::string>> systems_;
  const char* altitude_ = nullptr;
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
  Contents contents = GeoJsonReader(source, options).read();
  const InstanceFile& file = contents.file;
  const std::size_t count = file.instance.points.size();
  if (!options.weight_column.empty() && file.instance.weights.size() != count) {
    source.fail("--weight-column needs features with properties, and there are points without");
  }
  while (!file.labels.empty() && file.labels.size() < count) contents.file.labels.push_back("");
  return contents;
}

}  // namespace covrad::io::reading
