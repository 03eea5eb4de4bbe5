// A sheet as the CSV that it would be saved as.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <optional>
#include <span>

#include "gis/layers.hpp"
#include "read/geo_text.hpp"
#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::gis {
namespace {

template <class Test>
bool any_row(Session& gdal, const Layer& sheet, const Test& test) {
  std::vector<std::string> cells;
  gdal->rewind(sheet.handle);
  while (const Owned row = gdal.next_feature(sheet.handle)) {
    cells.resize(gdal->field_count(row.get()));
    int column = 0;
    for (std::string& cell : cells) cell = gdal->text_value(row.get(), column++);
    if (test(gdal->feature_id(row.get()), cells)) return true;
  }
  return false;
}

/// The value of a cell that is written as workbooks store a number with a fraction.
std::optional<double> stored_fraction(std::string_view cell) {
  double value = 0;
  const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), value);
  const bool is_number = error == std::errc() && end == cell.data() + cell.size();
  return is_number && reading::contains(cell, '.') ? std::optional(value) : std::nullopt;
}

/// A workbook stores the double 60.17 as 60.170000000000002, or with more of its digits. Others are as they were typed.
bool has_digits_of_a_double(std::string_view cell, double value) {
  const std::string_view whole = cell;
  cell = cell.substr(0, cell.find_first_of("eE"));
  cell.remove_prefix(std::min(cell.find_first_of("123456789"), cell.size()));
  const auto digits = std::ranges::count_if(cell, reading::is_digit);
  if (digits <= 17) return digits >= 16;
  return whole == fmt::format("{:.{}f}", value, whole.size() - whole.find('.') - 1);
}

bool has_decimal_comma(const std::string& cell) { return reading::contains(cell, ',') && reading::is_numeral(cell); }

bool may_be_point(std::span<const std::string> cells, const ReadOptions& options) {
  const auto is_whole_point = [](const std::string& cell) {
    const std::size_t bracket = cell.rfind('(');
    return reading::split_pair(cell) || (bracket != std::string::npos && reading::split_pair(cell.substr(bracket))) ||
           reading::is_wkt(cell);
  };
  const std::ptrdiff_t enough = options.dimension == 1U ? 1 : 2;
  return std::ranges::count_if(cells, reading::resembles_numeral) >= enough ||
         std::ranges::any_of(cells, is_whole_point);
}

void append_cell(std::string& text, std::string cell, bool beside_commas, bool is_marked_label) {
  if (const std::optional<double> value = stored_fraction(cell)) {
    if (has_digits_of_a_double(cell, *value)) cell = fmt::format("{}", *value);
    // Beside text such as 2,5 the number 1.234 would pass for a thousand and more. No number is stored as 1.200.
    if (beside_commas && cell.size() > 4 && cell[cell.size() - 4] == '.' && cell.back() != '0') cell += '0';
  }
  std::ranges::replace_if(cell, reading::is_line_end, ' ');
  const bool needs_quotes = is_marked_label || cell.find_first_of(",\"") != std::string::npos;
  if (needs_quotes) cell = reading::double_quoted(cell);
  text += cell;
}

}  // namespace

std::string sheet_text(Session& gdal, const Layer& sheet, const ReadOptions& options) {
  const bool has_commas =
      options.decimal_mark == DecimalMark::comma || any_row(gdal, sheet, [](std::int64_t, const auto& cells) {
        return std::ranges::any_of(cells, has_decimal_comma);
      });
  std::string text;
  std::int64_t line = 1;
  any_row(gdal, sheet, [&](std::int64_t row, const std::vector<std::string>& cells) {
    for (; line < row; ++line) text += '\n';
    // Quotes keep a label such as `# 3` from making a comment of its row.
    const bool has_marked_label = !cells.empty() && reading::is_comment(reading::trim(cells.front())) &&
                                  may_be_point(std::span(cells).subspan(1), options);
    for (const std::string& cell : cells) {
      if (&cell != &cells.front()) text += ',';
      append_cell(text, cell, has_commas, has_marked_label && &cell == &cells.front());
    }
    if (text.size() > reading::max_unpacked_bytes) {
      gdal.source().fail(fmt::format("unpacks to more than {} bytes", reading::max_unpacked_bytes));
    }
    return false;
  });
  return text + '\n';
}

bool has_numbers(Session& gdal, const Layer& sheet, const ReadOptions& options) {
  return !sheet.unsaved_formula.empty() ||
         any_row(gdal, sheet, [&](std::int64_t, const auto& cells) { return may_be_point(cells, options); });
}

void refuse_unsaved_formula(std::string_view name, std::string_view cell) {
  throw InputError(
      fmt::format("{}: {} has a formula with no saved result; open the workbook in a spreadsheet program, and save it",
                  name, cell));
}

}  // namespace covrad::io::gis
