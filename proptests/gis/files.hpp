// The files of these tests, which files/make.py makes.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <string_view>

#include "readers/expect.hpp"
#include "readers/scratch.hpp"

namespace covrad::io::expect {

inline std::string bytes_at(const std::filesystem::path& path) {
  std::ifstream in(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(in), {}};
}

inline std::string sample(const std::string& name) { return bytes_at(std::filesystem::path(COVRAD_GIS_FILES) / name); }

inline std::string kml(std::string_view coordinates, std::string_view more = "") {
  return std::string("<kml><Document><Placemark><Point><coordinates>")
      .append(coordinates)
      .append("</coordinates></Point></Placemark>")
      .append(more)
      .append("</Document></kml>");
}

/// With COVRAD_REQUIRE_GDAL set, as in CI, the tests fail without GDAL instead of being skipped.
inline boost::unit_test::precondition needs_gdal() {
  return boost::unit_test::precondition([](boost::unit_test::test_unit_id) {
    static const bool is_there = points_of(kml("1,2")).find("which needs GDAL") == std::string::npos;
    boost::test_tools::assertion_result result(is_there || std::getenv("COVRAD_REQUIRE_GDAL") != nullptr);
    result.message() << "it needs GDAL: apt-get install libgdal32";
    return result;
  });
}

inline std::string points_at(const std::string& path, const ReadOptions& options = {}) {
  return outcome([&] {
    const InstanceFile file = read_instance(path, options);
    return with_warnings(file.projection ? "degrees " + shown(file.lonlat) : shown(file.instance.points),
                         file.warnings);
  });
}

}  // namespace covrad::io::expect
