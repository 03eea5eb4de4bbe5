// covrad decide
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "shell/output_files.hpp"
#include "support/evidence.hpp"
#include "support/report.hpp"
#include "support/session.hpp"
#include "support/work_report.hpp"

namespace covrad::cli {
namespace {

struct DecideArguments {
  InputArguments input;
  ReportArguments report;
  Number radius;
  Algorithm algorithm{};
  TimeLimit time_limit;
  std::optional<Number> gap;
  std::string certificate;
  bool no_verify = false;
  bool stats = false;
};

bool was_stopped(const DecideArguments& arguments) {
  return interrupted() || (arguments.time_limit && process_time() >= *arguments.time_limit);
}

std::string_view unknown_reason(const DecideArguments& arguments) {
  return was_stopped(arguments) ? "stopped early"
                                : "the radius is too close to the optimum for an enclosure to part them";
}

std::string decide_json(const DecideArguments& arguments, const io::InstanceFile& file,
                        const certified::Decided& decided) {
  const Decision& decision = decided.decision;
  const int digits = arguments.report.digits;
  JsonWriter json;
  json.begin_object().key("feasible");
  if (decision.answer == Answer::unknown) {
    json.null();
    if (certified::is_enclosed(file.instance)) json.key("reason").string(unknown_reason(arguments));
  } else {
    json.boolean(decision.answer == Answer::yes).key("verified").boolean(decided.evidence.verified);
  }
  json.key("asked_radius").number(decimal(decision.radius.rational(), digits));
  write_input_keys(json, file);
  if (decision.answer == Answer::yes) write_solution_keys(json, file, *decision.solution, digits);
  if (decision.answer == Answer::no) json.key("lower_bound").number(lower_bound_text(decision.proof, digits));
  return json.end_object().take_line();
}

std::string decide_text(const DecideArguments& arguments, const io::InstanceFile& file,
                        const certified::Decided& decided) {
  const Decision& decision = decided.decision;
  const int digits = arguments.report.digits;
  const std::string radius = number_text(decision.radius);
  const std::string verified = verified_text(decided.evidence);
  switch (decision.answer) {
    case Answer::yes:
      return input_rows(file) + row("answer", fmt::format("yes: radius {} is enough, {}", radius, verified)) +
             solution_rows(file, *decision.solution, /*lower_squared=*/0, digits);
    case Answer::no:
      return input_rows(file) + row("answer", fmt::format("no: radius {} is too small, {}", radius, verified));
    case Answer::unknown:
      break;
  }
  return input_rows(file) + row("answer", "unknown: " + std::string(unknown_reason(arguments)));
}

ExitCode run_decide(const DecideArguments& arguments) {
  check_outputs(input_paths(arguments.input), {arguments.certificate});
  refuse_geodesic(arguments.input, "decide");
  const io::InstanceFile file = load_for_session(arguments.input);
  tell_of_vertices(file);
  WorkReport work(arguments.stats);
  work.end_stage("reading");
  warn_if_slow(file.instance, arguments.algorithm, arguments.time_limit);

  const certified::Decided decided = certified::decide(
      file.instance, arguments.radius,
      work.listening(
          Session(arguments.time_limit, arguments.input.reading.threads, gap_for(file.instance, arguments.gap))
              .options()),
      {.checking = checking_for(arguments.no_verify, arguments.certificate), .algorithm = arguments.algorithm});
  work.end_call(decided.evidence);
  keep_certificate(decided.evidence, arguments.certificate);
  print_report((arguments.report.json ? decide_json : decide_text)(arguments, file, decided), {arguments.certificate});
  work.end_stage("files and the report");
  work.print();
  if (decided.decision.answer == Answer::unknown) return ExitCode::unsettled;
  return decided.decision.answer == Answer::yes ? ExitCode::success : ExitCode::negative;
}

}  // namespace

Command decide_command() {
  Command command("decide", "Tell whether a radius is enough",
                  "Yes exits with 0 and no with 1; the checker verifies either first. Under Lp a radius that all but "
                  "equals the optimum may stay unknown, and exit with 3.");
  auto& arguments = command.runs(run_decide);
  arguments.input.reading.one_projection = true;
  add_input_options(command, arguments.input);
  add_radius_option(command, arguments.radius);
  add_algorithm_option(command, arguments.algorithm, {Algorithm::cells, Algorithm::sweep});
  add_time_limit_option(command, arguments.time_limit);
  add_gap_option(command, arguments.gap, "Under Lp, the gap to begin with (default 1e-12); it is tightened as needed");
  add_no_verify_option(command, arguments.no_verify);
  add_stats_option(command, arguments.stats);
  add_report_options(command, arguments.report);
  command.add("--certificate", "FILE", "Write the certificate of the answer", into(arguments.certificate));
  return command;
}

}  // namespace covrad::cli
