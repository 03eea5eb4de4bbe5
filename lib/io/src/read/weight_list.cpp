#include "read/weight_list.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "covrad/errors.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

bool take_times(std::string_view& rest) { return take_any(rest, {"x", "X", "×", "*"}); }

/// The length of the item that `rest` starts with.
std::size_t item_length(std::string_view rest, std::string_view separators) {
  std::string_view after = rest;
  if (take(after, "\"") && contains(after, '"')) {
    after.remove_prefix(after.find('"') + 1);
    // A comma between quoted items is no decimal mark, even where it is no separator either.
    if (!contains(separators, ',') && take(after, ",")) return rest.size() - after.size();
  }
  if (const WeightItem item = split_item(rest); !item.count.empty() && !rest.starts_with('"')) after = item.weight;
  const auto* end = std::ranges::find_if(after, [&](char c) { return is_blank(c) || contains(separators, c); });
  return end - rest.data();
}

}  // namespace

WeightItem split_item(std::string_view item) {
  std::string_view rest = item;
  if (rest.size() >= 2 && rest.front() == '"' && rest.back() == '"') rest = trim(rest.substr(1, rest.size() - 2));
  const std::string_view count = rest.substr(0, rest.find_first_not_of("0123456789"));
  rest = trim(rest.substr(count.size()));
  return !count.empty() && take_times(rest) ? WeightItem{count, trim(rest)} : WeightItem{{}, item};
}

std::vector<std::string_view> split_items(std::string_view line, std::string_view separators) {
  std::vector<std::string_view> items;
  for (line = trim(line); !line.empty(); line = trim(line)) {
    const std::string_view item = line.substr(0, item_length(line, separators));
    if (!item.empty() || !items.empty()) items.push_back(item);
    line = trim(line.substr(item.size()));
    if (!line.empty() && contains(separators, line.front())) line.remove_prefix(1);
  }
  while (!items.empty() && (items.back().empty() || items.back() == "\"\"")) items.pop_back();
  return items;
}

std::size_t WeightList::read_count(std::string_view count) {
  count.remove_prefix(std::min(count.find_first_not_of('0'), count.size()));
  if (count.empty()) throw InputError("has the count 0");
  const std::size_t value = count.size() > 9 ? max_repeated_weights + 1 : std::stoul(std::string(count));
  repeated_ += value;
  if (repeated_ > max_repeated_weights) {
    throw InputError(fmt::format("takes the counts past the limit of {} in all", max_repeated_weights));
  }
  return value;
}

void WeightList::add(std::string_view item, const Notation& notation) {
  try {
    if (items_.size() == Instance::max_points) throw InputError("is past the limit on points");
    const WeightItem parts = split_item(item);
    if (!parts.count.empty()) repeats_.push_back({items_.size(), read_count(parts.count)});
    const bool is_zero = allows_zero_ && read_numeral(parts.weight, notation).sign() == 0;
    items_.push_back(is_zero ? Number(0) : read_weight(parts.weight, notation));
  } catch (const InputError& error) {
    throw InputError(fmt::format("weight {} {}", items_.size() + 1, error.what()));
  }
}

Numbers WeightList::expand() const {
  Numbers weights;
  weights.reserve(items_.size() + repeated_);
  auto repeat = repeats_.begin();
  for (std::size_t i = 0; i < items_.size(); ++i) {
    const Number weight = items_[i];
    const std::size_t count = repeat != repeats_.end() && repeat->item == i ? (repeat++)->count : 1;
    for (std::size_t copy = 0; copy < count; ++copy) weights.push_back(weight);
  }
  return weights;
}

}  // namespace covrad::io::reading

namespace covrad::io {

namespace {

Numbers parse_listed_weights(std::string_view list, bool allows_zero) {
  using namespace reading;
  WeightList weights(allows_zero);
  while (!list.empty()) {
    for (const std::string_view item : split_items(take_line(list), ",")) {
      try {
        weights.add(item, {});
      } catch (const InputError& error) {
        const bool decimal_comma = item == "0" || contains(item, ';');
        throw InputError(error.what() + std::string(decimal_comma ? "; a list has decimal points, and commas between "
                                                                    "its weights"
                                                                  : ""));
      }
    }
  }
  return weights.expand();
}

}  // namespace

Numbers parse_weight_list(std::string_view list) { return parse_listed_weights(list, false); }

Numbers parse_demand_list(std::string_view list) { return parse_listed_weights(list, true); }

}  // namespace covrad::io
