// Files compressed with gzip.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "read/limits.hpp"

namespace covrad::io::reading {

inline bool is_gzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// All members, end to end. Throws InputError if they are damaged, cut short or larger than the limit.
std::string gunzip(std::string_view bytes, std::string_view name, std::uint64_t limit = max_unpacked_bytes);

}  // namespace covrad::io::reading
