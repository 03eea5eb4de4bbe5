#include "write/svg_ball.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

namespace covrad::io {
namespace {

/// A multiple of 8, so that the curve's sharpest bends are among them.
constexpr int curve_samples = 2048;
/// Beyond this many corners, those within `outline_tolerance` of a chord go. That is a tenth of a pixel on a ball that
/// fills the frame.
constexpr std::size_t most_plain_corners = 64;
constexpr double outline_tolerance = 2e-4;

/// Positive if the path turns left.
double turn_at(const ShadowCorner& from, const ShadowCorner& by, const ShadowCorner& to) {
  return (by.x - from.x) * (to.y - from.y) - (by.y - from.y) * (to.x - from.x);
}

/// Andrew's two chains, from the greatest point.
Shadow hull_of(Shadow points) {
  std::sort(points.begin(), points.end(), [](const ShadowCorner& left, const ShadowCorner& right) {
    return std::tie(left.x, left.y) > std::tie(right.x, right.y);
  });
  Shadow hull;
  for (int chain = 0; chain < 2; ++chain) {
    const std::size_t start = hull.size();
    for (const ShadowCorner& point : points) {
      while (hull.size() >= start + 2 && turn_at(hull[hull.size() - 2], hull.back(), point) <= 0) hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

Shadow thinned(Shadow corners) {
  if (corners.size() <= most_plain_corners) return corners;
  Shadow kept{corners.front()};
  corners.push_back(corners.front());
  for (auto last = corners.begin(), next = last + 2; next != corners.end(); ++next) {
    // Outside the circle on the chord, a corner may be near the chord's line and yet far from the chord.
    const double length = std::hypot(next->x - last->x, next->y - last->y);
    const auto strays = [&](const ShadowCorner& corner) {
      return turn_at(*last, corner, *next) > outline_tolerance * length ||
             (corner.x - last->x) * (corner.x - next->x) + (corner.y - last->y) * (corner.y - next->y) >
                 outline_tolerance * outline_tolerance;
    };
    if (std::any_of(last + 1, next, strays)) kept.push_back(*(last = next - 1));
  }
  return kept;
}

}  // namespace

DrawnBall::DrawnBall(const Instance& instance, const Solution& solution)
    : instance_(instance),
      solution_(solution),
      extent_(instance.metric == Metric::polytope ? extent_of(instance.ball)
                                                  : Extent(instance.points.dimension(), Range{-1, 1})) {
  for (const Range& range : extent_) size_ = std::max<Rational>({size_, -range.low, range.high});
}

// The shadow of a norm that grows with each |coordinate| is its ball in the plane.
Shadow DrawnBall::shadow(const ViewAxes& axes) const {
  if (!axes.upward) return {{high(0), 1}, {low(0), 1}, {low(0), -1}, {high(0), -1}};
  Shadow points;
  switch (instance_.metric) {
    case Metric::l2:
      return {};
    case Metric::l1:
      return {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    case Metric::linf:
      return {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    case Metric::lp:
      for (int sample = 0; sample < curve_samples; ++sample) {
        const double angle = 2 * std::numbers::pi * sample / curve_samples;
        const double length = norm({std::cos(angle), std::sin(angle)});
        points.push_back({std::cos(angle) / length, std::sin(angle) / length});
      }
      break;
    case Metric::polytope:
      for (std::size_t index = 0; index < instance_.ball.size(); ++index) {
        const auto scaled = [&](std::size_t axis) {
          return Rational(instance_.ball.column(axis)[index].rational() / size_).get_d();
        };
        points.push_back({scaled(axes.across), scaled(*axes.upward)});
      }
      break;
  }
  return thinned(hull_of(std::move(points)));
}

double DrawnBall::reach(const Placement& determinator, const std::vector<double>& to_center,
                        const Rational& units_in_one) const {
  // Measuring the vector as drawn puts the outline through the center as drawn. But a thin polytope would magnify the
  // vector's rounding without limit.
  if (instance_.metric != Metric::polytope) return norm(to_center);
  const Rational factor = determinator.weight.rational() * size_ * units_in_one;
  return std::sqrt(std::clamp((solution_.radius_squared * Rational(factor * factor)).to_double(), 0.0, 1e200));
}

double DrawnBall::norm(const std::vector<double>& vector) const {
  double largest = 0;
  double sum = 0;
  double square = 0;
  for (const double coordinate : vector) {
    largest = std::max(largest, std::abs(coordinate));
    sum += std::abs(coordinate);
    square += coordinate * coordinate;
  }
  if (instance_.metric == Metric::l2) return std::sqrt(square);
  if (instance_.metric == Metric::l1) return sum;
  if (instance_.metric == Metric::linf || largest == 0) return largest;
  const double exponent = instance_.exponent.to_double();
  double powers = 0;
  for (const double coordinate : vector) powers += std::pow(std::abs(coordinate) / largest, exponent);
  return largest * std::pow(powers, 1 / exponent);
}

}  // namespace covrad::io
