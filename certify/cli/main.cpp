// The covrad command: runs one subcommand, and turns its exceptions into messages and exit codes.
#include <csignal>
#include <exception>
#include <new>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "shell/parser.hpp"

namespace covrad::cli {
namespace {

ExitCode run_program(int argc, const char* const* argv) {
  try {
    const std::vector<Command> commands = all_commands();
    const Command* command = parse_command_line(commands, argc, argv);
    return command == nullptr ? ExitCode::success : command->run();
  } catch (const InputError& error) {
    tell(error.what());
    return ExitCode::usage;
  } catch (const Stopped& error) {
    tell(error.what());
    return ExitCode::unsettled;
  } catch (const std::bad_alloc&) {
    print_aside("covrad: out of memory\n");
    return ExitCode::internal;
  } catch (const std::exception& error) {
    tell(std::string("internal error: ") + error.what());
    return ExitCode::internal;
  }
}

}  // namespace
}  // namespace covrad::cli

int main(int argc, char** argv) {
  // A limit on the size of files then fails a write, as a full disk does, and leaves nothing half written.
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(covrad::cli::run_program(argc, argv));
}
