// Lengths, boxes and weighted centers under a polytope.
#include "space/polytope.hpp"

#include <climits>

#include "numbers/big_float.hpp"
#include "numbers/magnitude.hpp"
#include "numbers/rational.hpp"

namespace covrad {
namespace {

std::vector<std::vector<Rational>> facets_of_cube(int axes) {
  std::vector<std::vector<Rational>> facets;
  for (int axis = 0; axis < axes; ++axis) {
    for (const int sign : {1, -1}) facets.emplace_back(axes)[axis] = sign;
  }
  return facets;
}

}  // namespace

Polytope::Polytope(const std::vector<std::vector<Rational>>& facets)
    : PlainCoordinates(static_cast<int>(facets.front().size())) {
  Rational greatest;
  for (const std::vector<Rational>& facet : facets) {
    for (const Rational& value : facet) greatest = std::max<Rational>(greatest, abs(value));
  }
  length_scale_ = binary_exponent(greatest);
  if (greatest <= times_two_to(1, length_scale_ - 1)) --length_scale_;
  Facets scaled;
  for (const std::vector<Rational>& facet : facets) {
    scaled.exact.push_back(Vec<Rational, spatial>::of(
        [&](int axis) { return axis < axes() ? times_two_to(facet[axis], -length_scale_) : Rational(); }));
    scaled.wide.push_back(map(scaled.exact.back(), [](const Rational& value) { return enclose(value); }));
    scaled.rounded.push_back(map(scaled.exact.back(), nearest_double));
  }
  facets_ = std::make_shared<const Facets>(std::move(scaled));
}

Polytope Polytope::cube(int axes) { return Polytope(facets_of_cube(axes)); }

Polytope Polytope::cross(int axes) {
  std::vector<std::vector<Rational>> facets = facets_of_cube(axes);
  for (unsigned signs = 0; axes > 1 && signs < 1U << axes; ++signs) {
    std::vector<Rational>& facet = facets.emplace_back();
    for (int axis = 0; axis < axes; ++axis) facet.emplace_back((signs >> axis & 1) != 0 ? -1 : 1);
  }
  return Polytope(facets);
}

// If no coordinate of a site is above h in size, none is farther than steepest·h from the origin. That bounds the
// lowest level's reach at the optimum, and so the root must go to h·(1 + steepest·extent), for the unit ball's extent
// that way.
Polytope Polytope::of_facets(const std::vector<std::vector<Rational>>& facets) {
  Polytope space(facets);
  const std::vector<Vec<Rational, spatial>>& scaled = space.facets_->exact;
  Rational steepest;
  for (const Vec<Rational, spatial>& facet : scaled) {
    steepest = std::max(steepest, dot(facet, map(facet, [](const Rational& value) { return Rational(sgn(value)); })));
  }
  std::vector<Rational> sides(2 * space.axes());
  for (int side = 0; side < 2 * space.axes(); ++side) sides[side] = 1 + steepest / abs(scaled[side][side / 2]);
  space.margin_scale_ = binary_exponent(std::ranges::max(sides)) - 1;
  const auto end = [&](int side) {
    if (side >= 2 * space.axes()) return 0.0;
    return -floor_of(-times_two_to(sides[side], 7 - space.margin_scale_)).get_d() / 256;
  };
  space.root_ = {Point::of([&](int axis) { return -end(2 * axis + 1); }),
                 Point::of([&](int axis) { return end(2 * axis); })};
  return space;
}

// Doubles pass over the facets that are clearly not the farthest. In units of the largest coordinate, each product is
// off by less than 2^−48.
std::pair<std::size_t, Surd> Polytope::farthest_facet(const ExactPoint& v) const {
  long scale = LONG_MIN;
  for (const Surd& value : v.coordinates) {
    if (value.sign() == 0) continue;
    const long own = value.is_rational() ? binary_exponent(value.a()) : Magnitude::of(value * value.sign()).exponent();
    scale = std::max(scale, own);
  }
  if (scale == LONG_MIN) return {0, 0};
  const Point near = map(v, [&](const Surd& value) {
    return value.is_rational() ? times_two_to(value.a(), -scale).get_d() : enclose(value, -scale).high;
  });
  const double floor = dot(facing(near).normal, near) - 0x1p-46;
  std::pair<std::size_t, Surd> best;
  for (std::size_t facet = 0; facet < facets_->exact.size(); ++facet) {
    if (dot(facets_->rounded[facet], near) < floor) continue;
    if (Surd height = height_of(facets_->exact[facet], v); height > best.second) best = {facet, std::move(height)};
  }
  return best;
}

WideBall Polytope::squared(const Vec<WideBall, spatial>& v) const {
  WideBall length;
  for (const Vec<WideBall, spatial>& facet : facets_->wide) length = larger(length, dot(facet, v));
  return length * length;
}

Surd Polytope::squared(const ExactPoint& v) const {
  const Surd length = farthest_facet(v).second;
  return length * length;
}

Tangent<double> Polytope::facing(const Point& v) const {
  const auto best = std::ranges::max_element(facets_->rounded, {}, [&](const Point& facet) { return dot(facet, v); });
  return tangent<double>(best - facets_->rounded.begin());
}

Tangent<Rational> Polytope::facing(const Vec<Rational, spatial>& v) const {
  return tangent<Rational>(farthest_facet(lift(v)).first);
}

Basis<double, spatial> Polytope::basis_of(SpatialPoints<double> points, const Control& control) const {
  return basis_by_tangents(*this, points, leaning_, 0x1p-44, control);
}

Basis<Surd, spatial> Polytope::basis_of(SpatialPoints<Rational> points, const Control& control) const {
  return basis_by_tangents(*this, points, leaning_, Rational(), control);
}

Polytope::BoxDistances::BoxDistances(const std::vector<Point>& facets, const Box<spatial>& box, Extreme extreme)
    : facets_(facets.data()) {
  heights_.reserve(facets.size());
  for (const Point& facet : facets) {
    const auto takes_low = [&](int axis) { return (facet[axis] > 0) == (extreme == Extreme::nearest); };
    heights_.push_back(
        dot(facet, Point::of([&](int axis) { return takes_low(axis) ? box.low[axis] : box.high[axis]; })));
  }
}

}  // namespace covrad
