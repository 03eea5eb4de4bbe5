// Points as a reader collects them, in any dimension.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "covrad/instance.hpp"

namespace covrad::io::reading {

/// x, y, z and w in up to four dimensions, and x1, x2 and so on in more.
std::string axis_name(std::size_t axis, std::size_t dimension);

/// `1 coordinate`, `3 coordinates`.
std::string count_of_coordinates(std::size_t count);

/// Throws InputError, with no place, if that is more points than an instance may have.
void check_point_count(std::size_t count);

class PointList {
 public:
  /// Without a dimension, the first point sets it.
  explicit PointList(std::optional<std::size_t> dimension = {}) : columns_(dimension.value_or(0)) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  /// 0 while it is not set.
  [[nodiscard]] std::size_t dimension() const { return columns_.size(); }

  /// Throws InputError, with no place, if the point has another dimension or is one too many.
  void add(std::span<const Number> point) {
    if (point.size() != columns_.size() || size_ == Instance::max_points) admit(point.size());
    auto column = columns_.begin();
    for (const Number& coordinate : point) (column++)->push_back(coordinate);
    ++size_;
  }
  Points take();

 private:
  /// The rare part of `add`, which is out of line.
  void admit(std::size_t dimension);

  std::vector<Numbers> columns_;
  std::size_t size_ = 0;
};

}  // namespace covrad::io::reading
