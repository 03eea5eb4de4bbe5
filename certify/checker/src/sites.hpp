// The points. They stay text until an exact test needs them, and a site is what the filter knows of one.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "../include/covrad/checker.hpp"
#include "filter.hpp"
#include "reader.hpp"

namespace covrad::checker {

/// Sites to a task, in loops over all of them.
inline constexpr std::size_t site_grain = 4096;

struct Site {
  RoundedPoint at;       ///< In some frame.
  std::uint32_t point;   ///< Counted from 0.
  std::uint32_t copies;  ///< How many points it stands for, all of them spelled like that one.
};

struct PointLines {
  std::vector<const char*> starts;  ///< Of each point's line, and of the line after the last.

  /// With the line ending.
  std::string_view operator[](std::size_t point) const { return {starts[point], starts[point + 1]}; }
};

/// Reads `count` lines of points. Returns a site for each, which is at its coordinates as written, within a relative
/// 2·2^-52, if they are short decimals, and otherwise is not known.
std::vector<Site> read_points(Reader& reader, std::size_t count, const Options& options, PointLines& lines);

/// The same in any dimension. Returns the coordinates, point by point, with NaN for those that are not known.
std::vector<double> read_coordinates(Reader& reader, std::size_t count, std::size_t dimension, const Options& options,
                                     PointLines& lines);

/// The median of a few of `count` values. The golden ratio spreads them, which even steps would not do on a lattice.
template <class ValueAt>
double sample_median(std::size_t count, const ValueAt& value_at) {
  std::array<double, 7> sample{};
  std::uint32_t phase = 0;
  for (double& value : sample) {
    phase += 0x9E3779B9U;
    value = value_at(std::uint64_t{phase} * count >> 32U);
  }
  std::sort(sample.begin(), sample.end());
  return sample[sample.size() / 2];
}

struct MergedSites {
  std::vector<Site> sites;
  std::vector<std::uint32_t> positions;  ///< For each of the given sites, the one that stands for it.
};

/// Sites that are spelled alike become one, and so share every exact test. A repeat may go unnoticed.
MergedSites merge_repeats(std::span<const Site> sites, const PointLines& lines);

}  // namespace covrad::checker
