#include "support/earth.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "covrad/errors.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

std::string_view rounds_meaning(io::GeodesicStatus status) {
  if (status == io::GeodesicStatus::optimal) return "no center on the Earth is better";
  if (status == io::GeodesicStatus::local) return "the best center that was found, but a better one may lie elsewhere";
  return "stopped before the center had settled";
}

}  // namespace

Rounds run_rounds(const InputArguments& input, io::InstanceFile& file, io::Weighting weighting, const Options& options,
                  const io::PlanarSolver& solver) {
  if (input.reading.geodesic) return io::solve_geodesic(file, weighting, options, solver);
  solver(file.instance, options);
  return std::nullopt;
}

bool is_unsettled(const Rounds& rounds) { return rounds && rounds->status == io::GeodesicStatus::unsettled; }

std::string geodesic_text(long double radius, int digits) {
  constexpr int most_digits = 12;
  // Through a Number, so that it is spelled as the other radii are.
  const std::string rounded = fmt::format("{:.{}e}", radius, std::min(digits, most_digits) - 1);
  try {
    return decimal(Number(rounded).rational(), std::min(digits, most_digits));
  } catch (const InputError&) {
    return std::isfinite(radius) ? rounded : "null";
  }
}

std::string geodesic_radius_row(long double radius, int digits) {
  return row("on the Earth", geodesic_text(radius, digits) + " is the radius along geodesics of WGS 84");
}

std::string rounds_row(const io::InstanceFile& file, const Rounds& rounds) {
  if (!rounds) return "";
  const io::LonLat origin = file.projection.value().origin;
  return row("geodesic", fmt::format("{}: {}\n"
                                     "this rests on GeographicLib; only the planar problem has a proof, which is\n"
                                     "about the projection with --origin {:.6f},{:.6f}",
                                     io::to_string(rounds->status), rounds_meaning(rounds->status), origin.longitude,
                                     origin.latitude));
}

void write_rounds_key(JsonWriter& json, const Rounds& rounds) {
  if (rounds) json.key("geodesic_status").string(io::to_string(rounds->status));
}

std::string qualified_note(std::string note, const Rounds& rounds) {
  if (!rounds || rounds->status == io::GeodesicStatus::optimal) return note;
  return is_unsettled(rounds) ? "not settled on the Earth" : "the best found on the Earth";
}

}  // namespace covrad::cli
