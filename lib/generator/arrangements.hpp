// Arrangements of points on which solvers fail. Most are on the integer lattice, where ties are exact.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/choices.hpp"
#include "generator/draft.hpp"

namespace covrad::testing {

/// A lattice point with coordinates of magnitude at most `reach`.
Draft::Spot spot_within(const Choose& choose, std::size_t dimension, int reach);

/// `n` points in one arrangement. Some arrangements put the i-th point where it suits the i-th weight.
std::vector<Draft::Spot> draw_points(const Choose& choose, std::size_t dimension, std::size_t n,
                                     const std::vector<Rational>& weights);

/// A similar copy in more dimensions, along the axes or askew; integers stay integers. In fewer dimensions, a shadow.
std::vector<Draft::Spot> embedded(const Choose& choose, std::vector<Draft::Spot> spots, std::size_t dimension);

/// Five points of the plane, each with its weight, in an order that defeats Welzl's recursion.
Draft draw_welzl_trap(const Choose& choose);

}  // namespace covrad::testing
