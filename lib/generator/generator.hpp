// Hard instances, for `covrad stress` and for covrad::testing.
#pragma once

#include "generator/choices.hpp"
#include "generator/draft.hpp"
#include "generator/restrictions.hpp"

namespace covrad::testing {

/// An instance that fits the restrictions, whatever is chosen. The same choices give the same instance on any machine.
/// It needs 1 ≤ `min_points` ≤ `max_points`, and a dimension of at least 1. It has no exponent and no ball.
Draft draw_draft(const Restrictions& restrictions, const Choose& choose);

}  // namespace covrad::testing
