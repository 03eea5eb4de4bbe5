#include "properties/for_all.hpp"

#include <boost/test/unit_test.hpp>
#include <random>
#include <sstream>

#include "covrad/testing/generators.hpp"
#include "support/cases.hpp"

namespace covrad::properties {
namespace {

/// The choices stay the same while the instance shrinks.
Choose random_choices() {
  const auto seed =
      *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>())).as("choices");
  return [random = std::mt19937(seed)](int low, int high) mutable {
    return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
  };
}

/// `rc::check` has no way to set the number of cases. Each name gets its own stream of the one seed.
void run_property(int cases, const std::string& variant, const std::function<void()>& body) {
  const std::string name = boost::unit_test::framework::current_test_case().full_name() + variant;
  rc::detail::TestParams params = rc::detail::configuration().testParams;
  params.maxSuccess = std::max(1, cases * params.maxSuccess / rc::detail::TestParams().maxSuccess);
  for (const char letter : name) params.seed = params.seed * 31 + static_cast<unsigned char>(letter);
  const rc::detail::TestResult result = rc::detail::checkTestable(body, rc::detail::TestMetadata{name, name}, params);
  std::ostringstream message;
  printResultMessage(result, message);
  BOOST_TEST(result.is<rc::detail::SuccessResult>(), name << ": " << message.str());
}

}  // namespace

void for_all(int cases, const testing::Shape& shape, const Property& property) {
  testing::Shape measured = shape;
  for (const Metric metric : support::all_metrics) {
    measured.metric = metric;
    for_all_of_shape(cases, measured, property);
  }
}

void for_all_spaces(int cases, const testing::Shape& shape, const Property& property) {
  testing::Shape placed = shape;
  for (placed.dimension = 1; placed.dimension <= Instance::max_dimension; ++placed.dimension) {
    for (const Metric metric : {Metric::l2, Metric::l1, Metric::linf, Metric::polytope, Metric::lp}) {
      placed.metric = metric;
      const bool is_format_1 = placed.dimension == 2 && metric != Metric::polytope && metric != Metric::lp;
      const int share = metric == Metric::lp && placed.dimension > 2 ? 3 : 1;
      if (!is_format_1) for_all_of_shape(cases / share, placed, property);
    }
  }
}

void for_all_of_shape(int cases, const testing::Shape& shape, const Property& property) {
  const std::string where = shape.dimension == 2 ? "" : " in " + std::to_string(shape.dimension) + "-D";
  run_property(cases, " under " + std::string(to_string(shape.metric)) + where, [&] {
    const Choose choose = random_choices();
    property(*testing::instances(shape).as("instance"), choose);
  });
}

void for_all(int cases, const std::function<void(const Choose&)>& property) {
  run_property(cases, "", [&] { property(random_choices()); });
}

}  // namespace covrad::properties
