#include <algorithm>
#include <string>

#include "audit/findings.hpp"
#include "audit/reach.hpp"
#include "audit/wording.hpp"
#include "center/complete.hpp"

namespace covrad::referee {
namespace {

/// A computed radius, and how it differs from the base.
std::string compared_text(const AuditContext& context, const Surd& radius_squared, const Surd& base_squared) {
  return radius_text(radius_squared, context.gap) + difference_text(radius_squared, base_squared, context.gap);
}

Finding uncovered_point(const AuditContext& context, const Surd& stated, const Position& center) {
  const auto& claimed = context.statement.assignment;
  const auto [count, worst] = find_uncovered(
      context.instance, claimed ? *claimed : sorted_assignment(context.instance, center, context.control), center,
      stated * signed_square(1 + context.tolerance.relative()), context.control);
  return {Finding::Kind::point_uncovered,
          "The radius " + radius_text(stated) + " leaves " + count_text(count, "point") + " uncovered" +
              (claimed ? "" : ", even with the best assignment for this center") + ": " +
              point_text(context.terms, worst.point) + ", with weight " + weight_text(context.terms, worst.weight) +
              ", needs " + compared_text(context, context.reached, stated) + ".",
          {worst.point}};
}

void explain_radius(const AuditContext& context, const Surd& stated, std::vector<Finding>& findings) {
  const Statement& statement = context.statement;
  const Surd& optimum = context.optimum.radius_squared;
  const bool chose_assignment = statement.assignment && !context.fixed_weights;
  if (context.tolerance.exceeds(context.reached, stated) && stated.sign() >= 0) {
    if (statement.center) {
      findings.push_back(uncovered_point(context, stated, *statement.center));
    } else if (chose_assignment) {
      findings.push_back({Finding::Kind::assignment_needs_more, "From its best center the assignment needs " +
                                                                    compared_text(context, context.reached, stated) +
                                                                    ", not " + radius_text(stated) + "."});
    }
  }
  if (context.tolerance.exceeds(optimum, stated)) {
    findings.push_back({Finding::Kind::below_optimum, "Nothing reaches the radius " + radius_text(stated) +
                                                          ": the optimum is " +
                                                          compared_text(context, optimum, stated) + "."});
  }
  if ((statement.center || chose_assignment) && context.tolerance.exceeds(stated, context.reached)) {
    findings.push_back({Finding::Kind::radius_overstated, "The claim's own solution reaches " +
                                                              compared_text(context, context.reached, stated) +
                                                              ", not only " + radius_text(stated) + "."});
  }
}

/// Tries the two steps of a local search: a new center for the assignment, and a new assignment for the center.
void explain_solution(const AuditContext& context, std::vector<Finding>& findings) {
  const Instance& instance = context.instance;
  const Statement& statement = context.statement;
  const Surd& reached = context.reached;
  const Solution recentered = solution_of(
      instance,
      statement.assignment ? *statement.assignment : sorted_assignment(instance, *statement.center, context.control),
      context.control);
  const Position center = statement.center ? *statement.center : recentered.position();
  const Surd reassigned =
      context.fixed_weights || !statement.assignment ? reached : cost_squared(instance, center, context.control);

  const bool center_helps = context.tolerance.exceeds(reached, recentered.radius_squared);
  const bool assignment_helps = context.tolerance.exceeds(reached, reassigned);
  if (center_helps) {
    findings.push_back({Finding::Kind::center_not_best,
                        std::string("The center is not the weighted center of its assignment. That is ") +
                            (sgn(context.gap) > 0 ? "near " : "") + position_text(recentered.position()) +
                            ", and reaches " + compared_text(context, recentered.radius_squared, reached) + "."});
  }
  if (assignment_helps) {
    findings.push_back({Finding::Kind::assignment_not_best, "From the same center, " + position_text(center) +
                                                                ", giving the " +
                                                                (context.terms.multiplies ? "larger" : "smaller") +
                                                                " weights to the nearer points reaches " +
                                                                compared_text(context, reassigned, reached) + "."});
  }
  const Surd& after_one_step = std::min(recentered.radius_squared, reassigned);
  if (!center_helps && !assignment_helps && context.tolerance.exceeds(after_one_step, context.optimum.radius_squared)) {
    findings.push_back({Finding::Kind::local_optimum,
                        "The claim is a local optimum: neither another center for its assignment nor another "
                        "assignment for its center improves it."});
  }
}

}  // namespace

void explain_faults(const AuditContext& context, std::vector<Finding>& findings) {
  const std::optional<Surd>& stated = context.statement.radius_squared;
  const Surd& optimum = context.optimum.radius_squared;
  if (stated) explain_radius(context, *stated, findings);
  if (context.tolerance.exceeds(context.reached, optimum)) explain_solution(context, findings);

  const Surd& needed = stated ? std::max(*stated, context.reached) : context.reached;
  if (context.tolerance.exceeds(needed, optimum)) {
    findings.push_back({Finding::Kind::above_optimum, "The center " + position_text(context.optimum.position()) +
                                                          " reaches the optimum, " + radius_text(optimum, context.gap) +
                                                          ", where the claim takes " +
                                                          compared_text(context, needed, optimum) + "."});
  }
}

}  // namespace covrad::referee
