// The values in a table's rows.
#pragma once

#include <cstddef>

#include "covrad/io/read.hpp"
#include "read/columns.hpp"
#include "read/features.hpp"
#include "read/geo_text.hpp"
#include "read/numeral.hpp"
#include "read/source.hpp"
#include "read/table_structure.hpp"

namespace covrad::io::reading {

/// The values of some rows.
struct TableValues : Features {
  /// Those that give points, or are skipped as empty.
  std::size_t rows = 0;
  /// The first row that starts as a comment does but was read as a point.
  const char* commented_point = nullptr;
  /// The first comment that would be a point if its mark were part of a label.
  const char* point_in_comment = nullptr;
};

/// Whether a row that starts as a comment does is a point, with a label such as `#1`.
bool is_commented_point(const Row& row, const TableStructure& structure, const AxisColumns& axes);

/// Reads all rows, on several threads if there are many.
TableValues read_values(const Source& source, const TableStructure& structure, const ColumnChoice& columns,
                        const Notation& notation, const Hemispheres& longitudes, const ReadOptions& options);

}  // namespace covrad::io::reading
