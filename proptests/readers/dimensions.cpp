#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "readers/expect.hpp"

namespace covrad::io::expect {
namespace {

auto in_dimension(std::size_t dimension) {
  return [dimension](std::string_view bytes) { return points_of(bytes, {.dimension = dimension}); };
}

std::string xyz_of(std::string_view bytes, const ReadOptions& options) {
  return outcome([&] { return shown(parse_instance(bytes, "cloud.XYZ", options).instance.points) + "."; });
}

std::string ball_of(std::string_view bytes, std::size_t dimension) {
  const auto path = std::filesystem::temp_directory_path() / ("covrad-" + std::to_string(getpid()) + "-ball");
  std::ofstream(path) << bytes;
  std::string text = outcome([&] {
    const InstanceFile file =
        read_ball(path, dimension, {.x_column = "a", .coordinates = Coordinates::lonlat, .skip_lines = 2});
    return with_warnings(shown(file.instance.points) + ".", file.warnings);
  });
  std::filesystem::remove(path);
  if (const std::size_t at = text.find(path.string()); at != std::string::npos)
    text.replace(at, path.string().size(), "f");
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dimensions)

BOOST_AUTO_TEST_CASE(a_table_has_the_dimension_that_is_asked_for) {
  for (const char* file :
       {"x,y,z\n1,2,3\n4,5,6.5\n", "id;Z (m);Y (m);X (m);load\n1;3;2;1;9\n2;6,5;5;4;9\n", "1 2 3\n4 5 6.5\n",
        "A,1,2,3\nB,4,5,6.5\n", "3\n2\n1 2 3\n4 5 6.5\n", "easting northing elevation\n1 2 3\n4 5 6.5\n",
        "x,y,height,z\n1,2,0,3\n4,5,0,6.5\n", "Sites\nid,x_0,x_1,x_2\n1,1,2,3\n2,4,5,6.5\n",
        "# x y z t\n1 2 3 0\n4 5 6.5 0\n", "array([[1., 2., 3.],\n [4., 5., 6.5]])", "A(1, 2, 3) B(4, 5, 6.5)"}) {
    BOOST_TEST(points_of(file, {.dimension = 3}) == "1 2 3; 4 5 13/2", file);
  }
  all_say(in_dimension(3), {{"x,y,t\n1,2,3\n", "1 2 3 warning", "names do not tell"},
                            {"length,width,height\n1,2,3\n", "1 2 3 warning"},
                            {"x (m),y (m),z (ft)\n1,2,3\n", "1 2 3 warning", "z in 'ft'"},
                            {"x1,x2,x3,x4\n1,2,3,4\n", "1 2 3 warning", "'x4'"},
                            {"x,y\n1,2\n", "error: f: there are no 3 columns", "--columns"},
                            {"id,x,y\n1,2,3\n", "error", "--columns"},
                            {"x,y,weight\n1,2,3\n", "error", "--columns"},
                            {"1 2 3 4\n5 6 7 8\n", "error", "--columns"},
                            {"x,y,z\n1,2,3\n4,5,\n", "error: f, line 3: z is empty"}});
  BOOST_TEST(points_of("w,x,y,z\n4,1,2,3\n", {.dimension = 4}) == "1 2 3 4");
  BOOST_TEST(starts(points_of("x,y,z\n1,2,3\n"), "1 2 warning", "--dimension 3"));
  BOOST_TEST(starts(points_of("7 8 9 1 2\n"), "error", "--dimension 5"));

  const Columns read = file_of("name,c,b,a,v\nP,1,2,3,4\n", {.weight_column = "v", .columns = {"a", "3", "C"}}).columns;
  BOOST_TEST((read.coordinates == std::vector<std::string>{"a", "b", "c"}));
  BOOST_TEST((read.x == "a" && read.y == "b" && read.label == "name" && read.weight == "v"));
}

BOOST_AUTO_TEST_CASE(many_rows_keep_their_order_in_many_dimensions) {
  constexpr std::size_t dimension = Instance::max_center_dimension;
  constexpr std::size_t count = 1500;
  std::string table;
  for (std::size_t i = 0; i < count * dimension; ++i)
    table.append(std::to_string(i)) += (i + 1) % dimension == 0 ? '\n' : ',';
  const Points points = file_of(table, {.dimension = dimension}).instance.points;
  BOOST_REQUIRE(points.size() == count);
  std::size_t right = 0;
  for (std::size_t i = 0; i < count * dimension; ++i) right += points.column(i % dimension)[i / dimension] == i ? 1 : 0;
  BOOST_TEST(right == count * dimension);
}

BOOST_AUTO_TEST_CASE(a_line_needs_one_number_in_a_row) {
  for (const char* file :
       {"1.5\n-4\n", "x\n1,5\n-4\n", "A,1.5\nB,-4\n", "x (m),load\n1.5,7\n-4,7\n", "x,y\n1.5,0\n-4,0\n",
        "Stops\nname;x\nA;1,5\nB;-4\n", "[[1.5], [-4]]", R"([{"x": 1.5}, {"x": -4}])"}) {
    BOOST_TEST(points_of(file, {.dimension = 1}) == "3/2; -4", file);
  }
  BOOST_TEST(starts(points_of("1,5\n2,5\n", {.dimension = 1}), "error", "--columns"));
  BOOST_TEST(points_of("1,5\n2,5\n", {.decimal_mark = DecimalMark::comma, .dimension = 1}) == "3/2; 5/2");
  BOOST_TEST(points_of("1,5\n2,6\n", {.columns = {"2"}}) == "5; 6");
  BOOST_TEST(points_of("stop,km\n1,5\n2,6\n", {.columns = {"km"}}) == "5; 6");
  BOOST_TEST(starts(points_of("1\n2x\n3\n", {.dimension = 1}), "error: f, line 2"));
}

BOOST_AUTO_TEST_CASE(options_must_agree) {
  const auto with = [](const ReadOptions& options) { return points_of("x,y,z\n1,2,3\n", options); };
  BOOST_TEST(starts(with({.dimension = 2, .columns = {"x", "y", "z"}}), "error: --dimension is 2, but --columns"));
  BOOST_TEST(starts(with({.x_column = "x", .columns = {"x", "y"}}), "error: --columns takes the place"));
  BOOST_TEST(starts(with({.x_column = "x", .y_column = "y", .dimension = 3}), "error", "choose with --columns"));
  BOOST_TEST(starts(with({.columns = {"x", "1"}}), "error", "twice"));
  BOOST_TEST(starts(with({.columns = {"x", ""}}), "error", "empty"));
  BOOST_TEST(starts(with({.columns = {"x", "q"}}), "error: f: there is no column 'q' for --columns"));
  BOOST_TEST(starts(with({.weight_column = "z", .columns = {"x", "z"}}), "error", "--weight-column"));
  BOOST_TEST(starts(with({.dimension = 0}), "error: the dimension must be from 1 to 24"));
  BOOST_TEST(starts(with({.dimension = 25}), "error: the dimension must be from 1 to 24"));
  BOOST_TEST(starts(points_of("[[1, 2]]", {.columns = {"1", "2"}}), "error: f: is JSON", "--columns"));
  BOOST_TEST(points_of("name,at\nA,\"1.5, 2.5\"\n", {.columns = {"at:2", "at:1"}}) == "5/2 3/2");
}

BOOST_AUTO_TEST_CASE(xyz_is_a_cloud_or_a_molecule) {
  const std::string_view coloured = "0.5 2 3 255 0 0\n4 5 6 0 0 255\n";
  BOOST_TEST(xyz_of(coloured, {.dimension = 3}) == "1/2 2 3; 4 5 6.");
  BOOST_TEST(starts(xyz_of(coloured, {}), "error", "--dimension 3"));
  // Ids and atomic numbers are no coordinates.
  BOOST_TEST(starts(xyz_of("1 5 6 7\n2 8 9 3\n", {.dimension = 3}), "error", "--columns"));
  BOOST_TEST(starts(xyz_of("2\n\n8 0 0 0\n1 1 0 0\n", {.dimension = 3}), "error", "--columns"));
  BOOST_TEST(xyz_of("1\nframe 1 2 3 of 9\nCA1 1 2 3 0.5\n", {}) == "1 2 3.");

  all_give("0 0 1/10; 1 -2 3",
           {"2\nwater, in part\nO 0 0 0.1\nH 1 -2 3\n", " 2\r\n\r\nCl\t0\t0\t1e-1\r\nNa 1 -2 3\r\n\r\n",
            "2\nProperties=species:S:1:pos:R:3:q:R:1\nO 0 0 0.1 7\nH 1 -2 3 7\n"});
  BOOST_TEST(shown(file_of("2\n\nO 0 0 0\nH 1 0 0\n").labels) == "O|H");
  all_say({{"3\n\nO 0 0 0\nH 1 0 0\n", "error: f, line 1: '3' counts the atoms, but there are 2"},
           {"2\n\nO 0 0 0\nH 1 0\n", "error: f, line 4"},
           {"1\n\nO 0 0 0\n1\n\nO 1 1 1\n", "0 0 0 warning: f, line 4: another frame"}});
  BOOST_TEST(points_of("1\nname x y load\nC 1 2 3\n") == "1 2");
}

BOOST_AUTO_TEST_CASE(degrees_are_never_taken_for_lengths) {
  const InstanceFile flat = file_of("lat,lon\n60.17,24.94\n60.2,25.1\n");
  for (const char* text :
       {"alt (m),lat,lon\n10,60.17,24.94\n0.5,60.2,25.1\n",
        R"({"type": "MultiPoint", "coordinates": [[24.94, 60.17, 10], [25.1, 60.2, 0.5, 9]]})",
        "SRID=4326;POINT Z (24.94 60.17 10)\nSRID=4979;POINT Z (25.1 60.2 0.5)\n",
        R"([{"lat": 60.17, "lng": 24.94, "altitude": 10}, {"lat": 60.2, "lng": 25.1, "altitude": 0.5}])"}) {
    BOOST_TEST_CONTEXT(text) {
      const InstanceFile file = file_of(text, {.dimension = 3});
      BOOST_TEST(shown(file.instance.points) ==
                 shown(Points::from_columns({flat.instance.points.x(), flat.instance.points.y(), {10, 0.5}})));
      BOOST_TEST(shown(file.lonlat) == shown(flat.lonlat));
      BOOST_TEST(starts(with_warnings("", file.warnings), " warning", "height in metres"));
    }
  }
  const std::string_view table = "lon,lat,alt_ft,t\n1,2,3,4\n";
  BOOST_TEST(starts(points_of(table, {.dimension = 3}), "error", "not in metres"));
  BOOST_TEST(starts(points_of(table, {.columns = {"t", "lon", "lat"}}), "error", "--planar"));
  BOOST_TEST(starts(points_of(table, {.columns = {"lat"}}), "error", "--planar"));
  BOOST_TEST(starts(points_of("lon,lat,z,w\n1,2,3,4\n", {.dimension = 4}), "error", "--planar"));
  BOOST_TEST(starts(points_of("[[1]]", {.coordinates = Coordinates::lonlat}), "error", "--planar"));
  BOOST_TEST(points_of(table, {.coordinates = Coordinates::planar, .dimension = 3}) == "1 2 3");
}

BOOST_AUTO_TEST_CASE(wkt_and_geojson_give_their_z_on_request) {
  for (const char* file : {"POINT Z (500 2 3)\n", "id,geom\n1,PointZ(500 2 3)\n", "POINT ZM (500 2 3 4)\n",
                           "wkt;x;y\npoint(500 2 3);500;2\n", "SRID=4978;POINT Z (500 2 3)\n"}) {
    BOOST_TEST(points_of(file, {.dimension = 3}) == "500 2 3", file);
  }
  BOOST_TEST(points_of("a,b\nPOINT (1 1),POINT (500 2 3)\n", {.x_column = "b", .dimension = 3}) == "500 2 3");
  all_say(in_dimension(3), {{"POINT Z (500 2 3)\nPOINT (1 2)\n", "error: f, line 2", "has 2 coordinates"},
                            {"POINT M (500 2 3)\n", "error", "has 2 coordinates"},
                            {"POINT Z (1 2 3)\n", "1 2 3 warning", "may be degrees"},
                            {R"({"type": "Point", "coordinates": [1, 2]})", "error", "needs 3 coordinates"}});
  all_say({{"POINT Z (500 2 3)\n", "500 2 warning", "--dimension 3"}});
}

BOOST_AUTO_TEST_CASE(json_and_tsplib_tell_their_own_dimension) {
  all_give("1 2 3; 4 5 6",
           {"[[1, 2, 3], [4, 5, 6]]", R"({"points": [["1", "2", "3"], [4, 5, 6]]})", "(1, 2, 3), (4, 5, 6)",
            R"([{"z": 3, "x": 1, "y": 2}, [4, 5, 6]])", R"([[1, 2, 3], {"x": 4, "y": 5, "z": 6}])",
            "EDGE_WEIGHT_TYPE: EUC_3D\nDIMENSION: 2\nNODE_COORD_SECTION\n1 1 2 3\n2 4 5 6 # far\n",
            "NODE_COORD_TYPE: THREED_COORDS\nNODE_COORD_SECTION\n1 1 2 3\n2 4 5 6\n"});
  all_give("1 2", {"NODE_COORD_TYPE: THREED_COORDS\nNODE_COORD_SECTION\n1 1 2\n"});
  BOOST_TEST(to_string(file_of("EDGE_WEIGHT_TYPE: MAN_3D\nNODE_COORD_SECTION\n1 1 2 3\n").instance.metric) == "l1");
  BOOST_TEST(to_string(file_of("EDGE_WEIGHT_TYPE: MAX_3D\nNODE_COORD_SECTION\n1 1 2 3\n").instance.metric) == "linf");
  all_say(
      {{"[[1, 2, 3],\n[4, 5]]", "error: f, line 2: a point has 2 coordinates, but those before it have 3 (point 2)"},
       {R"([{"x": 1, "y": 2}, {"x": 1, "y": 2, "z": 3}])", "error", "has a z"},
       {"[[1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0,1,2,3,4,5]]", "error", "more than 24"},
       {R"([["7", 1, 2]])", "1 2 warning", "--dimension 3"},
       {R"([{"lat": 1, "lon": 2, "z": 3}])", "degrees 2 1 warning", "--dimension 3"},
       {"EDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 1 2\n", "error: f, line 3", "x, y and z"}});
  all_say(in_dimension(3), {{R"([["7", 1, 2]])", "7 1 2"},
                            {"[[1, 2]]", "error", "the dimension is 3"},
                            {"NODE_COORD_SECTION\n1 1 2\n", "error", "the dimension is 3"}});
  BOOST_TEST(points_of(R"([{"x": 1, "y": 2, "z": 3, "w": 4}])", {.dimension = 4}) == "1 2 3 4");
  BOOST_TEST(points_of(R"([{"at": [1, 2, 3]}])", {.columns = {"at:1", "at:2", "at:3"}}) == "1 2 3");
}

BOOST_AUTO_TEST_CASE(json_gives_any_distance) {
  const auto distance_of = [](std::string_view members) {
    const BatchLine line =
        parse_batch_line(R"({"points": [[0, 0]], "claim": {}, )" + std::string(members) + "}", Metric::l1);
    return with_warnings(
        line.error.empty() ? metric_name(line.instance) + " " + shown(line.instance.ball) + "." : line.error,
        line.warnings);
  };
  all_say(distance_of, {{R"("metric": "L1.5")", "l1.5 ."},
                        {R"("metric": "l2.0")", "l2 ."},
                        {R"("ball": [[1, 0], [0, 1], ["-1/2", -1]])", "polytope 1 0; 0 1; -1/2 -1."},
                        {R"("metric": "polytope", "ball": [[1, 0], [0, 1], [-1, -1]])", "polytope 1 0;"},
                        {R"("ball": null)", "l1 ."},
                        {R"("ball": {"radius": 2})", "l1 . warning", "no list of points"},
                        {R"("ball": [[1, 0], [0, 1], [-1, -1]], "metric": "l2")", R"("metric" and "ball")"},
                        {R"("metric": "polytope")", "the metric polytope needs"},
                        {R"("metric": "l0.5")", R"("metric" is 'l0.5')"},
                        {R"("ball": [[1, 0], [0, 1], [1, 1]])", "the ball must have the origin"},
                        {R"("ball": [[1, 0], [0]])", "a point has 1 coordinate", "(the ball's point 2)"},
                        {R"("ball": [[1], [-1]])", "the ball's points have 1"}});
  const Instance windy{.metric = Metric::polytope, .ball = Points::from_rows({{2}, {-1}})};
  BOOST_TEST(shown(parse_batch_line_with(windy, R"({"points": [[0]], "claim": {}})").instance.ball) == "2; -1");
  BOOST_TEST(metric_name(parse_batch_line_with(windy, R"({"points": [[0]], "claim": {}, "metric": "l3"})").instance) ==
             "l3");
  BOOST_TEST(file_of(R"({"points": [[0]], "metric": "l7/4"})").instance.exponent == Number("1.75"));
  BOOST_TEST(shown(file_of(R"({"ball": [[2], [-1]], "points": [[0]]})").instance.ball) == "2; -1");
}

BOOST_AUTO_TEST_CASE(a_ball_is_any_points_file) {
  BOOST_TEST(ball_of("lon,lat\n2,0\n-1,1\n-1,-1\n", 2) == "2 0; -1 1; -1 -1.");
  BOOST_TEST(ball_of("v 1 0 0\nv 0 1 0\nv 0 0 1\nv -1 -1 -1\nf 1 2 3\n", 3) == "1 0 0; 0 1 0; 0 0 1; -1 -1 -1.");
  BOOST_TEST(ball_of("2\n-1\n", 1) == "2; -1.");
  BOOST_TEST(starts(ball_of("1,1\n-1,-1\n", 2), "error: f: the ball is flat"));
  BOOST_TEST(starts(ball_of("0,0\n1,0\n0,1\n", 2), "error: f: the ball must have the origin"));
  BOOST_TEST(starts(ball_of("[[1, 0, 0]]", 2), "error: f, line 1", "the dimension is 2"));
  const std::string planar = ball_of("x,y\n2,0\n-1,1\n-1,-1\n", 3);
  BOOST_TEST(starts(planar, "error: f: there are no 3 columns", "the ball needs 3 coordinates"));
  BOOST_TEST(planar.find("--") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(claims_have_their_instances_dimension) {
  const auto center_of = [](std::string_view claim) {
    const BatchLine line =
        parse_batch_line(R"({"points": [[0, 0, 0]], "metric": "l1.5", "claim": )" + std::string(claim) + "}");
    std::string text = line.error + shown(line.claim.position().value_or(Numbers()));
    for (const Surd& value : line.claim.exact_position().value_or(Position()))
      text.append("|").append(value.to_string());
    return with_warnings(text, line.warnings) + ".";
  };
  all_say(center_of, {{R"({"center": [1, 2, "1/3"], "metric": "l3/2"})", "1 2 1/3."},
                      {R"({"center": {"z": 3, "y": 2, "x": 1}})", "1 2 3."},
                      {R"({"exact": {"center": [1, "1/2", {"a": 0, "b": 3, "d": 2}]}})", "|1|1/2|3*sqrt(2)."},
                      {R"({"center": [1, 2, 3], "metric": "l3"})", "1 2 3 warning", "under l1.5"},
                      {R"({"center": [1, 2]})", "the center has 2 coordinates, but the points have 3"},
                      {R"({"exact": {"center": [1, 2, 3, 4]}})", "the center has 4"},
                      {R"({"exact": {"x": 1, "y": 2}})", "the center has 2"}});
  BOOST_TEST(parse_claim(R"({"exact": {"center": [1, 2], "x": 1, "y": 2}})", "f").exact_center.has_value());
  for (const char* axes : {"x,y,z,w", "x1,x2,x3,x4"}) {
    const Claim claim = parse_claim("point,label," + std::string(axes) + ",weight,distance\n2,,5,6,7,8,0.5,1\n", "f");
    BOOST_TEST(std::get<std::vector<ClaimedPlacement>>(claim.assignment.value()).at(0).weight == 0.5);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
