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
    BasisIn<Rational> basis = basis_of(guess(pool, [&](std::uint32_t site) { return relative_weight(site); }));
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

  [[nodiscard]] Rational exact_weight(std::size_t site) const {
    return problem_.levels.weight(assignment_[site]).rational();
  }

  /// The first site must belong to their basis, or else the result may be that of some of them only.
  template <class T, class PointAt>
  [[nodiscard]] BasisIn<T> basis_of(const SiteList& sites, const PointAt& point_at) const {
    std::vector<Weighted<T>> points;
    points.reserve(sites.size());
    for (const std::uint32_t site : sites) points.push_back(point_at(site));
    BasisIn<T> basis = norm_.basis_of(std::span<const Weighted<T>>(points), problem_.control);
    for (std::uint32_t& place : basis.sites) place = sites[place];
    for (Pull& pull : basis.pulls) pull.site = sites[pull.site];
    return basis;
  }

  [[nodiscard]] BasisIn<Rational> basis_of(const SiteList& sites) const {
    return basis_of<Rational>(sites, [&](std::uint32_t site) {
      return Weighted<Rational>{problem_.sites.exact(site), exact_weight(site)};
    });
  }

  static SiteList led_by(std::uint32_t violator, SiteList sites) {
    sites.insert(sites.begin(), violator);
    return sites;
  }

  [[nodiscard]] double approximate_rho(std::size_t site, double weight, const PointOf<S>& center) const {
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
        if (const double rho = approximate_rho(site, relative_weight(site), center); rho > greatest) {
          greatest = rho;
          pool[run] = static_cast<std::uint32_t>(site);
        }
      }
    });
    return pool;
  }

  /// The pool's basis by doubles alone, which is usually right.
  template <class WeightOf>
  [[nodiscard]] SiteList guess(const SiteList& pool, const WeightOf& weight_of) const {
    const auto point_at = [&](std::uint32_t site) {
      return Weighted<double>{problem_.sites.approximate(site), weight_of(site)};
    };
    BasisIn<double> basis = basis_of<double>({pool.front()}, point_at);
    while (true) {
      const std::uint32_t worst = std::ranges::max(
          pool, {}, [&](std::uint32_t site) { return approximate_rho(site, weight_of(site), basis.center.at); });
      if (std::ranges::find(basis.sites, worst) != basis.sites.end()) return basis.sites;
      BasisIn<double> next = basis_of<double>(led_by(worst, basis.sites), point_at);
      if (!(next.center.rho > basis.center.rho)) return basis.sites;
      basis = std::move(next);
    }
  }

  /// A guess for sites that are all at the radius but for rounding, such as unit vectors. They get the weights that
  /// magnify each one's excess, which to first order keeps the basis, and lets doubles see it.
  [[nodiscard]] SiteList guess_magnified(const SiteList& pool, const CenterOf<S>& center, double worst_excess) const {
    const Probe<S, Norm> probe(problem_, norm_, center.at);
    SiteList close;
    std::unordered_map<std::uint32_t, double> weights;
    for (const std::uint32_t site : pool) {
      const Surd square = center.rho * Rational(exact_weight(site) * exact_weight(site));
      const WideBall reach = enclose(square);
      WideBall power = probe.wide_square(site) - reach;
      const double unit = 2 * reach.high * worst_excess;
      if (!(power.error < unit * 0x1p-12)) power.high = (probe.exact_square(site) - square).to_double();
      const double weight = probe.distance(site) / (1 + power.high / unit * tuning::magnified_excess);
      if (!(weight > 0 && weight < 2 * probe.distance(site))) continue;
      close.push_back(site);
      weights[site] = weight;
    }
    return close.empty() ? SiteList{pool.front()} : guess(close, [&](std::uint32_t site) { return weights.at(site); });
  }

  [[nodiscard]] BasisIn<Rational> cover_greedily(const SiteList& pool, BasisIn<Rational> basis) const {
    [[maybe_unused]] bool magnifying_helps = true;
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
      // In many dimensions exact pivots are dear, and hundreds are needed.
      if constexpr (S::dimension > spatial) {
        if (magnifying_helps && worst.excess < tuning::magnified_excess) {
          BasisIn<Rational> next = basis_of(guess_magnified(pool, basis.center, worst.excess));
          magnifying_helps = next.center.rho > basis.center.rho;
          if (magnifying_helps) basis = std::move(next);
          continue;
        }
      }
      basis = basis_of(led_by(worst.site, basis.sites));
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
      basis = cover_randomly(seen, basis_of(led_by(site, basis.sites)), engine);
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
