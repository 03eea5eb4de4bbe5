// Exponents and unit balls on which solvers fail.
#pragma once

#include <vector>

#include "generator/choices.hpp"
#include "generator/draft.hpp"
#include "generator/restrictions.hpp"

namespace covrad::testing {

/// A valid exponent for Lp: a usual one, or one near 1, 2 or infinity.
Rational draw_exponent(const Choose& choose);

/// Points whose hull has the origin in its interior, whatever is chosen. Their numbers fit the restrictions.
std::vector<Draft::Spot> draw_ball(const Restrictions& restrictions, const Choose& choose);

}  // namespace covrad::testing
