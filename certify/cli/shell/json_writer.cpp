#include "shell/json_writer.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace covrad::cli {

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  text_ += ": ";
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::string(std::string_view text) {
  begin_value();
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
    text_.append(1, '"').append(text).append(1, '"');
  } else {
    text_ += nlohmann::json(text).dump(-1, ' ', /*ensure_ascii=*/true, nlohmann::json::error_handler_t::replace);
  }
  return *this;
}

JsonWriter& JsonWriter::number(std::string_view text) {
  begin_value();
  text_ += text;
  return *this;
}

std::string JsonWriter::take_line() {
  text_ += '\n';
  after_value_ = false;
  return take();
}

JsonWriter& JsonWriter::open(char bracket) {
  begin_value();
  text_ += bracket;
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  text_ += bracket;
  after_value_ = true;
  return *this;
}

void JsonWriter::begin_value() {
  if (after_value_) text_ += ", ";
  after_value_ = true;
}

}  // namespace covrad::cli
