// No file makes us open another, or an address. The only targets here are this test's own file and listener.
#include <netinet/in.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

#include "gis/archive.hpp"
#include "gis/files.hpp"
#include "gis/gdal.hpp"
#include "read/gzip.hpp"

namespace covrad::io::expect {
namespace {

/// A file and a port of the loopback interface, which must both be left alone.
class Bait : public Scratch {
 public:
  Bait() {
    put("secret.csv", "x,y,secret\n7,7,told\n");
    BOOST_REQUIRE(inotify_add_watch(watch_, "secret.csv", IN_OPEN) >= 0);
    sockaddr_in address{.sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}, .sin_zero = {}};
    socklen_t size = sizeof address;
    auto* general = reinterpret_cast<sockaddr*>(&address);
    BOOST_REQUIRE(bind(listener_, general, size) == 0);
    BOOST_REQUIRE(listen(listener_, 9) == 0);
    BOOST_REQUIRE(getsockname(listener_, general, &size) == 0);
    targets = {folder() / "secret.csv", "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port)) + "/a"};
    targets.push_back("/vsicurl/" + targets.back());
  }
  Bait(const Bait&) = delete;
  Bait& operator=(const Bait&) = delete;
  ~Bait() {
    close(watch_);
    close(listener_);
  }

  [[nodiscard]] bool is_taken() const {
    std::array<char, 4096> events{};
    return read(watch_, events.data(), events.size()) > 0 || accept(listener_, nullptr, nullptr) >= 0;
  }

  std::vector<std::string> targets;

 private:
  int watch_ = inotify_init1(IN_NONBLOCK);
  int listener_ = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
};

/// With the target for each `@`.
std::string aimed(std::string text, const std::string& target) {
  for (std::size_t at = 0; (at = text.find('@', at)) != std::string::npos; at += target.size()) {
    text.replace(at, 1, target);
  }
  return text;
}

/// What a program that uses GDAL itself has of it.
const gis::Api& host_gdal() {
  reading::Source source({}, "");
  return *gis::Session(source, "").operator->();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(guards, *needs_gdal())

BOOST_AUTO_TEST_CASE(links_and_entities_are_not_followed) {
  Bait bait;
  const std::string links = kml("1,2",
                                "<NetworkLink><Link><href>@</href></Link></NetworkLink><StyleMap id='m'><Pair>"
                                "<key>normal</key><styleUrl>@#s</styleUrl></Pair></StyleMap>");
  const std::string type = "<!DOCTYPE a SYSTEM '@' [<!ENTITY e SYSTEM '@'>]>";
  const std::string in_kml = type + kml("1,2", "<name>&e;</name>");
  const std::string in_gpx = type + "<gpx version='1.1'><wpt lat='1' lon='2'><name>&e;</name></wpt></gpx>";
  // Not even if the program around us allows it for its own files.
  host_gdal().set_thread_option("LIBKML_EXTERNAL_STYLE", "YES");
  for (const std::string& target : bait.targets) {
    BOOST_TEST(starts(points_of(aimed(links, target)), "degrees 1 2", "NetworkLink is not followed"));
    BOOST_TEST(starts(points_of(aimed(in_kml, target)), "error: f"));
    BOOST_TEST(starts(points_of(aimed(in_gpx, target)), "error: f"));
  }
  BOOST_TEST(host_gdal().thread_option("LIBKML_EXTERNAL_STYLE", "") == "YES");
  BOOST_TEST(host_gdal().thread_option("OGR_XLSX_HEADERS", "unset") == "unset");
  host_gdal().set_thread_option("LIBKML_EXTERNAL_STYLE", nullptr);
  BOOST_TEST(!bait.is_taken());
  BOOST_TEST(starts(points_at("secret.csv"), "7 7"));
  BOOST_TEST(bait.is_taken());
}

BOOST_AUTO_TEST_CASE(names_and_other_drivers_lead_nowhere) {
  Bait bait;
  const std::string virtual_layer =
      "<OGRVRTDataSource><OGRVRTLayer name='secret'><SrcDataSource>@</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
  for (const std::string& target : bait.targets) {
    for (const char* name : {"a.shp", "a.gpkg", "a.xlsx", "a.kml"}) {
      BOOST_TEST(starts(points_at(bait.put(name, aimed(virtual_layer, target))), "error"));
    }
    BOOST_TEST(starts(points_of("<kml/>" + aimed(virtual_layer, target)), "error"));
    BOOST_TEST(shown(parse_instance(kml("1,2"), target).lonlat) == "1 2");
  }
  BOOST_TEST(starts(points_at(bait.targets.back() + ".shp"), "error: /vsicurl/", "No such file"));
  const std::string odd = points_of(sample("odd-names.zip"));
  BOOST_TEST(starts(odd, "error: f: "));
  BOOST_TEST(!bait.is_taken());
  BOOST_TEST(bait.count() == 5);
}

BOOST_AUTO_TEST_CASE(a_coordinate_system_opens_no_grid) {
  Bait bait;
  bait.put("a.shp", sample("places.shp"));
  std::string definition = sample("places.prj");
  definition.pop_back();
  for (const std::string& target : bait.targets) {
    for (const char* parameter : {"+nadgrids=@", "+init=@:1", "+geoidgrids = @"}) {
      bait.put(
          "a.prj",
          aimed(
              std::string(definition).append(R"(,EXTENSION["PROJ4","+proj=longlat )").append(parameter).append("\"]]"),
              target));
      BOOST_TEST(starts(points_at("a.shp"), "error: a.shp: its coordinate system names another file"));
    }
  }
  BOOST_TEST(!bait.is_taken());
}

BOOST_AUTO_TEST_CASE(a_geopackage_runs_no_function_that_reads_files_and_is_left_as_it_is) {
  Bait bait;
  bait.put("a.gpkg", reading::gunzip(sample("outside.gpkg.gz"), "f"));
  for (const char* layer : {"v", "w", "text"}) BOOST_TEST(starts(points_at("a.gpkg", {.layer = layer}), "error"));
  BOOST_TEST(starts(points_at("a.gpkg", {.layer = "t"}), "degrees"));
  BOOST_TEST(!bait.is_taken());
  // This one is in the mode that keeps a log beside it.
  const std::string logged = reading::gunzip(sample("layers.gpkg.gz"), "f");
  BOOST_TEST(starts(points_at(bait.put("b.gpkg", logged), {.layer = "1"}), "degrees"));
  BOOST_TEST((bytes_at("b.gpkg") == logged));
  BOOST_TEST(bait.count() == 3);
  bait.put("b.gpkg-wal", "changes");
  BOOST_TEST(starts(points_at("b.gpkg", {.layer = "1"}), "error: b.gpkg: has changes in its -wal file"));
}

BOOST_AUTO_TEST_CASE(an_archive_unpacks_to_no_more_than_its_limit) {
  reading::Source source({}, "f");
  gis::Session gdal(source, "");
  const std::string bytes = sample("place.kmz");
  gis::Archive archive(gdal, bytes, 100);
  BOOST_TEST(starts(archive.read("doc.kml"), "<kml>"));
  BOOST_TEST(outcome([&] { return archive.read("doc.kml"); }) == "error: f: unpacks to more than 100 bytes");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
