#include "generator/distances.hpp"

#include <cstddef>

#include "generator/arrangements.hpp"

namespace covrad::testing {
namespace {

using BallPoints = std::vector<Draft::Spot>;

/// A step along each axis, and one against them all.
BallPoints simplex_ball(const Choose& choose, std::size_t dimension) {
  BallPoints ball(dimension + 1, Draft::Spot(dimension));
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    ball[axis][axis] = choose(1, 4);
    ball[dimension][axis] = -choose(1, 4);
  }
  return ball;
}

BallPoints cross_ball(const Choose& choose, std::size_t dimension) {
  BallPoints ball(2 * dimension, Draft::Spot(dimension));
  const int longest = one_of(choose, {1, 4});
  for (std::size_t i = 0; i < ball.size(); ++i) ball[i][i / 2] = (i % 2 == 0 ? 1 : -1) * choose(1, longest);
  return ball;
}

/// Its facets have more corners than they need. The origin need not be in its middle.
BallPoints box_ball(const Choose& choose, std::size_t dimension) {
  BallPoints ball(std::size_t{1} << dimension, Draft::Spot(dimension));
  const int longest = one_of(choose, {1, 4});
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const int low = -choose(1, longest);
    const int high = choose(1, longest);
    for (std::size_t i = 0; i < ball.size(); ++i) ball[i][axis] = (i >> axis) % 2 == 0 ? low : high;
  }
  return ball;
}

/// An invertible linear map, so the origin stays inside. A stretch before a shear makes a thin ball that lies askew.
void distort(BallPoints& ball, const Rational& stretch, const Choose& choose) {
  const std::size_t dimension = ball.front().size();
  const std::size_t along = size_between(choose, 0, dimension - 1);
  Draft::Spot shear = spot_within(choose, dimension, choose(0, 2));
  shear[along] = 0;
  for (Draft::Spot& point : ball) {
    point[along] *= stretch;
    point = sum(point, scaled(shear, point[along]));
  }
}

}  // namespace

Rational draw_exponent(const Choose& choose) {
  if (one_in(choose, 5)) return Number(one_of(choose, {"1.01", "1.999999", "2.000001", "17", "100"})).rational();
  return Number(one_of(choose, {"1.5", "3", "1.1", "4/3", "1.78", "2.5", "4", "7"})).rational();
}

BallPoints draw_ball(const Restrictions& restrictions, const Choose& choose) {
  const std::size_t dimension = restrictions.dimension;
  const bool is_extreme = restrictions.numbers == NumberKind::rationals && !restrictions.well_conditioned;
  const auto core = one_of(choose, {simplex_ball, simplex_ball, cross_ball, box_ball});
  BallPoints ball = core(choose, dimension);
  // Further points may be corners, on a facet, inside, repeated, or the origin.
  const int reach = one_of(choose, {1, 3, 9});
  for (int more = choose(0, 4); more > 0; --more) ball.push_back(spot_within(choose, dimension, reach));
  if (core == simplex_ball && one_in(choose, 3)) {
    for (const Draft::Spot& point : BallPoints(ball)) ball.push_back(scaled(point, -1));
  }
  // One far corner leaves the origin near the boundary, as a gale does.
  if (one_in(choose, 8)) ball[0] = scaled(ball[0], is_extreme ? one_of(choose, {10, 1000, 1'000'000}) : 10);
  if (one_in(choose, 2)) {
    distort(ball, power_of_ten(!one_in(choose, 3) ? 0 : is_extreme ? one_of(choose, {1, 3, 9, 20}) : 1), choose);
  }
  if (is_extreme && one_in(choose, 3)) {
    const Rational factor = Number(one_of(choose, {"0.5", "0.1", "1/3", "1e-30", "1e30"})).rational();
    for (Draft::Spot& point : ball) point = scaled(point, factor);
  }
  shuffle_by(choose, ball);
  return ball;
}

}  // namespace covrad::testing
