#include "earth/distance.hpp"

#include <GeographicLib/Geodesic.hpp>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "covrad/io/earth.hpp"
#include "earth/weights.hpp"
#include "read/projection.hpp"
#include "support/standard_arithmetic.hpp"
#include "write/point_weights.hpp"

namespace covrad::io::earth {
namespace {

/// A geodesic is slow, so it is measured only where a cheap upper bound leaves the matter open.
template <class Bound, class Measure>
Farthest farthest_within_bounds(std::size_t count, const Bound& bound_of, const Measure& measure) {
  std::vector<Cost> bounds(count);
  for (std::size_t point = 0; point < count; ++point) bounds[point] = bound_of(point);
  const auto likely = static_cast<std::size_t>(std::max_element(bounds.begin(), bounds.end()) - bounds.begin());
  Farthest farthest{likely, measure(likely)};
  for (std::size_t point = 0; point < count; ++point) {
    if (bounds[point] <= farthest.cost) continue;
    if (const Cost cost = measure(point); cost > farthest.cost) farthest = {point, cost};
  }
  return farthest;
}

}  // namespace

Cost slowness_of(const Number& weight) {
  if (const double value = weight.to_double(); std::isnormal(value)) return 1 / static_cast<Cost>(value);
  const auto wide = [](const mpz_class& integer) {
    long exponent = 0;
    const Cost fraction = mpz_get_d_2exp(&exponent, integer.get_mpz_t());
    return std::ldexp(fraction, static_cast<int>(exponent));
  };
  const Rational exact = weight.rational();
  return wide(exact.get_den()) / wide(exact.get_num());
}

double metres_between(const LonLat& from, const LonLat& to) {
  double metres = 0;
  GeographicLib::Geodesic::WGS84().Inverse(from.latitude, from.longitude, to.latitude, to.longitude, metres);
  return metres;
}

LonLat center_of(const Projection& projection, const Solution& solution) {
  return to_lonlat(projection, solution.center.x.to_double(), solution.center.y.to_double());
}

namespace {

// The projection shortens no distance, so the planar one is the bound.
Cost cost_of(const InstanceFile& file, const Position& position, const std::vector<const Number*>& weights) {
  reading::require_degrees(file);
  const Points& points = file.instance.points;
  const double x = position.at(0).to_double();
  const double y = position.at(1).to_double();
  const LonLat center = to_lonlat(file.projection.value(), x, y);
  const bool has_height = points.dimension() > 2;
  const double height = has_height ? position.at(2).to_double() : 0;
  const Cost usual = slowness_of(file.instance.default_weight);
  const auto cost_at = [&](std::size_t point, double ground) {
    const double metres = has_height ? std::hypot(ground, points.column(2)[point].to_double() - height) : ground;
    return metres * (weights[point] == &file.instance.default_weight ? usual : slowness_of(*weights[point]));
  };
  const auto bound = [&](std::size_t point) {
    const double east = points.x()[point].to_double() - x;
    const double north = points.y()[point].to_double() - y;
    return cost_at(point, std::sqrt(east * east + north * north) + rounding_noise);
  };
  const auto measure = [&](std::size_t point) {
    return cost_at(point, metres_between(center, reading::place_of(file.lonlat[point])));
  };
  return farthest_within_bounds(points.size(), bound, measure).cost;
}

}  // namespace

Direction direction_of(const LonLat& place) {
  constexpr double radians = std::numbers::pi / 180;
  const double level = std::cos(place.latitude * radians);
  return {level * std::cos(place.longitude * radians), level * std::sin(place.longitude * radians),
          std::sin(place.latitude * radians)};
}

// From the chord, since a cosine loses small angles.
double angle_between(const Direction& from, const Direction& to) {
  const Direction chord{to[0] - from[0], to[1] - from[1], to[2] - from[2]};
  return 2 * std::asin(std::min(1.0, std::sqrt(chord[0] * chord[0] + chord[1] * chord[1] + chord[2] * chord[2]) / 2));
}

Globe::Globe(const Points& degrees) {
  places_.reserve(degrees.size());
  directions_.reserve(degrees.size());
  for (const Point& point : degrees) {
    places_.push_back(reading::place_of(point));
    directions_.push_back(direction_of(places_.back()));
  }
}

Farthest Globe::farthest_from(const LonLat& center, const std::vector<Cost>& slowness) const {
  // No radius of curvature exceeds a²/b = 6,399,593.6 m, so no path is longer than on a sphere of that radius.
  constexpr double greatest_radius = 6'399'600;
  const Direction from = direction_of(center);
  const auto bound = [&](std::size_t point) {
    return (greatest_radius * angle_between(from, directions_[point]) + 1e-6) * slowness[point];
  };
  const auto measure = [&](std::size_t point) { return metres_between(center, places_[point]) * slowness[point]; };
  return farthest_within_bounds(size(), bound, measure);
}

}  // namespace covrad::io::earth

namespace covrad::io {

long double geodesic_radius(const InstanceFile& file, const Solution& solution) {
  const StandardArithmetic arithmetic;
  return earth::cost_of(file, solution.position(), point_weights(file.instance, solution));
}

long double geodesic_radius(const InstanceFile& file, const Position& center, Weighting weighting) {
  const StandardArithmetic arithmetic;
  const Points& points = file.instance.points;
  if (center.size() != points.dimension()) throw InputError("the center and the points differ in dimension");
  std::vector<double> place(center.size());
  std::transform(center.begin(), center.end(), place.begin(), [](const Surd& value) { return value.to_double(); });
  const auto distance_of = [&](std::size_t point) {
    double sum = 0;
    for (std::size_t axis = 0; axis < place.size(); ++axis) {
      const double offset = points.column(axis)[point].to_double() - place[axis];
      sum += offset * offset;
    }
    return sum;
  };
  const earth::WeightStock weights(file.instance, weighting);
  return earth::cost_of(file, center, weights.assigned(distance_of));
}

}  // namespace covrad::io
