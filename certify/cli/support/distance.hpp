// The options that choose the dimension and the distance.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "covrad/io/read.hpp"
#include "shell/command.hpp"

namespace covrad::cli {

/// Each is empty unless it is given, and at most one is.
struct DistanceArguments {
  std::string metric;
  std::string ball;

  [[nodiscard]] bool given() const { return !metric.empty() || !ball.empty(); }
};

/// Adds `--dimension`, `--metric` and `--ball`.
void add_space_options(Command& command, std::optional<std::size_t>& dimension, DistanceArguments& distance);

/// An instance without points, whose metric, exponent and ball are those of the options. It reads the ball's file.
Instance load_distance(const DistanceArguments& arguments, std::size_t dimension, const io::ReadOptions& reading = {});

void copy_distance(const Instance& from, Instance& to);

}  // namespace covrad::cli
