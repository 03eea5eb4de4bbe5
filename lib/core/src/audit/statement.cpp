#include "audit/statement.hpp"

#include <utility>

#include "audit/reach.hpp"
#include "center/complete.hpp"
#include "covrad/with_options.hpp"

namespace covrad::referee {

std::optional<Surd> reached_by(const Instance& instance, const Statement& statement, const Control& control) {
  if (statement.center && statement.assignment)
    return reached_from(instance, *statement.assignment, *statement.center, control);
  if (statement.center) return cost_squared(instance, *statement.center, control);
  if (statement.assignment) return solution_of(instance, *statement.assignment, control).radius_squared;
  return std::nullopt;
}

Result find_optimum(const Instance& instance, bool fixed_weights, const Options& options) {
  if (!fixed_weights) return solve(instance, options);
  Solution solution = weighted_center(instance, options);
  const bool is_exact = solution.assignment_bound_squared() == solution.radius_squared;
  return {.status = is_exact ? Status::optimal : Status::within_gap, .solution = std::move(solution), .proof = {}};
}

}  // namespace covrad::referee
