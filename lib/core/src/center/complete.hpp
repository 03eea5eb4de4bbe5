// From a part of a solution to the whole, for a valid instance. Positions are in the instance's coordinates.
#pragma once

#include <vector>

#include "model/public_types.hpp"

namespace covrad {

/// Lemma 2's assignment: the i-th nearest point takes the i-th smallest weight. The k listed weights, by point.
std::vector<Placement> sorted_assignment(const Instance& instance, const Position& center, const Control& control);

/// The assignment with its weighted center. It must put each listed weight once, on distinct points.
Solution solution_of(const Instance& instance, std::vector<Placement> assignment, const Control& control);

/// The squared radius that the best assignment reaches from the center.
Surd cost_squared(const Instance& instance, const Position& center, const Control& control);

/// The segment of centers that reach the same radius as the assignment's weighted center, unless it is a point.
std::optional<Segment> flat_part(const Problem<Chebyshev>& problem, const Assignment& assignment,
                                 const Center<Surd>& center);

/// An assignment and its basis, out of the solver's frame.
template <NormedSpace S>
Solution solution_of(const Problem<S>& problem, const Assignment& assignment, const Basis<Surd, S::dimension>& basis) {
  const Frame<S>& frame = problem.sites.frame();
  Solution solution;
  solution.radius_squared = frame.square_to_instance(basis.center.rho);
  solution.set_position(to_position(frame, basis.center.at));
  for (const std::uint32_t site : basis.sites) {
    // A site that only picks one of several optimal centers has no pull.
    if (!basis.pulls.empty() && std::ranges::count(basis.pulls, site, &Pull::site) == 0) continue;
    solution.determinators.push_back({site, problem.levels.weight(assignment[site])});
  }
  if (!basis.pulls.empty()) {
    const auto bound = basis.bound ? std::optional(frame.square_to_instance(*basis.bound)) : std::nullopt;
    solution.balance = std::make_shared<const Balance>(Balance{basis.pulls, bound});
  }
  std::ranges::sort(solution.determinators, {}, &Placement::point);
  solution.assignment = listed_placements(problem.levels, assignment);
  if constexpr (std::is_same_v<S, Chebyshev>) {
    try {
      if (!basis.sites.empty()) solution.segment = flat_part(problem, assignment, basis.center);
    } catch (const Stopped&) {
      // The solution stands without it.
    }
  }
  return solution;
}

}  // namespace covrad
