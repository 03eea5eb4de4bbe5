// Runs properties. A property fails by throwing, and RapidCheck then shrinks its instance.
#pragma once

#include <functional>

#include "support/invariants/expect.hpp"
#include "testing/src/draw.hpp"

namespace covrad::properties {

using testing::Choose;
using Property = std::function<void(const Instance&, const Choose&)>;

/// Instances that the oracle answers quickly.
inline constexpr testing::Shape small{.max_points = 6, .any_default_weight = true};

/// Tries `cases` instances of the shape under each metric. RC_PARAMS="max_success=1000" makes that ten times as many.
void for_all(int cases, const testing::Shape& shape, const Property& property);

/// The same in each space of format 2: 1 to 4 dimensions under every metric, but not the plane under L2, L1 or
/// L∞. Lp in three and four dimensions is slow, and gets a third of the cases.
void for_all_spaces(int cases, const testing::Shape& shape, const Property& property);

/// The same under the shape's own metric and dimension.
void for_all_of_shape(int cases, const testing::Shape& shape, const Property& property);

/// The same for a property that needs no instance.
void for_all(int cases, const std::function<void(const Choose&)>& property);

}  // namespace covrad::properties
