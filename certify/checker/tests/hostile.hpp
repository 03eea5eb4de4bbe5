// Small certificates that are costly to check.
#pragma once

#include <cstddef>
#include <string>

namespace covrad::checker::tests {

/// A sound proof for (0, 0) and (2, 0) whose `depth` cuts are nested. `node` is "y" or "cut 0 1".
std::string deep_tree(const std::string& node, std::size_t depth);

/// Each cut is a tangent of a parabola, and adds a corner to the cell.
std::string growing_polygon(std::size_t cuts);

/// Each cut has its own long surds, and crosses the one before.
std::string growing_corners(std::size_t cuts, std::size_t digits);

/// A sound proof in which each leaf depends on an exact test of each point.
std::string many_exact_tests(std::size_t points, std::size_t leaves);

/// Short tokens with long values, all of them equal and none spelled alike.
std::string huge_weights(std::size_t count);

/// In format 2: a sound proof with `depth` nested pairs of an `axis` and a `cut`.
std::string deep_spatial_tree(std::size_t depth);

/// Points that are exactly at the radius under `l3`, and are not spelled alike.
std::string many_lp_ties(std::size_t count);

/// A sound proof in which short hints all use one cut with long numbers.
std::string reused_cut(std::size_t digits, std::size_t hints);

}  // namespace covrad::checker::tests
