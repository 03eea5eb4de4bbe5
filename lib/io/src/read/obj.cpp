// The vertices of a Wavefront OBJ file.
#include <algorithm>
#include <array>
#include <string>

#include "read/formats.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

constexpr std::size_t obj_dimension = 3;

bool is_obj_keyword(std::string_view keyword) {
  return has_word(
      "f v vn vt vp vc p l g o s fo usemtl mtllib usemap maplib mg cstype deg bmat step curv curv2 surf parm trim hole "
      "scrv sp end con bevel c_interp d_interp lod shadow_obj trace_obj ctech stech",
      keyword);
}

/// With no blank before it, a backslash may instead end the name of a folder.
bool is_continued(std::string_view line, std::string_view rest) {
  if (!line.ends_with('\\') || rest.empty()) return false;
  std::string_view next = take_line(rest);
  return line.ends_with(" \\") || !is_obj_keyword(lower(take_word(next)));
}

/// Removes the next statement that is no comment, and returns it; empty at the end. A backslash continues a line.
std::string_view take_statement(std::string_view& rest) {
  while (!rest.empty()) {
    const std::string_view first = trim(take_line(rest));
    if (first.empty() || is_comment(first)) continue;
    std::string_view last = first;
    while (is_continued(last, rest)) last = take_line(rest);
    const std::string_view statement(first.data(), last.data() + last.size());
    return statement.substr(0, statement.find('#'));
  }
  return {};
}

/// x, y and z, and then a weight for curves, a colour, or both. One word more shows that there are too many.
struct VertexWords {
  std::array<std::string_view, 8> words{};
  std::size_t count = 0;

  explicit VertexWords(std::string_view rest) {
    for (std::string_view word; count < words.size() && !(word = take_word(rest)).empty();) {
      if (word.ends_with('\\')) word.remove_suffix(1);
      if (!word.empty()) words.at(count++) = word;
    }
  }
};

/// Whether all is statements, with several vertices and something else, which no table's labels would be.
bool has_only_statements(std::string_view text) {
  std::size_t vertices = 0;
  bool has_others = false;
  for (std::string_view rest; !(rest = take_statement(text)).empty();) {
    const std::string keyword = lower(take_word(rest).substr(0, 20));
    if (!is_obj_keyword(keyword)) return false;
    vertices += keyword == "v" ? 1 : 0;
    has_others = has_others || keyword != "v";
  }
  return vertices > 1 && has_others;
}

}  // namespace

bool is_obj(std::string_view text, const ReadOptions& options) {
  // Vertices alone are also a table whose labels are all `v`.
  const auto lacks = [&](std::string_view part) { return text.find(part) == std::string_view::npos; };
  for (std::string_view lines = text, rest; !(rest = take_statement(lines)).empty();) {
    const std::string keyword = lower(take_word(rest).substr(0, 20));
    if (!is_obj_keyword(keyword)) return false;
    if (keyword != "v") continue;
    const VertexWords vertex(rest);
    if (!std::all_of(vertex.words.begin(), vertex.words.begin() + obj_dimension, is_numeral))
      return !has_table_options(options) && options.columns.empty() && has_only_statements(text);
    return !options.skip_lines && !(has_table_options(options) && lacks("\nf ") && lacks("\nvn "));
  }
  return false;
}

Contents read_obj(Source& source, const ReadOptions& options) {
  refuse_column_options(source, options, Format::obj);
  const std::size_t dimension = leading_axes(source, options, obj_dimension);
  Contents contents{.file = {.format = Format::obj}, .is_lonlat = options.coordinates == Coordinates::lonlat};
  PointList points(dimension);
  std::array<Number, obj_dimension> point;
  std::string_view text = source.text();
  for (std::string_view statement; !(statement = take_statement(text)).empty();) {
    std::string_view rest = statement;
    const std::string keyword = lower(take_word(rest));
    if (!is_obj_keyword(keyword)) source.fail(statement.data(), quote(statement) + " is no statement of OBJ");
    if (keyword != "v") continue;
    const VertexWords vertex(rest);
    if (vertex.count != 3 && vertex.count != 4 && vertex.count != 6 && vertex.count != 7) {
      source.fail(statement.data(), quote(statement) + " is not x, y and z, perhaps with a w or a colour");
    }
    source.at(statement.data(), [&] {
      std::transform(vertex.words.begin(), vertex.words.begin() + obj_dimension, point.begin(), read_printed_numeral);
      points.add({point.data(), dimension});
    });
    if (contents.is_lonlat) contents.places.push_back(statement.data());
  }
  contents.file.instance.points = points.take();
  return contents;
}

}  // namespace covrad::io::reading
