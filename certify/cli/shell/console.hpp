// Results go to standard output, and all else to standard error.
#pragma once

#include <string_view>

namespace covrad::cli {

/// Writes to standard output at once. Throws InputError if that fails, as on a full disk.
void print(std::string_view text);

/// Writes to standard error as it is.
void print_aside(std::string_view text);

/// Writes `covrad: MESSAGE` as a line of standard error, with control codes made harmless.
void tell(std::string_view message);

/// Writes all of `bytes` to a file descriptor. Returns 0, or the error's number.
int write_fully(int descriptor, std::string_view bytes);

}  // namespace covrad::cli
