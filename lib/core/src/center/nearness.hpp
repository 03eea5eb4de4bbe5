// The filtered predicate "which of two points is nearer?".
#pragma once

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <vector>

#include "center/probe.hpp"

namespace covrad {

/// Compares sites by their distance from one center, and remembers the costly stages' numbers.
template <NormedSpace S>
class Nearness {
 public:
  /// A site with its approximate distance.
  struct Key {
    double distance = 0;
    std::uint32_t site = 0;
  };
  /// The sign of the first distance less the second.
  struct Order {
    int sign = 0;
    Stage stage = Stage::narrow;
  };

  Nearness(const Problem<S>& problem, const ExactPointOf<S>& center)
      : control_(problem.control), count_(problem.sites.size()), probe_(problem, problem.space, center) {}

  [[nodiscard]] Key key(std::size_t site) const { return {probe_.distance(site), static_cast<std::uint32_t>(site)}; }
  /// Keys that differ by more than this are in their true order. The third part is for the subtraction's rounding.
  [[nodiscard]] double margin() const { return 3 * probe_.error(); }

  Order compare(const Key& first, const Key& second) {
    const double difference = first.distance - second.distance;
    if (std::abs(difference) > margin()) return {difference < 0 ? -1 : 1};
    return compare_closely(first.site, second.site);
  }

 private:
  static constexpr std::size_t page_size = 4096;

  Order compare_closely(std::uint32_t first, std::uint32_t second) {
    if (const std::optional<int> side = certain_sign(wide(first) - wide(second))) return {*side, Stage::wide};
    if (probe_.plainly_tied(first, second)) return {0, Stage::exact};
    control_.spend_exact(limbs(exact(first)) + limbs(exact(second)));
    const std::strong_ordering order = exact(first) <=> exact(second);
    return {static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order)), Stage::exact};
  }

  WideBall wide(std::uint32_t site) {
    slot_pages_.resize(count_ / page_size + 1);
    std::vector<std::uint32_t>& page = slot_pages_[site / page_size];
    page.resize(std::min(count_, page_size));
    std::uint32_t& slot = page[site % page_size];
    if (slot == 0) {
      wide_.push_back(probe_.wide_square(site));
      slot = static_cast<std::uint32_t>(wide_.size());
    }
    return wide_[slot - 1];
  }

  const Surd& exact(std::uint32_t site) {
    const auto found = exact_.find(site);
    return found != exact_.end() ? found->second : exact_.emplace(site, probe_.exact_square(site)).first->second;
  }

  const Control& control_;
  std::size_t count_;
  Probe<S> probe_;
  /// For each site, one more than its index in `wide_`, or 0. In pages, so that a few near ties cost little memory.
  std::vector<std::vector<std::uint32_t>> slot_pages_;
  std::vector<WideBall> wide_;
  std::unordered_map<std::uint32_t, Surd> exact_;
};

}  // namespace covrad
