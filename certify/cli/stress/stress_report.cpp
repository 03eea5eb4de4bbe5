#include "stress/stress_report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <sstream>

#include "audit/verdict.hpp"
#include "covrad/io/write.hpp"

namespace covrad::cli {
namespace {

constexpr std::size_t most_quoted_output = 2000;

std::string shell_word(const std::string& word) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view("+,-./:=@_").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) return word;
  std::string quoted = "'";
  for (const char character : word) quoted += character == '\'' ? std::string("'\\''") : std::string(1, character);
  return quoted + "'";
}

/// For a POSIX shell in the same folder. It names this program as the user did.
std::string replay_command(const Trial& trial, const Candidate& candidate) {
  const Candidate defaults;
  std::string text = shell_word(program_invocation_name) + " stress --replay " + shell_word(trial.input);
  if (candidate.rules.fixed_weights) text += " --fixed-weights";
  if (candidate.rules.terms.multiplies) text += " --multiply";
  if (candidate.rules.tolerance != defaults.rules.tolerance)
    text += " --tolerance " + candidate.rules.tolerance.to_string();
  if (candidate.time_limit != defaults.time_limit) text += fmt::format(" --timeout {}", candidate.time_limit.count());
  text += " --";
  for (const std::string& word : candidate.command) text += " " + shell_word(word);
  return text;
}

/// A row of what the solver wrote, with control codes made harmless; nothing if it wrote nothing.
std::string quoted_row(std::string_view heading, const std::string& written) {
  constexpr std::size_t most_lines = 20;
  std::istringstream lines(written.substr(0, most_quoted_output));
  std::string text;
  std::size_t count = 0;
  for (std::string line; count < most_lines && std::getline(lines, line); ++count) {
    text += (count == 0 ? "" : "\n") + io::printable(line);
  }
  if (written.size() > most_quoted_output || lines.peek() != EOF) text += " ...";
  return text.empty() ? "" : row(heading, text);
}

std::string cases_text(const StressOutcome& outcome) {
  return outcome.seed ? fmt::format("{} of seed {}", counted(outcome.cases, "case"), *outcome.seed)
                      : "the replayed case";
}

std::string stress_text(const StressOutcome& outcome, const Candidate& candidate, int digits) {
  if (!outcome.failure) {
    return fmt::format("no fault in {}{}\n", cases_text(outcome), outcome.cut_short ? ", before the interrupt" : "") +
           weights_row(candidate.rules.terms.multiplies);
  }
  const Trial& trial = *outcome.failure;
  std::string text = row("fault", fmt::format("{}: {}", fault_name(trial.fault), io::printable(trial.explanation)));
  if (outcome.seed) {
    text += row("found in", fmt::format("case {} of seed {}{}", outcome.cases, *outcome.seed,
                                        outcome.cut_short ? "; shrinking was cut short" : ""));
  }
  text += row("instance", io::printable(trial.input)) + weights_row(candidate.rules.terms.multiplies) +
          quoted_row("its output", trial.run.output) + quoted_row("its errors", trial.run.errors);
  if (trial.has_claim) text += verdict_rows(trial.report, candidate.rules, digits);
  return text + optimum_rows(trial.file, trial.report, digits) + "\nTo replay it:\n" +
         replay_command(trial, candidate) + "\n";
}

/// The readers accept more than strict JSON, so a replayed instance is not quoted as it was given.
void write_failure_keys(JsonWriter& json, const StressOutcome& outcome, const Trial& trial, int digits) {
  json.key("fault").string(fault_name(trial.fault)).key("message").string(trial.explanation);
  if (outcome.seed) json.key("instance").number(trial.input).key("first_instance").number(outcome.first_input);
  json.key("output").string(trial.run.output.substr(0, most_quoted_output)).key("errors").string(trial.run.errors);
  if (trial.has_claim) {
    write_verdict_keys(json, trial.report, /*terms=*/{}, digits);
  } else {
    json.key("optimal_radius").number(sqrt_decimal(trial.report.optimum.solution.radius_squared, digits));
  }
  write_optimum_key(json, trial.file, trial.report, digits);
}

}  // namespace

std::string stress_report(const StressOutcome& outcome, const Candidate& candidate, const ReportArguments& report) {
  if (!report.json) return stress_text(outcome, candidate, report.digits);
  JsonWriter json;
  json.begin_object().key("status").string(outcome.failure ? "failed" : outcome.cut_short ? "stopped" : "passed");
  json.key("seed").number(outcome.seed ? std::to_string(*outcome.seed) : "null").key("cases").count(outcome.cases);
  json.key("cut_short").boolean(outcome.cut_short);
  write_weights_act_key(json, candidate.rules.terms.multiplies);
  if (outcome.failure) {
    write_failure_keys(json, outcome, *outcome.failure, report.digits);
    json.key("replay").string(replay_command(*outcome.failure, candidate));
  }
  return json.end_object().take_line();
}

}  // namespace covrad::cli
