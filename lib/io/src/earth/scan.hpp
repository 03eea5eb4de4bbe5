// A scan of the globe for places to start from. It takes the Earth for a sphere.
#pragma once

#include <vector>

#include "earth/distance.hpp"
#include "earth/weights.hpp"

namespace covrad::io::earth {

/// A few of the best places of a lattice, well apart, with the best first.
std::vector<LonLat> scan_for_starts(const Globe& globe, const WeightStock& weights);

}  // namespace covrad::io::earth
