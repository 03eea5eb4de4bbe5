#include "stress/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <optional>
#include <system_error>
#include <utility>

#include "covrad/errors.hpp"
#include "shell/signals.hpp"
#include "stress/supervisor.hpp"

namespace covrad::cli {
namespace {

[[noreturn]] void cannot_start(const std::string& what, int error) {
  throw InputError("cannot start " + what + ": " + std::generic_category().message(error));
}

/// Neither end is inherited by the solver. A closed end is −1, which `poll` skips.
class Pipe {
 public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) cannot_start("a process", errno);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close_reader();
    close_writer();
  }

  [[nodiscard]] int reader() const { return ends_[0]; }
  [[nodiscard]] int writer() const { return ends_[1]; }
  void close_reader() { close_end(ends_[0]); }
  void close_writer() { close_end(ends_[1]); }

 private:
  static void close_end(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  std::array<int, 2> ends_{-1, -1};
};

/// Our side of a supervised run. We keep both ends of the solver's streams open: writing to a solver that does not
/// read raises no SIGPIPE, and only the supervisor's report ends the run.
class Supervised {
 public:
  explicit Supervised(const std::vector<std::string>& command) : supervisor_(fork()) {
    if (supervisor_ < 0) cannot_start("a process", errno);
    if (supervisor_ == 0) {
      input_.close_writer();
      lifeline_.close_writer();
      supervise(command, {input_.reader(), output_.writer(), errors_.writer(), lifeline_.reader(), report_.writer()});
    }
    report_.close_writer();
    for (const int end : {input_.writer(), output_.reader(), errors_.reader()}) fcntl(end, F_SETFL, O_NONBLOCK);
  }
  Supervised(const Supervised&) = delete;
  Supervised& operator=(const Supervised&) = delete;
  ~Supervised() {
    lifeline_.close_writer();
    while (waitpid(supervisor_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  /// Moves what bytes it can within a short time, and says how the solver ended once all its output is in `run`.
  std::optional<SolverEnd> exchange(std::string_view& input, Run& run) {
    constexpr int interrupt_check_milliseconds = 20;
    if (input.empty()) input_.close_writer();
    std::array<pollfd, 4> watched{{{report_.reader(), POLLIN, 0},
                                   {input_.writer(), POLLOUT, 0},
                                   {output_.reader(), POLLIN, 0},
                                   {errors_.reader(), POLLIN, 0}}};
    if (poll(watched.data(), watched.size(), interrupt_check_milliseconds) <= 0) return std::nullopt;
    if (watched[1].revents != 0) {
      const ssize_t written = write(input_.writer(), input.data(), input.size());
      if (written > 0) input.remove_prefix(static_cast<std::size_t>(written));
    }
    const bool more_output = read_some(output_, run.output);
    const bool more_errors = read_some(errors_, run.errors);
    if (run.errors.size() > Run::kept_error_bytes) run.errors.erase(0, run.errors.size() - Run::kept_error_bytes);
    if (watched[0].revents == 0 || more_output || more_errors) return std::nullopt;

    SolverEnd end;
    if (read(report_.reader(), &end, sizeof end) != sizeof end) throw InputError("the solver's supervisor was killed");
    return end;
  }

 private:
  static bool read_some(const Pipe& pipe, std::string& text) {
    std::array<char, 16384> buffer{};
    const ssize_t count = read(pipe.reader(), buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    return count > 0;
  }

  Pipe input_;
  Pipe output_;
  Pipe errors_;
  Pipe lifeline_;
  Pipe report_;
  pid_t supervisor_;
};

}  // namespace

Run run_process(const std::vector<std::string>& command, std::string_view input, Seconds time_limit) {
  const Seconds start = process_time();
  Supervised solver(command);
  Run run;
  while (true) {
    const std::optional<SolverEnd> end = solver.exchange(input, run);
    run.time = process_time() - start;
    if (interrupted()) throw Stopped("interrupted");
    if (end && end->start_error != 0) cannot_start(command.front(), end->start_error);
    if (run.output.size() > Run::max_output_bytes) {
      run.end = Run::End::flooded;
    } else if (end) {
      run.end = WIFEXITED(end->status) ? Run::End::exited : Run::End::signalled;
      run.code = WIFEXITED(end->status) ? WEXITSTATUS(end->status) : WTERMSIG(end->status);
    } else if (run.time > time_limit) {
      run.end = Run::End::timed_out;
    } else {
      continue;
    }
    return run;
  }
}

}  // namespace covrad::cli
