// The checker accepts no false statement.
#include <boost/test/unit_test.hpp>

#include "covrad/testing/oracle.hpp"
#include "properties/for_all.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/forge.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::properties {
namespace {

/// The forgery is otherwise flawless, so it must fall at a leaf.
void expect_rejected_at_a_leaf(const support::Lines& lines) {
  const checker::Report report = support::expect_sound_verdict(support::join_lines(lines));
  support::expect(
      report.rejection && (report.rejection->condition == "short" || report.rejection->condition == "witness-misses"),
      "a rejected leaf, not: " + support::summary(report));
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

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
