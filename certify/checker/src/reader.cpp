#include "reader.hpp"

#include <charconv>
#include <string>

#include "failure.hpp"
#include "number.hpp"

namespace covrad::checker {
namespace {

constexpr std::size_t max_token_length = 4'000'000;
constexpr std::uint32_t max_exponent = 20'000;

bool skip(std::string_view& text, char mark) {
  if (!text.starts_with(mark)) return false;
  text.remove_prefix(1);
  return true;
}

bool skip_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] >= '0' && text[length] <= '9') ++length;
  text.remove_prefix(length);
  return length > 0;
}

bool skip_integer(std::string_view& text) {
  skip(text, '-');
  return skip_digits(text);
}

bool is_digits(std::string_view text) { return skip_digits(text) && text.empty(); }

bool fits(std::string_view digits, std::uint32_t& value) {
  return std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
}

}  // namespace

void Reader::require(bool holds, const char* condition, const char* reason) const {
  checker::require(holds, line_, condition, reason);
}

void Reader::end_line() const { require(!has_token_, "syntax", "the line has too many tokens"); }

void Reader::next_line() {
  end_line();
  ++line_;
  const std::size_t length = rest_.find('\n');
  require(length != std::string_view::npos, "syntax", "the file ends too early, or without a line ending");
  tokens_ = rest_.substr(0, length);
  rest_.remove_prefix(length + 1);
  if (tokens_.ends_with('\r')) tokens_.remove_suffix(1);
  has_token_ = true;
}

void Reader::expect(std::string_view keyword) {
  next_line();
  if (word() != keyword) reject(line_, "syntax", "expected `" + std::string(keyword) + "`");
}

void Reader::expect_end() {
  expect("end");
  require(!has_token_ && rest_.empty(), "syntax", "text follows `end`");
}

std::string_view Reader::word() {
  const std::string_view token = tokens_.substr(0, tokens_.find(' '));
  require(!token.empty(), "syntax", "a token is missing");
  if (token.size() > max_token_length) refuse(line_, "a token is longer than 4,000,000 characters");
  tokens_.remove_prefix(token.size());
  has_token_ = skip(tokens_, ' ');
  return token;
}

std::string_view Reader::digits() {
  const std::string_view token = word();
  require(is_digits(token), "syntax", "expected digits");
  return token;
}

void Reader::require_fraction(std::string_view token) const {
  require(skip_integer(token), "syntax", "a number is malformed");
  if (token.empty()) return;
  require(skip(token, '/') && is_digits(token), "syntax", "a fraction is malformed");
  require(!is_zero(token), "syntax", "a denominator is zero");
}

std::string_view Reader::fraction() {
  const std::string_view token = word();
  require_fraction(token);
  return token;
}

void Reader::require_number(std::string_view token) const {
  std::string_view tail = token;
  if (!skip_integer(tail) || tail.starts_with('/')) {
    require_fraction(token);
    return;
  }
  if (skip(tail, '.')) require(skip_digits(tail), "syntax", "a decimal point has no digits after it");
  if (tail.empty()) return;
  require(skip(tail, 'e'), "syntax", "a number is malformed");
  skip(tail, '-');
  require(is_digits(tail), "syntax", "an exponent is malformed");
  std::uint32_t exponent = 0;
  if (!fits(tail, exponent) || exponent > max_exponent) refuse(line_, "an exponent is beyond 20,000 in size");
}

std::string_view Reader::number() {
  const std::string_view token = word();
  require_number(token);
  return token;
}

std::string_view Reader::surd(bool has_field) {
  const std::string_view token = word();
  const std::size_t colon = token.find(':');
  require_fraction(token.substr(0, colon));
  if (colon != std::string_view::npos) {
    require(has_field, "syntax", "a surd has two parts, but the field is 0");
    require_fraction(token.substr(colon + 1));
  }
  return token;
}

std::uint32_t Reader::count() {
  const std::string_view token = digits();
  require(token == "0" || token.front() != '0', "syntax", "a count or an index has a leading zero");
  std::uint32_t value = 0;
  require(fits(token, value), "syntax", "a count or an index is above 4,294,967,295");
  return value;
}

std::uint32_t Reader::point_index(std::size_t point_count) {
  const std::uint32_t index = count();
  require(index >= 1 && index <= point_count, "point-index", "there is no such point");
  return index - 1;
}

}  // namespace covrad::checker
