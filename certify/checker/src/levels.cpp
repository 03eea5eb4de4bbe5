#include "levels.hpp"

#include <algorithm>

namespace covrad::checker {

Levels::Levels(const InstanceText& instance, bool exact_only) : exact_only_(exact_only) {
  struct Entry {
    Value weight;
    std::uint32_t position;
    std::uint32_t count;
  };
  std::vector<Entry> entries;
  entries.reserve(instance.weights.size() + 1);
  const auto add = [&](std::string_view token, std::size_t count) {
    entries.push_back({value(token), static_cast<std::uint32_t>(entries.size()), static_cast<std::uint32_t>(count)});
  };
  for (const std::string_view token : instance.weights) add(token, 1);
  if (entries.size() < instance.point_count) add(instance.default_weight, instance.point_count - entries.size());
  std::sort(entries.begin(), entries.end(),
            [](const Entry& a, const Entry& b) { return compare(a.weight, b.weight) < 0; });

  of_weight_.resize(entries.size());
  std::size_t up_to = 0;
  for (const Entry& entry : entries) {
    if (levels_.empty() || compare(levels_.back().weight, entry.weight) != 0) levels_.push_back({entry.weight, 0, 0});
    up_to += entry.count;
    levels_.back().count += entry.count;
    levels_.back().up_to = up_to;
    of_weight_[entry.position] = static_cast<std::uint32_t>(levels_.size() - 1);
  }
}

std::optional<std::uint32_t> Levels::find(std::string_view token) const {
  const Value weight = value(token);
  std::size_t low = 0;
  std::size_t high = levels_.size();
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    const int order = compare(levels_[middle].weight, weight);
    if (order == 0) return static_cast<std::uint32_t>(middle);
    if (order < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

}  // namespace covrad::checker
