// --geojson, as a parser and as GDAL read it; and the unit of a picture's scale.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <vector>

#include "cli/workspace.hpp"

namespace covrad::end_to_end {
namespace {

boost::unit_test::precondition needs_ogrinfo() {
  return boost::unit_test::precondition([](boost::unit_test::test_unit_id) {
    boost::test_tools::assertion_result result(std::getenv("COVRAD_REQUIRE_GDAL") != nullptr ||
                                               Workspace().run("command -v ogrinfo").code == 0);
    result.message() << "it needs GDAL's ogrinfo: apt-get install gdal-bin";
    return result;
  });
}

struct Map : Workspace {
  /// The features of this role, from a command that also leaves them in `map.geojson`.
  [[nodiscard]] Json features(const std::string& command, const std::string& role) const {
    output(command + " --geojson map.geojson");
    const Json collection = Json::parse(read("map.geojson"));
    Json chosen = Json::array();
    for (const Json& feature : collection.at("features")) {
      if (feature.at("properties").at("role") == role) chosen.push_back(feature);
    }
    return chosen;
  }

  /// Each has a reach that crosses the antimeridian, holds a pole, or holds both poles.
  const std::vector<std::string> hard_places{"170,10,1\n-150,10,1\n", "0,70,1\n170,60,1\n", "20,-90,1\n20,-50,1\n",
                                             "180,0,9\n30,0,1\n", "0,0,9\n150,0,1\n"};
  const std::string center_of_places = "covrad center places.csv --weight-column w --geodesic";
};

/// Positive if the ring is counterclockwise.
double ring_area(const Json& ring) {
  double sum = 0;
  for (std::size_t index = 1; index < ring.size(); ++index) {
    const Json& from = ring[index - 1];
    const Json& to = ring[index];
    sum += from[0].get<double>() * to[1].get<double>() - from[1].get<double>() * to[0].get<double>();
  }
  return sum / 2;
}

Json polygons_of(const Json& feature) {
  const Json& geometry = feature.at("geometry");
  return geometry.at("type") == "Polygon" ? Json::array({geometry.at("coordinates")}) : geometry.at("coordinates");
}

void expect_rfc_7946_rings(const Json& polygon) {
  for (const Json& ring : polygon) {
    BOOST_TEST(ring.front() == ring.back());
    BOOST_TEST((ring_area(ring) > 0) == (&ring == &polygon.front()));
    const auto is_on_map = [](const Json& place) {
      return std::abs(place[0].get<double>()) <= 180 && std::abs(place[1].get<double>()) <= 90;
    };
    BOOST_TEST(std::all_of(ring.begin(), ring.end(), is_on_map));
    const auto jumps = [](const Json& from, const Json& to) {
      return std::abs(from[0].get<double>() - to[0].get<double>()) > 180 && std::abs(from[1].get<double>()) != 90;
    };
    BOOST_TEST((std::adjacent_find(ring.begin(), ring.end(), jumps) == ring.end()));
  }
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(geojson, Map)

BOOST_AUTO_TEST_CASE(the_features_are_in_the_users_terms) {
  write("towns.csv", "name,x,y,demand\n\"a \"\"b\"\"\\\",0,0,9\nnone,,,1\nc,10,0,1\nd,1,1,2.5\n");
  const std::string command = "covrad center towns.csv --skip-empty --multiply --weight-column demand";
  const Json points = features(command, "point");
  BOOST_TEST(points.at(0).at("properties").at("label") == "a \"b\"\\");
  BOOST_TEST(points.at(2).at("properties") ==
             R"({"role": "point", "point": 4, "label": "d", "weight": 2.5, "determinator": false})"_json);
  const Json center = features(command, "center").at(0);
  BOOST_TEST(center.at("geometry").at("coordinates") == Json({1, 0}));
  BOOST_TEST(center.at("properties") ==
             R"({"role": "center", "radius": 9, "metric": "l2", "weights": "multiply"})"_json);
  const Json reach = features(command, "reach").at(1);
  BOOST_TEST(reach.at("properties").at("reach") == 9);
  BOOST_TEST(std::abs(ring_area(polygons_of(reach)[0][0]) - 254.469) < 0.02);
}

BOOST_AUTO_TEST_CASE(a_reach_is_the_metrics_own_ball) {
  write("two.csv", "x,y\n0,0\n6,0\n");
  write("ball.csv", "x,y\n2,0\n-1,1\n-1,-1\n");
  const auto ring = [&](const std::string& option) {
    return polygons_of(features("covrad solve two.csv " + option, "reach").at(0))[0][0];
  };
  BOOST_TEST(std::abs(ring_area(ring("--metric l1")) - 18) < 1e-9);
  BOOST_TEST(std::abs(ring_area(ring("--metric linf")) - 36) < 1e-9);
  // The unit ball of L3 has the area 4·Γ(4/3)²/Γ(5/3).
  BOOST_TEST(std::abs(ring_area(ring("--metric l3")) - 9 * 3.53328) < 0.05);
  const Json triangle = ring("--ball ball.csv");
  BOOST_TEST(std::abs(ring_area(triangle) - 12) < 1e-9);
  BOOST_TEST(std::abs(std::max_element(triangle.begin(), triangle.end())->at(0).get<double>() - 4) < 1e-9);
}

BOOST_AUTO_TEST_CASE(reaches_in_degrees_follow_rfc_7946) {
  std::vector<std::size_t> parts;
  for (const std::string& rows : hard_places) {
    BOOST_TEST_INFO_SCOPE(rows);
    write("places.csv", "lon,lat,w\n" + rows);
    const Json reaches = features(center_of_places, "reach");
    BOOST_TEST(reaches.size() == 2);
    for (const Json& reach : reaches) {
      for (const Json& polygon : polygons_of(reach)) expect_rfc_7946_rings(polygon);
    }
    parts.push_back(polygons_of(reaches.at(0)).size());
    BOOST_TEST(!Json::parse(read("map.geojson")).contains("crs"));
  }
  BOOST_TEST(parts.front() == 2);
}

BOOST_AUTO_TEST_CASE(gdal_finds_each_reach_valid_about_its_point_and_at_the_center, *needs_ogrinfo()) {
  const std::string count_good =
      "ogrinfo -q map.geojson -dialect sqlite -sql \"SELECT count(*) AS good FROM map r, map p, map c "
      "WHERE r.role = 'reach' AND p.role = 'point' AND p.point = r.point AND c.role = 'center' "
      "AND ST_IsValid(r.geometry) = 1 AND ST_Intersects(r.geometry, p.geometry) = 1 "
      "AND ST_Distance(ST_Boundary(r.geometry), c.geometry) < 1e-6\"";
  for (const std::string& rows : hard_places) {
    BOOST_TEST_INFO_SCOPE(rows);
    write("places.csv", "lon,lat,w\n" + rows);
    output(center_of_places + " --geojson map.geojson");
    BOOST_TEST(contains(output(count_good), "good (Integer) = 2"));
  }
  const std::string summary = output("ogrinfo -so -al map.geojson");
  BOOST_TEST(contains(summary, "Feature Count: 5"));
  BOOST_TEST(contains(summary, "WGS 84"));
}

BOOST_AUTO_TEST_CASE(gdal_places_planar_data_in_the_inputs_system, *needs_ogrinfo()) {
  const auto summary = [&](const std::string& file) {
    return output("covrad solve " + file + " --geojson map.geojson > /dev/null && ogrinfo -so -al map.geojson");
  };
  write("grid.csv", "wkt\nSRID=27700;POINT(400000 300000)\nSRID=27700;POINT(400600 300800)\n");
  BOOST_TEST(contains(summary("grid.csv"), "British National Grid"));
  BOOST_TEST(contains(summary("'" COVRAD_SOURCE_DIR "/proptests/gis/files/feet.zip'"), "Long Island"));
  BOOST_TEST(!contains(summary("sites.csv"), "WGS 84"));
}

BOOST_AUTO_TEST_CASE(what_no_map_can_show_is_refused_before_solving) {
  refuses("covrad solve sites.csv --columns 2 --geojson map.geojson --certificate c", "two or three coordinates");
  BOOST_TEST(!exists("c"));
  refuses("covrad solve sites.csv --geojson sites.csv", "sites.csv");
}

BOOST_AUTO_TEST_CASE(the_scale_of_a_picture_has_its_unit) {
  write("feet.csv", "wkt\nSRID=2263;POINT(1000000 200000)\nSRID=2263;POINT(1000600 200800)\n");
  BOOST_TEST(contains(output("covrad solve feet.csv --svg -"), " US survey foot</text>"));
  BOOST_TEST(contains(output("covrad solve buoys.csv --svg -"), " km</text>"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
