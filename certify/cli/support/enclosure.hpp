// Numbers that are known only by their bounds, as under Lp, with no digit that is not proved.
#pragma once

#include <functional>
#include <string>

#include "covrad/surd.hpp"

namespace covrad::cli {

/// A bound, rounded to nearest at so many significant digits.
using RoundedBound = std::function<std::string(int)>;

/// The most digits, up to `most`, at which both bounds round alike; or 0. Rounding is monotone, so whatever lies
/// between them rounds to the same.
int agreed_digits(const RoundedBound& lower, const RoundedBound& upper, int most);

/// The digits on which the bounds of a radius agree, and under them the bounds, rounded outward.
std::string enclosure_text(const Surd& lower_squared, const Surd& upper_squared, int digits);

}  // namespace covrad::cli
