// What the tests of the paper's algorithms share.
#pragma once

#include <algorithm>
#include <array>

#include "covrad/checker.hpp"
#include "covrad/covrad.hpp"
#include "covrad/testing/oracle.hpp"

namespace covrad::paper_tests {

inline constexpr std::array solvers{Algorithm::enumerate, Algorithm::parametric, Algorithm::small_k};

inline bool takes(Algorithm algorithm, const Instance& instance) {
  for (std::size_t i = 0; i < instance.weights.size(); ++i) {
    if (algorithm == Algorithm::small_k && instance.weights[i] > instance.default_weight) return false;
  }
  return true;
}

template <class Answered>
checker::Status verdict(const Instance& instance, const Answered& answered) {
  return checker::check(certificate(instance, answered), {.threads = 1}).status;
}

/// Whether the algorithm finds this squared radius, with a certificate that the checker accepts.
inline bool proves(Algorithm algorithm, const Instance& instance, const Surd& radius_squared) {
  const Result result = solve(instance, algorithm, {.threads = 1});
  return result.status == Status::optimal && result.solution.radius_squared == radius_squared &&
         verdict(instance, result) == checker::Status::optimal;
}

/// Whether the sweep gives this answer, with a certificate that the checker accepts.
inline bool sweep_answers(Answer answer, const Instance& instance, const Number& radius) {
  const Decision decision = decide(instance, radius, Algorithm::sweep, {.threads = 1});
  return decision.answer == answer &&
         verdict(instance, decision) ==
             (answer == Answer::yes ? checker::Status::feasible : checker::Status::infeasible);
}

}  // namespace covrad::paper_tests
