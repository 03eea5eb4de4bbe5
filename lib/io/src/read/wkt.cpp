#include "read/wkt.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

bool is_wkt_space(char c) { return is_blank(c) || is_line_end(c); }
bool ends_wkt_word(char c) { return is_wkt_space(c) || c == ',' || c == '(' || c == ')'; }

template <class Test>
std::string_view take_while(std::string_view& rest, const Test& test) {
  const std::string_view taken(rest.begin(), std::find_if_not(rest.begin(), rest.end(), test));
  rest.remove_prefix(taken.size());
  return taken;
}

std::string_view take_wkt_word(std::string_view& rest) {
  take_while(rest, is_wkt_space);
  return take_while(rest, [](char c) { return !ends_wkt_word(c); });
}

/// Removes white space and this word of letters, if they are next.
bool take_keyword(std::string_view& rest, std::string_view keyword) {
  std::string_view after = rest;
  take_while(after, is_wkt_space);
  if (!equals_in_any_case(take_while(after, is_letter), keyword)) return false;
  rest = after;
  return true;
}

/// Removes `SRID=4326;`, and returns it without the semicolon.
std::string_view take_srid(std::string_view& rest) {
  if (!equals_in_any_case(rest.substr(0, 5), "srid=")) return {};
  std::string_view after = rest.substr(5);
  take_while(after, [](char c) { return is_digit(c) || is_letter(c) || contains("-+: ", c); });
  const std::string_view srid(rest.data(), after.data());
  if (!take(after, ";")) return {};
  take_while(after, is_wkt_space);
  rest = after;
  return srid;
}

/// What stands before a shape's brackets: `POINT`, `POINT ZM` or `POINTM`.
struct WktTag {
  const ShapeType* type = nullptr;
  /// A third number is no z.
  bool only_measure = false;
};

WktTag take_tag(std::string_view& rest) {
  const std::string_view word = take_while(rest, is_letter);
  if (word.size() < 3 || rest.empty() || !(is_wkt_space(rest.front()) || rest.front() == '(')) return {};
  const ShapeType* plain = find_shape_type(word);
  for (const std::string_view axes : {"zm", "z", "m"}) {
    const std::size_t stem = word.size() - axes.size();
    if (plain != nullptr && rest.front() != '(' && take_keyword(rest, axes)) return {plain, axes == "m"};
    if (plain == nullptr && equals_in_any_case(word.substr(stem), axes))
      return {find_shape_type(word.substr(0, stem)), axes == "m"};
  }
  return {plain};
}

/// Whether the text after a tag goes on as a shape's does: with brackets, and then a tag, `EMPTY` or two numbers.
bool opens_wkt_list(std::string_view rest, const ShapeType& type) {
  const auto brackets = std::ranges::count(take_while(rest, [](char c) { return c == '(' || is_wkt_space(c); }), '(');
  // These two are common words too.
  if (brackets < (is_one_of(type.name, {"triangle", "tin"}) ? 2 : 1)) return false;
  if (std::string_view inner = rest;
      type.depth == 0 && type.kind != ShapeKind::points && take_tag(inner).type != nullptr)
    return true;
  const auto is_number = [](std::string_view word) {
    return !word.empty() && (is_digit(word.front()) || resembles_numeral(word));
  };
  if (!is_number(take_wkt_word(rest))) return type.depth > 0 && (brackets > 1 || rest.starts_with(','));
  take(rest, ",");
  return brackets > 1 || is_number(take_wkt_word(rest));
}

class WktReader {
 public:
  WktReader(const Source& source, std::string_view text, Shape& shape) : source_(source), rest_(text), shape_(shape) {}

  void read() {
    const std::string_view srid = take_srid(rest_);
    // PostGIS writes these two for an unknown system.
    if (!srid.empty() && !is_one_of(srid.substr(5), {"0", "-1"})) shape_.system = srid;
    read_tagged(0, false);
    if (peek() != '\0') fail_expecting("the end of the shape");
  }

 private:
  char peek() {
    take_while(rest_, is_wkt_space);
    return rest_.empty() ? '\0' : rest_.front();
  }

  bool take_sign(char sign) {
    if (peek() != sign) return false;
    rest_.remove_prefix(1);
    return true;
  }

  [[noreturn]] void fail_expecting(std::string_view expected) {
    if (peek() == '\0') source_.fail(rest_.data(), fmt::format("the WKT is cut short: expected {}", expected));
    std::string_view line = rest_;
    source_.fail(rest_.data(), fmt::format("expected {} in WKT, but found {}", expected, quote(take_line(line))));
  }

  template <class ReadItem>
  void read_list(const ReadItem& read_item) {
    if (take_keyword(rest_, "empty")) return;
    if (!take_sign('(')) fail_expecting("'('");
    do {
      read_item();
    } while (take_sign(','));
    if (!take_sign(')')) fail_expecting("',' or ')'");
  }

  void read_tagged(int nesting, bool only_measure) {
    peek();
    const std::string_view start = rest_;
    WktTag tag = take_tag(rest_);
    if (tag.type == nullptr) {
      rest_ = start;
      fail_expecting("a shape such as POINT (3 4)");
    }
    tag.only_measure = tag.only_measure || only_measure;
    if (tag.type->kind == ShapeKind::curved) {
      source_.fail(start.data(), quote(start.substr(0, tag.type->name.size())).append(curved_shape));
    }
    if (nesting > max_wkt_depth) source_.fail(start.data(), "the WKT is nested too deeply");
    if (tag.type->kind == ShapeKind::collection) return read_list([&] { read_tagged(nesting + 1, tag.only_measure); });
    width_ = 0;
    read_nested(tag, tag.type->depth);
  }

  void read_nested(const WktTag& tag, int depth) {
    const std::size_t first = shape_.size();
    if (depth == 0) {
      if (take_keyword(rest_, "empty")) return;
      // The points of a MULTIPOINT may have brackets of their own.
      const bool is_bracketed = tag.type->kind == ShapeKind::points && take_sign('(');
      if (!is_bracketed && tag.type->depth == 0) fail_expecting("'('");
      read_position(tag);
      if (is_bracketed && !take_sign(')')) fail_expecting("')'");
      return;
    }
    read_list([&] { read_nested(tag, depth - 1); });
    if (depth == 1 && tag.type->kind == ShapeKind::paths) shape_.end_path(first);
  }

  void read_position(const WktTag& tag) {
    peek();
    const char* start = rest_.data();
    std::array<std::string_view, 5> words;
    std::ranges::generate(words, [&] { return take_wkt_word(rest_); });
    if (words[1].empty() || !words[4].empty()) {
      rest_ = {start, rest_.data() + rest_.size()};
      fail_expecting("two to four coordinates separated by blanks");
    }
    const std::size_t own = words[2].empty() || tag.only_measure ? 2 : 3;
    if (shape_.dimension > own) {
      source_.fail(start, fmt::format("{} has {} coordinates, but the dimension is {}",
                                      quote(trim({start, rest_.data()})), own, shape_.dimension));
    }
    // A lost comma must not pass for a z and a measure.
    const std::size_t width = std::ranges::find(words, "") - words.begin();
    if (width_ != 0 && width != width_) {
      source_.fail(start, fmt::format("{} has {} numbers, but the vertices before it have {}",
                                      quote(trim({start, rest_.data()})), width, width_));
    }
    width_ = width;
    if (own == 3 && shape_.dimension == 2 && shape_.ignored_z == nullptr) shape_.ignored_z = start;
    source_.at(start, [&] {
      for (std::size_t axis = 0; axis < shape_.dimension; ++axis)
        shape_.coordinates.push_back(read_numeral(words.at(axis)));
    });
    shape_.places.push_back(start);
  }

  const Source& source_;
  std::string_view rest_;
  Shape& shape_;
  /// How many numbers each position of the present shape has; 0 before the first.
  std::size_t width_ = 0;
};

}  // namespace

const ShapeType* leading_wkt_type(std::string_view text) {
  take_srid(text);
  const ShapeType* type = take_tag(text).type;
  return type != nullptr && (opens_wkt_list(text, *type) || take_keyword(text, "empty")) ? type : nullptr;
}

std::size_t wkt_length(std::string_view text) {
  std::string_view rest = text;
  take_srid(rest);
  const ShapeType* type = take_tag(rest).type;
  if (type == nullptr) return 0;
  if (take_keyword(rest, "empty")) return text.size() - rest.size();
  if (!opens_wkt_list(rest, *type)) return 0;
  // The limit also bounds how often rows that lack a bracket make the text after them be searched.
  int depth = 0;
  for (std::size_t at = text.size() - rest.size(); at < text.size() && depth <= max_wkt_depth; ++at) {
    if (text[at] == '(') ++depth;
    if (text[at] == ')' && --depth == 0) return at + 1;
    if (text[at] == '"' || text[at] == ';' || text[at] == '|') break;
  }
  return 0;
}

bool is_wkt(std::string_view field) {
  field = without_quotes(field);
  return !field.empty() && wkt_length(field) == field.size();
}

bool is_hex_wkb(std::string_view field) {
  constexpr std::size_t digits_of_a_point = 42;
  field = without_quotes(field);
  // As databases write a column of bytes.
  take_any(field, {"\\x", "\\\\x", "0x"});
  if (field.size() < digits_of_a_point || field.find_first_not_of("0123456789abcdefABCDEF") != std::string_view::npos)
    return false;
  const bool is_little_endian = take(field, "01");
  if (!is_little_endian && !take(field, "00")) return false;
  // EWKB has flags in the type's highest byte. ISO's WKB adds up to 3000 for z and m.
  const auto byte = [&](std::size_t rank) {
    return std::stoi(std::string(field.substr(2 * (is_little_endian ? rank : 3 - rank), 2)), nullptr, 16);
  };
  const int type = byte(0) + 256 * byte(1);
  return byte(2) == 0 && byte(3) % 16 == 0 && type < 4000 && type % 1000 >= 1 && type % 1000 <= 17;
}

std::string_view find_wkt_shape(std::string_view text, std::size_t reach) {
  for (std::size_t at = 0; at < std::min(reach, text.size()); ++at) {
    if (!is_letter(text[at]) || (at > 0 && is_letter(text[at - 1]))) continue;
    std::string_view rest = text.substr(at);
    const ShapeType* type = take_tag(rest).type;
    if (type != nullptr && type->name != "point" && opens_wkt_list(rest, *type)) return text.substr(at);
  }
  return {};
}

void read_wkt(const Source& source, std::string_view field, Shape& shape) {
  shape.clear();
  WktReader(source, without_quotes(field), shape).read();
}

}  // namespace covrad::io::reading
