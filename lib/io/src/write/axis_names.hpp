// What the outputs call the coordinates.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace covrad::io {

/// x, y, z and w as far as they last, and otherwise x1, x2 and so on.
inline std::vector<std::string> written_axis_names(std::size_t dimension) {
  const std::string letters = "xyzw";
  std::vector<std::string> names;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    names.push_back(dimension <= letters.size() ? letters.substr(axis, 1) : 'x' + std::to_string(axis + 1));
  }
  return names;
}

}  // namespace covrad::io
