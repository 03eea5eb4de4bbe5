#include "audit/coverage.hpp"

#include <optional>

namespace covrad::referee {

Coverage::Coverage(const Problem& problem, const Location& center)
    : problem_(problem),
      center_(problem.sites.frame().from_instance(center)),
      rough_center_{narrow(enclose(center_.x)), narrow(enclose(center_.y))} {}

void Coverage::set_radius_squared(const Surd& radius_squared) {
  radius_squared_ = radius_squared;
  rough_radius_squared_ = Magnitude::of(problem_.sites.frame().square_from_instance(radius_squared));
}

Ball Coverage::distance_squared(std::size_t point) const {
  const Vec<double>& site = problem_.sites.approximate(point);
  const Vec<Ball> offset = Vec<Ball>{{site.x, Sites::error}, {site.y, Sites::error}} - rough_center_;
  return with_norm(problem_.instance.metric, [&](auto norm) { return norm.squared(offset); });
}

Surd Coverage::needed_squared(std::size_t point, std::size_t level) const {
  const Vec<Surd> offset = lift(problem_.sites.exact(point)) - center_;
  const Surd squared = with_norm(problem_.instance.metric, [&](auto norm) { return norm.squared(offset); });
  const Rational weight = problem_.levels.weight(level).rational();
  return problem_.sites.frame().square_to_instance(squared) / Rational(weight * weight);
}

bool Coverage::covers(std::size_t point, std::size_t level) const {
  // Three conversions and two products are each off by a few times 2^−53 at most, and the floor covers underflow.
  const Magnitude weight = problem_.levels.magnitude(level);
  const double reach = product(rough_radius_squared_, weight * weight);
  const std::optional<int> side = certain_sign(distance_squared(point) - Ball{reach, reach * 0x1p-45 + error_floor});
  return side ? *side < 0 : needed_squared(point, level) <= radius_squared_;
}

std::size_t Coverage::worst_point(const Assignment& assignment) {
  // Doubles give a radius that almost every point is clearly within, so that few need exact arithmetic.
  std::size_t worst = 0;
  double greatest = 0;
  for (std::size_t point = 0; point < assignment.size(); ++point) {
    const Magnitude weight = problem_.levels.magnitude(assignment[point]);
    const double guess = distance_squared(point).value / (weight * weight).to_double();
    if (guess > greatest) {
      greatest = guess;
      worst = point;
    }
  }
  set_radius_squared(needed_squared(worst, assignment[worst]));
  for (std::size_t point = 0; point < assignment.size(); ++point) {
    if (covers(point, assignment[point])) continue;
    worst = point;
    set_radius_squared(needed_squared(worst, assignment[worst]));
  }
  return worst;
}

Assignment spread_out(const Problem& problem, const std::vector<Placement>& placements) {
  Assignment assignment(problem.sites.size(), problem.levels.find(problem.instance.default_weight));
  for (const Placement& placement : placements) assignment[placement.point] = problem.levels.find(placement.weight);
  return assignment;
}

std::vector<Placement> list_placements(const Levels& levels, const Assignment& assignment) {
  std::vector<std::size_t> unlisted(levels.size());
  for (const std::uint32_t level : levels.listed()) ++unlisted[level];
  std::vector<Placement> placements;
  for (std::size_t point = 0; point < assignment.size(); ++point) {
    if (unlisted[assignment[point]] == 0) continue;
    --unlisted[assignment[point]];
    placements.push_back({point, levels.weight(assignment[point])});
  }
  return placements;
}

}  // namespace covrad::referee
