// The atoms of a chemist's XYZ file: a count, a line of comment, and then an element with x, y and z on each line.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "read/columns.hpp"
#include "read/formats.hpp"
#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

constexpr std::string_view element_symbols =
    "h d he li be b c n o f ne na mg al si p s cl ar k ca sc ti v cr mn fe co ni cu zn ga ge as se br kr rb sr y zr nb "
    "mo tc ru rh pd ag cd in sn sb te i xe cs ba la ce pr nd pm sm eu gd tb dy ho er tm yb lu hf ta w re os ir pt au "
    "hg tl pb bi po at rn fr ra ac th pa u np pu am cm bk cf es fm md no lr rf db sg bh hs mt ds rg cn nh fl mc lv ts "
    "og";

struct Atom {
  std::string_view element;
  std::array<std::string_view, 3> place{};
  /// Extended XYZ has forces, charges and the like there.
  std::string_view more;

  explicit Atom(std::string_view line) : element(take_word(line)) {
    std::ranges::generate(place, [&] { return take_word(line); });
    more = trim(line);
  }

  [[nodiscard]] bool is_whole() const { return std::ranges::all_of(place, is_numeral) && is_letter(element.front()); }
};

std::string_view take_filled_line(std::string_view& rest) {
  std::string_view line;
  while (line.empty() && !rest.empty()) line = trim(take_line(rest));
  return line;
}

std::vector<std::string> words_in(std::string_view line) {
  std::vector<std::string> words;
  while (!line.empty() && words.size() < max_columns) words.emplace_back(take_word(line));
  return words;
}

/// Such a line makes the file a table under a count.
bool is_header_line(std::string_view line) {
  return !contains(line, '=') && !first_named_axes(words_in(line), {}).empty();
}

}  // namespace

bool is_molecule(const Source& source, const ReadOptions& options) {
  std::string_view rest = source.text();
  if (has_table_options(options) || !options.columns.empty() || !is_digits(take_filled_line(rest))) return false;
  const std::string_view comment = trim(take_line(rest));
  const Atom first(take_filled_line(rest));
  if (!first.is_whole() || is_header_line(comment)) return false;
  // A table's first row must not be lost as a comment.
  if (Atom(comment).is_whole() && words_in(Atom(comment).more).size() == words_in(first.more).size()) return false;
  return source.has_extension(".xyz") || comment.find("species:S:1:pos:R:3") != std::string_view::npos ||
         (has_word(element_symbols, lower(first.element)) && first.more.empty());
}

Contents read_molecule(Source& source, const ReadOptions& options) {
  std::array<Number, 3> point;
  const std::size_t dimension = leading_axes(source, options, point.size());
  std::string_view rest = source.text();
  const std::string_view count = take_filled_line(rest);
  take_line(rest);
  Contents contents{.is_lonlat = options.coordinates == Coordinates::lonlat};
  PointList points(dimension);
  std::string_view line;
  while (!(line = take_filled_line(rest)).empty() && !is_digits(line)) {
    if (is_comment(line)) continue;
    const Atom atom(line);
    if (atom.place.back().empty() || !is_letter(line.front())) {
      source.fail(line.data(), quote(line) + " is not an element with x, y and z");
    }
    source.at(line.data(), [&] {
      std::ranges::transform(atom.place, point.begin(), read_printed_numeral);
      points.add({point.data(), dimension});
    });
    contents.file.labels.push_back(atom.element);
    if (contents.is_lonlat) contents.places.push_back(line.data());
  }
  if (source.at(count.data(), [&] { return Number(count); }) != points.size()) {
    source.fail(count.data(), fmt::format("{} counts the atoms, but there are {}; the file is cut short or was edited",
                                          quote(count), points.size()));
  }
  if (!line.empty()) source.warn(line.data(), "another frame starts here, and only the first is read");
  contents.file.instance.points = points.take();
  return contents;
}

}  // namespace covrad::io::reading
