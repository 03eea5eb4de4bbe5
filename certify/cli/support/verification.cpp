#include "support/verification.hpp"

#include <fmt/core.h>

#include <limits>

#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "support/same_instance.hpp"

namespace covrad::cli {
namespace {

void require_proved(bool holds, std::string_view what) {
  if (!holds) throw InternalError(fmt::format("the solver's certificate proves another {} than the answer has", what));
}

checker::Report accepted_report(std::string_view certificate, std::string_view question, const Instance& instance,
                                unsigned threads) {
  checker::Report report = checker::check(certificate, {.threads = threads});
  // The limits are there for strangers' files, and must not cost the user an answer.
  if (report.rejection && report.rejection->condition == "limit") {
    tell("warning: the certificate exceeds the checker's usual limits; check it with --effort inf");
    report = checker::check(certificate, {.threads = threads, .effort = std::numeric_limits<double>::infinity()});
  }
  if (const std::optional<checker::Rejection>& rejection = report.rejection) {
    throw InternalError(fmt::format("the checker rejects the solver's certificate at line {}: {}: {}", rejection->line,
                                    rejection->condition, rejection->reason));
  }
  require_proved(report.question == question, "question");
  if (const std::optional<std::string> difference = instance_difference(report, instance)) {
    throw InternalError("the solver's certificate is about another instance: " + *difference);
  }
  return report;
}

void require_center(const checker::Report& report, const Location& center) {
  require_proved(report.center && to_location(*report.center) == center, "center");
}

void require_solution(const checker::Report& report, const Solution& solution) {
  require_proved(report.radius_squared && to_surd(*report.radius_squared) == solution.radius_squared, "radius");
  require_center(report, solution.center);
}

void require_bound(const checker::Report& report, const Proof& proof) {
  const Surd bound = report.lower_bound_squared ? to_surd(*report.lower_bound_squared) : Surd(0);
  require_proved(bound == proof.lower_bound_squared(), "lower bound");
}

}  // namespace

void add_no_verify_option(Command& command, bool& no_verify) {
  command.add("--no-verify", "", "Do not run the checker on the answer", into(no_verify));
}

std::string verified_text(bool verified) { return verified ? "verified by the checker" : "not verified"; }

Surd to_surd(const checker::Surd& value) { return {value.a, value.b, Rational(value.d)}; }

Location to_location(const checker::Center& center) { return {to_surd(center.x), to_surd(center.y)}; }

void verify_result(std::string_view certificate, const Instance& instance, const Result& result, unsigned threads) {
  const checker::Report report = accepted_report(certificate, "solve", instance, threads);
  require_proved((report.status == checker::Status::optimal) == (result.status == Status::optimal), "status");
  require_solution(report, result.solution);
  require_bound(report, result.proof);
}

void verify_decision(std::string_view certificate, const Instance& instance, const Decision& decision,
                     unsigned threads) {
  const checker::Report report = accepted_report(certificate, "decide", instance, threads);
  require_proved(report.radius == decision.radius.rational(), "radius");
  if (decision.answer == Answer::yes) {
    require_proved(report.status == checker::Status::feasible && decision.solution, "status");
    require_center(report, decision.solution->center);
  } else {
    require_proved(report.status == checker::Status::infeasible, "status");
    require_bound(report, decision.proof);
  }
}

void verify_center(std::string_view certificate, const Instance& instance, const Solution& solution, unsigned threads) {
  const checker::Report report = accepted_report(certificate, "center", instance, threads);
  require_proved(report.status == checker::Status::optimal, "status");
  require_solution(report, solution);
}

}  // namespace covrad::cli
