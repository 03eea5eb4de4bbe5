// covrad generate
#include "covrad/generate.hpp"

#include <fmt/core.h>

#include <sstream>
#include <string_view>

#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "covrad/io/write.hpp"
#include "shell/output_files.hpp"
#include "support/distance.hpp"

namespace covrad::cli {
namespace {

struct GenerateArguments {
  std::string family;
  std::size_t n = 0;
  std::optional<std::size_t> k;
  std::uint64_t seed = 1;
  std::optional<std::size_t> dimension;
  DistanceArguments distance;
  std::string output = "-";
  bool csv = false;
  std::string weights_file;
};

/// `io::write_instance` states a ball, but no named metric.
void write_with_metric(std::ostream& out, const Instance& instance) {
  if (instance.metric == Metric::l2 || instance.metric == Metric::polytope) return io::write_instance(out, instance);
  std::ostringstream json;
  io::write_instance(json, instance);
  const std::string_view text = json.view();
  out << text.substr(0, text.rfind('}')) << fmt::format(R"(, "metric": "{}"}})", metric_name(instance)) << '\n';
}

ExitCode run_generate(const GenerateArguments& arguments) {
  check_outputs({arguments.distance.ball}, {arguments.output, arguments.weights_file});
  const std::size_t dimension = arguments.dimension.value_or(2);
  const Instance distance = load_distance(arguments.distance, dimension);
  Instance instance = generate_in(dimension, arguments.family, arguments.n, arguments.k, arguments.seed);
  copy_distance(distance, instance);
  validate(instance);
  if (!arguments.weights_file.empty()) {
    write_file(arguments.weights_file, [&](std::ostream& out) { io::write_weights(out, instance.weights); });
  } else if (arguments.csv && !instance.weights.empty()) {
    throw InputError("--csv needs --weights-file FILE for the weights, or -k 0");
  }
  write_file(arguments.output, [&](std::ostream& out) {
    arguments.csv ? io::write_points(out, instance.points) : write_with_metric(out, instance);
  });
  return ExitCode::success;
}

}  // namespace

Command generate_command() {
  std::vector<std::string> names;
  std::string descriptions = "The families:";
  for (const Family& family : families()) {
    names.emplace_back(family.name);
    descriptions += fmt::format("\n{}: {}", family.name, family.description);
  }

  Command command("generate", "Write an instance of a benchmark family",
                  "The same arguments give the same instance on every machine.");
  auto& arguments = command.runs(run_generate);
  Parameter& family = command.add("FAMILY", "", descriptions, into(arguments.family));
  family.choices = names;
  family.required = true;
  command.add("-n", "N", "The number of points", into(arguments.n, 1, Instance::max_points)).required = true;
  command.add("-k", "K", "The number of weights (default: the family's usual)",
              [&arguments](const std::string& text) { arguments.k = parse_count(text, 0, Instance::max_points); });
  command.add("--seed", "S", "The seed of the random numbers (default 1)", into(arguments.seed, 0));
  add_space_options(command, arguments.dimension, arguments.distance);
  add_output_option(command, arguments.output);
  command.add("--csv", "", "Write the points as CSV, in place of a JSON instance", into(arguments.csv)).excludes = {
      "--metric", "--ball"};
  command.add("--weights-file", "FILE", "Write the weights to this file, one a line", into(arguments.weights_file));
  return command;
}

}  // namespace covrad::cli
