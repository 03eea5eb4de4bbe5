#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>
#include <set>

#include "covrad/errors.hpp"
#include "covrad/generate.hpp"
#include "generate/unit_circle.hpp"
#include "numbers/big_float.hpp"

namespace covrad {
namespace {

std::string text_of(const Numbers& numbers) {
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i) text += (i == 0 ? "" : " ") + numbers[i].to_string();
  return text;
}

/// Checks that the numbers lie in the range, and reach into its first and last hundredth.
void check_fills(const Numbers& numbers, const Number& low, const Number& high) {
  std::set<Number> sorted;
  for (const Number& number : numbers) sorted.insert(number);
  const Rational margin = (high.rational() - low.rational()) / 100;
  BOOST_TEST(*sorted.begin() >= low);
  BOOST_TEST(*sorted.begin() < Number(Rational(low.rational() + margin)));
  BOOST_TEST(*sorted.rbegin() <= high);
  BOOST_TEST(*sorted.rbegin() > Number(Rational(high.rational() - margin)));
  BOOST_TEST(sorted.size() >= numbers.size() - numbers.size() / 100);
}

double by_mpfr(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), double angle) {
  BigFloat value(53);
  mpfr_set_d(value.get(), angle, MPFR_RNDN);
  function(value.get(), value.get(), MPFR_RNDN);
  return mpfr_get_d(value.get(), MPFR_RNDN);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(generated_families)

BOOST_AUTO_TEST_CASE(every_family_is_valid_at_the_size_asked) {
  for (const Family& family : families()) {
    const Instance instance = generate(family.name, 50, 6);
    BOOST_CHECK_NO_THROW(validate(instance));
    BOOST_TEST(instance.points.size() == 50);
    BOOST_TEST(instance.weights.size() == 6);
  }
}

BOOST_AUTO_TEST_CASE(released_instances_do_not_change) {
  const Instance instance = generate("fleet", 3, 2, 7);
  BOOST_TEST(text_of(instance.points.x()) == "757.075182 779.966251 820.259564");
  BOOST_TEST(text_of(instance.points.y()) == "712.798839 257.177185 323.882895");
  BOOST_TEST(text_of(instance.weights) == "1.539068638 1.450367948");
  BOOST_TEST(text_of(generate("warehouse", 4).weights) == "0.82 0.84 1.87 1.92");
  BOOST_TEST(text_of(generate("mixed", 4).weights) == "0.804 1.846 0.219 0.786");
  BOOST_TEST(text_of(generate("rim", 4).weights) == "0.503244041 0.618205897 0.811068104");
}

BOOST_AUTO_TEST_CASE(the_whole_seed_counts_and_k_does_not_move_the_points) {
  const std::string x = text_of(generate("slow", 5, 1, 1).points.x());
  BOOST_TEST(text_of(generate("slow", 5, 4, 1).points.x()) == x);
  BOOST_TEST(text_of(generate("slow", 5, 1, 2).points.x()) != x);
  BOOST_TEST(text_of(generate("slow", 5, 1, 1 + (std::uint64_t{1} << 32)).points.x()) != x);
}

BOOST_AUTO_TEST_CASE(draws_fill_their_ranges_and_rarely_repeat) {
  const Instance slow = generate("slow", 2000, 2000);
  check_fills(slow.points.x(), 0, 1000);
  check_fills(slow.points.y(), 0, 1000);
  check_fills(slow.weights, "0.1", "0.9");
  check_fills(generate("fast", 2000, 2000).weights, "1.1", 4);
  check_fills(generate("ring", 2000, 2000).weights, "1.1", 4);
  check_fills(generate("crawl", 8000, 2000).weights, "0.01", "0.05");
  check_fills(generate("fleet", 100'000, 100'000).weights, "0.5", 2);
}

BOOST_AUTO_TEST_CASE(the_usual_k_gives_way_to_n) {
  BOOST_TEST(generate("fast", 1000).weights.size() == 100);
  BOOST_TEST(generate("fast", 7).weights.size() == 7);
  BOOST_TEST(generate("crawl", 1000).weights.size() == 10);
  BOOST_TEST(generate("crawl", 1000, 0).weights.empty());
  BOOST_TEST(text_of(generate("plateau", 7).weights) == "0.01 0.01 0.01");
}

BOOST_AUTO_TEST_CASE(a_grid_is_filled_row_by_row) {
  const Instance grid = generate("grid", 7);
  BOOST_TEST(text_of(grid.points.x()) == "0 1 2 0 1 2 0");
  BOOST_TEST(text_of(grid.points.y()) == "0 0 0 1 1 1 2");
  BOOST_TEST(text_of(grid.weights) == "1/30 1/30");
  BOOST_TEST(generate("grid", 10'000).weights[1] == Number("0.001"));
}

BOOST_AUTO_TEST_CASE(a_ring_is_the_printed_doubles_read_as_decimals) {
  const Instance ring = generate("ring", 8);
  BOOST_TEST(ring.points[1].x == Number("0.7071067811865476"));
  BOOST_TEST(ring.points[2].x == Number("6.123233995736766e-17"));
  BOOST_TEST(ring.points[2].y == Number(1));
  BOOST_TEST(ring.points[4].y == Number("1.2246467991473532e-16"));
}

BOOST_AUTO_TEST_CASE(a_warehouse_is_a_grid_with_a_weight_for_each_point) {
  for (const char* family : {"warehouse", "mixed-warehouse"}) {
    const Instance warehouse = generate(family, 7);
    BOOST_TEST(text_of(warehouse.points.x()) == "0 1 2 0 1 2 0");
    BOOST_TEST(text_of(warehouse.points.y()) == "0 0 0 1 1 1 2");
    BOOST_TEST(warehouse.weights.size() == 7);
  }
  const Numbers weights = generate("warehouse", 5000).weights;
  const std::set<Number> distinct(weights.begin(), weights.end());
  BOOST_TEST(distinct.size() == 251);
  BOOST_TEST(*distinct.begin() == Number("0.5"));
  BOOST_TEST(*distinct.rbegin() == Number(3));
}

BOOST_AUTO_TEST_CASE(mixed_weights_are_log_normal) {
  constexpr std::size_t n = 40'000;
  const Instance mixed = generate("mixed", n);
  BOOST_TEST_REQUIRE(mixed.weights.size() == n);
  std::vector<double> weights;
  for (const Number& weight : mixed.weights) weights.push_back(weight.to_double());
  for (int halves = -6; halves <= 6; ++halves) {
    const double deviations = halves / 2.0;
    const double share = std::erfc(-deviations / std::numbers::sqrt2) / 2;
    const auto below = std::ranges::count_if(weights, [&](double w) { return w < std::exp(0.7 * deviations); });
    BOOST_TEST(std::abs(below - n * share) < 4 * std::sqrt(n * share * (1 - share)), "at " << deviations);
  }
  BOOST_TEST(mixed.points[4].y == generate("slow", 5).points[4].y);
  BOOST_TEST(text_of(generate("mixed-warehouse", 9).weights) == text_of(generate("mixed", 9).weights));
}

BOOST_AUTO_TEST_CASE(a_rim_has_radius_100_and_six_decimals) {
  const Instance rim = generate("rim", 6);
  BOOST_TEST(text_of(rim.points.x()) == "100.000000 50.000000 -50.000000 -100.000000 -50.000000 50.000000");
  BOOST_TEST(text_of(rim.points.y()) == "0 86.602540 86.602540 0 -86.602540 -86.602540");
  BOOST_TEST(rim.weights.size() == 3);
  check_fills(generate("rim", 2000, 2000).weights, "0.3", "0.9");
}

BOOST_AUTO_TEST_CASE(every_family_but_lemma1_exists_in_space) {
  for (const Family& family : families()) {
    if (family.name == "lemma1") continue;
    for (const std::size_t dimension : {3U, 4U, 24U}) {
      const Instance instance = generate_in(dimension, family.name, 50, 6);
      BOOST_CHECK_NO_THROW(validate(instance));
      BOOST_TEST(instance.points.dimension() == dimension);
      BOOST_TEST(instance.points.size() == 50);
      BOOST_TEST(instance.weights.size() == 6);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_square_becomes_a_cube) {
  BOOST_TEST(text_of(generate_in(3, "fleet", 2, 2, 7).points.row(1)) == "257.177185 820.259564 323.882895");
  const Instance crawl = generate_in(3, "crawl", 16'000, 2000);
  check_fills(crawl.points.column(2), 0, 1000);
  check_fills(crawl.weights, "0.01", "0.05");
  check_fills(generate_in(1, "crawl", 4000, 2000).weights, "0.01", "0.05");
}

BOOST_AUTO_TEST_CASE(a_lattice_has_every_dimension) {
  const Instance cube = generate_in(3, "grid", 8);
  BOOST_TEST(text_of(cube.points.y()) == "0 0 1 1 0 0 1 1");
  BOOST_TEST(text_of(cube.points.column(2)) == "0 0 0 0 1 1 1 1");
  BOOST_TEST(text_of(generate_in(3, "grid", 9).weights) == "1/30 1/30");
  BOOST_TEST(text_of(generate_in(1, "warehouse", 4).points.x()) == "0 1 2 3");
}

BOOST_AUTO_TEST_CASE(a_rim_becomes_a_sphere) {
  const Points points = generate_in(3, "rim", 2000).points;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Numbers row = points.row(i);
    BOOST_TEST(std::abs(std::hypot(row[0].to_double(), row[1].to_double(), row[2].to_double()) - 100) < 1e-6);
  }
  check_fills(points.column(2), -100, 100);
}

BOOST_AUTO_TEST_CASE(cosines_and_sines_are_correctly_rounded) {
  constexpr int steps = 60'000;
  UnitCircle circle;
  int wrong = 0;
  for (int i = 0; i < steps; ++i) {
    const double angle = 2 * std::numbers::pi * i / steps;
    const UnitCircle::Direction direction = circle.at(angle);
    if (direction.cos != by_mpfr(mpfr_cos, angle) || direction.sin != by_mpfr(mpfr_sin, angle)) ++wrong;
  }
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(impossible_requests_are_refused) {
  BOOST_CHECK_EXCEPTION(generate("Slow", 5), InputError, [](const InputError& error) {
    return std::string_view(error.what()).find("slow, fast, fleet") != std::string_view::npos;
  });
  BOOST_CHECK_THROW(generate("slow", 0), InputError);
  BOOST_CHECK_THROW(generate("slow", Instance::max_points + 1), InputError);
  BOOST_CHECK_THROW(generate("slow", 5, 6), InputError);
  BOOST_CHECK_THROW(generate_in(0, "slow", 5), InputError);
  BOOST_CHECK_THROW(generate_in(25, "slow", 5), InputError);
  BOOST_CHECK_THROW(generate_in(1, "ring", 5), InputError);
  BOOST_CHECK_THROW(generate_in(3, "lemma1", 50), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad
