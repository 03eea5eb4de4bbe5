#include "readers/expect.hpp"

namespace covrad::io::expect {

BOOST_AUTO_TEST_SUITE(tables)

BOOST_AUTO_TEST_CASE(a_file_as_people_save_it_equals_the_clean_one) {
  all_give("3/2 -2; 32 200", {
                                 "x,y\n1.5,-2\n32,200\n",
                                 "1.5,-2\n32,200",
                                 "x,y\r\n1.5,-2\r\n32,200\r\n",
                                 "x,y\r1.5,-2\r32,200\r",
                                 "x,y\r\r\n1.5,-2\r\r\n32,200\r\r\n\x1a",
                                 "x\ty\n1.5\t-2\n32\t200\n",
                                 "x;y\n1,5;-2\n32;200\n",
                                 "1,5;-2\n32;200\n",
                                 "1,5 -2\n32 200\n",
                                 "1,5\t-2\n32\t200\n",
                                 "  1.5 \t -2  \n  32    200 # far\n",
                                 "x\ty\n1.5\t\t-2\n32\t\t200\n",
                                 "x (m)  y (m)\n-----  -----\n1.5 -2\n32 200\n",
                                 "| x | y |\n|---|---|\n| 1.5 | -2 |\n| 32 | 200 |\n",
                                 "sep=:\nx:y\n1.5:-2\n32:200\n",
                                 "\"x\",\"y\"\n\"1,5\",\"-2\"\n\"32\",\"200\"\n",
                                 "x , y\n 1.5 , -2 \n32,\u00a0200\u00a0\n",
                                 "Sites, with x and y\n\n2\nx,y\n1.5,-2\n32,200\n",
                                 "x and y\nx y\n1.5 -2\n32 200\n",
                                 "Exported,2024-01-05,\n,,\nx,y,\n1.5,-2,\n,,\n32,200,\n,,\n",
                                 "2\n1.5 -2\n32 200\n",
                                 "# it's \"made up\nx,y\n1.5,-2\n#7,7\n// 8,8\n% 9,9\n32,200\n",
                                 "\"# one, two\",\nx,y\n1.5,-2\n32,200\n",
                                 "# id y x\n1 -2 1.5\n2 200 32\n",
                                 "#,x,y\n1,1.5,-2\n2,32,200\n",
                                 "Y [km],X [km]\n-2,1.5\n200,32\n",
                                 "x,y\nm,m\n1.5,-2\n32,200\n",
                                 "X_COORD,yCoord,demand\n1.5,-2,7\n32,200,8\n",
                                 "Site Easting,Site Northing\n1.5,-2\n32,200\n",
                                 "x,y,note\n1.5,-2\n32,200,far\n",
                                 "x,y,\n1.5,-2,check this\n32,200,\n",
                                 "x,y\n+01.50,\u22122\n32.,2.0e+02\n",
                                 "x,y\n3/2,'-2\n=\"32\",2E2\n",
                                 "id,geometry\n1,POINT (1.5 -2)\n2,\"point(32 200)\"\n",
                                 "wkt,id\nPOINT (1.5 -2),1\nPOINT (32 200),2\n",
                                 "```csv\nx,y\n1.5,-2\n32,200\n```\n",
                                 "WKT\nPOINT (1.5 -2)\nPOINT M (32 200 5)\n",
                             });
}

BOOST_AUTO_TEST_CASE(thousands_are_read_only_where_they_are_certain) {
  all_give("2469/2 1234", {"x;y\n1.234,5;1.234\n", "x,y\n\"1,234.5\",\"1,234\"\n", "x;y\n1 234,5;1\u202f234\n",
                           "x;y\n1'234.5;1'234\n"});
  all_give("617/500 1/2", {"x;y\n1,234;0,500\n", "x,y\n1.234,0.5\n"});
  all_say({{"x;y\n1,234;5\n", "error: f, line 2: x '1,234' is ambiguous", "--decimal comma"},
           {"x,y\n0.5,\"1,234\"\n", "error: f, line 2: y '1,234' is ambiguous"},
           {"x;y\n0,5;1\n1.234;2\n", "error: f, line 3: x '1.234' is ambiguous"},
           {"x;y\n0,5;1\n1.5;2\n", "error: f, line 3: x '1.5' is not a number where the decimal mark is a comma"},
           {"x;y\n1.234;5\n", "617/500 5 warning: f, line 2", "--decimal comma"}});
  BOOST_TEST(points_of("x;y\n1,234;5\n", {.decimal_mark = DecimalMark::comma}) == "617/500 5");
  BOOST_TEST(points_of("x;y\n1,234;5\n", {.decimal_mark = DecimalMark::point}) == "1234 5");
  BOOST_TEST(starts(points_of("x;y\n1,23;5\n", {.decimal_mark = DecimalMark::point}), "error: f, line 2"));
}

BOOST_AUTO_TEST_CASE(weak_evidence_does_not_make_thousands) {
  all_give("5/4 5/2; 25/8 19/4", {"x,\ty\n1.250,\t2.500\n3.125,\t4.750\n", "x,\ty\n1.25,\t2.5\n3.125,\t4.75\n",
                                  "1.250,\t2.500\n3.125,\t4.750\n", "x\t,y\n1.250\t,2.500\n3.125\t,4.750\n",
                                  "x;\ty\n1,25;\t2,5\n3,125;\t4,75\n", "1.250 2.500,\n3.125 4.750\n",
                                  "A 1.250, 2.500\nB 3.125, 4.750\n", "x,y\n\"1.250,\",2.500\n3.125,4.750\n"});
  all_give("1 250", {"x\t,y\n1\t,250\n"});
  all_give("32 3/2", {"x;y\n32,;1,5\n"});
  all_give("1250500 1250; 2000000 3", {"x;y\n1.250.500;1.250\n2.000.000;3\n"});
  all_say({{"x;y\n1.250.500;1.250\n", "error: f, line 2: y '1.250' is ambiguous"},
           {"x;y\n1.250 500;1.250\n", "error: f, line 2: x '1.250 500' is not a number"},
           {"x;y\n1.250/2;1.250\n", "error: f, line 2: x '1.250/2' is not a number"},
           {"x;y\n1,250.;1,250\n", "error: f, line 2: x '1,250.' is not a number"},
           {"x;y\n32.;1.250\n", "32 5/4 warning: f, line 2", "--decimal comma"},
           {"lon\tlat\n13,\t52.5\n", "degrees 13 105/2"}});
}

BOOST_AUTO_TEST_CASE(an_unused_last_column_may_have_gaps) {
  all_give("1 2; 4 5; 6 6",
           {"name,x,y,demand\nA,1,2,7\nB,4,5,\nC,6,6,1\n", "name,x,y,demand\nA,1,2,7\nB,4,5,\"\"\nC,6,6,1\n",
            "name\tx\ty\tdemand\nA\t1\t2\t7\nB\t4\t5\t\nC\t6\t6\t1\n", "name;x;y;a;b\nA;1;2;7;7\nB;4;5;;\nC;6;6;1;1",
            "name,x,y,demand,\nA,1,2,7,\nB,4,5,,\nC,6,6,1,\n", "x y demand\n1 2 7\n4 5 \"\"\n6 6 1\n"});
  all_give("degrees 2 1; 3 2", {"name,lat,lon,zip\nA,1,2,10115\nB,2,3,\n"});
  BOOST_TEST(points_of("A,1,2,7\nB,4,5,\nC,6,6,\n", {.x_column = "2", .y_column = "3"}) == "1 2; 4 5; 6 6");
  all_say({{"id,x,y,demand,\n1,2,3,4,\n2,5,6,\n", "error: f, line 3", "missing"},
           {"id x y demand\n1 2 3 4\n2 5 6 \n", "error: f, line 3", "missing"}});
  BOOST_TEST(points_of("x,y,w\n1,2,3\n4,5,\n", {.weight_column = "w"}) == "error: f, line 3: weight (w) is empty");
}

BOOST_AUTO_TEST_CASE(headers_and_comments_are_told_from_points) {
  all_give("3 4; 5 6", {"name,x,y\n,-,-\nB,3,4\nC,5,6\n", "x;y\n--;--\n3;4\n5;6\n",
                        "name,x,y\nB,3,4\n#by hand,,\n#name,x,y\n# far,,\nC,5,6\n",
                        "name,X (easting),Y (northing)\nB,3,4\nC,5,6\n"});
  all_give("degrees 13 52", {"name,X (longitude),Y (latitude)\nA,13,52\n", "x [lat],y [lon]\n52,13\n"});
  all_say({{"name,x,y\n#6,3,4\n#7,,\n#8,5,6\n", "error: f, line 3: x is empty"},
           {"name,x,y\nA,3,4\n\"#B\",,\n", "error: f, line 3: x is empty"},
           {"name,x,y\nA,3,4\n#7,n/a,n/a\n", "error: f, line 3: x 'n/a'"},
           {"name,x,y\nA,-,-\nB,3,4\n", "error: f, line 2: x '-'"},
           {"name,x,y\nA,0,0\n# 7,100,100\nB,3,4\n", "0 0; 3 4 warning: f, line 3", "comment"},
           {",0,1\nA,3,4\n", "0 1; 3 4 warning: f, line 1", "--skip-lines"},
           {"0,1\n3.0,4.0\n", "0 1; 3 4 warning: f, line 1", "--skip-lines"}});
  all_give("0 1; 3 4", {"0,1\n3,4\n"});
  BOOST_TEST(points_of(",0,1\n0,3.5,4.5\n1,5.5,6.5\n", {.x_column = "2", .y_column = "3"}) == "7/2 9/2; 11/2 13/2");
}

BOOST_AUTO_TEST_CASE(no_row_is_dropped) {
  all_say({
      {"x,y\n1,2\n3,\n", "error: f, line 3: y is empty"},
      {"x,y\r\n\r\n,2\r\n", "error: f, line 3: x is empty"},
      {"name,x,y\rA,1,2\rm,,\r", "error: f, line 3: x is empty"},
      {"name,x,y\nm,,\nA,1,2\n", "error: f, line 2: x is empty"},
      {"name\tx\ty\nA\t1\t2\nSite 1\t\t2\n", "error: f, line 3: x is empty"},
      {"Easting,Northing\n1,2\n3,4O\n", "error: f, line 3: y (Northing) '4O' is not a number"},
      {"x,y\n1,2\n#N/A,#N/A\n", "error: f, line 3: x '#N/A'"},
      {"x,y\n#DIV/0!,2\n", "error: f, line 2"},
      {"x,y\n1,2\nnan,1\n", "error: f, line 3"},
      {"1O,2O\n3,4\n", "error: f, line 1"},
      {"NaN,NaN\n3,4\n", "error: f, line 1"},
      {"abc,2\n3,4\n", "error: f, line 1"},
      {"1,\n3,4\n5,6\n", "error: f, line 1"},
      {"1;2\n3,4\n5,6\n", "error: f, line 1"},
      {"A, 1.5, 2.5\nPier 39, 2.5\n", "error: f, line 2"},
      {"A,,2\nB,3,4\n", "error: f, line 1"},
      {"5\n3,4\n5,6\n", "error: f, line 1: '5' seems to count the points, but there are 2"},
      {"5\nx,y\n3,4\n", "3 4 warning: f, line 1: '5' seems to count"},
      {"1,2\nx,y\n3,4\n", "error: f, line 1", "above the header"},
      {"x,y\n1,5,2,5\n", "error: f, line 2", "decimal comma"},
      {"id,x,y,demand\n1,2,3,4\n2,5,6\n", "error: f, line 3", "3 fields where the table has 4"},
      {"name x y\nA 1 2\nPier 39 1 2\n", "error: f, line 3", "label with blanks"},
      {"name,x,y\n\"A,1,2\nB,3,4\n", "error: f, line 2: a quote is not closed"},
      {"name,x,y\n\"A,1,2\nB,3,4\n\"C,5,6\n", "error: f, line 2: a quote is not closed"},
      {"name,x,y\nA,1,2\n#2,3,4\n", "1 2; 3 4 warning: f, line 3"},
      {"name,note,x,y\nA,,1,2\n#2,\"a,b\",3,4\n", "1 2; 3 4 warning: f, line 3"},
      {"name,x,y\nA,1,2\n#2,,4\n", "error: f, line 3: x is empty"},
      {"name,x,y\nA,1,2\nTotal,1,2\n", "1 2; 1 2 warning", "'Total'"},
      {"Our sites\n1,2\n", "1 2 warning: f, line 1: 'Our sites' is skipped"},
      {"g\nPOINT (1 2)\nPOINT EMPTY\n", "error: f, line 3"},
      {"g\nPOINT (1 2)\n\"LINE (1 2, 3 4)\"\n", "error: f, line 3"},
      {"", "error: f: there are no points"},
      {"x,y\n", "error: f: there are no points"},
      {"1\n2\n", "error: f, line 1: there are no points"},
      {"<html>\n</html>\n", "error: f: is XML"},
  });
}

BOOST_AUTO_TEST_CASE(columns_are_never_guessed_silently) {
  all_say({
      {"1 30 40\n2 50 60\n", "error: f: the columns 1, 2, 3 hold numbers", "column 1 seems to count the rows"},
      {"5.5 6.5 7.5\n8 9 10\n", "error: f: the columns 1, 2, 3 hold numbers", "--dimension 3"},
      {"id,x\n1,2\n", "error", "--x-column"},
      {"x,y,X\n1,2,3\n", "error: f: the coordinates may be", "--x-column"},
      {"from_x,from_y,to_x,to_y\n1,2,3,4\n", "error: f: the coordinates may be"},
      {"x,y,lon,lat\n1,2,3,4\n", "error: f: the coordinates may be"},
      {"a,b\n1,2\n", "1 2 warning", "1 'a', 2 'b'"},
      {"x,y,z\n1,2,3\n", "1 2 warning: f: the column 'z' is ignored"},
      {"x,y,weight\n1,2,3\n", "1 2 warning", "--weight-column"},
      {R"([{"x": 1, "y": 2, "weight": 3}])", "1 2 warning: f: the key 'weight' is ignored", "--weight-column"},
      {R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": [1, 2]}, "properties": {"weight": 3}})",
       "degrees 1 2 warning", "--weight-column"},
      {"x (km),y (m)\n1,2\n", "1 2 warning", "not converted"},
      {"g\nPOINT Z (1000 2 3)\n", "1000 2 warning: f, line 2: the z coordinate"},
      {"g\nPOINT (1 2)\n", "1 2 warning", "--lonlat"},
      {"g\nSRID=4326;POINT (1 2)\n", "degrees 1 2"},
  });
}

BOOST_AUTO_TEST_CASE(units_are_heeded) {
  all_give("degrees 24 60", {"time,latitude,longitude\nUTC,degrees_north,degrees_east\nnoon,60,24\n",
                             "degrees_north,degrees_east\n60,24\n", "name,lat,lon\n,°N,°E\nA,60,24\n",
                             "Breite (Grad);Länge (Grad)\n60;24\n", "lat,lon,lat_rad,lon_rad\n60,24,1.05,0.42\n"});
  all_give("24 60", {"Länge (mm);Breite (mm)\n24;60\n", "Laenge [m];Breite [m]\n24;60\n", "name,x,y\n,µm,µm\nA,24,60\n",
                     "x,y\n[px],[px]\n24,60\n", "X_UTM_WGS84,Y_UTM_WGS84\n24,60\n"});
  all_say({{"lat_rad,lon_rad\n1.05,0.42\n", "error: f: the column 2 'lon_rad'", "radians"},
           {"lat,lon\ngon,gon\n60,24\n", "error: f: the column 2 'lon'", "grads"},
           {"x,y\nkm,m\n1,2\n", "1 2 warning", "not converted"},
           {"X_WGS84,Y_WGS84\n24,60\n", "24 60 warning", "--lonlat"},
           {"x,y,srid\n24,60,4326\n", "24 60 warning: f: the column 'srid' is ignored"},
           {"lat_deg,lat_min,lon_deg,lon_min\n60,30,24,30\n", "degrees 24 60 warning", "'lat_min' is ignored"},
           {"name,x,y\nA,n/a,n/a\nB,1,2\n", "error: f, line 2"}});
  for (const std::string unit : {"mm/s", "m s-1", "[miles per hour]", "relative"}) {
    BOOST_TEST(shown(parse_weights("robot,speed\n," + unit + "\nAnt,0.5\nBee,2\n", "f").weights) == "1/2 2");
  }
}

BOOST_AUTO_TEST_CASE(degrees_have_names_in_many_languages) {
  all_give("degrees 24 60", {"Breedte;Lengte\n60;24\n", "Szerokość geograficzna;Długość geograficzna\n60;24\n",
                             "Enlem,Boylam\n60,24\n", "ШИРОТА;ДОЛГОТА\n60;24\n", "leveysaste;pituusaste\n60;24\n"});
}

BOOST_AUTO_TEST_CASE(a_first_line_of_counts_is_pointed_out) {
  all_say({{"3 2\n100 100\n106 100\n103 104\n", "3 2; 100 100; 106 100; 103 104 warning: f, line 1", "--skip-lines 1"},
           {"# d n\n2 3\n1 1\n6 1\n3 4\n", "2 3; 1 1; 6 1; 3 4 warning: f, line 2", "--skip-lines 2"},
           {"2 1\n0.5 1\n6.5 1\n", "2 1; 1/2 1; 13/2 1 warning", "--skip-lines 1"},
           {"2 1\n100 1\n106 1\n", "2 1; 100 1; 106 1 warning", "--skip-lines 1"},
           {"2 2\nA 1 1\nB 6 1\n", "error: f, line 1", "--skip-lines 1"},
           {"2 2 1\n1 1\n6 1\n", "error: f, line 1", "--skip-lines 1"}});
  all_give("1 1; 6 1; 3 4", {"2\n3\n1 1\n6 1\n3 4\n"});
  all_give("4 2; 1 1; 6 1", {"4 2\n1 1\n6 1\n"});
  BOOST_TEST(points_of("2 2\n1 1\n6 1\n", {.skip_lines = 0}) == "2 2; 1 1; 6 1");
}

BOOST_AUTO_TEST_CASE(names_between_blanks_may_have_several_words) {
  for (const std::string header : {"CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME",
                                   "CUST NO.  XCOORD.    YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE TIME",
                                   "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME",
                                   "Shop key  X  Y  Units sold  Opens at  Shuts at  Minutes spent"}) {
    const std::string file =
        "C101\n\nVEHICLE\nNUMBER     CAPACITY\n  25         200\n\nCUSTOMER\n" + header +
        "\n \n    0      40   50    0    0   1236    0   \n    1      45   68   10  912    967   90\n";
    BOOST_TEST(points_of(file) == "40 50; 45 68");
  }
  all_say({{"id x y demand\n1 2 3\n2 5 6\n", "error: f, line 2", "missing"},
           {"key\tname\tarea\tlat\tlon\n1\tA\t10\t60\t\n", "error: f, line 2: x (lon) is empty"}});
}

BOOST_AUTO_TEST_CASE(both_coordinates_may_share_a_cell) {
  all_give("degrees 49/2 121/2",
           {"name,latlng\nA,\"60.5, 24.5\"\n", "name;Lon/Lat\nA;24,5 60,5\n",
            "zip,\"(lat, long)\",pop\n7,\"(60.5,24.5)\",9\n", "name\tplace\nA\t60°30'N 24°30'E\n"});
  all_give("1 2", {"name,xy\nA,\"(1, 2)\"\n"});
  for (const char* file : {"name,location\nA,\"60.5, 24.5\"\n", "name\tlocation\nA\t60.5, 24.5\n", "A,\"60.5,24.5\"\n",
                           "zip,location,pop\n7,\"60.5, 24.5\",9\n", "name,location\nA,60.5 24.5\n"}) {
    BOOST_TEST(starts(points_of(file), "error: f: the column 2", "--x-column 2:2 --y-column 2:1 --lonlat"));
    BOOST_TEST(points_of(file, {.x_column = "2:2", .y_column = "2:1", .coordinates = Coordinates::lonlat}) ==
               "degrees 49/2 121/2");
    BOOST_TEST(points_of(file, {.x_column = "2:1", .y_column = "2:2"}) == "121/2 49/2");
  }
  all_say({{"name,xy\nA,unknown\nB,\"1, 2\"\nC,\"3, 4\"\n", "error: f, line 2", "not two numbers"},
           {"name,xy\nA,\"1, 2\"\nB,\"3, 4\"\nC,5\n", "error: f, line 4", "not two numbers"}});
}

BOOST_AUTO_TEST_CASE(what_cannot_be_read_is_named) {
  all_say({{"<?xml version=\"1.0\"?>\n<gml>\n24.9,60.1\n</gml>\n", "error: f: is XML"},
           {"ply\nformat ascii 1.0\nend_header\n0 0 0\n", "error: f: the PLY header has no"},
           {"1" + std::string(20'000, ';') + "2\n", "error: f, line 1: has more than 20000 columns"}});
  all_give("1 2", {"WKT,x,y\n\"POLYGON ((0 0,6 0,6 8,0 0))\",1,2\n"});
}

BOOST_AUTO_TEST_CASE(options_settle_what_is_open) {
  BOOST_TEST(points_of("1 30 40\n", {.x_column = "2", .y_column = "3"}) == "30 40");
  BOOST_TEST(points_of("1 30 40\n", {.weight_column = "1"}) == "30 40");
  BOOST_TEST(points_of("Plan 7\nU (m),v,2\n1,2,3\n", {.x_column = "u", .y_column = "2"}) == "1 3");
  BOOST_TEST(points_of("x,y,lon,lat\n1,2,3,4\n", {.coordinates = Coordinates::planar}) == "1 2");
  BOOST_TEST(points_of("x,y,lon,lat\n1,2,3,4\n", {.coordinates = Coordinates::lonlat}) == "degrees 3 4");
  BOOST_TEST(points_of("x,y,lon,lat\n1,2,3,4\n", {.x_column = "lon"}) == "degrees 3 4");
  BOOST_TEST(points_of("1~2\n", {.delimiter = "~"}) == "1 2");
  BOOST_TEST(points_of("7,7\n1,2\n", {.skip_lines = 1}) == "1 2");
  BOOST_TEST(starts(points_of("Title\n1,2\n3,4\n", {.skip_lines = 0}), "error: f, line 1"));
  BOOST_TEST(starts(points_of("x,y\n1,2\n", {.weight_column = "v"}), "error: f: there is no column 'v'", "'x', 'y'"));
  BOOST_TEST(starts(points_of("x,y\n1,2\n", {.x_column = "1", .y_column = "x"}), "error", "same column"));
  BOOST_TEST(starts(points_of("x,y,v,v\n1,2,3,4\n", {.weight_column = "v"}), "error", "a number"));
}

BOOST_AUTO_TEST_CASE(labels_and_weights_stay_with_their_points) {
  const InstanceFile file =
      file_of("id;Site Name;x;y;Speed (m/s)\n7;\"a;\"\"b\"\"\nc\";1;2;0,5\n8;;3;4;2\n", {.weight_column = "speed"});
  BOOST_TEST(shown(file.instance.points) == "1 2; 3 4");
  BOOST_TEST(shown(file.labels) == "a;\"b\"\nc|");
  BOOST_TEST(shown(file.instance.weights) == "1/2 2");
  BOOST_TEST(file.columns.label == "Site Name");
  BOOST_TEST(file.columns.weight == "Speed (m/s)");
  BOOST_TEST(shown(file_of("\"New York\" 1 2\nOslo 3 4\n").labels) == "New York|Oslo");
  BOOST_TEST(file_of("1,2\n").labels.empty());
  BOOST_TEST(file_of("1,2\n").columns.y == "column 2");
  BOOST_TEST(
      starts(points_of("x,y,w\n1,2,0\n", {.weight_column = "w"}), "error: f, line 2: weight (w) '0' is not positive"));
}

BOOST_AUTO_TEST_CASE(any_number_of_threads_reads_the_same) {
  constexpr int count = 70'000;
  std::string text = "name,x,y\r\n";
  for (int i = 0; i < count; ++i)
    text += std::string(90, 'p') + std::to_string(i) + "," + std::to_string(i) + ".5,1/3\r\n";
  for (const unsigned threads : {1U, 2U}) {
    const InstanceFile file = file_of(text, {.threads = threads});
    BOOST_REQUIRE(file.instance.points.size() == count);
    for (int i = 0; i < count; i += 97) {
      BOOST_REQUIRE(file.instance.points[i].x == Number(i + 0.5));
      BOOST_REQUIRE(file.instance.points[i].y == Number("1/3"));
      BOOST_REQUIRE(file.labels[i].substr(90) == std::to_string(i));
    }
  }
  text.replace(text.find(",30000.5"), 2, ",?");
  text.replace(text.find(",60000.5"), 2, ",?");
  BOOST_TEST(starts(points_of(text), "error: f, line 30002: x '?0000.5'"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
