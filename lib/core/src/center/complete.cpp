#include "center/complete.hpp"

#include "center/basis.hpp"
#include "center/ranking.hpp"
#include "covrad/with_options.hpp"

namespace covrad {

std::vector<Placement> sorted_assignment(const Instance& instance, const Position& center, const Control& control) {
  return with_problem(instance, control, [&](const auto& problem) {
    return listed_placements(problem.levels, rank_sites(problem, to_frame(problem.sites.frame(), center)));
  });
}

Solution solution_of(const Instance& instance, std::vector<Placement> assignment, const Control& control) {
  Solution solution = with_problem(instance, control, [&](const auto& problem) {
    const Assignment levels = spread_out(problem.levels, assignment);
    return solution_of(problem, levels, find_basis(problem, levels));
  });
  std::ranges::sort(assignment, {}, &Placement::point);
  solution.assignment = std::move(assignment);
  return solution;
}

Surd cost_squared(const Instance& instance, const Position& center, const Control& control) {
  return with_problem(instance, control, [&](const auto& problem) {
    control.poll();
    const auto at = to_frame(problem.sites.frame(), center);
    return problem.sites.frame().square_to_instance(squared_radius_from(problem, rank_sites(problem, at), at));
  });
}

Solution weighted_center(const Instance& instance, const Options& options) {
  return with_problem(instance, Control(options), [&](const auto& problem) {
    if (instance.weights.size() != instance.points.size()) {
      throw InputError("fixed weights need one for each point, but there are " +
                       std::to_string(instance.weights.size()) + " for " + std::to_string(instance.points.size()));
    }
    problem.control.poll();
    return solution_of(problem, problem.levels.listed(), find_basis(problem, problem.levels.listed()));
  });
}

Solution unweighted_center(const Instance& instance, const Options& options) {
  if (!instance.weights.empty()) throw InputError("a center without weights was asked for, but there are some");
  return solution_of(instance, {}, Control(options));
}

Surd cost_squared_at(const Instance& instance, const Position& center, const Options& options) {
  return cost_squared(instance, center, Control(options));
}

Surd cost_squared(const Instance& instance, const Location& center, const Options& options) {
  return cost_squared_at(instance, {center.x, center.y}, options);
}

bool is_feasible(const Instance& instance, const Location& center, const Surd& radius_squared, const Options& options) {
  return cost_squared(instance, center, options) <= radius_squared;
}

Solution weighted_center(const Instance& instance) { return weighted_center(instance, Options()); }

Surd cost_squared(const Instance& instance, const Location& center) {
  return cost_squared(instance, center, Options());
}

bool is_feasible(const Instance& instance, const Location& center, const Surd& radius_squared) {
  return is_feasible(instance, center, radius_squared, Options());
}

}  // namespace covrad
