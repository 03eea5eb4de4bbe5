// Points from CSV, TSV and tables separated by blanks.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "read/formats.hpp"
#include "read/geo_text.hpp"
#include "read/names.hpp"
#include "read/table_body.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

/// Looks at the numbers until more rows cannot change the notation.
Notation find_notation(Source& source, const TableStructure& structure, const ColumnChoice& columns,
                       DecimalMark stated) {
  const auto may_hold = [&](char sign) {
    return sign == structure.delimiter ? contains(structure.body, '"') : contains(structure.body, sign);
  };
  NotationSurvey survey;
  const bool commas = may_hold(',');
  // Semicolons come from countries that write a thousand as 1.000.
  const bool in_doubt = stated == DecimalMark::detect && (commas || structure.delimiter == ';');
  if (!in_doubt || (columns.axes.is_wkt() && !columns.weight)) return survey.notation(stated, "--decimal");
  const bool both_signs = commas && may_hold('.');
  RowReader reader(source, structure.body, structure.delimiter);
  const auto is_open = [&] {
    return survey.decimal_mark() == 0 || (!survey.grouped() && (both_signs || survey.may_be_grouped()));
  };
  for (Row row; is_open() && reader.next(row);) {
    if (row.commented && !is_commented_point(row, structure, columns.axes)) continue;
    for (std::size_t axis = 0; axis < columns.axes.size() && !columns.axes.is_wkt(); ++axis) {
      survey.see(columns.axes.text(row, axis), columns.is_lonlat && axis < 2);
    }
    if (columns.weight) survey.see(row.field(*columns.weight));
  }
  if (const std::string_view doubtful = survey.doubtful_point();
      survey.decimal_mark() == 0 && structure.delimiter == ';' && !doubtful.empty()) {
    source.warn(doubtful.data(), quote(doubtful) +
                                     " is read with a decimal point; if that marks thousands, use "
                                     "--decimal comma");
  }
  return survey.notation(stated, "--decimal");
}

/// Settles what `O` means in a longitude: by the E or the W beside it, or else by the language of the column's name.
Hemispheres find_longitude_words(Source& source, const TableStructure& structure, const ColumnChoice& columns) {
  const auto word_in = [&](const Row& row) { return hemisphere_word(columns.axes.text(row, 0)); };
  if (!columns.is_lonlat || std::ranges::all_of(structure.rows, &std::string::empty, word_in)) return east_and_west;
  const char* first_o = nullptr;
  bool has_east = false;
  bool has_west = false;
  RowReader reader(source, structure.body, structure.delimiter);
  for (Row row; reader.next(row);) {
    if (row.commented && !is_commented_point(row, structure, columns.axes)) continue;
    const std::string word = word_in(row);
    if (word == "o" && first_o == nullptr) first_o = row.text.data();
    has_east = has_east || word == "e";
    has_west = has_west || word == "w";
  }
  if (first_o == nullptr || (has_east && has_west)) return east_and_west;
  if (has_east || has_west) return has_west ? ost_and_west : est_and_ouest;
  const std::string name = lower(column_name(structure, columns.axes[0]));
  const bool is_east = name.find("nge") != std::string::npos || name.find("lengte") != std::string::npos;
  source.warn(first_o, is_east ? "O is read as east (Ost); if it is west, write W"
                               : "O is read as west (ouest, oeste); if it is east, write E");
  return is_east ? ost_and_west : est_and_ouest;
}

std::string skip_lines_through(const Source& source, const Row& row) {
  return fmt::format("--skip-lines {}", count_line_ends({source.text().data(), row.end()}) + 1);
}

/// The first row of a table without a header, if it has a few whole numbers and nothing else, as `n d` has.
const Row* possible_counts(const TableStructure& structure, const ReadOptions& options) {
  if (!structure.names.empty() || options.skip_lines || structure.rows.size() < 2) return nullptr;
  const Row& first = structure.rows.front();
  return first.fields.size() <= 4 && std::ranges::all_of(first.fields, is_digits) ? &first : nullptr;
}

void refuse_misfit_counts(const Source& source, const TableStructure& structure, const Row& first) {
  if (first.fields.size() <= structure.width && !row_length(structure).is_short(first)) return;
  source.fail(
      first.text.data(),
      fmt::format("{} has {} fields where the table has {}; if it is no point but counts them, use {}",
                  quote(trim(first.text)), first.fields.size(), structure.width, skip_lines_through(source, first)));
}

/// Counts that fit the table's width cannot be told from a point, but agree with the rows below them.
void warn_of_counts(Source& source, const TableStructure& structure, const Row& first, std::size_t others) {
  const std::string count = std::to_string(others);
  const std::string width = std::to_string(structure.width);
  const bool has_dimension =
      (first.field(0) == count && first.field(1) == width) || (first.field(0) == width && first.field(1) == count);
  const auto is_larger = [&](const Row& row) { return row.field(0).size() > count.size(); };
  const bool stands_out = others >= 10 || std::ranges::any_of(structure.rows[1].fields, last_mark) ||
                          std::all_of(structure.rows.begin() + 1, structure.rows.end(), is_larger);
  if (others < 2 || !(has_dimension || (first.field(0) == count && stands_out))) return;
  source.warn(first.text.data(), fmt::format("{} is read as a point; if it counts the {} points below it, use {}",
                                             quote(trim(first.text)), others, skip_lines_through(source, first)));
}

bool is_count_line(const Row& row) { return row.fields.size() == 1 && is_digits(unquote(row.fields.front())); }

/// Whether a row above the table may be one of its points.
bool resembles_point(const Row& row, const TableStructure& structure, const AxisColumns& axes) {
  const std::string_view x = axes.text(row, 0);
  if (axes.is_wkt()) {
    return x.ends_with('(') || (contains(x, '(') && resembles_numeral(x.substr(x.rfind('(') + 1))) ||
           !find_wkt_shape(row.text, row.text.size()).empty();
  }
  if (!structure.names.empty())
    return axes.count(row, is_numeral) == axes.size() && !row_length(structure).is_short(row);
  const bool has_words = std::ranges::any_of(row.text, is_letter);
  if (!has_words) return std::ranges::any_of(row.text, is_digit);
  const bool fits = row.fields.size() <= structure.width && (row.fields.size() > 1 || is_numeral(x));
  return fits && axes.count(row, resembles_numeral) > 0;
}

/// No point may be lost among the titles, and a count there must be right.
void check_preamble(Source& source, const TableStructure& structure, const AxisColumns& axes, std::size_t points) {
  for (const Row& row : structure.preamble) {
    const char* place = row.text.data();
    const std::string shown = quote(trim(row.text));
    if (is_count_line(row)) {
      const std::string count = unquote(row.fields.front());
      if (count.size() < 19 && std::stoull(count) == points) continue;
      // Qhull writes the dimension above the count.
      if (count == std::to_string(axes.size()) && &row != &structure.preamble.back() &&
          is_count_line(structure.preamble.back()))
        continue;
      const std::string cause = fmt::format("{} seems to count the points, but there are {}", quote(count), points);
      if (structure.names.empty()) source.fail(place, cause + "; if it is a title, use --skip-lines");
      source.warn(place, cause);
    } else if (resembles_point(row, structure, axes)) {
      source.fail(place, shown +
                             (structure.names.empty() ? " is not a point" : " seems to be a point above the header") +
                             "; if it is a title, use --skip-lines");
    } else if (structure.names.empty()) {
      source.warn(place, shown + " is skipped as a title");
    }
  }
}

/// `0,1` stands out as a header if it lacks the label, or the decimals, that the rows below it have.
void warn_of_numbered_header(Source& source, const TableStructure& structure, const AxisColumns& axes) {
  if (!structure.names.empty() || structure.rows.size() < 2 || !numbers_columns(structure.rows.front())) return;
  const Row& first = structure.rows.front();
  const bool lacks_label = unquote(first.field(0)).empty() && !unquote(structure.rows[1].field(0)).empty();
  const bool lacks_decimals = std::all_of(structure.rows.begin() + 1, structure.rows.end(), [&](const Row& row) {
    return std::ranges::all_of(axes.columns, [&](std::size_t column) { return last_mark(row.field(column)) != 0; });
  });
  if (!lacks_label && !lacks_decimals) return;
  source.warn(first.text.data(),
              quote(trim(first.text)) + " is read as a point; if it numbers the columns, use --skip-lines");
}

void warn_of_values(Source& source, const TableValues& values) {
  if (values.commented_point != nullptr) {
    source.warn(values.commented_point, "this is read as a point; a comment has a blank after its mark");
  }
  if (values.point_in_comment != nullptr) {
    source.warn(values.point_in_comment, "this is skipped as a comment; if it is a point, put its label in quotes");
  }
  const std::string_view last = values.labels[values.labels.size() - 1];
  if (is_total(last)) {
    source.warn("the last row, " + quote(last) + ", is read as a point");
  }
}

/// Of a list in a form that is not known, two numbers may be left as fields.
void warn_of_lone_row(Source& source, const TableStructure& structure, const ReadOptions& options) {
  if (!structure.names.empty() || structure.rows.size() != 1 || structure.width <= 3 || !options.x_column.empty() ||
      structure.width <= options.dimension || !options.columns.empty())
    return;
  const std::string_view text = structure.rows.front().text;
  source.warn(text.data(), quote(trim(text)) + " is read as one point; a table has a row for each");
}

void warn_of_unread_columns(Source& source, std::vector<std::string> names, const ColumnChoice& columns) {
  if (names.empty()) return;
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (columns.reads(column)) names[column].clear();
  }
  warn_of_unread(source, "column", names, columns.weight.has_value(), columns.axes.size());
}

/// Only WKT and GeoJSON state a system in a form that is read.
void warn_of_system_column(Source& source, const TableStructure& structure, const ColumnChoice& columns,
                           const ReadOptions& options) {
  const auto name = std::ranges::find_if(
      structure.names, [](const std::string& n) { return has_word("srid epsg crs srs wkid", lower(n)); });
  if (name == structure.names.end() || columns.is_lonlat || columns.axes.is_wkt() ||
      options.coordinates != Coordinates::detect)
    return;
  source.warn("the column " + quote(*name) +
              " is ignored, and the points are taken to lie in one plane; say --planar or --lonlat");
}

}  // namespace

Contents read_table(Source& source, const ReadOptions& options) {
  const TableStructure structure = find_structure(source, options);
  const Row* counts = possible_counts(structure, options);
  if (counts != nullptr) refuse_misfit_counts(source, structure, *counts);
  const ColumnChoice columns = choose_columns(source, structure, options);
  const Notation notation = find_notation(source, structure, columns, options.decimal_mark);
  const Hemispheres longitudes = find_longitude_words(source, structure, columns);
  TableValues values = read_values(source, structure, columns, notation, longitudes, options);
  const std::size_t count = values.rows;
  warn_of_unread_columns(source, structure.names, columns);
  if (counts != nullptr) warn_of_counts(source, structure, *counts, count - 1);
  check_preamble(source, structure, columns.axes, count);
  warn_of_numbered_header(source, structure, columns.axes);
  warn_of_values(source, values);
  warn_of_lone_row(source, structure, options);
  warn_of_system_column(source, structure, columns, options);

  Contents contents{.file = {.columns = names_of(structure, columns), .unit = columns.unit},
                    .is_lonlat = columns.is_lonlat};
  values.finish(source, options.coordinates, contents);
  return contents;
}

}  // namespace covrad::io::reading
