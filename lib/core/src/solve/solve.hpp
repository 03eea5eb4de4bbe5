// The cell search, from an Instance to a Result.
#pragma once

#include <optional>

#include "covrad/solve.hpp"
#include "support/control.hpp"

namespace covrad {

/// Where the search begins and how far it goes.
struct Goal {
  /// Begin with this solution. It is returned unless the search finds a better one.
  std::optional<Solution> start{};
  /// Begin with the local search from this center.
  std::optional<Position> near{};
  /// End as soon as there is a solution within this radius, or a proof of a lower bound above it.
  std::optional<Rational> radius{};
  /// End once radius ≤ lower bound · (1 + gap) is proved. Under Lp it is at least the gap of the control's options.
  Number gap{};
};

/// Returns a solution and a valid proof even when a stop has been requested before the call.
Result search(const Instance& instance, const Goal& goal, Control& control);

}  // namespace covrad
