#include "audit/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "covrad/errors.hpp"
#include "support/enclosure.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

std::string signed_root_text(const Surd& signed_square, int digits) {
  return signed_square.sign() < 0 ? "-" + sqrt_decimal(-signed_square, digits) : sqrt_decimal(signed_square, digits);
}

std::string claimed_text(const Audit& report, int digits) {
  const Surd& claimed = report.claimed_radius_squared.value();
  if (report.claimed_bound_squared == claimed) return signed_root_text(claimed, digits);
  return enclosure_text(report.claimed_bound_squared, claimed, digits);
}

/// The digits of the relative gap on which its bounds agree, if there are any.
std::optional<std::string> proved_gap(const Audit& report, int digits) {
  if (!report.claimed_radius_squared || report.optimum_bound_squared.sign() <= 0) return std::nullopt;
  const auto between = [](const Surd& claimed, const Surd& optimum) -> RoundedBound {
    Audit extreme;
    extreme.claimed_radius_squared = claimed;
    extreme.optimum.solution.radius_squared = optimum;
    return [extreme](int count) { return gap_decimal(extreme, count).value(); };
  };
  const RoundedBound upper = between(*report.claimed_radius_squared, report.optimum_bound_squared);
  const int agreed =
      agreed_digits(between(report.claimed_bound_squared, report.optimum.solution.radius_squared), upper, digits);
  return agreed == 0 ? std::nullopt : std::optional(upper(agreed));
}

/// Breaks a sentence at blanks, to fit beside a row's heading on a line of 100 characters.
std::string wrapped_sentence(std::string text) {
  constexpr std::size_t width = 85;
  for (std::size_t start = 0; text.size() - start > width;) {
    std::size_t blank = text.rfind(' ', start + width);
    if (blank == std::string::npos || blank < start) blank = text.find(' ', start);
    if (blank == std::string::npos) break;
    text[blank] = '\n';
    start = blank + 1;
  }
  return text;
}

/// The parts that a claim states, or those that it does not.
std::vector<std::string_view> claim_parts(const Claim& claim, bool stated) {
  std::vector<std::string_view> parts;
  if ((claim.radius || claim.exact_radius_squared) == stated) parts.emplace_back("radius");
  if ((claim.position() || claim.exact_position()) == stated) parts.emplace_back("center");
  if (claim.assignment.has_value() == stated) parts.emplace_back("assignment");
  return parts;
}

}  // namespace

void add_rule_options(Command& command, AuditRules& rules) {
  command.add("--tolerance", "T", "The relative tolerance (default 1e-6); 0 means exact",
              [&rules](const std::string& text) {
                rules.tolerance = text;
                if (rules.tolerance.sign() < 0) throw InputError("the tolerance is negative");
              });
  command.add("--fixed-weights", "", "The i-th weight stays on the i-th point, as in `covrad center`",
              into(rules.fixed_weights));
}

void write_verdict_keys(JsonWriter& json, const Audit& report, const UserTerms& terms, int digits) {
  const Solution& optimum = report.optimum.solution;
  const std::optional<Surd>& claimed = report.claimed_radius_squared;
  json.key("verdict").string(to_string(report.verdict)).key("verified").boolean(true);
  json.key("optimal_radius").number(sqrt_decimal(optimum.radius_squared, digits));
  if (report.optimum_bound_squared != optimum.radius_squared) {
    json.key("lower_bound").number(sqrt_decimal(report.optimum_bound_squared, digits, Rounding::down));
  }
  write_position(json.key("optimal_center"), optimum.position(), digits);
  json.key("claimed_radius").number(claimed ? signed_root_text(*claimed, digits) : "null");
  json.key("gap").number(gap_decimal(report, digits).value_or("null"));
  json.key("findings").begin_array();
  for (const Finding& finding : report.findings) {
    json.begin_object().key("kind").string(to_string(finding.kind)).key("message").string(finding.message);
    json.key("points").begin_array();
    for (const std::size_t point : finding.points) json.count(terms.number(point));
    json.end_array().end_object();
  }
  json.end_array();
}

void write_claim_keys(JsonWriter& json, const Claim& claim, const std::vector<std::string>& warnings) {
  json.key("judged").begin_array();
  for (const std::string_view part : claim_parts(claim, true)) json.string(part);
  json.end_array().key("warnings").begin_array();
  for (const std::string& warning : warnings) json.string(warning);
  json.end_array();
}

void write_optimum_key(JsonWriter& json, const io::InstanceFile& file, const Audit& report, int digits) {
  write_solution_keys(json.key("optimum").begin_object(), file, report.optimum.solution, digits);
  json.end_object();
}

std::string verdict_rows(const Audit& report, const AuditRules& rules, int digits) {
  constexpr int gap_digits = 4;
  std::string rows =
      row("verdict", fmt::format("{} (tolerance {})", to_string(report.verdict), decimal(rules.tolerance.rational())));
  if (report.claimed_radius_squared) rows += row("claimed", claimed_text(report, digits));
  // The gap of a radius that the claim does not reach would only reassure.
  const bool is_reached = report.verdict == Verdict::optimal || report.verdict == Verdict::suboptimal;
  if (const auto gap = proved_gap(report, std::min(digits, gap_digits)); gap && is_reached) {
    rows += row("relative gap", *gap);
  }
  for (const Finding& finding : report.findings) rows += row("finding", wrapped_sentence(finding.message));
  return rows;
}

std::string judged_row(const Claim& claim) {
  std::string text = fmt::format("{}", fmt::join(claim_parts(claim, true), ", "));
  if (const std::vector<std::string_view> missing = claim_parts(claim, false); !missing.empty()) {
    text += fmt::format(" (the claim states no {})", fmt::join(missing, " and no "));
  }
  return row("judged", text);
}

std::string optimum_rows(const io::InstanceFile& file, const Audit& report, int digits) {
  return "\nThe optimum, with a proof that the checker has accepted:\n" +
         solution_rows(file, report.optimum.solution, report.optimum_bound_squared, digits);
}

}  // namespace covrad::cli
