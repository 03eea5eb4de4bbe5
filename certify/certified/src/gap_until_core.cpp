// Lets the command link until the core defines these.
#include "covrad/solve.hpp"

namespace covrad {

[[gnu::weak]] Number effective_gap(const Instance& instance, const Options& options) {
  return instance.metric == Metric::lp && options.gap.sign() == 0 ? Number("1e-12") : options.gap;
}

[[gnu::weak]] Surd Solution::assignment_bound_squared() const { return radius_squared; }

}  // namespace covrad
