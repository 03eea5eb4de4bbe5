// With --weight-column: the solution beside the assignment that the points have today.
#pragma once

#include <string>

#include "covrad/io/read.hpp"
#include "covrad/solution.hpp"
#include "shell/json_writer.hpp"
#include "support/earth.hpp"

namespace covrad::cli {

/// The present radius, and the points whose weight changes.
std::string present_rows(const io::InstanceFile& file, const Solution& solution, const Solution& present,
                         const Rounds& rounds, int digits);

/// `present_radius`, `present_center`, for degrees `present_geodesic_radius`, and `moves`.
void write_present_keys(JsonWriter& json, const io::InstanceFile& file, const Solution& solution,
                        const Solution& present, const Rounds& rounds, int digits);

}  // namespace covrad::cli
