#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "audit/claimed_assignment.hpp"
#include "audit/findings.hpp"
#include "audit/wording.hpp"
#include "numbers/magnitude.hpp"
#include "solve/solve.hpp"

namespace covrad::referee {
namespace {

/// Loose enough for a rounded claim, and tight enough that a match is seldom chance.
Tolerance likeness(const AuditContext& context) {
  return Tolerance(std::clamp(context.tolerance.relative(), Rational(1, 100'000), Rational(1, 1000)));
}

/// Whether another reading of the center or assignment, under which they reach `reached`, succeeds where the claim
/// fails: in reaching the stated radius, or else the optimum.
bool reads_better(const AuditContext& context, const Surd& reached) {
  const Tolerance like = likeness(context);
  const Surd& target = context.statement.radius_squared.value_or(context.optimum.radius_squared);
  return like.equal(reached, target) && !like.equal(context.reached, target);
}

Number reciprocal(const Number& weight) { return Rational(1 / weight.rational()); }

/// Whether the optimum is plainly not like this radius. Deciding takes a fraction of the time of solving.
bool is_far_from_optimum(const Instance& instance, const Surd& radius_squared, const Tolerance& like,
                         const Options& options) {
  if (radius_squared.sign() <= 0) return false;
  const Rational below = sqrt(Magnitude::of(radius_squared)).rational() * (1 - 2 * like.relative());
  Control control(options);
  const Result bounds = search(instance, {.radius = below}, control);
  return like.exceeds(radius_squared, bounds.solution.radius_squared) ||
         like.exceeds(bounds.proof.lower_bound_squared(), radius_squared);
}

/// Whether the statement is right about another instance than the claim's own.
bool fits_instance(const AuditContext& context, const Instance& other, const Statement& statement) {
  const std::optional<Surd> reached = reached_by(other, statement, context.control);
  if (reached && statement.radius_squared) return reads_better(context, *reached);

  const Surd target = reached.value_or(statement.radius_squared.value_or(context.optimum.radius_squared));
  if (!context.fixed_weights && is_far_from_optimum(other, target, likeness(context), context.control.remaining())) {
    return false;
  }
  const Result best = find_optimum(other, context.fixed_weights, context.control.remaining());
  if (best.status == Status::bounded) return false;
  return reached ? likeness(context).equal(*reached, best.solution.radius_squared)
                 : reads_better(context, best.solution.radius_squared);
}

/// Multiplying distances by the weights is dividing them by the reciprocals.
bool fits_multiplied_weights(const AuditContext& context) {
  const Instance& instance = context.instance;
  Instance inverted{instance.points,   {},           instance.metric, reciprocal(instance.default_weight),
                    instance.exponent, instance.ball};
  bool differs = instance.default_weight != 1;
  for (const Number& weight : instance.weights) {
    inverted.weights.push_back(reciprocal(weight));
    differs = differs || weight != 1;
  }
  if (!differs) return false;

  Statement statement = context.statement;
  if (statement.assignment) {
    for (Placement& placement : *statement.assignment) placement.weight = reciprocal(placement.weight);
  }
  return fits_instance(context, inverted, statement);
}

Points mirrored(const Points& points) {
  std::vector<Numbers> columns(points.dimension());
  for (std::size_t axis = 0; axis < columns.size(); ++axis) {
    for (const Number& value : points.column(axis)) columns[axis].push_back(Rational(-value.rational()));
  }
  return Points::from_columns(std::move(columns));
}

/// Measuring from the center to the point is using the ball's mirror image in the origin.
bool fits_reversed_ball(const AuditContext& context) {
  if (context.instance.metric != Metric::polytope) return false;
  Instance reversed = context.instance;
  reversed.ball = mirrored(reversed.ball);
  const auto facets = [](const Points& ball) {
    const std::vector<std::vector<Rational>> listed = ball_facets(ball);
    return std::set(listed.begin(), listed.end());
  };
  return facets(reversed.ball) != facets(context.instance.ball) && fits_instance(context, reversed, context.statement);
}

/// The names of two axes, among the first few, whose coordinates fit once they are swapped.
std::optional<std::string> swapped_axes(const AuditContext& context) {
  constexpr std::array<const char*, 4> names{"x", "y", "z", "fourth coordinate"};
  if (!context.statement.center) return std::nullopt;
  for (std::size_t second = 1; second < std::min(names.size(), context.statement.center->size()); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      Statement swapped = context.statement;
      std::swap(swapped.center->at(first), swapped.center->at(second));
      if (reads_better(context, reached_by(context.instance, swapped, context.control).value())) {
        return std::string(names.at(first)).append(" and ").append(names.at(second));
      }
    }
  }
  return std::nullopt;
}

}  // namespace

void recognise_mix_ups(const AuditContext& context, std::vector<Finding>& findings) {
  const Surd& reached = context.reached;
  if (context.statement.radius_squared && reads_better(context, reached * reached)) {
    findings.push_back(
        {Finding::Kind::squared_radius, "The stated radius looks like a squared radius: it is the square of " +
                                            radius_text(reached, context.gap) + "."});
  }
  if (context.statement.radius_squared && reads_better(context, reached * 4)) {
    findings.push_back({Finding::Kind::diameter, "The stated radius looks like a diameter: it is twice " +
                                                     radius_text(reached, context.gap) + "."});
  }
  if (fits_multiplied_weights(context)) {
    findings.push_back(
        context.terms.multiplies
            ? Finding{Finding::Kind::weights_divide,
                      "The claim fits if weights divide distances. Here they multiply: a larger weight needs a nearer "
                      "center."}
            : Finding{
                  Finding::Kind::weights_multiply,
                  "The claim fits if weights multiply distances. Here they divide: a larger weight reaches farther."});
  }
  if (const std::optional<std::string> axes = swapped_axes(context)) {
    findings.push_back(
        {Finding::Kind::coordinates_swapped, "The claim fits if the center's " + *axes + " are swapped."});
  }
  if (fits_reversed_ball(context)) {
    findings.push_back({Finding::Kind::ball_reversed,
                        "The claim fits if distance is measured from the center to the point. Here it is measured from "
                        "the point to the center: the ball is where a point gets."});
  }
}

void recognise_numbering(const AuditContext& context, const Claim& claim, std::vector<Finding>& findings) {
  const auto* placements = claim.assignment ? std::get_if<std::vector<ClaimedPlacement>>(&*claim.assignment) : nullptr;
  if (placements == nullptr) return;
  const CheckedAssignment shifted = check_assignment(context.instance, *claim.assignment, context.fixed_weights,
                                                     context.tolerance.relative(), /*terms=*/{}, /*first_number=*/0);
  if (!shifted.faults.empty()) return;

  const bool has_zero = std::ranges::any_of(*placements, [](const auto& p) { return p.point_number == 0; });
  const Statement statement{.center = context.statement.center, .assignment = shifted.placements};
  if (has_zero || reads_better(context, reached_by(context.instance, statement, context.control).value())) {
    findings.push_back({Finding::Kind::numbered_from_zero,
                        "The assignment fits if its points are numbered from 0. They are numbered from 1."});
  }
}

}  // namespace covrad::referee
