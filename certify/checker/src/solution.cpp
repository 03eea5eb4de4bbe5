// The conditions on a solution: determinators, cover and assignment.
#include "solution.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "cover.hpp"
#include "failure.hpp"

namespace covrad::checker {
namespace {

void require_covered(const LeastLevels& least, std::size_t point, std::uint32_t level, std::size_t line,
                     const char* condition) {
  if (least[point] > level)
    reject(line, condition, "point " + std::to_string(point + 1) + " is not covered with its weight");
}

std::vector<PointAndLevel> check_determinator_choice(const PreparedInstance& prepared, const Listing& listing) {
  const std::size_t most = prepared.metric.most_determinators();
  require(!listing.entries.empty() && listing.entries.size() <= most, listing.line, "determinator-count",
          "the metric does not allow this many determinators");
  std::vector<PointAndLevel> determinators;
  for (const WeightedPoint& entry : listing.entries) {
    const std::size_t line = listing.line_of(determinators.size());
    const std::optional<std::uint32_t> level = prepared.levels.find(entry.weight);
    if (!level) reject(line, "determinator-weight", "the instance has no such weight");
    std::size_t uses = 1;
    for (const PointAndLevel& earlier : determinators) {
      require(earlier.point != entry.point, line, "determinator-distinct", "the point is listed twice");
      if (earlier.level == *level) ++uses;
    }
    require(uses <= prepared.levels.all()[*level].count, line, "determinator-weight", "the weight is used too often");
    require(prepared.certificate.question != "center" || *level == prepared.levels.of_weight(entry.point), line,
            "determinator-weight", "the weight is not the point's own");
    determinators.push_back({entry.point, *level});
  }
  return determinators;
}

void check_determinator_geometry(const PreparedInstance& prepared, const Listing& listing, const Point& center,
                                 const Excess& excess) {
  std::vector<Determinator> all;
  for (const WeightedPoint& entry : listing.entries) {
    all.push_back({prepared.point(entry.point), value_of(entry.weight)});
    require(excess(all.back().point, all.back().weight) == 0, listing.line_of(all.size() - 1), "determinator-distance",
            "the point's weighted distance from the center is not the radius");
  }
  require(all.size() != 3 || orientation(all[0].point, all[1].point, all[2].point) != 0, listing.line,
          "determinator-collinear", "the three determinators are collinear");
  // A lone determinator is at the distance checked above, so it is at the center exactly if ρ = 0.
  const Number& radius_squared = prepared.certificate.radius_squared;
  require(all.size() == 1 ? sign(radius_squared) == 0 : prepared.metric.balances(all, center, radius_squared),
          listing.line, "determinator-balance", "the determinators do not pin the center");
}

void check_counts(const LeveledInstance& prepared, const LeastLevels& least,
                  const std::vector<PointAndLevel>& determinators, std::size_t line) {
  const std::vector<Level>& levels = prepared.levels.all();
  // For each level: the points that it is the first to cover, less its weights.
  std::vector<std::int64_t> surplus(levels.size() + 1);
  for (const std::uint32_t level : least) ++surplus[level];
  for (const PointAndLevel& determinator : determinators) {
    --surplus[least[determinator.point]];
    ++surplus[determinator.level];
  }
  std::int64_t total = 0;
  for (std::size_t j = 0; j < levels.size(); ++j) {
    total += surplus[j] - static_cast<std::int64_t>(levels[j].count);
    if (total < 0) reject(line, "cover", "level " + std::to_string(j + 1) + " covers too few points");
  }
}

void check_assignment(const LeveledInstance& prepared, const LeastLevels& least,
                      const std::vector<PointAndLevel>& determinators, const Listing& listing) {
  const std::size_t listed = prepared.certificate.instance.weights.size();
  require(listing.entries.size() == listed, listing.line, "assignment-weights", "the count is not that of the weights");
  std::vector<std::uint32_t> unused(prepared.levels.all().size());
  for (std::size_t i = 0; i < listed; ++i) ++unused[prepared.levels.of_weight(i)];

  std::vector<std::optional<std::uint32_t>> found(listed);
  for_each_index(listed, site_grain, prepared.options.threads,
                 [&](std::size_t i) { found[i] = prepared.levels.find(listing.entries[i].weight); });
  std::vector<std::uint32_t> given(least.size(), prepared.levels.of_weight(listed));
  std::vector<bool> is_listed(given.size());
  for (std::size_t i = 0; i < listed; ++i) {
    const std::uint32_t point = listing.entries[i].point;
    const std::optional<std::uint32_t> level = found[i];
    if (!level || unused[*level] == 0) {
      reject(listing.line_of(i), "assignment-weights", "the weight is not listed, or is used too often");
    }
    --unused[*level];
    require(!is_listed[point], listing.line_of(i), "assignment-distinct", "the point is listed twice");
    is_listed[point] = true;
    given[point] = *level;
  }
  for (const PointAndLevel& determinator : determinators) {
    require(given[determinator.point] == determinator.level, listing.line, "assignment-determinators",
            "a determinator is given another weight than its own");
  }
  for (std::size_t point = 0; point < given.size(); ++point) {
    require_covered(least, point, given[point], listing.line, "assignment-cover");
  }
}

}  // namespace

void check_solution(const PreparedInstance& prepared, const Solution& solution, std::span<const Site> sites) {
  const Certificate& certificate = prepared.certificate;
  const Point center = prepared.metric.map(Point{solution.center[0], solution.center[1]});
  const Excess excess = prepared.metric.excess(center, certificate.radius_squared);
  std::vector<PointAndLevel> determinators;
  if (certificate.question != "decide") {
    determinators = check_determinator_choice(prepared, solution.determinators);
    check_determinator_geometry(prepared, solution.determinators, center, excess);
  }
  check_cover(prepared, solution, least_covering_levels(prepared, sites, center, excess), determinators);
}

void check_cover(const LeveledInstance& prepared, const Solution& solution, const LeastLevels& least,
                 const std::vector<PointAndLevel>& determinators) {
  const Certificate& certificate = prepared.certificate;
  if (certificate.question == "center") {
    for (std::size_t point = 0; point < certificate.instance.point_count; ++point) {
      require_covered(least, point, prepared.levels.of_weight(point), solution.line, "cover");
    }
  } else {
    check_counts(prepared, least, determinators, solution.line);
  }
  if (solution.assignment) check_assignment(prepared, least, determinators, *solution.assignment);
}

}  // namespace covrad::checker
