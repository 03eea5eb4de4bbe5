#include "read/table_body.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "read/formats.hpp"
#include "read/geo_text.hpp"
#include "read/parallel.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

bool is_coordinate_field(std::string_view field) { return is_numeral(field) || is_wkt(field) || split_pair(field); }

/// Whether a comment has coordinates in their columns, and its mark in another.
bool has_shape_of_point(const Row& row, const TableStructure& structure, const AxisColumns& axes) {
  return !axes.contains(0) && (structure.delimiter != blank_delimiter || row.fields.size() == structure.width) &&
         std::ranges::all_of(axes.columns, [&](std::size_t column) { return is_coordinate_field(row.field(column)); });
}

void require_pair(std::string_view field) {
  if (!split_pair(field))
    throw InputError(unquote(field).empty() ? "is empty" : quote(unquote(field)) + " is not two numbers");
}

/// Whether another delimiter would split two numbers out of the field.
bool hides_numbers(std::string_view field) {
  std::string text = unquote(field);
  std::ranges::replace_if(
      text, [](char c) { return contains(",;|", c); }, ' ');
  int count = 0;
  for (std::string_view rest = trim(text); !rest.empty();) count += is_numeral(take_word(rest)) ? 1 : 0;
  return count >= 2;
}

/// Reads the rows of one piece of the body.
class ValueReader {
 public:
  ValueReader(const Source& source, const TableStructure& structure, const ColumnChoice& columns,
              const Notation& notation, const Hemispheres& longitudes, const ReadOptions& options)
      : source_(source),
        structure_(structure),
        columns_(columns),
        notation_(notation),
        options_(options),
        longitudes_(longitudes),
        length_(row_length(structure)),
        plain_(notation.decimal_mark == '.' && columns.axes.cell == Cell::number),
        shape_{.dimension = columns.axes.size()} {}

  void read(std::string_view piece, TableValues& values) {
    RowReader reader(source_, piece, structure_.delimiter);
    for (Row row; reader.next(row);) {
      if (row.commented) {
        if (!is_commented_point(row, structure_, columns_.axes)) {
          if (values.point_in_comment == nullptr && has_shape_of_point(row, structure_, columns_.axes)) {
            values.point_in_comment = row.text.data();
          }
          continue;
        }
        if (values.commented_point == nullptr) values.commented_point = row.text.data();
      }
      // Of a short row, an empty coordinate is the clearer message.
      if (row.fields.size() > structure_.width) check_width(source_, row, structure_, length_);
      ++values.rows;
      if (!(columns_.axes.is_wkt() ? add_shape(row, values) : add_point(row, values))) {
        values.skip(row.text.data());
        continue;
      }
      if (columns_.weight || columns_.label) describe(row, values);
      if (length_.is_short(row)) check_width(source_, row, structure_, length_);
    }
  }

 private:
  template <class Read>
  auto read_field(std::string_view field, std::size_t column, std::string_view what, const Read& read) const {
    try {
      return read(field);
    } catch (const InputError& error) {
      const std::string name = column_name(structure_, column);
      throw InputError(std::string(what) + (lower(name) == what ? " " : " (" + name + ") ") + error.what());
    }
  }

  [[nodiscard]] Number read_any_coordinate(const Row& row, std::size_t axis) const {
    const AxisColumns& axes = columns_.axes;
    if (axes.cell != Cell::number && axis == 0) read_field(row.field(axes[0]), axes[0], "the point", require_pair);
    return read_field(axes.text(row, axis), axes[axis], axis_name(axis, axes.size()), [&](std::string_view field) {
      if (!columns_.is_lonlat || axis >= 2) return read_numeral(field, notation_);
      return read_degrees(field, notation_, axis == 0 ? longitudes_ : north_and_south);
    });
  }

  /// The quick way is for numbers that Number reads as they are.
  Number read_coordinate(const Row& row, std::size_t axis) {
    try {
      if (plain_) return {row.field(columns_.axes[axis])};
    } catch (const InputError&) {
      // The rest of the piece takes the slower way.
      plain_ = false;
    }
    return read_any_coordinate(row, axis);
  }

  [[nodiscard]] bool lacks_coordinates(const Row& row) const {
    return std::ranges::all_of(columns_.axes.columns, [&](std::size_t c) { return is_missing(row.field(c)); }) &&
           (row.cells >= structure_.width || std::ranges::none_of(row.fields, hides_numbers));
  }

  /// These two return false for a row that is to be skipped.
  bool add_point(const Row& row, TableValues& values) {
    if (options_.skip_empty && lacks_coordinates(row)) return false;
    try {
      std::size_t axis = 0;
      for (Numbers& column : values.coordinates) column.push_back(read_coordinate(row, axis++));
    } catch (const InputError& error) {
      source_.fail(row.text.data(), std::string(error.what()).append(lacks_coordinates(row) ? skip_empty_hint : ""));
    }
    if (columns_.is_lonlat) values.places.push_back(row.text.data());
    return true;
  }

  bool add_shape(const Row& row, TableValues& values) {
    const std::string_view field = row.field(columns_.axes[0]);
    shape_.clear();
    if (!is_missing(field)) read_wkt(source_, field, shape_);
    if (shape_.size() == 0) {
      const bool is_empty =
          !is_missing(field) || (lacks_coordinates(row) && !contains(row.text, '(')) || row.cells >= structure_.width;
      if (is_empty && options_.skip_empty) return false;
      source_.fail(row.text.data(), fmt::format("the shape ({}) is empty{}", column_name(structure_, columns_.axes[0]),
                                                is_empty ? skip_empty_hint : ""));
    }
    values.systems.see(shape_.system, row.text.data());
    source_.at(row.text.data(), [&] { values.add(shape_); });
    return true;
  }

  void describe(const Row& row, TableValues& values) const {
    if (columns_.label) values.give_label(unquote(row.field(*columns_.label)));
    if (!columns_.weight) return;
    const auto read = [&](std::string_view field) {
      Number weight = read_numeral(field, notation_);
      check_present_weight(weight, options_.multiply);
      return weight;
    };
    values.give_weight(source_.at(
        row.text.data(), [&] { return read_field(row.field(*columns_.weight), *columns_.weight, "weight", read); }));
  }

  const Source& source_;
  const TableStructure& structure_;
  const ColumnChoice& columns_;
  const Notation& notation_;
  const ReadOptions& options_;
  Hemispheres longitudes_;
  RowLength length_;
  bool plain_;
  Shape shape_;
};

/// Cuts at line ends outside the brackets of WKT. With quotes, any line end may be inside a field, so the body stays
/// whole.
std::vector<std::string_view> cut_into_pieces(std::string_view body, bool has_wkt) {
  constexpr std::size_t piece_bytes = 1 << 16;
  if (contains(body, '"')) return {body};
  std::vector<std::string_view> pieces;
  for (std::string_view rest = body; !rest.empty();) {
    const std::string_view piece = rest.substr(0, rest.find_first_of("\r\n", piece_bytes));
    // A line that ends with a word, such as POLYGON, may have its brackets on the next.
    if (has_wkt && (std::ranges::count(piece, '(') != std::ranges::count(piece, ')') ||
                    trim(rest.substr(piece.size(), 100)).starts_with('('))) {
      pieces.push_back(rest);
      break;
    }
    pieces.push_back(piece);
    rest.remove_prefix(piece.size());
  }
  return pieces;
}

/// At least the number of rows. Throws InputError, before they are stored, if there are too many.
std::size_t most_points(const Source& source, const TableStructure& structure, std::size_t dimension) {
  const std::size_t bound = std::min(count_line_ends(structure.body), structure.body.size() / 2 / dimension) + 1;
  if (bound <= Instance::max_points) return bound;
  std::size_t count = 0;
  RowReader reader(source, structure.body, structure.delimiter);
  for (Row row; reader.next(row);) {
    if (!row.commented) source.at(row.text.data(), [&] { check_point_count(++count); });
  }
  return count;
}

void reserve_values(TableValues& values, std::size_t count, const ColumnChoice& columns) {
  values.coordinates.resize(columns.axes.size());
  for (Numbers& column : values.coordinates) column.reserve(count);
  if (columns.weight) values.weights.reserve(count);
}

void append_values(TableValues& all, const TableValues& more) {
  all.append(more);
  all.rows += more.rows;
  if (all.commented_point == nullptr) all.commented_point = more.commented_point;
  if (all.point_in_comment == nullptr) all.point_in_comment = more.point_in_comment;
}

}  // namespace

bool is_commented_point(const Row& row, const TableStructure& structure, const AxisColumns& axes) {
  if (axes.contains(0) || !has_marked_label(row) || row.fields.size() > structure.width) return false;
  return std::ranges::any_of(axes.columns,
                             [&](std::size_t column) { return is_coordinate_field(row.field(column)); }) ||
         is_unfilled_row(row, structure.width, structure.delimiter);
}

TableValues read_values(const Source& source, const TableStructure& structure, const ColumnChoice& columns,
                        const Notation& notation, const Hemispheres& longitudes, const ReadOptions& options) {
  const ValueReader reader(source, structure, columns, notation, longitudes, options);
  const std::vector<std::string_view> pieces = cut_into_pieces(structure.body, columns.axes.is_wkt());
  TableValues all;
  const std::size_t count = most_points(source, structure, columns.axes.size());
  reserve_values(all, count, columns);
  if (pieces.size() == 1) {
    ValueReader{reader}.read(pieces.front(), all);
    return all;
  }
  for_each_piece(pieces.size(), options.threads, [&](std::size_t piece) -> Collect {
    TableValues some;
    reserve_values(some, count / pieces.size() * 5 / 4, columns);
    ValueReader{reader}.read(pieces[piece], some);
    return [&all, values = std::move(some)] { append_values(all, values); };
  });
  return all;
}

}  // namespace covrad::io::reading
