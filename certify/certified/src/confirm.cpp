#include "confirm.hpp"

namespace covrad::certified {
namespace {

void require_proved(bool holds, const std::string& what) {
  if (!holds) throw InternalError("the solver's certificate proves another " + what + " than the answer has");
}

void require_accepted(const Verification& checked, std::string_view question) {
  if (checked.report.rejection) throw InternalError("the solver's certificate is rejected: " + checked.reason);
  require_proved(checked.report.question == question, "question");
}

void require_solution(const Verification& checked, const Solution& solution) {
  require_proved(checked.radius_squared == solution.radius_squared, "radius");
  require_proved(checked.position == solution.position(), "center");
}

void require_bound(const Verification& checked, const Proof& proof) {
  require_proved(checked.lower_bound_squared.value_or(0) == proof.lower_bound_squared(), "lower bound");
}

void confirm_one_bound(const Verification& checked, const Result& result) {
  require_accepted(checked, "decide");
  const bool is_lower = result.proof.lower_bound_squared().sign() > 0;
  const checker::Status expected = is_lower ? checker::Status::infeasible : checker::Status::feasible;
  require_proved(result.status == Status::bounded && checked.report.status == expected, "status");
  require_bound(checked, result.proof);
  if (!is_lower) require_solution(checked, result.solution);
}

}  // namespace

void confirm(const Verification& checked, const Result& result) {
  if (is_rough(result.solution) && checked.report.question == "decide") return confirm_one_bound(checked, result);
  require_accepted(checked, "solve");
  require_proved((checked.report.status == checker::Status::optimal) == (result.status == Status::optimal), "status");
  require_proved(checked.report.status == checker::Status::within_gap || result.status != Status::within_gap, "gap");
  require_solution(checked, result.solution);
  require_bound(checked, result.proof);
}

void confirm(const Verification& checked, const Decision& decision) {
  require_accepted(checked, "decide");
  require_proved(checked.report.radius == decision.radius.rational(), "radius");
  if (decision.answer == Answer::yes) {
    require_proved(checked.report.status == checker::Status::feasible, "status");
    require_proved(decision.solution && checked.position == decision.solution->position(), "center");
  } else {
    require_proved(checked.report.status == checker::Status::infeasible, "status");
    require_bound(checked, decision.proof);
  }
}

void confirm(const Verification& checked, const Solution& solution) {
  require_accepted(checked, "center");
  const Surd bound = solution.assignment_bound_squared();
  if (bound == solution.radius_squared) {
    require_proved(checked.report.status == checker::Status::optimal, "status");
  } else {
    require_proved(checked.report.status == checker::Status::within_gap, "gap");
    require_proved(checked.lower_bound_squared == bound, "lower bound");
  }
  require_solution(checked, solution);
}

}  // namespace covrad::certified
