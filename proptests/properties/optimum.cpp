// Every question against the oracle.
#include <boost/test/unit_test.hpp>

#include "covrad/testing/oracle.hpp"
#include "properties/for_all.hpp"
#include "support/invariants/answers.hpp"

namespace covrad::properties {
namespace {

/// A center at which distances tie or nearly do: the optimum's, a point, or the middle of two, perhaps moved a little.
Location any_center(const Instance& instance, const Choose& choose) {
  const Point first = testing::any_of(choose, instance.points);
  const Point second = testing::any_of(choose, instance.points);
  Location center{(Surd(first.x.rational()) + second.x.rational()) / 2,
                  (Surd(first.y.rational()) + second.y.rational()) / 2};
  if (choose(0, 1) == 0) center = testing::exhaustive_optimum(instance).center;
  center.x += center.x * Number("1e-40").rational() * choose(-1, 1);
  return center;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(optimum)

BOOST_AUTO_TEST_CASE(solve_equals_the_oracle) {
  for_all(60, small, [](const Instance& instance, const Choose&) {
    support::expect_optimal(instance, solve(instance), testing::exhaustive_optimum(instance).radius_squared);
  });
}

BOOST_AUTO_TEST_CASE(solve_equals_the_oracle_on_more_points_with_few_weights) {
  for_all(10, {.min_points = 8, .max_points = 16, .max_weights = 2}, [](const Instance& instance, const Choose&) {
    support::expect_optimal(instance, solve(instance), testing::exhaustive_optimum(instance).radius_squared);
  });
}

BOOST_AUTO_TEST_CASE(a_gap_encloses_the_optimum) {
  for_all(20, small, [](const Instance& instance, const Choose& choose) {
    const Number gap = testing::one_of<Number>(choose, {"1e-3", "1e-9", "1e-17", "1e-40", "1/3", 1000});
    support::expect_within_gap(instance, solve(instance, {.gap = gap}), testing::exhaustive_optimum(instance), gap);
  });
}

BOOST_AUTO_TEST_CASE(decide_is_right_at_and_around_the_optimum) {
  for_all(12, small, [](const Instance& instance, const Choose&) {
    const Surd optimum = testing::exhaustive_optimum(instance).radius_squared;
    for (const Number& radius : support::radii_around(optimum)) {
      support::expect_decided(instance, decide(instance, radius), optimum);
    }
  });
}

BOOST_AUTO_TEST_CASE(weighted_center_equals_the_oracle) {
  for_all(35, {.max_points = 12, .fixed_weights = true},
          [](const Instance& instance, const Choose&) { support::expect_weighted_center(instance); });
}

BOOST_AUTO_TEST_CASE(cost_and_feasibility_equal_the_oracle) {
  for_all(30, small, [](const Instance& instance, const Choose& choose) {
    const Location center = any_center(instance, choose);
    const Surd cost = testing::exhaustive_cost_squared(instance, center);
    const Surd step = cost * Number("1e-60").rational();
    COVRAD_EXPECT(cost_squared(instance, center) == cost);
    COVRAD_EXPECT(is_feasible(instance, center, cost));
    COVRAD_EXPECT(is_feasible(instance, center, cost + step));
    COVRAD_EXPECT(cost == 0 || !is_feasible(instance, center, cost - step));
  });
}

// This goes by the definition, where `expect_consistent` compares with the oracle's segment.
BOOST_AUTO_TEST_CASE(the_segment_is_the_set_of_optimal_centers) {
  for_all(30, small, [](const Instance& instance, const Choose&) {
    const Solution solution = solve(instance).solution;
    const Instance fixed = testing::with_assignment(instance, solution.assignment);
    const Segment ends = solution.segment.value_or(Segment{solution.center, solution.center});
    const auto is_on_segment = [&](const Location& at) {
      const Location before{at.x - ends.from.x, at.y - ends.from.y};
      const Location after{ends.to.x - at.x, ends.to.y - at.y};
      return before.x * after.y == before.y * after.x && before.x * after.x + before.y * after.y >= 0;
    };
    COVRAD_EXPECT(is_on_segment(solution.center));
    const Surd step = Number("1e-600").rational();
    for (const Location& end : {ends.from, ends.to}) {
      for (int direction = 0; direction < 9; ++direction) {
        const Location near{end.x + step * (direction % 3 - 1), end.y + step * (direction / 3 - 1)};
        COVRAD_EXPECT((testing::fixed_cost_squared(fixed, near) == solution.radius_squared) == is_on_segment(near));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(no_corner_of_a_cell_beats_the_bound) {
  for_all(5, {.max_points = 5}, [](const Instance& instance, const Choose&) {
    const Proof proof = solve(instance).proof;
    std::size_t cells = 0;
    proof.for_each_cell([&](const Cell& cell) {
      ++cells;
      COVRAD_EXPECT(cell.corners.size() >= 3);
      for (const Location& corner : cell.corners) {
        COVRAD_EXPECT(cost_squared(instance, corner) >= proof.lower_bound_squared());
      }
    });
    COVRAD_EXPECT(cells == proof.cell_count() && cells > 0);
  });
}

BOOST_AUTO_TEST_CASE(a_right_angle_is_no_determinator) {
  const Solution solution = solve({.points = {{5, 5}, {0, 0}, {10, 0}}}).solution;
  BOOST_TEST_REQUIRE(solution.determinators.size() == 2);
  BOOST_TEST((solution.determinators[0].point == 1 && solution.determinators[1].point == 2));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
