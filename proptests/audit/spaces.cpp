// Verdicts and findings outside the plane, under polytopes and under Lp.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <random>
#include <string>
#include <vector>

#include "covrad/audit.hpp"
#include "covrad/testing/oracle.hpp"

namespace covrad::test {
namespace {

Claim center_claim(const Numbers& center) {
  Claim claim;
  claim.set_position(center);
  return claim;
}

bool finds(const Instance& instance, const Claim& claim, Finding::Kind kind) {
  return std::ranges::count(audit(instance, claim).findings, kind, &Finding::kind) == 1;
}

Instance lattice_instance(std::mt19937& random, std::size_t dimension, const char* metric) {
  std::vector<Numbers> columns(dimension);
  for (Numbers& column : columns) {
    while (column.size() < 4) column.push_back(column.size() * 10 + random() % 25);
  }
  Instance instance{.points = Points::from_columns(columns), .weights = {"0.5", 2}};
  set_metric(instance, metric);
  return instance;
}

/// The optimum is 6, since 3³ + 4³ + 5³ = 6³, and no enclosure is exact.
Instance cubes() {
  return {.points = Points::from_rows({{-3, -4, -5}, {3, 4, 5}}), .metric = Metric::lp, .exponent = 3};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(audit_in_any_space)

BOOST_AUTO_TEST_CASE(rounded_optima_get_the_oracles_verdict) {
  std::mt19937 random(15);
  const Surd allowance = Rational(Number("1.000001").rational() * Number("1.000001").rational());
  for (const char* metric : {"l2", "l1", "linf", "l1.5"}) {
    for (const std::size_t dimension : {1, 3}) {
      const Instance instance = lattice_instance(random, dimension, metric);
      const testing::Optimum optimum = testing::exhaustive_optimum(instance);
      for (const int digits : {1, 4, 12}) {
        Numbers center;
        Position exact;
        for (const Surd& coordinate : optimum.position) center.push_back(Number(decimal(coordinate, digits)));
        for (const Number& coordinate : center) exact.emplace_back(coordinate.rational());
        const bool above = testing::exhaustive_cost_squared_at(instance, exact) > optimum.radius_squared * allowance;
        BOOST_TEST(to_string(audit(instance, center_claim(center)).verdict) == (above ? "suboptimal" : "optimal"));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(under_lp_a_claim_near_the_edge_of_the_tolerance_gets_a_closer_enclosure) {
  const auto verdict = [](const Number& radius) {
    return to_string(audit(cubes(), {.radius = radius}, {.tolerance = "0.2"}).verdict);
  };
  BOOST_TEST(verdict("7.200000000000000000000000000001") == "suboptimal");
  BOOST_TEST(verdict("7.199999999999999999999999999999") == "optimal");
  BOOST_TEST(verdict("5.000000000000000000000000000001") == "optimal");
  BOOST_TEST(verdict("4.999999999999999999999999999999") == "infeasible");
  BOOST_CHECK_THROW(verdict("7.2"), NoVerdict);
  BOOST_CHECK_THROW(verdict(5), NoVerdict);
  BOOST_CHECK_THROW(audit(cubes(), {.radius = 6}, {.tolerance = 0}), NoVerdict);
}

BOOST_AUTO_TEST_CASE(under_lp_the_bounds_of_a_report_hold_the_exact_radii) {
  const Audit report = audit(cubes(), center_claim({3, 4, 5}), {.tolerance = "1e-30"});
  BOOST_TEST((report.optimum_bound_squared <= 36 && report.optimum.solution.radius_squared >= 36));
  BOOST_TEST((report.claimed_bound_squared <= 144 && report.claimed_radius_squared.value() >= 144));
  BOOST_TEST(sqrt_decimal(report.claimed_bound_squared, 30) == "12");
}

BOOST_AUTO_TEST_CASE(mix_ups_are_recognised) {
  const Instance space{.points = Points::from_rows({{0, 0, 0}, {2, 20, 200}})};
  BOOST_TEST(finds(space, center_claim({1, 100, 10}), Finding::Kind::coordinates_swapped));
  BOOST_TEST(finds(cubes(), {.radius = 12}, Finding::Kind::diameter));

  Instance wedge{.points = {{-1, 0}, {1, 0}}, .metric = Metric::polytope, .ball = {{0, -1}, {2, 1}, {-2, 1}}};
  BOOST_TEST(finds(wedge, {.radius = "0.5", .center = Point{0, "-0.5"}}, Finding::Kind::ball_reversed));
  BOOST_TEST(finds(wedge, center_claim({0, "-0.5"}), Finding::Kind::ball_reversed));
  BOOST_TEST(!finds(wedge, center_claim({0, "-0.4"}), Finding::Kind::ball_reversed));
  wedge.ball = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  BOOST_TEST(!finds(wedge, center_claim({"2e-6", 0}), Finding::Kind::ball_reversed));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::test
