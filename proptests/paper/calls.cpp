// Refusals, stops, progress and threads.
#include <boost/test/unit_test.hpp>
#include <stop_token>
#include <string>

#include "covrad/generate.hpp"
#include "paper/expect.hpp"

namespace covrad::paper_tests {
namespace {

auto mentions(std::string words) {
  return [words = std::move(words)](const InputError& error) {
    return std::string_view(error.what()).find(words) != std::string_view::npos;
  };
}

/// Requests a stop at the first report for which `is_enough`.
Options stopping_when(const std::function<bool(const Progress&)>& is_enough) {
  const std::stop_source source;
  return {.stop = source.get_token(), .on_progress = [source, is_enough](const Progress& progress) {
            if (is_enough(progress)) std::stop_source(source).request_stop();
          }};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(calls)

BOOST_AUTO_TEST_CASE(refusals_name_their_cause) {
  Instance instance{.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1", 2}};
  BOOST_CHECK_EXCEPTION(solve(instance, Algorithm::small_k), InputError, mentions("weight 2 is not"));
  BOOST_CHECK_EXCEPTION(estimated_time(instance, Algorithm::small_k), InputError, mentions("weight 2 is not"));
  BOOST_CHECK_EXCEPTION(solve(instance, Algorithm::sweep), InputError, mentions("only decides"));
  BOOST_CHECK_EXCEPTION(decide(instance, 1, Algorithm::parametric), InputError, mentions("only solves"));
  BOOST_CHECK_EXCEPTION(decide(instance, -1, Algorithm::sweep), InputError, mentions("negative"));
  BOOST_CHECK_EXCEPTION(best_center(instance, {}), InputError, mentions("criterion"));
  BOOST_CHECK_EXCEPTION(parse_algorithm("fast"), InputError, mentions("'fast'"));
  BOOST_CHECK_THROW(centers({}), InputError);
  instance.default_weight = 2;
  BOOST_TEST(proves(Algorithm::small_k, instance, Rational(400, 49)));

  for (const Metric metric : {Metric::l1, Metric::linf}) {
    instance.metric = metric;
    for (const Algorithm algorithm : solvers) {
      BOOST_CHECK_EXCEPTION(solve(instance, algorithm), InputError, mentions("needs the metric l2"));
    }
    BOOST_CHECK_EXCEPTION(decide(instance, 1, Algorithm::sweep), InputError, mentions("needs the metric l2"));
    BOOST_CHECK_EXCEPTION(centers(instance), InputError, mentions("needs the metric l2"));
    BOOST_TEST(proves(Algorithm::cells, instance, Rational(400, 49)));
    BOOST_TEST((decide(instance, 3, Algorithm::cells).answer == Answer::yes));
  }
}

BOOST_AUTO_TEST_CASE(names_go_both_ways) {
  for (const std::string_view name : {"cells", "enumerate", "parametric", "small-k", "sweep"}) {
    BOOST_TEST(to_string(parse_algorithm(name)) == name);
  }
}

BOOST_AUTO_TEST_CASE(a_run_stopped_at_once_has_checked_bounds) {
  const Instance instance = generate("slow", 3000, 40);
  const Options options{.time_limit = std::chrono::seconds(0)};
  for (const Algorithm algorithm : solvers) {
    BOOST_TEST((verdict(instance, solve(instance, algorithm, options)) == checker::Status::bounded));
  }
  const Number near = sqrt_decimal(solve(instance).solution.radius_squared, 30, Rounding::down);
  BOOST_TEST((decide(instance, near, Algorithm::sweep, options).answer == Answer::unknown));
  BOOST_CHECK_THROW(centers(instance, options), Stopped);
  BOOST_CHECK_THROW(closest_center(instance, {0, 0}, options), Stopped);
}

BOOST_AUTO_TEST_CASE(a_run_stopped_later_keeps_its_best) {
  // None of these runs would end within minutes.
  for (const auto& [algorithm, n] : {std::pair{Algorithm::enumerate, 200}, {Algorithm::small_k, 70}}) {
    const Instance instance = generate("slow", n, 60);
    const Surd optimum = solve(instance).solution.radius_squared;
    std::optional<Surd> reported;
    const Result result = solve(instance, algorithm, stopping_when([&](const Progress& progress) {
                                  BOOST_TEST(progress.lower_bound_squared <= optimum);
                                  if (!reported) reported = progress.upper_bound_squared;
                                  return reported.has_value();
                                }));
    BOOST_TEST_REQUIRE(reported.has_value());
    BOOST_TEST(result.solution.radius_squared <= *reported);
    BOOST_TEST((verdict(instance, result) != checker::Status::rejected));
  }
}

BOOST_AUTO_TEST_CASE(results_do_not_depend_on_threads) {
  const Instance instance = generate("slow", 20, 3);
  for (const Algorithm algorithm : solvers) {
    BOOST_TEST(certificate(instance, solve(instance, algorithm, {.threads = 1})) ==
               certificate(instance, solve(instance, algorithm, {.threads = 2})));
  }
}

BOOST_AUTO_TEST_CASE(estimates_tell_seconds_from_hours) {
  const Instance small = generate("slow", 30, 3);
  const Instance large = generate("slow", 100'000, 50);
  for (const Algorithm algorithm :
       {Algorithm::enumerate, Algorithm::parametric, Algorithm::small_k, Algorithm::sweep}) {
    BOOST_TEST(estimated_time(small, algorithm).count() < 10);
    BOOST_TEST(estimated_time(large, algorithm).count() > 3600);
  }
  BOOST_TEST(estimated_time(large, Algorithm::cells).count() == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::paper_tests
