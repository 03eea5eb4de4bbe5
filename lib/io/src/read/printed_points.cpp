// Points as programs print them and people type them, where that is not JSON: `array([[0. 0.] [6. 8.]])`,
// `{{0, 0}, {6, 8}}`, `[0 0; 6 8]` or `A(0, 0) B(6, 8)`.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "read/formats.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

constexpr std::string_view opening_brackets = "([{";
constexpr std::string_view closing_brackets = ")]}";
constexpr std::string_view any_bracket = "([{)]}";

/// The parts that are not empty.
std::vector<std::string_view> parts_between(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = trim(text.substr(0, end)); !part.empty()) parts.push_back(part);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

/// Removes a text in quotes, and returns it without them.
std::string_view take_quoted(std::string_view& rest) {
  if (!rest.starts_with('"') && !rest.starts_with('\'')) return {};
  const std::size_t close = rest.find(rest.front(), 1);
  if (close == std::string_view::npos) return {};
  const std::string_view text = rest.substr(1, close - 1);
  rest.remove_prefix(close + 1);
  return text;
}

/// Each method that returns a bool tells whether the text has this form so far.
class PrintedReader {
 public:
  PrintedReader(const Source& source, std::size_t dimension)
      : source_(source), rest_(source.text()), points_(dimension) {}

  std::optional<Contents> read() {
    const std::string_view count = take_count();
    while (skip_space()) {
      if (!read_piece()) return std::nullopt;
    }
    const std::size_t points = points_.size();
    if (points == 0 || !expected_.empty() || !name_.empty()) return std::nullopt;
    if (!count.empty() && count != std::to_string(points)) {
      source_.fail(count.data(), quote(count) + " seems to count the points, but there are " + std::to_string(points));
    }
    if (!has_labels_) contents_.file.labels = {};
    contents_.file.instance.points = points_.take();
    return std::move(contents_);
  }

 private:
  /// Returns whether anything is left.
  bool skip_space() {
    while (rest_ = trim(rest_), is_comment(rest_)) take_line(rest_);
    return !rest_.empty();
  }

  /// A first line with nothing but digits.
  std::string_view take_count() {
    skip_space();
    std::string_view start = rest_.substr(0, 30);
    const std::string_view line = trim(take_line(start));
    if (!is_digits(line)) return {};
    rest_.remove_prefix(line.size());
    return line;
  }

  bool read_piece() {
    const char next = rest_.front();
    if (contains(opening_brackets, next)) return read_group();
    if (contains(":=", next) && !name_.empty()) {
      // What is assigned may be a call, as in `points = array(…)`.
      is_assigned_ = true;
    } else if (!name_.empty() && !is_assigned_) {
      return false;
    } else if (!expected_.empty() && next == expected_.back()) {
      expected_.pop_back();
    } else if (!contains(",;", next)) {
      return read_name();
    }
    rest_.remove_prefix(1);
    return true;
  }

  /// A label, a variable or a function.
  bool read_name() {
    // NumPy's note on the numbers' type.
    if (take(rest_, "dtype=")) {
      rest_.remove_prefix(std::min(rest_.find(')'), rest_.size()));
      return true;
    }
    is_assigned_ = false;
    name_ = rest_.substr(0, rest_.find_first_of("([{)]},;:=\"'| \t\r\n"));
    rest_.remove_prefix(name_.size());
    // A key may mean anything: `{x: [0, 6], y: [0, 8]}` has no point (0, 6).
    if (expected_.ends_with('}') && trim(rest_).starts_with(':')) return false;
    // Angles must not be taken for a plane's coordinates.
    const std::string name = lower(name_.substr(0, 40));
    const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
    const bool is_angle = has("lat") && (has("lon") || has("lng"));
    return !name_.empty() && !is_numeral_alone() && !is_angle && !has("...") && !has("…");
  }

  /// A number outside the brackets is a label only in the form `1:`.
  [[nodiscard]] bool is_numeral_alone() const { return resembles_numeral(name_) && !rest_.starts_with(':'); }

  bool read_group() {
    const char closing = closing_brackets[opening_brackets.find(rest_.front())];
    rest_.remove_prefix(1);
    std::string_view label = std::exchange(name_, {});
    const std::size_t end = rest_.find_first_of(any_bracket);
    if (end == std::string_view::npos) return false;
    if (rest_[end] != closing) {
      expected_.push_back(closing);
      return true;
    }
    std::string_view inside = trim(rest_.substr(0, end));
    rest_.remove_prefix(end + 1);
    if (std::string_view after = inside; !take_quoted(after).empty() && take(after, ",")) label = take_quoted(inside);
    if (has_word(points_.dimension() == 2 ? "point point2d pt vec2 vector2" : "point point3d pt vec3 vector3",
                 lower(label)))
      label = {};

    // `y = [0, 8]` lists one coordinate of two points.
    if (has_word("y ys lat lats latitude latitudes", lower(label)) && (label != "Y" || closing != ')')) return false;

    const std::vector<std::string_view> parts = parts_between(inside, ";");
    if (closing == ')' && parts.size() == points_.dimension()) return add(parts, label);
    const std::vector<std::string_view> rows = parts_between(inside, ";\r\n");
    return !rows.empty() && std::ranges::all_of(rows, [&](std::string_view row) {
      return add(parts_between(row, ", \t"), rows.size() == 1 ? label : "");
    });
  }

  bool add(const std::vector<std::string_view>& numbers, std::string_view label) {
    if (numbers.size() != points_.dimension() || !std::ranges::all_of(numbers, is_numeral)) return false;
    source_.at(numbers[0].data(), [&] {
      std::vector<Number> point(numbers.size());
      std::ranges::transform(numbers, point.begin(), read_printed_numeral);
      points_.add(point);
    });
    contents_.places.push_back(numbers[0].data());
    contents_.file.labels.push_back(label);
    has_labels_ = has_labels_ || !label.empty();
    return true;
  }

  const Source& source_;
  std::string_view rest_;
  PointList points_;
  Contents contents_{.file = {.format = Format::json}};
  /// The closing brackets that are due, the innermost last.
  std::string expected_;
  /// What stands before the next bracket.
  std::string_view name_;
  bool is_assigned_ = false;
  bool has_labels_ = false;
};

/// WKT has rules of its own.
bool starts_as_wkt(std::string_view text) {
  constexpr std::size_t reach = 1 << 12;
  if (!find_wkt_shape(text, reach).empty()) return true;
  text = text.substr(0, reach);
  const std::string start = lower(text);
  const std::size_t point = start.find("point");
  if (point == std::string::npos) return false;
  text = text.substr(point);
  text = text.substr(0, text.find(')') + 1);
  return is_wkt(text) && !contains(text, ',');
}

}  // namespace

std::optional<Contents> read_printed_points(const Source& source, const ReadOptions& options) {
  // These options are about tables.
  const bool is_table =
      !options.x_column.empty() || !options.columns.empty() || !options.delimiter.empty() || options.skip_lines;
  if (is_table || starts_as_wkt(source.text())) return std::nullopt;
  std::optional<Contents> contents = PrintedReader(source, options.dimension.value_or(2)).read();
  if (contents) {
    refuse_column_options(source, options, Format::json);
    contents->is_lonlat = options.coordinates == Coordinates::lonlat;
  }
  return contents;
}

}  // namespace covrad::io::reading
