#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "covrad/certified.hpp"
#include "covrad/io/write.hpp"
#include "support/earth.hpp"
#include "support/enclosure.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

constexpr std::size_t heading_width = 15;
constexpr std::size_t most_listed = 20;
constexpr std::size_t longest_closed_form = 320;

/// Keeps the shape of a long formula, and the ends of each long run of digits.
std::string abridged(std::string_view formula) {
  if (formula.size() <= longest_closed_form) return std::string(formula);
  std::string text;
  while (!formula.empty()) {
    const std::string_view run = formula.substr(0, std::max<std::size_t>(formula.find_first_not_of("0123456789"), 1));
    text += run.size() <= 30 ? std::string(run)
                             : fmt::format("{:.6}...[{} digits]...{}", run, run.size(), run.substr(run.size() - 3));
    formula.remove_prefix(run.size());
  }
  return text;
}

std::string closed_root(const Surd& square) {
  const Rational root(sqrt(mpz_class(abs(square.a().get_num()))), sqrt(square.a().get_den()));
  return square.is_rational() && root * root == square.a() ? root.get_str() : "sqrt(" + square.to_string() + ")";
}

std::string degrees_text(const io::LonLat& place) {
  return fmt::format("longitude {:.7f}, latitude {:.7f}", place.longitude, place.latitude);
}

std::string distortion_text(double distortion) {
  if (distortion >= 100) return "vast on the far side of the Earth";
  return distortion < 0.1 ? fmt::format("at most {:.2g}%", 100 * distortion)
                          : fmt::format("at most {:.0f}%", std::ceil(100 * distortion));
}

std::string columns_text(const io::Columns& columns) {
  std::string text;
  const auto add = [&text](std::string_view role, const std::string& name) {
    if (!name.empty()) text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", role, io::printable(name));
  };
  add("x", columns.x);
  add("y", columns.y);
  for (std::size_t axis = 2; axis < columns.coordinates.size(); ++axis) {
    add(axis == 2 ? "z" : fmt::format("axis {}", axis + 1), columns.coordinates[axis]);
  }
  add("label", columns.label);
  add("weight", columns.weight);
  return text;
}

std::string placements_text(const io::InstanceFile& file, const std::vector<Placement>& placements) {
  return first_lines(placements.size(), [&](std::size_t index) {
    return fmt::format("weight {} on {}", number_text(file.stated(placements[index].weight)),
                       point_name(file, placements[index].point));
  });
}

std::string assignment_text(const io::InstanceFile& file, const Solution& solution) {
  std::string listed = placements_text(file, solution.assignment);
  const std::size_t rest = file.instance.points.size() - solution.assignment.size();
  if (rest == 0) return listed;
  const std::string weight = number_text(file.stated(file.instance.default_weight));
  if (listed.empty()) return fmt::format("weight {} on every point", weight);
  return fmt::format("{}\nweight {} on {}", listed, weight, counted(rest, "other point"));
}

}  // namespace

void add_report_options(Command& command, ReportArguments& report) {
  command.add("--json", "", "Report as JSON", into(report.json));
  command.add("--digits", "N", "Significant digits, correctly rounded (default 17)", into(report.digits, 1, 1'000'000));
}

std::string row(std::string_view heading, std::string_view value) {
  std::string text = fmt::format("{:{}}", heading, heading_width);
  for (const char character : value) {
    text += character;
    if (character == '\n') text.append(heading_width, ' ');
  }
  return text + '\n';
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string first_lines(std::size_t count, const std::function<std::string(std::size_t)>& line) {
  std::string text;
  const std::size_t listed = count <= most_listed ? count : most_listed / 2;
  for (std::size_t index = 0; index < listed; ++index) text += (index == 0 ? "" : "\n") + line(index);
  return listed == count ? text : fmt::format("{}\nand {} more, which --json lists", text, count - listed);
}

std::string number_text(const Number& number) { return abridged(number.to_string()); }

std::string lower_bound_text(const Proof& proof, int digits) {
  return sqrt_decimal(proof.lower_bound_squared(), digits, Rounding::down);
}

std::string point_name(const io::InstanceFile& file, std::size_t index) {
  const std::string number = std::to_string(file.number(index));
  const std::string_view label = file.labels[index];
  if (label.empty() || label == number) return "point " + number;
  return fmt::format("point {} ({:.60})", number, io::printable(label));
}

std::string position_text(const Position& position, int digits) {
  std::vector<std::string> coordinates;
  coordinates.reserve(position.size());
  for (const Surd& coordinate : position) coordinates.push_back(decimal(coordinate, digits));
  return fmt::format("({})", fmt::join(coordinates, ", "));
}

std::string radius_text(const Surd& radius_squared, int digits) {
  std::string text = sqrt_decimal(radius_squared, digits);
  if (const std::string closed = closed_root(radius_squared); closed != text) text += "\n= " + abridged(closed);
  return text;
}

std::string radius_text(bool enclosed, const Surd& lower_squared, const Surd& radius_squared, int digits) {
  return enclosed ? enclosure_text(lower_squared, radius_squared, digits) : radius_text(radius_squared, digits);
}

std::string center_remark(bool enclosed) {
  return enclosed ? "\nreaches the upper bound; these need not be the digits of the best center" : "";
}

std::string sizes_text(std::size_t points, std::size_t dimension, std::size_t weights, std::string_view metric) {
  return fmt::format("{}{}, {}, metric {}", counted(points, "point"),
                     dimension == 2 ? "" : " in " + counted(dimension, "dimension"), counted(weights, "weight"),
                     metric);
}

std::string weights_row(bool multiply) {
  return row("weights", multiply ? "multiply distance, as demands do" : "divide distance, as speeds do");
}

std::string input_rows(const io::InstanceFile& file) {
  const Instance& instance = file.instance;
  std::string rows = row("instance", sizes_text(instance.points.size(), instance.points.dimension(),
                                                instance.weights.size(), metric_name(instance)));
  if (const std::string columns = columns_text(file.columns); !columns.empty()) rows += row("columns", columns);
  if (file.has_vertices) rows += row("shapes", "each vertex of a line or a polygon is a point");
  if (file.left_out > 0) rows += row("left out", counted(file.left_out, "point") + "; the others keep their numbers");
  if (file.multiplies || !instance.weights.empty() || instance.default_weight != 1)
    rows += weights_row(file.multiplies);
  if (file.projection) {
    rows += row("projection",
                fmt::format("to metres, azimuthal equidistant about {}\n"
                            "distortion {}; the proof is about the projected points",
                            degrees_text(file.projection->origin), distortion_text(file.projection->distortion)));
  }
  return rows;
}

std::string center_rows(const io::InstanceFile& file, const Solution& solution, const Surd& lower_squared, int digits) {
  const bool enclosed = certified::is_enclosed(file.instance) && solution.radius_squared.sign() > 0;
  std::string center = position_text(solution.position(), digits);
  if (file.projection) {
    center += "\n" + degrees_text(
                         io::to_lonlat(*file.projection, solution.center.x.to_double(), solution.center.y.to_double()));
  }
  std::string rows = row("radius", radius_text(enclosed, lower_squared, solution.radius_squared, digits));
  if (file.projection) rows += geodesic_radius_row(io::geodesic_radius(file, solution), digits);
  rows += row("center", center + center_remark(enclosed));
  if (solution.segment) {
    const auto& [from, to] = *solution.segment;
    rows += row("segment", fmt::format("any center from {} to {} is as good", position_text({from.x, from.y}, digits),
                                       position_text({to.x, to.y}, digits)));
  }
  if (solution.determinators.empty()) return rows + row("determinators", "none: this center is only a rough one");
  return rows + row("determinators", placements_text(file, solution.determinators));
}

std::string solution_rows(const io::InstanceFile& file, const Solution& solution, const Surd& lower_squared,
                          int digits) {
  return center_rows(file, solution, lower_squared, digits) + row("assignment", assignment_text(file, solution));
}

}  // namespace covrad::cli
