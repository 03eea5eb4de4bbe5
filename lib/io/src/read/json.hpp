// A JSON reader that hands out values as they come, and numbers as they are written.
//
// nlohmann-json cannot serve here: it refuses 1e999, which is a valid coordinate, and converts every number to a double
// on the way, which takes longer than all else that is done with a million points.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/instance.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// Whether the text starts as an object as a list of lists or objects, or as a pair, perhaps after comments.
bool is_json(std::string_view text);

/// A position in a source's text; a copy remembers it. Comments, trailing commas and Python's tuples are allowed.
class JsonReader {
 public:
  explicit JsonReader(const Source& source) : source_(&source), rest_(source.text()) {}

  /// The next value's first character, or 0 at the end.
  char peek();
  /// Where the next value starts.
  const char* place();
  [[noreturn]] void fail(std::string_view cause);

  /// Calls `read_item`, which must take one value, for each item of a list. `what` names the list in messages.
  template <class ReadItem>
  void items(std::string_view what, const ReadItem& read_item) {
    const bool is_tuple = peek() == '(';
    open(is_tuple ? '(' : '[', what);
    for (bool first = true; has_next(is_tuple ? ')' : ']', first); first = false) read_item();
  }

  /// The same for values without brackets around them, up to the end. Commas between them are optional.
  void sequence(const std::function<void()>& read_item);
  /// A reader at the first item of the next value, which must be a list.
  JsonReader first_item();

  /// The same for an object, with keys in lower case. A repeated key is an error.
  void members(std::string_view what, const std::function<void(const std::string& key)>& read_value);
  /// With keys as they are written, repeated or not.
  void raw_members(std::string_view what, const std::function<void(const std::string& key)>& read_value);

  /// The key of an object's first member that `wanted` accepts, or empty. The position is then at its value.
  std::string seek_member(const std::function<bool(std::string_view key)>& wanted);

  /// Takes the next value if it is null.
  bool take_null();
  /// A string's contents, or a number, `true`, `false` or `null` as written.
  std::string scalar(std::string_view what);
  /// A number, or a string that holds one.
  Number number(std::string_view what);
  /// A string's contents, nothing for null, and any other value as JSON.
  std::string label();
  /// Sets `coordinates` from a list, or from an object with x and perhaps y, z and w.
  void point(std::string_view what, std::vector<Number>& coordinates);
  /// Whether the next value is a list that starts with a number.
  bool is_at_pair();
  /// Whether the next value is an object on one short line, with another object on the next.
  bool is_at_lines();
  /// Skips a program's `points =`, if that is next.
  void skip_assignment();
  /// Skips a value, and returns a reader that is still at it.
  JsonReader skip();
  /// The next value as strict JSON on one line.
  std::string copy();
  /// Throws InputError if anything but a semicolon follows.
  void finish();

 private:
  [[noreturn]] void fail_expecting(std::string_view expected);
  void open(char bracket, std::string_view what);
  bool has_next(char bracket, bool first);
  std::string take_key();
  std::string_view take_token(std::string_view what);
  std::string_view take_raw_string();
  std::string take_string();

  const Source* source_;
  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace covrad::io::reading
