#include "read/json_points.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "read/columns.hpp"
#include "read/features.hpp"
#include "read/names.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"

namespace covrad::io::reading {
namespace {

bool has_key(const Record& record, std::string_view key) { return !find_name(record.names, key).empty(); }

/// `start` is at the record, for the message if it lacks the key.
JsonReader value_at(const Record& record, const std::string& key, JsonReader& start) {
  const std::vector<std::size_t> found = find_name(record.names, key);
  if (found.empty())
    start.fail("a point has no " + quote(key) + ", but " +
               (record.names.empty() ? "nothing" : list_names(record.names)));
  if (found.size() > 1) start.fail("the key " + quote(key) + " is there twice");
  return record.values[found.front()];
}

}  // namespace

void PointReader::choose_keys(const Record& first) {
  ReadOptions options = options_;
  // The weights that this names may be the instance's list.
  if (meaning_of(options.weight_column).role == Role::weight && !has_key(first, options.weight_column)) {
    options.weight_column.clear();
  }
  const std::size_t dimension = points_.dimension() != 0 ? points_.dimension() : has_key(first, "z") ? 3 : 2;
  std::vector<std::string> axes;
  while (axes.size() < dimension) axes.push_back(axis_name(axes.size(), dimension));
  const bool is_chosen = !options.x_column.empty() || !options.y_column.empty() || !options.columns.empty();
  const bool has_axes = std::ranges::all_of(axes, [&](const std::string& axis) { return has_key(first, axis); });
  is_plain_ = !may_project_ || points_.size() > 0 || (has_axes && !is_chosen);
  if (is_plain_) {
    refuse_column_options(source_,
                          {.x_column = options.x_column, .y_column = options.y_column, .columns = options.columns},
                          Format::json);
    keys_ = {.label = options.label_column, .weight = options.weight_column, .coordinates = std::move(axes)};
    if (!keys_->label.empty() && !has_key(first, keys_->label)) {
      source_.fail("the first point has no key " + quote(keys_->label) + " for --label-column");
    }
    return;
  }
  const ColumnChoice choice = choose_columns(source_, {.names = first.names, .width = first.names.size()}, options);
  const auto key = [&](std::optional<std::size_t> column) { return column ? first.names[*column] : ""; };
  keys_ = {.label = key(choice.label), .weight = key(choice.weight)};
  for (const std::size_t column : choice.axes.columns) keys_->coordinates.push_back(key(column));
  contents_.is_lonlat = choice.is_lonlat;
}

Record PointReader::take_record(JsonReader& json) {
  // As deep as `geometry.location.lat`, and not as `geometry.viewport.northeast.lat`.
  constexpr int depth = 2;
  Record record = read_record(json, "a point", depth);
  if (!keys_) choose_keys(record);
  return record;
}

/// An object may leave its coordinates out, but must not have them under other keys than the first point's.
bool PointReader::lacks_coordinates(JsonReader json) {
  if (json.peek() != '{') return is_missing_value(json);
  const Record record = take_record(json);
  const std::vector<std::string>& axes = keys_->coordinates;
  const bool has_keys = std::ranges::all_of(axes, [&](const std::string& key) { return has_key(record, key); });
  for (std::size_t i = 0; i < record.names.size(); ++i) {
    const std::string& name = record.names[i];
    const bool may_be_axis = !has_keys && (is_axis(meaning_of(name).role) || contains(name, ':'));
    if ((may_be_axis || !find_name(axes, name).empty()) && !is_missing_value(record.values[i])) return false;
  }
  return true;
}

void PointReader::read_object(JsonReader& json) {
  JsonReader start = json;
  const Record record = take_record(json);
  survey_.see(record);
  if (is_plain_ && !options_.dimension && keys_->coordinates.size() < 3 && has_key(record, "z")) {
    start.fail("a point has a z, and those before it have none");
  }
  point_.clear();
  for (const std::string& key : keys_->coordinates) {
    JsonReader value = value_at(record, key, start);
    if (may_project_ && is_missing_value(value) && lacks_coordinates(start)) {
      start.fail(std::string("a point has no coordinates").append(skip_empty_hint));
    }
    point_.push_back(value.number(spell_out_controls(key)));
  }
  InstanceFile& file = contents_.file;
  if (!keys_->label.empty()) {
    file.labels.push_back(has_key(record, keys_->label) ? value_at(record, keys_->label, start).label() : "");
  }
  if (!keys_->weight.empty()) {
    JsonReader weight = value_at(record, keys_->weight, start);
    file.instance.weights.push_back(read_present_weight(weight, options_.multiply));
  }
}

void PointReader::read(JsonReader& json) {
  const char* place = json.place();
  if (options_.skip_empty && lacks_coordinates(json)) {
    contents_.empty.push_back({place, points_.size()});
    json.skip();
    return;
  }
  const bool is_object = json.peek() == '{';
  if (!is_object && !is_plain_) json.fail("a point has no keys, as those before it have");
  is_object ? read_object(json) : json.point("a point", point_);
  source_.at(place, [&] { points_.add(point_); });
  if (contents_.is_lonlat) contents_.places.push_back(place);
}

Contents PointReader::finish() {
  InstanceFile& file = contents_.file;
  const std::size_t count = points_.size();
  file.instance.points = points_.take();
  const Columns keys = keys_.value_or(Columns());
  const bool is_weight_list = keys.weight.empty() && meaning_of(options_.weight_column).role == Role::weight;
  refuse_column_options(
      source_,
      {.x_column = keys_ ? "" : options_.x_column,
       .y_column = keys_ ? "" : options_.y_column,
       .label_column = file.labels.size() == count ? "" : options_.label_column,
       .weight_column = is_weight_list || file.instance.weights.size() == count ? "" : options_.weight_column,
       .columns = keys_ ? std::vector<std::string>() : options_.columns},
      Format::json);
  Columns& read = file.columns;
  read = {.label = spell_out_controls(keys.label), .weight = spell_out_controls(keys.weight)};
  for (const std::string& key : keys.coordinates) read.coordinates.push_back(spell_out_controls(key));
  survey_.warn_of_unread(source_, "key", read, file.instance.points.dimension());
  if (is_plain_) read.coordinates.clear();
  if (!read.coordinates.empty()) read.x = read.coordinates[0];
  if (read.coordinates.size() > 1) read.y = read.coordinates[1];
  return std::move(contents_);
}

bool is_missing_value(JsonReader json) {
  const auto is_blank_scalar = [](JsonReader value) {
    return (value.peek() == '"' || is_letter(value.peek())) && is_missing(trim(value.scalar("a coordinate")));
  };
  if (json.peek() != '[') return is_blank_scalar(json);
  if (JsonReader first = json.first_item(); first.peek() != ']' && !is_blank_scalar(first)) return false;
  bool is_empty = true;
  json.items("a point", [&] { is_empty = is_blank_scalar(json.skip()) && is_empty; });
  return is_empty;
}

Number read_json_weight(JsonReader& json, std::string_view what) {
  JsonReader before = json;
  Number weight = json.number(what);
  if (weight.sign() > 0) return weight;
  const bool may_be_demand = weight.sign() == 0 && what == "the weight";
  before.fail(
      fmt::format("{} {} is not positive{}", what, quote(weight.to_string()), may_be_demand ? zero_weight_hint : ""));
}

Number read_present_weight(JsonReader& json, bool multiply) {
  JsonReader before = json;
  Number weight = json.number("the weight");
  try {
    check_present_weight(weight, multiply);
  } catch (const InputError& error) {
    before.fail(fmt::format("the weight {}", error.what()));
  }
  return weight;
}

}  // namespace covrad::io::reading
