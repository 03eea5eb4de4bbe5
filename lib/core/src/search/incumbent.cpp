#include "search/incumbent.hpp"

#include "center/ranking.hpp"
#include "space/spaces.hpp"

namespace covrad {

template <Space S>
Incumbent<S>::Incumbent(const IndexedProblem<S>& indexed, const SearchGoal<S>& goal, const PointOf<S>& first_guess)
    : indexed_(indexed),
      goal_rho_(goal.enough),
      leeway_(goal.leeway),
      shrink_(Magnitude::of(Rational(1 + Rational(indexed.problem.space.inexactness()) / 8)) /
              sqrt(Magnitude::of(goal.leeway))),
      rough_cost_(indexed.cost_above(first_guess, 0).radius),
      rho_(goal.known),
      radius_(rough_cost_ * shrink_) {
  if (rho_) lower_target(*rho_ / leeway_);
  if (!rho_ || rough_cost_ < sqrt(Magnitude::of(*rho_))) rough_ = first_guess;
  if (goal_rho_) {
    // "No" needs a bound strictly above the goal. The second term serves a goal of 0: unless the sites coincide they
    // span more than 1/8, so the optimum is above it.
    const Rational least = 1 / (64 * indexed.levels.weight(indexed.levels.size() - 1).rational());
    const Rational factor(1025, 1024);
    lower_target(std::max<Surd>(*goal_rho_ * Rational(factor * factor), Rational(least * least)));
  }
}

template <Space S>
void Incumbent<S>::lower_target(const Surd& rho) {
  if (target_ && *target_ <= rho) return;
  target_ = rho;
  radius_ = std::min(radius_, sqrt(Magnitude::of(rho)));
  ++version_;
}

template <Space S>
Surd Incumbent<S>::closed_bound() const {
  if (!rough_) return target();
  const Rational closed = radius_.rational() * Rational(1 - checker_slack);
  return Rational(closed * closed);
}

template <Space S>
Surd Incumbent<S>::upper_bound() const {
  const Rational rough = rough_cost_.rational();
  const Surd rough_rho = Rational(rough * rough);
  return rho_ ? std::min(*rho_, rough_rho) : rough_rho;
}

template <Space S>
void Incumbent<S>::offer(const PointOf<S>& center, std::size_t hint) {
  // The radius may have fallen since this center was found.
  if (DistanceCounter<S>(indexed_.problem.space, indexed_.tree, center)
          .count(inner_key<S>(indexed_.reach(radius_, hint))) < indexed_.levels.need(hint)) {
    return;
  }
  accept({center, indexed_.cost_above(center, hint).radius});
}

template <Space S>
void Incumbent<S>::accept(const RoughCenter<S>& center) {
  // With a gap, a center may beat the solution and not the radius that cells are closed against.
  if (!(center.cost < rough_cost_) || (rho_ && !(center.cost < sqrt(Magnitude::of(*rho_))))) return;
  rough_ = center.at;
  rough_cost_ = center.cost;
  radius_ = std::min(radius_, center.cost * shrink_);
}

template <Space S>
void Incumbent<S>::polish() {
  if (rough_ && descend_from(to_exact(*rough_))) rough_.reset();
}

template <Space S>
void Incumbent<S>::improve(const ExactPointOf<S>& center) {
  const std::size_t before = version_;
  if (descend_from(center) && version_ == before)
    throw InternalError("a center that should beat the best solution does not");
}

/// The sorted assignment at a center has a weighted center that is no worse. Repeats while that clearly gains.
template <Space S>
bool Incumbent<S>::descend_from(ExactPointOf<S> center) try {
  for (int round = 0; round < tuning::most_polish_rounds; ++round) {
    Assignment assignment = rank_sites<S>(indexed_.problem, center);
    Basis<Surd, S::dimension> basis = find_basis<S>(indexed_.problem, assignment, to_double(center));
    if (rho_ && *rho_ <= basis.center.rho) break;
    const Candidate<S>& best = best_.emplace(Candidate<S>{std::move(assignment), std::move(basis)});
    rho_ = best.basis.center.rho;
    lower_target(*rho_ / leeway_);

    const PointOf<S> near = to_double(best.basis.center.at);
    if (!(indexed_.cost_above(near, best.assignment[best.basis.sites.front()]).radius < sqrt(Magnitude::of(*rho_))))
      break;
    if (indexed_.problem.control.stop_requested()) break;
    center = to_exact(near);
  }
  return true;
} catch (const Stopped&) {
  return false;
}

template <Space S>
bool Incumbent<S>::reaches_goal() {
  if (!goal_rho_) return false;
  if (rough_ && upper_bound() <= *goal_rho_) polish();
  return rho_ && *rho_ <= *goal_rho_;
}

template <Space S>
std::optional<Candidate<S>> Incumbent<S>::take_best() {
  return rho_ ? std::move(best_) : rough_candidate();
}

/// The rough cost bounds the ranked keys, so their order gives an assignment that reaches it.
template <Space S>
Candidate<S> Incumbent<S>::rough_candidate() const {
  const Problem<S>& problem = indexed_.problem;
  const DistanceCounter<S> counter(problem.space, indexed_.tree, rough_.value());
  std::vector<std::pair<double, std::uint32_t>> keys(problem.sites.size());
  for (std::uint32_t site = 0; site < keys.size(); ++site)
    keys[site] = {counter.key(problem.sites.approximate(site)), site};
  const std::span<const std::uint32_t> needs = problem.levels.needs();
  select_ranks(std::span(keys), 0, needs.first(needs.size() - 1), std::less{});
  Assignment assignment(keys.size());
  for (std::size_t rank = 0; rank < keys.size(); ++rank) {
    assignment[keys[rank].second] = static_cast<std::uint32_t>(problem.levels.first_needing_more(rank));
  }
  const Rational radius = (indexed_.cost_above(*rough_, 0).radius * Magnitude(1 + checker_slack)).rational();
  return {std::move(assignment), {.sites = {}, .center = {to_exact(*rough_), Rational(radius * radius)}}};
}

#define COVRAD_INCUMBENT(S) template class Incumbent<S>;
COVRAD_FOR_EACH_SPACE(COVRAD_INCUMBENT)

}  // namespace covrad
