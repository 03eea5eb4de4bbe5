// From any place to a local center on the Earth, for one assignment. This only chooses an origin, and proves nothing.
#pragma once

#include <chrono>
#include <vector>

#include "covrad/options.hpp"
#include "earth/distance.hpp"

namespace covrad::io::earth {

/// One time limit over many calls.
class Allowance {
 public:
  explicit Allowance(const Options& options) : options_(options) {}

  /// The options, with the time that is left.
  [[nodiscard]] Options rest() const;
  [[nodiscard]] bool is_spent() const;

 private:
  const Options& options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Where a descent has ended.
struct Site {
  LonLat place{};
  Cost cost = 0;
  /// `has_convex_reaches` holds there.
  bool is_convex = false;
};

/// Whether each determinator is near enough to the center for its geodesic disk to be convex. A local center of fixed
/// weights is then the optimum: toward a better one, every determinator would come nearer at once.
bool has_convex_reaches(const Instance& projected, const Solution& solution);

/// `weights` is by point. The cost never rises, but for rounding. A stop ends the descent where it is.
Site descend(const Globe& globe, const std::vector<const Number*>& weights, const LonLat& start,
             const Allowance& allowance);

}  // namespace covrad::io::earth
