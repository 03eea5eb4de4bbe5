// The options that name an instance, and its loading.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "shell/command.hpp"
#include "support/distance.hpp"

namespace covrad::cli {

struct InputArguments {
  /// Empty if an optional INSTANCE was not given.
  std::string points;
  std::optional<std::string> weights;
  std::string weights_file;
  DistanceArguments distance;
  std::optional<Number> default_weight;
  /// `reading.threads` is `--threads`, for the whole run.
  io::ReadOptions reading;
};

enum class Presence { required, optional };

/// Adds the argument INSTANCE, its weights, its space, the reading options and `--threads`.
void add_input_options(Command& command, InputArguments& input, Presence presence = Presence::required);

void add_multiply_option(Command& command, bool& multiply);

/// Throws InputError if `--geodesic` is given, to a command that does not move the origin.
void refuse_geodesic(const InputArguments& input, std::string_view command);

/// For a command that assigns weights: tells the user if they go to the vertices of shapes.
void tell_of_vertices(const io::InstanceFile& file);

/// The required option `--radius`.
void add_radius_option(Command& command, Number& radius);

/// For a command that has no input options.
void add_threads_option(Command& command, unsigned& threads);

/// The items between commas.
std::vector<std::string> split_at_commas(const std::string& text);

/// The files that `load` reads, for `check_outputs`.
std::vector<std::string> input_paths(const InputArguments& input);

/// Writes each to standard error.
void tell_warnings(const std::vector<std::string>& warnings);

/// Reads a valid instance, with the options applied, and tells the user the readers' warnings.
io::InstanceFile load(const InputArguments& input);

}  // namespace covrad::cli
