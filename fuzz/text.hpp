// What must hold of every reader of text. Each `expect_` function throws as `expect` does.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "covrad/errors.hpp"
#include "covrad/instance.hpp"

namespace covrad::fuzz {

/// The name that readers are given for their messages.
inline constexpr std::string_view file_name = "fuzzed.txt";

bool is_utf8(std::string_view text);

/// The text is fit for a terminal: short, valid UTF-8, and without control codes.
void expect_printable(std::string_view text);

/// What `read` returns, or nothing if it refuses the input with a printable message that mentions `name`.
template <class Read>
auto unless_refused(std::string_view name, const Read& read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    expect_printable(message);
    if (message.find(name) == std::string_view::npos) throw;
    return std::nullopt;
  }
}

/// If the bytes are plain ASCII lines, `outcome` is the same for them with a byte-order mark, CR LF, or in UTF-16.
void expect_same_however_saved(std::string_view bytes, const std::function<std::string(std::string_view)>& outcome);

/// Whether the bytes may ask for millions of weights, as `9999999x2` does, which is allowed but slow.
bool may_repeat_too_often(std::string_view bytes);

/// Fractions in lowest terms, so that equal values give equal texts.
std::string canonical(const Numbers& numbers);
std::string canonical(const Instance& instance);

}  // namespace covrad::fuzz
