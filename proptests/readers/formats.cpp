#include "readers/expect.hpp"

namespace covrad::io::expect {

BOOST_AUTO_TEST_SUITE(formats)

BOOST_AUTO_TEST_CASE(tsplib_gives_its_nodes) {
  all_give("3/2 -2; 32 200",
           {
               "NAME : t\nDIMENSION: 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 1.5 -2\n2 32. 2.0e+02\nEOF\n",
               "dimension\t2\r\n\r\nnode_coord_section :\r\n 01\t1.5\t-2\r\n# far\r\n 02 32 200",
               "DIMENSION : 2\nCAPACITY : 9\nNODE_COORD_SECTION\n1 1.5 -2\n2 32 200\nDEMAND_SECTION\n1 0\n2 5\n"
               "DEPOT_SECTION\n1\n-1\nEOF\n",
               "Name: sites\nType: depots\nx,y\n1.5,-2\n32,200\n",
           });
  BOOST_TEST(shown(file_of("NODE_COORD_SECTION\n0 1 2\n1 3 4\n").labels) == "0|1");
  BOOST_TEST(to_string(file_of("EDGE_WEIGHT_TYPE: MAN_2D\nNODE_COORD_SECTION\n1 1 2\n").instance.metric) == "l1");
}

BOOST_AUTO_TEST_CASE(tsplib_geo_is_degrees_and_minutes_with_the_latitude_first) {
  constexpr std::string_view file = "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 38.30 -5.45\n";
  BOOST_TEST(points_of(file) == "degrees -23/4 77/2");
  BOOST_TEST(points_of(file, {.coordinates = Coordinates::planar}) == "383/10 -109/20");
  BOOST_TEST(points_of("EDGE_WEIGHT_TYPE: GEOM\nNODE_COORD_SECTION\n1 38.5 -5\n") == "degrees -5 77/2");
}

BOOST_AUTO_TEST_CASE(bad_tsplib_is_refused) {
  all_say({
      {"DIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n2 3 4\n", "error: f, line 1: DIMENSION is '3', but 2"},
      {"DIMENSION: 1\nNODE_COORD_SECTION\n1 1 2\n2 3 4\n", "error: f, line 1: DIMENSION"},
      {"NODE_COORD_SECTION\n1 1 2\n2 3\n", "error: f, line 3"},
      {"NODE_COORD_SECTION\n1 1 2\nl2 3 4\n", "error: f, line 3"},
      {"NODE_COORD_SECTION\n1 1 2\n2 3 4x\n", "error: f, line 3: '4x' is not a number"},
      {"NODE_COORD_SECTION\n1 1 2 3\n", "error: f, line 2", "plane"},
      {"NODE_COORD_SECTION\n1 1 2\nEOF\n2 3 4\n", "1 2 warning: f, line 4: the text after EOF is ignored"},
      {"NODE_COORD_SECTION\n1 1 2\nEOF\n\nBest: 7\n7542\nNODE_COORD_SECTION\n", "1 2 warning: f, line 5"},
      {"TYPE : HCP\nEDGE_DATA_SECTION\n1 2\n2 1\n-1\n", "error: f: has no coordinates", "graph"},
      {"TYPE : TOUR\nTOUR_SECTION\n1 2\n-1\n", "error: f: has no coordinates", "tour"},
      {"TYPE: SOP\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n2\n0 1\n-1 0\n",
       "error: f: has no coordinates"},
      {"TYPE : CVRP\nDEMAND_SECTION\n1 0\n2 5\n", "error: f: has no coordinates"},
      {"NODE_COORD_SECTION\n1 1 2\nNODE_COORD_SECTION\n", "error: f, line 3", "second time"},
      {"EDGE_WEIGHT_TYPE: EUC_3D\n", "error: f: has no coordinates"},
      {"EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1 0\n", "error: f: has no coordinates"},
      {"EDGE_WEIGHT_SECTION\n0\nDISPLAY_DATA_SECTION\n1 1 2\n", "1 2 warning", "drawing"},
  });
}

BOOST_AUTO_TEST_CASE(json_numbers_are_read_as_written) {
  const InstanceFile file = file_of(R"({"weights": [0.1, "1/3"], "metric": "L1", "default_weight": 2, "note": [NaN],
      "points": [[1e999, 123456789012345678901234567890], ["-1e-999", 0.30000000000000001]]})");
  BOOST_TEST(file.instance.points[0].x == Number("1e999"));
  BOOST_TEST(file.instance.points[0].y == Number("123456789012345678901234567890"));
  BOOST_TEST(file.instance.points[1].x == Number("-1e-999"));
  BOOST_TEST(file.instance.points[1].y == Number("30000000000000001/100000000000000000"));
  BOOST_TEST(shown(file.instance.weights) == "1/10 1/3");
  BOOST_TEST(to_string(file.instance.metric) == "l1");
  BOOST_TEST(file.instance.default_weight == 2);
  all_give("1 -2", {"[[1, -2]]", R"({"Points": [{"y": -2, "x": 1}], "weights": null})",
                    "// note\n{\"points\": [[\" 1 \", \"\\u22122\"], /* end */],}"});
}

BOOST_AUTO_TEST_CASE(bad_json_is_refused) {
  all_say({
      {"{\"points\": [[1, 2],\n[3, null]]}", "error: f, line 2: y 'null' is not a number (point 2)"},
      {R"({"points": [[1, 2], [1, 2, 3]]})", "error", "has 3 coordinates"},
      {R"({"points": [[]]})", "error", "has no coordinates"},
      {R"({"points": [[1, 2])", "error", "cut short"},
      {R"({"points": [[1 2]]})", "error", "expected ',' or ']'"},
      {R"({"points": [[1,, 2]]})", "error", "expected a number"},
      {R"({"points": [["1,5", 2]]})", "error", "'1,5'"},
      {R"({"points": [[1, 2]]} {})", "error", "nothing after"},
      {R"({"points": [[1, 2]], "points": [[3, 4]]})", "error", "twice"},
      {R"({"points": [[1, 2]], "weights": [-1]})", "error", "not positive (weight 1)"},
      {R"({"points": [[1, 2]], "weights": [1, 2]})", "error: f: there are more weights"},
      {R"({"points": [[1, 2]], "metric": "taxi"})", "error", "'taxi'"},
      {R"({"sites": [[1, 2]]})", "error: f: there are no points", "'sites'"},
      {R"({"points": [[1, 2]], "weight": [2]})", "1 2 warning: f: 'weight' is ignored"},
  });
}

BOOST_AUTO_TEST_CASE(geojson_gives_points_labels_and_weights) {
  const InstanceFile file = file_of(R"({"features": [
      {"geometry": {"coordinates": [10, 50], "type": "Point"}, "type": "Feature",
       "properties": {"code": 1, "Name": "K\u00f6ln", "v": 0.5}},
      {"type": "Feature", "properties": {"v": "2"},
       "geometry": {"type": "MultiPoint", "coordinates": [[11, 51], [12, 52]]}}], "type": "FeatureCollection"})",
                                    {.weight_column = "v"});
  BOOST_TEST(to_string(file.format) == "GeoJSON");
  BOOST_TEST(shown(file.lonlat) == "10 50; 11 51; 12 52");
  BOOST_TEST(shown(file.labels) == "Köln||");
  BOOST_TEST(shown(file.instance.weights) == "1/2 2 2");
  all_say({
      {R"({"type": "Point", "coordinates": [1, 2, 30]})", "degrees 1 2 warning", "z coordinate"},
      {R"({"type": "Point", "coordinates": [1000, 2], "crs": {"properties": {"name": "EPSG:27700"}}})",
       "1000 2 warning", "'EPSG:27700'"},
      {R"({"type": "Point", "coordinates": [1, 2], "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}})",
       "degrees 1 2"},
      {R"({"type": "Point", "coordinates": [1000, 2]})", "error: f, line 1: point 1", "--planar"},
      {R"({"type": "Feature", "geometry": null})", "error", "no geometry"},
      {R"({"features": [{"type": "Point", "coordinates": [1, 2]},
           {"type": "Feature", "geometry": {"type": "Point", "coordinates": [3, 4]}}]})",
       "error", "mixed"},
      {R"({"type": "FeatureCollection", "features": []})", "error: f: there are no points"},
  });
}

BOOST_AUTO_TEST_CASE(geojson_may_have_foreign_members) {
  all_give("degrees 1 2",
           {R"({"points": [[7, 7]], "type": "Point", "coordinates": [1, 2]})",
            R"({"type": "FeatureCollection", "points": 1, "name": "a", "Name": "b", "features": [{"Type": [], "type":
                "Feature", "ID": 1, "id": 2, "properties": {"name": "a", "Name": "b", "crs": 3857},
                "geometry": {"type": "Point", "TYPE": "x", "coordinates": [1, 2]}}]})",
            R"([{"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}}])"});
  all_give("1 2",
           {R"({"type": "MultiPoint", "points": [[1, 2]]})", R"({"points": [[1, 2]], "type": "a", "geometry": 0})"});
  all_say({{R"({"type": "Point", "coordinates": [1, 2], "coordinates": [3, 4]})", "error", "twice"}});
}

BOOST_AUTO_TEST_CASE(json_objects_are_rows_of_a_table) {
  all_give("degrees 25 60", {R"([{"lat": 60, "lng": 25}])", R"({"points": [{"Longitude": "25", "Latitude": "60"}]})",
                             R"(var markers = [{"position": {"lat": 60, "lng": 25}}];)",
                             R"([{"type": "city", "geometry": {"location": {"lat": 60, "lng": 25},
                                  "viewport": {"northeast": {"lat": 61, "lng": 26}}}}])"});
  all_give("1 2; 3 4", {R"([{"x": 1, "y": 2, "lat": 5, "lon": 6, "name": "a", "Name": "b"}, [3, 4]])"});
  const InstanceFile file =
      file_of(R"([{"name": "A", "lat": 1, "lon": 2, "v": 3}, {"v": 4, "lon": 5, "lat": 6}])", {.weight_column = "v"});
  BOOST_TEST(shown(file.lonlat) == "2 1; 5 6");
  BOOST_TEST(shown(file.labels) == "A|");
  BOOST_TEST(shown(file.instance.weights) == "3 4");
  BOOST_TEST(points_of(R"([{"a": 1, "b": 2, "c": 3}])", {.x_column = "c", .y_column = "a"}) == "3 1");
  BOOST_TEST(starts(points_of("[[1, 2]]", {.label_column = "name"}), "error: f: is JSON", "--label-column"));
  BOOST_TEST(starts(points_of(R"([{"x": 1, "y": 2, "v": 3}, [3, 4]])", {.weight_column = "v"}), "error"));
  all_say({{R"({"status": "OK", "results": [{"lat": 1, "lng": 2}]})", "degrees 2 1 warning", "'results'"},
           {R"({"depots": [{"x": 1, "y": 2}], "shops": [{"x": 3, "y": 4}]})", "error: f: there are no points"},
           {R"([{"lat": 1, "lng": 2}, {"lat": 3}])", "error: f, line 1: a point has no 'lng'", "(point 2)"},
           {R"([{"lat": 1, "lng": 2}, [3, 4]])", "error", "(point 2)"},
           {R"([{"x": 1, "y": 2, "x": 3}])", "error", "twice"},
           {R"([{"a": 1, "b": 2}])", "error", "among 'a', 'b'"}});
}

BOOST_AUTO_TEST_CASE(points_are_read_as_programs_print_them) {
  all_give(
      "0 -1/2; 6 8",
      {"[(0, -0.5), (6, 8)]\n", "((0, -.5), (6., 8),)", "# sites\npoints = [\n  (0, -0.5),  # A\n  (6, 8),\n]\n# end",
       "(0, -0.5)\n(6, 8)\n", "(0,-0.5), (6,8)  # two", "[0, -0.5]\n[6, 8]\n",
       "[(np.float64(0.0), np.float64(-0.5)), (np.int64(6), np.int64(8))]", "origin = (1, 2)\nx,y\n0,-0.5\n6,8\n"});
  all_say({{"[(0, 0), (6, 8, 1)]", "error", "has 3 coordinates"}, {"[(0, 0], (6, 8)]", "error", "')'"}});
}

BOOST_AUTO_TEST_CASE(pairs_may_have_any_brackets_and_names) {
  all_give("0 -1/2; 6 8",
           {"{(0, -0.5), (6, 8)}", "{{0, -0.5}, {6, 8}};", "[[ 0.  -0.5]\n [ 6.   8. ]]\n", "[0 -0.5; 6 8]",
            "P = [0, -0.5\n     6, 8];", "array([[ 0. , -0.5],\n       [ 6. ,  8. ]], dtype=float32)\n",
            "points = np.array([(0, -0.5), (6, 8)])  # two", "[Point(0, -0.5), Point(6, 8)]", "(0 -0.5)\n(6 8)\n",
            "(0; -0,5)\n(6; 8)\n", "2\n(0,-0.5)\n(6,8)\n", "1: (0, -0.5)\n2: (6, 8)\n"});
  for (const char* file : {"A(0, 0) B(6, 8)", "A = (0, 0)\nB = (6, 8)\n", R"([("A", 0, 0), ('B', 6, 8)])"}) {
    BOOST_TEST(points_of(file) == "0 0; 6 8");
    BOOST_TEST(shown(file_of(file).labels) == "A|B");
  }
  BOOST_TEST(points_of("[13 52; 14 53]", {.coordinates = Coordinates::lonlat}) == "degrees 13 52; 14 53");
  all_say({{"[[0. 0.]\n ...\n [6. 8.]]", "error"},
           {"[[0. 0.]\n [6. 8.]", "error"},
           {"[[0. 0. 1.]\n [6. 8. 1.]]", "error"},
           {"3\n(0, 0)\n(6, 8)\n", "error: f, line 1: '3' seems to count the points, but there are 2"},
           {"LatLng(60.5, 24.5)\nLatLng(61.5, 24.5)\n", "error"},
           {"x = [0, 6]\ny = [0, 8]\n", "error"},
           {"X = [0 6];\nY = [0 8];\n", "error"},
           {R"({"size": [640, 480]})", "error", "'size'"},
           {"[(a, 0, 0), (b, 6, 8)]", "0 6 warning: f, line 1", "one point"}});
}

BOOST_AUTO_TEST_CASE(json_may_have_an_object_on_each_line) {
  all_give("0 0; 6 8", {"{\"x\": 0, \"y\": 0}\n{\"x\": 6, \"y\": 8}\n"});
  const std::string feature = R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}})"
                              "\n";
  all_give("degrees 1 2; 1 2", {feature + feature, '\x1e' + feature + '\x1e' + feature});
}

BOOST_AUTO_TEST_CASE(a_pair_under_a_key_can_be_chosen) {
  const std::string_view file = R"([{"name": "A", "place": [60, 24]}, {"name": "B", "place": [61, 25]}])";
  BOOST_TEST(starts(points_of(file), "error", "'place:1', 'place:2'"));
  BOOST_TEST(points_of(file, {.x_column = "place:2", .y_column = "place:1", .coordinates = Coordinates::lonlat}) ==
             "degrees 24 60; 25 61");
}

BOOST_AUTO_TEST_CASE(radii_are_ignored_with_a_warning) {
  for (const char* file :
       {"x,y,radius\n1,2,3\n", "x,y,R (m)\n1,2,3\n", "x,y,serviceRadius_km\n1,2,3\n", "x;y;Durchmesser\n1;2;3\n",
        R"([{"x": 1, "y": 2, "r": 3}])", R"({"points": [[1, 2]], "radii": [3]})",
        R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]},
                               "properties": {"radius": 3}})"}) {
    BOOST_TEST(points_of(file).find("1 2 warning") != std::string::npos, file);
  }
  all_say({{R"([{"x": 1, "y": 2}, {"x": 3, "y": 4, "diameter": 5}])", "1 2; 3 4 warning", "'diameter' is ignored"}});
  all_give("1 2", {"x,y,r,g,b\n1,2,3,4,5\n"});
  BOOST_TEST(points_of("x,y,r\n1,2,3\n", {.weight_column = "r"}) == "1 2");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
