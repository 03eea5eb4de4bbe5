// The weight that a solution gives each point.
#pragma once

#include <algorithm>
#include <vector>

#include "covrad/errors.hpp"
#include "covrad/instance.hpp"
#include "covrad/solution.hpp"

namespace covrad::io {

/// The pointers lead into the arguments. Throws InputError on an invalid instance, or a placement or a center that
/// cannot be one of its solutions'.
inline std::vector<const Number*> point_weights(const Instance& instance, const Solution& solution) {
  validate(instance);
  const auto is_foreign = [&](const Placement& placement) {
    return placement.point >= instance.points.size() || placement.weight.sign() <= 0;
  };
  if (solution.position().size() != instance.points.dimension() ||
      std::any_of(solution.assignment.begin(), solution.assignment.end(), is_foreign) ||
      std::any_of(solution.determinators.begin(), solution.determinators.end(), is_foreign)) {
    throw InputError("the solution is not one of this instance");
  }
  std::vector<const Number*> weights(instance.points.size(), &instance.default_weight);
  for (const Placement& placement : solution.assignment) weights[placement.point] = &placement.weight;
  return weights;
}

}  // namespace covrad::io
