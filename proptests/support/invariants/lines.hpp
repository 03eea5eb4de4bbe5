// A certificate as lines of tokens, for tests to read and to forge. Nothing here checks the syntax.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/surd.hpp"

namespace covrad::support {

using Line = std::vector<std::string>;
using Lines = std::vector<Line>;

/// Every line has at least one token, which may be empty.
Lines split_lines(std::string_view text);
std::string join_lines(const Lines& lines);

/// The index of the first line that starts with the keyword, or `lines.size()`.
std::size_t find_line(const Lines& lines, std::string_view keyword);

/// The value of a number or a surd of the field Q(√d). Throws std::exception on other tokens, or absurd exponents.
Surd value_of(const std::string& token, const Rational& d = 0);

/// The inverse of `value_of`, for a value in that field.
std::string token_of(const Surd& value, const Rational& d = 0);

/// The D of the header.
Rational field_of(const Lines& lines);

/// A certificate that has no proof, completed by the box and the tree of `prover` under the token `bound`.
Lines with_proof(Lines unproved, const Lines& prover, const std::string& bound);

}  // namespace covrad::support
