#include "write/svg_bands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>

namespace covrad::io {
namespace {

/// From the least weight to the greatest.
using Ramp = std::array<std::string_view, 5>;
constexpr Ramp warm_ramp{"#7b1d6f", "#c51b3c", "#e8590c", "#e6a100", "#a68a5b"};
constexpr Ramp cool_ramp{"#7cb518", "#12946b", "#17a8cf", "#2563c9", "#2b2178"};
constexpr std::string_view default_colour = "#6b7280";

/// The distinct values of all n weights, each as a band.
std::vector<Band> levels_as_bands(const Instance& instance) {
  std::vector<Number> weights(instance.weights.begin(), instance.weights.end());
  const std::size_t unlisted = instance.points.size() - weights.size();
  if (unlisted > 0) weights.push_back(instance.default_weight);
  std::sort(weights.begin(), weights.end());

  std::vector<Band> levels;
  for (const Number& weight : weights) {
    if (levels.empty() || levels.back().most != weight) {
      levels.push_back({weight, weight, levels.size() + 1});
      if (unlisted > 0 && weight == instance.default_weight) levels.back().points = unlisted - 1;
    }
    ++levels.back().points;
  }
  return levels;
}

void add_bands(std::vector<Band>& bands, std::span<const Band> levels, Mark mark, const Ramp& ramp) {
  const std::size_t count = std::min(levels.size(), ramp.size());
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t first = index * levels.size() / count;
    const std::size_t end = (index + 1) * levels.size() / count;
    // Few bands are spread over the ramp.
    const std::string_view colour = ramp.at((2 * index + 1) * ramp.size() / (2 * count));
    Band band{levels[first].least, levels[end - 1].most, levels[end - 1].end_level, 0, mark, colour};
    for (const Band& level : levels.subspan(first, end - first)) band.points += level.points;
    bands.push_back(band);
  }
}

template <typename Predicate>
std::size_t first_band_after(const std::vector<Band>& bands, Predicate is_before) {
  return static_cast<std::size_t>(std::partition_point(bands.begin(), bands.end() - 1, is_before) - bands.begin());
}

}  // namespace

std::vector<Band> bands_of(const InstanceFile& file) {
  const Instance& instance = file.instance;
  const std::vector<Band> levels = levels_as_bands(instance);
  auto rest = std::partition_point(levels.begin(), levels.end(),
                                   [&](const Band& level) { return level.most < instance.default_weight; });
  std::vector<Band> bands;
  add_bands(bands, {levels.begin(), rest}, file.multiplies ? Mark::above_default : Mark::below_default, warm_ramp);
  if (rest != levels.end() && rest->most == instance.default_weight) {
    bands.push_back(*rest++);
    bands.back().colour = default_colour;
  }
  add_bands(bands, {rest, levels.end()}, file.multiplies ? Mark::below_default : Mark::above_default, cool_ramp);
  return bands;
}

std::size_t band_of_weight(const std::vector<Band>& bands, const Number& weight) {
  return first_band_after(bands, [&weight](const Band& band) { return band.most < weight; });
}

std::size_t band_of_level(const std::vector<Band>& bands, std::size_t level) {
  return first_band_after(bands, [level](const Band& band) { return band.end_level <= level; });
}

std::string mark_path(Mark mark, const Pixel& place, double size) {
  // A dot is a line of no length with round caps.
  if (mark == Mark::is_default) return fmt::format("M{}h0", coordinates(place));
  const double half_base = 5.5 * size;
  const double rise = (mark == Mark::above_default ? 9.5 : -9.5) * size;
  return fmt::format("M{}l{:.2g} {:.2g}h{:.2g}z", coordinates({place.x, place.y - 2 * rise / 3}), half_base, rise,
                     -2 * half_base);
}

std::string marks_element(const Band& band, std::string_view path, double size) {
  if (band.mark == Mark::is_default) {
    return fmt::format("<path d=\"{}\" stroke=\"{}\" stroke-width=\"{:.1f}\" stroke-linecap=\"round\"/>\n", path,
                       band.colour, 6 * size);
  }
  return fmt::format("<path d=\"{}\" fill=\"{}\"{}/>\n", path, band.colour,
                     size < 1 ? "" : R"( stroke="#fff" stroke-width="0.6")");
}

}  // namespace covrad::io
