#include "write/text.hpp"

#include <algorithm>

#include "covrad/io/write.hpp"
#include "read/json_string.hpp"
#include "read/text.hpp"
#include "support/user_text.hpp"

namespace covrad::io {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

}  // namespace

std::string printable(std::string_view text) { return spell_out_controls(text); }

std::string csv_field(std::string_view text) {
  std::string safe = spell_out_controls(text, "\t\r\n");
  const std::size_t start = safe.find_first_not_of(' ');
  if (start != std::string::npos && safe.find_first_of("=+-@\t\r\n") == start) safe.insert(0, 1, '\'');
  if (safe.find_first_of(",;\"\t\r\n") == std::string::npos) return safe;
  return reading::double_quoted(safe);
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char byte : printable(text)) {
    if (byte == '&') {
      escaped += "&amp;";
    } else if (byte == '<') {
      escaped += "&lt;";
    } else if (byte == '>') {
      escaped += "&gt;";
    } else {
      escaped += byte;
    }
  }
  return escaped;
}

std::string json_text(std::string_view text) {
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(character_length(rest))) {
    if (character_length(rest) == 0) return reading::escape_json(printable(text));
  }
  return reading::escape_json(text);
}

std::size_t character_count(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), continues_character));
}

std::string shortened(std::string_view text, std::size_t most) {
  std::string safe = printable(text);
  if (character_count(safe) <= most) return safe;
  std::size_t end = 0;
  for (std::size_t kept = 1; kept < most; ++kept) end += character_length(std::string_view(safe).substr(end));
  return safe.substr(0, end) + "…";
}

}  // namespace covrad::io
