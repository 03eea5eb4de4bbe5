#include "read/table_body.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "read/formats.hpp"
#include "read/geo_text.hpp"
#include "read/parallel.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

bool is_coordinate_field(std::string_view field) {
  return is_numeral(field) || is_wkt_point(field) || split_pair(field);
}

/// Whether a comment has coordinates in their columns, and its mark in another.
bool has_shape_of_point(const Row& row, const TableStructure& structure, const AxisColumns& axes) {
  return !axes.contains(0) && (structure.delimiter != blank_delimiter || row.fields.size() == structure.width) &&
         std::ranges::all_of(axes.columns, [&](std::size_t column) { return is_coordinate_field(row.field(column)); });
}

void require_pair(std::string_view field) {
  if (!split_pair(field))
    throw InputError(unquote(field).empty() ? "is empty" : quote(unquote(field)) + " is not two numbers");
}

/// Reads the rows of one piece of the body.
class ValueReader {
 public:
  ValueReader(const Source& source, const TableStructure& structure, const ColumnChoice& columns,
              const Notation& notation, const Hemispheres& longitudes)
      : source_(source),
        structure_(structure),
        columns_(columns),
        notation_(notation),
        longitudes_(longitudes),
        length_(row_length(structure)),
        plain_(notation.decimal_mark == '.' && columns.axes.cell == Cell::number) {}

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
      source_.at(row.text.data(), [&] { read_row(row, values); });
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

  void add_wkt_point(const Row& row, TableValues& values) const {
    const std::size_t column = columns_.axes[0];
    const std::size_t dimension = columns_.axes.size();
    const WktPoint wkt = read_field(row.field(column), column, "the point",
                                    [&](std::string_view field) { return read_wkt_point(field, dimension); });
    if (wkt.has_z && dimension == 2 && values.point_with_z == nullptr) values.point_with_z = row.text.data();
    values.systems.see(wkt.system, row.text.data());
    for (std::size_t axis = 0; axis < dimension; ++axis) values.coordinates[axis].push_back(wkt.coordinates.at(axis));
  }

  void read_row(const Row& row, TableValues& values) {
    if (columns_.axes.is_wkt()) {
      add_wkt_point(row, values);
    } else {
      std::size_t axis = 0;
      for (Numbers& column : values.coordinates) column.push_back(read_coordinate(row, axis++));
    }
    if (columns_.is_lonlat || columns_.axes.is_wkt()) values.places.push_back(row.text.data());
    if (columns_.weight) {
      const auto read = [&](std::string_view field) { return read_weight(field, notation_); };
      values.weights.push_back(read_field(row.field(*columns_.weight), *columns_.weight, "weight", read));
    }
    if (columns_.label) values.labels.push_back(unquote(row.field(*columns_.label)));
  }

  const Source& source_;
  const TableStructure& structure_;
  const ColumnChoice& columns_;
  const Notation& notation_;
  Hemispheres longitudes_;
  RowLength length_;
  bool plain_;
};

/// Cuts at line ends. With quotes, a line end may be inside a field, so the body stays whole.
std::vector<std::string_view> cut_into_pieces(std::string_view body) {
  constexpr std::size_t piece_bytes = 1 << 16;
  if (contains(body, '"')) return {body};
  std::vector<std::string_view> pieces;
  while (!body.empty()) {
    pieces.push_back(body.substr(0, body.find_first_of("\r\n", piece_bytes)));
    body.remove_prefix(pieces.back().size());
  }
  return pieces;
}

/// At least the number of points. Throws InputError, before they are stored, if there are too many.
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
  for (std::size_t axis = 0; axis < all.coordinates.size(); ++axis)
    all.coordinates[axis].append(more.coordinates[axis]);
  all.weights.append(more.weights);
  all.labels.append(more.labels);
  if (all.commented_point == nullptr) all.commented_point = more.commented_point;
  if (all.point_in_comment == nullptr) all.point_in_comment = more.point_in_comment;
  if (all.point_with_z == nullptr) all.point_with_z = more.point_with_z;
  all.systems.append(more.systems);
  all.places.insert(all.places.end(), more.places.begin(), more.places.end());
}

}  // namespace

bool is_commented_point(const Row& row, const TableStructure& structure, const AxisColumns& axes) {
  if (axes.contains(0) || !has_marked_label(row) || row.fields.size() > structure.width) return false;
  return std::ranges::any_of(axes.columns,
                             [&](std::size_t column) { return is_coordinate_field(row.field(column)); }) ||
         is_unfilled_row(row, structure.width, structure.delimiter);
}

TableValues read_values(const Source& source, const TableStructure& structure, const ColumnChoice& columns,
                        const Notation& notation, const Hemispheres& longitudes, unsigned threads) {
  const ValueReader reader(source, structure, columns, notation, longitudes);
  const std::vector<std::string_view> pieces = cut_into_pieces(structure.body);
  TableValues all;
  const std::size_t count = most_points(source, structure, columns.axes.size());
  reserve_values(all, count, columns);
  if (pieces.size() == 1) {
    ValueReader{reader}.read(pieces.front(), all);
    return all;
  }
  for_each_piece(pieces.size(), threads, [&](std::size_t piece) -> Collect {
    TableValues some;
    reserve_values(some, count / pieces.size() * 5 / 4, columns);
    ValueReader{reader}.read(pieces[piece], some);
    return [&all, values = std::move(some)] { append_values(all, values); };
  });
  return all;
}

}  // namespace covrad::io::reading
