// What the readers refuse. docs/input.md lists these, with those of Number and Instance.
#pragma once

#include <cstddef>
#include <cstdint>

namespace covrad::io::reading {

constexpr std::uint64_t max_file_bytes = 16'000'000'000;
/// Of gzip's members, or of those of a zip archive that are read.
constexpr std::uint64_t max_unpacked_bytes = 1'000'000'000;
/// Of a table's row without WKT, a line of TSPLIB and a JSON string.
constexpr std::size_t max_row_bytes = 4'000'000;
constexpr std::size_t max_columns = 20'000;
constexpr int max_json_depth = 100;
constexpr int max_wkt_depth = 100;
constexpr std::size_t max_json_keys = 20'000;
/// The sum of the counts in items such as `10x1.5`.
constexpr std::size_t max_repeated_weights = 10'000'000;
/// An integer in a claim's `exact` may have this many digits for each digit of the instance's longest numerator or
/// denominator. The longest in a solution is d, of degree 60 in the nine numbers of three determinators, or twice that
/// if a denominator under the root is no square.
constexpr std::size_t exact_digits_per_digit = 150;
/// It may always have this many.
constexpr std::size_t least_exact_digits = 10'000;
/// Stretching of distances by the projection.
constexpr double max_distortion = 0.25;

}  // namespace covrad::io::reading
