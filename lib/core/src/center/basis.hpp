// The weighted center of fixed weights.
//
// Every step recomputes the basis from the old one and a violator. Welzl's recursion, which instead forces
// the violator onto the boundary, is wrong with weights.
#pragma once

#include <numeric>

#include "center/coverage.hpp"
#include "support/random.hpp"

namespace covrad {

template <NormedSpace S, Seminorm<S::dimension> Norm>
class BasisSearch {
  using SiteList = std::vector<std::uint32_t>;
  template <class T>
  using BasisIn = Basis<Lifted<T>, S::dimension>;
  template <class T>
  using Weighted = WeightedPoint<T, S::dimension>;

 public:
  BasisSearch(const Problem<S>& problem, const Norm& norm, const Assignment& assignment)
      : problem_(problem), norm_(norm), assignment_(assignment) {}

  BasisIn<Rational> run(const PointOf<S>& near, int greedy_passes) {
    SiteList pool = farthest_from(near);
    BasisIn<Rational> basis = basis_of<Rational>(guess(pool));
    for (int pass = 0; pass < greedy_passes; ++pass) {
      basis = cover_greedily(pool, std::move(basis));
      if (pass == 0 && pool.size() == assignment_.size()) return basis;
      const std::vector<Violator> violators = find_violators(problem_, norm_, assignment_, basis.center);
      if (violators.empty()) return basis;
      for (const Violator& violator : violators) pool.push_back(violator.site);
    }
    SiteList all(assignment_.size());
    std::iota(all.begin(), all.end(), 0);
    std::minstd_rand engine;
    return cover_randomly(std::move(all), std::move(basis), engine);
  }

 private:
  /// A site's weight relative to the least.
  [[nodiscard]] double relative_weight(std::size_t site) const {
    return product(problem_.levels.magnitude(assignment_[site]), unit_);
  }

  template <class T>
  [[nodiscard]] Weighted<T> weighted(std::uint32_t site) const {
    if constexpr (std::is_same_v<T, double>) {
      return {problem_.sites.approximate(site), relative_weight(site)};
    } else {
      return {problem_.sites.exact(site), problem_.levels.weight(assignment_[site]).rational()};
    }
  }

  /// The first site must belong to their basis, or else the result may be that of some of them only.
  template <class T>
  [[nodiscard]] BasisIn<T> basis_of(const SiteList& sites) const {
    std::vector<Weighted<T>> points;
    points.reserve(sites.size());
    for (const std::uint32_t site : sites) points.push_back(weighted<T>(site));
    BasisIn<T> basis = norm_.basis_of(std::span<const Weighted<T>>(points), problem_.control);
    for (std::uint32_t& place : basis.sites) place = sites[place];
    for (Pull& pull : basis.pulls) pull.site = sites[pull.site];
    return basis;
  }

  template <class T>
  [[nodiscard]] BasisIn<T> pivot(SiteList sites, std::uint32_t violator) const {
    sites.insert(sites.begin(), violator);
    return basis_of<T>(sites);
  }

  [[nodiscard]] double approximate_rho(std::size_t site, const PointOf<S>& center) const {
    const double weight = relative_weight(site);
    return norm_.squared(center - problem_.sites.approximate(site)) / (weight * weight);
  }

  /// The farthest, by weight, of each of some runs of sites.
  [[nodiscard]] SiteList farthest_from(const PointOf<S>& center) const {
    const std::size_t n = assignment_.size();
    const std::size_t run_size = Threads::block_count(n, tuning::violator_runs);
    SiteList pool(Threads::block_count(n, run_size));
    const Threads threads = n < tuning::points_per_task ? Threads(1) : problem_.threads;
    threads.for_each_block(n, run_size, [&](std::size_t run, std::size_t begin, std::size_t end) {
      problem_.control.spend(end - begin);
      double greatest = -1;
      for (std::size_t site = begin; site < end; ++site) {
        if (const double rho = approximate_rho(site, center); rho > greatest) {
          greatest = rho;
          pool[run] = static_cast<std::uint32_t>(site);
        }
      }
    });
    return pool;
  }

  /// The pool's basis by doubles alone, which is usually right.
  [[nodiscard]] SiteList guess(const SiteList& pool) const {
    BasisIn<double> basis = basis_of<double>({pool.front()});
    while (true) {
      const std::uint32_t worst =
          std::ranges::max(pool, {}, [&](std::uint32_t site) { return approximate_rho(site, basis.center.at); });
      if (std::ranges::find(basis.sites, worst) != basis.sites.end()) return basis.sites;
      BasisIn<double> next = pivot<double>(basis.sites, worst);
      if (!(next.center.rho > basis.center.rho)) return basis.sites;
      basis = std::move(next);
    }
  }

  [[nodiscard]] BasisIn<Rational> cover_greedily(const SiteList& pool, BasisIn<Rational> basis) const {
    while (true) {
      Coverage<S, Norm> coverage(problem_, norm_, basis.center);
      Violator worst;
      for (const std::uint32_t site : pool) {
        if (std::ranges::find(basis.sites, site) != basis.sites.end()) continue;
        if (const double excess = coverage.excess(site, assignment_[site]).amount; excess > worst.excess) {
          worst = {site, excess};
        }
      }
      if (worst.excess == 0) return basis;
      basis = pivot<Rational>(basis.sites, worst.site);
    }
  }

  /// The basis of `sites`, which include those of `basis`.
  BasisIn<Rational> cover_randomly(SiteList sites, BasisIn<Rational> basis, std::minstd_rand& engine) const {
    SiteList seen = basis.sites;
    std::erase_if(sites, [&](std::uint32_t site) { return std::ranges::find(seen, site) != seen.end(); });
    shuffle(sites, engine);
    std::optional<Coverage<S, Norm>> coverage(std::in_place, problem_, norm_, basis.center);
    for (const std::uint32_t site : sites) {
      seen.push_back(site);
      if (seen.size() % tuning::steps_per_poll == 0) problem_.control.spend(tuning::steps_per_poll);
      if (coverage->excess(site, assignment_[site]).amount == 0) continue;
      basis = cover_randomly(seen, pivot<Rational>(basis.sites, site), engine);
      coverage.emplace(problem_, norm_, basis.center);
    }
    return basis;
  }

  const Problem<S>& problem_;
  Norm norm_;
  const Assignment& assignment_;
  Magnitude unit_ = Magnitude(1) / problem_.levels.magnitude(0);
};

/// The weighted center, in expected linear time. `near` is any guess at it.
///
/// It first pivots on the worst violators, which takes two to four passes over the sites in practice but has no known
/// bound. After `greedy_passes` it goes on with the randomized method of Matoušek, Sharir and Welzl.
template <NormedSpace S>
Basis<Surd, S::dimension> find_basis(const Problem<S>& problem, const Assignment& assignment,
                                     const PointOf<S>& near = {}, int greedy_passes = tuning::greedy_passes) {
  return problem.space.weighted_center([&]<class Norm>(const Norm& norm) {
    return BasisSearch<S, Norm>(problem, norm, assignment).run(near, greedy_passes);
  });
}

}  // namespace covrad
