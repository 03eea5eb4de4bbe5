#include "covrad/audit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "audit/batch.hpp"
#include "audit/verdict.hpp"
#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "covrad/io/terms.hpp"
#include "shell/console.hpp"
#include "shell/output_files.hpp"
#include "support/evidence.hpp"
#include "support/report.hpp"
#include "support/session.hpp"

namespace covrad::cli {
namespace {

struct AuditArguments {
  InputArguments input;
  ReportArguments report;
  AuditRules rules;
  std::string claim_file;
  /// The parts given as options.
  Claim claim;
  std::string batch;
  std::string certificate;
  TimeLimit time_limit;
  std::optional<Number> gap;
};

/// `3:0.5,7:2`, or a list of weights.
ClaimedAssignment parse_claimed_assignment(std::string_view text) {
  if (text.ends_with(".csv")) throw InputError("this takes a list; give a file with --claim");
  if (text.find(':') == std::string_view::npos && !text.empty()) return io::parse_weight_list(text);
  std::vector<ClaimedPlacement> placements;
  while (!text.empty()) {
    const std::string_view item = text.substr(0, text.find(','));
    const std::size_t colon = item.find(':');
    if (colon == std::string_view::npos) throw InputError(fmt::format("'{}' is not POINT:WEIGHT", item));
    placements.push_back({item.substr(0, colon), item.substr(colon + 1)});
    text.remove_prefix(std::min(text.size(), item.size() + 1));
  }
  return placements;
}

Numbers parse_claimed_center(const std::string& text) {
  Numbers center;
  for (const std::string& coordinate : split_at_commas(text)) center.push_back(Number(coordinate));
  return center;
}

/// Whether an option gives a part of the claim, which the file must then lack.
bool adds_part(bool in_option, bool in_file, const char* name) {
  if (in_option && in_file) throw InputError(fmt::format("--{0}: the claim's file has its own {0}", name));
  return in_option;
}

void check_claim_source(const AuditArguments& arguments) {
  const Claim& options = arguments.claim;
  if (arguments.claim_file.empty() && !options.radius && !options.position() && !options.assignment) {
    throw InputError("there is no claim: give --claim FILE, or any of --radius, --center and --assignment");
  }
  if (arguments.claim_file == "-" && std::ranges::count(input_paths(arguments.input), "-") > 0) {
    throw InputError("the instance and the claim cannot both come from standard input");
  }
}

io::ClaimFile load_claim(const AuditArguments& arguments, const io::ClaimText& text, const io::InstanceFile& about) {
  io::ClaimFile given = io::in_instance_terms(about, arguments.claim);
  tell_warnings(given.warnings);
  if (arguments.claim_file.empty()) return given;
  const Claim& options = given.claim;
  io::ClaimFile file = io::parse_claim_about(about, text, arguments.input.reading);
  tell_warnings(file.warnings);
  file.warnings.insert(file.warnings.end(), given.warnings.begin(), given.warnings.end());
  Claim& claim = file.claim;
  const std::optional<Numbers> center = options.position();
  if (adds_part(options.radius.has_value(), claim.radius || claim.exact_radius_squared, "radius"))
    claim.radius = options.radius;
  if (adds_part(center.has_value(), claim.position() || claim.exact_position(), "center")) claim.set_position(*center);
  if (adds_part(options.assignment.has_value(), claim.assignment.has_value(), "assignment"))
    claim.assignment = options.assignment;
  return file;
}

std::string audit_report(const AuditArguments& arguments, const io::InstanceFile& file, const io::ClaimFile& claimed,
                         const Audit& report) {
  const int digits = arguments.report.digits;
  if (!arguments.report.json) {
    return verdict_rows(report, arguments.rules, digits) + judged_row(claimed.claim) + input_rows(file) +
           optimum_rows(file, report, digits);
  }
  JsonWriter json;
  write_verdict_keys(json.begin_object(), report, io::terms_of(file), digits);
  std::vector<std::string> warnings = file.warnings;
  warnings.insert(warnings.end(), claimed.warnings.begin(), claimed.warnings.end());
  write_claim_keys(json, claimed.claim, warnings);
  write_input_keys(json, file);
  write_optimum_key(json, file, report, digits);
  return json.end_object().take_line();
}

BatchSettings batch_settings(const AuditArguments& arguments) {
  const InputArguments& input = arguments.input;
  if (arguments.batch == "-" && input.distance.ball == "-") {
    throw InputError("the batch and the ball cannot both come from standard input");
  }
  Instance defaults = load_distance(input.distance, input.reading.dimension.value_or(2), input.reading);
  AuditRules rules = arguments.rules;
  rules.terms.multiplies = input.reading.multiply;
  defaults.default_weight = rules.terms.stated(input.default_weight.value_or(1));
  return {.path = arguments.batch,
          .rules = std::move(rules),
          .defaults = std::move(defaults),
          .dimension = input.reading.dimension,
          .gap = arguments.gap,
          .digits = arguments.report.digits,
          .threads = input.reading.threads,
          .time_limit = arguments.time_limit};
}

ExitCode run_audit(const AuditArguments& arguments) {
  InputArguments input = arguments.input;
  const unsigned threads = input.reading.threads;
  if (!arguments.batch.empty()) return audit_batch(batch_settings(arguments));
  if (input.points.empty()) throw InputError("audit needs an INSTANCE, or --batch FILE");
  std::vector<std::string> inputs = input_paths(input);
  inputs.push_back(arguments.claim_file);
  check_outputs(inputs, {arguments.certificate});

  refuse_geodesic(input, "audit");
  check_claim_source(arguments);
  catch_interrupts_unless_streamed(inputs);
  std::optional<ReadingInput> stage(std::in_place);
  const io::ClaimText text =
      arguments.claim_file.empty() ? io::ClaimText() : io::read_claim_text(arguments.claim_file, input.reading);
  input.reading.default_origin = text.origin;
  input.reading.fixed_weights = arguments.rules.fixed_weights;
  const io::InstanceFile file = load(input);
  const io::ClaimFile claimed = load_claim(arguments, text, file);
  stage.reset();
  AuditRules rules = arguments.rules;
  rules.terms = io::terms_of(file);
  if (!rules.fixed_weights) tell_of_vertices(file);
  const auto [report, evidence] =
      certified::audit(file.instance, claimed.claim, rules,
                       Session(arguments.time_limit, threads, gap_for(file.instance, arguments.gap)).options());
  keep_certificate(evidence, arguments.certificate);
  if (file.projection && report.verdict != Verdict::optimal) {
    tell(
        "note: the points were projected, so the claim is read in metres; --planar keeps the degrees, and --origin "
        "sets the projection");
  }
  print_report(audit_report(arguments, file, claimed, report), {arguments.certificate});
  return report.verdict == Verdict::optimal ? ExitCode::success : ExitCode::negative;
}

}  // namespace

Command audit_command() {
  Command command("audit", "Judge somebody else's answer",
                  "Says whether a claimed radius, center or assignment is invalid, infeasible, suboptimal or optimal, "
                  "what is wrong with it, and by how much. What the claim leaves out is completed in its favour. The "
                  "verdict is proved, and rests on a proof that the checker has accepted.");
  AuditArguments& arguments = command.runs(run_audit);
  Claim& claim = arguments.claim;
  arguments.input.reading.one_projection = true;
  add_input_options(command, arguments.input, Presence::optional);
  add_rule_options(command, arguments.rules);
  command.add("--certificate", "FILE", "Write the proof of the optimum", into(arguments.certificate));
  add_time_limit_option(command, arguments.time_limit);
  add_gap_option(command, arguments.gap, "Under Lp, enclose the optimum at least to this gap (default 1e-12)");
  add_report_options(command, arguments.report);

  command.begin_group("The claim");
  command.add("--claim", "FILE", "A JSON claim or an assignment CSV; - is standard input", into(arguments.claim_file));
  command.add("--radius", "R", "The claimed radius", into(claim.radius));
  command.add("--center", "X,Y", "The claimed center, with one number for each axis",
              [&claim](const std::string& text) { claim.set_position(parse_claimed_center(text)); });
  command.add("--assignment", "LIST", "The claimed assignment: POINT:WEIGHT,... or one weight for each point",
              [&claim](const std::string& text) { claim.assignment = parse_claimed_assignment(text); });

  // A batch's lines carry their own instances and claims.
  const std::vector<std::string> for_batches{"--dimension",      "--ball",    "--gap",       "--metric",
                                             "--default-weight", "--threads", "--tolerance", "--fixed-weights",
                                             "--time-limit",     "--json",    "--digits",    "--multiply"};
  std::vector<std::string> excluded;
  for (const Parameter& parameter : command.parameters()) {
    if (std::ranges::count(for_batches, parameter.name) == 0) excluded.push_back(parameter.name);
  }
  command
      .add("--batch", "FILE", "JSON Lines: on each an instance with a claim; - is standard input",
           into(arguments.batch))
      .excludes = excluded;
  return command;
}

}  // namespace covrad::cli
