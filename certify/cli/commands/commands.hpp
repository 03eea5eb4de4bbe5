// The subcommands, one a file.
#pragma once

#include <vector>

#include "shell/command.hpp"

namespace covrad::cli {

/// In the order of the help.
std::vector<Command> all_commands();

Command solve_command();
Command verify_command();
Command center_command();
Command decide_command();
Command centers_command();
Command audit_command();
Command stress_command();
Command generate_command();
Command export_command();
Command manual_command();

}  // namespace covrad::cli
