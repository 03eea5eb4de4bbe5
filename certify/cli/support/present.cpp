#include "support/present.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "covrad/certified.hpp"
#include "support/enclosure.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

std::vector<Placement> moves(const Instance& instance, const Solution& solution) {
  std::vector<Placement> moved;
  std::copy_if(solution.assignment.begin(), solution.assignment.end(), std::back_inserter(moved),
               [&](const Placement& placement) { return placement.weight != instance.weights[placement.point]; });
  return moved;
}

/// The projection of the rounds is about another center, and can overstate the present radius by much.
std::string present_geodesic_text(const io::InstanceFile& file, const Solution& present, const Rounds& rounds,
                                  int digits) {
  return geodesic_text(rounds && rounds->present_radius ? *rounds->present_radius : io::geodesic_radius(file, present),
                       digits);
}

}  // namespace

std::string present_rows(const io::InstanceFile& file, const Solution& solution, const Solution& present,
                         const Rounds& rounds, int digits) {
  const std::vector<Placement> moved = moves(file.instance, solution);
  const auto describe = [&](std::size_t index) {
    const Placement& move = moved[index];
    return fmt::format("{} from {} to {}", point_name(file, move.point),
                       number_text(file.stated(file.instance.weights[move.point])),
                       number_text(file.stated(move.weight)));
  };
  const std::string summary = counted(moved.size(), "point") + " with a new weight\n";
  std::string radius = certified::is_enclosed(file.instance)
                           ? enclosure_text(present.assignment_bound_squared(), present.radius_squared, digits)
                           : sqrt_decimal(present.radius_squared, digits);
  if (file.projection) radius += "\n" + present_geodesic_text(file, present, rounds, digits) + " on the Earth";
  return row("present radius", radius) +
         row("moves", moved.empty() ? "none" : summary + first_lines(moved.size(), describe));
}

void write_present_keys(JsonWriter& json, const io::InstanceFile& file, const Solution& solution,
                        const Solution& present, const Rounds& rounds, int digits) {
  json.key("present_radius").number(sqrt_decimal(present.radius_squared, digits));
  write_position(json.key("present_center"), present.position(), digits);
  if (file.projection) json.key("present_geodesic_radius").number(present_geodesic_text(file, present, rounds, digits));
  json.key("moves").begin_array();
  for (const Placement& move : moves(file.instance, solution)) {
    json.begin_object().key("point").count(file.number(move.point));
    write_weight(json.key("from"), file.stated(file.instance.weights[move.point]));
    write_weight(json.key("to"), file.stated(move.weight));
    json.end_object();
  }
  json.end_array();
}

}  // namespace covrad::cli
