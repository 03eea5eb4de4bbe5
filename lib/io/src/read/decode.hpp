// From bytes to UTF-8.
#pragma once

#include <string>
#include <string_view>

#include "read/source.hpp"

namespace covrad::io::reading {

/// Throws InputError if the first bytes show that the file is no text.
void refuse_binary(std::string_view bytes, std::string_view name);

/// The text, unpacked if it is gzip, as UTF-8 with no NUL and no byte-order mark. It lies in `bytes` if they need no
/// conversion, and otherwise in `storage`. A byte-order mark overrides `encoding`.
Source decode(std::string_view bytes, std::string_view name, const std::string& encoding, std::string& storage);

}  // namespace covrad::io::reading
