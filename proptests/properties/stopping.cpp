// Runs on extreme numbers, stopped at any point. The clock of these tests is the memory that GMP has asked for, which
// grows with all exact work, and does not depend on the machine.
#include <boost/test/unit_test.hpp>

#include "covrad/certified.hpp"
#include "covrad/covrad.hpp"
#include "covrad/testing/oracle.hpp"
#include "covrad/with_options.hpp"
#include "properties/for_all.hpp"
#include "support/cases.hpp"
#include "support/invariants/answers.hpp"

namespace covrad::properties {
namespace {

/// While it lives, it counts the bytes that GMP allocates on the only thread, and requests a stop at a given count.
class StopAfter {
 public:
  explicit StopAfter(std::size_t bytes) : limit_(bytes) {
    void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
    mp_get_memory_functions(&allocate_, &reallocate, &free_);
    reallocate_ = reallocate;
    current = this;
    mp_set_memory_functions([](std::size_t size) { return current->allocate_(current->count(size)); },
                            [](void* block, std::size_t before, std::size_t size) {
                              return current->reallocate_(block, before, current->count(size));
                            },
                            free_);
    count(0);
  }
  StopAfter(const StopAfter&) = delete;
  StopAfter& operator=(const StopAfter&) = delete;
  ~StopAfter() { mp_set_memory_functions(allocate_, reallocate_, free_); }

  [[nodiscard]] Options options() const { return {.threads = 1, .stop = source_.get_token()}; }
  [[nodiscard]] std::size_t bytes_since_stop() const { return bytes_ - std::min(bytes_, limit_); }

 private:
  std::size_t count(std::size_t size) {
    bytes_ += size;
    if (bytes_ >= limit_) source_.request_stop();
    return size;
  }

  static inline StopAfter* current = nullptr;
  std::size_t limit_;
  std::size_t bytes_ = 0;
  std::stop_source source_;
  void* (*allocate_)(std::size_t) = nullptr;
  void* (*reallocate_)(void*, std::size_t, std::size_t) = nullptr;
  void (*free_)(void*, std::size_t) = nullptr;
};

/// Four clusters whose points differ only some thousands of digits down.
Instance wild_instance(int n, int exponent, Metric metric) {
  Instance instance{.weights = {"3/2", "3/2", "5/4"}, .metric = metric};
  for (int i = 0; i < n; ++i) {
    const std::string far = (i % 2 == 0 ? "1e" : "-1e") + std::to_string(exponent);
    const std::string near = std::to_string(i) + "e-" + std::to_string(exponent);
    instance.points.push_back(i % 4 < 2 ? Point{far, near} : Point{near, far});
  }
  return instance;
}

void expect_rough_bounds(const Instance& instance, const Result& result) {
  COVRAD_EXPECT(result.status == Status::bounded && result.solution.determinators.empty());
  const checker::Report upper = support::expect_status(
      certificate(instance, Result{.solution = result.solution, .proof = {}}), checker::Status::feasible);
  COVRAD_EXPECT(Surd(Rational(*upper.radius * *upper.radius)) == result.solution.radius_squared);
  const checker::Report lower = support::expect_status(certificate(instance, result), checker::Status::infeasible);
  COVRAD_EXPECT(Surd(lower.lower_bound_squared->a) == result.proof.lower_bound_squared());
}

/// To run to their end, these instances take far more.
constexpr std::size_t most_bytes_after_stop = 20'000'000;

}  // namespace

BOOST_AUTO_TEST_SUITE(stopping)

BOOST_AUTO_TEST_CASE(little_work_follows_a_stop) {
  for_all(16, [](const Choose& choose) {
    Instance instance = wild_instance(choose(2000, 3000), choose(1000, 1900), support::all_metrics.at(choose(0, 2)));
    const int question = choose(0, 4);
    if (question >= 3) {
      while (instance.weights.size() < instance.points.size()) instance.weights.push_back(1);
    }
    const Claim claim{.center = Point{"1e-1900", "3e-1900"}};
    const StopAfter stop(std::size_t{1} << choose(0, 27));
    try {
      if (question == 0) solve(instance, stop.options());
      if (question == 1) decide(instance, "1e-1900", stop.options());
      if (question == 2) audit(instance, claim, {}, stop.options());
      if (question == 3) audit(instance, claim, {.fixed_weights = true}, stop.options());
      if (question == 4) weighted_center(instance, stop.options());
    } catch (const Stopped&) {
      COVRAD_EXPECT(question >= 2);
    }
    COVRAD_EXPECT(stop.bytes_since_stop() < most_bytes_after_stop);
  });
}

BOOST_AUTO_TEST_CASE(a_run_stopped_before_any_weighted_center_proves_both_bounds) {
  const Instance instance = wild_instance(2000, 1900, Metric::l2);
  const Result result = solve(instance, StopAfter(std::size_t{1} << 22).options());
  expect_rough_bounds(instance, result);
}

// The checker runs after the clock has gone, since it has threads of its own.
BOOST_AUTO_TEST_CASE(a_run_stopped_anywhere_gives_verified_bounds_in_every_space) {
  int unfinished = 0;
  for_all_spaces(4, {.min_points = 3, .max_points = 6}, [&](const Instance& instance, const Choose& choose) {
    const Result result = solve(instance, StopAfter(std::size_t{1} << choose(0, 20)).options());
    const testing::Optimum optimum = testing::exhaustive_optimum(instance);
    COVRAD_EXPECT(result.proof.lower_bound_squared() <= optimum.radius_squared);
    COVRAD_EXPECT(optimum.lower_bound_squared <= result.solution.radius_squared);
    const certified::Verification verified = certified::verify(certificate(instance, result), instance);
    support::expect(!verified.report.rejection, "an accepted certificate, not: " + verified.reason);
    COVRAD_EXPECT(verified.lower_bound_squared.value_or(0) == result.proof.lower_bound_squared());
    COVRAD_EXPECT(result.solution.determinators.empty() || verified.radius_squared == result.solution.radius_squared);
    unfinished += result.status == Status::bounded ? 1 : 0;
  });
  BOOST_TEST(unfinished > 0);
}

BOOST_AUTO_TEST_CASE(a_run_stopped_at_once_is_verified_in_every_space) {
  for_all_spaces(3, {.max_points = 30}, [](const Instance& instance, const Choose&) {
    const std::stop_source source;
    source.request_stop();
    const certified::Solved solved = certified::solve(instance, {.stop = source.get_token()});
    COVRAD_EXPECT(solved.evidence.verified);
    COVRAD_EXPECT(solved.result.proof.lower_bound_squared() <= solved.result.solution.radius_squared);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
