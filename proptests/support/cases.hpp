// Instances whose answers were found independently of the solver. Link to covrad-test-support.
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/surd.hpp"

namespace covrad::support {

inline constexpr std::array all_metrics{Metric::l2, Metric::l1, Metric::linf};

/// A line of proptests/cases/reference/small.jsonl.
struct SmallCase {
  std::size_t line = 0;
  /// Under L2.
  Instance instance;
  /// The optimal radii: to 40 digits under L2, and otherwise exact.
  Number l2;
  Number l1;
  Number linf;
  /// The distinct (center, radius) pairs of all assignments under L2.
  std::size_t centers = 0;

  [[nodiscard]] Instance under(Metric metric) const;
  /// Whether this is the optimum, to all the digits that are known.
  [[nodiscard]] bool has_optimum(Metric metric, const Surd& radius_squared) const;
};

/// A line of spaces.jsonl or lp.jsonl in proptests/cases/reference, under one of the metrics that it lists.
struct SpaceCase {
  /// The file, the line and the metric.
  std::string name;
  Instance instance;
  /// The optimal radius: to 40 digits under L2, to 20 under Lp, and otherwise exact.
  Number radius;

  /// Whether the optimum can lie between these, by all the digits that are known.
  [[nodiscard]] bool is_between(const Surd& lower_bound_squared, const Surd& radius_squared) const;
};

/// A line of cases/real.jsonl in the folder of extra input.
struct RealCase {
  std::size_t line = 0;
  std::filesystem::path file;
  /// As for `--weights`.
  std::string weights;
  /// Good to a relative 1e-9.
  double radius = 0;
  /// A heuristic's claim as JSON, or empty.
  std::string heuristic;
};

/// Each throws if the file cannot be read.
std::vector<SmallCase> small_cases();
std::vector<SpaceCase> space_cases();
std::vector<SpaceCase> lp_cases();
std::vector<RealCase> real_cases();

}  // namespace covrad::support
