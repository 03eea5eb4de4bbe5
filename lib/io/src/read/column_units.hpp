// The units that a table's header gives its coordinates.
#pragma once

#include <string>
#include <vector>

#include "read/columns.hpp"
#include "read/names.hpp"

namespace covrad::io::reading {

/// The unit of length that the header gives all axes, if it does. Warns of units that do not fit how the columns are
/// read, and throws InputError if degrees cannot be projected for them.
std::string check_units(Source& source, const TableStructure& structure, const std::vector<Meaning>& meanings,
                        const ColumnChoice& choice, Coordinates stated);

}  // namespace covrad::io::reading
