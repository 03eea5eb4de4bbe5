// What the tests of the solver's filters share.
#pragma once

#include <array>

#include "generator/draft.hpp"
#include "model/public_types.hpp"
#include "properties/for_all.hpp"
#include "support/control.hpp"

namespace covrad::properties {

/// 0, or ± a power of ten on either side of what doubles, and pairs of doubles, resolve.
inline Rational nudge(const Choose& choose) {
  constexpr std::array exponents{3, 13, 14, 15, 16, 17, 18, 24, 29, 30, 31, 32, 33, 34, 60};
  return choose(-1, 1) * testing::power_of_ten(-testing::any_of(choose, exponents));
}

inline std::size_t any_index(const Choose& choose, std::size_t count) {
  return static_cast<std::size_t>(choose(0, static_cast<int>(count) - 1));
}

inline const Control& unlimited() {
  static const Options options;
  static const Control control(options);
  return control;
}

/// Calls `use(problem)` for an instance of format 1.
template <class Use>
void with_planar_problem(const Instance& instance, const Use& use) {
  if (instance.metric == Metric::l2) return use(problem_of(Euclidean(), instance, unlimited()));
  use(problem_of(Chebyshev(instance.metric == Metric::l1), instance, unlimited()));
}

}  // namespace covrad::properties
