// Tables that have a column of weights but need no coordinates: a fleet's speeds, or an assignment.
#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <optional>
#include <vector>

#include "io/read/layout.hpp"
#include "io/read/names.hpp"

namespace covrad::io::reading {

struct WeightTable {
  Layout layout{};
  std::vector<Meaning> meanings{};
  std::size_t weight_column = 0;
};

/// Finds the header that names a weight or a speed, if there is one. Throws InputError if it names several.
std::optional<WeightTable> find_weight_table(const Source& source);

/// The one column that has the first of these roles that any has. Throws InputError if there are several.
std::optional<std::size_t> find_only_column(const Source& source, const WeightTable& table,
                                            std::initializer_list<Role> roles);

/// Calls `read` for each row that is no comment, and puts the place before its errors.
void for_each_row(const Source& source, const WeightTable& table, const std::function<void(const Row&)>& read);

}  // namespace covrad::io::reading
