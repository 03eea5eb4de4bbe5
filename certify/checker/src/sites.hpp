// The points, kept as text. Points that are spelled alike share a site, and so share every exact test.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace covrad::checker {

struct Sites {
  std::vector<std::string_view> lines;  ///< For each site, its line with the line ending.
  std::vector<std::uint32_t> copies;    ///< For each site, how many points are there.
  std::vector<std::uint32_t> of_point;  ///< For each point, its site.
};

/// Groups `count` well-formed lines. A repeat that goes unnoticed gets a site of its own, which only costs time.
Sites group_into_sites(std::string_view lines, std::size_t count);

}  // namespace covrad::checker
