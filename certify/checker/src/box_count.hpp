// The condition `short` of format 2, for many leaves at once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "point_tree.hpp"
#include "space.hpp"

namespace covrad::checker::format2 {

struct BoxLeaf {
  std::size_t line;
  std::uint32_t level;
  std::vector<std::uint32_t> hinted;
  std::size_t wanted;         ///< How many more points must be ruled out: n − m_j + 1 at first.
  std::size_t undecided = 0;  ///< Points of which Lp's precision does not tell.
};

struct Batch {
  std::vector<BoxLeaf> leaves;
  std::vector<std::string_view> sides;  ///< 2d for each leaf.
  std::vector<double> measures;         ///< 2d + 1 for each: its sides and its radius, in the frame.
};

/// A box given by its 2d tokens, with the radius of a level for ρ_low.
Region leaf_region(const Space& space, const std::string_view* sides, std::size_t level);

/// Rejects the first leaf at which too few points are ruled out. The hints have been checked.
void check_counts(const Space& space, PointTree& tree, Batch& batch);

}  // namespace covrad::checker::format2
