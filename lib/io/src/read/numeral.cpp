#include "read/numeral.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "covrad/errors.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

/// Without quotes, a spreadsheet's `="…"` or `'` for text, and a comment or a comma after it.
std::string_view bare_numeral(std::string_view text) {
  text = trim(text.substr(0, text.find(" #")));
  if (text.starts_with("=\"")) text.remove_prefix(1);
  if (text.size() >= 2 && text.front() == '"' && text.back() == '"') text = trim(text.substr(1, text.size() - 2));
  if (take(text, "'") && text.ends_with('\'')) text.remove_suffix(1);
  // With no digit after it, a comma is more likely left over from a list than a decimal mark.
  if (text.size() >= 2 && text.back() == ',' && is_digit(text[text.size() - 2])) text.remove_suffix(1);
  return text;
}

/// Also takes a minus, an en dash, a hyphen or a full-width minus of Unicode.
void copy_sign(std::string_view& rest, std::string& plain) {
  if (!take(rest, "+") && take_any(rest, {"-", "\u2212", "\u2013", "\u2010", "\u2011", "\uff0d"})) plain.push_back('-');
}

std::size_t copy_digits(std::string_view& rest, std::string& plain) {
  const std::string_view digits(rest.begin(), std::ranges::find_if_not(rest, [](char c) { return is_digit(c); }));
  // One digit past the limit is enough for Number to refuse it.
  plain.append(digits.substr(0, Number::max_digits + 1));
  rest.remove_prefix(digits.size());
  return digits.size();
}

/// A number in the form that Number reads.
struct Spelling {
  std::string plain{};
  /// How often a point or a comma groups thousands.
  std::size_t group_marks = 0;
  /// There are digits after a decimal mark.
  bool has_decimals = false;
};

/// Nothing if the text is no number with this decimal mark.
std::optional<Spelling> spell(std::string_view rest, char mark) {
  Spelling result;
  copy_sign(rest, result.plain);
  const bool leading_zero = rest.starts_with('0');
  std::size_t digits = copy_digits(rest, result.plain);
  std::string_view group_sign;
  while (digits >= 1 && digits <= 3 && !leading_zero && !rest.empty() && result.plain.size() <= Number::max_digits) {
    const char* before = rest.data();
    if (take(rest, mark == '.' ? "," : ".")) {
      ++result.group_marks;
    } else if (!take_any(rest, {" ", "'", "\u00a0", "\u202f", "\u2009", "\u2019"})) {
      break;
    }
    // One sign groups throughout: `1.250 500` is not 1250500.
    const std::string_view sign(before, rest.data());
    if (group_sign.empty()) group_sign = sign;
    if (sign != group_sign || copy_digits(rest, result.plain) != 3) return std::nullopt;
  }
  if (digits > 0 && result.group_marks == 0 && take(rest, "/")) {
    result.plain.push_back('/');
    return copy_digits(rest, result.plain) > 0 && rest.empty() ? std::optional(result) : std::nullopt;
  }
  if (take(rest, {&mark, 1})) {
    result.plain.push_back('.');
    const std::size_t decimals = copy_digits(rest, result.plain);
    if (decimals == 0 && result.group_marks > 0) return std::nullopt;
    result.has_decimals = decimals > 0;
    digits += decimals;
  }
  if (result.group_marks == 0 && take_any(rest, {"e", "E"})) {
    result.plain.push_back('e');
    copy_sign(rest, result.plain);
    if (copy_digits(rest, result.plain) == 0) return std::nullopt;
  }
  return digits > 0 && rest.empty() ? std::optional(result) : std::nullopt;
}

std::string_view mark_name(char mark) { return mark == '.' ? "point" : "comma"; }

[[noreturn]] void refuse_numeral(std::string_view text, const Notation& notation) {
  if (text.empty()) throw InputError("is empty");
  const char other = other_mark(notation.decimal_mark);
  if (!spell(text, other)) throw InputError(quote(text) + " is not a number");
  throw InputError(fmt::format("{} is not a number where the decimal mark is a {}{}", quote(text),
                               mark_name(notation.decimal_mark),
                               notation.option.empty() ? "" : fmt::format(" (see {})", notation.option)));
}

}  // namespace

Number read_numeral(std::string_view text, const Notation& notation) {
  text = bare_numeral(text);
  const std::optional<Spelling> spelling = spell(text, notation.decimal_mark);
  if (!spelling) refuse_numeral(text, notation);
  if (spelling->group_marks > 0 && !notation.grouped && spell(text, other_mark(notation.decimal_mark))) {
    throw InputError(fmt::format(
        "{} is ambiguous: the {} may mark decimals or thousands{}", quote(text),
        mark_name(other_mark(notation.decimal_mark)),
        notation.option.empty() ? ""
                                : fmt::format("; name the decimal mark with {0} comma or {0} point", notation.option)));
  }
  return {spelling->plain};
}

Number read_printed_numeral(std::string_view text) {
  const auto is_plain = [](char c) { return is_digit(c) || c == '.' || c == '-'; };
  if (!text.empty() && std::ranges::all_of(text, is_plain) && std::ranges::count(text, '.') <= 1) return {text};
  return read_numeral(text, {.decimal_mark = last_mark(text) == ',' ? ',' : '.'});
}

bool is_numeral(std::string_view text) {
  text = bare_numeral(text);
  return spell(text, '.') || spell(text, ',');
}

bool resembles_numeral(std::string_view text) {
  text = bare_numeral(text);
  std::string sign;
  copy_sign(text, sign);
  take_any(text, {".", ","});
  const bool is_wide_digit = text.substr(0, 3) >= "０" && text.substr(0, 3) <= "９";
  const bool is_error_value = text.starts_with('#') && !is_comment(text);
  return (!text.empty() && is_digit(text.front())) || is_wide_digit || is_error_value ||
         is_one_of(lower(text.substr(0, 10)), {"nan", "na", "n/a", "null", "none", "inf", "infinity", "?"});
}

char last_mark(std::string_view text) {
  for (std::size_t i = text.size(); i-- > 1;) {
    if (is_digit(text[i]) && (text[i - 1] == '.' || text[i - 1] == ',')) return text[i - 1];
  }
  return 0;
}

void NotationSurvey::see(std::string_view text, bool below_thousand) {
  const bool may_tell =
      decimal_mark_ == 0 ? contains(text, '.') || contains(text, ',') : contains(text, other_mark(decimal_mark_));
  if (!may_tell) return;
  text = bare_numeral(text);
  if (below_thousand) {
    if (decimal_mark_ == 0) decimal_mark_ = last_mark(text);
    return;
  }
  const std::optional<Spelling> with_point = spell(text, '.');
  const std::optional<Spelling> with_comma = spell(text, ',');
  if (with_point.has_value() == with_comma.has_value()) {
    if (with_point && with_point->has_decimals && doubtful_point_.empty()) doubtful_point_ = text;
    return;
  }
  const char mark = with_point ? '.' : ',';
  const Spelling& spelling = with_point ? *with_point : *with_comma;
  if (!spelling.has_decimals && spelling.group_marks == 0) return;
  if (decimal_mark_ == 0) decimal_mark_ = mark;
  if (decimal_mark_ != mark || spelling.group_marks == 0) return;
  // One `1.250.500` may be a slip, and must not multiply every `1.250` by a thousand.
  if (spelling.has_decimals || ++grouped_integers_ >= 2) grouped_ = true;
}

Notation NotationSurvey::notation(DecimalMark stated, std::string_view option) const {
  if (stated != DecimalMark::detect) return {stated == DecimalMark::comma ? ',' : '.', true, option};
  return {decimal_mark_ == 0 ? '.' : decimal_mark_, grouped_, option};
}

Number read_weight(std::string_view text, const Notation& notation) {
  Number weight = read_numeral(text, notation);
  if (weight.sign() > 0) return weight;
  throw InputError(
      quote(bare_numeral(text)).append(" is not positive").append(weight.sign() == 0 ? zero_weight_hint : ""));
}

}  // namespace covrad::io::reading
