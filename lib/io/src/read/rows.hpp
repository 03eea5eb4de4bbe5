// A table's text as rows of fields.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "read/source.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {

/// As a delimiter, it stands for any run of spaces and tabs.
constexpr char blank_delimiter = ' ';

struct Row {
  /// All of it, without the line ending.
  std::string_view text{};
  /// Trimmed, but with their quotes. The last is not empty.
  std::vector<std::string_view> fields{};
  /// How many fields were written, with the empty ones at the end.
  std::size_t cells = 0;
  /// It starts as a comment does, though it may be a header or have a label such as `#1`.
  bool commented = false;

  /// Empty past the end.
  [[nodiscard]] std::string_view field(std::size_t index) const {
    return index < fields.size() ? fields[index] : std::string_view();
  }
  [[nodiscard]] const char* end() const { return text.data() + text.size(); }
};

/// Splits a part of a source's text as RFC 4180 does, with any delimiter and line ending. WKT needs no quotes.
class RowReader {
 public:
  RowReader(const Source& source, std::string_view text, char delimiter)
      : source_(source), at_(text.data()), end_(text.data() + text.size()), delimiter_(delimiter) {}

  /// Reads the next row that is not empty, and returns false at the end.
  bool next(Row& row);

 private:
  [[nodiscard]] bool ends_field(char c) const {
    return c == delimiter_ || is_line_end(c) || (c == '\t' && delimiter_ == blank_delimiter);
  }

  void skip_padding();
  void skip_quoted();
  std::string_view take_field(bool commented);
  /// The quick way, for a row of bare numbers. Returns false, and stays where it is, for any other.
  bool split_solid(Row& row);
  void split(Row& row);

  const Source& source_;
  const char* at_;
  const char* end_;
  char delimiter_;
};

/// Whether a commented row's mark may be the start of a label, as in `#1`.
bool has_marked_label(const Row& row);

/// Whether such a row is one of a table of this width even without numbers, as `#7,,` is and `#by hand,,` is not.
bool is_unfilled_row(const Row& row, std::size_t width, char delimiter);

/// Whether all that splits the row stands beside another delimiter, as the tab of `x,<tab>y` does.
bool is_split_at_padding(const Row& row);

/// A field's text: without its quotes, and with doubled ones single.
std::string unquote(std::string_view field);

/// The text from `place` to its end.
inline std::string_view text_from(const Source& source, const char* place) {
  return source.text().substr(place - source.text().data());
}

/// The first rows of a table, as one delimiter splits them.
struct Sample {
  char delimiter = ',';
  /// What was sampled, to its end.
  std::string_view text{};
  std::vector<Row> rows{};
  /// The last comment above each row, or an empty Row.
  std::vector<Row> comments{};
  /// The error that ended the sample, if one did.
  std::string error{};
};

/// One for each delimiter that the text may have, likeliest first. `stated` is the `--delimiter` option, and a `sep=`
/// line counts as that. Rows with a comment's mark are left out.
std::vector<Sample> sample_rows(const Source& source, std::string_view text, std::string_view stated);

}  // namespace covrad::io::reading
