#include "paper/suitability.hpp"

#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "covrad/errors.hpp"
#include "model/levels.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

constexpr std::array<std::pair<Algorithm, std::string_view>, 5> algorithm_names{{{Algorithm::cells, "cells"},
                                                                                 {Algorithm::enumerate, "enumerate"},
                                                                                 {Algorithm::parametric, "parametric"},
                                                                                 {Algorithm::small_k, "small-k"},
                                                                                 {Algorithm::sweep, "sweep"}}};

/// The leading terms of the running times on random points. The factors are rough, for one server core.
double estimated_seconds(Algorithm algorithm, double n, const Levels& levels) {
  const auto t = static_cast<double>(levels.size());
  const double circles = n * t;
  const double sweep = 3e-8 * circles * circles * std::log2(2 * circles);
  if (algorithm == Algorithm::sweep) return sweep;
  if (algorithm == Algorithm::parametric) return 25 * sweep;
  if (algorithm == Algorithm::enumerate) return (5e-8 + 2e-9 * n) * std::pow(circles, 3);
  const double k = t == 1 ? 0 : static_cast<double>(levels.need(levels.size() - 2));
  const double triples = 2 * k > n ? std::pow(n, 3) : n * std::pow(k, 4);
  return 1e-6 * (1 + k * k) * n * std::log2(2 * n) + 1e-9 * triples * std::pow(t - 1, 3);
}

}  // namespace

std::string_view to_string(Algorithm algorithm) {
  for (const auto& [known, name] : algorithm_names) {
    if (known == algorithm) return name;
  }
  throw InputError("the algorithm must be cells, enumerate, parametric, small-k or sweep");
}

Algorithm parse_algorithm(std::string_view name) {
  for (const auto& [algorithm, known] : algorithm_names) {
    if (known == name) return algorithm;
  }
  throw InputError("unknown algorithm '" + std::string(name) + "': use cells, enumerate, parametric, small-k or sweep");
}

std::chrono::duration<double> estimated_time(const Instance& instance, Algorithm algorithm) {
  const StandardArithmetic arithmetic;
  paper::require_suitable(instance, algorithm);
  if (algorithm == Algorithm::cells) return {};
  const auto n = static_cast<double>(instance.points.size());
  return std::chrono::duration<double>(estimated_seconds(algorithm, n, Levels(instance)));
}

namespace paper {

void require_l2(const Instance& instance, std::string_view subject) {
  validate(instance);
  if (const std::size_t dimension = instance.points.dimension(); dimension != 2) {
    throw InputError(std::string(subject) + " is for the plane only, and the points have " + std::to_string(dimension) +
                     (dimension == 1 ? " coordinate" : " coordinates"));
  }
  if (instance.metric == Metric::l2) return;
  throw InputError(std::string(subject) + " rests on round disks, so it needs the metric l2, not " +
                   metric_name(instance));
}

void require_suitable(const Instance& instance, Algorithm algorithm) {
  if (algorithm == Algorithm::cells) {
    validate(instance);
    return;
  }
  require_l2(instance, "the algorithm " + std::string(to_string(algorithm)));
  if (algorithm != Algorithm::small_k) return;
  for (std::size_t i = 0; i < instance.weights.size(); ++i) {
    if (instance.weights[i] <= instance.default_weight) continue;
    // The user may know the weights by their reciprocals, so no value is quoted.
    throw InputError(
        "the algorithm small-k needs every weight to be at most the default weight if weights divide distance, and at "
        "least that if they multiply it, but weight " +
        std::to_string(i + 1) + " is not");
  }
}

}  // namespace paper
}  // namespace covrad
