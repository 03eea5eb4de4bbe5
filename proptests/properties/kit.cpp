// The generators keep their promises.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>

#include "covrad/errors.hpp"
#include "covrad/testing.hpp"
#include "properties/for_all.hpp"
#include "testing/src/draft.hpp"
#include "testing/src/shrink.hpp"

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
    const Instance drawn = testing::draw_instance(shape, choose);
    std::vector<Instance> instances = testing::simpler_instances(drawn, shape);
    instances.resize(std::min<std::size_t>(instances.size(), 10));
    instances.push_back(drawn);
    for (const Instance& instance : instances) {
      validate(instance);
      COVRAD_EXPECT(instance.metric == shape.metric && testing::fits(testing::draft_of(instance), shape));
    }
  });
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
}

BOOST_AUTO_TEST_CASE(an_impossible_shape_is_refused) {
  BOOST_CHECK_THROW(testing::instances({.min_points = 0}), InputError);
  BOOST_CHECK_THROW(testing::instances({.min_points = 3, .max_points = 2}), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
