// Lines and polygons give their vertices.
#include "expect.hpp"

namespace covrad::io::expect {
namespace {

std::string vertices_of(std::string_view bytes) { return points_of(bytes, {.coordinates = Coordinates::planar}); }

std::string geometry_of(const std::string& type, const std::string& coordinates) {
  return R"({"type":")" + type + R"(","coordinates":)" + coordinates + "}";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(shapes)

BOOST_AUTO_TEST_CASE(every_type_gives_the_same_in_wkt_and_geojson) {
  struct Case {
    std::string type;
    std::string wkt;
    std::string json;
    std::string vertices;
  };
  for (const Case& shape : std::initializer_list<Case>{
           {"MultiPoint", "(0 0,1 2,0 0)", "[[0,0],[1,2],[0,0]]", "0 0; 1 2; 0 0"},
           {"MultiPoint", "((0 0),EMPTY,(1 2))", "[[0,0],[1,2]]", "0 0; 1 2"},
           {"LineString", "(0 0,0.1 2)", "[[0,0],[0.1,2]]", "0 0; 1/10 2"},
           {"LineString", "(0 0,6 0,6 8,0.0 0)", "[[0,0],[6,0],[6,8],[0.0,0]]", "0 0; 6 0; 6 8"},
           {"MultiLineString", "((0 0,1 2),(1 2,0 0))", "[[[0,0],[1,2]],[[1,2],[0,0]]]", "0 0; 1 2; 1 2; 0 0"},
           {"Polygon", "((0 0,6 0,6 8))", "[[[0,0],[6,0],[6,8]]]", "0 0; 6 0; 6 8"},
           {"Polygon", "((0 0,6 0,6 8,0 0),(3 1,5 1,5 3,3 1))", "[[[0,0],[6,0],[6,8],[0,0]],[[3,1],[5,1],[5,3],[3,1]]]",
            "0 0; 6 0; 6 8; 3 1; 5 1; 5 3"},
           {"MultiPolygon", "(((0 0,6 0,6 8,0 0)),EMPTY)", "[[[[0,0],[6,0],[6,8],[0,0]]],[]]", "0 0; 6 0; 6 8"}}) {
    const std::string wkt = shape.type + shape.wkt;
    const std::string json = geometry_of(shape.type, shape.json);
    for (const std::string& text : {wkt, json, "GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION (" + wkt + "))",
                                    R"({"type":"GeometryCollection","geometries":[)" + json + "]}"}) {
      BOOST_TEST_CONTEXT(text) {
        BOOST_TEST(vertices_of(text) == shape.vertices);
        BOOST_TEST(file_of(text, {.coordinates = Coordinates::planar}).has_vertices == (shape.type != "MultiPoint"));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(wkt_may_stand_in_any_table) {
  all_give("0 0; 600 0; 600 800",
           {"WKT,pop,area\n\"POLYGON ((0 0,600 0,600 800,0 0))\",120,24\n",
            "id,wkt,pop,area\n1,POLYGON ((0 0,600 0,600 800,0 0)),120,24\n",
            "name;geom\nA;polygon((0 0, 600 0, 600 800, 0 0))\n", "A\tLINESTRING (0 0,600 0)\nB\tPOINT (600 800)\n",
            "POLYGON (\n  (0 0,\n   600 0,\n   600 800,\n   0 0)\n)\n", "LINESTRING M (0 0 7,600 0 8,600 800 9)"});
  BOOST_TEST(points_of("name,geom\nA,SRID=4326;LINESTRING (1 2,3 4)\n") == "degrees 1 2; 3 4");
  BOOST_TEST(points_of("POLYGON Z ((0 0 1,6 0 1,0 0 2))",
                       {
                           .dimension = 3,
                       })
                 .starts_with("0 0 1; 6 0 1; 0 0 2"));
}

BOOST_AUTO_TEST_CASE(vertices_have_the_label_and_the_weight_of_their_feature) {
  for (
      const char* text :
      {"name,w,wkt\nA,2,\"LINESTRING (0 0,1 1)\"\nB,3,POINT (2 2)\n",
       R"([{"type":"Feature","geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]},"properties":{"name":"A","w":2}},
            {"type":"Feature","properties":{"name":"B","w":3},"geometry":{"type":"Point","coordinates":[2,2]}}])"}) {
    const InstanceFile file = file_of(text, {.weight_column = "w"});
    BOOST_TEST(shown(file.labels) == "A|A|B");
    BOOST_TEST(shown(file.instance.weights) == "2 2 3");
  }
}

BOOST_AUTO_TEST_CASE(a_long_table_of_shapes_is_read_in_pieces) {
  std::string text = "name;wkt\n";
  for (int row = 0; row < 4000; ++row) text.append("A;LINESTRING (0 0,\n500 1)\nB;\n");
  const InstanceFile file = file_of(text, {.skip_empty = true});
  BOOST_TEST(file.instance.points.size() == 8000);
  BOOST_TEST(file.number(7999) == 11999);
  BOOST_TEST(starts(file.warnings.at(0), "f: lines 4, 7, 10,", " and 3980 more have no coordinates"));
}

BOOST_AUTO_TEST_CASE(no_part_of_a_shape_is_lost) {
  all_say(vertices_of,
          {{"wkt,pop,area\nPOLYGON ((0 0,6 0,6 8,0 0),120,24\n", "error: f, line 2", "closing bracket"},
           {"LINESTRING (0 0,1 1 2 2)", "error: f, line 1", "has 4 numbers"},
           {"LINESTRING (0 0,\n1 x)", "error: f, line 2", "'x'"},
           {"POLYGON (0 0,6 0,6 8)", "error: f, line 1", "expected '('"},
           {"CIRCULARSTRING (0 0,1 1,2 0)", "error: f, line 1", "arcs"},
           {"GEOMETRYCOLLECTION (POINT (1 2),CURVEPOLYGON (CIRCULARSTRING (0 0,1 1,0 0)))", "error: f, line 1", "arcs"},
           {"wkt\nPOINT (1 2)\nPOLYGON EMPTY\n", "error: f, line 3", "--skip-empty"},
           {"LineString Z(0 0 1,6 0 1)\n", "0 0; 6 0 warning", "--dimension 3"},
           {R"({"type":"Polygon","coordinates":[[0,0],[1,0]]})", "error: f, line 1: expected a list"},
           {R"({"type":"LineString","coordinates":[[0,0],[1]]})", "error: f, line 1", "needs 2 coordinates"},
           {R"({"type":"Circle","coordinates":[0,0]})", "error: f, line 1", "none of GeoJSON's"}});
}

BOOST_AUTO_TEST_CASE(hexadecimal_wkb_is_named_with_the_way_to_export_it) {
  // EWKB with an SRID, a column of bytes, WKB with no letter, big-endian WKB, and ISO's POINT Z.
  for (const std::string_view wkb :
       {"0101000020E6100000713D0AD7A3F03840F6285C8FC2154E40", "\\x0101000000713d0ad7a3f03840f6285c8fc2154e40",
        "010100000000000000000000400000000000001040", "\"00000000013FF00000000000004000000000000000\"",
        "01E9030000000000000000F03F00000000000000400000000000000840"}) {
    const auto after = [&](std::string_view start, const ReadOptions& options = {}) {
      return points_of(std::string(start).append(wkb), options);
    };
    all_say(after, {{"", "error: f, line 1: the column 1 holds geometry in hexadecimal WKB", "ST_AsText"},
                    {"name,geom\nA,\nB,", "error: f, line 3: the column 2 holds", "ST_AsText"},
                    {"pop,geom\n7,", "error: f, line 2: the column 2", "ST_AsText"},
                    {"id;pop;geom\n1;7;", "error: f, line 2: the column 3 'geom' holds", "ST_AsText"},
                    {"pop,area,geom\n7,8,", "7 8 warning", "line 2: the column 3 'geom' holds"}});
    BOOST_TEST(after("x,y,geom\n7,8,") == "7 8");
    BOOST_TEST(starts(after("x,y,geom\n7,8,", {.x_column = "geom"}), "error: f, line 2", "ST_AsText"));
    BOOST_TEST(starts(after("x,y,geom\n7,8,", {.columns = {"x", "geom"}}), "error: f, line 2", "ST_AsText"));
  }
  BOOST_TEST(points_of("7,8,01d0c5a2b7e94f3c8a6d1e0f5b4c3a29187766554433\n") == "7 8");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
