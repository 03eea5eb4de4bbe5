#include <cmath>

#include "readers/expect.hpp"

namespace covrad::io::expect {

BOOST_AUTO_TEST_SUITE(projection)

// A degree of the equator is 6378137·π/180 = 111319.4908 m.
BOOST_AUTO_TEST_CASE(degrees_become_metres_about_the_middle_even_across_the_antimeridian) {
  for (const char* text : {"lat,lon\n0,9\n0,11\n", "lat,lon\n0,179\n0,-179\n", "lat,lon\n0,359\n0,1\n"}) {
    const InstanceFile file = file_of(text);
    BOOST_TEST(shown(file.instance.points) == "-111319491/1000 0; 111319491/1000 0");
    BOOST_TEST(file.projection.value().unit == Number("0.001"));
    BOOST_TEST(file.warnings.empty());
  }
  BOOST_TEST(file_of("lon,lat\n170,10\n-160,20\n").projection.value().origin.longitude == -175);
  BOOST_TEST(file_of("lon,lat\n0,85\n120,85\n-120,85\n").projection.value().origin.latitude == 90);
  BOOST_TEST(points_of("lat,lon\n1,2\n", {.coordinates = Coordinates::planar}) == "2 1");
}

BOOST_AUTO_TEST_CASE(the_plane_maps_back_to_degrees) {
  const InstanceFile file = file_of("lon,lat\n13.4,52.5\n2.35,48.85\n");
  const Point first = file.instance.points[0];
  const LonLat back = to_lonlat(file.projection.value(), first.x.to_double(), first.y.to_double());
  BOOST_TEST(std::abs(back.longitude - 13.4) < 1e-7);
  BOOST_TEST(std::abs(back.latitude - 52.5) < 1e-7);
  BOOST_TEST(to_plane(file.projection.value(), {13.4, 52.5}).y == first.y);
  BOOST_CHECK_THROW(to_plane(file.projection.value(), {0, 91}), InputError);
}

// On a sphere, lengths across the direction to the origin are stretched by c/sin c at the angle c.
BOOST_AUTO_TEST_CASE(distortion_is_stated_warned_of_and_refused) {
  const double angle = std::acos(-1.0) / 9;
  const double distortion = file_of("lon,lat\n-20,0\n20,0\n").projection.value().distortion;
  BOOST_TEST(distortion == angle / std::sin(angle) - 1, boost::test_tools::tolerance(0.01));
  BOOST_TEST(points_of("lon,lat\n-13,0\n13,0\n") == "degrees -13 0; 13 0");
  all_say({{"lon,lat\n-20,0\n20,0\n", "degrees -20 0; 20 0 warning", "2.1%"},
           {"lon,lat\n0,0\n120,0\n-120,0\n", "error: f: the points spread too far", "--planar"},
           {"lon,lat\n0,90\n0,-90\n", "error: f: the points spread too far"},
           {"lon,lat\n1,2\n10,95\n", "error: f, line 3", "--planar"}});
}

BOOST_AUTO_TEST_CASE(degrees_are_read_as_maps_write_them) {
  all_give("degrees -27/2 105/2",
           {"Latitude (°),Longitude (°)\n52.5°,-13.5°\n", "lat;lng\n52,500;-13,500\n", "lat,long\n52.5 N,W 13.5\n",
            "stop_lat,stop_lon\n\"52°30'00\"\"N\",13°30′W\n", "lat;lon\n52°30';-13:30:0,0\n"});
  all_say({{"lat,lon\n52.5 E,13\n", "error: f, line 2"},
           {"lat,lon\n-52.5 S,13\n", "error: f, line 2"},
           {"lat,lon\n52°75',13\n", "error: f, line 2"}});
}

BOOST_AUTO_TEST_CASE(any_number_of_threads_projects_the_same) {
  std::string text = "lon,lat\n";
  for (int i = 0; i < 9000; ++i) text += "7." + std::to_string(i) + ",45." + std::to_string(i * 7) + "\n";
  BOOST_TEST((shown(file_of(text, {.threads = 1}).instance.points) == shown(file_of(text).instance.points)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
