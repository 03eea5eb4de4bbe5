// Weights that multiply, points that are left out, units, and the options for the Earth.
#include <cmath>

#include "covrad/io/earth.hpp"
#include "expect.hpp"
#include "scratch.hpp"

namespace covrad::io::expect {
namespace {

const ReadOptions by_demand{.weight_column = "demand", .multiply = true};
constexpr std::string_view demands_table = "name,x,y,demand\nDepot,5,5,0\nA,0,0,9\nB,10,0,0.4\n";
constexpr std::string_view far_apart = "name,lat,lon\nA,64.8,-147.7\nB,-54.8,-68.3\nC,-8.1,-34.9\n";

/// `2:0 0; 3:10 0`.
std::string numbered(const InstanceFile& file) {
  std::string text;
  const Points& points = file.projection ? file.lonlat : file.instance.points;
  for (std::size_t i = 0; i < points.size(); ++i) {
    text.append(i > 0 ? "; " : "").append(std::to_string(file.number(i))).append(":").append(shown(points.row(i)));
  }
  return with_warnings(text, file.warnings);
}

std::string without_empty(std::string_view bytes) {
  return outcome([&] { return numbered(file_of(bytes, {.skip_empty = true})); });
}

std::string cvrp(std::string_view demands) {
  return std::string("DIMENSION: 3\nNODE_COORD_SECTION\n1 5 5\n2 0 0\n3 10 0\nDEMAND_SECTION\n").append(demands);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(user_terms)

BOOST_AUTO_TEST_CASE(demands_become_reciprocals_and_zeros_are_left_out) {
  const std::string solomon =
      "C1\n\nVEHICLE\nNUMBER     CAPACITY\n  25         200\n\nCUSTOMER\n"
      "CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME\n\n0 5 5 0 0\n1 0 0 9 0\n2 10 0 0.4 0\n";
  for (const std::string& text : std::initializer_list<std::string>{
           std::string(demands_table), cvrp("3 0.4\n1 0\n2 9\nDEPOT_SECTION\n1\n-1\nEOF\n"), solomon,
           R"([{"x":5,"y":5,"demand":0},{"x":0,"y":0,"demand":9},{"x":10,"y":0,"demand":0.4}])",
           "wkt,demand\nSRID=3857;POINT (5 5),0\nSRID=3857;POINT (0 0),9\nSRID=3857;POINT (10 0),0.4\n"}) {
    BOOST_TEST_CONTEXT(text) {
      const InstanceFile file = file_of(text, by_demand);
      BOOST_TEST(starts(numbered(file), "2:0 0; 3:10 0 warning", "point 1 has the weight 0"));
      BOOST_TEST(shown(file.instance.weights) == "1/9 5/2");
      BOOST_TEST(file.stated(file.instance.weights[1]).rational() == Rational(2, 5));
      BOOST_TEST(file.left_out == 1);
      BOOST_TEST(starts(points_of(text, {.weight_column = "demand"}), "error: f, line", "--multiply"));
    }
  }
  BOOST_TEST(shown(file_of(demands_table, by_demand).labels) == "A|B");
  const InstanceFile own = file_of(R"({"points":[[0,0],[1,1]],"weights":[4],"default_weight":2})", {.multiply = true});
  BOOST_TEST(shown(own.instance.weights) + ' ' + own.instance.default_weight.rational().get_str() == "1/4 1/2");
  all_say([](std::string_view bytes) { return points_of(bytes, by_demand); },
          {{"x,y,demand\n1,2,0\n", "error: f: every weight in 'demand' is 0"},
           {"x,y,demand\n1,2,-1\n", "error: f, line 2", "is negative"},
           {cvrp("1 0\n2 9\n"), "error: f, line", "node '3' has no demand"},
           {cvrp("1 0\n2 9\n2 9\n"), "error: f, line 9", "second demand"},
           {cvrp("1 0\n2 9\n3 1\n4 1\n"), "error: f, line", "4 nodes have demands"}});
}

BOOST_AUTO_TEST_CASE(demands_that_divide_get_a_warning) {
  const auto warnings = [](const std::string& column, bool multiply) {
    const std::string table = "x,y," + column + "\n1,2,3\n";
    const ReadOptions options{.weight_column = column, .weights_file_column = column, .multiply = multiply};
    const auto names_option = [](const std::string& text) { return text.find("--multiply") != std::string::npos; };
    return std::ranges::count_if(file_of(table, options).warnings, names_option) +
           std::ranges::count_if(parse_weights(table, "f", options).warnings, names_option);
  };
  for (const char* column : {"population", "POP2000", "Demand (t)", "total_pop", "Einwohner"}) {
    BOOST_TEST(warnings(column, false) == 2, column);
    BOOST_TEST(warnings(column, true) == 0, column);
  }
  for (const char* column : {"speed", "weight", "popcorn"}) BOOST_TEST(warnings(column, false) == 0, column);
}

BOOST_AUTO_TEST_CASE(empty_rows_keep_their_numbers) {
  constexpr std::string_view kept = "2:1 2; 4:3 4 warning: f: ";
  all_say(
      without_empty,
      {{"name,lon,lat\nA,,\nB,1,2\nC,NA,NA\nD,3,4\n", kept, "lines 2 and 4 have no coordinates"},
       {"name;wkt\nA;\nB;SRID=4326;POINT (1 2)\nC;POINT EMPTY\nD;SRID=4326;POINT (3 4)\n", kept, "lines 2 and 4"},
       {R"([{"lon":null,"lat":""},{"lon":1,"lat":2},{"error":"not found"},{"lon":3,"lat":4}])", kept, "points 1 and 3"},
       {R"({"points":[null,[1,2],[null,null],[3,4]]})", kept, "points 1 and 3"},
       {R"([{"type":"Feature","geometry":null},{"type":"Point","coordinates":[1,2]},
                {"type":"Point","coordinates":[]},{"type":"Point","coordinates":[3,4]}])",
        kept, "lines 1 and 2"},
       {"name,x,y\nA,1,\nB,1,2\n", "error: f, line 2: y is empty"},
       {"name,x,y\nA,1,2\nB;3;4\n", "error: f, line 3"},
       {R"([{"lon":1,"lat":2},{"lon":3,"lat":null}])", "error: f, line 1: lat"},
       {R"([{"lon":1,"lat":2},{"longitude":3,"latitude":4}])", "error: f, line 1: a point has no 'lon'"},
       {"name,x,y\nA,,\n", "error: f: there are no points"}});
  all_say({{"name,x,y\nA,1,2\nB,,\n", "error: f, line 3", "--skip-empty"},
           {R"([{"x":1,"y":2},{"x":null,"y":null}])", "error: f, line 1", "--skip-empty"}});
  const InstanceFile both = file_of(R"({"points":[[1,2],null,[3,4],[5,6]],"weights":[0,7,2,4]})",
                                    {.weight_column = "weights", .skip_empty = true, .multiply = true});
  BOOST_TEST(starts(numbered(both), "3:3 4; 4:5 6 warning", "point 1 has the weight 0"));
  BOOST_TEST(shown(both.instance.weights) == "1/2 1/4");
}

BOOST_AUTO_TEST_CASE(a_claim_is_in_the_users_terms) {
  const InstanceFile about = file_of(demands_table, by_demand);
  Scratch scratch;
  const auto claim_of = [&](std::string_view bytes) {
    const ClaimFile file = read_claim_about(about, scratch.put("c", bytes));
    const auto& assignment = file.claim.assignment.value();
    if (const auto* weights = std::get_if<Numbers>(&assignment)) return with_warnings(shown(*weights), file.warnings);
    Numbers pairs;
    for (const ClaimedPlacement& placement : std::get<std::vector<ClaimedPlacement>>(assignment)) {
      pairs.push_back(placement.point_number);
      pairs.push_back(placement.weight);
    }
    return with_warnings(shown(pairs), file.warnings);
  };
  BOOST_TEST(claim_of("point,weight\n1,0\n3,9\n2,0.4\n") == "2 1/9 1 5/2");
  BOOST_TEST(claim_of("name,weight\nDepot,0\nB,9\n") == "2 1/9");
  BOOST_TEST(claim_of("point,weight\n4,9\n") == "4 1/9");
  BOOST_TEST(claim_of(R"({"assignment":[0,9,0.4]})") == "1/9 5/2");
  BOOST_TEST(claim_of(R"({"assignment":[9,0.4]})") == "1/9 5/2");
  BOOST_TEST(starts(claim_of("point,weight\n1,9\n2,0.4\n"), "1 5/2 warning", "point 1 is left out"));
}

BOOST_AUTO_TEST_CASE(a_batch_line_may_multiply) {
  const BatchLine line = parse_batch_line_with(
      {.default_weight = "1/3"}, R"({"points":[[0,0],[1,1]],"weights":[4],"claim":{"assignment":[3,4]}})", true);
  BOOST_TEST_REQUIRE(line.error == "");
  BOOST_TEST(shown(line.instance.weights) == "1/4");
  BOOST_TEST(line.instance.default_weight.rational() == Rational(1, 3));
  BOOST_TEST(shown(std::get<Numbers>(line.claim.assignment.value())) == "1/3 1/4");
}

BOOST_AUTO_TEST_CASE(the_unit_is_told_where_it_is_known) {
  all_say([](std::string_view bytes) { return file_of(bytes).unit + '.'; },
          {{"x,y\n1,2\n", "."},
           {"lon,lat\n1,2\n", "m."},
           {"x (km),y [km]\n1,2\n", "km."},
           {"x,y\nft,ft\n1,2\n", "ft."},
           {"x (km),y (m)\n1,2\n", "."},
           {"SRID=25832;POINT (1 2)", "m."},
           {"SRID=2263;POINT (1 2)", "US survey foot."}});
}

BOOST_AUTO_TEST_CASE(on_the_earth_no_distortion_is_refused) {
  all_say({{far_apart, "error: f, line 2", "--geodesic"}, {"lon,lat\n0,0\n40,0\n", "degrees", "--geodesic"}});
  InstanceFile file = file_of(far_apart, {.geodesic = true});
  BOOST_TEST(file.warnings.empty());
  const LonLat origin{-68.3, -54.8};
  const InstanceFile about_origin = file_of(far_apart, {.origin = origin});
  BOOST_TEST(shown(about_origin.instance.points.row(1)) == "0 0");
  BOOST_TEST(starts(about_origin.warnings.at(0), "f: the projection about this origin distorts", "--geodesic"));
  move_origin(file, origin);
  BOOST_TEST(shown(file.instance.points) == shown(about_origin.instance.points));
  const InstanceFile opposite = file_of("lon,lat\n0,90\n0,-90\n", {.origin = LonLat{0, 90}});
  BOOST_TEST(std::isfinite(opposite.projection.value().distortion));
  BOOST_TEST(starts(points_of(far_apart, {.origin = LonLat{0, 91}}), "error: the origin's"));
  BOOST_TEST(starts(points_of("1,2\n", {.geodesic = true}), "error: f: --geodesic needs", "--lonlat"));
  BOOST_TEST(starts(points_of("1,2\n", {.origin = origin}), "error: f: --origin needs"));
}

BOOST_AUTO_TEST_CASE(messages_use_the_numbers_of_the_file) {
  BOOST_TEST(
      starts(points_of("name,lon,lat\nA,,\nB,1,2\nC,1,99\n", {.skip_empty = true}), "error: f, line 4: point 3"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
