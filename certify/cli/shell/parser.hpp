// From the words of a command line to a subcommand with its arguments set.
#pragma once

#include <vector>

#include "shell/command.hpp"

namespace covrad::cli {

/// Calls the setters of the chosen command and returns it, or prints the help or the version and returns null.
/// Throws InputError on wrong usage.
const Command* parse_command_line(const std::vector<Command>& commands, int argc, const char* const* argv);

}  // namespace covrad::cli
