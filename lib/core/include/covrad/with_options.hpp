// Forms with Options of the calls that lack them. None has a partial result: each throws Stopped if it is stopped.
//
//   covrad::weighted_center(instance, {.threads = 1});
//
// `covrad.hpp` leaves this header out, because an overloaded name can no longer be passed as a function, as in
// `std::async(covrad::weighted_center, instance)`.
#pragma once

#include "covrad/audit.hpp"
#include "covrad/options.hpp"
#include "covrad/solve.hpp"

namespace covrad {

Solution weighted_center(const Instance& instance, const Options& options);

/// The weighted center when every point has the default weight, which is quicker than to list that for each. Throws
/// InputError if the instance lists a weight. `center_certificate` needs them listed.
Solution unweighted_center(const Instance& instance, const Options& options = {});

Surd cost_squared(const Instance& instance, const Location& center, const Options& options);

bool is_feasible(const Instance& instance, const Location& center, const Surd& radius_squared, const Options& options);

Solution with_fewest_moves(const Instance& instance, const Solution& solution, const Options& options);

}  // namespace covrad
