#include "earth/weights.hpp"

#include <algorithm>
#include <utility>

#include "covrad/errors.hpp"

namespace covrad::io::earth {

WeightStock::WeightStock(const Instance& instance, Weighting weighting)
    : is_fixed_(weighting == Weighting::fixed), values_(instance.weights.begin(), instance.weights.end()) {
  validate(instance);
  if (is_fixed_ && values_.size() != instance.points.size()) {
    throw InputError("fixed weights need one weight for each point");
  }
  if (!is_fixed_) std::sort(values_.begin(), values_.end());
  for (const Number& value : values_) weights_.push_back(&value);
  if (is_fixed_) return;
  const auto below = std::lower_bound(values_.begin(), values_.end(), instance.default_weight) - values_.begin();
  weights_.insert(weights_.begin() + below, instance.points.size() - values_.size(), &instance.default_weight);
  is_fixed_ = *weights_.front() == *weights_.back();
}

std::vector<const Number*> WeightStock::assigned(const std::function<double(std::size_t)>& distance_of) const {
  if (is_fixed_) return weights_;
  std::vector<std::pair<double, std::size_t>> order(weights_.size());
  for (std::size_t point = 0; point < order.size(); ++point) order[point] = {distance_of(point), point};
  std::sort(order.begin(), order.end());
  std::vector<const Number*> weights(order.size());
  for (std::size_t rank = 0; rank < order.size(); ++rank) weights[order[rank].second] = weights_[rank];
  return weights;
}

}  // namespace covrad::io::earth
