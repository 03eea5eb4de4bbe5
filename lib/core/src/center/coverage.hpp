// The filtered predicate "is this point covered?".
#pragma once

#include <limits>
#include <optional>
#include <unordered_map>
#include <vector>

#include "center/probe.hpp"
#include "model/problem.hpp"
#include "support/tuning.hpp"

namespace covrad {

/// Tests sites against one center and radius. It remembers what it has computed, so each thread needs its own copy.
template <NormedSpace S, class Norm = S>
class Coverage {
 public:
  /// Positive exactly if the site is not covered, and then about distance / reach − 1.
  struct Excess {
    double amount = 0;
    Stage stage = Stage::narrow;
  };

  Coverage(const Problem<S>& problem, const Norm& norm, const CenterOf<S>& center)
      : levels_(problem.levels),
        probe_(problem, norm, center.at),
        rho_(center.rho),
        radius_(sqrt(Magnitude::of(rho_))) {}

  Excess excess(std::size_t site, std::size_t level) {
    // The reach has four roundings and this test two more: together below 2^−49. Underflow is far below the probe's
    // error.
    const double reach = product(radius_, levels_.magnitude(level));
    const double distance = probe_.distance(site);
    if (distance + probe_.error() < reach * (1 - 0x1p-49)) return {};
    if (distance - probe_.error() > reach * (1 + 0x1p-49)) return {ratio(distance - reach, reach)};
    return close_excess(site, level);
  }

 private:
  struct SquaredReach {
    Surd exact;
    WideBall wide;
    /// The last site that the exact stage saw at this level, and its answer.
    std::optional<std::pair<std::size_t, double>> last{};
  };

  static double ratio(double part, double whole) {
    return std::max(std::numeric_limits<double>::min(), part / std::max(whole, error_floor));
  }

  Excess close_excess(std::size_t site, std::size_t level) {
    auto found = reaches_.find(level);
    if (found == reaches_.end()) {
      const Rational weight = levels_.weight(level).rational();
      const Surd square = rho_ * Rational(weight * weight);
      found = reaches_.emplace(level, SquaredReach{square, enclose(square)}).first;
    }
    SquaredReach& reach = found->second;

    const WideBall wide = probe_.wide_square(site) - reach.wide;
    if (const std::optional<int> side = certain_sign(wide)) {
      return {*side < 0 ? 0 : ratio(wide.high, 2 * reach.wide.high), Stage::wide};
    }
    if (!reach.last || !probe_.plainly_tied(site, reach.last->first)) {
      const Surd exact = probe_.exact_square(site) - reach.exact;
      reach.last = {site, exact.sign() <= 0 ? 0 : ratio(exact.to_double(), 2 * reach.wide.high)};
    }
    return {reach.last->second, Stage::exact};
  }

  const Levels& levels_;
  Probe<S, Norm> probe_;
  Surd rho_;
  Magnitude radius_;
  std::unordered_map<std::size_t, SquaredReach> reaches_;
};

/// A site that is not covered, and its Excess.
struct Violator {
  std::uint32_t site = 0;
  double excess = 0;
};

/// The worst violator of each of some runs of sites. It is empty exactly if every site is covered.
template <NormedSpace S, class Norm>
std::vector<Violator> find_violators(const Problem<S>& problem, const Norm& norm, const Assignment& assignment,
                                     const CenterOf<S>& center) {
  const std::size_t n = assignment.size();
  const std::size_t run_size = Threads::block_count(n, tuning::violator_runs);
  std::vector<Violator> worst(Threads::block_count(n, run_size));
  const Coverage<S, Norm> shared(problem, norm, center);
  const std::size_t runs_per_task = Threads::block_count(tuning::points_per_heavy_task, run_size);
  problem.threads.for_each_block(worst.size(), runs_per_task, [&](std::size_t, std::size_t begin, std::size_t end) {
    Coverage<S, Norm> coverage = shared;
    for (std::size_t run = begin; run < end; ++run) {
      problem.control.spend(run_size);
      Violator found;
      for (std::size_t site = run * run_size; site < std::min(n, (run + 1) * run_size); ++site) {
        const double excess = coverage.excess(site, assignment[site]).amount;
        if (excess > found.excess) found = {static_cast<std::uint32_t>(site), excess};
      }
      worst[run] = found;
    }
  });
  std::erase_if(worst, [](const Violator& violator) { return violator.excess == 0; });
  return worst;
}

}  // namespace covrad
