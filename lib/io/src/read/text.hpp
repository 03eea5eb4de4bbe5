// Small operations on UTF-8 text.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

#include "support/user_text.hpp"

namespace covrad::io::reading {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool contains(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

/// `word` has only the letters a to z and other ASCII.
inline bool equals_in_any_case(std::string_view text, std::string_view word) {
  return std::ranges::equal(text, word, [](char c, char small) { return (is_letter(c) ? c | 0x20 : c) == small; });
}

/// Whether the text is one or more digits.
bool is_digits(std::string_view text);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// The same for words with a blank between them.
bool has_word(std::string_view words, std::string_view word);

/// Removes `prefix` from `rest`, if it is there.
bool take(std::string_view& rest, std::string_view prefix);

/// Removes whichever of the prefixes comes first in the list and is there.
bool take_any(std::string_view& rest, std::initializer_list<std::string_view> prefixes);

/// The text from the first of the marks on; empty if it has none.
std::string_view from_first_of(std::string_view text, std::initializer_list<std::string_view> marks);

/// Removes a line and its ending, and returns the line.
std::string_view take_line(std::string_view& rest);

/// Removes blanks and the word after them, and returns the word.
std::string_view take_word(std::string_view& rest);

/// The number of line endings of any kind.
std::size_t count_line_ends(std::string_view text);

/// Without white space at either end, including Unicode's fixed and invisible spaces.
std::string_view trim(std::string_view text);

/// Trimmed, inside its quotes if it has any.
std::string_view without_quotes(std::string_view text);

/// In double quotes, with its own doubled, as CSV and SQL have it.
std::string double_quoted(std::string_view text);

/// With A to Z and À to Þ in lower case.
std::string lower(std::string_view text);

/// Whether a trimmed line starts with `#`, `%`, `//` or Markdown's fence, but not with an error value such as `#N/A`.
bool is_comment(std::string_view line);

/// The offset of the first byte that is NUL or not UTF-8, or npos.
std::size_t find_invalid(std::string_view text);

}  // namespace covrad::io::reading
