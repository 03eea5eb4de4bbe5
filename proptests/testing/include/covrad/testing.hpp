// The testing kit: hard instances, and their right answers by brute force. Link to `covrad::testing`.
//
//   rc::check("my solver finds the optimum", [] {
//     const covrad::Instance instance = *covrad::testing::instances({.numerals = covrad::testing::Numerals::doubles});
//     const double optimum = covrad::testing::exhaustive_optimum(instance).radius();
//     RC_ASSERT(std::abs(my_radius(instance) - optimum) <= 1e-9 * optimum);
//   });
#pragma once

#include "covrad/testing/generators.hpp"
#include "covrad/testing/oracle.hpp"
#include "covrad/testing/shape.hpp"
