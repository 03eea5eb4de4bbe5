#include <cmath>

#include "gis/files.hpp"

namespace covrad::io::expect {
namespace {

const std::string two_places = "degrees 1247/50 6017/100; 251/10 301/5";
const std::string two_feet = "10000001/10 200000; 1000006 200008";

std::string gpx(std::string_view content) {
  return std::string("<gpx version='1.1' creator='test'>\n").append(content).append("</gpx>");
}

}  // namespace

BOOST_AUTO_TEST_CASE(without_gdal, *boost::unit_test::disabled()) {
  BOOST_TEST(starts(points_of(kml("1,2")), "error: f: is KML, which needs GDAL", "apt-get install libgdal32"));
  BOOST_TEST(starts(points_of(sample("sites.xlsx")), "error: f: is a workbook", "apt-get install libgdal32"));
  BOOST_TEST(points_of("1,2\n") == "1 2");
}

BOOST_AUTO_TEST_SUITE(workbooks_and_maps, *needs_gdal())

BOOST_AUTO_TEST_CASE(a_sheet_gives_what_its_csv_does) {
  const InstanceFile csv = file_of("\nSites\n\nname,lat,lon\n\"Köln, \"\"old\"\"\",60.17,24.94\ntwo lines,60.2,25.1\n");
  for (const std::string format : {"xlsx", "ods"}) {
    const InstanceFile sheet = file_of(sample("sites." + format));
    BOOST_TEST(to_string(sheet.format) == format);
    BOOST_TEST(shown(sheet.lonlat) == shown(csv.lonlat));
    BOOST_TEST(shown(sheet.instance.points) == shown(csv.instance.points));
    BOOST_TEST(shown(sheet.labels) == shown(csv.labels));
    BOOST_TEST(starts(sheet.warnings.at(0), "f: the sheet 'Sites' is read"));
  }
}

BOOST_AUTO_TEST_CASE(a_sheet_is_chosen_by_name_or_number_and_its_rows_are_named) {
  for (const char* name : {"sheets.xlsx", "sheets.ods"}) {
    all_say([&](std::string_view sheet) { return points_of(sample(name), {.layer = std::string(sheet)}); },
            {{"", "error: f: has several sheets: 2 '2024', 3 'Broken', 4 'Commas'", "--sheet"},
             {"2024", "1 2; 1/1000 4"},
             {"2", "1 2; 1/1000 4"},
             {"5", "error: f: has no sheet '5'; it has 1 'Notes'"},
             {"broken", "error: f, sheet 'Broken', row 6: ", "'abc'"},
             {"Commas", "error: f, sheet 'Commas', row 2: "}});
    BOOST_TEST(starts(points_of(sample(name), {.columns = {"y"}, .layer = "2"}), "2; 4"));
  }
  BOOST_TEST(starts(points_of("1,2\n", {.layer = "1"}), "error: f: has no sheets or layers"));
}

BOOST_AUTO_TEST_CASE(a_shapefile_has_its_parts_beside_it) {
  Scratch scratch;
  scratch.put("a.shp", sample("places.shp"));
  BOOST_TEST(starts(points_at("a.shp"), two_places.substr(8), "may be degrees"));
  for (const std::string part : {"shx", "dbf", "cpg"}) scratch.put("a." + part, sample("places." + part));
  scratch.put("a.PRJ", sample("places.prj"));
  BOOST_TEST(points_at("a.shp") == two_places);
  const InstanceFile file = read_instance("a.shp", {.weight_column = "pop"});
  BOOST_TEST(shown(file.labels) == "Köln|B");
  BOOST_TEST(shown(file.instance.weights) == "2 1/10");
  BOOST_TEST(shown(read_instance("a.shp", {.encoding = "ISO-8859-1"}).labels) == "KÃ¶ln|B");
  BOOST_TEST(starts(points_at("a.shx"), "error: a.shx: is a shapefile's index"));
  BOOST_TEST(starts(points_at("a.shp", {.x_column = "x"}), "error: a.shp: is Shapefile, which has no such column"));
  scratch.put("a.dbf", sample("places.dbf").replace(4, 1, "\1"));
  BOOST_TEST(starts(points_at("a.shp"), "error: a.shp: its parts do not match"));
  std::filesystem::remove("a.shx");
  BOOST_TEST(starts(points_at("a.shp"), "error: a.shp: its parts do not match: the .shp counts 2, and the .dbf 1"));
  scratch.put("a.shx", sample("places.shx"));
  scratch.put("a.dbf", sample("places.dbf"));
  scratch.put("a.shp", sample("places.shp").substr(0, 140));
  BOOST_TEST(starts(points_at("a.shp"), "error: a.shp: cannot be read"));
  scratch.put("b.shp", sample("places.shp").substr(0, 140));
  BOOST_TEST(starts(points_at("b.shp"), "error: b.shp: "));
  BOOST_TEST(scratch.count() == 6);
}

BOOST_AUTO_TEST_CASE(an_archive_is_read_in_memory) {
  BOOST_TEST(starts(points_of(sample("feet.zip")), two_feet, "(ftUS)' is projected"));
  BOOST_TEST(file_of(sample("feet.zip")).unit == "US survey foot");
  BOOST_TEST(points_of(sample("place.kmz")) == "degrees 1 2");
  BOOST_TEST(points_of(sample("twins.kmz")) == "degrees 1 2");
  std::string changed = sample("feet.zip");
  changed[changed.find(std::string("\0\0\x27\x0a", 4)) + 112] ^= 1;
  BOOST_TEST(starts(points_of(changed), "error: f: its member", "damaged"));
  for (const char* name : {"feet.zip", "place.kmz", "sites.xlsx"}) {
    BOOST_TEST(starts(points_of(sample(name).substr(0, 200)), "error: f: ", "cut short"));
  }
}

BOOST_AUTO_TEST_CASE(each_layer_has_its_own_system) {
  const std::string layers = sample("layers.gpkg.gz");
  all_say([&](std::string_view layer) { return points_of(layers, {.layer = std::string(layer)}); },
          {{"", "error: f: has several layers: 1 'places', 2 'mercator'", "--layer"},
           {"places", two_places},
           {"mercator", two_feet, "is projected"},
           {"grads", "degrees 9 45", "grads"},
           {"space", "error: f, layer 'space': ", "geocentric"},
           {"unknown", "1 2", "may be degrees"},
           {"gaps", "error: f, layer 'gaps', feature 2: "},
           {"arcs", "error: f", "feature 1: it has arcs"}});
  BOOST_TEST(file_of(layers, {.layer = "mercator"}).unit == "m");
  BOOST_TEST(points_of(layers, {.dimension = 3, .layer = "space"}) == "1 2 3");
  BOOST_TEST(points_of(layers, {.coordinates = Coordinates::planar, .layer = "places"}) == two_places.substr(8));
}

BOOST_AUTO_TEST_CASE(kml_has_folders_and_data) {
  const std::string folder =
      "<Folder><name>Depots</name><Placemark><name>A</name><ExtendedData><Data name='w'><value>1.5</value></Data>"
      "</ExtendedData><Point><coordinates>3,4</coordinates></Point></Placemark></Folder>";
  BOOST_TEST(starts(points_of(kml("1,2", folder)), "error: f: has several layers: 1 'Document', 2 'Depots'"));
  const InstanceFile file = file_of(kml("1,2", folder), {.weight_column = "w", .layer = "depots"});
  BOOST_TEST(shown(file.lonlat) + shown(file.labels) + shown(file.instance.weights) == "3 4A3/2");
  all_give("degrees 1 2", {kml("1,2,0"), kml("\n1, 2 "), "\ufeff<?xml version='1.0'?><!-- a -->" + kml("1,2")});
  all_say(
      {{kml("1,2,3"), "degrees 1 2", "z coordinate"},
       {kml("24,94,60,17"), "error: f, line 1: '24,94,60,17' is not longitude,latitude"},
       {kml("1,2 3,4"), "error: f: is not valid KML: it has 2 positions"},
       {kml("1,2",
            "<GroundOverlay><gx:LatLonQuad><coordinates>0,0 1,0 1,1 0,1</coordinates></gx:LatLonQuad></GroundOverlay>"),
        "degrees 1 2"},
       {kml("\n1,x"), "error: f, line 2: "},
       {kml("1,2").substr(0, 80), "error: f: cannot be read"}});
}

BOOST_AUTO_TEST_CASE(shapes_give_their_vertices_and_empty_features_keep_their_numbers) {
  const std::string ring = "<LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing>";
  const std::string shapes =
      kml("1,2",
          "<Placemark><name>Lost</name></Placemark><Placemark><name>B</name><MultiGeometry><Polygon>"
          "<outerBoundaryIs>" +
              ring + "</outerBoundaryIs></Polygon>" + ring +
              "<LineString><coordinates>2,2 3,3</coordinates></LineString></MultiGeometry></Placemark>");
  BOOST_TEST(starts(points_of(shapes), "error: f, feature 2: a feature has no geometry", "--skip-empty"));
  BOOST_TEST(
      points_of(shapes, {.skip_empty = true}) ==
      "degrees 1 2; 0 0; 1 0; 1 1; 0 0; 1 0; 1 1; 2 2; 3 3 warning: f: feature 2 has no coordinates, and is left out");
  const InstanceFile file = file_of(shapes, {.skip_empty = true});
  BOOST_TEST(shown(file.labels) == "|B|B|B|B|B|B|B|B");
  BOOST_TEST(file.number(1) == 3);
  BOOST_TEST(file.has_vertices);
  BOOST_TEST(!file_of(kml("1,2")).has_vertices);
  BOOST_TEST(points_of(kml("1,2", "<Placemark>" + ring + "</Placemark>")) == "degrees 1 2; 0 0; 1 0; 1 1");
}

BOOST_AUTO_TEST_CASE(gpx_has_waypoints_routes_and_tracks) {
  const std::string track =
      "<trk><trkseg><trkpt lat='2' lon='1'><ele>7</ele></trkpt><trkpt lat='4' lon='3'/></trkseg></trk>";
  const std::string waypoint = "<wpt lon=\"1\" lat = \"2\"><name>\xcf</name></wpt>";
  BOOST_TEST(starts(points_of(gpx(track)), "degrees 1 2; 3 4"));
  BOOST_TEST(starts(points_of(gpx(track), {.dimension = 3}), "error: f, layer 'track_points', feature 2: "));
  BOOST_TEST(shown(file_of("<?xml version='1.0' encoding='windows-1251'?>" + gpx(waypoint)).labels) == "П");
  all_say({{gpx(waypoint + track), "error: f: has several layers: 1 'waypoints', 3 'track_points'"},
           {gpx("<wpt lat='60,17' lon='1'/>"), "error: f, line 2: lat '60,17' is not a number"},
           {gpx("<wpt lat='1'/>"), "error: f, line 2: lon is missing"},
           {gpx(track).substr(0, 100), "error: f"}});
}

BOOST_AUTO_TEST_CASE(a_track_needs_no_times_but_whole_positions) {
  const auto placed = [](const std::string& shape) { return "<kml><Placemark>" + shape + "</Placemark></kml>"; };
  const auto track = [](const std::string& first) {
    return "<gx:Track>" + first + "<gx:coord>3 4 0</gx:coord></gx:Track>";
  };
  const std::string bare = track("<gx:coord>1 2 0</gx:coord>");
  all_give("degrees 1 2; 3 4",
           {placed(bare), placed(track("<when>2010-05-28T02:02:09Z</when><gx:coord>\n 1\t2  0 </gx:coord>")),
            placed("<gx:MultiTrack>" + bare + "</gx:MultiTrack>"),
            placed("<gx:MultiTrack><gx:Track/>" + bare + "<gx:Track/></gx:MultiTrack>")});
  for (const char* rest :
       {"/>", ">1,5 2,5 0</gx:coord>", ">1 6O.2 0</gx:coord>", ">1</gx:coord>", ">1 2 3 4</gx:coord>"}) {
    BOOST_TEST(starts(points_of(placed(track(std::string("\n<gx:coord").append(rest)))), "error: f, line 2: gx:coord"));
  }
}

BOOST_AUTO_TEST_CASE(an_elevation_that_is_read_is_a_number) {
  const std::string waypoint = gpx("<wpt lat='2' lon='1'><ele>7,5</ele></wpt>");
  BOOST_TEST(starts(points_of(waypoint, {.dimension = 3}), "error: f, line 2: ele '7,5' is not a number"));
  BOOST_TEST(starts(points_of(waypoint), "degrees 1 2"));
}

BOOST_AUTO_TEST_CASE(no_row_of_a_sheet_is_lost) {
  BOOST_TEST(points_of(sample("cells.xlsx"), {.layer = "Marked"}) == "1 2; 3 4");
  BOOST_TEST(starts(points_of(sample("cells.xlsx"), {.layer = "Unsaved", .skip_empty = true}),
                    "error: f, sheet 'Unsaved': cell 'A3' has a formula with no saved result"));
}

BOOST_AUTO_TEST_CASE(an_ods_cell_is_what_it_shows) {
  all_say([](std::string_view sheet) { return points_of(sample("cells.ods"), {.layer = std::string(sheet)}) + "."; },
          {{"Merged", "1 2; 3 4."},
           {"Texts", "0 2; 3 4."},
           {"Comment", "error: f, sheet 'Comment', row 3: x is empty"},
           {"Error", "error: f, sheet 'Error', row 3: x '#N/A' is not a number"},
           {"Unsaved", "error: f, sheet 'Unsaved', row 3: x 'of:=IF"}});
  BOOST_TEST(shown(file_of(sample("cells.ods"), {.layer = "Texts"}).labels) == "A &b|B");
}

BOOST_AUTO_TEST_CASE(no_weight_is_cut_to_fit_the_type_of_its_field) {
  const auto weights = [](const std::string& bytes, std::string_view column) {
    return outcome(
        [&] { return shown(file_of(bytes, {.weight_column = std::string(column)}).instance.weights) + "."; });
  };
  all_say([&](std::string_view column) { return weights(sample("mistyped.gpkg.gz"), column); },
          {{"good", "1/2 2."},
           {"Comma", "error: f: the feature with the id 2 has a value in 'comma' that is no number"},
           {"half", "error: f: the feature with the id 2 has a value in 'half' that is no integer"}});
  const auto in_kml = [&](std::string_view value) {
    return weights(
        "<kml><Document><Schema id='s'><SimpleField name='w' type='int'/></Schema><Placemark><ExtendedData>"
        "<SchemaData schemaUrl='#s'><SimpleData name='w'>" +
            std::string(value) +
            "</SimpleData></SchemaData></ExtendedData><Point><coordinates>1,2</coordinates></Point></Placemark>"
            "</Document></kml>",
        "w");
  };
  all_say(in_kml, {{"7", "7."}, {"2.5", "5/2."}, {"7 or 8", "error: f, feature 1", "'7 or 8'"}});
}

BOOST_AUTO_TEST_CASE(heights_get_the_unit_of_the_map) {
  const auto height = [](const char* layer) {
    return shown(file_of(sample("heights.gpkg.gz"), {.dimension = 3, .layer = layer}).instance.points.column(2));
  };
  BOOST_TEST(height("mixed") == "3937");
  BOOST_TEST(height("degrees") == "9144/25");
  BOOST_TEST(height("feet") == "1200");
  BOOST_TEST(starts(file_of(sample("heights.gpkg.gz"), {.dimension = 3, .layer = "mixed"}).system, "PROJCS["));
}

BOOST_AUTO_TEST_CASE(a_layer_tells_its_meridian_its_stretch_and_its_lack_of_geometries) {
  BOOST_TEST(std::abs(file_of(sample("layers.gpkg.gz"), {.layer = "grads"}).meridian - 2.33722917) < 1e-8);
  BOOST_TEST(starts(points_of(sample("layers.gpkg.gz"), {.layer = "mercator"}), two_feet, "stretches distances"));
  BOOST_TEST(
      starts(points_of(sample("heights.gpkg.gz"), {.layer = "attributes"}), "error", "no feature has a geometry"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
