#include "text.hpp"

#include <algorithm>
#include <bit>

#include "support/invariants/expect.hpp"

namespace covrad::fuzz {
namespace {

/// The code points, or nothing if the text is not UTF-8.
std::optional<std::u32string> decoded(std::string_view text) {
  std::u32string codes;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const int ones = std::countl_one(lead);
    const auto length = static_cast<std::size_t>(std::max(ones, 1));
    if (ones == 1 || ones > 4 || length > text.size()) return std::nullopt;
    char32_t code = lead & (0x7FU >> ones);
    for (const char next : text.substr(1, length - 1)) {
      if ((next & 0xC0) != 0x80) return std::nullopt;
      code = code << 6 | (next & 0x3F);
    }
    const std::size_t shortest = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (length != shortest || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return std::nullopt;
    codes += code;
    text.remove_prefix(length);
  }
  return codes;
}

}  // namespace

bool is_utf8(std::string_view text) { return decoded(text).has_value(); }

void expect_printable(std::string_view text) {
  const std::u32string codes = decoded(text).value_or(U"");
  const auto is_control = [](char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); };
  support::expect(!codes.empty() && codes.size() < 2000 && std::none_of(codes.begin(), codes.end(), is_control),
                  "a short printable message, not: " + std::string(text));
}

void expect_same_however_saved(std::string_view bytes, const std::function<std::string(std::string_view)>& outcome) {
  const auto is_plain = [](char letter) {
    return (letter >= ' ' && letter <= '~') || letter == '\n' || letter == '\t';
  };
  if (!std::all_of(bytes.begin(), bytes.end(), is_plain)) return;
  // These mark a binary format only as the very first bytes.
  if (bytes.starts_with("%PDF-") || bytes.starts_with("SQLite format 3")) return;
  // Binary PLY may happen to be printable.
  constexpr std::string_view endian = "endian";
  const auto is_alike = [](char letter, char small) { return (letter | 0x20) == small; };
  if (std::search(bytes.begin(), bytes.end(), endian.begin(), endian.end(), is_alike) != bytes.end()) return;
  std::string windows;
  std::string wide = "\xFF\xFE";
  for (const char letter : bytes) {
    windows += letter == '\n' ? std::string("\r\n") : std::string{letter};
    wide += {letter, '\0'};
  }
  const std::string plain = outcome(bytes);
  COVRAD_EXPECT(outcome("\xEF\xBB\xBF" + std::string(bytes)) == plain);
  COVRAD_EXPECT(outcome(windows) == plain);
  COVRAD_EXPECT(outcome(wide) == plain);
}

bool may_repeat_too_often(std::string_view bytes) {
  // Ten digits or more are past the limit, and must be refused at once.
  std::size_t digits = 0;
  for (const char letter : bytes) {
    if (letter >= '0' && letter <= '9') {
      digits += digits > 0 || letter != '0' ? 1 : 0;
    } else if (letter != ' ' && letter != '\t' && letter != '\0') {
      const bool may_be_times = letter == 'x' || letter == 'X' || letter == '*' || (letter & 0x80) != 0;
      if (may_be_times && digits > 3 && digits < 10) return true;
      digits = 0;
    }
  }
  return false;
}

std::string canonical(const Numbers& numbers) {
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i) text += (i == 0 ? "" : ",") + numbers[i].rational().get_str();
  return text;
}

std::string canonical(const Instance& instance) {
  std::string text;
  for (const Points* points : {&instance.points, &instance.ball}) {
    for (std::size_t axis = 0; axis < points->dimension(); ++axis) text.append(canonical(points->column(axis))) += ' ';
  }
  return text + canonical(instance.weights) + " " + canonical(Numbers{instance.default_weight}) + " " +
         metric_name(instance);
}

}  // namespace covrad::fuzz
