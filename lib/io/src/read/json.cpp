#include "read/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>

#include "read/json_string.hpp"
#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

/// Removes white space, comments, and the separator of RFC 7464's sequences.
void skip_json_space(std::string_view& rest) {
  while (!rest.empty()) {
    const char c = rest.front();
    if (is_blank(c) || is_line_end(c) || c == '\x1e') {
      rest.remove_prefix(1);
    } else if (c == '#' || (c == '`' && is_comment(rest)) || (c == '/' && rest.starts_with("//"))) {
      take_line(rest);
    } else if (c == '/' && rest.starts_with("/*") && rest.find("*/", 2) != std::string_view::npos) {
      rest.remove_prefix(rest.find("*/", 2) + 2);
    } else if (static_cast<unsigned char>(c) < 0x80 || !take_any(rest, {"\u00a0", "\ufeff"})) {
      return;
    }
  }
}

bool is_token_character(char c) {
  return is_digit(c) || c == '.' || c == '-' || c == '+' || is_letter(c) || static_cast<unsigned char>(c) >= 0x80;
}

void take_assignment(std::string_view& rest) {
  const auto* end =
      std::ranges::find_if_not(rest, [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == ' '; });
  if (end == rest.begin() || end == rest.end() || *end != '=') return;
  rest = {end + 1, rest.end()};
  skip_json_space(rest);
}

/// NumPy prints its numbers as calls, such as `np.float64(0.5)`.
bool is_numpy_type(std::string_view text) { return text.starts_with("np.float") || text.starts_with("np.int"); }

bool starts_with_pair(std::string_view text) {
  if (!take_any(text, {"(", "["})) return false;
  skip_json_space(text);
  const std::string_view first = text.substr(0, text.find_first_of(",)]"));
  return is_numpy_type(first) || (is_numeral(first) && text.substr(first.size()).starts_with(','));
}

/// Whether the last line that is no comment ends with a closing bracket.
bool ends_as_list(std::string_view text) {
  constexpr std::size_t tail = 1 << 12;
  std::string_view last;
  for (text.remove_prefix(text.size() - std::min(text.size(), tail)); !text.empty();) {
    if (const std::string_view line = trim(take_line(text)); !line.empty() && !is_comment(line)) last = line;
  }
  last = trim(last.substr(0, last.find(" #")));
  while (last.ends_with(',') || last.ends_with(';')) last.remove_suffix(1);
  return last.ends_with(')') || last.ends_with(']');
}

/// Whether the text is points as a program has or prints them. The end tells them from a table with such a title.
bool is_printed_list(std::string_view text) {
  if (!ends_as_list(text)) return false;
  take_assignment(text);
  if (starts_with_pair(text)) return true;
  if (!take_any(text, {"(", "["})) return false;
  skip_json_space(text);
  return text.starts_with('{') || starts_with_pair(text);
}

}  // namespace

bool is_json(std::string_view text) {
  skip_json_space(text);
  if (is_printed_list(text)) return true;
  const bool is_object = take(text, "{");
  if (!is_object && !take(text, "[")) return false;
  skip_json_space(text);
  // A table may start with a label in braces, or a title in brackets.
  if (is_object) return text.empty() || take_any(text, {"\"", "}", "'"}) || contains(take_line(text), ':');
  return text.empty() || take_any(text, {"[", "{", "]"});
}

char JsonReader::peek() {
  if (!rest_.empty() && (rest_.front() == ',' || (rest_.front() >= '0' && rest_.front() <= ']'))) return rest_.front();
  skip_json_space(rest_);
  return rest_.empty() ? '\0' : rest_.front();
}

const char* JsonReader::place() {
  peek();
  return rest_.data();
}

void JsonReader::fail(std::string_view cause) { source_->fail(place(), cause); }

void JsonReader::fail_expecting(std::string_view expected) {
  if (peek() == '\0') fail(fmt::format("the JSON is cut short: expected {}", expected));
  std::string_view ahead = rest_.substr(0, 100);
  fail(fmt::format("expected {}, but found {}", expected, quote(take_line(ahead))));
}

void JsonReader::open(char bracket, std::string_view what) {
  if (peek() != bracket) fail_expecting(fmt::format("{} for {}", bracket == '{' ? "an object" : "a list", what));
  if (++depth_ > max_json_depth) fail(fmt::format("the JSON is nested more than {} deep", max_json_depth));
  rest_.remove_prefix(1);
}

bool JsonReader::has_next(char bracket, bool first) {
  if (!first && peek() != bracket) {
    if (peek() != ',') fail_expecting(fmt::format("',' or '{}'", bracket));
    rest_.remove_prefix(1);
  }
  if (peek() != bracket) return true;
  rest_.remove_prefix(1);
  --depth_;
  return false;
}

void JsonReader::sequence(const std::function<void()>& read_item) {
  while (peek() != '\0' && peek() != ';') {
    read_item();
    if (peek() == ',') rest_.remove_prefix(1);
  }
}

JsonReader JsonReader::first_item() {
  JsonReader inside = *this;
  inside.open('[', "a value");
  return inside;
}

bool JsonReader::is_at_pair() { return peek() != '\0' && starts_with_pair(rest_); }

bool JsonReader::is_at_lines() {
  if (peek() != '{') return false;
  std::string_view start = rest_.substr(0, 1 << 16);
  const bool ends_object = trim(take_line(start)).ends_with('}');
  skip_json_space(start);
  return ends_object && start.starts_with('{');
}

void JsonReader::skip_assignment() {
  peek();
  take_assignment(rest_);
}

std::string JsonReader::take_key() {
  if (peek() != '"') fail_expecting("a key in double quotes");
  std::string key = take_string();
  if (peek() != ':') fail_expecting("':'");
  rest_.remove_prefix(1);
  return key;
}

void JsonReader::raw_members(std::string_view what, const std::function<void(const std::string&)>& read_value) {
  open('{', what);
  for (std::size_t count = 0; has_next('}', count == 0); ++count) {
    if (count == max_json_keys) fail(fmt::format("an object has more than {} keys", max_json_keys));
    read_value(take_key());
  }
}

void JsonReader::members(std::string_view what, const std::function<void(const std::string&)>& read_value) {
  std::set<std::string> seen;
  raw_members(what, [&](const std::string& key) {
    const auto [folded, is_new] = seen.insert(lower(trim(key)));
    if (!is_new) fail("the key " + quote(key) + " is there twice");
    read_value(*folded);
  });
}

std::string JsonReader::seek_member(const std::function<bool(std::string_view)>& wanted) {
  open('{', "the file");
  for (bool first = true; has_next('}', first); first = false) {
    if (std::string key = lower(trim(take_key())); wanted(key)) return key;
    skip();
  }
  return "";
}

std::string_view JsonReader::take_token(std::string_view what) {
  peek();
  const std::string_view token(rest_.begin(),
                               std::ranges::find_if_not(rest_, [](char c) { return is_token_character(c); }));
  if (token.empty()) fail_expecting(what);
  if (token.size() > max_row_bytes) fail(fmt::format("a value is longer than {} bytes", max_row_bytes));
  rest_.remove_prefix(token.size());
  return token;
}

std::string_view JsonReader::take_raw_string() {
  std::size_t end = 1;
  while (end < rest_.size() && rest_[end] != '"' && !is_line_end(rest_[end])) end += rest_[end] == '\\' ? 2 : 1;
  if (end >= rest_.size() || rest_[end] != '"') fail("a string is not closed");
  if (end > max_row_bytes) fail(fmt::format("a string is longer than {} bytes", max_row_bytes));
  const std::string_view raw = rest_.substr(1, end - 1);
  rest_.remove_prefix(end + 1);
  return raw;
}

std::string JsonReader::take_string() {
  const std::string_view raw = take_raw_string();
  return source_->at(raw.data(), [&] { return unescape_json(raw); });
}

bool JsonReader::take_null() { return peek() == 'n' && take(rest_, "null"); }

std::string JsonReader::scalar(std::string_view what) {
  return peek() == '"' ? take_string() : std::string(take_token(fmt::format("a string or a number for {}", what)));
}

std::string JsonReader::label() { return take_null() ? "" : peek() == '"' ? take_string() : copy(); }

Number JsonReader::number(std::string_view what) {
  if (peek() == 'n' && is_numpy_type(rest_)) {
    take_token(what);
    open('(', what);
    Number value = number(what);
    if (has_next(')', false)) fail_expecting("')'");
    return value;
  }
  const bool quoted = peek() == '"';
  if (!quoted && !is_token_character(peek())) fail_expecting(fmt::format("a number for {}", what));
  const std::string_view text = quoted ? take_raw_string() : take_token(what);
  try {
    // The plain reader is the fast one, and serves whatever it is sure to be given by a program.
    const bool is_plain = !text.empty() && is_digit(text.back()) && (is_digit(text.front()) || text.front() == '-') &&
                          (!quoted || text.find_first_not_of("0123456789./eE+-") == std::string_view::npos);
    return is_plain ? Number(text) : read_numeral(unescape_json(text));
  } catch (const InputError& error) {
    source_->fail(text.data(), fmt::format("{} {}", what, error.what()));
  }
}

void JsonReader::point(std::string_view what, std::vector<Number>& coordinates) {
  static constexpr std::array<std::string_view, 4> axes{"x", "y", "z", "w"};
  const char* start = place();
  const auto refuse = [&](std::string_view cause) { source_->fail(start, fmt::format("{} {}", what, cause)); };
  coordinates.clear();
  if (peek() == '{') {
    std::array<std::optional<JsonReader>, axes.size()> values;
    members(what, [&](const std::string& key) {
      const JsonReader value = skip();
      if (const auto* axis = std::ranges::find(axes, key); axis != axes.end()) values.at(axis - axes.begin()) = value;
    });
    if (values[2] && !values[1]) refuse("has a z but no y");
    for (std::size_t axis = 0; axis < axes.size() && values.at(axis); ++axis) {
      coordinates.push_back(values.at(axis)->number(axes.at(axis)));
    }
  } else {
    items(what, [&] {
      const std::size_t axis = coordinates.size();
      if (axis == Instance::max_center_dimension) refuse(fmt::format("has more than {} coordinates", axis));
      coordinates.push_back(number(axis < axes.size() ? axes[axis] : "a coordinate"));
    });
  }
  if (coordinates.empty()) refuse("has no coordinates");
}

JsonReader JsonReader::skip() {
  const JsonReader before = *this;
  if (peek() == '[' || peek() == '(') {
    items("a value", [&] { skip(); });
  } else if (peek() == '{') {
    raw_members("a value", [&](const std::string&) { skip(); });
  } else if (peek() == '"') {
    take_raw_string();
  } else {
    take_token("a value");
  }
  return before;
}

std::string JsonReader::copy() {
  const char first = peek();
  if (first == '"') return escape_json(take_string());
  if (first != '[' && first != '{') {
    const std::string_view token = take_token("a value");
    return is_json_literal(token) ? std::string(token) : escape_json(token);
  }
  std::string text(1, first);
  const auto append = [&](std::string_view key) { text.append(text.size() > 1 ? "," : "").append(key).append(copy()); };
  if (first == '[') {
    items("a value", [&] { append(""); });
  } else {
    raw_members("a value", [&](const std::string& key) { append(escape_json(key) + ':'); });
  }
  return text + (first == '[' ? ']' : '}');
}

void JsonReader::finish() {
  if (peek() == ';') rest_.remove_prefix(1);
  if (peek() != '\0') fail_expecting("nothing after the JSON value");
}

}  // namespace covrad::io::reading
