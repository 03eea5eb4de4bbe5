// The oracle against answers that were found independently of it.
#include "covrad/testing/oracle.hpp"

#include <boost/test/unit_test.hpp>

#include "covrad/errors.hpp"
#include "support/cases.hpp"

namespace covrad::testing {

BOOST_AUTO_TEST_SUITE(oracle)

BOOST_AUTO_TEST_CASE(reproduces_the_small_cases) {
  const std::vector<support::SmallCase> cases = support::small_cases();
  BOOST_TEST(!cases.empty());
  for (const support::SmallCase& known : cases) {
    BOOST_TEST_INFO_SCOPE("line " << known.line);
    for (const Metric metric : support::all_metrics) {
      BOOST_TEST(known.has_optimum(metric, exhaustive_optimum(known.under(metric)).radius_squared), to_string(metric));
    }
    BOOST_TEST(exhaustive_centers(known.instance).size() == known.centers);
  }
}

BOOST_AUTO_TEST_CASE(reproduces_the_cases_in_every_space) {
  const std::vector<support::SpaceCase> cases = support::space_cases();
  BOOST_TEST(cases.size() == 800U);
  for (const support::SpaceCase& known : cases) {
    BOOST_TEST_INFO_SCOPE(known.name);
    const Optimum optimum = exhaustive_optimum(known.instance);
    BOOST_TEST(known.is_between(optimum.lower_bound_squared, optimum.radius_squared));
    BOOST_TEST(optimum.lower_bound_squared == optimum.radius_squared);
    BOOST_TEST(exhaustive_cost_squared_at(known.instance, optimum.position) == optimum.radius_squared);
  }
}

BOOST_AUTO_TEST_CASE(encloses_the_cases_under_lp) {
  const std::vector<support::SpaceCase> cases = support::lp_cases();
  BOOST_TEST(cases.size() == 60U);
  const Surd factor = Surd(Number(lp_enclosure).rational()) + 1;
  for (const support::SpaceCase& known : cases) {
    BOOST_TEST_INFO_SCOPE(known.name);
    const Optimum optimum = exhaustive_optimum(known.instance);
    BOOST_TEST(known.is_between(optimum.lower_bound_squared, optimum.radius_squared));
    BOOST_TEST(optimum.lower_bound_squared * factor * factor == optimum.radius_squared);
    BOOST_TEST(exhaustive_cost_squared_at(known.instance, optimum.position) <= optimum.radius_squared);
  }
}

// The gauge is max(y, x − y, −x − y), and the center is outside the points' box.
BOOST_AUTO_TEST_CASE(measures_from_the_point_to_the_center) {
  const Instance instance{.points = {{-1, 0}, {1, 0}}, .metric = Metric::polytope, .ball = {{2, 1}, {-2, 1}, {0, -1}}};
  const auto [radius_squared, center, segment, weights] = exhaustive_optimum(instance);
  BOOST_TEST(radius_squared == Rational(1, 4));
  BOOST_TEST((center == Location{0, Rational(1, 2)}));
  BOOST_TEST(!segment.has_value());
  BOOST_TEST(weights.size() == 2U);
}

BOOST_AUTO_TEST_CASE(bounds_a_length_under_lp_from_above) {
  const Instance cubes{.points = Points::from_rows({{3, 4, 5}}), .metric = Metric::lp, .exponent = 3};
  const Surd cost = exhaustive_cost_squared_at(cubes, {0, 0, 0});
  BOOST_TEST(cost >= 36);
  BOOST_TEST(cost - 36 < Number("72e-40").rational());
  BOOST_CHECK_THROW(exhaustive_cost_squared(cubes, {0, 0}), InputError);
  BOOST_CHECK_THROW(exhaustive_cost_squared_at(cubes, {0, 0, Surd(0, 1, 2)}), InputError);
  BOOST_CHECK_THROW(exhaustive_centers(cubes), InputError);
}

BOOST_AUTO_TEST_CASE(finds_a_known_optimum) {
  const Instance line{.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}};
  const Optimum optimum = exhaustive_optimum(line);
  BOOST_TEST(optimum.radius() == 60.0 / 11);
  BOOST_TEST((optimum.center == Location{Rational(50, 11), 0}));
  BOOST_TEST(optimum.weights[1] == Number("0.1"));
  BOOST_TEST(exhaustive_centers(line).size() == 3U);
  BOOST_TEST(exhaustive_cost_squared(line, {5, 0}) == 100);
  BOOST_TEST(fixed_cost_squared(with_assignment(line, {{0, "0.1"}}), {5, 0}) == 2500);
}

BOOST_AUTO_TEST_CASE(finds_a_known_segment) {
  const Optimum optimum = exhaustive_optimum({.points = {{0, 0}, {4, 1}}, .metric = Metric::linf});
  BOOST_TEST((optimum.segment.value().from == Location{2, -1}));
  BOOST_TEST((optimum.segment.value().to == Location{2, 2}));
}

BOOST_AUTO_TEST_CASE(refuses_what_is_not_an_assignment) {
  const Instance instance{.points = {{0, 0}, {1, 0}, {2, 0}}, .weights = {2, 1}};
  for (const std::vector<Placement>& wrong : std::vector<std::vector<Placement>>{
           {{0, 2}}, {{0, 2}, {0, 1}}, {{0, 2}, {1, 2}}, {{0, 2}, {3, 1}}, {{0, 2}, {1, 1}, {2, 1}}}) {
    BOOST_CHECK_THROW(with_assignment(instance, wrong), InputError);
  }
  BOOST_CHECK_THROW(exhaustive_weighted_center(instance), InputError);
  BOOST_CHECK_THROW(exhaustive_optimum({}), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::testing
