// From a failing case to a small one with small numbers.
#pragma once

#include <functional>

#include "stress/stress_case.hpp"

namespace covrad::cli {

struct ShrinkTest {
  std::function<bool(const StressCase&)> still_fails;
  /// Asked often, also between offers. Once true, it must stay true.
  std::function<bool()> must_stop;
};

/// Offers ever simpler cases to the test, and goes on from each one that still fails, until none is left.
/// They keep to the restrictions, and have the optimum 0 only if `failing` has.
void shrink(StressCase failing, const Restrictions& restrictions, const ShrinkTest& test);

}  // namespace covrad::cli
