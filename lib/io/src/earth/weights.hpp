// The weights that the points get from a place.
#pragma once

#include <functional>
#include <vector>

#include "covrad/io/earth.hpp"

namespace covrad::io::earth {

/// An instance's n weights. The instance must outlive this.
class WeightStock {
 public:
  /// Throws InputError if a fixed weight is missing.
  WeightStock(const Instance& instance, Weighting weighting);
  WeightStock(const WeightStock&) = delete;
  WeightStock& operator=(const WeightStock&) = delete;
  ~WeightStock() = default;

  /// Whether there is only one assignment.
  [[nodiscard]] bool is_fixed() const { return is_fixed_; }
  /// By point if they are fixed, and otherwise in increasing order.
  [[nodiscard]] const Number& operator[](std::size_t index) const { return *weights_[index]; }
  /// By point: the fixed weights, or else the least weights on the nearest points. The pointers lead into this.
  [[nodiscard]] std::vector<const Number*> assigned(const std::function<double(std::size_t)>& distance_of) const;

 private:
  bool is_fixed_;
  std::vector<Number> values_;
  std::vector<const Number*> weights_;
};

}  // namespace covrad::io::earth
