// The generators keep their promises.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>
#include <random>
#include <set>

#include "covrad/errors.hpp"
#include "covrad/testing.hpp"
#include "generator/draft.hpp"
#include "generator/generator.hpp"
#include "properties/for_all.hpp"
#include "testing/src/polar.hpp"

namespace covrad::properties {
namespace {

/// The first of a thousand instances that fails, shrunk as RapidCheck would.
Instance least_failure(const std::function<bool(const Instance&)>& fails) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    const rc::Shrinkable<Instance> drawn = testing::instances()(rc::Random(seed));
    if (fails(drawn.value())) return rc::shrinkable::findLocalMin(drawn, fails).first;
  }
  throw std::logic_error("no instance fails");
}

/// A solver that gives the weights to the points in the order of the file.
bool keeping_the_order_fails(const Instance& instance) {
  std::vector<Placement> assignment;
  for (std::size_t i = 0; i < instance.weights.size(); ++i) assignment.push_back({i, instance.weights[i]});
  return testing::exhaustive_weighted_center(testing::with_assignment(instance, assignment)).radius_squared !=
         testing::exhaustive_optimum(instance).radius_squared;
}

/// Three pairs of different points, each mirrored in the y-axis.
bool is_mirrored(const testing::Draft& draft) {
  return draft.points.size() == 6 && std::ranges::all_of(draft.points, [&](const testing::Draft::Spot& point) {
           return point[0] != 0 && std::ranges::count(draft.points, testing::Draft::Spot{-point[0], point[1]}) == 1;
         });
}

bool is_regular_pentagon(const testing::Draft& draft) {
  const auto is_corner = [](const testing::Draft::Spot& point) {
    return std::abs(std::abs(point[1].get_d()) - 95.1056516) < 1e-6;
  };
  return draft.points.size() == 5 && std::ranges::count_if(draft.points, is_corner) == 2;
}

/// The trap with one weight, by the ratio of two of its distances.
bool is_welzl_trap(const testing::Draft& draft) {
  if (draft.points.size() != 5 || draft.weights != std::vector<Rational>{4}) return false;
  const auto distance = [&](std::size_t i, std::size_t j) {
    return std::hypot(Rational(draft.points[i][0] - draft.points[j][0]).get_d(),
                      Rational(draft.points[i][1] - draft.points[j][1]).get_d());
  };
  return std::abs(distance(0, 2) / distance(0, 4) - 2.63) < 0.05;
}

std::size_t rank_of(std::vector<testing::Coordinates> vectors) {
  std::size_t rank = 0;
  while (!vectors.empty()) {
    const testing::Coordinates last = vectors.back();
    vectors.pop_back();
    const Rational length = testing::dot_product(last, last);
    if (length == 0) continue;
    ++rank;
    for (auto& vector : vectors)
      vector = testing::sum(vector, testing::scaled(last, -testing::dot_product(vector, last) / length));
  }
  return rank;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(kit)

BOOST_AUTO_TEST_CASE(instances_and_their_shrinks_fit_the_shape) {
  for_all(100, [](const Choose& choose) {
    const auto flag = [&] { return choose(0, 1) == 1; };
    const auto count = [&](int low, int high) { return static_cast<std::size_t>(choose(low, high)); };
    const testing::Shape shape{count(1, 3),
                               count(3, 6),
                               count(0, 8),
                               static_cast<Metric>(choose(0, 2)),
                               static_cast<testing::Numerals>(choose(0, 2)),
                               flag(),
                               flag(),
                               flag()};
    const rc::Shrinkable<Instance> drawn = testing::instances(shape)(rc::Random(count(0, 1'000'000)));
    std::vector<Instance> instances{drawn.value()};
    rc::seq::forEach(rc::seq::take(10, drawn.shrinks()), [&](const auto& next) { instances.push_back(next.value()); });
    for (const Instance& instance : instances) {
      validate(instance);
      COVRAD_EXPECT(instance.metric == shape.metric && fits(testing::draft_of(instance), restrictions_of(shape)));
    }
  });
}

BOOST_AUTO_TEST_CASE(instances_and_their_shrinks_fit_the_shape_in_every_space) {
  for_all(100, [](const Choose& choose) {
    const auto metric = static_cast<Metric>(choose(0, 4));
    const testing::Shape shape{.max_points = 6,
                               .metric = metric,
                               .numerals = static_cast<testing::Numerals>(choose(0, 2)),
                               .dimension = testing::size_between(choose, 1, metric == Metric::l2 ? 24 : 4),
                               .exponent = testing::one_of(choose, {"", "7/4"})};
    const rc::Shrinkable<Instance> drawn = testing::instances(shape)(rc::Random(choose(0, 1'000'000)));
    const auto expect_fit = [&](const rc::Shrinkable<Instance>& next) {
      const Instance instance = next.value();
      validate(instance);
      COVRAD_EXPECT(instance.metric == metric && fits(testing::draft_of(instance), restrictions_of(shape)));
      COVRAD_EXPECT(metric != Metric::lp || shape.exponent.empty() || instance.exponent == Number("1.75"));
    };
    expect_fit(drawn);
    rc::seq::forEach(rc::seq::take(20, drawn.shrinks()), expect_fit);
  });
}

BOOST_AUTO_TEST_CASE(degenerate_points_and_balls_are_common_in_space) {
  using testing::Coordinates;
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const testing::Shape shape{.min_points = 6, .max_points = 6, .metric = Metric::polytope, .dimension = 3};
    const testing::Draft draft = testing::draft_of(testing::instances(shape)(rc::Random(seed)).value());
    std::vector<Coordinates> edges;
    std::set<Rational> lengths;
    for (const Coordinates& point : draft.points) {
      edges.push_back(testing::difference(point, draft.points[0]));
      lengths.insert(testing::dot_product(point, point));
    }
    const std::size_t rank = rank_of(edges);
    const std::vector<Coordinates> corners = testing::polar_corners(testing::polar_corners(draft.ball));
    const auto has_opposite = [&](const Coordinates& corner) {
      return std::ranges::count(corners, testing::scaled(corner, -1)) == 1;
    };
    seen["collinear"] += rank == 1 ? 1 : 0;
    seen["coplanar"] += rank == 2 ? 1 : 0;
    seen["cospherical"] += rank == 3 && lengths.size() == 1 ? 1 : 0;
    seen["repeated"] += std::ranges::count(draft.points, draft.points[0]) > 1 ? 1 : 0;
    seen["inner points"] += corners.size() < draft.ball.size() ? 1 : 0;
    ++seen[std::ranges::all_of(corners, has_opposite) ? "symmetric" : "asymmetric"];
  }
  BOOST_TEST(seen.size() == 7U);
  for (const auto& [kind, count] : seen) BOOST_TEST(count >= 3, kind << ": " << count);
}

BOOST_AUTO_TEST_CASE(a_ball_shrinks_to_a_simplex) {
  const rc::Shrinkable<Instance> drawn =
      testing::instances({.metric = Metric::polytope, .dimension = 3})(rc::Random(1));
  const Instance least = rc::shrinkable::findLocalMin(drawn, [](const Instance&) { return true; }).first;
  BOOST_TEST_INFO_SCOPE(rc::toString(drawn.value()) << " to " << rc::toString(least));
  BOOST_TEST(least.points.size() == 1U);
  BOOST_TEST(least.ball.size() == 4U);
}

BOOST_AUTO_TEST_CASE(any_source_of_choices_gives_an_instance_that_fits) {
  const std::vector<Choose> stuck{[](int low, int) { return low; }, [](int, int high) { return high; },
                                  [](int low, int high) { return low + (high - low) / 2; }};
  for_all(60, [&](const Choose& choose) {
    const auto flag = [&] { return choose(0, 1) == 1; };
    const testing::Restrictions restrictions{testing::size_between(choose, 1, 6),
                                             testing::size_between(choose, 6, 9),
                                             testing::size_between(choose, 0, 9),
                                             static_cast<testing::NumberKind>(choose(0, 3)),
                                             flag(),
                                             flag(),
                                             flag(),
                                             flag(),
                                             flag(),
                                             testing::size_between(choose, 1, 5)};
    COVRAD_EXPECT(fits(draw_draft(restrictions, choose), restrictions));
    COVRAD_EXPECT(fits(draw_draft(restrictions, testing::any_of(choose, stuck)), restrictions));
  });
}

BOOST_AUTO_TEST_CASE(each_restriction_refuses_what_breaks_it) {
  using testing::NumberKind;
  const testing::Draft draft{{{0, 0}, {0, 0}, {Rational(1, 3), 0}}, {200}};
  const testing::Restrictions loose{.max_points = 3, .max_weights = 1};
  BOOST_TEST(fits(draft, loose));
  const std::vector<std::function<void(testing::Restrictions&)>> tightenings{
      [](auto& r) { r.min_points = 4; },
      [](auto& r) { r.max_points = 2; },
      [](auto& r) { r.max_weights = 0; },
      [](auto& r) { r.numbers = NumberKind::integers; },
      [](auto& r) { r.numbers = NumberKind::decimals; },
      [](auto& r) { r.numbers = NumberKind::doubles; },
      [](auto& r) { r.fixed_weights = true; },
      [](auto& r) { r.slow_weights = true; },
      [](auto& r) { r.distinct = true; },
      [](auto& r) { r.well_conditioned = true; },
      [](auto& r) { r.dimension = 3; }};
  for (std::size_t i = 0; i < tightenings.size(); ++i) {
    testing::Restrictions tight = loose;
    tightenings[i](tight);
    BOOST_TEST(!fits(draft, tight), "restriction " << i);
  }
}

BOOST_AUTO_TEST_CASE(the_command_and_the_library_draw_the_same_arrangements) {
  for (const bool for_command : {false, true}) {
    const testing::Restrictions restrictions{
        .min_points = 5,
        .max_points = 6,
        .max_weights = 4,
        .numbers = for_command ? testing::NumberKind::decimals : testing::NumberKind::rationals,
        .well_conditioned = for_command};
    const Choose choose = [random = std::mt19937(1)](int low, int high) mutable {
      return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
    };
    std::map<std::string, int> seen;
    for (int round = 0; round < 2000; ++round) {
      const testing::Draft draft = draw_draft(restrictions, choose);
      seen["mirrored"] += is_mirrored(draft) ? 1 : 0;
      seen["regular polygon"] += is_regular_pentagon(draft) ? 1 : 0;
      seen["Welzl trap"] += is_welzl_trap(draft) ? 1 : 0;
    }
    for (const auto& [kind, count] : seen) BOOST_TEST(count >= 3, kind << ": " << count);
  }
}

BOOST_AUTO_TEST_CASE(hard_cases_are_common) {
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Instance instance = testing::instances({.min_points = 4, .max_points = 4})(rc::Random(seed)).value();
    const std::vector<testing::Optimum> centers = testing::exhaustive_centers(instance);
    const Surd& best = centers[0].radius_squared;
    const Surd& next = centers.at(centers.size() > 1 ? 1 : 0).radius_squared;
    seen["no weights"] += instance.weights.empty() ? 1 : 0;
    seen["all weights"] += instance.weights.size() == instance.points.size() ? 1 : 0;
    seen["irrational"] += best.is_rational() ? 0 : 1;
    seen["tied"] += centers.size() > 1 && next == best ? 1 : 0;
    seen["nearly tied"] += next > best && next < best * Number("1.00000000000001").rational() ? 1 : 0;
    seen["overflow"] += std::isinf(best.to_double()) ? 1 : 0;
    seen["underflow"] += best > 0 && best.to_double() == 0 ? 1 : 0;
  }
  for (const auto& [kind, count] : seen) BOOST_TEST(count >= 3, kind << ": " << count);
}

BOOST_AUTO_TEST_CASE(a_counterexample_shrinks_to_three_small_points) {
  const Instance instance = least_failure(keeping_the_order_fails);
  BOOST_TEST_INFO_SCOPE(rc::toString(instance));
  BOOST_TEST(instance.points.size() == 3U);
  BOOST_TEST(instance.weights.size() == 1U);
  BOOST_TEST(rc::toString(instance).size() < 75U);
}

BOOST_AUTO_TEST_CASE(an_instance_prints_as_the_input_of_the_command) {
  BOOST_TEST(rc::toString(Instance{{{0, "1/3"}, {"0.5", 2}}, {2}, Metric::l1, 3}) ==
             R"({"points": [["0", "1/3"], ["0.5", "2"]], "weights": ["2"]} --metric l1 --default-weight 3)");
  Instance line{.points = Points::from_rows({{1}, {2}}), .metric = Metric::lp, .exponent = "1.5"};
  BOOST_TEST(rc::toString(line) == R"({"points": [["1"], ["2"]], "weights": []} --dimension 1 --metric l1.5)");
  line.metric = Metric::polytope;
  line.ball = Points::from_rows({{-1}, {3}});
  BOOST_TEST(rc::toString(line) ==
             R"({"points": [["1"], ["2"]], "ball": [["-1"], ["3"]], "weights": []} --dimension 1)");
}

BOOST_AUTO_TEST_CASE(an_impossible_shape_is_refused) {
  BOOST_CHECK_THROW(testing::instances({.min_points = 0}), InputError);
  BOOST_CHECK_THROW(testing::instances({.min_points = 3, .max_points = 2}), InputError);
  BOOST_CHECK_THROW(testing::instances({.dimension = 0}), InputError);
  BOOST_CHECK_THROW(testing::instances({.metric = Metric::l1, .dimension = 5}), InputError);
  BOOST_CHECK_THROW(testing::instances({.metric = Metric::lp, .exponent = "0.5"}), InputError);
}

BOOST_AUTO_TEST_CASE(a_shape_keeps_its_structured_binding) {
  const auto [least, most, weights, metric, numerals, fixed, slow, any_default] = small;
  BOOST_TEST(most == 6U);
  BOOST_TEST(any_default);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
