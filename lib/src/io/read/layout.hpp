// Where a table's header and rows are, and what they look like.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "io/read/rows.hpp"
#include "io/read/source.hpp"

namespace covrad::io::reading {

struct Layout {
  char delimiter = ',';
  /// The rows above the table: titles and a count.
  std::vector<Row> preamble{};
  /// Empty if there is no header.
  std::vector<std::string> names{};
  /// The number of columns.
  std::size_t width = 0;
  /// The text after the header, and its first rows.
  std::string_view body{};
  std::vector<Row> rows{};
};

/// The names in a header row.
std::vector<std::string> header_names(const Row& row, char delimiter);

/// The layout whose header is this row of the sample.
Layout layout_under(const Source& source, const Sample& sample, std::size_t header);

/// Finds the delimiter and the header of a table of points.
Layout find_layout(const Source& source, const ReadOptions& options);

/// Whether the column has numbers: in the first row, or in most of the first rows.
bool is_numeric_column(const Layout& layout, std::size_t column);

/// How many fields a row needs: up to the last column of numbers, since a missing field would shift those.
std::size_t required_fields(const Layout& layout);

}  // namespace covrad::io::reading
