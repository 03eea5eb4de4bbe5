// JSON on one line, with no tree in memory, and with numbers as the exact text that they are given.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace covrad::cli {

///   JsonWriter json;
///   json.begin_object().key("radius").number("1e-400").key("tags").begin_array().string("a").end_array();
///   print(json.end_object().take_line());
class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  /// Writes ASCII only; bytes that are not UTF-8 become U+FFFD.
  JsonWriter& string(std::string_view text);
  /// `text` must be a JSON value already, such as a result of `decimal`.
  JsonWriter& number(std::string_view text);
  JsonWriter& count(std::size_t value) { return number(std::to_string(value)); }
  JsonWriter& boolean(bool value) { return number(value ? "true" : "false"); }
  JsonWriter& null() { return number("null"); }

  /// Hands over the text so far, so that a long list can be printed in pieces.
  std::string take() { return std::exchange(text_, {}); }
  /// The same with a newline, after which a new value can begin.
  std::string take_line();

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void begin_value();

  std::string text_;
  bool after_value_ = false;
};

}  // namespace covrad::cli
