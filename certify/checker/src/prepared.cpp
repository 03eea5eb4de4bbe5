#include "prepared.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace covrad::checker {

MedianAndSpread median_and_spread(std::vector<Number> values) {
  std::sort(values.begin(), values.end(), is_less);
  const std::size_t skipped = values.size() / 4;
  return {values[values.size() / 2], binary_size(estimate(values[values.size() - 1 - skipped] - values[skipped]))};
}

PreparedInstance::PreparedInstance(const Certificate& source, const Options& settings)
    : LeveledInstance(source, settings), metric(*source.metric), frame(choose_frame()) {}

// Moving the origin takes exact arithmetic for each point, so it is done only where half a double would be wasted.
Frame PreparedInstance::choose_frame() const {
  const std::size_t count = certificate.instance.point_count;
  const std::size_t sample_size = std::min<std::size_t>(count, 9);
  std::vector<Number> xs;
  std::vector<Number> ys;
  for (std::size_t i = 0; i < sample_size; ++i) {
    Point sampled = point((2 * i + 1) * count / (2 * sample_size));
    xs.push_back(std::move(sampled.x));
    ys.push_back(std::move(sampled.y));
  }
  const MedianAndSpread x = median_and_spread(std::move(xs));
  const MedianAndSpread y = median_and_spread(std::move(ys));
  const long spread = std::max(x.spread, y.spread);
  const long offset = std::max(binary_size(estimate(x.median)), binary_size(estimate(y.median)));
  // Detail far below the smallest disk is lost in the rounding of its radius. A finer unit would only clamp the disks.
  const Number& rho = certificate.lower_bound_squared ? *certificate.lower_bound_squared : certificate.radius_squared;
  const long finest = binary_size(estimate(rho)) / 2 + binary_size(estimate(levels.all().front().weight.token)) - 8;
  if (offset > spread + 24) return {{x.median, y.median}, std::max(finest, spread == size_of_zero ? offset : spread)};
  return {{integer(0), integer(0)}, std::max(finest, spread == size_of_zero ? 0 : std::max(spread, offset))};
}

Point PreparedInstance::point(std::size_t index) const {
  std::string_view line = lines[index];
  const PointText text = take_point(line);
  Point result = {value_of(text.x), value_of(text.y)};
  share_denominator({&result.x, &result.y});
  return metric.map(std::move(result));
}

RoundedPoint PreparedInstance::rounded(const Point& point) const {
  return options.exact_only ? unknown_point : frame.rounded(point);
}

RoundedPoint PreparedInstance::rounded(std::size_t index) const {
  if (options.exact_only) return unknown_point;
  if (!frame.is_moved()) {
    std::string_view line = lines[index];
    const PointText text = take_point(line);
    const RoundedPoint unmapped = {scaled(estimate(text.x), frame.unit), scaled(estimate(text.y), frame.unit)};
    if (const RoundedPoint image = metric.map(unmapped); is_known(image)) return image;
  }
  return rounded(point(index));
}

void PreparedInstance::move_into_frame(std::span<Site> sites) const {
  const bool is_moved = frame.is_moved();
  for_each_index(sites.size(), site_grain, options.threads, [&, unit = frame.unit](std::size_t index) {
    RoundedPoint& at = sites[index].at;
    at = metric.map(RoundedPoint{scaled({at.x, 0}, unit), scaled({at.y, 0}, unit)});
    if (is_moved || !is_known(at)) at = rounded(index);
  });
}

Value PreparedInstance::coordinate(std::string_view token, const Number& origin) const {
  if (!options.exact_only && sign(origin) == 0) return {token, estimate(token, &certificate.field)};
  return {token, filtered(value_of(token, &certificate.field) - origin)};
}

}  // namespace covrad::checker
