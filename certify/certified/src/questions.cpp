// The questions: each is answered by the core, and its certificate verified by the checker.
#include <algorithm>
#include <limits>
#include <utility>

#include "confirm.hpp"
#include "covrad/certified.hpp"
#include "covrad/with_options.hpp"

namespace covrad::certified {
namespace {

using Clock = std::chrono::steady_clock;

/// So that one name writes the certificate of every kind of answer.
using covrad::certificate;
std::string certificate(const Instance& instance, const Solution& solution) {
  return center_certificate(instance, solution);
}

Verification check_own(Evidence& evidence, const Instance& instance, const Options& options) {
  // Starting a thread takes as long as checking a short certificate.
  constexpr std::size_t short_certificate = 16'384;
  checker::Options checking{.threads = evidence.certificate.size() < short_certificate ? 1 : options.threads};
  const Number gap = effective_gap(instance, options);
  Verification checked = verify(evidence.certificate, instance, checking, /*slack=*/0, gap);
  // The limits are there for strangers' files, and must not cost the user an answer.
  evidence.needs_effort = checked.report.rejection && checked.report.rejection->condition == "limit";
  if (!evidence.needs_effort) return checked;
  checking.effort = std::numeric_limits<double>::infinity();
  return verify(evidence.certificate, instance, checking, /*slack=*/0, gap);
}

template <class Answer>
Evidence evidence_for(const Instance& instance, const Answer& answer, const Options& options, const Method& method) {
  Evidence evidence;
  if (method.checking == Checking::none) return evidence;
  const Clock::time_point start = Clock::now();
  evidence.certificate = certificate(instance, answer);
  const Clock::time_point written = Clock::now();
  evidence.writing_time = written - start;
  if (method.checking == Checking::certificate_only) return evidence;
  confirm(check_own(evidence, instance, options), answer);
  evidence.verified = true;
  evidence.checking_time = Clock::now() - written;
  return evidence;
}

/// Format 1 needs determinators to state both bounds at once. Format 2 does not.
bool has_one_bound(const Instance& instance, const Solution& solution) {
  return is_rough(solution) && instance.points.dimension() == 2 && instance.metric != Metric::lp &&
         instance.metric != Metric::polytope;
}

/// For the result of a run that may have been stopped.
Evidence evidence_for_bounds(const Instance& instance, const Result& result, const Options& options,
                             const Method& method) {
  Evidence evidence = evidence_for(instance, result, options, method);
  evidence.has_one_bound = has_one_bound(instance, result.solution);
  if (evidence.has_one_bound && evidence.verified && result.proof.lower_bound_squared().sign() > 0) {
    const Evidence upper = evidence_for(instance, Result{Status::bounded, result.solution, {}}, options, method);
    evidence.writing_time += upper.writing_time;
    evidence.checking_time += upper.checking_time;
  }
  return evidence;
}

/// What is left of the options of a call that began at `start`.
Options remaining(Options options, Clock::time_point start) {
  if (options.time_limit) *options.time_limit -= Clock::now() - start;
  return options;
}

/// A solution of the same radius, so that the same proof serves it, which moves as few weights as its center allows.
/// If the present assignment is as good, none moves.
Solution nearest_to_present(const Instance& instance, const Solution& solution, const Solution& present,
                            const Options& options) {
  if (present.radius_squared == solution.radius_squared) return present;
  Solution nearest = with_fewest_moves(instance, solution, options);
  // Only after a stopped run can the radius fall, and it may then leave the field of the proof.
  if (nearest.radius_squared != solution.radius_squared) return solution;
  return nearest;
}

/// The same under Lp, where all is rational, so that the proof serves any solution. No weight moves if the present
/// assignment is within the gap.
Solution enclosed_nearest_to_present(const Instance& instance, const Result& result, const Solution& present,
                                     const Rational& gap, const Options& options) {
  const Surd good_enough = result.proof.lower_bound_squared() * Rational((1 + gap) * (1 + gap));
  if (present.radius_squared <= std::max(good_enough, result.solution.radius_squared)) return present;
  return with_fewest_moves(instance, result.solution, options);
}

/// Under Lp an optimal present assignment is seen to be within the gap if both it and the optimum are enclosed to a
/// quarter of that.
Options for_comparing(const Instance& instance, Options options) {
  if (!is_enclosed(instance)) return options;
  const Rational gap = effective_gap(instance, options).rational();
  const Rational quarter = std::min<Rational>(gap, 1) / 4;
  options.gap = std::min(gap, std::max(quarter, Number("1e-300").rational()));
  return options;
}

/// Fills in `present` and moves the solution near it, unless it is stopped first. Returns whether it has.
bool compare_with_present(Solved& solved, const Instance& instance, const Options& options) {
  try {
    const Options finer = for_comparing(instance, options);
    Solution present = weighted_center(instance, finer);
    solved.result.solution = is_enclosed(instance)
                                 ? enclosed_nearest_to_present(instance, solved.result, present,
                                                               effective_gap(instance, options).rational(), finer)
                                 : nearest_to_present(instance, solved.result.solution, present, options);
    solved.present = std::move(present);
    return true;
  } catch (const Stopped&) {
    return false;
  }
}

}  // namespace

bool is_enclosed(const Instance& instance) { return instance.metric == Metric::lp && instance.points.dimension() > 1; }

Solved solve(const Instance& instance, const Options& options, const Method& method) {
  if (method.from_present && instance.weights.size() != instance.points.size()) {
    throw InputError("a present assignment has one weight for each point");
  }
  const Clock::time_point start = Clock::now();
  Solved solved{
      covrad::solve(instance, method.algorithm, method.from_present ? for_comparing(instance, options) : options),
      {},
      {}};
  if (is_rough(solved.result.solution)) {
    if (has_one_bound(instance, solved.result.solution)) solved.result.status = Status::bounded;
  } else if (method.from_present && !compare_with_present(solved, instance, remaining(options, start))) {
    // The comparison is usually quick, so a stopped run gets a moment for it.
    compare_with_present(solved, instance,
                         {.threads = options.threads, .time_limit = std::chrono::seconds(1), .gap = options.gap});
  }
  if (solved.result.status == Status::within_gap && solved.present &&
      solved.present->radius_squared < solved.result.solution.radius_squared) {
    // Nobody should be told to move weights for the worse, and the proof need not suit the present center's field.
    Options exact = remaining(options, start);
    exact.gap = 0;
    if (Solved closer = solve(instance, exact, method); closer.result.status == Status::optimal) return closer;
  }
  solved.evidence = evidence_for_bounds(instance, solved.result, options, method);
  return solved;
}

Decided decide(const Instance& instance, const Number& radius, const Options& options, const Method& method) {
  Decided decided{covrad::decide(instance, radius, method.algorithm, options), {}};
  const Decision& decision = decided.decision;
  if (decision.answer != Answer::unknown) {
    decided.evidence = evidence_for(instance, decision, options, method);
  } else if (decision.solution) {
    const bool closed = !has_one_bound(instance, *decision.solution) && decision.proof.cell_count() > 0 &&
                        decision.proof.lower_bound_squared() == decision.solution->radius_squared;
    const Result bounds{closed ? Status::optimal : Status::bounded, *decision.solution, decision.proof};
    decided.evidence = evidence_for_bounds(instance, bounds, options, method);
  }
  return decided;
}

Centered center(const Instance& instance, const Options& options, const Method& method) {
  Centered centered{weighted_center(instance, options), {}};
  if (centered.solution.assignment_bound_squared() != centered.solution.radius_squared)
    centered.status = Status::within_gap;
  centered.evidence = evidence_for(instance, centered.solution, options, method);
  return centered;
}

Audited audit(const Instance& instance, const Claim& claim, const AuditRules& rules, const Options& options,
              const Method& method) {
  Audited audited{covrad::audit(instance, claim, rules, options), {}};
  const Result& optimum = audited.audit.optimum;
  audited.evidence = rules.fixed_weights ? evidence_for(instance, optimum.solution, options, method)
                                         : evidence_for(instance, optimum, options, method);
  return audited;
}

}  // namespace covrad::certified
