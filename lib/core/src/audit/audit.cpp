#include "covrad/audit.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "audit/claimed_assignment.hpp"
#include "audit/findings.hpp"
#include "audit/wording.hpp"
#include "covrad/errors.hpp"
#include "support/control.hpp"

namespace covrad {
namespace referee {
namespace {

void require_one_field(const Position& center) {
  mpz_class first;
  for (const Surd& coordinate : center) {
    if (sgn(first) == 0) first = coordinate.d();
    if (mpz_perfect_square_p(mpz_class(first * coordinate.d()).get_mpz_t()) == 0) {
      throw InputError("the coordinates of the claim's exact center have different square roots");
    }
  }
}

void require_dimension(std::size_t coordinates, const Instance& instance) {
  if (coordinates == instance.points.dimension()) return;
  throw InputError("the claim's center has " + count_text(coordinates, "coordinate") + ", and the points have " +
                   std::to_string(instance.points.dimension()));
}

/// The radius and the center. Throws InputError if the claim cannot be judged.
Statement read_statement(const Instance& instance, const Claim& claim) {
  Statement statement{.radius_squared = claim.exact_radius_squared, .center = claim.exact_position()};
  if (claim.radius && !statement.radius_squared) statement.radius_squared = signed_square(claim.radius->rational());
  if (statement.center) {
    require_dimension(statement.center->size(), instance);
    require_one_field(*statement.center);
  }
  if (const std::optional<Numbers> rounded = claim.position()) {
    require_dimension(rounded->size(), instance);
    Position center;
    for (const Number& coordinate : *rounded) center.emplace_back(coordinate.rational());
    if (!statement.center) statement.center = std::move(center);
  }
  if (!statement.radius_squared && !statement.center && !claim.assignment) {
    throw InputError("the claim has no radius, no center and no assignment");
  }
  return statement;
}

/// The gaps to which the radii are enclosed, at first and at the very last. Both are 0 where radii are exact.
struct Gaps {
  Rational first;
  Rational last;
};

Gaps gaps_for(const Instance& instance, const Rational& tolerance, const Options& options) {
  if (instance.metric != Metric::lp || instance.points.dimension() == 1) return {};
  if (tolerance < Number("1e-290").rational()) {
    throw NoVerdict("under " + metric_name(instance) +
                    " radii are enclosed, not exact, so the tolerance must be at least 1e-290");
  }
  const Rational scale = std::min<Rational>(tolerance, 1);
  const Rational last = std::max<Rational>(scale * Number("1e-60").rational(), Number("1e-300").rational());
  return {std::min<Rational>(effective_gap(instance, options).rational(), scale / 1'000'000), last};
}

Verdict judge(const AuditContext& context, const Tolerance& tolerance) {
  const Surd stated = context.statement.radius_squared.value_or(context.reached);
  if (tolerance.exceeds(context.reached, stated)) return Verdict::infeasible;
  const bool above = tolerance.exceeds(std::max(stated, context.reached), context.optimum.radius_squared);
  return above ? Verdict::suboptimal : Verdict::optimal;
}

/// A quotient of two radii is off by at most the factor 1 + gap, either way. So a comparison that comes out the same
/// with that much more tolerance and with that much less is true of the exact radii.
bool is_proved(const AuditContext& context) {
  const Rational allowed = 1 + context.tolerance.relative();
  const Rational doubt = 1 + context.gap;
  return judge(context, Tolerance(allowed * doubt - 1)) == judge(context, Tolerance(allowed / doubt - 1));
}

/// A report with nothing but the optimum and its bound.
Audit begin_report(const Instance& instance, const AuditRules& rules, const Options& options) {
  Audit report;
  report.optimum = find_optimum(instance, rules.fixed_weights, options);
  if (report.optimum.status == Status::bounded) throw Stopped("stopped before the optimum was known: no verdict");
  const Solution& optimum = report.optimum.solution;
  report.optimum_bound_squared =
      rules.fixed_weights ? optimum.assignment_bound_squared() : report.optimum.proof.lower_bound_squared();
  if (Tolerance(options.gap.rational()).exceeds(optimum.radius_squared, report.optimum_bound_squared)) {
    throw InternalError("the optimum is not enclosed to the gap");
  }
  return report;
}

void set_claimed_radius(const AuditContext& context, Verdict verdict, Audit& report) {
  const Surd stated = context.statement.radius_squared.value_or(0);
  const Surd least_reached = context.reached / signed_square(1 + context.gap);
  const bool is_reached = verdict != Verdict::infeasible;
  report.claimed_radius_squared = is_reached ? std::max(stated, context.reached) : stated;
  report.claimed_bound_squared = is_reached ? std::max({stated, least_reached, report.optimum_bound_squared}) : stated;
}

void add_findings(const AuditContext& context, const Claim& claim, Audit& report) {
  const bool is_wrong = report.verdict == Verdict::infeasible || report.verdict == Verdict::suboptimal;
  if (is_wrong) explain_faults(context, report.findings);
  try {
    if (is_wrong) {
      recognise_rounding(context, report.findings);
      recognise_mix_ups(context, report.findings);
    }
    if (report.verdict != Verdict::optimal) recognise_numbering(context, claim, report.findings);
  } catch (const Stopped&) {
    // The verdict stands without these remarks.
  }
  compare_exact_with_rounded(claim, context.tolerance, report.findings);
}

/// Empty if the options' gap is too wide to prove a verdict.
std::optional<Audit> audit_to_gap(const Instance& instance, const Claim& claim, const AuditRules& rules,
                                  const Options& options) {
  const Control control(options);
  const Tolerance tolerance(rules.tolerance.rational());
  Statement statement = read_statement(instance, claim);
  Audit report = begin_report(instance, rules, options);
  const Solution& optimum = report.optimum.solution;

  if (claim.assignment) {
    auto checked =
        check_assignment(instance, *claim.assignment, rules.fixed_weights, tolerance.relative(), rules.terms);
    if (checked.faults.empty()) statement.assignment = std::move(checked.placements);
    report.findings = std::move(checked.faults);
  }
  if (rules.fixed_weights) statement.assignment = optimum.assignment;
  const bool valid = report.findings.empty();
  Surd reached = reached_by(instance, statement, control).value_or(optimum.radius_squared);
  if (reached < report.optimum_bound_squared) throw InternalError("the claim is better than the solver's optimum");
  // The optimum's upper bound is within the gap of any radius that is reached below it.
  reached = std::max(reached, optimum.radius_squared);
  const AuditContext context{instance,
                             control,
                             rules.fixed_weights,
                             tolerance,
                             optimum,
                             std::move(statement),
                             std::move(reached),
                             options.gap.rational(),
                             rules.terms};
  if (valid && !is_proved(context)) return std::nullopt;

  const Verdict verdict = judge(context, tolerance);
  report.verdict = valid ? verdict : Verdict::invalid;
  if (valid || context.statement.radius_squared || context.statement.center)
    set_claimed_radius(context, verdict, report);
  add_findings(context, claim, report);
  return report;
}

}  // namespace
}  // namespace referee

Audit audit(const Instance& instance, const Claim& claim, const AuditRules& rules, const Options& options) {
  const Control control(options);
  validate(instance);
  if (rules.tolerance.sign() < 0) throw InputError("the tolerance must not be negative");
  const referee::Gaps gaps = referee::gaps_for(instance, rules.tolerance.rational(), options);
  Options attempt = options;
  for (Rational gap = gaps.first;; gap = std::max<Rational>(gap * gap, gaps.last)) {
    attempt.gap = gap;
    attempt.time_limit = control.remaining().time_limit;
    if (std::optional<Audit> report = referee::audit_to_gap(instance, claim, rules, attempt)) return std::move(*report);
    if (gap <= gaps.last) {
      throw NoVerdict("the claim is at the very edge of the tolerance, where bounds under " + metric_name(instance) +
                      " prove no verdict; change the tolerance a little");
    }
  }
}

}  // namespace covrad
