// RapidCheck generators of instances.
#pragma once

#include <rapidcheck.h>

#include <iosfwd>

#include "covrad/instance.hpp"
#include "covrad/testing/shape.hpp"

namespace covrad::testing {

/// Valid instances of the shape, mostly degenerate or nearly so: repeated, collinear, coplanar, cospherical and lattice
/// points, tiny perturbations, far offsets, extreme scales, and tied, nearly tied and extreme weights. They shrink
/// toward fewer points, fewer weights and shorter numbers. Throws InputError unless 1 ≤ `min_points` ≤ `max_points`,
/// and the dimension and the exponent are valid.
rc::Gen<Instance> instances(const Shape& shape = {});

}  // namespace covrad::testing

namespace covrad {

/// How RapidCheck prints a counterexample: as a JSON instance, then any options that `covrad solve` needs for it.
void showValue(const Instance& instance, std::ostream& out);

}  // namespace covrad
