// Which instances each algorithm takes.
#pragma once

#include <string_view>

#include "covrad/paper.hpp"

namespace covrad::paper {

/// Throws InputError unless the instance is valid, planar and Euclidean. `subject` begins the message.
void require_l2(const Instance& instance, std::string_view subject);

/// Throws InputError unless the instance is valid and the algorithm takes it.
void require_suitable(const Instance& instance, Algorithm algorithm);

}  // namespace covrad::paper
