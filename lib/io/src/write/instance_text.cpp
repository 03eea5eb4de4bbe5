// Instances as files that the readers take back unchanged.
#include <fmt/ranges.h>

#include "covrad/io/write.hpp"
#include "numbers/packed_number.hpp"
#include "write/axis_names.hpp"
#include "write/blocks.hpp"

namespace covrad::io {
namespace {

/// A fraction is no JSON number, so it goes in a string.
std::string json_value(const Number& number) {
  const std::string text = number.to_string();
  return text.find('/') == std::string::npos ? text : '"' + text + '"';
}

void add_json_points(Blocks& json, const Points& points) {
  std::string row;
  for (std::size_t index = 0; index < points.size(); ++index) {
    row.clear();
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      row.append(axis == 0 ? "" : ", ").append(json_value(points.column(axis)[index]));
    }
    json.add("{}[{}]", index == 0 ? "" : ", ", row);
  }
}

}  // namespace

void write_instance(std::ostream& out, const Instance& instance) {
  Blocks json(out);
  json.add("{{\"points\": [");
  add_json_points(json, instance.points);
  json.add("], \"weights\": [");
  for (std::size_t index = 0; index < instance.weights.size(); ++index) {
    json.add("{}{}", index == 0 ? "" : ", ", json_value(instance.weights[index]));
  }
  if (instance.metric == Metric::polytope) {
    json.add("], \"ball\": [");
    add_json_points(json, instance.ball);
  }
  json.add("]}}\n");
  json.flush();
}

void write_points(std::ostream& out, const Points& points) {
  Blocks csv(out);
  csv.add("{}\n", fmt::join(written_axis_names(points.dimension()), ","));
  std::string row;
  for (std::size_t index = 0; index < points.size(); ++index) {
    row.clear();
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      append_text(row.append(axis == 0 ? "" : ","), PackedNumber::of(points.column(axis), index));
    }
    csv.add("{}\n", row);
  }
  csv.flush();
}

void write_weights(std::ostream& out, const Numbers& weights) {
  Blocks lines(out);
  for (const Number& weight : weights) lines.add("{}\n", weight.to_string());
  lines.flush();
}

}  // namespace covrad::io
