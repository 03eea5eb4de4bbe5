#include "sites.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <functional>

#include "work.hpp"

namespace covrad::checker {
namespace {

/// The line of most points is short decimals, and so is well-formed. For any other line this is false.
bool read_short_decimals(std::string_view line, std::span<double> coordinates) {
  for (double& x : coordinates) {
    x = take_short_decimal(line);
    if (std::isnan(x) || !line.starts_with(&x == &coordinates.back() ? '\n' : ' ')) return false;
    line.remove_prefix(1);
  }
  return true;
}

void read_point(Reader& reader, std::size_t dimension) {
  reader.next_line();
  for (std::size_t axis = 0; axis != dimension; ++axis) reader.number();
  reader.end_line();
}

/// The lines of the points are found first, so that threads can share them. No more are reserved than the text has room
/// for.
class PointReader {
 public:
  PointReader(Reader& reader, std::size_t count, std::size_t dimension, const Options& options, PointLines& lines)
      : reader_(reader), count_(count), dimension_(dimension), options_(options), lines_(lines), rest_(reader.rest()) {
    reader.end_line();
    const std::size_t shortest_line = 2 * dimension;
    lines.starts.reserve(std::min(count, rest_.size() / shortest_line) + 1);
    lines.starts.push_back(rest_.data());
    while (lines.starts.size() <= count) {
      const std::size_t length = rest_.find('\n') + 1;
      if (length < shortest_line) break;
      rest_.remove_prefix(length);
      lines.starts.push_back(rest_.data());
    }
  }

  [[nodiscard]] std::size_t found() const { return lines_.starts.size() - 1; }

  void read(std::size_t point, std::span<double> coordinates) const {
    if (!options_.exact_only && read_short_decimals(lines_[point], coordinates)) return;
    std::fill(coordinates.begin(), coordinates.end(), unknown.mantissa);
    Reader one_line(lines_[point], reader_.line() + point);
    read_point(one_line, dimension_);
  }

  void finish() {
    reader_ = Reader(rest_, reader_.line() + found());
    if (found() < count_) read_point(reader_, dimension_);  // The line is too short or has no end, and this says so.
  }

 private:
  Reader& reader_;
  std::size_t count_;
  std::size_t dimension_;
  const Options& options_;
  PointLines& lines_;
  std::string_view rest_;
};

/// A row of a hash table that forgets: it stays in the processor's cache, and no input makes it slow.
struct RecentSites {
  static constexpr std::size_t width = 4;
  std::array<std::uint32_t, width> tags{};  ///< Odd when in use.
  std::array<std::uint32_t, width> positions{};
};

constexpr std::size_t max_rows = 1U << 14U;

}  // namespace

std::vector<Site> read_points(Reader& reader, std::size_t count, const Options& options, PointLines& lines) {
  PointReader points(reader, count, 2, options, lines);
  std::vector<Site> sites(points.found());
  for_each_index(sites.size(), site_grain, options.threads, [&](std::size_t point) {
    std::array<double, 2> at{};
    points.read(point, at);
    sites[point] = {{at[0], at[1]}, static_cast<std::uint32_t>(point), 1};
  });
  points.finish();
  return sites;
}

std::vector<double> read_coordinates(Reader& reader, std::size_t count, std::size_t dimension, const Options& options,
                                     PointLines& lines) {
  PointReader points(reader, count, dimension, options, lines);
  std::vector<double> coordinates(points.found() * dimension);
  for_each_index(points.found(), site_grain, options.threads, [&](std::size_t point) {
    points.read(point, std::span(coordinates).subspan(point * dimension, dimension));
  });
  points.finish();
  return coordinates;
}

MergedSites merge_repeats(std::span<const Site> sites, const PointLines& lines) {
  spend(10 * sites.size());
  MergedSites merged;
  std::vector<RecentSites> table(std::min(std::bit_ceil(sites.size()), max_rows));
  const auto position_of = [&](const Site& site) {
    const std::string_view line = lines[site.point];
    const std::uint64_t hash = std::hash<std::string_view>()(line);
    const auto tag = static_cast<std::uint32_t>(hash >> 32U) | 1U;
    RecentSites& row = table[hash & (table.size() - 1)];
    for (std::size_t i = 0; i < RecentSites::width; ++i) {
      if (row.tags[i] == tag && lines[merged.sites[row.positions[i]].point] == line) return row.positions[i];
    }
    const auto position = static_cast<std::uint32_t>(merged.sites.size());
    row = {{tag, row.tags[0], row.tags[1], row.tags[2]},
           {position, row.positions[0], row.positions[1], row.positions[2]}};
    merged.sites.push_back({site.at, site.point, 0});
    return position;
  };
  merged.positions.reserve(sites.size());
  for (const Site& site : sites) {
    merged.positions.push_back(position_of(site));
    merged.sites[merged.positions.back()].copies += site.copies;
  }
  return merged;
}

}  // namespace covrad::checker
