// The distinct weights in increasing order. Levels are counted from 0 here.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "../include/covrad/checker.hpp"
#include "filter.hpp"

namespace covrad::checker {

struct Level {
  Value weight;
  std::size_t count;  ///< How many of the n weights equal it.
  std::size_t up_to;  ///< m_j: how many are at most it.
};

class Levels {
 public:
  Levels(const InstanceText& instance, bool exact_only);

  [[nodiscard]] const std::vector<Level>& all() const { return levels_; }

  /// The level of the i-th of the n weights: the listed ones in their order, then the default ones.
  [[nodiscard]] std::uint32_t of_weight(std::size_t i) const { return of_weight_[std::min(i, of_weight_.size() - 1)]; }

  /// The level with the value of a token, if there is one.
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view token) const;

 private:
  [[nodiscard]] Value value(std::string_view token) const { return {token, exact_only_ ? unknown : estimate(token)}; }

  bool exact_only_;
  std::vector<Level> levels_;
  std::vector<std::uint32_t> of_weight_;  ///< One entry stands for all the default weights.
};

}  // namespace covrad::checker
