// How the optimum follows a change of the instance. These need no oracle, so the instances are larger.
#include <boost/test/unit_test.hpp>
#include <utility>

#include "covrad/covrad.hpp"
#include "generator/draft.hpp"
#include "properties/for_all.hpp"

namespace covrad::properties {
namespace {

using testing::Draft;
using testing::shuffle_by;

/// Lets `change` edit the instance, and return the factor by which the radius must grow.
void for_all_changes(const std::function<Rational(Draft&, Metric&, const Choose&)>& change) {
  for_all(12, {.max_points = 20, .any_default_weight = true}, [&](const Instance& instance, const Choose& choose) {
    Draft draft = testing::draft_of(instance);
    Metric metric = instance.metric;
    const Surd factor = change(draft, metric, choose);
    const Result changed = solve(testing::instance_of(draft, metric));
    COVRAD_EXPECT(changed.solution.radius_squared == solve(instance).solution.radius_squared * factor * factor);
  });
}

Rational any_factor(const Choose& choose) {
  const Rational power = testing::power_of_ten(choose(0, 1) == 0 ? choose(-3, 3) : choose(-200, 200));
  const int numerator = choose(1, 9);
  return power * numerator / choose(1, 7);
}

/// Multiplies each point by the complex number c + s·i.
void turn(Draft& draft, const Rational& c, const Rational& s) {
  for (Draft::Spot& point : draft.points) point = {c * point[0] - s * point[1], s * point[0] + c * point[1]};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(invariance)

BOOST_AUTO_TEST_CASE(order) {
  for_all_changes([](Draft& draft, Metric&, const Choose& choose) {
    shuffle_by(choose, draft.points);
    shuffle_by(choose, draft.weights);
    return 1;
  });
}

BOOST_AUTO_TEST_CASE(translation) {
  for_all_changes([](Draft& draft, Metric&, const Choose& choose) {
    const Draft::Spot step{any_factor(choose), -any_factor(choose)};
    for (Draft::Spot& point : draft.points) point = {point[0] + step[0], point[1] + step[1]};
    return 1;
  });
}

// A square is kept only by quarter turns. An eighth turn, stretched by √2, takes L1 to L∞ and back.
BOOST_AUTO_TEST_CASE(rotation_and_reflection) {
  for_all_changes([](Draft& draft, Metric& metric, const Choose& choose) {
    if (choose(0, 1) == 0) {
      for (Draft::Spot& point : draft.points) std::swap(point[0], point[1]);
    }
    if (metric != Metric::l2 && choose(0, 1) == 0) {
      turn(draft, 1, 1);
      metric = metric == Metric::l1 ? Metric::linf : Metric::l1;
      return metric == Metric::linf ? 1 : 2;
    }
    const Rational t = metric == Metric::l2 ? Rational(Rational(choose(1, 40)) / 11) : 1;
    turn(draft, (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t));
    return 1;
  });
}

BOOST_AUTO_TEST_CASE(scale_of_points) {
  for_all_changes([](Draft& draft, Metric&, const Choose& choose) {
    Rational factor = any_factor(choose);
    turn(draft, factor, 0);
    return factor;
  });
}

BOOST_AUTO_TEST_CASE(scale_of_weights) {
  for_all_changes([](Draft& draft, Metric&, const Choose& choose) {
    const Rational factor = any_factor(choose);
    for (Rational& weight : draft.weights) weight *= factor;
    draft.default_weight *= factor;
    return Rational(1 / factor);
  });
}

BOOST_AUTO_TEST_CASE(listing_the_default_weight) {
  for_all_changes([](Draft& draft, Metric&, const Choose& choose) {
    draft.weights.resize(draft.points.size(), draft.default_weight);
    draft.default_weight = any_factor(choose);
    return 1;
  });
}

BOOST_AUTO_TEST_CASE(raising_a_weight_never_raises_the_radius) {
  for_all(15, {.max_points = 20}, [](const Instance& instance, const Choose& choose) {
    Draft draft = testing::draft_of(instance);
    const auto index = static_cast<std::size_t>(choose(0, static_cast<int>(draft.weights.size())));
    (index < draft.weights.size() ? draft.weights[index] : draft.default_weight) *=
        1 + testing::power_of_ten(choose(0, 1) == 0 ? choose(-1, 1) : choose(-60, -2));
    COVRAD_EXPECT(solve(testing::instance_of(draft, instance.metric)).solution.radius_squared <=
                  solve(instance).solution.radius_squared);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
