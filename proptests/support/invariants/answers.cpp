#include "support/invariants/answers.hpp"

#include <algorithm>

#include "covrad/testing/oracle.hpp"
#include "support/invariants/expect.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::support {
namespace {

/// Beyond this, the oracle's triples and the unfiltered checker take too long.
constexpr std::size_t few_points = 12;

void expect_by_point(const std::vector<Placement>& placements) {
  const auto out_of_order = [](const Placement& left, const Placement& right) { return left.point >= right.point; };
  COVRAD_EXPECT(std::adjacent_find(placements.begin(), placements.end(), out_of_order) == placements.end());
}

/// The determinators alone need the whole radius, and are all exactly at it.
void expect_determined(const Instance& fixed, const Solution& solution) {
  COVRAD_EXPECT(!solution.determinators.empty() && solution.determinators.size() <= 3);
  expect_by_point(solution.determinators);
  Instance alone{.metric = fixed.metric};
  for (const Placement& determinator : solution.determinators) {
    COVRAD_EXPECT(fixed.weights[determinator.point] == determinator.weight);
    const Instance single{{fixed.points[determinator.point]}, {determinator.weight}, fixed.metric};
    COVRAD_EXPECT(testing::fixed_cost_squared(single, solution.center) == solution.radius_squared);
    alone.points.push_back(single.points[0]);
    alone.weights.push_back(determinator.weight);
  }
  COVRAD_EXPECT(testing::exhaustive_weighted_center(alone).radius_squared == solution.radius_squared);
}

void expect_same_segment(const std::optional<Segment>& found, const std::optional<Segment>& right) {
  COVRAD_EXPECT(found.has_value() == right.has_value());
  if (!found) return;
  COVRAD_EXPECT((found->from == right->from && found->to == right->to) ||
                (found->from == right->to && found->to == right->from));
}

}  // namespace

checker::Report expect_status(const std::string& text, checker::Status status) {
  checker::Report report = checker::check(text);
  expect(report.status == status, "the status " + std::string(checker::name(status)) + ", not: " + summary(report) +
                                      "\n" + text.substr(0, 4000));
  if (report.instance.point_count <= few_points) expect_filter_agrees(text, report);
  return report;
}

void expect_consistent(const Instance& instance, const Solution& solution) {
  expect_by_point(solution.assignment);
  const Instance fixed = testing::with_assignment(instance, solution.assignment);
  COVRAD_EXPECT(testing::fixed_cost_squared(fixed, solution.center) == solution.radius_squared);
  expect_determined(fixed, solution);
  if (instance.points.size() <= few_points) {
    expect_same_segment(solution.segment, testing::exhaustive_weighted_center(fixed).segment);
  }
}

void expect_certified(const Instance& instance, const Result& result) {
  expect_consistent(instance, result.solution);
  const bool is_tight = result.proof.lower_bound_squared() == result.solution.radius_squared;
  COVRAD_EXPECT(is_tight == (result.status == Status::optimal));

  const std::string text = certificate(instance, result);
  const checker::Report report = expect_status(text, is_tight ? checker::Status::optimal : checker::Status::bounded);
  const Statement statement = statement_of(text);
  COVRAD_EXPECT(same_instance(statement.instance, instance));
  COVRAD_EXPECT(statement.radius_squared == result.solution.radius_squared);
  COVRAD_EXPECT(statement.lower_bound_squared == result.proof.lower_bound_squared());
  COVRAD_EXPECT(statement.center == result.solution.center);
  COVRAD_EXPECT(report.settled == is_tight);
}

void expect_optimal(const Instance& instance, const Result& result, const Surd& optimum_squared) {
  expect(
      result.solution.radius_squared == optimum_squared,
      "the radius " + sqrt_decimal(optimum_squared, 70) + ", not " + sqrt_decimal(result.solution.radius_squared, 70));
  COVRAD_EXPECT(result.status == Status::optimal);
  expect_certified(instance, result);
}

void expect_decided(const Instance& instance, const Decision& decision, const Surd& optimum_squared) {
  const Surd asked = Surd(decision.radius.rational()) * decision.radius.rational();
  const bool is_enough = asked >= optimum_squared;
  expect(decision.answer == (is_enough ? Answer::yes : Answer::no),
         (is_enough ? "yes at " : "no at ") + decision.radius.to_string());
  if (is_enough) {
    expect_consistent(instance, decision.solution.value());
    COVRAD_EXPECT(decision.solution->radius_squared <= asked);
  } else {
    COVRAD_EXPECT(decision.proof.lower_bound_squared() > asked);
    COVRAD_EXPECT(decision.proof.lower_bound_squared() <= optimum_squared);
  }
  const std::string text = certificate(instance, decision);
  const checker::Report report =
      expect_status(text, is_enough ? checker::Status::feasible : checker::Status::infeasible);
  COVRAD_EXPECT(report.radius == decision.radius.rational());
  COVRAD_EXPECT(same_instance(statement_of(text).instance, instance));
}

void expect_weighted_center(const Instance& instance) {
  const Solution solution = weighted_center(instance);
  expect_consistent(instance, solution);
  COVRAD_EXPECT(same_instance(testing::with_assignment(instance, solution.assignment), instance));
  if (instance.points.size() <= few_points) {
    COVRAD_EXPECT(solution.radius_squared == testing::exhaustive_weighted_center(instance).radius_squared);
  }
  const std::string text = center_certificate(instance, solution);
  expect_status(text, checker::Status::optimal);
  COVRAD_EXPECT(statement_of(text).radius_squared == solution.radius_squared);
}

std::vector<Number> radii_around(const Surd& optimum_squared) {
  std::vector<Number> radii{0};
  for (const int digits : {2, 17, 62}) {
    for (const Rounding rounding : {Rounding::down, Rounding::up}) {
      radii.emplace_back(sqrt_decimal(optimum_squared, digits, rounding));
    }
  }
  if (const Surd radius(0, 1, optimum_squared.is_rational() ? optimum_squared.a() : 2); radius.is_rational()) {
    const Rational step = radius.a() * Number("1e-60").rational();
    radii.insert(radii.end(), {Rational(radius.a() - step), radius.a(), Rational(radius.a() + step)});
  }
  std::sort(radii.begin(), radii.end());
  radii.erase(std::unique(radii.begin(), radii.end()), radii.end());
  return radii;
}

}  // namespace covrad::support
