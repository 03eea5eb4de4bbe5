// The checker accepts no false statement.
#include <boost/test/unit_test.hpp>
#include <set>
#include <string>

#include "covrad/testing/oracle.hpp"
#include "properties/for_all.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/forge.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::properties {
namespace {

/// The forgery is otherwise flawless, so it must fall at a leaf, or under a polytope at the root's box.
void expect_rejected_at_a_leaf(const support::Lines& lines) {
  const checker::Report report = support::expect_sound_verdict(support::join_lines(lines));
  const std::set<std::string> conditions{"short", "witness-misses", "hint-misses", "box-balls"};
  support::expect(report.rejection && conditions.contains(report.rejection->condition),
                  "a rejected leaf, not: " + support::summary(report));
}

/// A factor on a squared radius that takes it just past the optimum. Under Lp the checker's precision has a limit.
Rational least_excess(const Instance& instance) {
  return 1 + Number(instance.metric == Metric::lp ? "1e-20" : "1e-60").rational();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(forgery)

BOOST_AUTO_TEST_CASE(a_worse_assignment_is_feasible_but_never_optimal) {
  int forged = 0;
  for_all(15, {.min_points = 3, .max_points = 5}, [&](const Instance& instance, const Choose&) {
    const Result truth = solve(instance);
    const support::Lines prover = support::split_lines(certificate(instance, truth));
    int tries = 0;
    // By increasing radius: the runners-up are the local minima that deceive.
    for (const testing::Optimum& other : testing::exhaustive_centers(instance)) {
      if (other.radius_squared == truth.solution.radius_squared || ++tries > 3) continue;
      const Solution worse = support::solution_with(instance, other.weights);
      support::expect_status(certificate(instance, {Status::bounded, worse, {}}), checker::Status::feasible);
      const support::Lines lines = support::claim_optimal(instance, worse, truth);
      if (support::field_of(prover) == 0 || support::field_of(prover) == support::field_of(lines)) {
        expect_rejected_at_a_leaf(lines);
        ++forged;
      } else {
        // In another field the cuts are other lines, which may miss their cells.
        COVRAD_EXPECT(support::expect_sound_verdict(support::join_lines(lines)).rejection);
      }
    }
  });
  BOOST_TEST(forged > 0);
}

// As a `decide` certificate, since under `solve` the bound would merely exceed the stated radius.
BOOST_AUTO_TEST_CASE(a_bound_too_high_by_1e_minus_60_is_rejected) {
  for_all(20, small, [](const Instance& instance, const Choose&) {
    const Result truth = solve(instance);
    const Surd& optimum = truth.solution.radius_squared;
    const Surd tiny = Number("1e-60").rational();
    expect_rejected_at_a_leaf(support::claim_infeasible(instance, 0, optimum + tiny, truth));
    if (optimum == 0) return;
    expect_rejected_at_a_leaf(support::claim_infeasible(instance, 0, optimum + optimum * tiny, truth));
    support::expect_status(support::join_lines(support::claim_infeasible(instance, 0, optimum, truth)),
                           checker::Status::infeasible);
  });
}

BOOST_AUTO_TEST_CASE(damaged_certificates_get_one_sound_verdict_with_and_without_the_filter) {
  int accepted = 0;
  for_all(20, {.max_points = 5, .any_default_weight = true}, [&](const Instance& instance, const Choose& choose) {
    accepted += support::expect_sound_under_forgery(instance, choose);
  });
  // Otherwise the oracle was never asked.
  BOOST_TEST(accepted > 0);
}

BOOST_AUTO_TEST_CASE(a_bound_just_too_high_is_rejected_in_every_space) {
  for_all_spaces(4, {.min_points = 2, .max_points = 5, .any_default_weight = true},
                 [](const Instance& instance, const Choose&) {
                   const Result truth = solve(instance);
                   const Surd& bound = truth.proof.lower_bound_squared();
                   if (bound == 0) return;
                   support::expect_status(support::join_lines(support::claim_infeasible(instance, 0, bound, truth)),
                                          checker::Status::infeasible);
                   const Surd too_high = truth.solution.radius_squared * least_excess(instance);
                   expect_rejected_at_a_leaf(support::claim_infeasible(instance, 0, too_high, truth));
                 });
}

BOOST_AUTO_TEST_CASE(a_radius_for_fixed_weights_that_is_just_off_is_rejected_in_every_space) {
  for_all_spaces(4, {.min_points = 2, .max_points = 6, .fixed_weights = true},
                 [](const Instance& instance, const Choose&) {
                   const Solution solution = weighted_center(instance);
                   if (solution.radius_squared == 0) return;
                   const auto broken_condition = [&](const Rational& factor) {
                     const support::Lines lines = support::claim_fixed_optimum(instance, solution, factor);
                     return support::expect_sound_verdict(support::join_lines(lines)).rejection.value().condition;
                   };
                   COVRAD_EXPECT(broken_condition(least_excess(instance)) == "balance-bound");
                   const Rational to_bound = (solution.assignment_bound_squared() / solution.radius_squared).a();
                   COVRAD_EXPECT(broken_condition(to_bound / least_excess(instance)) == "cover");
                 });
}

BOOST_AUTO_TEST_CASE(damaged_certificates_get_one_sound_verdict_in_every_space) {
  int accepted = 0;
  for_all_spaces(4, {.max_points = 4, .any_default_weight = true}, [&](const Instance& instance, const Choose& choose) {
    accepted += support::expect_sound_under_forgery(instance, choose);
  });
  BOOST_TEST(accepted > 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
