// covrad centers
#include <fmt/format.h>

#include <algorithm>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "support/earth.hpp"
#include "support/report.hpp"
#include "support/session.hpp"

namespace covrad::cli {
namespace {

struct CentersArguments {
  InputArguments input;
  ReportArguments report;
  TimeLimit time_limit;
  std::optional<Point> closest_to;
};

Point parse_target(std::string_view text) {
  if (std::count(text.begin(), text.end(), ',') != 1) throw InputError("two numbers are needed, as in 2.5,-1");
  const std::size_t comma = text.find(',');
  const std::size_t second = std::min(text.find_first_not_of(' ', comma + 1), text.size());
  return {text.substr(0, comma), text.substr(second)};
}

std::vector<Solution> find_centers(const CentersArguments& arguments, const io::InstanceFile& file) {
  const Session session(arguments.time_limit, arguments.input.reading.threads);
  if (!arguments.closest_to) return centers(file.instance, session.options());
  Point target = *arguments.closest_to;
  if (file.projection) target = io::to_plane(*file.projection, {target.x.to_double(), target.y.to_double()});
  return {closest_center(file.instance, target, session.options())};
}

void print_centers_json(const io::InstanceFile& file, const std::vector<Solution>& solutions, int digits) {
  JsonWriter json;
  json.begin_object().key("count").count(solutions.size());
  write_input_keys(json, file);
  json.key("centers").begin_array();
  for (const Solution& solution : solutions) {
    write_solution_keys(json.begin_object(), file, solution, digits);
    print(json.end_object().take());
  }
  print(json.end_array().end_object().take_line());
}

std::string point_weight_pairs(const io::InstanceFile& file, const std::vector<Placement>& placements) {
  std::vector<std::string> pairs;
  pairs.reserve(placements.size());
  for (const Placement& placement : placements) {
    pairs.push_back(fmt::format("{}:{}", file.number(placement.point), number_text(file.stated(placement.weight))));
  }
  return pairs.empty() ? "none" : fmt::format("{}", fmt::join(pairs, " "));
}

void print_centers_text(const io::InstanceFile& file, const std::vector<Solution>& solutions, int digits) {
  print(input_rows(file) + row("centers", fmt::format("{}, by radius; lists read point:weight", solutions.size())));
  for (const Solution& solution : solutions) {
    const std::string on_earth =
        file.projection ? "  on the Earth " + geodesic_text(io::geodesic_radius(file, solution), digits) : "";
    print(fmt::format("radius {}{}  center {}  determinators {}  assignment {}\n",
                      sqrt_decimal(solution.radius_squared, digits), on_earth,
                      position_text(solution.position(), digits), point_weight_pairs(file, solution.determinators),
                      point_weight_pairs(file, solution.assignment)));
  }
}

ExitCode run_centers(const CentersArguments& arguments) {
  refuse_geodesic(arguments.input, "centers");
  const io::InstanceFile file = load_for_session(arguments.input);
  tell_of_vertices(file);
  if (file.instance.points.dimension() != 2) throw InputError("centers is for the plane only");
  if (file.instance.metric != Metric::l2) {
    throw InputError(
        "centers is for the metric l2 only: under the others an assignment can have many centers, or none in closed "
        "form");
  }
  warn_if_slow(file.instance, Algorithm::enumerate, arguments.time_limit);
  const std::vector<Solution> solutions = find_centers(arguments, file);

  const int digits = arguments.report.digits;
  if (arguments.report.json) {
    print_centers_json(file, solutions, digits);
  } else if (arguments.closest_to) {
    print(input_rows(file) + solution_rows(file, solutions.front(), /*lower_squared=*/0, digits));
  } else {
    print_centers_text(file, solutions, digits);
  }
  return ExitCode::success;
}

}  // namespace

Command centers_command() {
  Command command("centers", "List the centers of all assignments",
                  "Each distinct pair of a center and a radius is listed once, with an assignment that has it. For "
                  "the plane, the metric l2, and small instances: there can be about k^3 n^3 pairs.");
  auto& arguments = command.runs(run_centers);
  arguments.input.reading.one_projection = true;
  add_input_options(command, arguments.input);
  command.add("--closest-to", "X,Y", "Only the center nearest to this place; for projected data, longitude,latitude",
              [&arguments](const std::string& text) { arguments.closest_to = parse_target(text); });
  add_time_limit_option(command, arguments.time_limit);
  add_report_options(command, arguments.report);
  return command;
}

}  // namespace covrad::cli
