// Let a point's *need* be the least level that covers it. By Lemma 2, level j has a slack: the points with a need of at
// most j, less the weights of at most level j. Taking a point away together with its present weight uses one unit of
// slack at each level from its need up to, but not including, its present level. So the points that keep their weights
// are a set of intervals that fits the slack at every level, and a sweep that drops the interval of farthest end
// whenever too many are open keeps the most.
#include <algorithm>
#include <queue>
#include <utility>

#include "audit/first_level.hpp"
#include "center/basis.hpp"
#include "center/complete.hpp"
#include "center/coverage.hpp"
#include "covrad/errors.hpp"
#include "covrad/with_options.hpp"

namespace covrad {
namespace referee {
namespace {

/// The points by increasing need, each after its need.
using ByNeed = std::vector<std::pair<std::size_t, std::size_t>>;

template <NormedSpace S>
ByNeed sort_by_need(const Problem<S>& problem, const Solution& solution) {
  const Frame<S>& frame = problem.sites.frame();
  Coverage<S> coverage(problem, problem.space,
                       {to_frame(frame, solution.position()), frame.square_from_instance(solution.radius_squared)});
  ByNeed points(problem.sites.size());
  for (std::size_t point = 0; point < points.size(); ++point) {
    if (point % tuning::steps_per_poll == 0) problem.control.poll();
    const auto covers = [&](std::size_t level) { return coverage.excess(point, level).amount <= 0; };
    points[point] = {first_level(problem.levels.size(), covers), point};
  }
  std::ranges::sort(points);
  return points;
}

std::vector<bool> choose_keepers(const Levels& levels, const ByNeed& points) {
  const Assignment& present = levels.listed();
  std::vector<bool> keeps(points.size());
  // Intervals that have ended stay in the heap, below all that are open.
  std::priority_queue<std::pair<std::size_t, std::size_t>> by_end;
  std::vector<std::size_t> ending(levels.size());
  std::size_t open = 0;
  std::size_t covered = 0;
  for (std::size_t level = 0; level < levels.size(); ++level) {
    for (; covered < points.size() && points[covered].first == level; ++covered) {
      const std::size_t point = points[covered].second;
      if (present[point] < level) continue;
      keeps[point] = true;
      by_end.emplace(present[point], point);
      ++ending[present[point]];
      ++open;
    }
    open -= ending[level];
    if (covered < levels.need(level)) throw InputError("no assignment reaches the solution's radius from its center");
    for (; open > covered - levels.need(level); --open) {
      const auto [end, point] = by_end.top();
      by_end.pop();
      keeps[point] = false;
      --ending[end];
    }
  }
  return keeps;
}

/// The points that move share out their own weights, the smallest to the least need.
Assignment fewest_moves(const Levels& levels, const ByNeed& points) {
  const std::vector<bool> keeps = choose_keepers(levels, points);
  Assignment assignment = levels.listed();
  Assignment freed;
  for (std::size_t point = 0; point < assignment.size(); ++point) {
    if (!keeps[point]) freed.push_back(assignment[point]);
  }
  std::ranges::sort(freed);
  auto next = freed.begin();
  for (const auto& [need, point] : points) {
    if (!keeps[point]) assignment[point] = *next++;
  }
  return assignment;
}

}  // namespace
}  // namespace referee

Solution with_fewest_moves(const Instance& instance, const Solution& solution, const Options& options) {
  validate(instance);
  if (instance.weights.size() != instance.points.size()) throw InputError("each point needs a present weight");
  if (solution.radius_squared.sign() < 0) throw InputError("the solution's squared radius is negative");
  Solution moved = with_problem(instance, Control(options), [&](const auto& problem) {
    const Assignment assignment = referee::fewest_moves(problem.levels, referee::sort_by_need(problem, solution));
    return solution_of(problem, assignment, find_basis(problem, assignment));
  });
  if (moved.radius_squared >= solution.radius_squared) {
    // The old center is then one of this assignment's optimal centers, and the determinators are tight at all of them.
    // Only under Lp can it be better than the new one.
    moved.radius_squared = solution.radius_squared;
    moved.set_position(solution.position());
  }
  return moved;
}

Solution with_fewest_moves(const Instance& instance, const Solution& solution) {
  return with_fewest_moves(instance, solution, Options());
}

}  // namespace covrad
