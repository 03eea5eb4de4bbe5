// Coordinates as maps write them. Errors are worded as those of `read_numeral`.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "covrad/instance.hpp"
#include "read/numeral.hpp"

namespace covrad::io::reading {

/// The words for the two halves of the globe, in lower case and with blanks between them.
struct Hemispheres {
  std::string_view positive;
  std::string_view negative;
};

constexpr Hemispheres north_and_south{"n north nord norte noord", "s south sud süd sur sul zuid"};
/// `O` is Ost or oost to some, and ouest, oeste or ovest to others.
constexpr Hemispheres east_and_west{"e east est este ost oost", "w west ouest oeste ovest"};
constexpr Hemispheres ost_and_west{"o e east est este ost oost", east_and_west.negative};
constexpr Hemispheres est_and_ouest{east_and_west.positive, "o w west ouest oeste ovest"};

/// The word at the end of an angle, or else at its start, in lower case; empty if there is none.
std::string hemisphere_word(std::string_view text);

/// Reads a numeral, `52.5° N`, `52°31'12"N` or `52 31 12 N`.
Number read_degrees(std::string_view text, const Notation& notation, const Hemispheres& hemispheres);

/// The two numbers or angles of a cell such as `60.17, 24.94` or `(3 4)`. Nothing if it has any other text.
std::optional<std::array<std::string_view, 2>> split_pair(std::string_view text);

}  // namespace covrad::io::reading
