// An instance in a form that is easy to edit.
#pragma once

#include <vector>

#include "covrad/instance.hpp"
#include "covrad/testing/shape.hpp"

namespace covrad::testing {

struct Draft {
  struct Spot {
    Rational x;
    Rational y;
  };

  std::vector<Spot> points;
  std::vector<Rational> weights;
  Rational default_weight = 1;
};

Draft draft_of(const Instance& instance);

/// Numbers that are decimals become decimals, so that they take the paths of numbers read from a file.
Instance instance_of(const Draft& draft, Metric metric);

/// Whether the draft is a valid instance of the shape.
bool fits(const Draft& draft, const Shape& shape);

Rational power_of_ten(int exponent);

}  // namespace covrad::testing
