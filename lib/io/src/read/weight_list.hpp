// Items such as `0.5` and `10x1.5`.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "covrad/number.hpp"
#include "read/numeral.hpp"

namespace covrad::io::reading {

/// An item's count, which is empty if it has none, and its weight.
struct WeightItem {
  std::string_view count{};
  std::string_view weight{};
};

WeightItem split_item(std::string_view item);

/// Splits at any of the separators and at blanks, except in quotes and around the `x` of `10 x 1.5`. Two separators in
/// a row give an empty item, but not at either end.
std::vector<std::string_view> split_items(std::string_view line, std::string_view separators);

/// Keeps the counts apart until all are known to be within the limit.
class WeightList {
 public:
  explicit WeightList(bool allows_zero = false) : allows_zero_(allows_zero) {}

  /// Throws InputError, with no place.
  void add(std::string_view item, const Notation& notation);
  [[nodiscard]] Numbers expand() const;

 private:
  struct Repeat {
    std::size_t item;
    std::size_t count;
  };

  std::size_t read_count(std::string_view count);

  bool allows_zero_;
  Numbers items_;
  std::vector<Repeat> repeats_;
  std::size_t repeated_ = 0;
};

}  // namespace covrad::io::reading
