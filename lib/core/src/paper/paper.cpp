// Runs the paper's algorithms, and has the cell search certify their answers.
#include "covrad/paper.hpp"

#include <string>

#include "paper/centers.hpp"
#include "paper/parametric.hpp"
#include "paper/small_k.hpp"
#include "paper/suitability.hpp"
#include "solve/solve.hpp"

namespace covrad {
namespace {

Solution optimum_by(const paper::PaperProblem& problem, Algorithm algorithm) {
  if (algorithm == Algorithm::enumerate) return paper::solve_by_enumeration(problem);
  return algorithm == Algorithm::parametric ? paper::solve_parametric(problem) : paper::solve_small_k(problem);
}

/// Returns `use(problem)`, under the options' control.
template <class Use>
auto with_all_centers(const Instance& instance, const Options& options, const Use& use) {
  paper::require_l2(instance, "the list of all centers");
  Control control(options);
  paper::ProgressTracker tracker(control);
  return use(paper::PaperProblem(instance, tracker));
}

}  // namespace

Result solve(const Instance& instance, Algorithm algorithm, const Options& options) {
  if (algorithm == Algorithm::cells) return solve(instance, options);
  if (algorithm == Algorithm::sweep) {
    throw InputError("the algorithm sweep only decides: solve by cells, enumerate, parametric or small-k");
  }
  paper::require_suitable(instance, algorithm);
  Control control(options);
  paper::ProgressTracker tracker(control);
  Goal goal{.gap = options.gap};
  try {
    goal.start = optimum_by(paper::PaperProblem(instance, tracker), algorithm);
  } catch (const Stopped&) {
    if (!control.stop_requested()) throw;
    if (const std::optional<Location>& best = tracker.best_center()) goal.near = {best->x, best->y};
    return search(instance, goal, control);
  }

  Result result = search(instance, goal, control);
  if (result.solution.radius_squared < goal.start->radius_squared) {
    throw InternalError("the algorithm " + std::string(to_string(algorithm)) + " found the radius " +
                        sqrt_decimal(goal.start->radius_squared) + ", but the cell search found " +
                        sqrt_decimal(result.solution.radius_squared));
  }
  return result;
}

Decision decide(const Instance& instance, const Number& radius, Algorithm algorithm, const Options& options) {
  if (algorithm == Algorithm::cells) return decide(instance, radius, options);
  if (algorithm != Algorithm::sweep) {
    throw InputError("the algorithm " + std::string(to_string(algorithm)) + " only solves: decide by cells or sweep");
  }
  paper::require_suitable(instance, algorithm);
  if (radius.sign() < 0) throw InputError("the radius must not be negative, but is " + radius.to_string());
  const Surd squared = Rational(radius.rational() * radius.rational());
  Control control(options);
  paper::ProgressTracker tracker(control);
  bool said_no = false;
  try {
    std::optional<Solution> solution = paper::decide_by_sweep(paper::PaperProblem(instance, tracker), squared);
    if (solution) return {Answer::yes, radius, std::move(solution), {}};
    said_no = true;
  } catch (const Stopped&) {
    if (!control.stop_requested()) throw;
  }

  Result result = search(instance, {.radius = radius.rational()}, control);
  if (result.proof.lower_bound_squared() > squared) return {Answer::no, radius, std::nullopt, std::move(result.proof)};
  if (result.solution.radius_squared > squared) {
    return {Answer::unknown, radius, std::move(result.solution), std::move(result.proof)};
  }
  if (said_no) {
    throw InternalError("the sweep found no center within the radius " + radius.to_string() +
                        ", but the cell search found one");
  }
  return {Answer::yes, radius, std::move(result.solution), {}};
}

std::vector<Solution> centers(const Instance& instance, const Options& options) {
  return with_all_centers(instance, options, paper::list_centers);
}

Solution best_center(const Instance& instance, const Criterion& is_better, const Options& options) {
  if (!is_better) throw InputError("the criterion is empty");
  return with_all_centers(instance, options,
                          [&](const paper::PaperProblem& problem) { return paper::pick_center(problem, is_better); });
}

Solution closest_center(const Instance& instance, const Point& target, const Options& options) {
  const Vec<Surd> goal{target.x.rational(), target.y.rational()};
  const auto squared_distance = [&](const Solution& solution) { return paper::norm(to_vec(solution.center) - goal); };
  return best_center(
      instance, [&](const Solution& a, const Solution& b) { return squared_distance(a) < squared_distance(b); },
      options);
}

}  // namespace covrad
