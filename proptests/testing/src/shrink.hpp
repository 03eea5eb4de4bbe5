// The steps by which a counterexample gets small.
#pragma once

#include <vector>

#include "covrad/instance.hpp"
#include "covrad/testing/shape.hpp"

namespace covrad::testing {

/// Instances of the shape that are a little simpler, the boldest first. Every chain of such steps ends.
std::vector<Instance> simpler_instances(const Instance& instance, const Shape& shape);

}  // namespace covrad::testing
