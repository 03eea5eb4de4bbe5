#include "read/projection.hpp"

#include <fmt/core.h>

#include <GeographicLib/AzimuthalEquidistant.hpp>
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numbers>
#include <numeric>
#include <utility>
#include <vector>

#include "covrad/io/earth.hpp"
#include "read/limits.hpp"
#include "read/parallel.hpp"
#include "read/text.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad::io::reading {
namespace {

constexpr double notable_distortion = 0.01;

bool is_on_earth(const LonLat& place) { return std::abs(place.longitude) <= 360 && std::abs(place.latitude) <= 90; }

void check_place(const LonLat& place, std::string_view whose) {
  if (is_on_earth(place)) return;
  throw InputError(fmt::format("{} longitude must be within ±360 and its latitude within ±90", whose));
}

/// The middle of the latitudes and of the shortest arc that holds the longitudes, or a pole that the points surround.
/// It is found in whole thousandths of a degree, so no machine's trigonometry has a say in it.
LonLat find_origin(const Points& degrees) {
  constexpr long per_degree = 1000;
  constexpr long circle = 360 * per_degree;
  std::vector<long> meridians;
  meridians.reserve(degrees.size());
  long south = circle;
  long north = -circle;
  for (const Point& point : degrees) {
    const LonLat place = place_of(point);
    meridians.push_back((std::lround(place.longitude * per_degree) + circle) % circle);
    south = std::min(south, std::lround(place.latitude * per_degree));
    north = std::max(north, std::lround(place.latitude * per_degree));
  }
  std::ranges::sort(meridians);
  long west = meridians.front();
  long arc = meridians.back() - west;
  for (std::size_t i = 1; i < meridians.size(); ++i) {
    if (const long around = circle - (meridians[i] - meridians[i - 1]); around < arc) {
      arc = around;
      west = meridians[i];
    }
  }
  const long longitude = (west + arc / 2 + circle / 2) % circle - circle / 2;
  long latitude = (south + north) / 2;
  if (arc >= circle / 2 && (south >= circle / 12 || north <= -circle / 12))
    latitude = (south > 0 ? circle : -circle) / 4;
  return {static_cast<double>(longitude) / per_degree, static_cast<double>(latitude) / per_degree};
}

struct Projected {
  Point point;
  /// The true length of a metre of the plane, across the direction to the origin. Along it, lengths are true.
  double true_scale;
};

Projected project_place(const LonLat& origin, const LonLat& place) {
  double x = 0;
  double y = 0;
  double azimuth = 0;
  double true_scale = 0;
  GeographicLib::AzimuthalEquidistant().Forward(origin.latitude, origin.longitude, place.latitude, place.longitude, x,
                                                y, azimuth, true_scale);
  const auto to_millimetres = [](double metres) { return Number(std::to_string(std::llround(metres * 1000)) + "e-3"); };
  return {{to_millimetres(x), to_millimetres(y)}, true_scale};
}

/// `point 5`, with its label if it has one.
std::string point_name(const InstanceFile& file, std::size_t index) {
  const std::string_view label = file.labels[index];
  return fmt::format("point {}{}", file.number(index), label.empty() ? "" : " (" + quote(label) + ")");
}

/// The point that is farthest from the centroid, and how far.
struct Outlier {
  std::size_t index = 0;
  double kilometres = 0;
};

/// The origin cannot tell this: a stray point pulls it halfway, and is then no farther from it than the others are.
Outlier find_outlier(const Points& degrees) {
  using Direction = std::array<double, 3>;
  const auto direction_of = [](const Point& point) {
    constexpr double radians = std::numbers::pi / 180;
    const auto [longitude, latitude] = place_of(point);
    const double level = std::cos(latitude * radians);
    return Direction{level * std::cos(longitude * radians), level * std::sin(longitude * radians),
                     std::sin(latitude * radians)};
  };
  Direction sum{};
  for (const Point& point : degrees) std::ranges::transform(sum, direction_of(point), sum.begin(), std::plus());
  const double length = std::max(std::hypot(sum[0], sum[1], sum[2]), 1e-9);
  constexpr double earth_radius = 6371;
  Outlier farthest;
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    const double cosine = std::inner_product(sum.begin(), sum.end(), direction_of(degrees[i]).begin(), 0.0) / length;
    const double kilometres = earth_radius * std::acos(std::clamp(cosine, -1.0, 1.0));
    if (kilometres > farthest.kilometres) farthest = {i, kilometres};
  }
  return farthest;
}

void check_distortion(Source& source, const Contents& contents, const ReadOptions& options) {
  const double distortion = contents.file.projection.value().distortion;
  if (options.geodesic || distortion <= notable_distortion) return;
  const Outlier outlier = find_outlier(contents.file.lonlat);
  const char* place = contents.places.at(outlier.index);
  const std::string farthest = fmt::format("{} lies farthest out, {:.0f} km from their centroid",
                                           point_name(contents.file, outlier.index), outlier.kilometres);
  if (options.origin) {
    source.warn(
        fmt::format("the projection about this origin distorts distances by up to {:.1f}%, but not those from "
                    "the origin{}",
                    100 * distortion, options.one_projection ? "" : " (see --geodesic)"));
  } else if (distortion <= max_distortion) {
    source.warn(place, fmt::format("the points spread so far that the projection distorts distances by up to {:.1f}%: "
                                   "{}{}",
                                   100 * distortion, farthest,
                                   options.one_projection ? "" : "; --geodesic measures on the Earth"));
  } else {
    source.fail(place, fmt::format("the points spread too far over the globe for a local projection, which would "
                                   "distort distances by more than {:.0f}%: {}; {}, "
                                   "keep one region, or take the degrees as they are with --planar",
                                   100 * max_distortion, farthest,
                                   options.one_projection ? "choose a projection with --origin, such as solve reports"
                                                          : "measure on the Earth with --geodesic"));
  }
}

/// Puts the projections of `lonlat` in the place of the points' first two coordinates.
void project_about(InstanceFile& file, const LonLat& origin, unsigned threads) {
  check_place(origin, "the origin's");
  const Points& degrees = file.lonlat;
  std::vector<Numbers> columns(2);
  for (Numbers& column : columns) column.reserve(degrees.size());
  if (file.instance.points.dimension() == 3) columns.push_back(file.instance.points.column(2));
  constexpr std::size_t piece_size = 4096;
  double least_scale = 1;
  for_each_piece((degrees.size() + piece_size - 1) / piece_size, threads, [&](std::size_t piece) -> Collect {
    std::vector<Projected> some;
    for (std::size_t i = piece * piece_size; i < std::min((piece + 1) * piece_size, degrees.size()); ++i) {
      some.push_back(project_place(origin, place_of(degrees[i])));
    }
    return [&, results = std::move(some)] {
      for (const Projected& projected : results) {
        least_scale = std::min(least_scale, projected.true_scale);
        columns[0].push_back(projected.point.x);
        columns[1].push_back(projected.point.y);
      }
    };
  });
  file.instance.points = Points::from_columns(std::move(columns));
  // Opposite the origin the stretch has no bound, but reports need a number.
  file.projection = {.origin = origin, .unit = "0.001", .distortion = 1 / std::max(least_scale, 1e-16) - 1};
  file.unit = "m";
}

}  // namespace

LonLat place_of(const Point& point) { return {point.x.to_double(), point.y.to_double()}; }

bool is_same_place(const LonLat& left, const LonLat& right) {
  return std::abs(left.longitude - right.longitude) < 1e-9 && std::abs(left.latitude - right.latitude) < 1e-9;
}

bool may_be_lonlat(const Point& point) { return is_on_earth(place_of(point)); }

void project(Source& source, Contents& contents, const ReadOptions& options) {
  if (!contents.is_lonlat) {
    if (!options.geodesic && !options.origin) return;
    source.fail(fmt::format(
        "{} needs longitudes and latitudes, but the points are taken as they are; {}",
        options.geodesic ? "--geodesic" : "--origin",
        options.coordinates == Coordinates::planar ? "leave out --planar" : "if they are degrees, say --lonlat"));
  }
  InstanceFile& file = contents.file;
  const std::size_t dimension = file.instance.points.dimension();
  if (dimension != 2 && dimension != 3) {
    source.fail(
        fmt::format("points in degrees have a longitude, a latitude and perhaps a height, not {}; to take them as they "
                    "are, use --planar",
                    count_of_coordinates(dimension)));
  }
  if (dimension == 2) {
    file.lonlat = std::exchange(file.instance.points, {});
  } else {
    file.lonlat = Points(file.instance.points.x(), file.instance.points.y());
    source.warn("the third coordinate is taken as a height in metres above the flat map of the projected degrees");
  }
  const Points& degrees = file.lonlat;
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    if (may_be_lonlat(degrees[i])) continue;
    source.fail(
        contents.places.at(i),
        fmt::format("{}: longitude {} and latitude {} are not within ±360 and ±90; if they are not degrees, use "
                    "--planar",
                    point_name(file, i), quote(degrees[i].x.to_string()), quote(degrees[i].y.to_string())));
  }
  const LonLat origin = options.origin ? *options.origin : find_origin(degrees);
  ReadOptions settled = options;
  if (!options.origin && !is_same_place(origin, options.default_origin.value_or(origin)))
    settled.origin = options.default_origin;
  project_about(file, settled.origin.value_or(origin), options.threads);
  check_distortion(source, contents, settled);
}

void require_degrees(const InstanceFile& file) {
  if (file.projection && file.lonlat.size() == file.instance.points.size()) return;
  throw InputError("distances on the Earth need points that were read as longitudes and latitudes");
}

}  // namespace covrad::io::reading

namespace covrad::io {

void move_origin(InstanceFile& file, const LonLat& origin, unsigned threads) {
  const StandardArithmetic arithmetic;
  reading::require_degrees(file);
  reading::project_about(file, origin, threads);
}

Point to_plane(const Projection& projection, const LonLat& place) {
  const StandardArithmetic arithmetic;
  reading::check_place(place, "a place's");
  reading::check_place(projection.origin, "the origin's");
  return reading::project_place(projection.origin, place).point;
}

LonLat to_lonlat(const Projection& projection, double x, double y) {
  const StandardArithmetic arithmetic;
  LonLat place;
  GeographicLib::AzimuthalEquidistant().Reverse(projection.origin.latitude, projection.origin.longitude, x, y,
                                                place.latitude, place.longitude);
  return place;
}

}  // namespace covrad::io
