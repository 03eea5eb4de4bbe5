#include "earth/descent.hpp"

#include <GeographicLib/Geodesic.hpp>
#include <algorithm>
#include <cmath>
#include <optional>

#include "covrad/errors.hpp"
#include "covrad/with_options.hpp"

namespace covrad::io::earth {
namespace {

/// Lengths are in metres.
constexpr double convex_reach = 9'900'000;
constexpr double least_step = 0.1;
constexpr double first_leap_limit = 2'000'000;
constexpr int most_steps = 300;
/// The projection's rounding can keep a center wandering among places that are equally good.
constexpr int most_idle_steps = 6;

/// How fast a circle about `point` bends at `place`, per metre. It is negative past a quarter of the way around.
double bend_at(const LonLat& point, const LonLat& place) {
  double metres = 0;
  double azimuth = 0;
  double reduced_length = 0;
  double scale = 0;
  double scale_back = 0;
  GeographicLib::Geodesic::WGS84().Inverse(point.latitude, point.longitude, place.latitude, place.longitude, metres,
                                           azimuth, azimuth, reduced_length, scale, scale_back);
  return scale_back / reduced_length;
}

/// The few points that have been the farthest from some place. Only they are projected in each step.
class WorkingSet {
 public:
  WorkingSet(const Globe& globe, const std::vector<const Number*>& weights) : globe_(globe), weights_(weights) {}

  /// False if it is there already.
  bool add(std::size_t point) {
    if (std::find(points_.begin(), points_.end(), point) != points_.end()) return false;
    points_.push_back(point);
    return true;
  }

  [[nodiscard]] Instance projected(const Projection& projection) const {
    Instance instance;
    for (const std::size_t point : points_) {
      instance.points.push_back(to_plane(projection, globe_.place(point)));
      instance.weights.push_back(*weights_[point]);
    }
    return instance;
  }

  /// The projection has every distance and direction right at its origin, so with three determinators a step is
  /// Newton's. With two, it falls short across their line, by the ratio of their circles' true bend to the planar one.
  /// This makes up for that, by at most `limit`.
  [[nodiscard]] std::optional<LonLat> leap(const Projection& projection, const Instance& instance,
                                           const Solution& solution, double limit) const {
    constexpr double most_gain = 1e4;
    if (solution.determinators.size() != 2) return std::nullopt;
    double true_bend = 0;
    double planar_bend = 0;
    double along_x = 0;
    double along_y = 0;
    for (const Placement& determinator : solution.determinators) {
      const Point point = instance.points[determinator.point];
      true_bend += bend_at(globe_.place(points_[determinator.point]), projection.origin);
      planar_bend += 1 / std::hypot(point.x.to_double(), point.y.to_double());
      along_x = point.x.to_double() - along_x;
      along_y = point.y.to_double() - along_y;
    }
    const double x = solution.center.x.to_double();
    const double y = solution.center.y.to_double();
    const double length = std::hypot(along_x, along_y);
    const double across = (y * along_x - x * along_y) / length;
    const double further = across * (planar_bend / std::max(true_bend, planar_bend / most_gain) - 1);
    if (!std::isfinite(further)) return std::nullopt;
    const double share = std::clamp(further, -limit, limit) / length;
    return to_lonlat(projection, x - share * along_y, y + share * along_x);
  }

 private:
  const Globe& globe_;
  const std::vector<const Number*>& weights_;
  std::vector<std::size_t> points_;
};

std::optional<Solution> center_unless_stopped(const Instance& instance, const Allowance& allowance) {
  if (allowance.is_spent()) return std::nullopt;
  const Options rest = allowance.rest();
  try {
    return weighted_center(instance, {.threads = 1, .stop = rest.stop, .time_limit = rest.time_limit});
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

}  // namespace

Options Allowance::rest() const {
  using Seconds = std::chrono::duration<double>;
  Options rest = options_;
  const Seconds used = std::chrono::steady_clock::now() - start_;
  if (rest.time_limit) rest.time_limit = std::max(*rest.time_limit - used, Seconds::zero());
  return rest;
}

bool Allowance::is_spent() const {
  return options_.stop.stop_requested() ||
         (options_.time_limit && std::chrono::steady_clock::now() - start_ >= *options_.time_limit);
}

// A planar distance is at least the geodesic one.
bool has_convex_reaches(const Instance& projected, const Solution& solution) {
  const auto is_near = [&](const Placement& determinator) {
    const Point point = projected.points[determinator.point];
    return std::hypot(point.x.to_double() - solution.center.x.to_double(),
                      point.y.to_double() - solution.center.y.to_double()) <= convex_reach;
  };
  return !solution.determinators.empty() &&
         std::all_of(solution.determinators.begin(), solution.determinators.end(), is_near);
}

Site descend(const Globe& globe, const std::vector<const Number*>& weights, const LonLat& start,
             const Allowance& allowance) {
  std::vector<Cost> slowness(weights.size());
  for (std::size_t point = 0; point < weights.size(); ++point) {
    slowness[point] =
        point > 0 && weights[point] == weights[point - 1] ? slowness[point - 1] : slowness_of(*weights[point]);
  }
  WorkingSet working(globe, weights);
  const Farthest first = globe.farthest_from(start, slowness);
  working.add(first.point);
  Site best{start, first.cost};
  Projection projection{.origin = start};
  double leap_limit = first_leap_limit;
  bool has_leapt = false;
  for (int step = 0, idle = 0; step < most_steps && idle < most_idle_steps; ++step) {
    const Instance instance = working.projected(projection);
    const std::optional<Solution> solution = center_unless_stopped(instance, allowance);
    if (!solution) break;
    const LonLat center = center_of(projection, *solution);
    const Farthest farthest = globe.farthest_from(center, slowness);
    if (working.add(farthest.point)) continue;
    // The farthest point was projected, so the center costs no more than the origin. Only a leap can have lost ground.
    const Cost noise = rounding_noise * slowness[farthest.point];
    if (has_leapt && farthest.cost > best.cost + noise) {
      leap_limit = metres_between(best.place, projection.origin) / 4;
      projection.origin = best.place;
      has_leapt = false;
      continue;
    }
    idle = farthest.cost < best.cost - noise ? 0 : idle + 1;
    best = {center, farthest.cost, has_convex_reaches(instance, *solution)};
    if (metres_between(projection.origin, center) < least_step) break;
    const std::optional<LonLat> leap = working.leap(projection, instance, *solution, leap_limit);
    has_leapt = leap.has_value();
    projection.origin = leap.value_or(center);
  }
  return best;
}

}  // namespace covrad::io::earth
