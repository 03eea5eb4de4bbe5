// The filters on numbers and on distances from one center, against plain exact arithmetic on near ties.
#include <boost/test/unit_test.hpp>

#include "center/basis.hpp"
#include "center/coverage.hpp"
#include "center/nearness.hpp"
#include "center/ranking.hpp"
#include "covrad/generate.hpp"
#include "covrad/solve.hpp"
#include "model/public_types.hpp"
#include "properties/near_ties.hpp"

namespace covrad::properties {
namespace {

bool holds(Ball ball, const Rational& value) { return abs(value - Rational(ball.value)) <= Rational(ball.error); }

bool holds(WideBall ball, const Rational& value) {
  return abs(value - Rational(ball.high) - Rational(ball.low)) <= Rational(ball.error);
}

/// One number at each stage.
struct Ladder {
  Ball ball;
  WideBall wide;
  Rational exact;
};

Ladder ladder_of(const Rational& value) { return {narrow(enclose(value)), enclose(value), value}; }

/// The nearest pair of doubles. It starts with no error, which could hide that of an operation.
Ladder rounded_ladder(const Rational& value) {
  WideBall wide = enclose(value);
  wide.error = 0;
  return {narrow(wide), wide, Rational(wide.high) + Rational(wide.low)};
}

Ladder combine(const Ladder& a, const Ladder& b, int operation) {
  if (operation == 0) return {a.ball + b.ball, a.wide + b.wide, a.exact + b.exact};
  if (operation == 1) return {a.ball - b.ball, a.wide - b.wide, a.exact - b.exact};
  if (operation == 2) return {a.ball * b.ball, a.wide * b.wide, a.exact * b.exact};
  return {larger(a.ball, b.ball), larger(a.wide, b.wide), std::max(a.exact, b.exact)};
}

/// Halfway between two sites, nearly or exactly.
template <Space S>
Vec<Surd> between(const Sites<S>& sites, std::size_t first, std::size_t second, const Choose& choose) {
  return lift((sites.exact(first) + sites.exact(second)) / Rational(2) + Vec<Rational>{nudge(choose), nudge(choose)});
}

template <Space S>
Surd exact_square(const Sites<S>& sites, std::size_t site, const Vec<Surd>& center) {
  return S::squared(lift(sites.exact(site)) - center);
}

template <Space S>
void expect_coverage(const Problem<S>& problem, const Vec<Surd>& center, const Choose& choose) {
  const std::size_t level = any_index(choose, problem.levels.size());
  const Rational weight = problem.levels.weight(level).rational();
  const Surd tight = exact_square<S>(problem.sites, any_index(choose, problem.sites.size()), center);
  const Surd reach = tight * Rational(1 + nudge(choose));
  Coverage<S> coverage(problem, problem.space, {center, reach / Rational(weight * weight)});
  for (std::size_t site = 0; site < problem.sites.size(); ++site) {
    COVRAD_EXPECT((coverage.excess(site, level).amount > 0) == (exact_square<S>(problem.sites, site, center) > reach));
  }
}

template <Space S>
void expect_nearness(const Problem<S>& problem, const Vec<Surd>& center) {
  const Sites<S>& sites = problem.sites;
  Nearness<S> nearness(problem, center);
  for (std::size_t a = 0; a < sites.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const Surd difference = exact_square<S>(sites, a, center) - exact_square<S>(sites, b, center);
      COVRAD_EXPECT(nearness.compare(nearness.key(a), nearness.key(b)).sign == difference.sign());
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(point_filters)

BOOST_AUTO_TEST_CASE(balls_hold_their_numbers_through_cancellation_and_underflow) {
  for_all(300, [](const Choose& choose) {
    const Rational base = Rational(choose(-999, 999)) / choose(1, 999) *
                          testing::power_of_ten(testing::any_of(choose, std::array{0, 0, 5, -5, -80, -160, -320}));
    std::vector<Ladder> known{ladder_of(base), ladder_of(base * (1 + nudge(choose))), ladder_of(1 + nudge(choose))};
    for (const int divisor : {3, 7}) known.push_back(rounded_ladder(base / divisor));
    for (int step = 0; step < 5; ++step) {
      const Ladder next = combine(testing::any_of(choose, known), testing::any_of(choose, known), choose(0, 3));
      COVRAD_EXPECT(holds(next.ball, next.exact) && holds(next.wide, next.exact));
      COVRAD_EXPECT(certain_sign(next.ball).value_or(sgn(next.exact)) == sgn(next.exact));
      COVRAD_EXPECT(certain_sign(next.wide).value_or(sgn(next.exact)) == sgn(next.exact));
      known.push_back(next);
    }
  });
}

BOOST_AUTO_TEST_CASE(an_overflow_decides_nothing) {
  const Ladder huge = ladder_of(testing::power_of_ten(200));
  const Ladder square = combine(huge, huge, 2);
  for (int operation = 0; operation < 4; ++operation) {
    const Ladder result = combine(ladder_of(1), square, operation);
    BOOST_TEST(!certain_sign(result.ball));
    BOOST_TEST(!certain_sign(result.wide));
  }
}

BOOST_AUTO_TEST_CASE(sites_are_within_their_stated_errors) {
  for_all(60, small, [](const Instance& instance, const Choose&) {
    with_planar_problem(instance, [](const auto& problem) {
      for (std::size_t site = 0; site < problem.sites.size(); ++site) {
        const Vec<Rational> exact = problem.sites.exact(site);
        for (const int axis : {0, 1}) {
          COVRAD_EXPECT(abs(exact[axis]) < 1);
          COVRAD_EXPECT(holds(Ball{problem.sites.approximate(site)[axis], site_error}, exact[axis]));
          COVRAD_EXPECT(holds(problem.sites.wide(site)[axis], exact[axis]));
        }
      }
    });
  });
}

BOOST_AUTO_TEST_CASE(coverage_and_nearness_agree_with_exact_arithmetic) {
  for_all(40, small, [](const Instance& instance, const Choose& choose) {
    with_planar_problem(instance, [&](const auto& problem) {
      const auto& sites = problem.sites;
      const Vec<Surd> optimal = sites.frame().from_instance(to_vec(solve(instance).solution.center));
      const Vec<Surd> middle = between(sites, any_index(choose, sites.size()), any_index(choose, sites.size()), choose);
      for (const Vec<Surd>& center : {optimal, middle}) {
        expect_nearness(problem, center);
        for (int trial = 0; trial < 4; ++trial) expect_coverage(problem, center, choose);
      }
    });
  });
}

BOOST_AUTO_TEST_CASE(each_stage_decides_what_it_can_resolve) {
  const Instance instance{.points = {{"-0.3", "0.1"}, {"0.3", "0.1"}}};
  const Problem problem = problem_of(Euclidean{}, instance, unlimited());
  const auto& frame = problem.sites.frame();
  for (const auto& [exponent, stage] :
       {std::pair{-13, Stage::narrow}, {-18, Stage::wide}, {-27, Stage::wide}, {-34, Stage::exact}}) {
    BOOST_TEST_INFO_SCOPE("a difference of 1e" << exponent);
    const Vec<Surd> center = frame.from_instance({testing::power_of_ten(exponent), 0});
    Nearness<Euclidean> nearness(problem, center);
    const auto order = nearness.compare(nearness.key(0), nearness.key(1));
    BOOST_TEST((order.sign == 1 && order.stage == stage));

    Coverage<Euclidean> coverage(problem, problem.space, {center, frame.square_from_instance(Rational(1, 10))});
    BOOST_TEST((coverage.excess(0, 0).amount > 0 && coverage.excess(0, 0).stage == stage));
    BOOST_TEST((coverage.excess(1, 0).amount == 0 && coverage.excess(1, 0).stage == stage));
  }
}

// Large enough that most sites are left out of the sort. The lattices have ties, and the line misleads the sample.
BOOST_AUTO_TEST_CASE(ranking_equals_an_exact_sort) {
  std::vector<Instance> instances{generate("fleet", 4000, 60), generate("grid", 4096, 2), generate("grid", 4000, 100)};
  for (Instance& instance : instances) instance.weights.append({2, 3, 3});
  instances.push_back({instances[0].points, {"0.5"}});
  instances.push_back({{}, instances[2].weights});
  for (int i = 0; i < 4000; ++i) instances.back().points.push_back({i % 64 == 0 ? i : 4000 + i, 0});
  for (const Instance& instance : instances) {
    const Problem problem = problem_of(Euclidean{}, instance, unlimited());
    const Vec<Surd> center = lift(problem.sites.exact(0));
    std::vector<std::pair<Surd, std::size_t>> order;
    for (std::size_t site = 0; site < problem.sites.size(); ++site) {
      order.emplace_back(exact_square<Euclidean>(problem.sites, site, center), site);
    }
    std::sort(order.begin(), order.end());
    Assignment expected(order.size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
      expected[order[rank].second] = static_cast<std::uint32_t>(problem.levels.first_needing_more(rank));
    }
    BOOST_TEST((rank_sites<Euclidean>(problem, center) == expected));
  }
}

// No input is known that exhausts the greedy pivots, so this starts without them.
BOOST_AUTO_TEST_CASE(the_randomized_weighted_center_equals_the_greedy_one) {
  for_all(20, {.max_points = 40, .fixed_weights = true}, [](const Instance& instance, const Choose&) {
    with_planar_problem(instance, [&](const auto& problem) {
      const Center<Surd> greedy = find_basis(problem, problem.levels.listed()).center;
      const Center<Surd> random = find_basis(problem, problem.levels.listed(), {}, 0).center;
      COVRAD_EXPECT(random.rho == greedy.rho && random.at.x() == greedy.at.x() && random.at.y() == greedy.at.y());
    });
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
