// --geodesic, --origin and `geodesic_radius`.
#include <cmath>
#include <map>

#include "cli/workspace.hpp"
#include "support/shared.hpp"

namespace covrad::end_to_end {
namespace {

/// Of WGS 84, in metres: a degree of the equator, which is 6378137·π/180, and a meridian from 0° and from 80° to the
/// pole.
constexpr double equator_degree = 111'319.490793;
constexpr double meridian_quadrant = 10'001'965.729;
constexpr double meridian_from_80 = 1'116'825.857;

struct Globe : Workspace {
  Globe() { write("wide.csv", "lon,lat\n-70,0\n10,20\n80,0\n"); }

  /// Each row has a longitude, a latitude and a weight `w`.
  [[nodiscard]] Json on_earth(const std::string& rows, const std::string& command = "solve") const {
    write("places.csv", "lon,lat,w\n" + rows);
    return report("covrad " + command + " places.csv --geodesic");
  }
};

void expect_radius(const Json& answer, double metres, const std::string& status) {
  BOOST_TEST_INFO_SCOPE(answer.dump());
  BOOST_TEST(std::abs(answer.at("geodesic_radius").get<double>() - metres) < 0.02);
  BOOST_TEST(std::abs(answer.at("radius").get<double>() - metres) < 0.02);
  BOOST_TEST(answer.at("geodesic_status") == status);
  BOOST_TEST(answer.at("verified") == true);
}

double degrees_at(const Json& answer, std::size_t axis) { return answer.at("center_lonlat").at(axis); }

std::string origin_option(const Json& answer) {
  const Json& origin = answer.at("input").at("projection").at("origin");
  return " --origin " + origin.at(0).dump() + "," + origin.at(1).dump();
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(on_the_earth, Globe)

BOOST_AUTO_TEST_CASE(one_place_has_the_radius_0) {
  expect_radius(on_earth("24.9412345678,60.17,1\n"), 0, "optimal");
  expect_radius(on_earth("0,-90,1\n135,-90,1\n"), 0, "optimal");
}

BOOST_AUTO_TEST_CASE(the_antimeridian_and_the_poles_are_no_edges) {
  const Json pacific = on_earth("120,0,1\n-100,0,1\n180,30,1\n");
  expect_radius(pacific, 70 * equator_degree, "optimal");
  BOOST_TEST(std::abs(degrees_at(pacific, 0) + 170) < 1e-5);
  const Json arctic = on_earth("0,80,1\n120,80,1\n-120,80,1\n");
  expect_radius(arctic, meridian_from_80, "optimal");
  BOOST_TEST(degrees_at(arctic, 1) > 90 - 1e-6);
}

// The shortest ways between opposite places of the equator pass the poles.
BOOST_AUTO_TEST_CASE(antipodes_are_too_far_apart_to_be_called_optimal) {
  expect_radius(on_earth("0,90,1\n0,-90,1\n"), meridian_quadrant, "local");
  expect_radius(on_earth("10,0,1\n-170,0,1\n"), meridian_quadrant, "local");
}

BOOST_AUTO_TEST_CASE(fixed_weights_act_either_way) {
  const std::string rows = "0,0,2\n120,0,1\n";
  expect_radius(on_earth(rows, "center --weight-column w"), 40 * equator_degree, "optimal");
  const Json demands = on_earth(rows, "center --weight-column w --multiply");
  expect_radius(demands, 80 * equator_degree, "optimal");
  BOOST_TEST(std::abs(degrees_at(demands, 0) - 40) < 1e-5);
}

BOOST_AUTO_TEST_CASE(assigned_weights_give_a_local_optimum_and_the_true_present_radius) {
  const Json answer = on_earth("0,0,0.1\n40,0,1\n100,0,1\n", "solve --weight-column w");
  expect_radius(answer, 600 * equator_degree / 11, "local");
  BOOST_TEST(std::abs(answer.at("present_geodesic_radius").get<double>() - 1000 * equator_degree / 11) < 0.02);
}

BOOST_AUTO_TEST_CASE(a_poor_origin_does_no_harm) {
  expect_radius(report("covrad solve wide.csv --geodesic --origin -175,0"), 75 * equator_degree, "optimal");
}

BOOST_AUTO_TEST_CASE(the_certificate_verifies_with_the_reported_origin) {
  const Json answer = report("covrad solve wide.csv --geodesic --certificate c");
  const std::string origin = origin_option(answer);
  const Json verdict = report("covrad verify c wide.csv" + origin);
  BOOST_TEST(verdict.at("status") == "optimal");
  BOOST_TEST(verdict.at("geodesic_radius") == answer.at("geodesic_radius"));
  BOOST_TEST(run("covrad verify c wide.csv --geodesic" + origin).err.empty());
  output("covrad verify c wide.csv --origin 5.001,0", 1);
  BOOST_TEST(report("covrad solve wide.csv" + origin).at("exact") == answer.at("exact"));
  write("claim.json", answer.dump());
  BOOST_TEST(report("covrad audit wide.csv --claim claim.json" + origin).at("verdict") == "optimal");

  const std::string text = output("covrad solve wide.csv --geodesic");
  BOOST_TEST(contains(text, "rests on GeographicLib"));
  BOOST_TEST(contains(text, "--origin 5.000000,0.000000"));
}

// Far from the origin the plane overstates the distances.
BOOST_AUTO_TEST_CASE(every_solution_in_degrees_has_its_geodesic_radius) {
  write("two.csv", "lon,lat\n-10,0\n10,0\n");
  const std::string instance = " two.csv --origin 0,40";
  const Json answer = report("covrad solve" + instance);
  const double radius = answer.at("geodesic_radius");
  BOOST_TEST(radius > 10 * equator_degree);
  BOOST_TEST(radius < 10.1 * equator_degree);
  BOOST_TEST(answer.at("radius") > 10.5 * equator_degree);
  BOOST_TEST(!answer.contains("geodesic_status"));
  BOOST_TEST(report("covrad center --weights 1,1" + instance).at("geodesic_radius") == radius);
  BOOST_TEST(report("covrad decide --radius 2e6" + instance).at("geodesic_radius") == radius);
  BOOST_TEST(report("covrad centers" + instance).at("centers").at(0).at("geodesic_radius") == radius);
  BOOST_TEST(report("covrad audit --radius 1" + instance, 1).at("optimum").at("geodesic_radius") == radius);
  BOOST_TEST(contains(output("covrad solve two.csv --digits 6"), "on the Earth   1113190 "));
  BOOST_TEST(contains(output("covrad solve two.csv --digits 3 --default-weight 1e-400 --json"),
                      R"("geodesic_radius": 1.11e+406)"));
  BOOST_TEST(!report("covrad solve two.csv --planar").contains("geodesic_radius"));
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_the_rounds_unsettled) {
  output(
      "awk 'BEGIN { print \"lon,lat\"; for (i = 0; i < 2000; ++i) print i * 37 % 101 + i / 1e4 \",\" i * 53 % 67 }' > "
      "many.csv");
  const std::string endless = "covrad solve many.csv --geodesic --weights 0.1,0.2,0.3,2,3 --algorithm enumerate";
  const Json answer = report(endless + " --time-limit 0 --certificate c", 3);
  BOOST_TEST(answer.at("geodesic_status") == "unsettled");
  BOOST_TEST(report("covrad verify c many.csv --weights 0.1,0.2,0.3,2,3" + origin_option(answer), 3).at("radius") ==
             answer.at("radius"));
  const Outcome interrupted = interrupt(endless, "may take a long time");
  BOOST_TEST(interrupted.code == 3);
  BOOST_TEST(contains(interrupted.out, "unsettled"));
}

BOOST_AUTO_TEST_CASE(what_makes_no_sense_is_refused) {
  refuses("covrad solve wide.csv", "--geodesic");
  refuses("covrad solve sites.csv --geodesic", "--lonlat");
  refuses("covrad solve sites.csv --origin 1,2", "--lonlat");
  refuses("covrad solve wide.csv --geodesic --planar", "excludes");
  refuses("covrad solve wide.csv --geodesic --ball east-wind.csv", "excludes");
  refuses("covrad solve wide.csv --geodesic --metric l1", "l2");
  refuses("covrad solve wide.csv --origin 60,100", "longitude comes first");
  refuses("covrad solve wide.csv --origin 60", "a longitude and a latitude");
  for (const std::string command :
       {"decide --radius 1", "centers", "audit --radius 1", "export --radius 1", "verify c"}) {
    refuses(std::string("covrad ").append(command).append(" wide.csv --geodesic"), "--origin");
  }
  write("high.csv", "lon,lat,z\n0,0,1\n1,1,2\n");
  refuses("covrad solve high.csv --geodesic --dimension 3", "height");
}

// The radii are from a direct search with PROJ's geodesics.
BOOST_AUTO_TEST_CASE(public_files_have_their_known_radii, *support::needs_shared_dir()) {
  const std::map<std::string, double> radii{{"ulysses22.tsp", 1'395'608.5},
                                            {"national_parks.geojson", 2'334'346.7},
                                            {"gr137.tsp", 7'813'080.2},
                                            {"airports.csv", 8'749'205.9},
                                            {"gr229.tsp", 11'349'528.8}};
  for (const auto& [name, radius] : radii) {
    const std::filesystem::path path = std::filesystem::absolute(support::shared_dir() / "data" / name);
    const Json answer = report(std::string("covrad solve --geodesic '").append(path).append("'"));
    BOOST_TEST(std::abs(answer.at("geodesic_radius").get<double>() - radius) < 0.1, name);
    BOOST_TEST(answer.at("geodesic_status") == (radius < 9.9e6 ? "optimal" : "local"));
  }
}

BOOST_AUTO_TEST_CASE(a_claim_brings_its_origin) {
  write("near.csv", "lon,lat\n24.94,60.17\n25.1,60.2\n25,60.3\n");
  for (const std::string name : {"near.csv", "wide.csv"}) {
    const std::string solve = "covrad solve " + name;
    BOOST_TEST(run(std::string(solve).append(" --geodesic --json | covrad audit --claim - ").append(name)).code == 0);
  }
  write("claim.json", output("covrad solve near.csv --geodesic --json"));
  BOOST_TEST(contains(run("covrad audit near.csv --claim claim.json --origin 25,60").err, "with --origin 24.98"));
  for (const std::string command : {"audit", "decide"}) {
    const Outcome refusal = run(std::string("covrad ").append(command).append(" wide.csv --radius 1"));
    BOOST_TEST(contains(refusal.err, "--origin"));
    BOOST_TEST(occurrences(refusal.err, "--geodesic") == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_lower_bound_is_said_to_be_planar) {
  BOOST_TEST(
      contains(output("covrad solve wide.csv --geodesic --weights 2,3 --time-limit 0", 3), "no bound on the Earth"));
}

BOOST_AUTO_TEST_CASE(geojson_counts_from_greenwich) {
  write("paris.wkt", "SRID=4807;MULTIPOINT (10 49.9,10 50.1)\n");
  output("covrad solve paris.wkt --geojson map.json");
  const Json features = Json::parse(read("map.json")).at("features");
  BOOST_TEST(features.size() == 5);
  for (const Json& feature : features) {
    const Json& coordinates = feature.at("geometry").at("coordinates");
    // A reach begins at the center.
    const Json& place = coordinates.at(0).is_array() ? coordinates.at(0).at(0) : coordinates;
    BOOST_TEST(std::abs(place.at(0).get<double>() - 11.33722917) < 1e-5);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
