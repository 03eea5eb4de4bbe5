// How a user knows an instance's points and weights, where that differs from how the instance holds them.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/number.hpp"

namespace covrad {

/// It changes the words of messages, and never a result.
struct UserTerms {
  /// The user's weights multiply distance. Those of the instance divide it, and are their reciprocals.
  bool multiplies = false;
  /// The user's number for each point, in increasing order. Empty means 1, 2, 3 and so on.
  std::vector<std::size_t> numbers{};
  /// How many more points the user has, which are not in the instance.
  std::size_t left_out = 0;

  /// Throws InputError if `numbers` has some points, but not this one.
  [[nodiscard]] std::size_t number(std::size_t index) const;
  /// A weight of the instance as the user gives it, or the other way round. One that is not positive stays.
  [[nodiscard]] Number stated(const Number& weight) const;
};

}  // namespace covrad
