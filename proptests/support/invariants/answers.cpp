#include "support/invariants/answers.hpp"

#include <algorithm>

#include "covrad/testing/oracle.hpp"
#include "support/invariants/expect.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::support {
namespace {

/// Beyond this, the oracle's triples and the unfiltered checker take too long.
constexpr std::size_t few_points = 12;

bool has_few_subsets(const Instance& instance) {
  return instance.points.size() <= (instance.points.dimension() <= Instance::max_dimension ? few_points : 6);
}

void expect_by_point(const std::vector<Placement>& placements) {
  const auto out_of_order = [](const Placement& left, const Placement& right) { return left.point >= right.point; };
  COVRAD_EXPECT(std::adjacent_find(placements.begin(), placements.end(), out_of_order) == placements.end());
}

/// The determinators alone need the whole radius, and are all exactly at it. Under Lp they need its lower bound.
void expect_determined(const Instance& fixed, const Solution& solution) {
  const std::vector<Placement>& determinators = solution.determinators;
  COVRAD_EXPECT(!determinators.empty() && determinators.size() <= fixed.points.dimension() + 1);
  expect_by_point(determinators);
  const auto only = [&](const std::vector<Placement>& placements) {
    Instance part{.metric = fixed.metric, .exponent = fixed.exponent, .ball = fixed.ball};
    std::vector<Numbers> rows;
    for (const Placement& placement : placements) {
      rows.push_back(fixed.points.row(placement.point));
      part.weights.push_back(placement.weight);
    }
    part.points = Points::from_rows(rows);
    return part;
  };
  for (const Placement& determinator : determinators) {
    COVRAD_EXPECT(fixed.weights[determinator.point] == determinator.weight);
    if (fixed.metric == Metric::lp) continue;
    COVRAD_EXPECT(testing::fixed_cost_squared_at(only({determinator}), solution.position()) == solution.radius_squared);
  }
  if (has_few_subsets(only(determinators))) {
    const Surd needed = testing::exhaustive_weighted_center(only(determinators)).radius_squared;
    COVRAD_EXPECT(solution.assignment_bound_squared() <= needed);
  }
  COVRAD_EXPECT(fixed.metric == Metric::lp || solution.assignment_bound_squared() == solution.radius_squared);
}

/// (1 + gap)²
Surd squared_factor(const Number& gap) {
  const Surd factor = Surd(gap.rational()) + 1;
  return factor * factor;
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
  const Position position = solution.position();
  COVRAD_EXPECT(solution.center == Location{position.at(0), position.size() > 1 ? position[1] : 0});
  COVRAD_EXPECT(is_within(fixed, testing::fixed_cost_squared_at(fixed, position), solution.radius_squared));
  expect_determined(fixed, solution);
  if (position.size() != 2 || (instance.metric != Metric::l1 && instance.metric != Metric::linf)) {
    COVRAD_EXPECT(!solution.segment);
  } else if (instance.points.size() <= few_points) {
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
  COVRAD_EXPECT(statement.center == result.solution.position());
  COVRAD_EXPECT(report.settled == is_tight);
}

void expect_optimal(const Instance& instance, const Result& result, const Surd& optimum_squared) {
  expect(
      result.solution.radius_squared == optimum_squared,
      "the radius " + sqrt_decimal(optimum_squared, 70) + ", not " + sqrt_decimal(result.solution.radius_squared, 70));
  COVRAD_EXPECT(result.status == Status::optimal);
  expect_certified(instance, result);
}

void expect_within_gap(const Instance& instance, const Result& result, const testing::Optimum& optimum,
                       const Number& gap) {
  const Surd& bound = result.proof.lower_bound_squared();
  COVRAD_EXPECT(result.status != Status::bounded);
  COVRAD_EXPECT(bound <= optimum.radius_squared && optimum.lower_bound_squared <= result.solution.radius_squared);
  COVRAD_EXPECT(result.solution.radius_squared <= bound * squared_factor(effective_gap(instance, {.gap = gap})));
  expect_certified(instance, result);
}

void expect_decided(const Instance& instance, const Decision& decision, const Surd& optimum_squared) {
  const Surd asked = Surd(decision.radius.rational()) * decision.radius.rational();
  const bool is_close = instance.metric == Metric::lp && asked <= optimum_squared * squared_factor("2e-12") &&
                        optimum_squared < asked * squared_factor("2e-12");
  if (is_close && decision.answer == Answer::unknown) return;
  const bool is_enough = is_close ? decision.answer == Answer::yes : asked >= optimum_squared;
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
  const Surd bound = solution.assignment_bound_squared();
  COVRAD_EXPECT(solution.radius_squared <= bound * squared_factor(effective_gap(instance, {})));
  if (has_few_subsets(instance)) {
    const testing::Optimum optimum = testing::exhaustive_weighted_center(instance);
    COVRAD_EXPECT(bound <= optimum.radius_squared && optimum.lower_bound_squared <= solution.radius_squared);
  }
  const std::string text = center_certificate(instance, solution);
  expect_status(text, bound == solution.radius_squared ? checker::Status::optimal : checker::Status::bounded);
  const Statement statement = statement_of(text);
  COVRAD_EXPECT(same_instance(statement.instance, instance));
  COVRAD_EXPECT(statement.radius_squared == solution.radius_squared);
  COVRAD_EXPECT(statement.lower_bound_squared.value_or(statement.radius_squared) == bound);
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
