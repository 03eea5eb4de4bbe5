// Ctrl-C and SIGTERM.
#pragma once

#include <chrono>
#include <stop_token>
#include <string>
#include <thread>

namespace covrad::cli {

/// From now on, the first SIGINT or SIGTERM only sets the flag of `interrupted`, and a later one ends the process.
void catch_interrupts();

bool interrupted();

/// Catches interrupts, and while it lives passes one on to its token.
class InterruptWatch {
 public:
  InterruptWatch();
  [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

 private:
  std::stop_source source_;
  std::jthread watcher_;
};

/// While it lives, a signal that ends the process removes the file first. There may be one at a time.
class RemoveOnSignal {
 public:
  explicit RemoveOnSignal(std::string path);
  RemoveOnSignal(const RemoveOnSignal&) = delete;
  RemoveOnSignal& operator=(const RemoveOnSignal&) = delete;
  ~RemoveOnSignal();

 private:
  std::string path_;
};

/// The time since the process started.
std::chrono::duration<double> process_time();

}  // namespace covrad::cli
