// The solver against answers that were found independently of it.
#include <cmath>

#include "covrad/certified.hpp"
#include "covrad/io/read.hpp"
#include "support/cases.hpp"
#include "support/invariants/answers.hpp"
#include "support/shared.hpp"

namespace covrad::support {
namespace {

void check_reproduced(const std::vector<SpaceCase>& cases, const Number& gap) {
  BOOST_TEST(!cases.empty());
  const Surd factor = Surd(gap.rational()) + 1;
  for (const SpaceCase& known : cases) {
    BOOST_TEST_INFO_SCOPE(known.name);
    try {
      const certified::Solved solved = certified::solve(known.instance, {.gap = gap});
      const Surd& bound = solved.result.proof.lower_bound_squared();
      BOOST_TEST(solved.evidence.verified);
      BOOST_TEST((solved.result.status != Status::bounded));
      BOOST_TEST(solved.result.solution.radius_squared <= bound * factor * factor);
      BOOST_TEST(known.is_between(bound, solved.result.solution.radius_squared));
    } catch (const std::exception& error) {
      BOOST_ERROR(error.what());
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reference)

BOOST_AUTO_TEST_CASE(the_small_cases_are_reproduced_and_certified) {
  const std::vector<SmallCase> cases = small_cases();
  BOOST_TEST(!cases.empty());
  for (const SmallCase& known : cases) {
    for (const Metric metric : all_metrics) {
      BOOST_TEST_INFO_SCOPE("line " << known.line << " under " << to_string(metric));
      const Result result = solve(known.under(metric));
      BOOST_TEST((result.status == Status::optimal));
      BOOST_TEST(known.has_optimum(metric, result.solution.radius_squared));
      expect_certified(known.under(metric), result);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_cases_in_every_space_are_reproduced_and_certified) { check_reproduced(space_cases(), 0); }

BOOST_AUTO_TEST_CASE(the_cases_under_lp_are_enclosed_and_certified) { check_reproduced(lp_cases(), "1e-18"); }

BOOST_AUTO_TEST_CASE(the_real_cases_are_reproduced_and_certified, *needs_shared_dir()) {
  const std::vector<RealCase> cases = real_cases();
  BOOST_TEST(!cases.empty());
  for (const RealCase& known : cases) {
    BOOST_TEST_INFO_SCOPE("line " << known.line << ", " << known.file.filename());
    Instance instance = io::read_instance(known.file).instance;
    instance.weights = io::parse_weight_list(known.weights);
    const Result result = solve(instance);
    BOOST_TEST(std::sqrt(result.solution.radius_squared.to_double()) == known.radius,
               boost::test_tools::tolerance(1e-9));
    const std::string text = certificate(instance, result);
    const checker::Surd proved = expect_status(text, checker::Status::optimal).radius_squared.value();
    BOOST_TEST(Surd(proved.a, proved.b, proved.d) == result.solution.radius_squared);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::support
