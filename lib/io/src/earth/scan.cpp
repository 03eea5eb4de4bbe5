#include "earth/scan.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace covrad::io::earth {
namespace {

/// The lattice's places are about 500 km apart, and the starts at least 800 km.
constexpr int lattice_places = 2000;
constexpr double least_angle_between_starts = 0.125;
constexpr std::size_t most_starts = 12;
constexpr std::size_t most_sampled = 1000;

/// Fibonacci's lattice: bands of equal area, each turned by the golden angle.
LonLat lattice_place(int index) {
  return {std::remainder(index * 360 / std::numbers::phi, 360),
          std::asin((2.0 * index + 1) / lattice_places - 1) * 180 / std::numbers::pi};
}

}  // namespace

std::vector<LonLat> scan_for_starts(const Globe& globe, const WeightStock& weights) {
  // The same stride samples the points and the quantiles of sorted weights.
  const std::size_t count = std::min(globe.size(), most_sampled);
  std::vector<Direction> directions;
  std::vector<Cost> slowness;
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t point = index * (globe.size() - 1) / std::max<std::size_t>(count - 1, 1);
    directions.push_back(globe.direction(point));
    slowness.push_back(slowness_of(weights[point]));
  }
  std::vector<std::pair<Cost, int>> ranking;
  std::vector<double> angles(count);
  for (int index = 0; index < lattice_places; ++index) {
    const Direction from = direction_of(lattice_place(index));
    std::transform(directions.begin(), directions.end(), angles.begin(),
                   [&](const Direction& to) { return angle_between(from, to); });
    if (!weights.is_fixed()) std::sort(angles.begin(), angles.end());
    Cost cost = 0;
    for (std::size_t rank = 0; rank < count; ++rank) cost = std::max(cost, angles[rank] * slowness[rank]);
    ranking.emplace_back(cost, index);
  }
  std::sort(ranking.begin(), ranking.end());
  std::vector<LonLat> starts;
  for (const auto& entry : ranking) {
    const LonLat place = lattice_place(entry.second);
    const auto is_near = [&](const LonLat& other) {
      return angle_between(direction_of(place), direction_of(other)) < least_angle_between_starts;
    };
    if (std::none_of(starts.begin(), starts.end(), is_near)) starts.push_back(place);
    if (starts.size() == most_starts) break;
  }
  return starts;
}

}  // namespace covrad::io::earth
