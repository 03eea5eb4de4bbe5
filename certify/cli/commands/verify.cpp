// covrad verify
#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "commands/commands.hpp"
#include "covrad/certified.hpp"
#include "covrad/errors.hpp"
#include "covrad/io/terms.hpp"
#include "shell/console.hpp"
#include "shell/input_files.hpp"
#include "support/earth.hpp"
#include "support/evidence.hpp"
#include "support/input.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

struct VerifyArguments {
  std::string certificate;
  InputArguments input;
  ReportArguments report;
  checker::Options checking;
  std::optional<Number> gap;
};

using OptionalInstance = std::optional<io::InstanceFile>;

double parse_effort(const std::string& text) {
  const double effort = text == "inf" ? std::numeric_limits<double>::infinity() : Number(text).to_double();
  if (effort <= 0) throw InputError("the factor must be positive");
  return effort;
}

/// An option that would be ignored must not seem to have been checked.
void check_verify_usage(const VerifyArguments& arguments) {
  const InputArguments& input = arguments.input;
  if (input.points.empty() &&
      (input.weights || !input.weights_file.empty() || !input.reading.weight_column.empty() || input.default_weight ||
       input.distance.given() || input.reading.dimension || !input.reading.columns.empty() || input.reading.multiply ||
       input.reading.skip_empty || input.reading.origin || input.reading.geodesic || !input.reading.layer.empty())) {
    throw InputError("the options of an instance need an INSTANCE after the certificate");
  }
  if (input.reading.geodesic && !input.reading.origin) {
    throw InputError(
        "a certificate from --geodesic is about one projection; add the --origin LON,LAT that its report gives");
  }
  if (arguments.certificate == "-" && std::ranges::count(input_paths(input), "-") > 0) {
    throw InputError("the certificate and the instance cannot both come from standard input");
  }
}

std::string certified_bound(const certified::Verification& checked, int digits) {
  return sqrt_decimal(checked.lower_bound_squared.value(), digits, Rounding::down);
}

/// For data in degrees: what the certificate's center reaches on the Earth.
std::optional<long double> certified_geodesic_radius(const certified::Verification& checked,
                                                     const OptionalInstance& file) {
  if (!file || !file->projection || checked.position.empty()) return std::nullopt;
  return io::geodesic_radius(*file, checked.position,
                             checked.report.question == "center" ? io::Weighting::fixed : io::Weighting::assigned);
}

std::string verify_json(const certified::Verification& checked, const OptionalInstance& file, int digits) {
  const checker::Report& report = checked.report;
  JsonWriter json;
  const auto text_or_null = [&json](std::string_view key, const std::string& text) {
    text.empty() ? json.key(key).null() : json.key(key).string(text);
  };
  json.begin_object().key("status").string(checker::name(report.status));
  text_or_null("question", report.question);
  text_or_null("metric", report.metric);
  if (const std::optional<checker::Rejection>& rejection = report.rejection) {
    json.key("radius").null().key("reason").string(checked.reason);
    json.key("condition").string(rejection->condition);
    if (rejection->line != 0) json.key("line").count(rejection->line);
  } else {
    json.key("radius").number(sqrt_decimal(checked.radius_squared.value(), digits));
    if (report.lower_bound_squared) json.key("lower_bound").number(certified_bound(checked, digits));
    if (!checked.position.empty()) write_position(json.key("center"), checked.position, digits);
    if (const auto radius = certified_geodesic_radius(checked, file))
      json.key("geodesic_radius").number(geodesic_text(*radius, digits));
  }
  if (file) write_input(json.key("input"), *file);
  return json.end_object().take_line();
}

std::string_view status_meaning(const checker::Report& report) {
  if (report.status == checker::Status::optimal) {
    return report.question == "center" ? "no center is better for these fixed weights"
                                       : "no assignment and center are better";
  }
  if (report.status == checker::Status::bounded) return "the optimum is between the lower bound and the radius";
  if (report.status == checker::Status::within_gap) return "the radius exceeds the optimum by no more than the gap";
  if (report.status == checker::Status::infeasible) return "the radius is too small";
  return report.settled ? "the radius is enough" : "the radius is reached, but may not be the least";
}

/// Whether the certificate's radius is only an upper bound under Lp. That of `decide` is the one asked about.
bool states_enclosure(const certified::Verification& checked) {
  const checker::Report& report = checked.report;
  const bool is_lp =
      report.metric != "l2" && report.metric != "l1" && report.metric != "linf" && report.metric != "polytope";
  return is_lp && report.instance.dimension > 1 && report.question != "decide" &&
         report.status != checker::Status::optimal;
}

std::string verify_text(const certified::Verification& checked, const OptionalInstance& file, int digits) {
  const checker::Report& report = checked.report;
  std::string text = file ? input_rows(*file) : "";
  if (report.rejection) {
    return text + row("status", report.rejection->condition == "limit" ? "no verdict" : "rejected") +
           row("reason", checked.reason);
  }

  const checker::InstanceText& instance = report.instance;
  const std::string about =
      file ? "this instance"
           : sizes_text(instance.point_count, instance.dimension, instance.weights.size(), report.metric);
  text += row("certificate", fmt::format("accepted; it answers {} for {}", report.question, about));
  if (!file && !instance.weights.empty())
    text += row("weights", "divide distance; a run with --multiply wrote the reciprocals of its own");
  text += row("status", fmt::format("{}: {}", checker::name(report.status), status_meaning(report)));
  const bool enclosed = states_enclosure(checked);
  if (!enclosed && (report.status == checker::Status::bounded || report.status == checker::Status::within_gap)) {
    text += row("lower bound", certified_bound(checked, digits));
  }
  text += row("radius",
              radius_text(enclosed, checked.lower_bound_squared.value_or(0), checked.radius_squared.value(), digits));
  if (const auto radius = certified_geodesic_radius(checked, file)) text += geodesic_radius_row(*radius, digits);
  return checked.position.empty()
             ? text
             : text + row("center", position_text(checked.position, digits) + center_remark(enclosed));
}

ExitCode run_verify(const VerifyArguments& arguments) {
  check_verify_usage(arguments);
  OptionalInstance file;
  if (!arguments.input.points.empty()) file = load(arguments.input);
  const std::string text = read_file(arguments.certificate);

  checker::Options checking = arguments.checking;
  checking.threads = arguments.input.reading.threads;
  const Number gap = arguments.gap.value_or(0);
  const certified::Verification checked =
      file ? certified::verify(text, file->instance, checking, file->projection ? file->projection->unit : 0, gap,
                               io::terms_of(*file))
           : certified::verify(text, checking, gap);
  print((arguments.report.json ? verify_json : verify_text)(checked, file, arguments.report.digits));
  const checker::Report& report = checked.report;
  if (report.rejection && report.rejection->condition == "other-instance" && file && file->projection &&
      !arguments.input.reading.origin) {
    tell("note: if the certificate is from a run with --geodesic or --origin, give the --origin that its report has");
  }
  if (report.rejection) return ExitCode::negative;
  if (!arguments.gap && states_enclosure(checked) && report.status == checker::Status::bounded) {
    tell("note: under Lp a certificate holds bounds; --gap says how close they must be, as in --gap 1e-12");
  }
  return report.settled ? ExitCode::success : ExitCode::unsettled;
}

}  // namespace

Command verify_command() {
  Command command("verify", "Check a certificate",
                  "With an instance, given as to solve, also check that the certificate is about it.");
  auto& arguments = command.runs(run_verify);
  command.add("CERTIFICATE", "", "The certificate; - is standard input", into(arguments.certificate)).required = true;
  arguments.input.reading.fixed_weights = true;
  add_input_options(command, arguments.input, Presence::optional);
  command.add("--exact", "", "Use no floating point and no spatial index; slow", into(arguments.checking.exact_only));
  command.add("--effort", "F", "Multiply the checker's limits on work and memory by F; inf lifts them",
              [&arguments](const std::string& text) { arguments.checking.effort = parse_effort(text); });
  add_gap_option(command, arguments.gap, "Bounds with radius <= lower bound * (1 + G) are within_gap, and exit with 0");
  add_report_options(command, arguments.report);
  return command;
}

}  // namespace covrad::cli
