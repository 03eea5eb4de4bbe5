// The solution as GeoJSON.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <string>

#include "covrad/io/earth.hpp"
#include "covrad/io/write.hpp"
#include "earth/distance.hpp"
#include "read/projection.hpp"
#include "support/standard_arithmetic.hpp"
#include "write/blocks.hpp"
#include "write/geojson_outline.hpp"
#include "write/point_weights.hpp"
#include "write/text.hpp"

namespace covrad::io {
namespace {

constexpr int circle_corners = 360;
constexpr double largest_coordinate = 1e100;

/// A decimal stays as it is.
std::string json_number(const Number& number) {
  std::string text = number.to_string();
  return text.find('/') == std::string::npos ? text : decimal(number.rational());
}

LonLat from_greenwich(const InstanceFile& file, LonLat place) {
  if (file.meridian != 0) place.longitude = std::remainder(place.longitude + file.meridian, 360);
  return place;
}

std::string point_position(const InstanceFile& file, std::size_t point) {
  const Points& points = file.instance.points;
  Point place = file.projection ? file.lonlat[point] : Point{points.x()[point], points.y()[point]};
  if (file.projection && file.meridian != 0)
    place.x = Rational(place.x.rational() + Number(fmt::format("{:.9f}", file.meridian)).rational());
  if (file.projection && std::abs(place.x.to_double()) > 180)
    place.x = Rational(place.x.rational() - 360 * place.x.sign());
  return fmt::format("[{}, {}{}]", json_number(place.x), json_number(place.y),
                     points.dimension() > 2 ? ", " + json_number(points.column(2)[point]) : "");
}

std::string center_position(const InstanceFile& file, const Solution& solution) {
  const Position center = solution.position();
  const std::string height = center.size() > 2 ? ", " + decimal(center[2]) : "";
  if (!file.projection) return fmt::format("[{}, {}{}]", decimal(center[0]), decimal(center[1]), height);
  const LonLat place = from_greenwich(file, earth::center_of(*file.projection, solution));
  return fmt::format("[{:.9f}, {:.9f}{}]", place.longitude, place.latitude, height);
}

std::string point_properties(const InstanceFile& file, std::size_t point, const Number& weight) {
  return fmt::format(R"("point": {}, {}"weight": {})", file.number(point),
                     file.labels.empty() ? "" : "\"label\": " + json_text(file.labels[point]) + ", ",
                     json_number(file.stated(weight)));
}

/// Counterclockwise, with a corner in the given direction.
Ring circle_through(double angle) {
  Ring ring;
  for (int corner = 0; corner < circle_corners; ++corner) {
    const double turned = angle + 2 * std::numbers::pi * corner / circle_corners;
    ring.push_back({std::cos(turned), std::sin(turned)});
  }
  return ring;
}

/// In space, its shadow on the ground.
Polygons reach_of(const InstanceFile& file, const Solution& solution, const Placement& determinator) {
  const Numbers point = file.instance.points.row(determinator.point);
  const Position center = solution.position();
  std::vector<double> to_center;
  for (std::size_t axis = 0; axis < center.size(); ++axis) {
    to_center.push_back((center[axis] - point[axis].rational()).to_double());
  }
  const DrawnBall ball(file.instance, solution);
  const double size = ball.reach(determinator, to_center, 1);
  if (size == 0) return {};
  Ring outline = ball.shadow({0, 1});
  ShadowCorner middle{point[0].to_double(), point[1].to_double()};
  std::optional<Projection> plane = file.projection;
  if (outline.empty() && plane) {
    // In the projection about the determinator, its geodesic disk is a disk.
    const LonLat place = earth::center_of(*plane, solution);
    plane->origin = reading::place_of(file.lonlat[determinator.point]);
    const Point seen = to_plane(*plane, place);
    to_center = {seen.x.to_double(), seen.y.to_double()};
    middle = {};
  }
  if (outline.empty()) outline = circle_through(std::atan2(to_center[1], to_center[0]));
  for (ShadowCorner& corner : outline) corner = {middle.x + size * corner.x, middle.y + size * corner.y};
  if (plane) return in_degrees(std::move(outline), from_greenwich(file, plane->origin));
  return outline.size() < 3 ? Polygons() : Polygons{{std::move(outline)}};
}

void add_polygons(Blocks& json, const Polygons& polygons) {
  const bool are_several = polygons.size() > 1;
  json.add(R"({{"type": "{}Polygon", "coordinates": {})", are_several ? "Multi" : "", are_several ? "[" : "");
  for (const std::vector<Ring>& polygon : polygons) {
    json.add("{}[", &polygon == polygons.data() ? "" : ", ");
    for (const Ring& ring : polygon) {
      json.add("{}[", &ring == polygon.data() ? "" : ", ");
      for (const ShadowCorner& corner : ring) json.add("[{}, {}], ", corner.x, corner.y);
      json.add("[{}, {}]]", ring.front().x, ring.front().y);
    }
    json.add("]");
  }
  json.add("{}}}", are_several ? "]" : "");
}

/// Without a `crs`, every reader would take the coordinates for degrees.
std::string system_members(const InstanceFile& file) {
  if (file.projection) return "";
  const std::string note = fmt::format("The coordinates are those of the input{}, not degrees",
                                       file.unit.empty() ? "" : ", in " + file.unit);
  return fmt::format(
      R"("description": {}, "crs": {{"type": "name", "properties": {{"name": {}}}}}, )", json_text(note),
      json_text(file.system.empty() ? R"(LOCAL_CS["That of the input",UNIT["unknown",1]])" : file.system));
}

}  // namespace

void validate_for_geojson(const InstanceFile& file) {
  const StandardArithmetic arithmetic;
  const Points& points = file.instance.points;
  if (points.dimension() != 2 && points.dimension() != 3) {
    throw InputError(fmt::format("GeoJSON is for points with two or three coordinates, not {}", points.dimension()));
  }
  if (file.projection) reading::require_degrees(file);
  if (std::isnan(file.meridian)) {
    throw InputError("GeoJSON counts longitudes from Greenwich, and the points' meridian is not known; transform them");
  }
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    for (const Number& coordinate : points.column(axis)) {
      if (std::abs(coordinate.to_double()) <= largest_coordinate) continue;
      throw InputError("GeoJSON is for coordinates within ±1e100");
    }
  }
}

void write_geojson(std::ostream& out, const InstanceFile& file, const Solution& solution) {
  const StandardArithmetic arithmetic;
  validate_for_geojson(file);
  const std::vector<const Number*> weights = point_weights(file.instance, solution);
  constexpr std::string_view feature = R"({"type": "Feature", "properties": {"role": )";
  Blocks json(out);
  json.add("{{\"type\": \"FeatureCollection\", {}\"features\": [\n", system_members(file));
  // A map draws the features in this order.
  std::vector<bool> determines(weights.size());
  for (const Placement& determinator : solution.determinators) {
    determines[determinator.point] = true;
    const Polygons polygons = reach_of(file, solution, determinator);
    if (polygons.empty()) continue;
    const Rational weight = determinator.weight.rational();
    json.add(R"({}"reach", {}, "reach": {}}}, "geometry": )", feature,
             point_properties(file, determinator.point, determinator.weight),
             sqrt_decimal(solution.radius_squared * Rational(weight * weight)));
    add_polygons(json, polygons);
    json.add("}},\n");
  }
  for (std::size_t point = 0; point < weights.size(); ++point) {
    json.add(R"({}"point", {}, "determinator": {}}}, "geometry": {{"type": "Point", "coordinates": {}}}}},{})", feature,
             point_properties(file, point, *weights[point]), determines[point] ? "true" : "false",
             point_position(file, point), '\n');
  }
  json.add(R"({}"center", "radius": {})", feature, sqrt_decimal(solution.radius_squared));
  if (file.projection) json.add(R"(, "geodesic_radius": {:.12g})", geodesic_radius(file, solution));
  json.add(R"(, "metric": "{}", "weights": "{}"}}, "geometry": {{"type": "Point", "coordinates": {}}}}})",
           metric_name(file.instance), file.multiplies ? "multiply" : "divide", center_position(file, solution));
  json.add("\n]}}\n");
  json.flush();
}

}  // namespace covrad::io
