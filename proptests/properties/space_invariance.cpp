// How the optimum follows a change of the instance or of its space. These need no oracle.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <utility>

#include "covrad/covrad.hpp"
#include "covrad/generate.hpp"
#include "generator/draft.hpp"
#include "properties/for_all.hpp"
#include "support/invariants/answers.hpp"

namespace covrad::properties {
namespace {

using testing::Draft;

constexpr testing::Shape up_to_ten{.min_points = 2, .max_points = 10, .any_default_weight = true};

/// The radius of `changed` is `factor` times that of `instance`: exactly, or under Lp so that the enclosures meet.
void expect_scaled_radius(const Instance& instance, const Instance& changed, const Rational& factor = 1) {
  const Result before = solve(instance);
  const Result after = solve(changed);
  const Surd square = Rational(factor * factor);
  COVRAD_EXPECT(before.status != Status::bounded && after.status != Status::bounded);
  COVRAD_EXPECT(after.proof.lower_bound_squared() <= before.solution.radius_squared * square);
  COVRAD_EXPECT(before.proof.lower_bound_squared() * square <= after.solution.radius_squared);
}

/// Lets `change` edit the instance, and return the factor by which the radius must grow.
void for_all_edits(const std::function<Rational(Draft&, const Choose&)>& change) {
  for_all_spaces(2, up_to_ten, [&](const Instance& instance, const Choose& choose) {
    Draft draft = testing::draft_of(instance);
    const Rational factor = change(draft, choose);
    expect_scaled_radius(instance, testing::instance_of(draft, instance.metric), factor);
  });
}

Rational any_magnitude(const Choose& choose) {
  const Rational power = testing::power_of_ten(choose(0, 1) == 0 ? choose(-3, 3) : choose(-200, 200));
  return power * choose(1, 9) / 7;
}

/// The unit ball of L1 or L∞: the points of {−1, 0, 1}^d that are in it, which are more than its corners.
std::vector<Draft::Spot> lattice_ball(Metric metric, std::size_t dimension) {
  std::vector<Draft::Spot> ball{{}};
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    for (const Draft::Spot& start : std::exchange(ball, {})) {
      const bool has_room = metric == Metric::linf || start == Draft::Spot(axis);
      for (int step = has_room ? -1 : 0; step <= (has_room ? 1 : 0); ++step) {
        ball.push_back(start);
        ball.back().emplace_back(step);
      }
    }
  }
  return ball;
}

/// An isometry of L2: the reflection along a vector that has no zero.
void reflect_askew(Draft& draft, const Choose& choose) {
  Draft::Spot normal(draft.dimension());
  Rational length;
  for (Rational& coordinate : normal) {
    coordinate = testing::one_of(choose, {1, -1, 2, -3});
    length += coordinate * coordinate;
  }
  for (Draft::Spot& point : draft.points) {
    Rational along;
    for (std::size_t axis = 0; axis < point.size(); ++axis) along += point[axis] * normal[axis];
    point = testing::sum(point, testing::scaled(normal, -2 * along / length));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(space_invariance)

BOOST_AUTO_TEST_CASE(order_and_translation) {
  for_all_edits([](Draft& draft, const Choose& choose) {
    testing::shuffle_by(choose, draft.points);
    testing::shuffle_by(choose, draft.weights);
    testing::shuffle_by(choose, draft.ball);
    Draft::Spot step(draft.dimension());
    for (Rational& coordinate : step) coordinate = any_magnitude(choose) - 1;
    translate(draft, step);
    return 1;
  });
}

BOOST_AUTO_TEST_CASE(scale_of_points_weights_and_ball) {
  for_all_edits([](Draft& draft, const Choose& choose) {
    const Rational of_points = any_magnitude(choose);
    const Rational of_weights = any_magnitude(choose);
    const Rational of_ball = draft.ball.empty() ? 1 : any_magnitude(choose);
    for (Draft::Spot& point : draft.points) point = testing::scaled(point, of_points);
    for (Rational& weight : draft.weights) weight *= of_weights;
    draft.default_weight *= of_weights;
    for (Draft::Spot& point : draft.ball) point = testing::scaled(point, of_ball);
    return Rational(of_points / of_weights / of_ball);
  });
}

BOOST_AUTO_TEST_CASE(permuting_and_reversing_axes) {
  for_all_edits([](Draft& draft, const Choose& choose) {
    const std::size_t axis = testing::size_between(choose, 0, draft.dimension() - 1);
    for (std::vector<Draft::Spot>* spots : {&draft.points, &draft.ball}) {
      for (Draft::Spot& spot : *spots) {
        spot[axis] = -spot[axis];
        std::rotate(spot.begin(), spot.begin() + 1, spot.end());
        std::swap(spot[0], spot[axis]);
      }
    }
    return 1;
  });
}

BOOST_AUTO_TEST_CASE(a_cube_is_linf_and_a_cross_polytope_is_l1) {
  for (std::size_t dimension = 1; dimension <= Instance::max_dimension; ++dimension) {
    for (const Metric metric : {Metric::l1, Metric::linf}) {
      for_all_of_shape(4, {.max_points = 10, .metric = metric, .dimension = dimension},
                       [](const Instance& instance, const Choose&) {
                         Draft draft = testing::draft_of(instance);
                         draft.ball = lattice_ball(instance.metric, draft.dimension());
                         expect_scaled_radius(instance, testing::instance_of(draft, Metric::polytope));
                       });
    }
  }
}

BOOST_AUTO_TEST_CASE(planar_points_keep_their_radius_in_space) {
  for (const Metric metric : {Metric::l2, Metric::l1, Metric::linf, Metric::lp}) {
    for_all_of_shape(6, {.max_points = 12, .metric = metric}, [](const Instance& instance, const Choose& choose) {
      Draft draft = testing::draft_of(instance);
      for (int added = choose(1, 2); added > 0; --added) {
        const int axis = choose(0, static_cast<int>(draft.dimension()));
        const int height = choose(-2, 2);
        for (Draft::Spot& point : draft.points) point.emplace(point.begin() + axis, height);
      }
      if (instance.metric == Metric::l2 && choose(0, 1) == 0) reflect_askew(draft, choose);
      expect_scaled_radius(instance, testing::instance_of(draft, instance.metric));
    });
  }
}

BOOST_AUTO_TEST_CASE(a_weighted_center_keeps_its_radius_in_many_dimensions) {
  for (const std::size_t dimension : {1U, 2U, 4U, 9U}) {
    for_all_of_shape(
        4, {.max_points = 15, .fixed_weights = true, .dimension = dimension},
        [](const Instance& instance, const Choose& choose) {
          Draft draft = testing::draft_of(instance);
          const std::size_t many = testing::one_of<std::size_t>(choose, {24, 20, 10});
          for (Draft::Spot& point : draft.points) point.resize(many, 7);
          reflect_askew(draft, choose);
          const Instance lifted = testing::instance_of(draft, Metric::l2);
          COVRAD_EXPECT(weighted_center(lifted).radius_squared == weighted_center(instance).radius_squared);
          support::expect_weighted_center(lifted);
        });
  }
}

BOOST_AUTO_TEST_CASE(the_certificate_is_the_same_at_any_thread_count) {
  const auto in_space = [](std::size_t dimension, const char* family, std::size_t n, const char* metric) {
    Instance instance = generate_in(dimension, family, n);
    set_metric(instance, metric);
    return instance;
  };
  Instance windy = generate("fleet", 20'000);
  windy.metric = Metric::polytope;
  windy.ball = {{3, 0}, {1, 2}, {-1, 1}, {-1, -1}, {2, -2}};
  for (const Instance& instance : {in_space(3, "fleet", 20'000, "l2"), in_space(3, "crawl", 300, "l1"),
                                   in_space(3, "grid", 64, "l2"), in_space(4, "fleet", 300, "linf"),
                                   in_space(1, "mixed", 300, "l2"), in_space(2, "fleet", 20'000, "l1.5"), windy}) {
    BOOST_TEST_INFO_SCOPE(instance.points.size()
                          << " points in " << instance.points.dimension() << "-D under " << metric_name(instance));
    const std::string alone = certificate(instance, solve(instance, {.threads = 1}));
    BOOST_TEST((certificate(instance, solve(instance, {.threads = 3})) == alone));
    support::expect_status(alone, instance.metric == Metric::lp ? checker::Status::bounded : checker::Status::optimal);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
