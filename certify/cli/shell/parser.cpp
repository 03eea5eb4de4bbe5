// The only file that includes CLI11, which is slow to compile.
#include "shell/parser.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>

#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "shell/manual.hpp"

namespace covrad::cli {
namespace {

void set_parameter(const Parameter& parameter, const std::string& text) {
  try {
    const std::vector<std::string>& choices = parameter.choices;
    if (!choices.empty() && std::find(choices.begin(), choices.end(), text) == choices.end()) {
      throw InputError("'" + text + "' is not one of " + CLI::detail::join(choices, ", "));
    }
    parameter.set(text);
  } catch (const InputError& error) {
    throw InputError(parameter.name + ": " + error.what());
  }
}

void declare(CLI::App& app, const Parameter& parameter) {
  const auto set_all = [&parameter](const CLI::results_t& texts) {
    for (const std::string& text : texts) set_parameter(parameter, text);
    return true;
  };
  CLI::Option* option = is_flag(parameter) ? app.add_flag_callback(parameter.name, [&parameter] { parameter.set(""); })
                                           : app.add_option(parameter.name, CLI::callback_t(set_all));
  option->required(parameter.required);
  // Unlike `allow_extra_args`, this leaves a word such as `[a,b]` as it is.
  if (parameter.repeated) option->expected(CLI::detail::expected_max_vector_size - 1);
  for (const std::string& other : parameter.excludes) option->excludes(other);
}

const Command* chosen(const CLI::App& app, const std::vector<Command>& commands) {
  const auto found = std::find_if(commands.begin(), commands.end(),
                                  [&](const Command& command) { return app.got_subcommand(command.name()); });
  return found == commands.end() ? nullptr : &*found;
}

}  // namespace

const Command* parse_command_line(const std::vector<Command>& commands, int argc, const char* const* argv) {
  CLI::App app;
  app.set_version_flag("--version", "");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command.name());
    for (const Parameter& parameter : command.parameters()) declare(*subcommand, parameter);
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    const Command* command = chosen(app, commands);
    print(command == nullptr ? help(commands) : help(*command));
    return nullptr;
  } catch (const CLI::CallForVersion&) {
    print("covrad " COVRAD_VERSION "\n");
    return nullptr;
  } catch (const CLI::ParseError& error) {
    const Command* command = chosen(app, commands);
    throw InputError(error.what() + ("; see covrad " + (command == nullptr ? "" : command->name() + " ")) + "--help");
  }
  const Command* command = chosen(app, commands);
  if (command == nullptr) throw InputError("a command is needed, such as solve; see covrad --help");
  return command;
}

}  // namespace covrad::cli
