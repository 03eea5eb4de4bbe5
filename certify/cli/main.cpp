// The covrad command: runs one subcommand, and turns its exceptions into messages and exit codes.
#include <exception>
#include <new>
#include <stdexcept>
#include <string>
#include <system_error>
#include <typeinfo>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "covrad/io/write.hpp"
#include "shell/console.hpp"
#include "shell/memory.hpp"
#include "shell/parser.hpp"
#include "shell/signals.hpp"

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
  }
}

/// The standard library gives a code. oneTBB gives none, but is alone in throwing a bare `runtime_error`.
bool is_thread_failure(const std::exception& error) {
  const auto* coded = dynamic_cast<const std::system_error*>(&error);
  if (coded != nullptr) return coded->code() == std::errc::resource_unavailable_try_again;
  return typeid(error) == typeid(std::runtime_error);
}

/// Any other exception ends here, from whichever thread: oneTBB's workers throw if they cannot start more workers.
[[noreturn]] void exit_on_internal_error() {
  std::string cause;
  try {
    try {
      if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      if (is_thread_failure(error)) {
        exit_at_once("covrad: out of memory or of processes: a thread cannot start; try --threads 1\n",
                     ExitCode::internal);
      }
      cause = ": " + io::printable(error.what());
    }
    exit_at_once("covrad: internal error" + cause + "\n", ExitCode::internal);
  } catch (...) {
    exit_out_of_memory();
  }
}

}  // namespace
}  // namespace covrad::cli

int main(int argc, char** argv) try {
  std::set_terminate(covrad::cli::exit_on_internal_error);
  covrad::cli::handle_signals();
  covrad::cli::manage_gmp_memory();
  return static_cast<int>(covrad::cli::run_program(argc, argv));
} catch (...) {
  covrad::cli::exit_on_internal_error();
}
