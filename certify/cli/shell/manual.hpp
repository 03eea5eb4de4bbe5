// The texts that describe the commands. All are made from the commands' definitions, so none can go stale.
#pragma once

#include <string>
#include <vector>

#include "shell/command.hpp"

namespace covrad::cli {

inline constexpr const char* program_summary =
    "the least covering radius over all assignments of weights, with a proof";
inline constexpr const char* first_example = "covrad solve sites.csv --weights 0.5,2x1.5 --svg sites.svg";

/// `--name VALUE`, `--name a|b` or `NAME`.
std::string term(const Parameter& parameter);

/// `covrad decide INSTANCE --radius R [OPTIONS]`.
std::string synopsis(const Command& command);

/// The parameters under one heading.
struct Section {
  std::string heading;
  std::vector<const Parameter*> parameters;
};

std::vector<Section> sections(const Command& command);

/// What `covrad --help` and `covrad COMMAND --help` print.
std::string help(const std::vector<Command>& commands);
std::string help(const Command& command);

/// covrad(1), in roff.
std::string man_page(const std::vector<Command>& commands);

/// A script for bash that completes commands, options, choices and file names.
std::string bash_completion(const std::vector<Command>& commands);

}  // namespace covrad::cli
