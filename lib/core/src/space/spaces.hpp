// The Space of each metric.
#pragma once

#include <variant>

#include "covrad/errors.hpp"
#include "covrad/instance.hpp"
#include "space/chebyshev.hpp"
#include "space/euclidean.hpp"

/// Expands `EACH(S)` for every Space, to instantiate the templates of a source file.
#define COVRAD_FOR_EACH_SPACE(EACH) EACH(Euclidean) EACH(Chebyshev)

namespace covrad {

/// A `Part<S>` for any one Space.
template <template <class> class Part>
using InAnySpace = std::variant<Part<Euclidean>, Part<Chebyshev>>;

/// Returns `use(space)` for the metric's Space.
template <class Use>
auto with_space(Metric metric, const Use& use) {
  switch (metric) {
    case Metric::l2:
      return use(Euclidean{});
    case Metric::l1:
    case Metric::linf:
      return use(Chebyshev(metric == Metric::l1));
    default:
      break;
  }
  throw InputError("the metric must be l2, l1 or linf");
}

}  // namespace covrad
