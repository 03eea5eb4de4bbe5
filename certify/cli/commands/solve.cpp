// covrad solve
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "shell/output_files.hpp"
#include "support/earth.hpp"
#include "support/evidence.hpp"
#include "support/present.hpp"
#include "support/report.hpp"
#include "support/session.hpp"
#include "support/solution_files.hpp"
#include "support/work_report.hpp"

namespace covrad::cli {
namespace {

struct SolveArguments {
  InputArguments input;
  ReportArguments report;
  SolutionFiles files;
  Algorithm algorithm{};
  TimeLimit time_limit;
  std::optional<Number> gap;
  bool no_verify = false;
  bool svg_cells = false;
  bool stats = false;
};

struct Found {
  certified::Solved solved;
  Rounds rounds;
};

Found search(const SolveArguments& arguments, io::InstanceFile& file, WorkReport& work) {
  warn_if_slow(file.instance, arguments.algorithm, arguments.time_limit);
  const Session session(arguments.time_limit, arguments.input.reading.threads, gap_for(file.instance, arguments.gap));
  const certified::Method method{.checking = checking_for(arguments.no_verify, arguments.files.certificate),
                                 .algorithm = arguments.algorithm,
                                 .from_present = !file.columns.weight.empty()};
  Found found;
  const auto solver = [&](const Instance& instance, const Options& options) {
    found.solved = certified::solve(instance, options, method);
    return Result{found.solved.result.status, found.solved.result.solution, {}};
  };
  found.rounds = run_rounds(arguments.input, file, io::Weighting::assigned, work.listening(session.options()), solver);
  return found;
}

std::string solve_json(const SolveArguments& arguments, const io::InstanceFile& file, const Found& found) {
  const auto& [solved, rounds] = found;
  const Result& result = solved.result;
  const int digits = arguments.report.digits;
  JsonWriter json;
  json.begin_object().key("status").string(status_name(result.status));
  json.key("verified").boolean(solved.evidence.verified).key("algorithm").string(to_string(arguments.algorithm));
  write_rounds_key(json, rounds);
  json.key("cells").count(result.proof.cell_count());
  write_input_keys(json, file);
  json.key("lower_bound").number(lower_bound_text(result.proof, digits));
  write_solution_keys(json, file, result.solution, digits);
  if (solved.present) write_present_keys(json, file, result.solution, *solved.present, rounds, digits);
  return json.end_object().take_line();
}

std::string solve_text(const SolveArguments& arguments, const io::InstanceFile& file, const Found& found) {
  const auto& [solved, rounds] = found;
  const Result& result = solved.result;
  const int digits = arguments.report.digits;
  std::string text = input_rows(file);
  text += row("status",
              fmt::format("{}, {} ({} in the proof)", status_text(result.status, gap_for(file.instance, arguments.gap)),
                          verified_text(solved.evidence), counted(result.proof.cell_count(), "cell")));
  text += rounds_row(file, rounds);
  if (result.status != Status::optimal && !certified::is_enclosed(file.instance)) {
    text += row("lower bound", lower_bound_text(result.proof, digits) +
                                   (rounds ? " in this projection only; it is no bound on the Earth" : ""));
  }
  text += solution_rows(file, result.solution, result.proof.lower_bound_squared(), digits);
  if (solved.present) text += present_rows(file, result.solution, *solved.present, rounds, digits);
  return text;
}

io::SvgOptions drawing_of(const SolveArguments& arguments, const Result& result, const Rounds& rounds) {
  return {qualified_note(
              result.status == Status::optimal ? "optimal" : "optimum ≥ " + lower_bound_text(result.proof, 6), rounds),
          arguments.svg_cells ? result.proof : Proof()};
}

ExitCode run_solve(const SolveArguments& arguments) {
  if (arguments.svg_cells && arguments.files.svg.empty()) throw InputError("--svg-cells needs --svg");
  const std::vector<std::string> outputs = output_paths(arguments.files);
  check_outputs(input_paths(arguments.input), outputs);
  io::InstanceFile file = load_for_session(arguments.input);
  check_solution_files(arguments.files, file);
  tell_of_vertices(file);
  if (arguments.svg_cells && file.instance.points.dimension() != 2)
    throw InputError("--svg-cells is for the plane only");
  WorkReport work(arguments.stats);
  work.end_stage("reading");

  const Found found = search(arguments, file, work);
  const auto& [solved, rounds] = found;
  work.end_call(solved.evidence);
  if (!file.columns.weight.empty() && !solved.present) tell("stopped before the comparison with the present weights");
  const Result& result = solved.result;
  keep_certificate(solved.evidence, arguments.files.certificate);
  write_solution_files(arguments.files, file, result.solution, arguments.report.digits, arguments.input.reading.threads,
                       drawing_of(arguments, result, rounds));
  print_report((arguments.report.json ? solve_json : solve_text)(arguments, file, found), outputs);
  work.end_stage("files and the report");
  work.print();
  return result.status == Status::bounded || is_unsettled(rounds) ? ExitCode::unsettled : ExitCode::success;
}

}  // namespace

Command solve_command() {
  Command command("solve", "Find the best assignment and center, and prove them optimal",
                  "Weights divide distance, as speeds do, unless --multiply is given. For lines and polygons, they are "
                  "assigned to the vertices. "
                  "The independent checker verifies the proof before the answer is printed. A run that is stopped "
                  "gives its best solution and a proved lower bound.");
  auto& arguments = command.runs(run_solve);
  add_input_options(command, arguments.input);
  add_algorithm_option(command, arguments.algorithm,
                       {Algorithm::cells, Algorithm::parametric, Algorithm::small_k, Algorithm::enumerate});
  add_time_limit_option(command, arguments.time_limit);
  add_gap_option(command, arguments.gap,
                 "Stop once radius <= lower bound * (1 + G) is proved (default 0, and 1e-12 under Lp)");
  add_no_verify_option(command, arguments.no_verify);
  add_stats_option(command, arguments.stats);
  add_report_options(command, arguments.report);
  add_solution_file_options(command, arguments.files);
  command.add("--svg-cells", "", "Also draw the proof's cells, coloured by their short level",
              into(arguments.svg_cells));
  return command;
}

}  // namespace covrad::cli
