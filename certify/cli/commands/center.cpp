// covrad center
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "shell/output_files.hpp"
#include "support/earth.hpp"
#include "support/evidence.hpp"
#include "support/report.hpp"
#include "support/session.hpp"
#include "support/solution_files.hpp"

namespace covrad::cli {
namespace {

struct CenterArguments {
  InputArguments input;
  ReportArguments report;
  SolutionFiles files;
  TimeLimit time_limit;
  std::optional<Number> gap;
  bool no_verify = false;
};

void require_all_weights(const Instance& instance) {
  if (instance.weights.size() == instance.points.size()) return;
  throw InputError(fmt::format("center needs one weight for each point, and has {} for {}; use --weight-column NAME{}",
                               counted(instance.weights.size(), "weight"), counted(instance.points.size(), "point"),
                               instance.weights.empty() ? ", or `covrad solve` for the center without weights" : ""));
}

std::string centered_json(const CenterArguments& arguments, const io::InstanceFile& file,
                          const certified::Centered& centered, const Rounds& rounds) {
  const Solution& solution = centered.solution;
  JsonWriter json;
  json.begin_object()
      .key("status")
      .string(status_name(centered.status))
      .key("verified")
      .boolean(centered.evidence.verified);
  write_rounds_key(json, rounds);
  write_input_keys(json, file);
  json.key("lower_bound")
      .number(sqrt_decimal(solution.assignment_bound_squared(), arguments.report.digits, Rounding::down));
  write_solution_keys(json, file, solution, arguments.report.digits);
  return json.end_object().take_line();
}

std::string centered_text(const CenterArguments& arguments, const io::InstanceFile& file,
                          const certified::Centered& centered, const Rounds& rounds) {
  const Solution& solution = centered.solution;
  return input_rows(file) +
         row("status", fmt::format("{} for these fixed weights, {}",
                                   status_text(centered.status, gap_for(file.instance, arguments.gap)),
                                   verified_text(centered.evidence))) +
         rounds_row(file, rounds) +
         center_rows(file, solution, solution.assignment_bound_squared(), arguments.report.digits);
}

ExitCode run_center(const CenterArguments& arguments) {
  const std::vector<std::string> outputs = output_paths(arguments.files);
  check_outputs(input_paths(arguments.input), outputs);
  io::InstanceFile file = load_for_session(arguments.input);
  check_solution_files(arguments.files, file);
  require_all_weights(file.instance);

  certified::Centered centered;
  const auto solver = [&](const Instance& instance, const Options& options) {
    centered = certified::center(instance, options,
                                 {.checking = checking_for(arguments.no_verify, arguments.files.certificate)});
    return Result{centered.status, centered.solution, {}};
  };
  const Rounds rounds = run_rounds(
      arguments.input, file, io::Weighting::fixed,
      Session(arguments.time_limit, arguments.input.reading.threads, gap_for(file.instance, arguments.gap)).options(),
      solver);
  keep_certificate(centered.evidence, arguments.files.certificate);
  write_solution_files(
      arguments.files, file, centered.solution, arguments.report.digits, arguments.input.reading.threads,
      {.note = qualified_note(
           status_text(centered.status, gap_for(file.instance, arguments.gap)) + " for fixed weights", rounds)});
  print_report((arguments.report.json ? centered_json : centered_text)(arguments, file, centered, rounds), outputs);
  return is_unsettled(rounds) ? ExitCode::unsettled : ExitCode::success;
}

}  // namespace

Command center_command() {
  Command command("center", "Find the best center when each point keeps its weight",
                  "The weights come from --weight-column, or are listed in the order of the points. They divide "
                  "distance, as speeds do; for demands or populations, give --multiply.");
  auto& arguments = command.runs(run_center);
  arguments.input.reading.fixed_weights = true;
  add_input_options(command, arguments.input);
  add_time_limit_option(command, arguments.time_limit);
  add_gap_option(command, arguments.gap,
                 "Under Lp, enclose the radius to this gap (default 1e-12); otherwise it is exact");
  add_no_verify_option(command, arguments.no_verify);
  add_report_options(command, arguments.report);
  add_solution_file_options(command, arguments.files);
  return command;
}

}  // namespace covrad::cli
