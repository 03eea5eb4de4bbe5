// Lets the command link until the core defines this.
#include "covrad/solve.hpp"

namespace covrad {

[[gnu::weak]] Number effective_gap(const Instance& instance, const Options& options) {
  return instance.metric == Metric::lp && options.gap.sign() == 0 ? Number("1e-12") : options.gap;
}

}  // namespace covrad
