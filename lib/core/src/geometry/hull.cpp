// The facets of a polytope that is given by points.
#include <algorithm>
#include <string>
#include <utility>

#include "covrad/errors.hpp"
#include "geometry/polyhedron.hpp"
#include "support/random.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

using BallPoint = Vec<Rational, spatial>;

/// The dimension of the points' affine hull.
int affine_rank(std::vector<BallPoint> points) {
  const BallPoint origin = points.front();
  for (BallPoint& point : points) point = point - origin;
  int rank = 0;
  for (int axis = 0; axis < spatial; ++axis) {
    const auto found = std::ranges::find_if(points, [&](const BallPoint& point) { return sgn(point[axis]) != 0; });
    if (found == points.end()) continue;
    const BallPoint pivot = *found / Rational((*found)[axis]);
    for (BallPoint& point : points) point = point - pivot * Rational(point[axis]);
    ++rank;
  }
  return rank;
}

/// More than any coordinate of a facet. By Cramer's rule that is a determinant of integers over another: with each
/// equation a·v = 1 cleared of its denominators, and no entry then above H, it is at most 4!·H⁴.
Rational facet_limit(const std::vector<BallPoint>& points) {
  Rational greatest = 1;
  for (const BallPoint& point : points) {
    mpz_class common = 1;
    for (const Rational& value : point.coordinates) common = lcm(common, value.get_den());
    greatest = std::max<Rational>(greatest, common);
    for (const Rational& value : point.coordinates) greatest = std::max<Rational>(greatest, abs(value) * common);
  }
  return 25 * greatest * greatest * greatest * greatest;
}

[[noreturn]] void refuse_facets() {
  throw InputError("the ball has more than " + std::to_string(Instance::max_facets) + " facets");
}

/// The facets are the corners of the polar body, where a·v ≤ 1 for each point v. That is bounded exactly if the origin
/// is in the interior of the points' hull.
std::vector<BallPoint> polar_corners(std::vector<BallPoint> points, int dimension) {
  // The farthest points are likely corners, and make most inner ones needless. Of equals, a random order is the
  // quickest.
  std::minstd_rand engine;
  shuffle(points, engine);
  std::ranges::stable_sort(points, std::greater{}, [](const BallPoint& point) { return dot(point, point).get_d(); });
  const Surd limit = facet_limit(points);
  const auto far = Polyhedron::Point::of([&](int axis) { return axis < dimension ? limit : Surd(); });
  Polyhedron polar(dimension, far * Surd(-1), far);
  for (const BallPoint& point : points) {
    polar.clip({point, 1});
    if (polar.corners().size() > 2 * Instance::max_facets) refuse_facets();
  }
  if (polar.touches_first_box()) {
    throw InputError("the ball must have the origin in its interior, so that a point can move in every direction");
  }
  std::vector<BallPoint> corners;
  for (const Polyhedron::Point& corner : polar.corners()) {
    corners.push_back(map(corner, [](const Surd& value) { return value.a(); }));
  }
  return corners;
}

std::vector<std::vector<Rational>> facets_of(const std::vector<BallPoint>& points, int dimension) {
  if (const int rank = affine_rank(points); rank < dimension) {
    throw InputError("the ball is flat: its points span " + std::to_string(rank) + " of the " +
                     std::to_string(dimension) + " dimensions");
  }

  std::vector<std::vector<Rational>> corners;
  for (const BallPoint& corner : polar_corners(points, dimension)) {
    corners.emplace_back(corner.coordinates.begin(), corner.coordinates.begin() + dimension);
  }
  std::ranges::sort(corners);
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  if (corners.size() > Instance::max_facets) refuse_facets();

  std::vector<std::vector<Rational>> facets;
  for (int axis = 0; axis < dimension; ++axis) {
    const auto [least, greatest] = std::ranges::minmax(points, {}, [&](const BallPoint& point) { return point[axis]; });
    for (const Rational& end : {greatest[axis], least[axis]}) {
      facets.emplace_back(dimension)[axis] = 1 / end;
      std::erase(corners, facets.back());
    }
  }
  facets.insert(facets.end(), corners.begin(), corners.end());
  return facets;
}

}  // namespace

std::vector<std::vector<Rational>> ball_facets(const Points& ball) {
  const StandardArithmetic arithmetic;
  const auto dimension = static_cast<int>(ball.dimension());
  if (ball.empty()) throw InputError("the ball has no points");
  if (dimension > spatial) throw InputError("a ball has at most " + std::to_string(spatial) + " dimensions");
  if (ball.size() > Instance::max_ball_points) {
    throw InputError("the ball has more than " + std::to_string(Instance::max_ball_points) + " points");
  }
  std::vector<BallPoint> points;
  for (std::size_t i = 0; i < ball.size(); ++i) {
    points.push_back(BallPoint::of([&](int axis) { return axis < dimension ? ball.column(axis)[i].rational() : 0; }));
  }
  // One question asks for the same ball several times over, and a large one takes a while.
  thread_local struct {
    std::vector<BallPoint> points;
    std::vector<std::vector<Rational>> facets;
  } last;
  if (!std::ranges::equal(points, last.points, {}, &BallPoint::coordinates, &BallPoint::coordinates) ||
      std::cmp_not_equal(last.facets.front().size(), dimension)) {
    last = {points, facets_of(points, dimension)};
  }
  return last.facets;
}

}  // namespace covrad
