#include "sites.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>

namespace covrad::checker {
namespace {

/// A row of a hash table that forgets: it stays in the processor's cache, and no input makes it slow.
struct RecentSites {
  static constexpr std::size_t width = 4;
  std::array<std::uint32_t, width> tags{};  ///< Odd when in use.
  std::array<std::uint32_t, width> sites{};
};

constexpr std::size_t max_rows = 1U << 14U;

}  // namespace

Sites group_into_sites(std::string_view lines, std::size_t count) {
  Sites sites;
  sites.lines.reserve(count);
  sites.copies.reserve(count);
  sites.of_point.reserve(count);
  std::vector<RecentSites> table(std::min(std::bit_ceil(count), max_rows));

  const auto site_of = [&](std::string_view line) {
    const std::uint64_t hash = std::hash<std::string_view>()(line);
    const auto tag = static_cast<std::uint32_t>(hash >> 32U) | 1U;
    RecentSites& row = table[hash & (table.size() - 1)];
    for (std::size_t i = 0; i < RecentSites::width; ++i) {
      if (row.tags[i] == tag && sites.lines[row.sites[i]] == line) return row.sites[i];
    }
    const auto site = static_cast<std::uint32_t>(sites.lines.size());
    row = {{tag, row.tags[0], row.tags[1], row.tags[2]}, {site, row.sites[0], row.sites[1], row.sites[2]}};
    sites.lines.push_back(line);
    sites.copies.push_back(0);
    return site;
  };

  while (!lines.empty()) {
    const std::string_view line = lines.substr(0, lines.find('\n') + 1);
    lines.remove_prefix(line.size());
    sites.of_point.push_back(site_of(line));
    ++sites.copies[sites.of_point.back()];
  }
  return sites;
}

}  // namespace covrad::checker
