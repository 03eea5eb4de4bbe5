// Which columns of a table are read.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "read/source.hpp"
#include "read/table_structure.hpp"

namespace covrad::io::reading {

/// What a cell of coordinates holds.
enum class Cell { number, wkt, x_then_y, y_then_x };

/// The column of each coordinate, from 0. They are all the same unless each holds one number.
struct AxisColumns {
  std::vector<std::size_t> columns{};
  Cell cell = Cell::number;

  [[nodiscard]] std::size_t size() const { return columns.size(); }
  [[nodiscard]] std::size_t operator[](std::size_t axis) const { return columns[axis]; }
  [[nodiscard]] bool contains(std::size_t column) const;
  [[nodiscard]] bool is_wkt() const { return cell == Cell::wkt; }

  /// A row's coordinate as it is written. A cell that is no pair of numbers stays whole.
  [[nodiscard]] std::string_view text(const Row& row, std::size_t axis) const {
    return cell == Cell::number ? row.field(columns[axis]) : part(row, axis);
  }

  /// How many of a row's coordinates, as they are written, pass the test.
  template <class Test>
  [[nodiscard]] std::size_t count(const Row& row, const Test& test) const {
    std::size_t passed = 0;
    for (std::size_t axis = 0; axis < size(); ++axis) passed += test(text(row, axis)) ? 1 : 0;
    return passed;
  }

 private:
  [[nodiscard]] std::string_view part(const Row& row, std::size_t axis) const;
};

struct ColumnChoice {
  AxisColumns axes{};
  std::optional<std::size_t> label{};
  std::optional<std::size_t> weight{};
  /// The first two axes are a longitude and a latitude.
  bool is_lonlat = false;
  /// The unit of length that the header gives all axes, if it does.
  std::string unit{};

  [[nodiscard]] bool reads(std::size_t column) const {
    return axes.contains(column) || column == weight || column == label;
  }
};

/// Some coordinates among the names, which show that they are a header. Empty if there are none.
std::vector<std::size_t> first_named_axes(const std::vector<std::string>& names, const ReadOptions& options);

/// Throws InputError if the choice is not clear.
ColumnChoice choose_columns(Source& source, const TableStructure& structure, const ReadOptions& options);

/// Of the columns or keys that are not read, warns of those that seem to matter. `noun` is what they are called.
void warn_of_unread(Source& source, std::string_view noun, const std::vector<std::string>& unread, bool has_weights,
                    std::size_t dimension);

/// Its name, or `column 2`.
std::string column_name(const TableStructure& structure, std::size_t column);

/// Its number, and its name if it has one: `2 'lat'`.
std::string describe_column(const TableStructure& structure, std::size_t column);

Columns names_of(const TableStructure& structure, const ColumnChoice& choice);

}  // namespace covrad::io::reading
