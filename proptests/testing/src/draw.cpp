#include "draw.hpp"

#include "generator/distances.hpp"
#include "generator/generator.hpp"

namespace covrad::testing {

Restrictions restrictions_of(const Shape& shape) {
  return {.min_points = shape.min_points,
          .max_points = shape.max_points,
          .max_weights = shape.max_weights,
          .numbers = shape.numerals == Numerals::integers  ? NumberKind::integers
                     : shape.numerals == Numerals::doubles ? NumberKind::doubles
                                                           : NumberKind::rationals,
          .fixed_weights = shape.fixed_weights,
          .slow_weights = shape.slow_weights,
          .any_default_weight = shape.any_default_weight,
          .dimension = shape.dimension};
}

Instance draw_instance(const Shape& shape, const Choose& choose) {
  const Restrictions restrictions = restrictions_of(shape);
  Draft draft = draw_draft(restrictions, choose);
  if (shape.metric == Metric::lp) {
    draft.exponent = shape.exponent.empty() ? draw_exponent(choose) : Number(shape.exponent).rational();
  }
  if (shape.metric == Metric::polytope) draft.ball = draw_ball(restrictions, choose);
  return instance_of(draft, shape.metric);
}

}  // namespace covrad::testing
