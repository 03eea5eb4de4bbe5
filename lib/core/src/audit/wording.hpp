// Numbers as the findings print them. Radii are signed squares.
#pragma once

#include <cstddef>
#include <string>

#include "covrad/solution.hpp"
#include "covrad/user_terms.hpp"

namespace covrad::referee {

/// For a radius that may be too high by the share `gap`, it has only digits that are proved.
std::string radius_text(const Surd& radius_squared, const Rational& gap = 0);
std::string position_text(const Position& position);
/// `point 3` for the index 2.
std::string point_text(const UserTerms& terms, std::size_t index);
std::string weight_text(const UserTerms& terms, const Number& weight);
/// `1 point`, `2 points`.
std::string count_text(std::size_t count, const std::string& noun);
/// `once`, `twice`, `3 times`.
std::string times_text(std::size_t count);

/// ` (2.5% more)` or ` (2.5% less)` for a radius against a base; nothing if the base is not positive. With a gap it
/// says `about`.
std::string difference_text(const Surd& radius_squared, const Surd& base_squared, const Rational& gap);

}  // namespace covrad::referee
