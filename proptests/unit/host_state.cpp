// The library gives the same results whatever its host has done to MPFR, the processor or the locale, and leaves all
// three as it found them.
#include <mpfr.h>

#include <atomic>
#include <bit>
#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <cstdlib>
#include <locale>
#include <map>
#include <sstream>
#include <string>
#include <thread>
#include <vector>
#ifdef __x86_64__
#include <pmmintrin.h>
#endif

#include "covrad/covrad.hpp"
#include "covrad/io/write.hpp"
#include "support/parallel.hpp"

namespace covrad {
namespace {

/// Results by name. Nothing here computes with a double or formats a number through a stream.
using Transcript = std::map<std::string, std::string>;

std::string bits_of(double value) { return std::to_string(std::bit_cast<std::uint64_t>(value)); }

void record_numbers(Transcript& results) {
  for (const std::string text : {"0.1", "-1/3", "8.73e-320", "1e200", "1e-2000", "1e400"}) {
    const Number number(text);
    const Surd square = Rational(number.rational() * number.rational());
    results["decimal " + text] = decimal(number.rational()) + " " + sqrt_decimal(square * Surd(1, 1, 2), 30);
    results["double " + text] = bits_of(number.to_double()) + " " + bits_of(Surd(0, number.rational(), 2).to_double());
  }
  for (const double value : {5e-324, -3e-310, 0.1, 1e300}) {
    results["exact " + bits_of(value)] = Number(value).to_string() + " " + bits_of(Number(value).to_double());
  }
  results["long double"] = Number(0.1L).to_string() + " " + Number(1e-310L).to_string();
}

void record_answers(Transcript& results, const std::string& name, const io::InstanceFile& file) {
  const Instance& instance = file.instance;
  const Result result = solve(instance);
  results["certificate " + name] = certificate(instance, result);
  const Audit report = audit(instance, {.center = instance.points[0]});
  results["audit " + name] = gap_decimal(report).value_or("") + report.findings.at(0).message;
  std::ostringstream out;
  io::write_svg(out, file, result.solution, {.proof = result.proof});
  io::write_assignment(out, file, result.solution);
  io::write_instance(out, instance);
  results["files " + name] = out.str();
}

Transcript transcript() {
  Transcript results;
  record_numbers(results);
  record_answers(results, "ring", {.instance = generate("ring", 12, 3)});
  const Instance scales{.points = {{"1e200", 0}, {0, "3e-320"}, {5e-324, 1}, {"-7e199", "1e199"}}, .weights = {"0.3"}};
  record_answers(results, "scales", {.instance = scales});
  const Instance tiny{.points = {{0, 0}, {4e-320, 0}, {1e-319, 3e-320}}, .weights = {0.1}};
  record_answers(results, "tiny", {.instance = tiny});
  results["parametric"] = solve(tiny, Algorithm::parametric).solution.radius_squared.to_string();

  const io::InstanceFile file = io::parse_instance("lon,lat\n2.35,48.85\n13.4,52.52\n-3.7,40.42\n", "cities");
  record_answers(results, "cities", file);
  results["projection"] = bits_of(file.projection->distortion) + " " +
                          bits_of(io::to_lonlat(*file.projection, 1e5, 1e5).latitude) + " " +
                          io::to_plane(*file.projection, {.longitude = 1, .latitude = 45}).x.to_string();
  return results;
}

/// Everything that a host can set on this thread. Floating-point exception flags are not settings: any call may raise
/// them.
std::string settings() {
  std::string text;
  for (const long value : {mpfr_get_emin(), mpfr_get_emax(), mpfr_get_default_prec(), long{mpfr_flags_save()},
                           long{mpfr_get_default_rounding_mode()}, long{std::fegetround()}}) {
    text += std::to_string(value) + " ";
  }
#ifdef __x86_64__
  text += std::to_string(_mm_getcsr() & ~_MM_EXCEPT_MASK);
#endif
  return text;
}

/// Puts back what the cases change.
struct RestoreHost {
  RestoreHost() { mpfr_clear_flags(); }
  ~RestoreHost() {
    std::fesetenv(FE_DFL_ENV);
    mpfr_set_emin(MPFR_EMIN_DEFAULT);
    mpfr_set_emax(MPFR_EMAX_DEFAULT);
    mpfr_set_default_prec(53);
    mpfr_set_default_rounding_mode(MPFR_RNDN);
    std::locale::global(std::locale::classic());
  }
};

template <class Change>
void expect_no_effect(const Change& change) {
  static const Transcript expected = transcript();
  const RestoreHost restore;
  change();
  const std::string before = settings();
  const Transcript found = transcript();
  BOOST_CHECK_THROW(solve({}), InputError);
  BOOST_TEST(settings() == before);
  for (const auto& [name, value] : expected) {
    BOOST_TEST((found.at(name) == value), name << " differs: " << found.at(name).substr(0, 100));
  }
}

void narrow_mpfr() {
  mpfr_set_emin(-20);
  mpfr_set_emax(20);
  mpfr_set_default_prec(2);
  mpfr_set_default_rounding_mode(MPFR_RNDU);
  mpfr_set_erangeflag();
}

/// The blocks of GMP and MPFR that remain after a thread has done the job and ended.
template <class Job>
long blocks_left_by_thread(const Job& job) {
  static std::atomic<long> blocks;
  blocks = 0;
  const auto allocate = [](std::size_t size) {
    ++blocks;
    return std::malloc(size);
  };
  const auto release = [](void* block, std::size_t) {
    --blocks;
    std::free(block);
  };
  mp_set_memory_functions(allocate, nullptr, release);
  std::thread(job).join();
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  return blocks;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(host_state)

BOOST_AUTO_TEST_CASE(mpfr_settings_have_no_effect) {
  expect_no_effect([] {
    narrow_mpfr();
    BOOST_TEST(sqrt_decimal(Number("76.2129e-640").rational()) == "8.73e-320");
    BOOST_TEST(sqrt_decimal(Number("1e400").rational()) == "1e+200");
  });
}

BOOST_AUTO_TEST_CASE(the_rounding_mode_has_no_effect) {
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) expect_no_effect([=] { std::fesetround(mode); });
}

#ifdef __x86_64__
BOOST_AUTO_TEST_CASE(flush_to_zero_has_no_effect) {
  expect_no_effect([] { _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON); });
}
#endif

#ifdef __GLIBC__
BOOST_AUTO_TEST_CASE(traps_have_no_effect) {
  expect_no_effect([] {
    std::feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
  });
}
#endif

BOOST_AUTO_TEST_CASE(the_locale_has_no_effect) {
  struct Commas : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\1"; }
  };
  expect_no_effect([] { std::locale::global(std::locale(std::locale::classic(), new Commas)); });
}

// oneTBB gives each task the floating-point settings of the thread that made its arena.
BOOST_AUTO_TEST_CASE(tasks_on_shared_threads_round_to_nearest) {
  std::vector<int> modes(64);
  int mode_afterwards = 0;
  std::thread([&] {
    std::fesetround(FE_UPWARD);
    Threads().for_each(modes.size(), [&](std::size_t i) { modes[i] = std::fegetround(); });
    mode_afterwards = std::fegetround();
  }).join();
  BOOST_TEST(modes == std::vector<int>(64, FE_TONEAREST));
  BOOST_TEST(mode_afterwards == FE_UPWARD);
}

// MPFR keeps constants and spare integers for each thread, and does not free them by itself.
BOOST_AUTO_TEST_CASE(a_thread_that_ends_leaves_no_memory_behind) {
  const auto job = [] {
    Instance instance = generate("ring", 12, 3);
    instance.metric = Metric::lp;
    instance.exponent = "1.5";
    const Result result = solve(instance, {.threads = 1});
    std::ostringstream out;
    io::write_assignment(out, {.instance = instance}, result.solution);
  };
  job();  // Tables that all threads share are made once, and stay.
  BOOST_TEST(blocks_left_by_thread(job) == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad
