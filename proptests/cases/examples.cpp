// Small instances on which a plausible method goes wrong.
#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "covrad/testing/oracle.hpp"
#include "support/cases.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/forge.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::support {
namespace {

/// To 12 digits, once the solver, the oracle and the checker agree.
std::string agreed_radius(const Instance& instance) {
  const Result result = solve(instance);
  expect_optimal(instance, result, testing::exhaustive_optimum(instance).radius_squared);
  return sqrt_decimal(result.solution.radius_squared, 12);
}

std::string broken_condition(const Lines& lines) {
  return expect_sound_verdict(join_lines(lines)).rejection.value_or(checker::Rejection{}).condition;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(examples)

BOOST_AUTO_TEST_CASE(fixed_weights_are_not_reassigned) {
  const Instance instance{.points = {{0, 0}, {4, 0}, {2, 0}, {2, 1}}, .weights = {1, 1, 1, "0.1"}};
  expect_weighted_center(instance);
  BOOST_TEST(sqrt_decimal(weighted_center(instance).radius_squared, 5) == "2.1486");
  BOOST_TEST(agreed_radius(instance) == "2");
  // The answer of `solve` passes Lemma 2, but does not cover the last point with its own weight.
  BOOST_TEST(broken_condition(split_lines(center_certificate(instance, solve(instance).solution))) == "cover");
}

BOOST_AUTO_TEST_CASE(a_bound_equal_to_the_radius_does_not_prove_no) {
  const Instance pair{.points = {{0, 0}, {2, 0}}};
  const Decision decision = decide(pair, 1);
  BOOST_TEST((decision.answer == Answer::yes));
  expect_decided(pair, decision, 1);
  BOOST_TEST(broken_condition(claim_infeasible(pair, "0.999", 1, solve(pair))) == "");
  BOOST_TEST(broken_condition(claim_infeasible(pair, 1, 1, solve(pair))) == "bound-range");
}

// Welzl's recursion gives 9.2615 in the first order.
BOOST_AUTO_TEST_CASE(the_weighted_center_does_not_depend_on_the_order_of_insertion) {
  const Instance sites{.points = {{13, 5}, {35, 13}, {6, 36}, {28, 25}, {11, 26}}, .weights = {1, 2, 2, 1, 1}};
  std::vector<std::size_t> order{0, 1, 2, 3, 4};
  do {
    Instance instance;
    for (const std::size_t index : order) {
      instance.points.push_back(sites.points[index]);
      instance.weights.push_back(sites.weights[index]);
    }
    BOOST_TEST(sqrt_decimal(weighted_center(instance).radius_squared, 6) == "12.6491");
  } while (std::next_permutation(order.begin(), order.end()));
  expect_weighted_center(sites);
}

// Between x = 2 and x = 4, the top level covers at the radius 100/11, and is the only short one at the optimum.
BOOST_AUTO_TEST_CASE(a_level_that_covers_at_a_worse_radius_is_not_dropped) {
  const Instance line{.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}};
  const Result result = solve(line);
  expect_optimal(line, result, Rational(3600, 121));
  const Solution local = solution_with(line, {"0.1", 1, 1});
  BOOST_TEST(local.radius_squared == Surd(Rational(10'000, 121)));
  BOOST_TEST(cost_squared(line, local.center) == local.radius_squared);
  BOOST_TEST(broken_condition(claim_optimal(line, local, result)) != "");
  for (const int radius : {5, 6, 7}) expect_decided(line, decide(line, radius), Rational(3600, 121));
}

BOOST_AUTO_TEST_CASE(two_determinators_and_a_weight_that_does_not_bind) {
  BOOST_TEST(agreed_radius({.points = {{0, 0}, {4, 0}, {2, 1}}, .weights = {"0.9"}}) == "2");
}

BOOST_AUTO_TEST_CASE(the_optimum_is_not_the_best_assignment_of_its_weighted_points_alone) {
  BOOST_TEST(agreed_radius({.points = {{5, 9}, {2, 9}, {2, 2}, {-7, -5}}, .weights = {"0.1", "0.4", "0.5"}}) == "14");
}

BOOST_AUTO_TEST_CASE(the_radius_may_be_zero) {
  for (const Metric metric : all_metrics) {
    BOOST_TEST(agreed_radius({{{3, 4}}, {}, metric}) == "0");
    BOOST_TEST(agreed_radius({{{3, 4}, {3, 4}, {3, 4}}, {2, "0.1", 2}, metric}) == "0");
  }
}

BOOST_AUTO_TEST_CASE(optimal_centers_may_lie_outside_the_hull_of_the_determinators) {
  const Instance instance{.points = {{0, 0}, {4, 0}, {2, 3}}, .metric = Metric::linf};
  BOOST_TEST(agreed_radius(instance) == "2");
  const Segment segment = solve(instance).solution.segment.value();
  BOOST_TEST(std::min(segment.from.y, segment.to.y) == 1);
  BOOST_TEST(std::max(segment.from.y, segment.to.y) == 2);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::support
