// The completion script for bash.
#include <fmt/format.h>

#include "shell/manual.hpp"

namespace covrad::cli {
namespace {

/// The branch of a `case` on the command. Where it offers no words, bash offers file names.
std::string completion_branch(const Command& command) {
  std::vector<std::string> options{"--help"};
  std::vector<std::string> positional_choices;
  std::string values;
  for (const Parameter& parameter : command.parameters()) {
    if (is_positional(parameter)) {
      positional_choices.insert(positional_choices.end(), parameter.choices.begin(), parameter.choices.end());
      continue;
    }
    options.push_back(parameter.name);
    if (parameter.value_name.starts_with("FILE")) {
      values += fmt::format("        {}) return ;;\n", parameter.name);
    } else if (!is_flag(parameter)) {
      const std::vector<std::string>& words = parameter.choices.empty() ? parameter.suggestions : parameter.choices;
      values += fmt::format("        {}) words='{}' ;;\n", parameter.name, fmt::join(words, " "));
    }
  }
  const std::string positional =
      positional_choices.empty() ? "return" : fmt::format("words='{}'", fmt::join(positional_choices, " "));
  return fmt::format(R"(    {})
      case $previous in
{}        *) if [[ $word == -* ]]; then words='{}'; else {}; fi ;;
      esac
      ;;
)",
                     command.name(), values, fmt::join(options, " "), positional);
}

}  // namespace

std::string bash_completion(const std::vector<Command>& commands) {
  std::string names;
  std::string branches;
  for (const Command& command : commands) {
    names += command.name() + ' ';
    branches += completion_branch(command);
  }
  return fmt::format(R"(# shellcheck shell=bash
# Completion for covrad(1), written by "covrad manual bash".
_covrad() {{
  local word=$2 previous=$3 words
  COMPREPLY=()
  case ${{COMP_WORDS[COMP_CWORD > 1]}} in
{}    *) if ((COMP_CWORD == 1)); then words='{}--help --version'; else return; fi ;;
  esac
  compopt +o default 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _covrad covrad
)",
                     branches, names);
}

}  // namespace covrad::cli
