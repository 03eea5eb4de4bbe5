// Lemma 2: from a fixed center, the i-th nearest point takes the i-th smallest weight.
#pragma once

#include <utility>

#include "center/coverage.hpp"
#include "center/nearness.hpp"

namespace covrad {

/// Reorders the keys so that each rank in `cuts` has only lesser keys before it. `keys` starts at rank `first`.
template <class Key, class Less>
void select_ranks(std::span<Key> keys, std::size_t first, std::span<const std::uint32_t> cuts, const Less& less) {
  if (cuts.empty()) return;
  if (tuning::sites_per_selection * cuts.size() > keys.size()) return std::sort(keys.begin(), keys.end(), less);
  // The cut nearest the middle leaves the least to do on both sides.
  const std::size_t middle = first + keys.size() / 2;
  auto cut = std::ranges::lower_bound(cuts, middle);
  if (cut == cuts.end() || (cut != cuts.begin() && middle - cut[-1] < *cut - middle)) --cut;
  const std::size_t count = *cut - first;
  std::nth_element(keys.begin(), keys.begin() + count, keys.end(), less);
  select_ranks(keys.first(count), first, {cuts.begin(), cut}, less);
  select_ranks(keys.subspan(count), *cut, {cut + 1, cuts.end()}, less);
}

/// In the sites' order, the keys of all that are not surely farther than `low` and nearer than `high`.
template <NormedSpace S>
auto keys_not_between(const Nearness<S>& nearness, const Problem<S>& problem, double low, double high) {
  using Keys = std::vector<typename Nearness<S>::Key>;
  const std::size_t n = problem.sites.size();
  std::vector<Keys> blocks(Threads::block_count(n, tuning::points_per_light_task));
  problem.threads.for_each_block(
      n, tuning::points_per_light_task, [&](std::size_t block, std::size_t begin, std::size_t end) {
        problem.control.spend(end - begin);
        for (std::size_t site = begin; site < end; ++site) {
          const auto key = nearness.key(site);
          if (key.distance - low > nearness.margin() && high - key.distance > nearness.margin()) continue;
          blocks[block].push_back(key);
        }
      });
  Keys keys;
  for (const Keys& block : blocks) keys.insert(keys.end(), block.begin(), block.end());
  return keys;
}

/// The keys of the `nearer` nearest sites and the `farther` farthest, and of some others. Where these are few of the n,
/// a sample gives two distances between which all sites can be left out.
template <NormedSpace S>
auto outer_keys(const Nearness<S>& nearness, const Problem<S>& problem, std::size_t nearer, std::size_t farther) {
  constexpr std::size_t stride = tuning::ranking_stride;
  const std::size_t n = problem.sites.size();
  std::vector<typename Nearness<S>::Key> keys;
  const std::size_t below = 2 * nearer / stride + tuning::ranking_spare;
  const std::size_t above = 2 * farther / stride + tuning::ranking_spare;
  if (2 * (below + above) < n / stride) {
    std::vector<double> sample;
    for (std::size_t site = 0; site < n; site += stride) sample.push_back(nearness.key(site).distance);
    std::ranges::sort(sample);
    const double low = sample[below];
    const double high = sample[sample.size() - 1 - above];
    keys = keys_not_between(nearness, problem, low, high);
    const auto at_most_low = std::ranges::count_if(keys, [&](const auto& key) { return key.distance <= low; });
    const auto at_least_high = std::ranges::count_if(keys, [&](const auto& key) { return key.distance >= high; });
    if (std::cmp_greater_equal(at_most_low, nearer) && std::cmp_greater_equal(at_least_high, farther)) return keys;
    keys.clear();
  }
  keys.reserve(n);
  for (std::size_t site = 0; site < n; ++site) keys.push_back(nearness.key(site));
  return keys;
}

/// That assignment, exactly, in O(n log t) expected time for t levels. Of equally near points the first is the nearer.
template <NormedSpace S>
Assignment rank_sites(const Problem<S>& problem, const ExactPointOf<S>& center) {
  using Key = typename Nearness<S>::Key;
  const std::size_t n = problem.sites.size();
  std::vector<std::uint32_t> needs(problem.levels.needs().begin(), problem.levels.needs().end());
  // If any level has most of the sites, it is that of the median.
  const auto median = static_cast<std::uint32_t>(problem.levels.first_needing_more(n / 2));
  Assignment assignment(n, median);
  if (needs.size() == 1) return assignment;

  Nearness<S> nearness(problem, center);
  std::vector<Key> keys = outer_keys(nearness, problem, median == 0 ? 0 : needs[median - 1], n - needs[median]);
  for (std::uint32_t& need : std::span(needs).subspan(median)) need -= static_cast<std::uint32_t>(n - keys.size());
  std::size_t comparisons = 0;
  select_ranks(std::span(keys), 0, std::span(needs).first(needs.size() - 1), [&](const Key& a, const Key& b) {
    if (++comparisons % tuning::steps_per_poll == 0) problem.control.spend(tuning::steps_per_poll);
    const int order = nearness.compare(a, b).sign;
    return order != 0 ? order < 0 : a.site < b.site;
  });

  std::uint32_t level = 0;
  for (std::size_t rank = 0; rank < keys.size(); ++rank) {
    while (rank == needs[level]) ++level;
    assignment[keys[rank].site] = level;
  }
  return assignment;
}

/// The squared radius of an assignment from a center.
template <NormedSpace S>
Surd squared_radius_from(const Problem<S>& problem, const Assignment& assignment, const ExactPointOf<S>& center) {
  const Probe<S> probe(problem, problem.space, center);
  CenterOf<S> best{center, 0};
  // Each round takes the worst by its approximate excess, so only near ties need another.
  while (true) {
    const std::vector<Violator> violators = find_violators(problem, problem.space, assignment, best);
    if (violators.empty()) return best.rho;
    const std::uint32_t site = std::ranges::max(violators, {}, &Violator::excess).site;
    const Rational weight = problem.levels.weight(assignment[site]).rational();
    best.rho = probe.exact_square(site) / Rational(weight * weight);
  }
}

}  // namespace covrad
