// The solvers and the checker, against the oracle.
#include <fuzzer/FuzzedDataProvider.h>

#include <algorithm>
#include <memory>

#include "covrad/paper.hpp"
#include "covrad/testing.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/expect.hpp"
#include "support/invariants/forge.hpp"
#include "support/invariants/statements.hpp"
#include "targets.hpp"

namespace covrad::fuzz {
namespace {

/// Each choice takes a byte or a few. Past the end, every choice is the lowest.
testing::Choose choices_from(std::string_view bytes) {
  const auto data =
      std::make_shared<FuzzedDataProvider>(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
  return [data](int low, int high) { return data->ConsumeIntegralInRange(low, high); };
}

Options one_thread() { return {.threads = 1}; }

void expect_same_centers(const Instance& instance) {
  const std::vector<Solution> found = centers(instance, one_thread());
  const std::vector<testing::Optimum> right = testing::exhaustive_centers(instance);
  COVRAD_EXPECT(std::equal(found.begin(), found.end(), right.begin(), right.end(),
                           [](const Solution& solution, const testing::Optimum& optimum) {
                             return solution.radius_squared == optimum.radius_squared &&
                                    solution.center == optimum.center;
                           }));
}

void expect_algorithms_right(const Instance& instance, const testing::Choose& choose) {
  std::vector<Algorithm> solvers{Algorithm::cells};
  std::vector<Algorithm> deciders{Algorithm::cells};
  if (instance.metric == Metric::l2) {
    solvers.insert(solvers.end(), {Algorithm::enumerate, Algorithm::parametric});
    deciders.push_back(Algorithm::sweep);
    bool is_slow = true;
    for (std::size_t i = 0; i < instance.weights.size(); ++i) is_slow &= instance.weights[i] <= instance.default_weight;
    if (is_slow) solvers.push_back(Algorithm::small_k);
    expect_same_centers(instance);
  }

  const testing::Optimum optimum = testing::exhaustive_optimum(instance);
  for (const Algorithm algorithm : solvers) {
    support::expect_optimal(instance, solve(instance, algorithm, one_thread()), optimum.radius_squared);
  }
  const Number radius = testing::any_of(choose, support::radii_around(optimum.radius_squared));
  for (const Algorithm algorithm : deciders) {
    support::expect_decided(instance, decide(instance, radius, algorithm, one_thread()), optimum.radius_squared);
  }
  support::expect_weighted_center({instance.points, optimum.weights, instance.metric});
}

/// Only the cell search goes beyond format 1.
void expect_search_right(const Instance& instance, const testing::Choose& choose) {
  const testing::Optimum optimum = testing::exhaustive_optimum(instance);
  support::expect_within_gap(instance, solve(instance, one_thread()), optimum);
  const Number radius = testing::any_of(choose, support::radii_around(optimum.radius_squared));
  support::expect_decided(instance, decide(instance, radius, one_thread()), optimum.radius_squared);
  Instance fixed = instance;
  fixed.weights = optimum.weights;
  support::expect_weighted_center(fixed);
}

Instance draw_in_any_space(std::size_t max_points, const testing::Choose& choose) {
  return testing::draw_instance(
      {.max_points = max_points,
       .metric = testing::one_of(choose, {Metric::polytope, Metric::lp, Metric::l2, Metric::l1, Metric::linf}),
       .any_default_weight = true,
       .dimension = testing::one_of<std::size_t>(choose, {2, 3, 1, 4})},
      choose);
}

void naming_the_instance(void (*test)(const Instance&, const testing::Choose&), const Instance& instance,
                         const testing::Choose& choose) {
  try {
    test(instance, choose);
  } catch (const std::exception& error) {
    throw std::logic_error(std::string(error.what()) + "\nfor the instance " + rc::toString(instance));
  }
}

}  // namespace

void fuzz_certificate(std::string_view bytes) { support::expect_sound_verdict(bytes); }

void fuzz_differential(std::string_view bytes) {
  const testing::Choose choose = choices_from(bytes);
  Instance instance =
      testing::draw_instance({.max_points = 6, .slow_weights = choose(0, 1) == 1, .any_default_weight = true}, choose);
  for (const Metric metric : {Metric::l2, Metric::l1, Metric::linf}) {
    instance.metric = metric;
    naming_the_instance(expect_algorithms_right, instance, choose);
  }
  const testing::Choose again = choices_from(bytes);
  naming_the_instance(expect_search_right, draw_in_any_space(5, again), again);
}

void fuzz_soundness(std::string_view bytes) {
  const testing::Choose choose = choices_from(bytes);
  const Metric metric = testing::any_of(choose, std::vector{Metric::l2, Metric::l2, Metric::l1, Metric::linf});
  support::expect_sound_under_forgery(
      testing::draw_instance({.max_points = 5, .metric = metric, .any_default_weight = true}, choose), choose);
  const testing::Choose again = choices_from(bytes);
  support::expect_sound_under_forgery(draw_in_any_space(4, again), again);
}

}  // namespace covrad::fuzz
