#include "center/ranking.hpp"

#include "center/coverage.hpp"
#include "center/nearness.hpp"

namespace covrad {
namespace {

/// Reorders the keys so that each rank in `cuts` has only lesser keys before it. `keys` starts at rank `first`.
template <class Key, class Less>
void select_ranks(std::span<Key> keys, std::size_t first, std::span<const std::uint32_t> cuts, const Less& less) {
  if (cuts.empty()) return;
  if (8 * cuts.size() > keys.size()) return std::sort(keys.begin(), keys.end(), less);
  // The cut nearest the middle leaves the least to do on both sides.
  const std::size_t middle = first + keys.size() / 2;
  auto cut = std::ranges::lower_bound(cuts, middle);
  if (cut == cuts.end() || (cut != cuts.begin() && middle - cut[-1] < *cut - middle)) --cut;
  const std::size_t count = *cut - first;
  std::nth_element(keys.begin(), keys.begin() + count, keys.end(), less);
  select_ranks(keys.first(count), first, {cuts.begin(), cut}, less);
  select_ranks(keys.subspan(count), *cut, {cut + 1, cuts.end()}, less);
}

}  // namespace

template <class Norm>
Assignment rank_sites(const Problem& problem, const Vec<Surd>& center) {
  using Key = typename Nearness<Norm>::Key;
  const std::size_t n = problem.sites.size();
  const Levels& levels = problem.levels;
  Assignment assignment(n);
  if (levels.size() == 1) return assignment;

  Nearness<Norm> nearness(problem.sites, center);
  std::vector<Key> keys;
  keys.reserve(n);
  for (std::size_t site = 0; site < n; ++site) keys.push_back(nearness.key(site));
  select_ranks(std::span(keys), 0, levels.needs().first(levels.size() - 1), [&](const Key& a, const Key& b) {
    const int order = nearness.compare(a, b).sign;
    return order != 0 ? order < 0 : a.site < b.site;
  });

  std::uint32_t level = 0;
  for (std::size_t rank = 0; rank < n; ++rank) {
    if (rank == levels.need(level)) ++level;
    assignment[keys[rank].site] = level;
  }
  return assignment;
}

template <class Norm>
Surd squared_radius_from(const Problem& problem, const Assignment& assignment, const Vec<Surd>& center) {
  const Probe<Norm> probe(problem.sites, center);
  Center<Surd> best{center, 0};
  // Each round takes the worst by its approximate excess, so only near ties need another.
  while (true) {
    const std::vector<Violator> violators = find_violators<Norm>(problem, assignment, best);
    if (violators.empty()) return best.rho;
    const std::uint32_t site = std::ranges::max(violators, {}, &Violator::excess).site;
    const Rational weight = problem.levels.weight(assignment[site]).rational();
    best.rho = probe.exact_square(site) / Rational(weight * weight);
  }
}

#define COVRAD_RANKING(Norm)                                              \
  template Assignment rank_sites<Norm>(const Problem&, const Vec<Surd>&); \
  template Surd squared_radius_from<Norm>(const Problem&, const Assignment&, const Vec<Surd>&);
COVRAD_FOR_EACH_NORM(COVRAD_RANKING)

}  // namespace covrad
