// The center on the Earth: rounds of the planar solver, each about the best place known.
//
// The projection keeps distances from its origin and shortens no other. So the center of a round costs no more on the
// Earth than its origin does, and where the two agree, the planar radius is the true one.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "covrad/errors.hpp"
#include "covrad/io/earth.hpp"
#include "covrad/with_options.hpp"
#include "earth/descent.hpp"
#include "earth/scan.hpp"
#include "read/projection.hpp"
#include "support/standard_arithmetic.hpp"
#include "write/point_weights.hpp"

namespace covrad::io::earth {
namespace {

constexpr int most_rounds = 50;
constexpr double settled_metres = 1;
/// Where the projection distorts less than this, the planar search tells places apart better than the scan's sphere.
constexpr double least_scanned_distortion = 0.002;

void require_geodesic(const InstanceFile& file) {
  reading::require_degrees(file);
  const Instance& instance = file.instance;
  validate(instance);
  if (instance.metric != Metric::l2) {
    throw InputError(fmt::format("--geodesic is for the metric l2: {} has axes, which the Earth lacks",
                                 instance.metric == Metric::polytope ? "a polytope" : metric_name(instance)));
  }
  if (instance.points.dimension() != 2) {
    throw InputError("--geodesic measures along the ground, but the points have a height");
  }
}

bool has_present_weights(const InstanceFile& file) {
  return !file.columns.weight.empty() && file.instance.weights.size() == file.instance.points.size();
}

/// To six decimals, which is within 8 cm. The quotient is the double that its decimals are read as, and never −0.
LonLat short_place(const LonLat& place) {
  const auto rounded = [](double degrees) { return static_cast<double>(std::llround(degrees * 1e6)) / 1e6; };
  return {rounded(place.longitude), rounded(place.latitude)};
}

Site first_site(const Globe& globe, const WeightStock& weights, const Projection& projection,
                const Allowance& allowance) {
  const auto descend_from = [&](const LonLat& start) {
    const auto angle_to = [&, from = direction_of(start)](std::size_t point) {
      return angle_between(from, globe.direction(point));
    };
    return descend(globe, weights.assigned(angle_to), start, allowance);
  };
  Site best = descend_from(projection.origin);
  const auto is_final = [&] { return (weights.is_fixed() && best.is_convex) || allowance.is_spent(); };
  if (is_final() || projection.distortion < least_scanned_distortion) return best;
  for (const LonLat& start : scan_for_starts(globe, weights)) {
    if (is_final()) break;
    if (const Site site = descend_from(start); site.cost < best.cost) best = site;
  }
  return best;
}

/// How much the projection's rounding can change the solution's cost.
Cost noise_of(const Solution& solution) {
  Cost slowness = 0;
  for (const Placement& determinator : solution.determinators) {
    slowness = std::max(slowness, slowness_of(determinator.weight));
  }
  return rounding_noise * slowness;
}

Result solve_round(const Instance& instance, Weighting weighting, const Options& options, const PlanarSolver& solver) {
  if (solver) return solver(instance, options);
  if (weighting == Weighting::assigned) return solve(instance, options);
  return {Status::optimal, weighted_center(instance, options), {}};
}

}  // namespace
}  // namespace covrad::io::earth

namespace covrad::io {

std::string_view to_string(GeodesicStatus status) {
  constexpr std::array<std::string_view, 3> names{"optimal", "local", "unsettled"};
  return names.at(static_cast<std::size_t>(status));
}

GeodesicResult solve_geodesic(InstanceFile& file, Weighting weighting, const Options& options,
                              const PlanarSolver& solver) {
  using namespace earth;
  const StandardArithmetic arithmetic;
  require_geodesic(file);
  const Allowance allowance(options);
  const Globe globe(file.lonlat);
  const WeightStock weights(file.instance, weighting);
  Site site = first_site(globe, weights, file.projection.value(), allowance);
  std::optional<Cost> present_cost;
  if (weighting == Weighting::assigned && has_present_weights(file)) {
    // Nobody should be told to move weights for the worse.
    const Site present =
        first_site(globe, WeightStock(file.instance, Weighting::fixed), file.projection.value(), allowance);
    if (present.cost < site.cost) site = present;
    if (!allowance.is_spent()) present_cost = present.cost;
  }
  for (int round = 1;; ++round) {
    move_origin(file, short_place(site.place), options.threads);
    GeodesicResult found{.result = solve_round(file.instance, weighting, allowance.rest(), solver),
                         .present_radius = present_cost};
    if (found.result.status == Status::bounded) return found;
    const Solution& solution = found.result.solution;
    const LonLat center = center_of(file.projection.value(), solution);
    // Rounding can move a center by many metres between two close determinators, and another assignment may tie. Then
    // the center is not the origin, but is just as good. Under a gap it may even be worse.
    const Cost gain = site.cost - geodesic_radius(file, solution);
    const bool has_settled =
        metres_between(site.place, center) < settled_metres || std::abs(gain) <= noise_of(solution);
    if (has_settled || (gain < 0 && found.result.status == Status::within_gap)) {
      const bool is_optimal = has_settled && weights.is_fixed() && has_convex_reaches(file.instance, solution);
      found.status = is_optimal ? GeodesicStatus::optimal : GeodesicStatus::local;
      return found;
    }
    site = descend(globe, point_weights(file.instance, solution), center, allowance);
    // A round that cannot finish would put a worse answer in the place of this one.
    if (round == most_rounds || allowance.is_spent()) return found;
  }
}

}  // namespace covrad::io
