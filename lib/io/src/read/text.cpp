#include "read/text.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace covrad::io::reading {
namespace {

/// No-break, thin, narrow, zero-width and ideographic spaces, and the byte-order mark that joining files leaves.
constexpr std::array<std::string_view, 6> wide_spaces{"\u00a0", "\u2009", "\u202f", "\u200b", "\u3000", "\ufeff"};

bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
bool is_ascii_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

std::size_t leading_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.front())) return is_ascii_space(text.front()) ? 1 : 0;
  const auto* space = std::ranges::find_if(wide_spaces, [&](std::string_view s) { return text.starts_with(s); });
  return space == wide_spaces.end() ? 0 : space->size();
}

std::size_t trailing_space(std::string_view text) {
  if (text.empty()) return 0;
  if (is_ascii(text.back())) return is_ascii_space(text.back()) ? 1 : 0;
  const auto* space = std::ranges::find_if(wide_spaces, [&](std::string_view s) { return text.ends_with(s); });
  return space == wide_spaces.end() ? 0 : space->size();
}

/// Whether all bytes are from 1 to 127. It has no branch, so that it is vectorized.
bool is_plain_ascii(std::string_view block) {
  unsigned char bits = 0;
  for (const char c : block) bits |= static_cast<unsigned char>(c) | static_cast<unsigned char>(c - 1);
  return bits < 0x80;
}

}  // namespace

bool is_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

bool has_word(std::string_view words, std::string_view word) {
  if (word.empty() || contains(word, ' ')) return false;
  for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) return true;
  }
  return false;
}

bool take(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

bool take_any(std::string_view& rest, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return take(rest, prefix); });
}

std::string_view from_first_of(std::string_view text, std::initializer_list<std::string_view> marks) {
  std::size_t first = text.size();
  for (const std::string_view mark : marks) first = std::min(first, text.find(mark));
  return text.substr(first);
}

std::string_view take_line(std::string_view& rest) {
  const std::string_view line(rest.begin(), std::ranges::find_if(rest, [](char c) { return is_line_end(c); }));
  rest.remove_prefix(line.size());
  take_any(rest, {"\n", "\r\n", "\r"});
  return line;
}

std::string_view take_word(std::string_view& rest) {
  while (const std::size_t length = leading_space(rest)) rest.remove_prefix(length);
  const std::string_view word(rest.begin(), std::ranges::find_if(rest, [](char c) { return is_ascii_space(c); }));
  rest.remove_prefix(word.size());
  return word;
}

std::size_t count_line_ends(std::string_view text) {
  if (text.empty()) return 0;
  std::size_t count = is_line_end(text.back()) ? 1 : 0;
  // Blocks with a one-byte sum and no branch, so that the inner loop is vectorized.
  constexpr std::size_t block = 240;
  for (std::size_t begin = 0; begin + 1 < text.size(); begin += block) {
    const std::size_t end = std::min(begin + block, text.size() - 1);
    std::uint8_t sum = 0;
    for (std::size_t i = begin; i < end; ++i) {
      sum += static_cast<int>(text[i] == '\n') |
             (static_cast<int>(text[i] == '\r') & static_cast<int>(text[i + 1] != '\n'));
    }
    count += sum;
  }
  return count;
}

std::string_view trim(std::string_view text) {
  while (const std::size_t length = leading_space(text)) text.remove_prefix(length);
  while (const std::size_t length = trailing_space(text)) text.remove_suffix(length);
  return text;
}

std::string_view without_quotes(std::string_view text) {
  text = trim(text);
  return text.size() >= 2 && text.front() == '"' && text.back() == '"' ? trim(text.substr(1, text.size() - 2)) : text;
}

std::string double_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string lower(std::string_view text) {
  std::string result(text);
  char previous = 0;
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    // Latin-1's capitals, from À to Þ but for ×.
    const auto byte = static_cast<unsigned char>(c);
    if (std::exchange(previous, c) == '\xc3' && byte >= 0x80 && byte <= 0x9e && byte != 0x97)
      c = static_cast<char>(byte | 0x20U);
  }
  return result;
}

bool is_comment(std::string_view line) {
  if (!take(line, "#")) return take_any(line, {"%", "//", "```"});
  // Error values are in capitals in every language: #N/A, #NV, or a word that ends in ! or ?.
  const std::string_view word = line.substr(0, line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0"));
  line.remove_prefix(word.size());
  return word.empty() || !(is_one_of(word, {"N/A", "N/D", "N/B", "NV"}) || take_any(line, {"!", "?"}));
}

std::size_t find_invalid(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view block = text.substr(at, 256);
    const std::size_t end = at + block.size();
    if (is_plain_ascii(block)) at = end;
    while (at < end) {
      const std::size_t length = character_length(text.substr(at));
      if (length == 0 || text[at] == '\0') return at;
      at += length;
    }
  }
  return std::string_view::npos;
}

}  // namespace covrad::io::reading
