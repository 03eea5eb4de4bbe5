#include "space/spaces.hpp"

#include "covrad/solve.hpp"

namespace covrad {

Number effective_gap(const Instance& instance, const Options& options) {
  return instance.metric == Metric::lp && options.gap.sign() == 0 ? Number("1e-12") : options.gap;
}

bool fits_format_1(const Instance& instance) {
  return instance.points.dimension() == 2 && instance.metric != Metric::lp && instance.metric != Metric::polytope;
}

AnyNormedSpace space_of(const Instance& instance, const Options& options) {
  validate(instance);
  const auto axes = static_cast<int>(instance.points.dimension());
  switch (instance.metric) {
    case Metric::l2:
      if (axes == 2) return Euclidean();
      if (axes <= spatial) return SpatialEuclidean(axes);
      return HighEuclidean(axes);
    case Metric::l1:
    case Metric::linf:
      if (axes == 2) return Chebyshev(instance.metric == Metric::l1);
      return instance.metric == Metric::l1 ? Polytope::cross(axes) : Polytope::cube(axes);
    case Metric::lp:
      if (axes == 1) return Polytope::cube(axes);
      return Lp(axes, instance.exponent.rational(), effective_gap(instance, options));
    case Metric::polytope:
      return Polytope::of_facets(ball_facets(instance.ball));
  }
  throw InputError("the metric is none of the enumerators");
}

}  // namespace covrad
