// The process between covrad and a solver. Its one job is that nothing outlives the run, even if covrad is killed.
#pragma once

#include <string>
#include <vector>

namespace covrad::cli {

/// The supervisor's ends of the pipes.
struct SupervisorPipes {
  /// The solver's standard streams.
  int input;
  int output;
  int errors;
  /// The run is over when the other end is closed, by covrad or by its death.
  int lifeline;
  /// Gets one SolverEnd, once all processes are gone.
  int report;
};

struct SolverEnd {
  /// Why the command could not be started, as an errno; otherwise 0.
  int start_error = 0;
  /// As from `waitpid`.
  int status = 0;
};

/// Call this in a fresh fork.
[[noreturn]] void supervise(std::vector<std::string> command, const SupervisorPipes& pipes) noexcept;

}  // namespace covrad::cli
