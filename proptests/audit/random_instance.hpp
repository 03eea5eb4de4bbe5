// Small instances with many ties.
#pragma once

#include <array>
#include <random>

#include "covrad/instance.hpp"

namespace covrad::test {

inline Instance random_instance(std::mt19937& random, std::size_t n, std::size_t k) {
  Instance instance{.metric = std::array{Metric::l2, Metric::l1, Metric::linf}.at(random() % 3)};
  const unsigned side = random() % 2 == 0 ? 4 : 40;
  while (instance.points.size() < n) instance.points.push_back({random() % side, random() % side});
  while (instance.weights.size() < k) instance.weights.push_back(Rational(Rational(1 + random() % 7) / 3));
  return instance;
}

}  // namespace covrad::test
