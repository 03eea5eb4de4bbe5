// The library's verdicts against the exhaustive oracle, and its findings on claims with known faults.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <string>

#include "audit/random_instance.hpp"
#include "covrad/audit.hpp"
#include "covrad/errors.hpp"
#include "covrad/testing/oracle.hpp"

namespace covrad::test {
namespace {

using Placed = std::vector<ClaimedPlacement>;

/// The optimum is 60/11, at (50/11, 0), with the weight on point 2.
Instance on_a_line() { return {.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}}; }

/// The verdict, then the kinds of the findings.
std::string outline(const Instance& instance, const Claim& claim, const AuditRules& rules = {}) {
  const Audit report = audit(instance, claim, rules);
  std::string text(to_string(report.verdict));
  for (const Finding& finding : report.findings) text += " " + std::string(to_string(finding.kind));
  return text;
}

Verdict expected_verdict(const Surd& optimum, const Surd& reached, const Claim& claim, const Rational& tolerance) {
  const Surd allowance = Rational((1 + tolerance) * (1 + tolerance));
  const Surd stated = claim.radius ? Surd(Rational(claim.radius->rational() * claim.radius->rational())) : reached;
  if (stated * allowance < reached) return Verdict::infeasible;
  return stated > optimum * allowance || reached > optimum * allowance ? Verdict::suboptimal : Verdict::optimal;
}

Surd oracle_reached(const Instance& instance, const Claim& claim) {
  Instance fixed = instance;
  if (claim.assignment) fixed.weights = std::get<Numbers>(*claim.assignment);
  if (claim.center) {
    const Location center{claim.center->x.rational(), claim.center->y.rational()};
    return claim.assignment ? testing::fixed_cost_squared(fixed, center)
                            : testing::exhaustive_cost_squared(instance, center);
  }
  return (claim.assignment ? testing::exhaustive_weighted_center(fixed) : testing::exhaustive_optimum(instance))
      .radius_squared;
}

/// The optimum rounded to a few digits or to many, with each part left out or spoilt at times.
Claim random_claim(std::mt19937& random, const testing::Optimum& optimum) {
  const auto digits = [&] { return random() % 2 == 0 ? 17 : 1 + static_cast<int>(random() % 7); };
  const unsigned parts = 1 + random() % 7;
  Claim claim;
  if ((parts & 1) != 0) claim.radius = sqrt_decimal(optimum.radius_squared, digits());
  if ((parts & 2) != 0) claim.center = Point{decimal(optimum.center.x, digits()), decimal(optimum.center.y, digits())};
  if ((parts & 4) != 0) {
    const std::size_t n = optimum.weights.size();
    const std::size_t shift = random() % 3 == 0 ? 1 : 0;
    Numbers weights;
    for (std::size_t i = 0; i < n; ++i) weights.push_back(optimum.weights[(i + shift) % n]);
    claim.assignment = weights;
  }
  return claim;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verdicts)

BOOST_AUTO_TEST_CASE(agree_with_the_oracle) {
  std::mt19937 random(6);
  std::array<int, 4> seen{};
  for (int round = 0; round < 600; ++round) {
    const std::size_t n = 1 + random() % 5;
    const Instance instance = random_instance(random, n, random() % (std::min<std::size_t>(n, 3) + 1));
    const testing::Optimum optimum = testing::exhaustive_optimum(instance);
    const Claim claim = random_claim(random, optimum);
    const Number tolerance = std::array{"0", "1e-6", "1e-6", "0.01"}.at(random() % 4);
    const Audit report = audit(instance, claim, {.tolerance = tolerance}, {.threads = 1});
    const Verdict expected =
        expected_verdict(optimum.radius_squared, oracle_reached(instance, claim), claim, tolerance.rational());
    BOOST_TEST_INFO_SCOPE("round " << round);
    BOOST_TEST(to_string(report.verdict) == to_string(expected));
    BOOST_TEST(report.findings.empty() == (expected == Verdict::optimal));
    ++seen.at(static_cast<std::size_t>(expected));
  }
  BOOST_TEST(*std::min_element(seen.begin() + 1, seen.end()) > 50);
}

BOOST_AUTO_TEST_CASE(the_tolerance_is_closed_and_exact) {
  const Instance pair{.points = {{0, 0}, {2, 0}}};
  BOOST_TEST(outline(pair, {.radius = "1.000001"}) == "optimal");
  BOOST_TEST(outline(pair, {.radius = "1.000001000000000000000000000001"}) == "suboptimal above_optimum");
  BOOST_TEST(outline(pair, {.radius = "1000000/1000001"}) == "optimal");
  BOOST_TEST(outline(pair, {.radius = "0.999999"}) == "infeasible below_optimum");
  BOOST_TEST(outline(pair, {.radius = 1}, {.tolerance = 0}) == "optimal");
  BOOST_TEST(outline(pair, {.radius = -1}, {.tolerance = 5}) == "infeasible below_optimum");
  // Two steps that are each within the tolerance do not add up to a pass.
  BOOST_TEST(outline(pair, {.radius = "1.0000009", .center = Point{"1.0000018", 0}}).starts_with("suboptimal"));
}

BOOST_AUTO_TEST_CASE(invalid_assignments_are_explained) {
  const Instance instance{.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.5", 2}};
  const auto of = [&](ClaimedAssignment assignment) {
    return outline(instance, {.assignment = std::move(assignment)});
  };
  BOOST_TEST(of(Placed{{1, "0.5"}, {2, "0.5"}}) == "invalid weight_repeated weight_missing");
  BOOST_TEST(of(Placed{{1, "0.5"}, {1, 2}}) == "invalid point_repeated");
  BOOST_TEST(of(Placed{{1, "0.5"}}) == "invalid weight_missing");
  BOOST_TEST(of(Placed{}) == "invalid weight_missing");
  BOOST_TEST(of(Placed{{1, "0.5"}, {2, 2}, {3, 2}}) == "invalid weight_repeated");
  BOOST_TEST(of(Placed{{1, "-0.5"}, {2, 2}}) == "invalid unknown_weight weight_missing");
  for (const char* point : {"-1", "4", "1.5", "4294967297", "18446744073709551617", "1e999"}) {
    BOOST_TEST(of(Placed{{point, "0.5"}, {2, 2}}) == "invalid no_such_point");
  }
  BOOST_TEST(of(Placed{{0, "0.5"}, {2, 2}}) == "invalid no_such_point numbered_from_zero");
  BOOST_TEST(of(Numbers{"0.5", 2}) == "invalid wrong_length");
  BOOST_TEST(of(Numbers{1, 1, 2}) == "invalid weight_repeated weight_missing");
  BOOST_TEST(!gap_decimal(audit(instance, {.assignment = Placed{}})));
}

BOOST_AUTO_TEST_CASE(rounded_weights_stand_for_the_nearest) {
  Instance instance{.points = {{0, 0}, {4, 0}}, .weights = {"1/3"}};
  const Claim rounded{.assignment = Numbers{"0.3333333333333333", 1}};
  BOOST_TEST(outline(instance, rounded) == "optimal");
  BOOST_TEST(outline(instance, rounded, {.tolerance = 0}) == "invalid unknown_weight weight_missing");
  BOOST_TEST(outline(instance, {.assignment = Numbers{"0.333", 1}}) == "invalid unknown_weight weight_missing");

  instance.weights = {2, "2.0000001"};
  BOOST_TEST(outline(instance, {.assignment = Numbers{2, 2}}) == "invalid weight_repeated weight_missing");
  instance.weights = {2, "2.00000000000000000001"};
  BOOST_TEST(outline(instance, {.assignment = Numbers{2, 2}}) == "optimal");
  BOOST_TEST(outline(instance, {.assignment = Numbers{2, 2}}, {.tolerance = 0}).starts_with("invalid"));
}

BOOST_AUTO_TEST_CASE(faults_are_explained) {
  const Instance line = on_a_line();
  const Point best{"50/11", 0};
  BOOST_TEST(outline(line, {.radius = 6, .center = best}) == "suboptimal radius_overstated above_optimum");
  BOOST_TEST(outline(line, {.center = Point{4, 0}}) == "suboptimal center_not_best above_optimum");
  BOOST_TEST(outline(line, {.center = Point{"10/11", 0}}) == "suboptimal local_optimum above_optimum");
  BOOST_TEST(outline(line, {.center = best, .assignment = Placed{{3, "0.1"}}}) ==
             "suboptimal center_not_best assignment_not_best above_optimum");
  BOOST_TEST(outline(line, {.radius = 6, .assignment = Placed{{3, "0.1"}}}) ==
             "infeasible assignment_needs_more local_optimum above_optimum");

  const Audit report = audit(line, {.radius = "5.5", .center = Point{4, 0}});
  BOOST_TEST(report.findings.at(0).message ==
             "The radius 5.5 leaves 1 point uncovered, even with the best assignment for this center: point 3, with "
             "weight 1, needs 6 (9.09% more).");
  BOOST_TEST(report.findings.at(0).points == std::vector<std::size_t>{2});
}

BOOST_AUTO_TEST_CASE(mix_ups_are_named_and_change_no_verdict) {
  const Instance line = on_a_line();
  BOOST_TEST(outline(line, {.radius = "29.7520661"}) == "suboptimal above_optimum squared_radius");
  BOOST_TEST(outline(line, {.radius = "10.9090909"}) == "suboptimal above_optimum diameter");
  BOOST_TEST(outline(line, {.center = Point{0, "4.54545454"}}).ends_with("coordinates_swapped"));
  BOOST_TEST(outline(line, {.assignment = Placed{{1, "0.1"}}}) ==
             "suboptimal local_optimum above_optimum numbered_from_zero");
  // With 0.1 as a factor on point 3, the radius is 2 at (2, 0).
  for (const Claim& claim : {Claim{.radius = 2}, Claim{.center = Point{2, 0}},
                             Claim{.radius = 2, .center = Point{2, 0}}, Claim{.assignment = Placed{{3, "0.1"}}}}) {
    const std::string found = outline(line, claim);
    BOOST_TEST((found.ends_with("weights_multiply") && !found.starts_with("optimal")), found);
  }
}

BOOST_AUTO_TEST_CASE(exact_values_are_judged_and_compared_with_rounded_ones) {
  const Instance instance{.points = {{0, 0}, {4, 0}, {2, 0}, {2, 1}, {2, 5}}, .weights = {"0.7", "1.3"}};
  const Solution optimum = solve(instance).solution;
  BOOST_TEST_REQUIRE(!optimum.radius_squared.is_rational());
  Claim claim{.exact_radius_squared = optimum.radius_squared, .exact_center = optimum.center};
  for (const int digits : {1, 2, 3, 17, 60}) {
    claim.radius = sqrt_decimal(optimum.radius_squared, digits);
    claim.center = Point{decimal(optimum.center.x, digits), decimal(optimum.center.y, digits)};
    BOOST_TEST(outline(instance, claim, {.tolerance = 0}) == "optimal");
  }
  claim.radius = "1.25";
  claim.center = Point{7, 7};
  BOOST_TEST(outline(instance, claim) == "optimal exact_disagrees exact_disagrees");
  BOOST_TEST(outline(instance, {.exact_radius_squared = optimum.radius_squared - Number("1e-60").rational()},
                     {.tolerance = 0}) == "infeasible below_optimum only_rounding");
  BOOST_TEST(outline(instance, {.exact_radius_squared = -optimum.radius_squared}) == "infeasible below_optimum");
}

BOOST_AUTO_TEST_CASE(an_optimum_of_zero_has_no_gap_and_no_slack) {
  const Instance spot{.points = {{"1/3", 0}, {"1/3", 0}}, .weights = {2}};
  BOOST_TEST(outline(spot, {.radius = 0, .center = Point{"1/3", 0}}) == "optimal");
  BOOST_TEST(outline(spot, {.radius = "1e-300"}) == "suboptimal above_optimum");
  BOOST_TEST(outline(spot, {.radius = 0, .center = Point{"0.3333333333333333", 0}}).ends_with("only_rounding"));
  BOOST_TEST(!gap_decimal(audit(spot, {.radius = 1})));
}

BOOST_AUTO_TEST_CASE(any_optimal_center_is_accepted) {
  const Instance flat{.points = {{0, 0}, {4, 0}}, .metric = Metric::linf};
  const Instance diagonal{.points = {{0, 0}, {2, 2}}, .metric = Metric::l1};
  for (const int step : {-2, -1, 0, 2})
    BOOST_TEST(outline(flat, {.radius = 2, .center = Point{2, step}}, {.tolerance = 0}) == "optimal");
  for (const int x : {0, 1, 2})
    BOOST_TEST(outline(diagonal, {.center = Point{x, 2 - x}}, {.tolerance = 0}) == "optimal");
  BOOST_TEST(outline(flat, {.center = Point{2, "2.001"}}).starts_with("suboptimal"));
}

BOOST_AUTO_TEST_CASE(fixed_weights_stay_on_their_points) {
  const Instance instance{.points = {{0, 0}, {4, 0}, {2, 0}, {2, 1}}, .weights = {1, 1, 1, "0.1"}};
  const AuditRules fixed{.tolerance = "1e-4", .fixed_weights = true};
  BOOST_TEST(outline(instance, {.radius = "2.1486"}, fixed) == "optimal");
  BOOST_TEST(outline(instance, {.radius = 2, .center = Point{2, 0}}, fixed).starts_with("infeasible point_uncovered"));
  BOOST_TEST(outline(instance, {.assignment = Numbers{1, 1, "0.1", 1}}, fixed) == "invalid weight_moved");
}

BOOST_AUTO_TEST_CASE(the_gap_is_correctly_rounded) {
  const Instance unit{.points = {{0, 0}, {2, 0}}};
  const Instance root_two{.points = {{0, 0}, {2, 2}}};
  BOOST_TEST(gap_decimal(audit(unit, {.radius = 1})).value() == "0");
  BOOST_TEST(gap_decimal(audit(unit, {.radius = "1.125"}), 2).value() == "0.12");
  BOOST_TEST(gap_decimal(audit(unit, {.radius = -1})).value() == "-2");
  BOOST_TEST(gap_decimal(audit(root_two, {.radius = 2}), 25).value() == "0.4142135623730950488016887");
  BOOST_TEST(gap_decimal(audit(unit, {.exact_radius_squared = Surd(3, 2, 2)}), 5).value() == "1.4142");
  BOOST_TEST(gap_decimal(audit(root_two, {.exact_radius_squared = Surd(2) + Number("4e-300").rational()}), 5).value() ==
             "1e-300");
}

BOOST_AUTO_TEST_CASE(misuse_is_refused) {
  BOOST_CHECK_THROW(audit(on_a_line(), {}), InputError);
  BOOST_CHECK_THROW(audit(on_a_line(), {.radius = 1}, {.tolerance = -1}), InputError);
  BOOST_CHECK_THROW(audit(on_a_line(), {.radius = 1}, {.fixed_weights = true}), InputError);
  BOOST_CHECK_THROW(audit(on_a_line(), {.exact_center = Location{Surd(0, 1, 2), Surd(0, 1, 3)}}), InputError);
  const std::stop_source stopped;
  stopped.request_stop();
  BOOST_CHECK_THROW(audit(on_a_line(), {.radius = 6}, {}, {.stop = stopped.get_token()}), Stopped);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::test
