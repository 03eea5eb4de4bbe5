// The questions that covrad answers. Each throws InputError on an instance that `validate` refuses.
#pragma once

#include <optional>

#include "covrad/instance.hpp"
#include "covrad/options.hpp"
#include "covrad/proof.hpp"
#include "covrad/solution.hpp"

namespace covrad {

/// `bounded` is the status of a run that was stopped. `within_gap` says that `Options::gap` is proved, but not
/// optimality.
enum class Status { optimal, bounded, within_gap };

/// The best solution found, and the proof of how good it is.
struct Result {
  /// `optimal` exactly when the proof's bound equals the solution's radius.
  Status status = Status::bounded;
  Solution solution;
  Proof proof;
};

/// Finds the assignment and the center of least radius, by the cell search.
Result solve(const Instance& instance, const Options& options = {});

/// `unknown` is the answer of a run that was stopped.
enum class Answer { yes, no, unknown };

/// Whether some center has a cost of at most `radius`.
struct Decision {
  Answer answer = Answer::unknown;
  /// The radius that was asked about.
  Number radius;
  /// For yes: a solution within the radius. For unknown: the best one found, if any.
  std::optional<Solution> solution;
  /// For no: a lower bound above the radius. For unknown: the best one found.
  Proof proof;
};

/// Decides by the cell search, which stops as soon as it knows. Throws InputError if `radius` is negative.
Decision decide(const Instance& instance, const Number& radius, const Options& options = {});

// `with_options.hpp` has forms of the next three that take Options.

/// The weighted center when `instance.weights[i]` is fixed to `instance.points[i]`, in expected linear time.
/// Throws InputError unless there is one weight for each point.
Solution weighted_center(const Instance& instance);

/// The squared radius that the best assignment reaches from `center`.
Surd cost_squared(const Instance& instance, const Location& center);

/// Lemma 2's test: whether some assignment covers every point from `center` within the radius.
bool is_feasible(const Instance& instance, const Location& center, const Surd& radius_squared);

/// `cost_squared` in any dimension. Under Lp it is an upper bound, whose root is too high by less than 2^−100 of
/// itself, and by less than a thousandth of the gap. Throws InputError unless the center has the points' dimension, and
/// Stopped if it is stopped.
Surd cost_squared_at(const Instance& instance, const Position& center, const Options& options = {});

/// The gap that a call with these options proves: `options.gap`, or under Lp 1e-12 if that is 0.
Number effective_gap(const Instance& instance, const Options& options);

}  // namespace covrad
