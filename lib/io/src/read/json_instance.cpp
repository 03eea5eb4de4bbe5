#include "read/json_instance.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "read/formats.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// A whole file may be one line, so a message also needs the number of the item.
template <class Read>
void read_numbered(JsonReader& json, std::string_view noun, std::size_t before, const Read& read) {
  try {
    if (before == Instance::max_points) json.fail(fmt::format("there are more than {} items", before));
    read();
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} ({} {})", error.what(), noun, before + 1));
  }
}

/// `weights` has one for each point of the file.
Numbers without_skipped(const Numbers& weights, const std::vector<EmptyFeature>& empty) {
  Numbers kept;
  auto next = empty.begin();
  for (const Number& weight : weights) {
    if (next != empty.end() && next->points_before == kept.size()) {
      ++next;
    } else {
      kept.push_back(weight);
    }
  }
  return kept;
}

/// Any other value under the key `ball` is a note of the user's.
bool is_list_of_points(JsonReader json) {
  if (json.peek() != '[') return false;
  const char first = json.first_item().peek();
  return first == '[' || first == '(' || first == '{';
}

Points read_json_ball(const Source& source, JsonReader& json) {
  PointList points;
  std::vector<Number> point;
  json.items("\"ball\"", [&] {
    read_numbered(json, "the ball's point", points.size(), [&] {
      const char* place = json.place();
      json.point("a point", point);
      source.at(place, [&] { points.add(point); });
    });
  });
  return points.take();
}

}  // namespace

Numbers read_json_weights(JsonReader& json, const ReadOptions& options) {
  const bool are_present =
      meaning_of(options.weight_column).role == Role::weight || (options.fixed_weights && options.multiply);
  Numbers weights;
  json.items("\"weights\"", [&] {
    read_numbered(json, "weight", weights.size(), [&] {
      weights.push_back(are_present ? read_present_weight(json, options.multiply)
                                    : read_json_weight(json, "the weight"));
    });
  });
  return weights;
}

void InstanceReader::read_point(JsonReader& json) {
  read_numbered(json, "point", point_count_++, [&] { points_.read(json); });
}

void InstanceReader::read_points(JsonReader& json) {
  json.items("\"points\"", [&] { read_point(json); });
}

void InstanceReader::read_metric(JsonReader& json) {
  const char* place = json.place();
  const std::string written = json.scalar("\"metric\"");
  const std::string name = lower(trim(written));
  (name == to_string(Metric::polytope) ? polytope_ : other_metric_) = place;
  try {
    if (other_metric_ != nullptr) set_metric(instance_, name);
  } catch (const InputError& error) {
    source_.fail(place, fmt::format("\"metric\" is {}: {}", quote(written.substr(0, 100)),
                                    name.size() > 100 ? "that is too long" : error.what()));
  }
}

/// The JSON's own distance takes the place of the default.
void InstanceReader::settle_metric() {
  if (ball_ != nullptr && other_metric_ != nullptr) {
    source_.fail(other_metric_, "\"metric\" and \"ball\" each give a distance; keep one of them");
  }
  if (polytope_ != nullptr && instance_.ball.empty()) source_.fail(polytope_, "the metric polytope needs a \"ball\"");
  if (other_metric_ != nullptr) instance_.ball = {};
  if (ball_ == nullptr) return;
  instance_.metric = Metric::polytope;
  instance_.exponent = {};
}

void InstanceReader::read_member(JsonReader& json, const std::string& key) {
  if (key == "ball" && is_list_of_points(json)) {
    ball_ = json.place();
    instance_.ball = read_json_ball(source_, json);
  } else if (key == "ball") {
    const char* place = json.place();
    if (!json.skip().take_null()) source_.warn(place, "\"ball\" is ignored, since it is no list of points");
  } else if (!is_one_of(key, {"points", "weights", "metric", "default_weight"})) {
    ignored_.push_back(key);
    if (JsonReader value = json.skip(); value.peek() == '[') {
      lists_.names.push_back(key);
      lists_.values.push_back(value);
    }
  } else if (!json.take_null()) {
    if (key == "points") read_points(json);
    if (key == "weights") instance_.weights = read_json_weights(json, options_);
    if (key == "metric") read_metric(json);
    if (key == "default_weight") instance_.default_weight = read_json_weight(json, "the default weight");
  }
}

void InstanceReader::read_file(JsonReader& json) {
  json.skip_assignment();
  if (json.is_at_pair() || json.is_at_lines()) {
    json.sequence([&] { read_point(json); });
  } else if (json.peek() != '{') {
    read_points(json);
  } else {
    json.members("an instance", [&](const std::string& key) { read_member(json, key); });
  }
  json.finish();
  if (point_count_ > 0 || ignored_.empty()) return;
  // A map's `markers`, or a geocoder's `results`.
  const auto has_objects = [](JsonReader list) { return list.first_item().peek() == '{'; };
  const auto list = std::ranges::find_if(lists_.values, has_objects);
  if (std::ranges::count_if(lists_.values, has_objects) != 1) {
    source_.fail("there are no points: \"points\" is missing or empty, and the other keys are " + list_names(ignored_));
  }
  source_.warn("the points are those of " + quote(lists_.names[list - lists_.values.begin()]));
  read_points(*list);
}

/// Other keys are free for the user's own notes, but a misspelt one would change the answer.
void InstanceReader::warn_of_ignored() {
  std::vector<std::string> suspect;
  for (const std::string& key : ignored_) {
    const bool may_be_weights = instance_.weights.empty() && (key.starts_with('w') || key.starts_with("speed"));
    const bool may_be_radii = is_radius_name(key) && std::ranges::count(lists_.names, key) > 0;
    if (may_be_weights || may_be_radii || key.starts_with("default") || key.starts_with("metr") ||
        is_one_of(key, {"balls", "unit_ball", "polytope", "exponent"}))
      suspect.push_back(key);
  }
  if (suspect.empty()) return;
  source_.warn(list_names(suspect) + " is ignored; an instance has points, weights, metric, ball and default_weight");
}

Contents InstanceReader::finish() {
  Contents contents = points_.finish();
  settle_metric();
  warn_of_ignored();
  InstanceFile& file = contents.file;
  file.instance.metric = instance_.metric;
  file.instance.exponent = instance_.exponent;
  file.instance.ball = std::move(instance_.ball);
  file.instance.default_weight = instance_.default_weight;
  const bool names_list = meaning_of(options_.weight_column).role == Role::weight;
  if (!file.columns.weight.empty() && (instance_.weights.empty() || !names_list)) {
    if (!instance_.weights.empty())
      source_.warn("\"weights\" is ignored, since --weight-column names a key of the points");
    return contents;
  }
  file.instance.weights = std::move(instance_.weights);
  if (names_list && file.instance.weights.size() != point_count_) {
    source_.fail(fmt::format("--weight-column needs a weight for each of the {} points, but there are {}", point_count_,
                             file.instance.weights.size()));
  }
  if (names_list) file.columns.weight = "weights";
  const bool is_one_each = (names_list || options_.fixed_weights) && file.instance.weights.size() == point_count_;
  if (is_one_each && !contents.empty.empty())
    file.instance.weights = without_skipped(file.instance.weights, contents.empty);
  return contents;
}

Contents read_json_instance(Source& source, const ReadOptions& options) {
  InstanceReader reader(source, options, {}, /*may_project=*/true);
  JsonReader json(source);
  reader.read_file(json);
  return reader.finish();
}

}  // namespace covrad::io::reading
