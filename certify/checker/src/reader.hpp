// Lines and tokens. A token that the reader returns has the form asked for and is within the limits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace covrad::checker {

class Reader {
 public:
  explicit Reader(std::string_view text, std::size_t lines_before = 0) : rest_(text), line_(lines_before) {}

  /// The number of the current line.
  [[nodiscard]] std::size_t line() const { return line_; }

  /// The text after the current line.
  [[nodiscard]] std::string_view rest() const { return rest_; }

  /// Whether the current line has another token.
  [[nodiscard]] bool has_token() const { return has_token_; }

  /// The current line must be used up.
  void end_line() const;

  /// Ends the line and moves on to the next, which must exist.
  void next_line();

  /// Moves on to a line that must begin with the keyword.
  void expect(std::string_view keyword);

  /// Reads `end`, after which the text must stop.
  void expect_end();

  std::string_view word();
  std::string_view digits();
  std::string_view fraction();
  std::string_view number();
  std::string_view surd(bool has_field);
  std::uint32_t count();

  /// The index of one of `point_count` points, counted from 0.
  std::uint32_t point_index(std::size_t point_count);

  /// Rejects the current line unless the condition holds.
  void require(bool holds, const char* condition, const char* reason) const;

  /// Rejects the current line unless the text, a token or a part of one, is a number.
  void require_number(std::string_view token) const;

 private:
  void require_fraction(std::string_view token) const;

  std::string_view rest_;
  std::string_view tokens_;
  bool has_token_ = false;
  std::size_t line_;
};

}  // namespace covrad::checker
