#include <fmt/core.h>

#include "support/earth.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

void write_surd(JsonWriter& json, const Surd& value) {
  json.begin_object().key("a").string(value.a().get_str()).key("b").string(value.b().get_str());
  json.key("d").string(value.d().get_str()).end_object();
}

void write_degrees(JsonWriter& json, const io::LonLat& place) {
  json.begin_array().number(fmt::format("{:.9f}", place.longitude)).number(fmt::format("{:.9f}", place.latitude));
  json.end_array();
}

void write_placements(JsonWriter& json, const io::InstanceFile& file, const std::vector<Placement>& placements) {
  json.begin_array();
  for (const Placement& placement : placements) {
    json.begin_object().key("point").count(file.number(placement.point));
    write_weight(json.key("weight"), file.stated(placement.weight));
    if (!file.labels.empty()) json.key("label").string(file.labels[placement.point]);
    json.end_object();
  }
  json.end_array();
}

void write_columns(JsonWriter& json, const io::Columns& columns) {
  const auto add = [&json](std::string_view role, const std::string& name) {
    if (!name.empty()) json.key(role).string(name);
  };
  json.begin_object();
  add("x", columns.x);
  add("y", columns.y);
  if (!columns.coordinates.empty() && columns.coordinates.size() != 2) {
    json.key("coordinates").begin_array();
    for (const std::string& name : columns.coordinates) json.string(name);
    json.end_array();
  }
  add("label", columns.label);
  add("weight", columns.weight);
  json.end_object();
}

void write_projection(JsonWriter& json, const io::Projection& projection) {
  json.begin_object().key("name").string("azimuthal equidistant");
  write_degrees(json.key("origin"), projection.origin);
  json.key("unit").number(decimal(projection.unit.rational()));
  json.key("distortion").number(fmt::format("{}", projection.distortion)).end_object();
}

}  // namespace

void write_position(JsonWriter& json, const Position& position, int digits) {
  json.begin_array();
  for (const Surd& coordinate : position) json.number(decimal(coordinate, digits));
  json.end_array();
}

void write_weight(JsonWriter& json, const Number& weight) {
  // As a fraction, 1e-2000 would be too long to be read back.
  const std::string fraction = weight.rational().get_str();
  json.string(fraction.size() <= Number::max_digits ? fraction : weight.to_string());
}

void write_weights_act_key(JsonWriter& json, bool multiply) {
  json.key("weights_act").string(multiply ? "multiply" : "divide");
}

void write_input(JsonWriter& json, const io::InstanceFile& file) {
  const Instance& instance = file.instance;
  json.begin_object().key("format").string(io::to_string(file.format));
  json.key("points").count(instance.points.size()).key("weights").count(instance.weights.size());
  if (instance.points.dimension() != 2) json.key("dimension").count(instance.points.dimension());
  write_weight(json.key("default_weight"), file.stated(instance.default_weight));
  write_columns(json.key("columns"), file.columns);
  if (file.projection) write_projection(json.key("projection"), *file.projection);
  write_weights_act_key(json, file.multiplies);
  if (file.left_out > 0) json.key("left_out").count(file.left_out);
  if (file.has_vertices) json.key("vertices").boolean(true);
  if (!file.unit.empty()) json.key("unit").string(file.unit);
  json.end_object();
}

void write_input_keys(JsonWriter& json, const io::InstanceFile& file) {
  write_input(json.key("metric").string(metric_name(file.instance)).key("input"), file);
}

void write_solution_keys(JsonWriter& json, const io::InstanceFile& file, const Solution& solution, int digits) {
  const Position center = solution.position();
  json.key("radius").number(sqrt_decimal(solution.radius_squared, digits));
  write_position(json.key("center"), center, digits);
  if (file.projection) {
    write_degrees(json.key("center_lonlat"),
                  io::to_lonlat(*file.projection, solution.center.x.to_double(), solution.center.y.to_double()));
    json.key("geodesic_radius").number(geodesic_text(io::geodesic_radius(file, solution), digits));
  }
  if (solution.segment) {
    json.key("segment").begin_array();
    for (const Location& end : {solution.segment->from, solution.segment->to})
      write_position(json, {end.x, end.y}, digits);
    json.end_array();
  }
  json.key("exact").begin_object();
  write_surd(json.key("radius_squared"), solution.radius_squared);
  if (center.size() == 2) {
    write_surd(json.key("x"), center[0]);
    write_surd(json.key("y"), center[1]);
  }
  json.key("center").begin_array();
  for (const Surd& coordinate : center) write_surd(json, coordinate);
  json.end_array().end_object();
  write_placements(json.key("determinators"), file, solution.determinators);
  write_placements(json.key("assignment"), file, solution.assignment);
}

}  // namespace covrad::cli
