// The best center so far, and with it the radius that cells must be closed against.
#pragma once

#include <optional>

#include "center/basis.hpp"
#include "search/indexed_problem.hpp"
#include "search/search.hpp"

namespace covrad {

/// A center in doubles, with a proved upper bound on its cost.
template <Space S>
struct RoughCenter {
  PointOf<S> at;
  Magnitude cost;
};

/// Centers found in doubles are only noted, with a proved bound on their cost. `polish` makes the best of them exact.
template <Space S>
class Incumbent {
 public:
  Incumbent(const IndexedProblem<S>& indexed, const SearchGoal<S>& goal, const PointOf<S>& first_guess);

  /// The final target will be at most this, to within `reach_error`.
  [[nodiscard]] Magnitude radius() const { return radius_; }
  /// What a center's cost is multiplied by, to give the radius to prove. In an inexact space it allows for the center's
  /// polished solution being a little worse.
  [[nodiscard]] Magnitude shrink() const { return shrink_; }
  /// The squared radius to prove: that of the best solution less the gap, or just above the goal if that is less.
  /// Polish first.
  [[nodiscard]] const Surd& target() const { return target_.value(); }
  /// Counts the changes of the target.
  [[nodiscard]] std::size_t version() const { return version_; }
  /// The squared radius up to which the closed cells hold: the target, unless a rough center beats it.
  [[nodiscard]] Surd closed_bound() const;
  /// At least the optimal squared radius.
  [[nodiscard]] Surd upper_bound() const;

  void offer(const PointOf<S>& center, std::size_t hint);
  void accept(const RoughCenter<S>& center);
  [[nodiscard]] bool has_rough_center() const { return rough_.has_value(); }
  /// This and the next give up when they are stopped.
  void polish();
  /// Takes a center whose squared cost is below the target.
  void improve(const ExactPointOf<S>& center);

  /// Whether there is a solution within the goal's radius.
  bool reaches_goal();
  /// Polish first. If that was stopped before there was any exact solution, this is the rough one.
  [[nodiscard]] std::optional<Candidate<S>> take_best();

 private:
  /// Returns false if it was stopped.
  bool descend_from(ExactPointOf<S> center);
  [[nodiscard]] Candidate<S> rough_candidate() const;
  void lower_target(const Surd& rho);

  const IndexedProblem<S>& indexed_;
  std::optional<Surd> goal_rho_;
  Surd leeway_;
  Magnitude shrink_;

  std::optional<PointOf<S>> rough_;
  Magnitude rough_cost_;
  /// The best solution's squared radius. It is the known one unless `best_` is set.
  std::optional<Surd> rho_;
  std::optional<Candidate<S>> best_;

  std::optional<Surd> target_;
  Magnitude radius_;
  std::size_t version_ = 0;
};

}  // namespace covrad
