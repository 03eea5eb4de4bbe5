#include "read/table_structure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <tuple>

#include "read/columns.hpp"
#include "read/geo_text.hpp"
#include "read/names.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

std::size_t count_numerals(const Row& row) { return std::ranges::count_if(row.fields, is_numeral); }

/// `least` numbers make a point: two, or one on a line.
bool has_coordinates(const Row& row, std::size_t least) {
  return count_numerals(row) >= least || std::ranges::any_of(row.fields, is_wkt);
}

bool names_axes(const std::vector<std::string>& names, const ReadOptions& options) {
  return !first_named_axes(names, options).empty();
}

/// A line of dashes or a row of units, as may stand under a header and above the row `below`.
bool is_subheader(const Row& row, const Row& below) {
  const bool is_rule = row.text.find_first_not_of("-=+|: \t") == std::string_view::npos &&
                       (row.text.find("---") != std::string_view::npos || contains(row.text, '='));
  if (is_rule) return true;
  if (count_numerals(row) > 0) return false;
  std::size_t units = 0;
  std::size_t words = 0;
  std::size_t units_of_numbers = 0;
  std::size_t words_of_numbers = 0;
  for (std::size_t column = 0; column < row.fields.size(); ++column) {
    const std::string text = unquote(row.fields[column]);
    if (text.find_first_not_of("-=") == std::string::npos) continue;
    ++(is_unit(text) ? units : words);
    if (is_numeral(below.field(column))) ++(is_unit(text) ? units_of_numbers : words_of_numbers);
  }
  // One unit elsewhere may be the label of a row whose values are missing.
  return units + words == 0 || units >= 2 || (units_of_numbers > 0 && words_of_numbers == 0);
}

/// The first row under a header that is no subheader.
std::size_t first_under(const Sample& sample, std::size_t header) {
  const std::vector<Row>& rows = sample.rows;
  std::size_t first = header + 1;
  while (first < rows.size() && is_subheader(rows[first], rows[std::min(first + 1, rows.size() - 1)])) ++first;
  return first;
}

/// Joins a header's words: a unit in brackets to its name, and any word for which `continues` holds.
template <class Continues>
std::vector<std::string> join_words(const Row& row, const Continues& continues) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < row.fields.size(); ++i) {
    const std::string_view word = row.fields[i];
    if (i > 0 && (word.starts_with('(') || word.starts_with('[') || continues(row.fields[i - 1], word))) {
      names.back().append(" ").append(word);
    } else {
      names.push_back(unquote(word));
    }
  }
  return names;
}

/// Between blanks, names such as `CUST NO.` give a header more words than its rows have fields. Words are joined at
/// single blanks, or where the second ends a name, if that leaves one name for each field.
std::vector<std::string> fitted_names(const Sample& sample, std::size_t header) {
  const Row& row = sample.rows[header];
  std::vector<std::string> names = header_names(row, sample.delimiter);
  if (sample.delimiter != blank_delimiter || count_numerals(row) > 0 || !names_axes(names, {})) return names;
  std::size_t width = 0;
  for (std::size_t i = first_under(sample, header); i < sample.rows.size(); ++i) {
    width = std::max(width, sample.rows[i].fields.size());
  }
  if (names.size() <= width) return names;
  const auto is_close = [](std::string_view left, std::string_view right) {
    return left.data() + left.size() + 1 == right.data() && *(right.data() - 1) == ' ';
  };
  const auto ends_name = [](std::string_view /*left*/, std::string_view right) {
    return *(right.data() - 1) == ' ' &&
           has_word("no no. nr nr. number id name time date coord coord. coordinate", lower(right));
  };
  const auto is_either = [&](std::string_view left, std::string_view right) {
    return is_close(left, right) || ends_name(left, right);
  };
  for (const auto& joined : {join_words(row, is_close), join_words(row, ends_name), join_words(row, is_either)}) {
    if (joined.size() == width && names_axes(joined, {})) return joined;
  }
  return names;
}

/// The structure that has no header and starts at this row of the sample.
TableStructure structure_from(const Source& source, const Sample& sample, std::size_t first) {
  const std::vector<Row>& rows = sample.rows;
  TableStructure structure{.delimiter = sample.delimiter, .preamble = {rows.begin(), rows.begin() + first}};
  structure.rows.assign(rows.begin() + first, rows.end());
  structure.body = text_from(source, first == 0 ? sample.text.data() : rows[first - 1].end());
  // The commonest width, so that the odd row gets the error even if it is the first.
  std::ptrdiff_t most = 0;
  for (const Row& row : structure.rows) {
    const auto same =
        std::ranges::count_if(structure.rows, [&](const Row& r) { return r.fields.size() == row.fields.size(); });
    std::tie(most, structure.width) = std::max(std::tuple(most, structure.width), std::tuple(same, row.fields.size()));
  }
  // Where all rows have the same cells, a last column counts however seldom it is filled.
  if (std::ranges::adjacent_find(structure.rows, std::not_equal_to(), &Row::cells) == structure.rows.end()) {
    for (const Row& row : structure.rows) structure.width = std::max(structure.width, row.fields.size());
  }
  return structure;
}

/// How many rows below a header have digits where it names a coordinate. Nothing if it names none.
std::optional<std::size_t> header_support(const Sample& sample, std::size_t header, const ReadOptions& options) {
  const Row& row = sample.rows[header];
  // A lone name must not be a whole header that another delimiter would split.
  if (row.fields.size() < 2 &&
      (options.dimension != 1 || row.fields.front().find_first_of(",;|\t") != std::string_view::npos))
    return std::nullopt;
  const std::vector<std::size_t> axes = first_named_axes(fitted_names(sample, header), options);
  if (axes.empty()) return std::nullopt;
  // Units such as `degrees_north` would pass for names.
  const auto has_unit = [&](std::size_t column) { return is_unit(unquote(row.field(column))); };
  if (header > 0 && std::ranges::all_of(axes, has_unit) &&
      names_axes(header_names(sample.rows[header - 1], sample.delimiter), options)) {
    return std::nullopt;
  }
  return std::count_if(sample.rows.begin() + header + 1, sample.rows.end(), [&](const Row& below) {
    return std::ranges::all_of(axes, [&](std::size_t column) {
      return axes.size() == 1 ? is_numeral(below.field(column)) : std::ranges::any_of(below.field(column), is_digit);
    });
  });
}

bool has_blanks_in_fields(const Sample& sample, std::size_t first) {
  return std::any_of(sample.rows.begin() + first, sample.rows.end(), [](const Row& row) {
    return row.fields.size() > 1 &&
           std::ranges::any_of(row.fields, [](std::string_view f) { return contains(f, ' '); });
  });
}

struct NamedHeader {
  const Sample* sample = nullptr;
  std::size_t row = 0;
  std::size_t support = 0;
};

/// Of equals, the lower row wins, since a title may mention x and y; then the likelier delimiter.
NamedHeader find_named_header(const std::vector<Sample>& samples, const ReadOptions& options) {
  NamedHeader best;
  for (const Sample& sample : samples) {
    // Splitting labels at their blanks would move their words into empty cells.
    if (sample.delimiter == blank_delimiter && best.support > 0 && has_blanks_in_fields(*best.sample, best.row + 1))
      break;
    const std::size_t count = options.skip_lines ? std::min<std::size_t>(sample.rows.size(), 1) : sample.rows.size();
    for (std::size_t row = 0; row < count; ++row) {
      const std::optional<std::size_t> support = header_support(sample, row, options);
      if (support && (best.sample == nullptr || std::tie(*support, row) > std::tie(best.support, best.row))) {
        best = {&sample, row, *support};
      }
    }
  }
  return best;
}

/// The delimiter that gives the most rows with coordinates, and then the fewest fields that are no numbers.
const Sample* most_numeric(const std::vector<Sample>& samples, std::size_t least) {
  const Sample* best = nullptr;
  std::tuple<std::ptrdiff_t, std::ptrdiff_t> best_score{0, 0};
  for (const Sample& sample : samples) {
    // Beside `A, 1, 2`, a row `Pier 39, 2` lacks a value.
    const auto is_padded = [&](const Row& row) { return has_coordinates(row, least) && is_split_at_padding(row); };
    if (sample.delimiter == blank_delimiter && best != nullptr && std::ranges::any_of(sample.rows, is_padded)) break;
    std::tuple<std::ptrdiff_t, std::ptrdiff_t> score{0, 0};
    for (const Row& row : sample.rows) {
      if (!has_coordinates(row, least)) continue;
      ++std::get<0>(score);
      std::get<1>(score) -= static_cast<std::ptrdiff_t>(row.fields.size() - count_numerals(row));
    }
    if (score > best_score) std::tie(best, best_score) = std::tuple(&sample, score);
  }
  return best;
}

/// On a line one number makes a point, unless most rows have several: `1,5` is not taken for 1.5 without a word.
std::size_t least_numerals(const std::vector<Sample>& samples, const ReadOptions& options) {
  if (options.dimension != 1) return 2;
  const Sample* wide = options.decimal_mark == DecimalMark::comma ? nullptr : most_numeric(samples, 2);
  if (wide == nullptr) return 1;
  const auto count = std::ranges::count_if(wide->rows, [](const Row& row) { return has_coordinates(row, 2); });
  return 2 * count > std::ssize(wide->rows) ? 2 : 1;
}

/// Whether a row names the columns of the row below it, rather than being a title or a mistyped row.
bool heads(const Row& row, const Row& below, char delimiter, std::size_t least) {
  const std::vector<std::string> names = header_names(row, delimiter);
  if (names.size() < below.fields.size() || (names.size() > below.fields.size() && delimiter == blank_delimiter)) {
    return false;
  }
  std::size_t named = 0;
  for (std::size_t i = 0; i < below.fields.size(); ++i) {
    const bool is_shape = is_wkt(below.fields[i]);
    if (!is_shape && !is_numeral(below.fields[i])) continue;
    if (resembles_numeral(names[i]) || (is_shape && contains(names[i], '('))) return false;
    if (!names[i].empty()) named += is_shape ? 2 : 1;
  }
  return named >= least;
}

/// Takes the names from a comment such as `# x y`, above the first row.
void name_from_comment(TableStructure& structure, Row comment, const ReadOptions& options) {
  if (comment.fields.empty()) return;
  std::string_view& first = comment.fields.front();
  first = trim(first.substr(std::min(first.find_first_not_of("#%/"), first.size())));
  if (first.empty() && structure.delimiter == blank_delimiter) comment.fields.erase(comment.fields.begin());
  std::vector<std::string> names = header_names(comment, structure.delimiter);
  if (names.size() == structure.width && names_axes(names, options)) structure.names = std::move(names);
}

TableStructure structure_by_content(const Source& source, const Sample& sample, const ReadOptions& options,
                                    std::size_t least) {
  const std::vector<Row>& rows = sample.rows;
  const std::size_t first =
      std::ranges::find_if(rows, [&](const Row& row) { return has_coordinates(row, least); }) - rows.begin();
  const std::size_t above = options.skip_lines ? std::min<std::size_t>(first, 1) : first;
  for (std::size_t row = above; row-- > 0;) {
    if (!is_subheader(rows[row], rows[first]) && heads(rows[row], rows[first], sample.delimiter, least)) {
      return structure_under(source, sample, row);
    }
  }
  const std::size_t start = options.skip_lines ? 0 : first;
  if (start + 1 < rows.size() && numbers_columns(rows[start]) && unquote(rows[start].field(0)).empty() &&
      unquote(rows[start + 1].field(0)) == "0") {
    // The header and the index of pandas. Its numbers are no names, since the options count columns from 1.
    TableStructure structure = structure_from(source, sample, start + 1);
    structure.preamble.pop_back();
    return structure;
  }
  TableStructure structure = structure_from(source, sample, start);
  name_from_comment(structure, sample.comments[start], options);
  return structure;
}

/// A table that has both coordinates in one cell, as in `A,"60.17, 24.94"`.
std::optional<TableStructure> structure_with_pairs(const Source& source, const Sample& sample, bool needs_header) {
  const std::vector<Row>& rows = sample.rows;
  const auto has_pair = [&](const Row& row) {
    // Other delimiters cut such cells out of any table.
    const bool needs_quotes = row.fields.size() == 1 || sample.delimiter == ',' || sample.delimiter == blank_delimiter;
    return std::ranges::any_of(row.fields, [&](std::string_view field) {
      const auto parts = split_pair(field);
      const auto has_point = [](std::string_view part) { return last_mark(part) == '.'; };
      const bool stands_out = parts && !needs_header && row.fields.size() > 1 && std::ranges::all_of(*parts, has_point);
      return parts && (!needs_quotes || field.starts_with('"') || stands_out);
    });
  };
  const auto first = std::ranges::find_if(rows, has_pair);
  if (first == rows.end() || 2 * std::ranges::count_if(rows, has_pair) < rows.end() - first) return std::nullopt;
  const auto header = std::find_if(rows.begin(), first, [&](const Row& row) {
    return row.fields.size() >= first->fields.size() && std::ranges::none_of(row.fields, resembles_numeral);
  });
  if (header != first) return structure_under(source, sample, header - rows.begin());
  return needs_header ? std::nullopt : std::optional(structure_from(source, sample, 0));
}

/// The likeliest delimiter of those that give the most rows with WKT. Others may cut numbers out of its brackets.
const Sample* most_shapes(const std::vector<Sample>& samples) {
  const Sample* best = nullptr;
  std::tuple<std::size_t, std::size_t> best_score{0, 0};
  for (const Sample& sample : samples) {
    // Blanks would also cut a shape out of a note in another table.
    const auto is_row_of_its_own = [&](std::string_view field) {
      return sample.delimiter == blank_delimiter && field.find_first_of(",;|") != std::string_view::npos &&
             !field.starts_with('"') && !is_wkt(field);
    };
    std::tuple<std::size_t, std::size_t> score{0, 0};
    for (const Row& row : sample.rows) {
      const auto shape = std::ranges::find_if(row.fields, is_wkt);
      if (shape == row.fields.end() || std::ranges::any_of(row.fields, is_row_of_its_own)) continue;
      ++std::get<0>(score);
      // Semicolons would cut the SRID off its shape.
      std::get<1>(score) += contains(*shape, '=') ? 1 : 0;
    }
    if (score > best_score) std::tie(best, best_score) = std::tuple(&sample, score);
  }
  return best;
}

/// The other numbers of a table of polygons must not be taken for its coordinates.
void refuse_broken_shapes(const Source& source, const Sample& sample) {
  for (const Row& row : sample.rows) {
    const std::string_view text = find_wkt_shape(text_from(source, row.text.data()), row.text.size());
    if (text.empty()) continue;
    source.fail(text.data(), quote({text.data(), row.end()}) +
                                 (wkt_length(text) == 0 ? " is WKT that lacks a closing bracket; it may be cut short"
                                                        : " is WKT, but has other text in its cell (see --delimiter)"));
  }
}

/// Some of their lines would pass for rows of points.
void refuse_other_formats(const Source& source) {
  const std::string start = lower(trim(source.text().substr(0, 100)));
  std::string_view rest = start;
  if (take_any(rest, {"<?xml", "<!", "<html", "<table", "<gpx", "<kml", "<svg", "<osm"})) {
    source.fail("is XML or HTML; export the points as CSV or GeoJSON");
  }
}

[[noreturn]] void refuse_table(const Source& source, const std::vector<Sample>& samples, std::size_t least) {
  for (const Sample& sample : samples) {
    for (const Row& row : sample.rows) {
      const auto wkb = std::ranges::find_if(row.fields, is_hex_wkb);
      if (wkb == row.fields.end()) continue;
      source.fail(row.text.data(), fmt::format("the column {}{}", wkb - row.fields.begin() + 1, hex_wkb_advice));
    }
  }
  for (const Sample& sample : samples) {
    if (!sample.error.empty()) throw InputError(sample.error);
  }
  if (samples.front().rows.empty()) source.fail("there are no points");
  const std::string_view line = trim(samples.front().rows.front().text);
  if (line.starts_with('<')) source.fail("is XML or HTML; export the points as CSV or GeoJSON");
  source.fail(
      line.data(),
      fmt::format(
          "there are no points: {} names no coordinates, and no row has {} (see --delimiter{} and --skip-lines)",
          quote(line), least == 1 ? "a number" : "two numbers", least == 1 ? "" : ", --dimension"));
}

}  // namespace

std::vector<std::string> header_names(const Row& row, char delimiter) {
  if (delimiter == blank_delimiter) return join_words(row, [](std::string_view, std::string_view) { return false; });
  std::vector<std::string> names(row.fields.size());
  std::ranges::transform(row.fields, names.begin(), unquote);
  return names;
}

TableStructure structure_under(const Source& source, const Sample& sample, std::size_t header) {
  TableStructure structure = structure_from(source, sample, first_under(sample, header));
  structure.preamble.resize(header);
  structure.names = fitted_names(sample, header);
  structure.width = structure.names.size();
  for (std::size_t row = header + 1; row < first_under(sample, header); ++row) {
    std::vector<std::string> units = header_names(sample.rows[row], sample.delimiter);
    const bool is_aligned = sample.delimiter != blank_delimiter || units.size() == structure.width;
    if (is_aligned && std::ranges::any_of(units, is_unit)) structure.units = std::move(units);
  }
  return structure;
}

TableStructure find_structure(const Source& source, const ReadOptions& options) {
  if (!options.skip_lines) refuse_other_formats(source);
  std::string_view text = source.text();
  for (std::size_t i = 0; i < options.skip_lines.value_or(0) && !text.empty(); ++i) take_line(text);
  const std::vector<Sample> samples = sample_rows(source, text, options.delimiter);
  const NamedHeader named = find_named_header(samples, options);
  if (named.support > 0) return structure_under(source, *named.sample, named.row);
  const std::size_t least = least_numerals(samples, options);
  if (const Sample* shapes = most_shapes(samples)) return structure_by_content(source, *shapes, options, least);
  if (options.y_column.empty() && options.columns.empty()) refuse_broken_shapes(source, samples.front());
  const Sample* numeric = most_numeric(samples, least);
  if (options.dimension.value_or(2) == 2 && (numeric == nullptr || numeric->delimiter == blank_delimiter)) {
    for (const Sample& sample : samples) {
      if (auto structure = structure_with_pairs(source, sample, numeric != nullptr)) return std::move(*structure);
    }
  }
  if (numeric != nullptr) return structure_by_content(source, *numeric, options, least);
  if (named.sample != nullptr) return structure_under(source, *named.sample, named.row);
  refuse_table(source, samples, least);
}

bool is_numeric_column(const TableStructure& structure, std::size_t column) {
  const auto is_numeric = [&](const Row& row) { return is_numeral(row.field(column)); };
  const std::size_t count = std::ranges::count_if(structure.rows, is_numeric);
  return count > 0 && (2 * count > structure.rows.size() || is_numeric(structure.rows.front()));
}

bool counts_rows(const std::vector<Row>& rows, std::size_t column) {
  const std::size_t start = !rows.empty() && rows.front().field(column) == "0" ? 0 : 1;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string_view field = rows[i].field(column);
    if (!is_digits(field) || field.size() > 9 || std::stoul(std::string(field)) != start + i) return false;
  }
  return true;
}

bool numbers_columns(const Row& row) {
  const std::size_t first = unquote(row.field(0)).empty() ? 1 : 0;
  for (std::size_t i = first; i < row.fields.size(); ++i) {
    if (unquote(row.fields[i]) != std::to_string(i - first)) return false;
  }
  return row.fields.size() >= first + 2;
}

RowLength row_length(const TableStructure& structure) {
  if (structure.delimiter == blank_delimiter) return {.required = structure.width};
  std::size_t required = structure.width;
  while (required > 0 && !is_numeric_column(structure, required - 1)) --required;
  std::optional<std::size_t> trailing;
  for (const Row& row : structure.rows) {
    const std::size_t extra = row.cells - std::min(row.cells, structure.width);
    if (row.fields.size() >= required) trailing = std::min(trailing.value_or(extra), extra);
  }
  return {required, trailing.value_or(0)};
}

void check_width(const Source& source, const Row& row, const TableStructure& structure, const RowLength& length) {
  const std::size_t count = row.fields.size();
  const std::size_t width = structure.width;
  const char delimiter = structure.delimiter;
  if (!length.is_short(row) && count <= width) return;
  // A stray delimiter moves the last column's value past the end, and blanks may be part of a label.
  const auto is_note = [](std::string_view field) { return !resembles_numeral(field); };
  if (count > width && delimiter != blank_delimiter && length.required == width &&
      resembles_numeral(row.fields[width - 1]) && std::all_of(row.fields.begin() + width, row.fields.end(), is_note)) {
    return;
  }
  const std::string_view hint = count < width                  ? "a value is empty or missing"
                                : delimiter == ','             ? "a decimal comma or a comma in a label needs quotes"
                                : delimiter == blank_delimiter ? "a label with blanks needs quotes"
                                                               : "a label with the delimiter in it needs quotes";
  source.fail(row.text.data(), fmt::format("{} has {} field{} where the table has {}; {}", quote(trim(row.text)), count,
                                           count == 1 ? "" : "s", width, hint));
}

}  // namespace covrad::io::reading
