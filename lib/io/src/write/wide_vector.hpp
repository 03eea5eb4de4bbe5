// Vectors in pairs of doubles, for the metrics that have few dimensions.
#pragma once

#include <array>

#include "covrad/instance.hpp"
#include "numbers/ball.hpp"

namespace covrad::io {

/// The coordinates past the dimension are 0.
using WideVector = std::array<WideBall, Instance::max_dimension>;

}  // namespace covrad::io
