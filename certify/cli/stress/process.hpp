// One run of somebody else's program, which may crash, hang, flood its output or leave children behind.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace covrad::cli {

using Seconds = std::chrono::duration<double>;

struct Run {
  static constexpr std::size_t max_output_bytes = std::size_t{16} << 20;
  static constexpr std::size_t kept_error_bytes = 2000;

  enum class End { exited, signalled, timed_out, flooded };

  End end = End::exited;
  /// The exit code, or the signal's number.
  int code = 0;
  std::string output;
  /// The end of its standard error.
  std::string errors;
  Seconds time{};
};

/// Runs `command` without a shell. On return, none of the processes that it started is alive.
/// Throws InputError if it cannot be started, and Stopped after an interrupt. This forks: no other thread may be busy.
Run run_process(const std::vector<std::string>& command, std::string_view input, Seconds time_limit);

}  // namespace covrad::cli
