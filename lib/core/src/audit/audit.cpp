#include "covrad/audit.hpp"

#include <algorithm>
#include <utility>

#include "audit/claimed_assignment.hpp"
#include "audit/findings.hpp"
#include "covrad/errors.hpp"
#include "support/control.hpp"

namespace covrad {
namespace referee {
namespace {

/// The radius and the center. Throws InputError if the claim cannot be judged.
Statement read_statement(const Claim& claim) {
  Statement statement{.radius_squared = claim.exact_radius_squared, .center = claim.exact_center};
  if (claim.radius && !statement.radius_squared) statement.radius_squared = signed_square(claim.radius->rational());
  if (claim.center && !statement.center) statement.center = {claim.center->x.rational(), claim.center->y.rational()};
  if (!statement.radius_squared && !statement.center && !claim.assignment) {
    throw InputError("the claim has no radius, no center and no assignment");
  }
  if (statement.center) {
    const mpz_class product = statement.center->x.d() * statement.center->y.d();
    if (mpz_perfect_square_p(product.get_mpz_t()) == 0) {
      throw InputError("the coordinates of the claim's exact center have different square roots");
    }
  }
  return statement;
}

/// The verdict on a statement, and the radius that it stands for.
std::pair<Verdict, Surd> judge(const AuditContext& context) {
  const Surd stated = context.statement.radius_squared.value_or(context.reached);
  if (context.tolerance.exceeds(context.reached, stated)) return {Verdict::infeasible, stated};
  const Surd& claimed = std::max(stated, context.reached);
  const bool above = context.tolerance.exceeds(claimed, context.optimum.radius_squared);
  return {above ? Verdict::suboptimal : Verdict::optimal, claimed};
}

}  // namespace
}  // namespace referee

Audit audit(const Instance& instance, const Claim& claim, const AuditRules& rules, const Options& options) {
  const Control control(options);
  validate(instance);
  if (rules.tolerance.sign() < 0) throw InputError("the tolerance must not be negative");
  const referee::Tolerance tolerance(rules.tolerance.rational());
  referee::Statement statement = referee::read_statement(claim);

  Audit report;
  report.optimum = referee::find_optimum(instance, rules.fixed_weights, options);
  if (report.optimum.status != Status::optimal) throw Stopped("stopped before the optimum was known: no verdict");
  const Solution& optimum = report.optimum.solution;

  if (claim.assignment) {
    auto checked = referee::check_assignment(instance, *claim.assignment, rules.fixed_weights, tolerance.relative());
    if (checked.faults.empty()) statement.assignment = std::move(checked.placements);
    report.findings = std::move(checked.faults);
  }
  if (rules.fixed_weights) statement.assignment = optimum.assignment;
  const bool valid = report.findings.empty();
  Surd reached = referee::reached_by(instance, statement, control).value_or(optimum.radius_squared);
  if (reached < optimum.radius_squared) throw InternalError("the claim is better than the solver's optimum");
  const referee::AuditContext context{
      instance, control, rules.fixed_weights, tolerance, optimum, std::move(statement), std::move(reached)};

  auto [verdict, claimed] = referee::judge(context);
  report.verdict = valid ? verdict : Verdict::invalid;
  if (valid || context.statement.radius_squared || context.statement.center) {
    report.claimed_radius_squared = std::move(claimed);
  }
  report.optimum_bound_squared = optimum.radius_squared;
  report.claimed_bound_squared = report.claimed_radius_squared.value_or(0);
  if (valid && verdict != Verdict::optimal) {
    referee::explain_faults(context, report.findings);
  }
  try {
    if (report.verdict != Verdict::optimal && valid) {
      referee::recognise_rounding(context, report.findings);
      referee::recognise_mix_ups(context, report.findings);
    }
    if (report.verdict != Verdict::optimal) referee::recognise_numbering(context, claim, report.findings);
  } catch (const Stopped&) {
    // The verdict stands without these remarks.
  }
  referee::compare_exact_with_rounded(claim, tolerance, report.findings);
  return report;
}

}  // namespace covrad
