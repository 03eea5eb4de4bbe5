#include "commands/commands.hpp"

namespace covrad::cli {

std::vector<Command> all_commands() {
  std::vector<Command> commands;
  commands.push_back(solve_command());
  commands.push_back(verify_command());
  commands.push_back(center_command());
  commands.push_back(decide_command());
  commands.push_back(centers_command());
  commands.push_back(generate_command());
  commands.push_back(export_command());
  commands.push_back(audit_command());
  commands.push_back(stress_command());
  commands.push_back(manual_command());
  return commands;
}

}  // namespace covrad::cli
