#include "read/rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

bool is_empty_field(std::string_view field) { return field.empty() || field == "\"\""; }

/// A digit, a minus or a point. Most fields have nothing else, and need no closer look.
bool is_solid(char c) { return c >= '-' && c <= '9' && c != '/'; }

/// The first character that is not solid, found eight at a time.
const char* skip_solid(const char* at, const char* end) {
  constexpr std::uint64_t each = 0x0101010101010101;
  for (; std::endian::native == std::endian::little && end - at >= 8; at += 8) {
    std::uint64_t block = 0;
    std::memcpy(&block, at, sizeof block);
    // The top bit of a byte below '-', above '9' or equal to '/'. A carry reaches only the bytes after such a one.
    const std::uint64_t below = block - '-' * each;
    const std::uint64_t above = block | (block + (0x7f - '9') * each);
    const std::uint64_t slash = (block ^ ('/' * each)) - each;
    if (const std::uint64_t stops = (below | above | slash) & (0x80 * each)) return at + std::countr_zero(stops) / 8;
  }
  while (at != end && is_solid(*at)) ++at;
  return at;
}

char parse_delimiter(std::string_view name) {
  const std::string word = lower(name);
  if (word == "comma") return ',';
  if (word == "semicolon") return ';';
  if (is_one_of(word, {"tab", "\\t", "\t"})) return '\t';
  if (is_one_of(word, {"blank", "space", " "})) return blank_delimiter;
  if (name.size() == 1 && contains("!#$%&'*,/:;=?@\\^_|~", name.front())) return name.front();
  throw InputError(quote(name) + " cannot be the delimiter; use a punctuation mark, comma, semicolon, tab or blank");
}

/// Removes a first line such as `sep=;`, and returns what it names.
std::string_view take_sep_line(std::string_view& text) {
  std::string_view rest = text.substr(0, 100);
  std::string_view line = take_line(rest);
  take(line, "\"");
  if (line.size() < 5 || lower(line.substr(0, 4)) != "sep=") return {};
  take_line(text);
  return line.substr(4, line.substr(4).starts_with("\\t") ? 2 : 1);
}

Sample sample_with(const Source& source, std::string_view text, char delimiter) {
  constexpr std::size_t most_rows = 100;
  constexpr std::size_t most_fields = 100'000;
  Sample sample{.delimiter = delimiter, .text = text};
  RowReader reader(source, text, delimiter);
  Row row;
  Row comment;
  try {
    for (std::size_t fields = 0; sample.rows.size() < most_rows && fields < most_fields && reader.next(row);) {
      if (row.commented) {
        comment = row;
        continue;
      }
      fields += row.fields.size();
      sample.rows.push_back(row);
      sample.comments.push_back(std::exchange(comment, {}));
    }
  } catch (const InputError& error) {
    // The delimiter may be the wrong one. If it is right, reading the rows meets the same error.
    sample.error = error.what();
  }
  return sample;
}

}  // namespace

void RowReader::skip_padding() {
  while (at_ != end_ && is_blank(*at_) && (*at_ != delimiter_ || delimiter_ == blank_delimiter)) ++at_;
}

void RowReader::skip_quoted() {
  const char* open = at_;
  do {
    at_ = std::find(at_ + 1, end_, '"');
    if (at_ == end_) source_.fail(open, "a quote is not closed");
    ++at_;
  } while (at_ != end_ && *at_ == '"');
  // Two stray quotes must not swallow the rows between them.
  const bool ends_well = at_ == end_ || ends_field(*at_);
  if (!ends_well && std::any_of(open, at_, is_line_end)) source_.fail(open, "a quote is not closed");
}

std::string_view RowReader::take_field(bool commented) {
  const char* begin = at_;
  if (at_ != end_ && *at_ == '"') {
    // A quote in a comment does not reach past its line.
    const char* close = std::find_if(at_ + 1, end_, [](char c) { return c == '"' || is_line_end(c); });
    if (!commented) {
      skip_quoted();
    } else if (close != end_ && *close == '"') {
      at_ = close;
    }
  } else if (at_ != end_ && is_letter(*at_) && !commented) {
    // The brackets of WKT hold it together as quotes would.
    at_ += wkt_length({at_, end_});
  }
  const char* stop = at_;
  while (stop != end_ && (is_solid(*stop) || !ends_field(*stop))) ++stop;
  at_ = stop;
  const std::string_view field(begin, stop);
  return !field.empty() && is_solid(field.front()) && is_solid(field.back()) ? field : trim(field);
}

bool RowReader::split_solid(Row& row) {
  row.fields.clear();
  for (const char* begin = at_; row.fields.size() < max_columns;) {
    const char* stop = skip_solid(begin, end_);
    if (stop == begin || stop == end_ || static_cast<std::size_t>(stop - at_) > max_row_bytes) return false;
    row.fields.emplace_back(begin, stop);
    if (is_line_end(*stop)) {
      row.text = {std::exchange(at_, stop), stop};
      row.cells = row.fields.size();
      row.commented = false;
      return true;
    }
    if (*stop != delimiter_) return false;
    begin = stop + 1;
  }
  return false;
}

void RowReader::split(Row& row) {
  const char* begin = at_;
  skip_padding();
  row.commented = at_ != end_ && !is_solid(*at_) && is_comment({at_, end_});
  row.fields.clear();
  while (true) {
    row.fields.push_back(take_field(row.commented));
    if (row.fields.size() > max_columns) {
      source_.fail(begin, fmt::format("has more than {} columns", max_columns));
    }
    if (at_ == end_ || is_line_end(*at_)) break;
    ++at_;
    skip_padding();
  }
  row.text = {begin, at_};
  if (row.text.size() > max_row_bytes && std::ranges::none_of(row.fields, is_wkt))
    source_.fail(begin, fmt::format("is longer than {} bytes", max_row_bytes));
  if (delimiter_ == blank_delimiter && !row.commented) {
    row.fields.erase(std::find(row.fields.begin() + 1, row.fields.end(), "#"), row.fields.end());
  }
  row.cells = row.fields.size() - (delimiter_ == blank_delimiter && row.fields.back().empty() ? 1 : 0);
  while (!row.fields.empty() && is_empty_field(row.fields.back())) row.fields.pop_back();
  // A spreadsheet quotes a comment that holds the delimiter.
  if (row.fields.size() == 1 && row.fields.front().starts_with("\"#")) row.commented = true;
}

bool RowReader::next(Row& row) {
  do {
    while (at_ != end_ && is_line_end(*at_)) ++at_;
    if (at_ == end_) return false;
    if (!split_solid(row)) split(row);
  } while (row.fields.empty());
  return true;
}

bool has_marked_label(const Row& row) {
  std::string_view text = trim(row.text);
  take(text, "\"");
  return text.size() > 1 && !contains(" \t/#%", text[1]);
}

bool is_unfilled_row(const Row& row, std::size_t width, char delimiter) {
  if (delimiter == blank_delimiter || row.cells < width || row.fields.size() > width) return false;
  const std::string label = unquote(row.fields.front());
  if (label.size() < 2) return false;
  const auto is_value = [](std::string_view field) { return is_empty_field(field) || resembles_numeral(field); };
  return is_digit(label[1]) ||
         (!contains(label, ' ') && std::all_of(row.fields.begin() + 1, row.fields.end(), is_value));
}

bool is_split_at_padding(const Row& row) {
  const auto is_real_gap = [](std::string_view left, std::string_view right) {
    const bool mark_before = !left.empty() && contains(",;|", left.back());
    const bool mark_after = !right.empty() && contains(",;|", right.front()) && !is_numeral(right);
    return !mark_before && !mark_after;
  };
  std::vector<std::string_view> fields = row.fields;
  std::erase(fields, std::string_view());
  return fields.size() > 1 && std::ranges::adjacent_find(fields, is_real_gap) == fields.end();
}

std::string unquote(std::string_view field) {
  if (field.size() < 2 || field.front() != '"' || field.back() != '"') return std::string(field);
  field = trim(field.substr(1, field.size() - 2));
  std::string text;
  while (!field.empty()) {
    text.push_back(field.front());
    field.remove_prefix(field.starts_with("\"\"") ? 2 : 1);
  }
  return text;
}

std::vector<Sample> sample_rows(const Source& source, std::string_view text, std::string_view stated) {
  const std::string_view declared = take_sep_line(text);
  std::string delimiters{'\t', ';', ',', '|', blank_delimiter};
  if (!stated.empty()) {
    delimiters = {parse_delimiter(stated)};
  } else if (!declared.empty()) {
    delimiters = {source.at(declared.data(), [&] { return parse_delimiter(declared); })};
  }
  std::vector<Sample> samples;
  for (const char delimiter : delimiters) samples.push_back(sample_with(source, text, delimiter));
  if (samples.size() > 1 && std::ranges::any_of(samples.front().rows, is_split_at_padding)) {
    // Tabs then come after the punctuation marks.
    std::rotate(samples.begin(), samples.begin() + 1, samples.end() - 1);
  }
  return samples;
}

}  // namespace covrad::io::reading
