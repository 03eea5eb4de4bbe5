// Forged and damaged certificates.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/covrad.hpp"
#include "support/invariants/lines.hpp"
#include "testing/src/draw.hpp"

namespace covrad::support {

/// The weighted center of the assignment that gives point i the weight `weights[i]`. It need not be optimal.
Solution solution_with(const Instance& instance, const Numbers& weights);

/// The claim that `solution` is optimal, with the tree of the true optimum for a proof.
Lines claim_optimal(const Instance& instance, const Solution& solution, const Result& truth);

/// The claim that `radius` is infeasible because no center beats `bound`, with the tree of the true optimum.
/// The bound must be in the optimum's field.
Lines claim_infeasible(const Instance& instance, const Number& radius, const Surd& bound, const Result& truth);

/// The claim that the least squared radius for fixed weights is `factor` times that of their weighted center.
Lines claim_fixed_optimum(const Instance& instance, const Solution& solution, const Rational& factor);

/// Makes one change that knows the format: to a value, an index, a section, a hint or the tree. It favours the line
/// with the index `suspect`, so that a caller who passes the line last rejected will repair a forgery if it can be
/// repaired.
void damage(Lines& lines, std::size_t suspect, const testing::Choose& choose);

/// Starts from a true or a false certificate about the instance, and damages it a few times. The checker's verdict must
/// be sound each time. Returns how many of the damaged texts it accepted.
int expect_sound_under_forgery(const Instance& instance, const testing::Choose& choose);

}  // namespace covrad::support
