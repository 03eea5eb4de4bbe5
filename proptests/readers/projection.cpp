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
  all_say(
      {{"lon,lat\n-20,0\n20,0\n", "degrees -20 0; 20 0 warning", "2.1%"},
       {"lon,lat\n0,0\n120,0\n-120,0\n", "error: f, line", "--planar"},
       {"lon,lat\n0,90\n0,-90\n", "error: f, line", "the points spread too far"},
       {"name,lat,lon\nA,14.6,121\nB,10.3,123.9\nC,4.8,119.5\n\nStray,37.1,-95.7\nD,16.4,120.6\n",
        "error: f, line 6: the points spread too far", "point 4 ('Stray') lies farthest out"},
       {"lat,lon\n50,8\n0,0\n60,10\n", "degrees 8 50; 0 0; 10 60 warning: f, line 3", "point 2 lies farthest"},
       {"[{\"lat\": 15, \"lng\": 121},\n{\"lat\": 37, \"lng\": -96},\n{\"lat\": 5, \"lng\": 120}]", "error: f, line 2"},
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

BOOST_AUTO_TEST_CASE(degrees_are_read_in_other_languages) {
  all_give("degrees 27/2 105/2",
           {"Name;Laenge;Breite\nA;13,5;52,5\n", "BREITE;LÄNGE\n52,5;13,5\n", "geogr. Breite;geogr. Länge\n52,5;13,5\n",
            "Breitengrad;Laengengrad\n52°30' Nord;13°30' Ost\n", "Широта,Долгота\n52.5,13.5\n",
            "lat,lon\n52 30 0 N,13 30 E\n",
            "GEOID\tNAME\tALAND\tINTPTLAT\tINTPTLONG     \n01\tSt. A city\t100\t+52.5\t+013.5    \n",
            "ALAND20|INTPTLAT20|INTPTLON20\n7|52.5|13.5\n", "latdd,londd,n\n52.5,13.5,7\n"});
  all_give("1 2", {"x;y;Laenge;Breite\n1;2;3;4\n", "pos_x,pos_y,flat,flon\n1,2,3,4\n"});
  all_give("degrees 3 -1; -4 2", {"lat;lon\n1° Süd;3° O\n2° N;4° W\n", "lat;lon\n1° Sud;3° E\n2° N;4° O\n"});
  all_say({{"Breite;Länge\n52° N;13° O\n", "degrees 13 52 warning: f, line 2: O is read as east"},
           {"Latitude;Longitude\n48° N;4° O\n", "degrees -4 48 warning: f, line 2: O is read as west"},
           {"lat,lon\n1,1E\n1,1W\n1,1O\n", "error: f, line 4"},
           {"lat,lon\n52 30 0,13\n", "error: f, line 2"}});
}

BOOST_AUTO_TEST_CASE(a_system_is_what_the_epsg_dataset_says) {
  const auto with_crs = [](std::string_view crs) {
    return points_of(R"({"type": "Point", "coordinates": [10, 50], "crs": )" + std::string(crs) + "}") + ".";
  };
  const auto with_srid = [](std::string_view code) {
    return points_of("name,geom\nA,SRID=" + std::string(code) + ";POINT(10 50)\n") + ".";
  };
  const auto with_code = [&](std::string_view code) { return with_crs("\"EPSG:" + std::string(code) + '"'); };
  // In the plane, with a height, compound, deprecated, and Esri's.
  const std::initializer_list<Message> codes{{"7844", "degrees 10 50."},
                                             {"4979", "degrees 10 50."},
                                             {"5498", "degrees 10 50."},
                                             {"4035", "degrees 10 50."},
                                             {"104199", "degrees 10 50."},
                                             {"4807", "degrees 9 45 warning", "grads"},
                                             {"7400", "degrees 9 45 warning"},
                                             {"4647", "10 50 warning", "is projected"},
                                             {"7405", "10 50 warning", "is projected"},
                                             {"102100", "10 50 warning", "is projected"},
                                             {"4978", "error", "geocentric"},
                                             {"104905", "10 50 warning", "is not known"}};
  all_say(with_srid, codes);
  all_say(with_code, codes);
  for (const char* name :
       {"urn:ogc:def:crs:EPSG:9.8.15:7844", "urn:x-ogc:def:crs:EPSG:6.6:4326",
        "http://www.opengis.net/def/crs/EPSG/0/7844", "http://www.opengis.net/def/crs/OGC/1.3/CRS84h",
        "urn:ogc:def:crs:OGC:1.3:CRS27", "CRS:83", "EPSG:4326+5773", "WGS 84", "+proj=longlat +datum=WGS84"}) {
    BOOST_TEST(with_crs(R"({"type": "name", "properties": {"name": ")" + std::string(name) + "\"}}") ==
               "degrees 10 50.");
  }
  all_say(with_crs,
          {{R"({"type": "EPSG", "properties": {"code": 7844, "coordinate_order": [1, 0]}})", "degrees 10 50."},
           {R"({"type": "OGC", "properties": {"urn": "urn:ogc:def:crs:OGC:1.3:CRS84"}})", "degrees 10 50."},
           {R"({"type": "link", "properties": {"href": "http://example.org/ref/epsg/7844/proj4/", "type": "proj4"}})",
            "degrees 10 50."},
           {R"({"type": "link", "properties": {"href": "data4326.crs"}})", "10 50 warning", "is not known"},
           {R"("+proj=utm +zone=32 +datum=WGS84")", "10 50 warning"},
           {R"("PROJCS[\"UTM\",GEOGCS[\"WGS 84\",AUTHORITY[\"EPSG\",\"4326\"]]]")", "10 50 warning"},
           {"null", "degrees 10 50."}});
}

BOOST_AUTO_TEST_CASE(points_in_two_systems_are_refused) {
  constexpr std::string_view mixed = "name,geom\nA,SRID=3857;POINT(0 0)\nB,SRID=25832;POINT(6 8)\n";
  all_say({{mixed, "error: f, line 3: the coordinate system is 'SRID=25832' here, but 'SRID=3857'"},
           {"g\nSRID=4326;POINT(0 0)\nPOINT(6 8)\n", "error: f, line 3", "'SRID=4326'"},
           {"g\nPOINT(0 0)\nSRID=3857;POINT(6 8)\n", "0 0; 6 8 warning: f, line 3"},
           {"id;g\n1;SRID=4326;POINT(0 0)\n2;srid=4979;POINT(6 8)\n", "degrees 0 0; 6 8"}});
  BOOST_TEST(starts(points_of(mixed, {.coordinates = Coordinates::planar}), "0 0; 6 8 warning: f, line 3"));
  const auto nested = [](const std::string& first, const std::string& second, const std::string& outer) {
    return points_of(
        R"({"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [1, 2], "crs": )" + first +
        R"(}, {"type": "Point", "coordinates": [3, 4], "crs": )" + second + R"(}], "crs": )" + outer + "}");
  };
  BOOST_TEST(nested("4326", "null", "null") == "degrees 1 2; 3 4");
  BOOST_TEST(nested("4326", "4326", "3857") == "degrees 1 2; 3 4");
  BOOST_TEST(starts(nested("null", "3857", "3857"), "1 2; 3 4 warning"));
  BOOST_TEST(starts(nested("null", "3857", "4326"), "error", "'EPSG:3857' here, but 'EPSG:4326'"));
}

BOOST_AUTO_TEST_CASE(any_number_of_threads_projects_the_same) {
  std::string text = "lon,lat\n";
  for (int i = 0; i < 9000; ++i) text += "7." + std::to_string(i) + ",45." + std::to_string(i * 7) + "\n";
  BOOST_TEST((shown(file_of(text, {.threads = 1}).instance.points) == shown(file_of(text).instance.points)));
}

BOOST_AUTO_TEST_CASE(mercator_is_said_to_stretch_distances) {
  BOOST_TEST(starts(points_of("SRID=3857;POINT(6 8)\n"), "6 8 warning", "stretches distances"));
  BOOST_TEST(starts(points_of(R"({"type": "Point", "coordinates": [6, 8], "crs": "EPSG:900913"})"), "6 8 warning",
                    "stretches distances"));
  BOOST_TEST(points_of("SRID=3067;POINT(6 8)\n").find("stretches") == std::string::npos);
}

namespace {

std::string point_in(std::string_view system) {
  std::string text = R"({"type": "Point", "coordinates": [1, 2, 1200], "crs": ")";
  for (const char c : system) text.append(c == '"' ? "\\" : "").push_back(c);
  return text + "\"}";
}

std::string height_of(const std::string& text, Coordinates stated = Coordinates::detect) {
  return outcome([&] {
    const InstanceFile file = file_of(text, {.coordinates = stated, .dimension = 3});
    return with_warnings(shown(file.instance.points.column(2)) + ".", file.warnings);
  });
}

}  // namespace

// 1200 m are 3937 US survey feet. A foot is 0.3048 m, and Clarke's is 0.3047972654 m.
BOOST_AUTO_TEST_CASE(heights_get_the_unit_of_x_and_y) {
  const std::initializer_list<Message> codes{
      {"2263+5703", "3937.", "heights are in metres, and are multiplied by 3.28083333 to be in US survey feet"},
      {"26918+8228", "9144/25.", "heights are in feet"},
      {"2314+5703", "6000000000000/1523986327.", "units of 0.3047972654 m"},
      {"4269+8228", "9144/25.", "to be in metres"},
      {"7406", "1440000/3937.", "heights are in US survey feet"},
      {"2263+6360", "1200.", "is projected"},
      {"8767", "1200.", "is projected"},
      {"2263", "1200.", "is projected"},
      {"4326+5773", "1200."},
      {"2263+9999", "1200.", "heights are not converted"}};
  all_say([](std::string_view code) { return height_of(point_in("EPSG:" + std::string(code))); }, codes);
  all_say([](std::string_view code) { return height_of("SRID=" + std::string(code) + ";POINT Z (1 2 1200)"); }, codes);
  for (
      const char* system :
      {"EPSG:2263+EPSG:5703", "urn:ogc:def:crs,crs:EPSG::2263,crs:EPSG::5703",
       "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/2263&2=EPSG/0/5703",
       "+proj=lcc +units=us-ft +vunits=m +no_defs",
       R"(COMPD_CS["",PROJCS["",GEOGCS["",UNIT["degree",0.017]],UNIT["f",0.3048006096]],VERT_CS["",UNIT["m",1]]])",
       R"(PROJCS["",UNIT["Foot_US", 0.3048006096012192]],VERTCS["",UNIT["Meter",1.0]])",
       R"(COMPOUNDCRS["",PROJCRS["",LENGTHUNIT["f",0.304800609601219,ID["EPSG",9003]]],VERTCRS["",LENGTHUNIT["m",1]]])",
       R"(PROJCRS["",CS[Cartesian,3],AXIS["x",LENGTHUNIT["f",0.304800609601219]],AXIS["h",LENGTHUNIT["m",1]]])"}) {
    BOOST_TEST(starts(height_of(point_in(system)), "3937."), system);
  }
  for (const std::string unit : {"0", "-1", "inf", "1e999", "one", ""}) {
    BOOST_TEST(starts(height_of(point_in(std::string(R"(GEOGCS[""],VERTCS["",UNIT["",)").append(unit))), "1200.",
                      "heights are not converted"));
  }
  BOOST_TEST(starts(height_of(point_in("EPSG:2263+5703"), Coordinates::planar), "3937."));
  BOOST_TEST(height_of(point_in("EPSG:7406"), Coordinates::planar) == "1200.");
}

BOOST_AUTO_TEST_CASE(the_reported_system_fits_the_converted_heights) {
  const auto reported = [](std::string_view system) { return file_of(point_in(system), {.dimension = 3}).system; };
  const std::string feet = R"(PROJCS["a ] b",UNIT["foot",0.3048]])";
  BOOST_TEST(reported("EPSG:2263+5703") == "EPSG:2263");
  BOOST_TEST(reported(R"(COMPD_CS["",)" + feet + R"(,VERT_CS["",UNIT["metre",1]]])") == feet);
  const std::string alike = feet + R"(,VERTCS["",UNIT["foot",0.3048]])";
  BOOST_TEST(reported(alike) == alike);
}

BOOST_AUTO_TEST_CASE(heights_in_several_units_are_refused) {
  const std::string mixed =
      "SRID=4267;POINT Z (1 2 3)\nSRID=4267+5703;POINT Z (1 2 3)\nSRID=4267+5702;POINT Z (4 5 6)\n";
  BOOST_TEST(starts(height_of(mixed), "error: f, line 3: the coordinate system is 'SRID=4267+5702' here"));
  BOOST_TEST(starts(points_of(mixed), "degrees 1 2; 1 2; 4 5"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
