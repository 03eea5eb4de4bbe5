// Files that are read as they are.
#pragma once

#include <string>

namespace covrad::cli {

/// All the bytes of a file, where `-` is standard input. Throws InputError if it cannot be read.
std::string read_file(const std::string& path);

}  // namespace covrad::cli
