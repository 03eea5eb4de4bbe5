#include "commands/commands.hpp"

namespace covrad::cli {

std::vector<Command> all_commands() {
  std::vector<Command> commands;
  commands.push_back(generate_command());
  commands.push_back(manual_command());
  return commands;
}

}  // namespace covrad::cli
