// The lowest level at which the center of format 2 covers each point.
#include <algorithm>
#include <cstdint>
#include <vector>

#include "failure.hpp"
#include "solution.hpp"
#include "space.hpp"

namespace covrad::checker::format2 {
namespace {

class Balls {
 public:
  Balls(const Space& space, const Vector& center)
      : space_(space), radii_(space.radii(space.certificate.radius_squared)) {
    Vector box = center;
    box.insert(box.end(), center.begin(), center.end());
    center_ = space.region(std::move(box), integer(0));
  }

  /// Fills in the levels that the filter is sure of, for a run of points, and returns the others.
  std::vector<Site> decide(const std::vector<double>& coordinates, std::uint32_t first, std::uint32_t end,
                           LeastLevels& least) const {
    spend(3 * space_.filter.work() * (end - first));
    std::vector<double> rough;
    for (std::size_t point = first; point < end; ++point) {
      rough.push_back(space_.filter.rough_gap(center_.probe, &coordinates[point * space_.d]));
    }
    // The guesses are bisected in step, which is several times as fast as one after the other.
    std::vector<std::uint32_t> guess(rough.size());
    for (std::uint32_t size = radii_.size(); size > 1; size -= size / 2) {
      for (std::size_t i = 0; i < rough.size(); ++i) {
        guess[i] += size / 2 * static_cast<std::uint32_t>(rough[i] > radii_[guess[i] + size / 2 - 1]);
      }
    }
    Probe probe = center_.probe;
    std::vector<Site> open;
    for (std::uint32_t point = first; point < end; ++point) {
      const std::uint32_t level = least[point] = guess[point - first];
      const double* const at = &coordinates[point * space_.d];
      probe.radius = space_.filter.thresholds(radii_[level], level == 0 ? 0 : radii_[level - 1]);
      const bool is_lowest = level == 0 || space_.filter.misses(probe, at, at);
      if (!is_lowest || !space_.filter.reaches(probe, at, at)) open.push_back({{}, point, 1});
    }
    return open;
  }

  /// The lowest level that covers the point, where `undecided` says whether an undecided one does.
  [[nodiscard]] std::uint32_t least_level(std::size_t point, const double* at, bool undecided, bool& met_one) const {
    Probe probe = center_.probe;
    std::uint32_t low = 0;
    for (std::uint32_t high = radii_.size(); low < high;) {
      const std::uint32_t level = (low + high) / 2;
      spend(2 * space_.filter.work());
      probe.radius = space_.filter.thresholds(radii_[level], radii_[level]);
      Decision is_covered = space_.filter.reaches(probe, at, at);
      if (!*is_covered && !space_.filter.misses(probe, at, at)) {
        const Number radius_squared = space_.certificate.radius_squared * square(space_.weight(level));
        is_covered = space_.gap_is(Relation::at_most, {center_.box, radius_squared, probe}, point);
      }
      met_one = met_one || !is_covered.has_value();
      if (is_covered.value_or(undecided)) {
        high = level;
      } else {
        low = level + 1;
      }
    }
    return low;
  }

 private:
  const Space& space_;
  std::vector<double> radii_;
  Region center_;
};

}  // namespace

// What Lp leaves undecided is taken for the file, where a failure is real, and then against it.
void check_center(const Space& space, const Solution& solution, const std::vector<double>& coordinates) {
  const Balls balls(space, solution.center);
  const unsigned threads = space.options.threads;
  LeastLevels least(space.certificate.instance.point_count);
  std::vector<std::vector<Site>> open_of_task(least.size() / site_grain + 1);
  for_each_task(open_of_task.size(), threads, [&](std::size_t task) {
    const std::size_t first = task * site_grain;
    open_of_task[task] = balls.decide(coordinates, first, std::min(first + site_grain, least.size()), least);
  });
  std::vector<Site> open;
  for (const std::vector<Site>& some : open_of_task) open.insert(open.end(), some.begin(), some.end());

  const MergedSites merged = merge_repeats(open, space.lines);
  std::vector<std::uint32_t> hopeful(merged.sites.size());
  std::vector<std::uint32_t> proved(merged.sites.size());
  for_each_index(merged.sites.size(), exact_grain, threads, [&](std::size_t i) {
    const std::size_t point = merged.sites[i].point;
    bool met_undecided = false;
    proved[i] = hopeful[i] = balls.least_level(point, &coordinates[point * space.d], true, met_undecided);
    if (met_undecided) proved[i] = balls.least_level(point, &coordinates[point * space.d], false, met_undecided);
  });
  const auto check_with = [&](const std::vector<std::uint32_t>& levels) {
    for (std::size_t i = 0; i < open.size(); ++i) least[open[i].point] = levels[merged.positions[i]];
    check_cover(space, solution, least, {});
  };
  check_with(hopeful);
  if (proved == hopeful) return;
  try {
    check_with(proved);
  } catch (const Failure& failure) {
    refuse_undecided(failure.rejection.line);
  }
}

}  // namespace covrad::checker::format2
