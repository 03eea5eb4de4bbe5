// A scan of the globe for places to start from. It takes the Earth for a sphere.
#pragma once

#include <vector>

#include "covrad/io/earth.hpp"
#include "write/earth_distance.hpp"

namespace covrad::io::earth {

/// The globe and the instance must outlive this.
class Scan {
 public:
  Scan(const Globe& globe, const Instance& instance, Weighting weighting);

  /// Whether there is only one assignment.
  [[nodiscard]] bool is_fixed() const { return is_fixed_; }
  /// By point: the fixed weights, or else the least weights on the nearest points. The pointers lead into this.
  [[nodiscard]] std::vector<const Number*> weights_at(const LonLat& place) const;
  /// A few of the best places of a lattice, well apart, with the best first.
  [[nodiscard]] std::vector<LonLat> starts() const;

 private:
  const Globe& globe_;
  bool is_fixed_;
  std::vector<Number> values_;
  /// By point if they are fixed, and otherwise in increasing order.
  std::vector<const Number*> weights_;
};

}  // namespace covrad::io::earth
