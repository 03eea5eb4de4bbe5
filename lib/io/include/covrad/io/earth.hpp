// Distances on the WGS 84 ellipsoid, for points that were read in degrees. docs/earth.md says what is proved.
//
//     covrad::io::InstanceFile file = covrad::io::read_instance("airports.csv", {.geodesic = true});
//     const covrad::io::GeodesicResult found = covrad::io::solve_geodesic(file, covrad::io::Weighting::assigned);
//     const long double metres = covrad::io::geodesic_radius(file, found.result.solution);
//
// Each function throws InputError if the file has no projection.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "covrad/io/read.hpp"
#include "covrad/options.hpp"
#include "covrad/solve.hpp"

namespace covrad::io {

/// Whether the weights go to any points, as in `solve`, or weight i stays on point i, as in `weighted_center`.
enum class Weighting { assigned, fixed };

/// The largest geodesic distance / weight from the solution's center, in metres, whatever the instance's metric. A
/// difference in height is added at a right angle. The type has the range that weights have.
long double geodesic_radius(const InstanceFile& file, const Solution& solution);

/// The same for a center alone. Weights that are assigned go to the points in order, the least to the nearest.
long double geodesic_radius(const InstanceFile& file, const Position& center, Weighting weighting);

/// Projects the points anew, exactly as reading them with this `ReadOptions::origin` does. No distortion is refused.
void move_origin(InstanceFile& file, const LonLat& origin, unsigned threads = 0);

/// `optimal`: no place on the Earth is better. `local`: the rounds have settled, but a better center may lie elsewhere.
/// `unsettled`: they were stopped first.
enum class GeodesicStatus { optimal, local, unsettled };

/// The enumerator's name.
std::string_view to_string(GeodesicStatus status);

struct GeodesicResult {
  GeodesicStatus status = GeodesicStatus::unsettled;
  /// Of the last round, in the plane.
  Result result{};
  /// If weights from the file's weight column are assigned: what they reach where they are, from the best center that
  /// was found for that. A stopped run may lack it.
  std::optional<long double> present_radius{};
};

/// Solves one round, with the time that is left. Of its result, only `status` and `solution` are read.
using PlanarSolver = std::function<Result(const Instance&, const Options&)>;

/// Moves the file's origin to the best center that it finds on the Earth. The origin has at most six decimals.
///
/// `solver` is called at least once, and seldom more than three times: just once, as a rule, if the weights are fixed
/// or all equal. The file is left as the last call saw it, so that call's result and certificate are the answer. The
/// default is `solve` or `weighted_center`, which throws Stopped if it is stopped.
///
/// Throws InputError unless the metric is L2 and the points have no height, or if a fixed weight is missing.
GeodesicResult solve_geodesic(InstanceFile& file, Weighting weighting, const Options& options = {},
                              const PlanarSolver& solver = {});

}  // namespace covrad::io
