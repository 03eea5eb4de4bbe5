// Instances from a stream of choices, which may come from a random generator or from a fuzzer's bytes.
#pragma once

#include <functional>

#include "covrad/instance.hpp"
#include "covrad/testing/shape.hpp"

namespace covrad::testing {

/// Returns an integer from `low` to `high`, both included.
using Choose = std::function<int(int low, int high)>;

/// An element of a list that is not empty.
template <class List>
auto any_of(const Choose& choose, const List& list) {
  return list[static_cast<std::size_t>(choose(0, static_cast<int>(list.size()) - 1))];
}

/// A valid instance of the shape, whatever is chosen.
Instance draw_instance(const Shape& shape, const Choose& choose);

}  // namespace covrad::testing
