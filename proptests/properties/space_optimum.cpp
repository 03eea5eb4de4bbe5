// Every question against the oracle, in the spaces of format 2.
#include <boost/test/unit_test.hpp>

#include "covrad/certified.hpp"
#include "covrad/testing/oracle.hpp"
#include "properties/for_all.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::properties {

BOOST_AUTO_TEST_SUITE(space_optimum)

BOOST_AUTO_TEST_CASE(solve_equals_the_oracle) {
  for_all_spaces(9, small, [](const Instance& instance, const Choose&) {
    support::expect_within_gap(instance, solve(instance), testing::exhaustive_optimum(instance));
  });
}

BOOST_AUTO_TEST_CASE(solve_equals_the_oracle_on_more_points_with_few_weights) {
  for_all_spaces(2, {.min_points = 7, .max_points = 9, .max_weights = 2}, [](const Instance& instance, const Choose&) {
    support::expect_within_gap(instance, solve(instance), testing::exhaustive_optimum(instance));
  });
}

BOOST_AUTO_TEST_CASE(a_gap_encloses_the_optimum) {
  for_all_spaces(3, small, [](const Instance& instance, const Choose& choose) {
    const Number gap = testing::one_of<Number>(choose, {"1e-3", "1e-9", "1e-17", "1e-40", "1/3", 1000});
    support::expect_within_gap(instance, solve(instance, {.gap = gap}), testing::exhaustive_optimum(instance), gap);
  });
}

BOOST_AUTO_TEST_CASE(decide_is_right_at_and_around_the_optimum) {
  for_all_spaces(2, {.max_points = 5, .any_default_weight = true}, [](const Instance& instance, const Choose&) {
    const Surd optimum = testing::exhaustive_optimum(instance).radius_squared;
    for (const Number& radius : support::radii_around(optimum)) {
      support::expect_decided(instance, decide(instance, radius), optimum);
    }
  });
}

BOOST_AUTO_TEST_CASE(weighted_center_equals_the_oracle) {
  for_all_spaces(6, {.max_points = 10, .fixed_weights = true},
                 [](const Instance& instance, const Choose&) { support::expect_weighted_center(instance); });
}

BOOST_AUTO_TEST_CASE(weighted_center_is_certified_in_many_dimensions) {
  for (const std::size_t dimension : {5U, 8U, 16U, 24U}) {
    for_all_of_shape(4, {.max_points = 2 * dimension, .fixed_weights = true, .dimension = dimension},
                     [](const Instance& instance, const Choose&) { support::expect_weighted_center(instance); });
  }
}

// All points are at the radius but for rounding, so doubles alone know nothing of the basis.
BOOST_AUTO_TEST_CASE(unit_vectors_in_many_dimensions_are_certified) {
  Instance instance = generate_in(16, "ring", 200, 0);
  instance.weights = Numbers(std::vector<int>(200, 1));
  const certified::Centered centered = certified::center(instance);
  BOOST_TEST(centered.evidence.verified);
  BOOST_TEST(sqrt_decimal(centered.solution.radius_squared, 12) == "1");
}

BOOST_AUTO_TEST_CASE(the_cost_equals_the_oracle) {
  for_all_spaces(5, small, [](const Instance& instance, const Choose& choose) {
    // Distances tie in the middle of two points, and nearly do beside it.
    const Numbers first = instance.points.row(testing::size_between(choose, 0, instance.points.size() - 1));
    const Numbers second = instance.points.row(testing::size_between(choose, 0, instance.points.size() - 1));
    Position center;
    for (std::size_t axis = 0; axis < first.size(); ++axis) {
      center.push_back((Surd(first[axis].rational()) + second[axis].rational()) / 2);
    }
    center[0] += center[0] * Number("1e-40").rational() * choose(-1, 1);
    const Surd right = testing::exhaustive_cost_squared_at(instance, center);
    const Surd found = cost_squared_at(instance, center);
    COVRAD_EXPECT(support::is_within(instance, right, found));
    COVRAD_EXPECT(found - right <= right * Rational(instance.metric == Metric::lp ? 0x1p-98 : 0));
  });
}

BOOST_AUTO_TEST_CASE(dozens_of_degenerate_points_are_certified) {
  for_all_spaces(2, {.min_points = 12, .max_points = 20}, [](const Instance& instance, const Choose&) {
    const certified::Solved solved = certified::solve(instance);
    COVRAD_EXPECT(solved.evidence.verified && solved.result.status != Status::bounded);
  });
}

// Tangents are then nearly parallel, or nearly along an axis, and a rounded pivot on the difference would never end.
BOOST_AUTO_TEST_CASE(exponents_near_1_and_near_the_limit_are_enclosed) {
  for (const char* metric : {"l1.0001", "l1.01", "l1000"}) {
    for (const char* family : {"fleet", "warehouse"}) {
      for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        Instance instance = generate_in(3 + seed % 2, family, 30, 30, seed);
        set_metric(instance, metric);
        const certified::Centered centered = certified::center(instance);
        BOOST_TEST((centered.evidence.verified && centered.status == Status::within_gap));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
