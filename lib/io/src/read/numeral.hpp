// Numbers as people write them.
#pragma once

#include <cstddef>
#include <string_view>

#include "covrad/io/read.hpp"
#include "covrad/number.hpp"

namespace covrad::io::reading {

/// How one file writes its numbers.
struct Notation {
  char decimal_mark = '.';
  /// Whether the other sign is known to group thousands. If not, `1,234` is refused rather than taken for 1234.
  bool grouped = false;
  /// The option that settles it, if there is one.
  std::string_view option{};
};

/// Reads a number that may have quotes, blanks, a Unicode minus and grouped thousands. Throws InputError with a message
/// that starts with the text, or else with "is empty".
Number read_numeral(std::string_view text, const Notation& notation = {});

/// The same for a number that a program has printed, where thousands are not grouped and so a comma marks decimals.
Number read_printed_numeral(std::string_view text);

/// Whether the text is a number in some notation.
bool is_numeral(std::string_view text);

/// Whether the text was probably meant as a number, be it mistyped or a stand-in such as `NaN`.
bool resembles_numeral(std::string_view text);

/// The last point or comma that has a digit after it, or 0.
char last_mark(std::string_view text);

/// What a file's numbers show of its notation.
class NotationSurvey {
 public:
  /// With `below_thousand`, as for degrees, `1,234` can only have a decimal mark.
  void see(std::string_view text, bool below_thousand = false);

  /// What the first number that leaves no doubt has; 0 if none was seen.
  [[nodiscard]] char decimal_mark() const { return decimal_mark_; }
  [[nodiscard]] bool grouped() const { return grouped_; }
  /// Whether a number such as `1.234.567` waits for another to confirm it.
  [[nodiscard]] bool may_be_grouped() const { return grouped_integers_ > 0; }
  /// The first number such as `1.234`, if any.
  [[nodiscard]] std::string_view doubtful_point() const { return doubtful_point_; }

  /// `stated` overrides what was seen.
  [[nodiscard]] Notation notation(DecimalMark stated, std::string_view option) const;

 private:
  char decimal_mark_ = 0;
  bool grouped_ = false;
  std::size_t grouped_integers_ = 0;
  std::string_view doubtful_point_;
};

/// The same as `read_numeral`, but a weight that is not positive is an error too.
Number read_weight(std::string_view text, const Notation& notation = {});

/// Ends the message about a weight of 0 in a list.
constexpr std::string_view zero_weight_hint =
    "; to leave out a point of demand 0, say --multiply, and give each point its own with --weight-column or "
    "with center's --weights or --weights-file";

}  // namespace covrad::io::reading
