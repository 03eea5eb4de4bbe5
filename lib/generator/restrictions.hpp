// What a solver under test supports. Both what is drawn and what it shrinks to keep to it.
#pragma once

#include <cstddef>

#include "generator/draft.hpp"

namespace covrad::testing {

enum class NumberKind {
  /// Below 2³¹ in magnitude.
  integers,
  /// With digits that end.
  decimals,
  /// Zero, or between 1e-70 and 1e70 in magnitude.
  doubles,
  rationals,
};

struct Restrictions {
  std::size_t min_points = 1;
  std::size_t max_points = 1;
  /// The most weights, unless `fixed_weights` is set.
  std::size_t max_weights = 0;
  NumberKind numbers = NumberKind::rationals;
  /// One weight for each point.
  bool fixed_weights = false;
  /// No weight is above the default weight.
  bool slow_weights = false;
  /// The default weight need not be 1.
  bool any_default_weight = false;
  /// No point is repeated.
  bool distinct = false;
  /// Rounding an optimal center to doubles costs less than 1e-7 of the radius.
  bool well_conditioned = false;
  std::size_t dimension = 2;
};

/// Whether the draft is a valid instance within the restrictions.
bool fits(const Draft& draft, const Restrictions& restrictions);

}  // namespace covrad::testing
