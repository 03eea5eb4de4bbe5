// A scratch folder with a copy of docs/examples/, in which the tests run the programs through a shell, as a user would.
#pragma once

#include <sys/types.h>

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <nlohmann/json.hpp>
#include <string>

namespace covrad::end_to_end {

using Json = nlohmann::json;

struct Outcome {
  /// The exit code, or 128 plus the signal that ended the command.
  int code = -1;
  std::string out;
  std::string err;
};

/// A predicate for BOOST_TEST that shows the text when it fails.
boost::test_tools::assertion_result contains(const std::string& text, const std::string& part);

std::size_t occurrences(const std::string& text, const std::string& part);

class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  void write(const std::string& name, const std::string& content) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] bool exists(const std::string& name) const;

  /// Runs a line of bash, with the programs on the PATH.
  [[nodiscard]] Outcome run(const std::string& command) const;
  /// The standard output of a command that must exit with `code`.
  std::string output(const std::string& command, int code = 0) const;
  /// The same with `--json` added, parsed.
  [[nodiscard]] Json report(const std::string& command, int code = 0) const;
  /// The command must exit with 2, print no result, and name the cause.
  void refuses(const std::string& command, const std::string& cause) const;

  /// Runs a command whose standard error is a terminal, and presses Ctrl-C there once `cue` has appeared.
  [[nodiscard]] Outcome interrupt(const std::string& command, const std::string& cue) const;

 private:
  /// `terminal` is a device to take as the controlling terminal and standard error, or empty.
  [[nodiscard]] pid_t start(const std::string& command, const std::string& terminal) const;
  [[nodiscard]] Outcome finish(pid_t process) const;

  std::filesystem::path folder_;
};

}  // namespace covrad::end_to_end
