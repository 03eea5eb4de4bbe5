// A subcommand as plain data. The parser, --help, the man page and the completion script are all made from it.
//
//   Command greet_command() {
//     Command command("greet", "Say hello");
//     auto& arguments = command.runs(run_greet);  // ExitCode run_greet(const GreetArguments&)
//     command.add("NAME", "", "Whom to greet", into(arguments.name)).required = true;
//     command.add("--times", "N", "How often", into(arguments.times, 1, 100));
//     command.add("--loud", "", "Shout", into(arguments.loud));
//     return command;
//   }
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "covrad/number.hpp"
#include "shell/exit_code.hpp"

namespace covrad::cli {

/// Takes a parameter's text. The message of an InputError that it throws is shown after the parameter's name.
using Setter = std::function<void(const std::string&)>;

/// An option if the name begins with a dash, and otherwise a positional argument.
struct Parameter {
  std::string name;
  /// What the help calls an option's value; empty for a flag. One that begins with `FILE` completes to file names.
  std::string value_name;
  std::string help;
  Setter set;
  /// The heading in the help.
  std::string group{};
  /// If not empty, the only values allowed.
  std::vector<std::string> choices{};
  /// Values that completion offers, where others are allowed too.
  std::vector<std::string> suggestions{};
  /// Earlier parameters that cannot be given together with this one.
  std::vector<std::string> excludes{};
  bool required = false;
  /// A positional argument that takes all the words after `--`; `set` is called for each.
  bool repeated = false;
};

inline bool is_positional(const Parameter& parameter) { return !parameter.name.starts_with('-'); }
inline bool is_flag(const Parameter& parameter) { return !is_positional(parameter) && parameter.value_name.empty(); }

class Command {
 public:
  /// `summary` is one line; `description` is a paragraph for the subcommand's own help.
  Command(std::string name, std::string summary, std::string description = "");

  /// Sets what the command does, and returns the arguments that `run` will get. They live as long as the command.
  template <typename Arguments>
  Arguments& runs(ExitCode (*action)(const Arguments&)) {
    const auto arguments = std::make_shared<Arguments>();
    action_ = [action, arguments] { return action(*arguments); };
    return *arguments;
  }

  /// The result is valid until the next call.
  Parameter& add(std::string name, std::string value_name, std::string help, Setter set);
  /// Sets the heading of the options that are added from now on.
  void begin_group(std::string heading) { group_ = std::move(heading); }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& summary() const { return summary_; }
  [[nodiscard]] const std::string& description() const { return description_; }
  [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }
  [[nodiscard]] ExitCode run() const { return action_(); }

 private:
  std::string name_;
  std::string summary_;
  std::string description_;
  std::string group_ = "Options";
  std::vector<Parameter> parameters_;
  std::function<ExitCode()> action_;
};

/// Setters that store into `target`. Text must not be empty, and a `bool` is for a flag.
Setter into(bool& target);
Setter into(std::string& target);
Setter into(std::optional<std::string>& target);
Setter into(std::vector<std::string>& target);
Setter into(Number& target);
Setter into(std::optional<Number>& target);

/// Reads a whole number in base ten. Throws InputError unless it is from `least` to `most`.
std::uint64_t parse_count(const std::string& text, std::uint64_t least, std::uint64_t most);

template <std::integral Integer>
Setter into(Integer& target, std::type_identity_t<Integer> least,
            std::type_identity_t<Integer> most = std::numeric_limits<Integer>::max()) {
  return [&target, least, most](const std::string& text) {
    target = static_cast<Integer>(parse_count(text, least, most));
  };
}

}  // namespace covrad::cli
