// The comparison of the solver's answer with what the checker finds in its certificate.
#pragma once

#include "covrad/certified.hpp"

namespace covrad::certified {

inline bool is_rough(const Solution& solution) { return solution.determinators.empty(); }

/// Each throws InternalError unless the certificate was accepted, and proves the very status, radius, center and bound
/// of the answer. A bare Solution answers the question `center`. Of a rough solution, a certificate for `decide` proves
/// the lower bound if that is positive, and otherwise the radius. For `within_gap`, the checker must have had the gap.
void confirm(const Verification& checked, const Result& result);
void confirm(const Verification& checked, const Decision& decision);
void confirm(const Verification& checked, const Solution& solution);

}  // namespace covrad::certified
