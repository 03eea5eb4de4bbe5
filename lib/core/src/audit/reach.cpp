#include "audit/reach.hpp"

#include <utility>

#include "audit/statement.hpp"
#include "center/coverage.hpp"
#include "center/ranking.hpp"
#include "model/public_types.hpp"

namespace covrad::referee {
namespace {

template <NormedSpace S>
Uncovered uncovered_sites(const Problem<S>& problem, const Assignment& assignment, const ExactPointOf<S>& center,
                          const Surd& rho) {
  // The filter needs a radius in the center's field, so it gets a rational one that is a little smaller.
  Coverage<S> smaller(problem, problem.space, {center, (Magnitude::of(rho) * Magnitude(1 - 0x1p-40)).rational()});
  const Probe<S> probe(problem, problem.space, center);
  Uncovered uncovered;
  Surd greatest;
  for (std::size_t site = 0; site < assignment.size(); ++site) {
    if (site % tuning::steps_per_poll == 0) problem.control.poll();
    if (smaller.excess(site, assignment[site]).amount <= 0) continue;
    const Number weight = problem.levels.weight(assignment[site]);
    Surd needed = probe.exact_square(site) / signed_square(weight.rational());
    if (needed <= rho) continue;
    ++uncovered.count;
    if (needed <= greatest) continue;
    greatest = std::move(needed);
    uncovered.worst = {site, weight};
  }
  return uncovered;
}

}  // namespace

Surd reached_from(const Instance& instance, const std::vector<Placement>& assignment, const Position& center,
                  const Control& control) {
  return with_problem(instance, control, [&](const auto& problem) {
    const auto& frame = problem.sites.frame();
    return frame.square_to_instance(
        squared_radius_from(problem, spread_out(problem.levels, assignment), to_frame(frame, center)));
  });
}

Uncovered find_uncovered(const Instance& instance, const std::vector<Placement>& assignment, const Position& center,
                         const Surd& radius_squared, const Control& control) {
  return with_problem(instance, control, [&](const auto& problem) {
    const auto& frame = problem.sites.frame();
    return uncovered_sites(problem, spread_out(problem.levels, assignment), to_frame(frame, center),
                           frame.square_from_instance(radius_squared));
  });
}

}  // namespace covrad::referee
