// The table's distances in any dimension and under any distance, against arithmetic that shares nothing with theirs.
#include <algorithm>
#include <array>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "cli/workspace.hpp"
#include "covrad/covrad.hpp"
#include "covrad/io/write.hpp"

namespace covrad::end_to_end {
namespace {

std::string table_from(const Instance& instance, const Position& center, int digits) {
  Solution solution;
  solution.set_position(center);
  std::ostringstream out;
  io::write_assignment(out, {.instance = instance}, solution, digits);
  return out.str();
}

/// Of the last point.
std::string weighted_distance(const Instance& instance, const Position& center, int digits) {
  const std::string table = table_from(instance, center, digits);
  const std::size_t start = table.rfind(',') + 1;
  return table.substr(start, table.size() - 1 - start);
}

std::string lp_length(const std::string& metric, const Numbers& vector, int digits) {
  Instance instance{.points = Points::from_rows(std::vector{vector})};
  set_metric(instance, metric);
  return weighted_distance(instance, Position(vector.size()), digits);
}

Rational ten_to(long exponent) { return Number("1e" + std::to_string(exponent)).rational(); }

/// With up to 18 digits, and now and then 0.
Rational random_coordinate(std::mt19937_64& random) {
  const auto size = static_cast<long>(random() >> (5 + random() % 59));
  return random() % 2 == 0 ? size : -size;
}

Points random_points(std::mt19937_64& random, std::size_t count, std::size_t dimension, const Rational& scale) {
  std::vector<Numbers> columns(dimension);
  for (Numbers& column : columns) {
    while (column.size() < count) column.push_back(Rational(random_coordinate(random) * scale));
  }
  return Points::from_columns(columns);
}

/// A lopsided cross-polytope, and some more points.
Points random_ball(std::mt19937_64& random, std::size_t dimension, const Rational& scale) {
  std::vector<Numbers> columns(dimension);
  for (std::size_t point = 0; point < 2 * dimension + 3; ++point) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      const bool is_zero = point < 2 * dimension && point / 2 != axis;
      const long sign = (point < 2 * dimension ? point : random()) % 2 == 0 ? 1 : -1;
      columns[axis].push_back(Rational(scale * (is_zero ? 0 : sign * static_cast<long>(1 + random() % 9)) / 4));
    }
  }
  return Points::from_columns(columns);
}

Surd exact_square(const Instance& instance, const Position& vector) {
  Surd length;
  if (instance.metric == Metric::polytope) {
    for (const std::vector<Rational>& facet : ball_facets(instance.ball)) {
      Surd product;
      for (std::size_t axis = 0; axis < vector.size(); ++axis) product += facet[axis] * vector[axis];
      length = std::max(length, product);
    }
    return length * length;
  }
  Surd square;
  for (const Surd& coordinate : vector) {
    const Surd size = std::max(coordinate, -coordinate);
    length = instance.metric == Metric::l1 ? length + size : std::max(length, size);
    square += size * size;
  }
  return instance.metric == Metric::l2 ? square : length * length;
}

/// value^exponent, for a value counted in units of 10^−120, and cut to those units.
mpz_class fixed_power(const mpz_class& value, const Rational& exponent) {
  const unsigned long top = exponent.get_num().get_ui();
  const unsigned long bottom = exponent.get_den().get_ui();
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), value.get_mpz_t(), top);
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, 120 * (std::max(top, bottom) - std::min(top, bottom)));
  power = top > bottom ? mpz_class(power / scale) : mpz_class(power * scale);
  mpz_root(power.get_mpz_t(), power.get_mpz_t(), bottom);
  return power;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(written_distances)

BOOST_AUTO_TEST_CASE(the_table_has_a_column_for_each_axis) {
  BOOST_TEST(table_from({.points = Points::from_rows({{"-0.5"}})}, {2}, 5) ==
             "point,label,x,weight,distance,weighted_distance\n1,,-0.5,1,2.5,2.5\n");
  BOOST_TEST(table_from({.points = Points::from_rows({{1, 2, 4, 10}}), .default_weight = 2}, Position(4), 5) ==
             "point,label,x,y,z,w,weight,distance,weighted_distance\n1,,1,2,4,10,2,11,5.5\n");
  BOOST_TEST(table_from({.points = Points::from_rows({{1, 1, 1, 2, 3}})}, Position(5), 5) ==
             "point,label,x1,x2,x3,x4,x5,weight,distance,weighted_distance\n1,,1,1,1,2,3,1,4,4\n");
  BOOST_CHECK_THROW(table_from({.points = Points::from_rows({{1, 2, 3}})}, Position(2), 5), InputError);
}

BOOST_AUTO_TEST_CASE(a_distance_runs_from_the_point_to_the_center) {
  const Instance east_wind{.points = {{0, 0}}, .metric = Metric::polytope, .ball = {{4, 0}, {-1, 1}, {-1, -1}}};
  BOOST_TEST(weighted_distance(east_wind, {8, 0}, 17) == "2");
  BOOST_TEST(weighted_distance(east_wind, {-8, 0}, 17) == "8");
  BOOST_TEST(weighted_distance(east_wind, {0, 0}, 17) == "0");
}

BOOST_AUTO_TEST_CASE(exact_distances_are_correctly_rounded) {
  constexpr std::array metrics{Metric::l2, Metric::l1, Metric::linf, Metric::polytope, Metric::polytope};
  std::mt19937_64 random(3);
  for (int round = 0; round < 400; ++round) {
    Instance instance{.metric = metrics.at(random() % metrics.size()), .default_weight = 1 + random() % 4};
    const std::size_t dimension = 1 + random() % (instance.metric == Metric::l2 ? 24 : 4);
    const Rational scale = ten_to(static_cast<long>(random() % 61) - 30);
    instance.points = random_points(random, 2, dimension, scale);
    if (instance.metric == Metric::polytope)
      instance.ball = random_ball(random, dimension, ten_to((round % 3 - 1) * 400L));
    Position center;
    Position vector;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      // A short vector is often a tie, and is lost in the doubles if the points are far apart.
      const Rational step = round % 4 == 0 ? Rational(5 * (random() % 9)) : random_coordinate(random);
      vector.push_back(Surd(step, round % 5 == 0 ? 1 : 0, 7) * scale);
      center.push_back(vector.back() + instance.points.column(axis)[1].rational());
    }
    const int digits = round % 4 == 0 ? 1 + round % 3 : 1 + round % 30;
    const Rational weight = instance.default_weight.rational();
    BOOST_TEST(weighted_distance(instance, center, digits) ==
               sqrt_decimal(exact_square(instance, vector) / Rational(weight * weight), digits));
  }
}

BOOST_AUTO_TEST_CASE(facets_that_doubles_cannot_tell_apart_are_all_tried) {
  const Instance square{.points = {{0, 0}}, .metric = Metric::linf};
  const Rational tie(5, 2);
  const Rational hair = ten_to(-24);
  for (const int digits : {1, 25}) {
    const std::string expected = decimal(Rational(tie + hair), digits);
    BOOST_TEST(weighted_distance(square, {Rational(tie + hair), Rational(tie - hair)}, digits) == expected);
    BOOST_TEST(weighted_distance(square, {Rational(tie - hair), Rational(tie + hair)}, digits) == expected);
  }
}

BOOST_AUTO_TEST_CASE(lp_distances_agree_with_integer_roots) {
  const std::array<Number, 6> exponents{"1.1", "1.5", "1.78", "7/3", "3", "40"};
  std::mt19937_64 random(4);
  for (int round = 0; round < 400; ++round) {
    const std::size_t dimension = 1 + random() % 4;
    const Rational scale = ten_to(static_cast<long>(random() % 61) - 30);
    const Instance instance{.points = random_points(random, 1, dimension, scale),
                            .metric = Metric::lp,
                            .default_weight = round % 2 == 0 ? "1" : "0.7",
                            .exponent = exponents.at(random() % exponents.size())};
    Position center;
    mpz_class sum;
    for (const Number& coordinate : instance.points.row(0)) {
      const Rational step = random_coordinate(random);
      center.emplace_back(Rational(coordinate.rational() + step * scale));
      sum += fixed_power(mpz_class(abs(step) * ten_to(120)), instance.exponent.rational());
    }
    const Rational length = fixed_power(sum, 1 / instance.exponent.rational()) * ten_to(-120) * scale;
    // The first rounding undoes the cuts, so that a tie is one again.
    const Number value = decimal(Rational(length / instance.default_weight.rational()), 110);
    const int digits = round % 3 == 0 ? 1 + round % 40 : 18;
    BOOST_TEST(weighted_distance(instance, center, digits) == decimal(value.rational(), digits));
  }
}

BOOST_AUTO_TEST_CASE(lp_ties_go_to_even_and_near_ties_do_not) {
  // 3³ + 4³ + 5³ = 6³, and so 9^1.5 + 16^1.5 + 25^1.5 = 36^1.5.
  BOOST_TEST(lp_length("l3", {"0.75", 1, "1.25"}, 1) == "2");
  BOOST_TEST(lp_length("l3", {"2.25", 3, "3.75"}, 1) == "4");
  BOOST_TEST(lp_length("l1.5", {"1.125", -2, "3.125"}, 1) == "4");
  BOOST_TEST(lp_length("l1.5", {"1.125", -2, "3.125", "2e-900"}, 1) == "5");
  BOOST_TEST(lp_length("l1.5", {"0.375", "2/3", "25/24"}, 1) == "2");
  BOOST_TEST(lp_length("l1.5", {"0.375", "2/3", Rational(Rational(25, 24) - ten_to(-300))}, 1) == "1");
  BOOST_TEST(lp_length("l1.5", {"1.125", 2, Rational(Rational(25, 8) + ten_to(-300))}, 1) == "5");
  for (const std::string metric : {"l1000", "l999.999999", "l1.00000001"}) {
    BOOST_TEST(lp_length(metric, {"2.5", 0}, 1) == "2");
    BOOST_TEST(lp_length(metric, {"2.5", "1e-200"}, 1) == "3");
    BOOST_TEST(lp_length(metric, {0, 0}, 1) == "0");
  }
  const Instance instance{.points = {{0, 0}}, .metric = Metric::lp, .exponent = 3};
  BOOST_CHECK_THROW(table_from(instance, {Surd(0, 1, 2), 0}, 5), InputError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
