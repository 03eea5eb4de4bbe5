#include "write/unit_ball.hpp"

#include <cstddef>

namespace covrad::io {

UnitBall unit_ball(const Instance& instance) {
  const std::size_t dimension = instance.points.dimension();
  UnitBall ball;
  switch (instance.metric) {
    case Metric::l2:
      break;
    case Metric::lp:
      ball.exponent = instance.exponent.rational();
      break;
    case Metric::l1:
      // Every choice of signs, as a Gray code, which goes once around the plane.
      for (std::size_t index = 0; index < std::size_t{1} << dimension; ++index) {
        const std::size_t signs = index ^ (index >> 1U);
        std::vector<Rational>& facet = ball.facets.emplace_back();
        for (std::size_t axis = 0; axis < dimension; ++axis) facet.emplace_back((signs >> axis & 1U) == 0 ? 1 : -1);
      }
      break;
    case Metric::linf:
      for (const int sign : {1, -1}) {
        for (std::size_t axis = 0; axis < dimension; ++axis) ball.facets.emplace_back(dimension)[axis] = sign;
      }
      break;
    case Metric::polytope:
      ball.facets = ball_facets(instance.ball);
      break;
  }
  return ball;
}

}  // namespace covrad::io
