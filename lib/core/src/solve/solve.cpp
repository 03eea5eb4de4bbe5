#include "solve/solve.hpp"

#include <utility>

#include "center/complete.hpp"
#include "covrad/errors.hpp"
#include "search/search.hpp"
#include "solve/proof_tree.hpp"

namespace covrad {
namespace {

template <Space S>
Result search_in(const Problem<S>& problem, const Goal& goal, Control& control) {
  const Rational factor = 1 + std::max<Rational>(goal.gap.rational(), problem.space.inexactness());
  const Frame<S>& frame = problem.sites.frame();
  SearchGoal<S> radii{.leeway = Rational(factor * factor)};
  if (goal.near) radii.near = to_double(to_frame(frame, *goal.near));
  if (goal.start) radii.known = frame.square_from_instance(goal.start->radius_squared);
  if (goal.radius) radii.enough = frame.square_from_instance(Rational(*goal.radius * *goal.radius));
  SearchResult<S> found = search(problem, radii, control);
  Result result{
      .solution = found.best ? solution_of(problem, found.best->assignment, found.best->basis) : goal.start.value(),
      .proof = ProofTree::seal({FramedTree<S>{frame, found.root, std::move(found.tree)}},
                               frame.square_to_instance(found.bound))};
  const Surd& bound = result.proof.lower_bound_squared();
  if (result.solution.radius_squared <= bound * radii.leeway) {
    result.status = bound == result.solution.radius_squared ? Status::optimal : Status::within_gap;
  }
  return result;
}

Result search_in(const Problem<HighEuclidean>& problem, const Goal& /*goal*/, Control& /*control*/) {
  throw InputError("the points have " + std::to_string(problem.space.axes()) +
                   " dimensions; weights can be assigned in at most " + std::to_string(Instance::max_dimension) +
                   ", and only fixed ones go further");
}

}  // namespace

Result search(const Instance& instance, const Goal& goal, Control& control) {
  if (goal.gap.sign() < 0) throw InputError("the gap is " + goal.gap.to_string() + ", and must not be negative");
  return with_problem(instance, control, [&](const auto& problem) { return search_in(problem, goal, control); });
}

Result solve(const Instance& instance, const Options& options) {
  Control control(options);
  return search(instance, {.gap = options.gap}, control);
}

Decision decide(const Instance& instance, const Number& radius, const Options& options) {
  if (radius.sign() < 0) throw InputError("the radius is " + radius.to_string() + ", and must not be negative");
  Control control(options);
  const Rational goal = radius.rational();
  Result result = search(instance, {.radius = goal}, control);
  const Surd rho = Rational(goal * goal);
  if (result.solution.radius_squared <= rho) return {Answer::yes, radius, std::move(result.solution), {}};
  if (result.proof.lower_bound_squared() > rho) return {Answer::no, radius, std::nullopt, std::move(result.proof)};
  // Under Lp the bounds may have the radius between them.
  const Number least = tuning::least_deciding_gap;
  if (const Number gap = effective_gap(instance, options); result.status == Status::within_gap && gap > least) {
    Options finer = options;
    finer.time_limit = control.remaining().time_limit;
    finer.gap = std::clamp<Rational>(gap.rational() * gap.rational(), least.rational(), Number("1e-12").rational());
    return decide(instance, radius, finer);
  }
  return {Answer::unknown, radius, std::move(result.solution), std::move(result.proof)};
}

}  // namespace covrad
