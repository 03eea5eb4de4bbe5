#include "space.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace covrad::checker::format2 {

Space::Space(const Certificate& source, const Options& settings)
    : LeveledInstance(source, settings),
      d(source.instance.dimension),
      gauge(source.gauge),
      filter(gauge, d, settings.exact_only) {
  choose_frame();
}

// As in format 1, an origin costs exact arithmetic for each point, and is used only where half a double would be
// wasted.
void Space::choose_frame() {
  const std::size_t count = certificate.instance.point_count;
  const std::size_t sample_size = std::min<std::size_t>(count, 9);
  long spread = size_of_zero;
  for (std::size_t axis = 0; axis < d; ++axis) {
    Vector sample;
    for (std::size_t i = 0; i < sample_size; ++i) {
      sample.push_back(value_of(token((2 * i + 1) * count / (2 * sample_size), axis)));
    }
    MedianAndSpread middle = median_and_spread(std::move(sample));
    origin_.push_back(std::move(middle.median));
    spread = std::max(spread, middle.spread);
  }
  const Number& rho = certificate.lower_bound_squared ? *certificate.lower_bound_squared : certificate.radius_squared;
  const long smallest_ball =
      binary_size(estimate(rho)) / 2 + binary_size(estimate(levels.all().front().weight.token)) - filter.scale();
  const bool has_scale = spread != size_of_zero || sign(rho) != 0;
  unit_ = has_scale ? std::max(spread, smallest_ball) : 0;
  for (Number& x : origin_) {
    if (!has_scale || binary_size(estimate(x)) < unit_ + 24) x = integer(0);
  }
}

std::string_view Space::token(std::size_t point, std::size_t axis) const {
  std::string_view line = lines[point];
  for (; axis != 0; --axis) line.remove_prefix(line.find(' ') + 1);
  const auto is_end = [](char c) { return c == ' ' || c == '\r' || c == '\n'; };
  return {line.begin(), std::find_if(line.begin(), line.end(), is_end)};
}

Vector Space::point(std::size_t index) const {
  Vector result;
  result.reserve(d);
  while (result.size() < d) result.push_back(value_of(token(index, result.size())));
  share_denominator(result);
  return result;
}

double Space::rounded(std::string_view coordinate, std::size_t axis) const {
  if (options.exact_only) return 0;
  return sign(origin_[axis]) == 0 ? scaled(estimate(coordinate), unit_) : rounded(value_of(coordinate), axis);
}

double Space::rounded(const Number& coordinate, std::size_t axis) const {
  return options.exact_only ? 0 : scaled(estimate(coordinate - origin_[axis]), unit_);
}

std::vector<double> Space::radii(const Number& rho) const {
  const Estimate root = square_root(estimate(rho));
  std::vector<double> result;
  for (const Level& level : levels.all()) {
    const Estimate u = options.exact_only ? Estimate() : level.weight.offset;
    result.push_back(scaled({root.mantissa * u.mantissa, root.exponent + u.exponent}, unit_ + filter.scale()));
  }
  return result;
}

void Space::move_into_frame(std::vector<double>& coordinates) const {
  for_each_index(coordinates.size() / d, site_grain, options.threads, [&](std::size_t point) {
    for (std::size_t axis = 0; axis < d; ++axis) {
      double& x = coordinates[point * d + axis];
      x = std::isnan(x) || sgn(origin_[axis].a) != 0 ? rounded(token(point, axis), axis) : scaled({x, 0}, unit_);
    }
  });
}

Region Space::region(Vector box, Number radius_squared) const {
  std::vector<double> sides;
  for (const Number& side : box) sides.push_back(rounded(side, sides.size() % d));
  const double radius = scaled(square_root(estimate(radius_squared)), unit_ + filter.scale());
  share_denominator(box);
  Region result = {std::move(box), std::move(radius_squared), {{}, {}, filter.thresholds(radius, radius)}};
  filter.aim(result.probe, sides.data(), sides.data());
  return result;
}

Decision Space::gap_is(Relation relation, const Region& region, std::size_t index) const {
  spend(30 * d + 6 * filter.work() + 4 * lines[index].size());
  std::array<double, max_dimension> at{};
  for (std::size_t axis = 0; axis < d; ++axis) at[axis] = rounded(token(index, axis), axis);
  if (filter.misses(region.probe, at.data(), at.data())) return relation == Relation::at_least;
  if (filter.reaches(region.probe, at.data(), at.data())) return relation == Relation::at_most;

  const Vector p = point(index);
  Vector offsets;
  offsets.reserve(2 * d);
  for (const Number& side : region.box) offsets.push_back(side - p[offsets.size() % d]);
  const std::vector<std::uint32_t> facets = filter.open_facets(region.probe, at.data());
  return decide([&](long bits) { return gauge.gap_squared(offsets, facets, bits); }, relation, region.radius_squared);
}

}  // namespace covrad::checker::format2
