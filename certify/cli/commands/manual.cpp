// covrad manual
#include "shell/manual.hpp"

#include "commands/commands.hpp"
#include "shell/output_files.hpp"

namespace covrad::cli {
namespace {

struct ManualArguments {
  std::string format;
  std::string output = "-";
};

ExitCode run_manual(const ManualArguments& arguments) {
  check_outputs({}, {arguments.output});
  write_file(arguments.output, arguments.format == "man" ? man_page(all_commands()) : bash_completion(all_commands()));
  return ExitCode::success;
}

}  // namespace

Command manual_command() {
  Command command("manual", "Print the man page, or the completion script for bash");
  auto& arguments = command.runs(run_manual);
  Parameter& format = command.add("FORMAT", "", "man or bash", into(arguments.format));
  format.choices = {"man", "bash"};
  format.required = true;
  add_output_option(command, arguments.output);
  return command;
}

}  // namespace covrad::cli
