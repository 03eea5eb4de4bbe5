// One long call of the library as the user sees it: a time limit, Ctrl-C, and progress on a terminal.
#pragma once

#include <chrono>
#include <optional>

#include "covrad/options.hpp"
#include "covrad/paper.hpp"
#include "shell/command.hpp"
#include "shell/signals.hpp"
#include "support/input.hpp"

namespace covrad::cli {

/// Counted from the start of the process.
using TimeLimit = std::optional<std::chrono::duration<double>>;

void add_time_limit_option(Command& command, TimeLimit& limit);

/// Adds `--algorithm`, whose first choice is the default.
void add_algorithm_option(Command& command, Algorithm& algorithm, const std::vector<Algorithm>& choices);

/// Keeps Ctrl-C for the Session that follows the reading of these files. Input from a terminal or a pipe is an
/// exception: there Ctrl-C also cuts the input short, so it must end the process.
void catch_interrupts_unless_streamed(const std::vector<std::string>& paths);

/// `load`, for a Session that follows.
io::InstanceFile load_for_session(const InputArguments& input);

/// Tells the user if the algorithm is likely to take long. Throws InputError if it does not suit the instance.
void warn_if_slow(const Instance& instance, Algorithm algorithm, const TimeLimit& limit);

/// Use it for one call, as in `solve(instance, Session(limit, threads).options())`. At its end the progress is wiped.
class Session {
 public:
  Session(const TimeLimit& limit, unsigned threads, const Number& gap = 0);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  [[nodiscard]] const Options& options() const { return options_; }

 private:
  Options options_;
  bool progress_shown_ = false;
};

}  // namespace covrad::cli
