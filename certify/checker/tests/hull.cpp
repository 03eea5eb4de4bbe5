// Whether facets and points are the same polytope.
#include <boost/test/unit_test.hpp>
#include <covrad/checker.hpp>
#include <cstddef>
#include <utility>
#include <vector>

#include "trial.hpp"

namespace covrad::checker::tests {
namespace {

using Table = std::vector<std::vector<Rational>>;

Table times(Table rows, const Rational& factor) {
  for (std::vector<Rational>& row : rows) {
    for (Rational& x : row) x *= factor;
  }
  return rows;
}

/// The corners of a cube, and those of the cross-polytope. Each are the other's facets.
std::pair<Table, Table> cube_and_cross(std::size_t d) {
  Table cube(1U << d, std::vector<Rational>(d));
  Table cross(2 * d, std::vector<Rational>(d));
  for (std::size_t i = 0; i < d; ++i) {
    for (std::size_t corner = 0; corner < cube.size(); ++corner) cube[corner][i] = (corner >> i) % 2 == 0 ? 1 : -1;
    cross[i][i] = 1;
    cross[d + i][i] = -1;
  }
  return {cube, cross};
}

void expect_only_this_hull(const Table& facets, const Table& corners) {
  BOOST_TEST(is_hull(facets, corners));
  Table more_facets = times(facets, Rational(1, 2));
  more_facets.insert(more_facets.end(), facets.begin(), facets.end());
  Table more_points = corners;
  for (std::size_t i = 0; i < facets.front().size(); ++i) {
    more_points.push_back(corners[0]);
    more_facets.push_back(facets[0]);
    for (std::size_t axis = 0; axis <= i; ++axis) {
      more_points.back()[axis] = (corners[0][axis] + corners[1][axis]) / 2;
      more_facets.back()[axis] = (facets[0][axis] + facets[1][axis]) / 2;
    }
  }
  BOOST_TEST(is_hull(more_facets, more_points));
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (const Rational& factor : {Rational(1 - ten_to(-30)), Rational(1 + ten_to(-30))}) {
      Table moved = corners;
      moved[i] = times({corners[i]}, factor).front();
      BOOST_TEST(!is_hull(facets, moved));
      moved.push_back(corners[i]);
      BOOST_TEST(is_hull(facets, moved) == (factor < 1));
    }
  }
  BOOST_TEST(!is_hull({facets.begin() + 1, facets.end()}, corners));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(hull)

BOOST_AUTO_TEST_CASE(each_corner_and_each_facet_is_needed) {
  for (std::size_t d = 1; d <= 4; ++d) {
    const auto [cube, cross] = cube_and_cross(d);
    const Rational size = d == 2 ? ten_to(-400) / 7 : Rational(1, 49);
    expect_only_this_hull(times(cube, 1 / size), times(cross, size));
    expect_only_this_hull(times(cross, size), times(cube, 1 / size));
  }
}

BOOST_AUTO_TEST_CASE(a_thin_ball_is_decided_exactly) {
  for (const int exponent : {-400, 400}) {
    const Rational h = ten_to(exponent);
    const Table facets = {{1, 0}, {-1, 0}, {0, 1 / h}, {0, -1 / h}};
    BOOST_TEST(is_hull(facets, {{0, h}, {1, h}, {-1, h}, {1, -h}, {-1, -h}, {-1, 0}}));
    BOOST_TEST(is_hull({{1, 1 / h}, {-1, 1 / h}, {0, -1 / h}}, {{0, h}, {-2, -h}, {2, -h}}));
    BOOST_TEST(!is_hull(facets, {{1, h}, {-1, h}, {1, -h}, {-1, -h}, {1, 2 * h}}));
  }
}

BOOST_AUTO_TEST_CASE(flat_empty_and_ragged_lists_are_no_hull) {
  const auto [cube, cross] = cube_and_cross(3);
  BOOST_TEST(!is_hull(cross, {cube.begin(), cube.begin() + 4}));
  BOOST_TEST(!is_hull(cross, {cube[0], cube[3], cube[5], cube[6]}));
  BOOST_TEST(!is_hull(cross, {cube[0]}));
  BOOST_TEST(!is_hull(cross, {}));
  BOOST_TEST(!is_hull({}, cube));
  BOOST_TEST(!is_hull({{-1, 0}, {0, 1}, {0, -1}, {1}}, cube_and_cross(2).first));
  BOOST_TEST(!is_hull(Table(1), Table(1)));
  BOOST_TEST(!is_hull({{1}, {-1}}, {{-1}, {1, 0}}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests
