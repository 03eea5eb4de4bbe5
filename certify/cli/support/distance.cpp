#include "support/distance.hpp"

#include <fmt/core.h>

#include <utility>

#include "covrad/errors.hpp"
#include "support/input.hpp"

namespace covrad::cli {

void add_space_options(Command& command, std::optional<std::size_t>& dimension, DistanceArguments& distance) {
  command.add(
      "--dimension", "D",
      fmt::format("The coordinates of a point: 1 to {}, or to {} for fixed weights under l2", Instance::max_dimension,
                  Instance::max_center_dimension),
      [&dimension](const std::string& text) { dimension = parse_count(text, 1, Instance::max_center_dimension); });
  const auto set = [&distance](const std::string& name) {
    if (name == to_string(Metric::polytope)) throw InputError("a polytope is given by --ball FILE alone");
    try {
      Instance trial;
      set_metric(trial, name);
    } catch (const InputError& error) {
      throw InputError(fmt::format("'{}': {}", name, error.what()));
    }
    distance.metric = name;
  };
  command.add("--metric", "NAME", "The distance: l2 (the default), l1, linf, or Lp as in l1.5 and l7/4", set)
      .suggestions = {"l2", "l1", "linf"};
  command
      .add("--ball", "FILE", "The unit ball is the hull of these points: where weight 1 gets in time 1",
           into(distance.ball))
      .excludes = {"--metric"};
}

Instance load_distance(const DistanceArguments& arguments, std::size_t dimension, const io::ReadOptions& reading) {
  Instance distance;
  if (!arguments.metric.empty()) set_metric(distance, arguments.metric);
  if (arguments.ball.empty()) return distance;
  io::InstanceFile file = io::read_ball(arguments.ball, dimension, reading);
  tell_warnings(file.warnings);
  distance.metric = Metric::polytope;
  distance.ball = std::move(file.instance.points);
  return distance;
}

void copy_distance(const Instance& from, Instance& to) {
  to.metric = from.metric;
  to.exponent = from.exponent;
  to.ball = from.ball;
}

}  // namespace covrad::cli
