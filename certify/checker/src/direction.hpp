// Directions and factors, and the two things made of them: hints and balances.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "space.hpp"

namespace covrad::checker::format2 {

/// A `cut` above a leaf. It is parsed again by each hint that uses it.
struct Cut {
  Reader tokens;  ///< It stands after the keyword.
  bool is_high;   ///< Whether the leaf is in the high half.
};

/// a₁ … a_d and c.
Vector read_cut(const Space& space, Reader& reader);

/// Reads the rest of a point's hint, and checks that it keeps the point at the region's radius from the cell.
void check_hint(const Space& space, Reader& reader, std::size_t point, const Region& region,
                const std::vector<Cut>& cuts);

}  // namespace covrad::checker::format2
