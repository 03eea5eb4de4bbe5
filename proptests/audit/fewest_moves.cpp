#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "audit/random_instance.hpp"
#include "covrad/audit.hpp"
#include "covrad/certificate.hpp"
#include "covrad/checker.hpp"
#include "covrad/errors.hpp"
#include "covrad/testing/oracle.hpp"

namespace covrad::test {
namespace {

std::size_t moves_of(const Instance& instance, const Solution& solution) {
  return std::ranges::count_if(solution.assignment,
                               [&](const Placement& p) { return p.weight != instance.weights[p.point]; });
}

std::size_t fewest_moves_of_all_permutations(const Instance& instance, const Solution& solution) {
  const std::size_t n = instance.points.size();
  std::vector<std::size_t> source;
  std::vector<bool> covers;
  for (std::size_t point = 0; point < n; ++point) {
    source.push_back(point);
    for (std::size_t i = 0; i < n; ++i) {
      const Instance alone{{instance.points[point]}, {instance.weights[i]}, instance.metric};
      covers.push_back(testing::fixed_cost_squared(alone, solution.center) <= solution.radius_squared);
    }
  }
  std::size_t fewest = n + 1;
  do {
    std::size_t moves = 0;
    for (std::size_t point = 0; point < n && moves < fewest; ++point) {
      if (!covers[point * n + source[point]]) moves = fewest;
      if (instance.weights[source[point]] != instance.weights[point]) ++moves;
    }
    fewest = std::min(fewest, moves);
  } while (std::next_permutation(source.begin(), source.end()));
  return fewest;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fewest_moves)

BOOST_AUTO_TEST_CASE(equal_brute_force_and_are_certified) {
  std::mt19937 random(4);
  int improved = 0;
  for (int round = 0; round < 200; ++round) {
    const std::size_t n = 1 + random() % 7;
    const Instance instance = random_instance(random, n, n);
    Result result = solve(instance, {.threads = 1});
    const Solution before = result.solution;
    result.solution = with_fewest_moves(instance, before);
    BOOST_TEST_INFO_SCOPE("round " << round);
    BOOST_TEST((result.solution.center == before.center && result.solution.radius_squared == before.radius_squared));
    BOOST_TEST(moves_of(instance, result.solution) == fewest_moves_of_all_permutations(instance, before));
    BOOST_TEST(testing::fixed_cost_squared(testing::with_assignment(instance, result.solution.assignment),
                                           before.center) == before.radius_squared);
    const std::string text = certificate(instance, result);
    BOOST_TEST(checker::name(checker::check(text, {.threads = 1}).status) == "optimal");
    improved += moves_of(instance, result.solution) < moves_of(instance, before) ? 1 : 0;
  }
  BOOST_TEST(improved > 10);
}

BOOST_AUTO_TEST_CASE(a_solution_that_is_not_optimal_may_improve) {
  const Instance instance{.points = {{0, 0}, {3, 0}}, .weights = {1, 2}};
  Solution loose;
  loose.radius_squared = 9;
  const Solution moved = with_fewest_moves(instance, loose);
  BOOST_TEST(moves_of(instance, moved) == 0U);
  BOOST_TEST(moved.radius_squared == Surd(1));
  loose.radius_squared = 2;
  BOOST_CHECK_THROW(with_fewest_moves(instance, loose), InputError);
  BOOST_CHECK_THROW(with_fewest_moves({.points = instance.points, .weights = {2}}, moved), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::test
