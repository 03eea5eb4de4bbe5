#include "read/point_list.hpp"

#include <fmt/core.h>

#include <string_view>
#include <utility>

#include "covrad/errors.hpp"

namespace covrad::io::reading {

std::string axis_name(std::size_t axis, std::size_t dimension) {
  constexpr std::string_view letters = "xyzw";
  return dimension <= letters.size() ? std::string(letters.substr(axis, 1)) : fmt::format("x{}", axis + 1);
}

std::string count_of_coordinates(std::size_t count) {
  return fmt::format("{} coordinate{}", count, count == 1 ? "" : "s");
}

void check_point_count(std::size_t count) {
  if (count > Instance::max_points)
    throw InputError(fmt::format("there are more than {} points", Instance::max_points));
}

void PointList::admit(std::size_t dimension) {
  if (columns_.empty()) columns_.resize(dimension);
  if (dimension != columns_.size()) {
    throw InputError(fmt::format("a point has {}, but {} {}", count_of_coordinates(dimension),
                                 size_ == 0 ? "the dimension is" : "those before it have", columns_.size()));
  }
  check_point_count(size_ + 1);
}

Points PointList::take() { return columns_.empty() ? Points() : Points::from_columns(std::move(columns_)); }

}  // namespace covrad::io::reading
