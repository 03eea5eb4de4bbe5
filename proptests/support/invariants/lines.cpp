#include "support/invariants/lines.hpp"

#include <algorithm>

#include "covrad/errors.hpp"

namespace covrad::support {
namespace {

std::vector<std::string> split_at(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    parts.emplace_back(text.substr(0, end));
  }
  return parts;
}

Rational rational_of(const std::string& token) {
  if (token.find_first_of(".e") != std::string::npos) return Number(token).rational();
  // A surd's fractions may be longer than any Number.
  Rational value(token, 10);
  if (value.get_den() == 0) throw InputError("a zero denominator");
  value.canonicalize();
  return value;
}

}  // namespace

Lines split_lines(std::string_view text) {
  if (text.ends_with('\n')) text.remove_suffix(1);
  Lines lines;
  for (std::string& line : split_at(text, '\n')) {
    if (line.ends_with('\r')) line.pop_back();
    lines.push_back(split_at(line, ' '));
  }
  return lines;
}

std::string join_lines(const Lines& lines) {
  std::string text;
  for (const Line& line : lines) {
    for (const std::string& token : line) text.append(token).push_back(' ');
    text.back() = '\n';
  }
  return text;
}

std::size_t find_line(const Lines& lines, std::string_view keyword) {
  const auto found = std::find_if(lines.begin(), lines.end(), [&](const Line& line) { return line[0] == keyword; });
  return static_cast<std::size_t>(found - lines.begin());
}

Surd value_of(const std::string& token, const Rational& d) {
  const std::size_t colon = token.find(':');
  if (colon == std::string::npos) return rational_of(token);
  return {rational_of(token.substr(0, colon)), rational_of(token.substr(colon + 1)), d};
}

std::string token_of(const Surd& value, const Rational& d) {
  if (value.is_rational()) return value.a().get_str();
  return value.a().get_str() + ":" + ((value - value.a()) / Surd(0, 1, d)).a().get_str();
}

Rational field_of(const Lines& lines) { return rational_of(lines.at(find_line(lines, "field")).at(1)); }

Lines with_proof(Lines unproved, const Lines& prover, const std::string& bound) {
  unproved.back() = {"lower-bound-squared", bound};
  unproved.insert(unproved.end(), prover.begin() + static_cast<std::ptrdiff_t>(find_line(prover, "box")), prover.end());
  return unproved;
}

}  // namespace covrad::support
