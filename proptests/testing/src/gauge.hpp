// The oracle's distances.
#pragma once

#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"
#include "site.hpp"

namespace covrad::testing {

/// A half-space that holds the unit ball: normal·v ≤ offset·‖v‖ for every v.
struct Tangent {
  Coordinates normal;
  Rational offset = 1;
};

/// The distance of a valid instance. Under Lp each length is an upper bound, too high by less than 1e-40 of itself.
class Gauge {
 public:
  explicit Gauge(const Instance& instance);

  [[nodiscard]] Metric metric() const { return metric_; }
  /// No point of the unit ball has a larger |coordinate|.
  [[nodiscard]] const Rational& extent() const { return extent_; }

  /// The square of ‖center − place‖ / weight. Throws InputError on a center of another dimension, or under Lp on an
  /// irrational one.
  [[nodiscard]] Surd reach_squared(const Site& site, const Position& center) const;

  /// Not for L2.
  [[nodiscard]] Rational length(const Coordinates& vector) const;
  /// It touches the ball where the vector, which is not 0, leaves it; under Lp, to about 1e-28. Not for L2.
  [[nodiscard]] Tangent tangent(const Coordinates& vector) const;

 private:
  Metric metric_;
  Rational exponent_;
  Rational extent_ = 1;
  /// Under L1, L∞ and a polytope, a length is the greatest product with one of these.
  std::vector<Coordinates> facets_;
};

}  // namespace covrad::testing
