// Pictures and instance files outside the plane, and under polytopes and Lp.
#include <algorithm>
#include <cmath>
#include <sstream>
#include <string>
#include <vector>

#include "cli/workspace.hpp"
#include "covrad/covrad.hpp"
#include "covrad/io/write.hpp"

namespace covrad::end_to_end {
namespace {

std::string drawn(const Instance& instance, const Solution& solution, const Proof& proof = {}) {
  std::ostringstream out;
  io::write_svg(out, {.instance = instance}, solution, {.proof = proof});
  BOOST_TEST(occurrences(out.str(), "nan") + occurrences(out.str(), "inf") == occurrences(out.str(), "linf"));
  return out.str();
}

std::string drawn(const Instance& instance, const Options& options = {}) {
  const Result result = solve(instance, options);
  return drawn(instance, result.solution, result.proof);
}

struct Place {
  double x = 0;
  double y = 0;
};
using Places = std::vector<Place>;

std::vector<Places> polygons_in(const std::string& picture) {
  const std::string opening = "<polygon points=\"";
  std::vector<Places> polygons;
  for (std::size_t at = picture.find(opening); at != std::string::npos; at = picture.find(opening, at + 1)) {
    std::istringstream numbers(picture.substr(at + opening.size(), picture.find("fill", at) - at));
    Places& corners = polygons.emplace_back();
    for (Place corner; numbers >> corner.x >> corner.y;) corners.push_back(corner);
  }
  return polygons;
}

/// In the first view.
Place cross_in(const std::string& picture) {
  std::istringstream path(picture.substr(picture.rfind('M', picture.find("m-5 -5")) + 1, 20));
  Place place;
  path >> place.x >> place.y;
  return place;
}

/// How far a place is inside a polygon that turns counterclockwise on the page.
double depth_in(const Places& corners, const Place& place) {
  double depth = HUGE_VAL;
  Place from = corners.back();
  for (const Place& to : corners) {
    const double area = (place.x - from.x) * (to.y - from.y) - (place.y - from.y) * (to.x - from.x);
    if (const double length = std::hypot(to.x - from.x, to.y - from.y); length > 0)
      depth = std::min(depth, area / length);
    from = to;
  }
  return depth;
}

Instance windy(const Points& points, const Rational& size = 1) {
  return {.points = points,
          .metric = Metric::polytope,
          .ball = {{Rational(3 * size), 0}, {Rational(-size), size}, {Rational(-size), Rational(-2 * size)}, {0, 0}}};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(written_spaces)

BOOST_AUTO_TEST_CASE(instances_and_points_are_written_exactly) {
  const Instance instance{.points = Points::from_rows({{"1/3"}, {"2.5"}}),
                          .weights = {2},
                          .metric = Metric::polytope,
                          .ball = Points::from_rows({{-1}, {"1/7"}})};
  std::ostringstream json;
  io::write_instance(json, instance);
  BOOST_TEST(json.str() == R"({"points": [["1/3"], [2.5]], "weights": [2], "ball": [[-1], ["1/7"]]})"
                           "\n");
  BOOST_TEST((io::parse_instance(json.str(), "line").instance.metric == Metric::polytope));

  for (const std::size_t dimension : {1, 3, 4, 24}) {
    const Instance written = generate_in(dimension, "fleet", 30, 2);
    std::ostringstream text;
    io::write_instance(text, written);
    BOOST_TEST(
        std::ranges::equal(io::parse_instance(text.str(), "fleet").instance.points.row(29), written.points.row(29)));
  }
  std::ostringstream table;
  io::write_points(table, Points::from_rows({{1, "1/3", "-0.5"}}));
  BOOST_TEST(table.str() == "x,y,z\n1,1/3,-0.5\n");
}

BOOST_AUTO_TEST_CASE(the_outline_of_each_reach_passes_through_the_center) {
  const Points points{{0, 1}, {17, 2}, {9, 16}, {7, 6}};
  const Instance on_line{
      .points = Points::from_rows({{0}, {9}}), .metric = Metric::polytope, .ball = Points::from_rows({{-1}, {3}})};
  for (Instance instance : {windy(points), windy(points, Number("1e-400").rational()), on_line,
                            Instance{.points = points, .metric = Metric::lp, .exponent = "1.5"},
                            Instance{.points = points, .metric = Metric::lp, .exponent = 7}}) {
    instance.weights = {"0.8"};
    const Result result = solve(instance);
    const std::string picture = drawn(instance, result.solution, result.proof);
    const std::vector<Places> polygons = polygons_in(picture);
    // The legend has two more.
    BOOST_REQUIRE(polygons.size() == result.solution.determinators.size() + 2);
    for (std::size_t index = 0; index + 2 < polygons.size(); ++index) {
      BOOST_TEST(std::abs(depth_in(polygons[index], cross_in(picture))) < 0.5);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_legend_shows_the_ball_the_right_way_round) {
  const std::string picture = drawn(windy({{0, 0}, {5, 1}}));
  const Places ball = polygons_in(picture).back();
  BOOST_REQUIRE(ball.size() == 3);
  // From the tip in the east, the corners are 4 to the left, and 1 up and 2 down.
  const double unit = (ball[0].x - ball[1].x) / 4;
  BOOST_TEST(unit > 5);
  BOOST_TEST(std::abs(ball[0].y - ball[1].y - unit) < 0.2);
  BOOST_TEST(std::abs(ball[2].y - ball[0].y - 2 * unit) < 0.2);
  BOOST_TEST(contains(picture, "x from -1 to 3"));
}

BOOST_AUTO_TEST_CASE(a_thin_ball_has_a_picture) {
  // The center is 10^400 times further from the points than they are apart.
  const Instance instance{
      .points = {{-1, 0}, {1, 0}}, .metric = Metric::polytope, .ball = {{-1, "1e400"}, {1, "1e400"}, {0, -1}}};
  const std::string picture = drawn(instance);
  BOOST_TEST(picture.size() < 10'000);
  BOOST_TEST(cross_in(picture).y > 0);
}

BOOST_AUTO_TEST_CASE(space_has_a_view_for_each_pair_of_axes) {
  const auto picture_in = [](std::size_t dimension) {
    const Instance instance = generate_in(dimension, "fleet", 6, 6);
    return dimension <= Instance::max_dimension ? drawn(instance) : drawn(instance, weighted_center(instance));
  };
  BOOST_TEST(occurrences(picture_in(1), "<clipPath") == 1);
  const std::string space = picture_in(3);
  for (const std::string view : {"xy", "xz", "yz"}) BOOST_TEST(contains(space, "id=\"frame-" + view + '"'));
  BOOST_TEST(occurrences(space, "id=\"cells") == 0);
  BOOST_TEST(occurrences(picture_in(4), "<clipPath") == 6);
  const std::string many = picture_in(9);
  BOOST_TEST(occurrences(many, "<clipPath") == 3);
  BOOST_TEST(contains(many, "only the first 3 of 9 axes"));
}

BOOST_AUTO_TEST_CASE(a_radius_under_lp_has_only_proved_digits) {
  // The radius is 2^(2/3) = 1.5874010…
  const Instance instance{.points = {{-1, -1}, {1, 1}}, .metric = Metric::lp, .exponent = "1.5"};
  const Result result = solve(instance);
  BOOST_TEST(contains(drawn(instance, result.solution), ">radius 1.5874<"));

  const Instance triangle{.points = {{0, 1}, {17, 2}, {9, 16}}, .metric = Metric::lp, .exponent = "1.5"};
  Solution loose = solve(triangle).solution;
  const std::string bound = sqrt_decimal(loose.assignment_bound_squared(), 6, Rounding::down);
  loose.radius_squared = 200;
  const std::string picture = drawn(triangle, loose);
  BOOST_TEST(contains(picture, ">radius at most 14.1422<"));
  BOOST_TEST(contains(picture, ">and at least " + bound + "<"));
}

BOOST_AUTO_TEST_CASE(many_views_of_a_crowd_stay_small) {
  for (const std::size_t dimension : {3, 4}) {
    Instance instance = generate_in(dimension, "slow", 40'000, 0);
    instance.metric = Metric::lp;
    instance.exponent = 3;
    Solution solution;
    solution.set_position(Position(dimension));
    for (std::size_t point = 0; point < 20'000; ++point) {
      instance.weights.push_back(2);
      solution.assignment.push_back({point, 2});
    }
    solution.determinators.assign(solution.assignment.begin(), solution.assignment.begin() + 5);
    const std::string picture = drawn(instance, solution);
    BOOST_TEST(picture.size() < 1'300'000);
    BOOST_TEST(contains(picture, "crowded points share a mark"));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
