// The files of these tests, which files/make.py makes, and a folder for those that a test makes itself.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <string_view>

#include "readers/expect.hpp"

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

inline boost::unit_test::precondition needs_gdal() {
  return boost::unit_test::precondition([](boost::unit_test::test_unit_id) {
    static const bool is_there = points_of(kml("1,2")).find("which needs GDAL") == std::string::npos;
    boost::test_tools::assertion_result result(is_there);
    result.message() << "it needs GDAL: apt-get install libgdal32";
    return result;
  });
}

/// An empty folder, which is the current one while this lives.
class Scratch {
 public:
  Scratch() {
    std::string name = std::filesystem::temp_directory_path() / "covrad-gis-XXXXXX";
    BOOST_REQUIRE(mkdtemp(name.data()) != nullptr);
    folder_ = name;
    std::filesystem::current_path(folder_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::current_path(before_, ignored);
    std::filesystem::remove_all(folder_, ignored);
  }

  std::string put(const std::string& name, std::string_view bytes) {
    std::ofstream(folder_ / name, std::ios::binary) << bytes;
    return name;
  }
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] std::ptrdiff_t count() const { return std::distance(std::filesystem::directory_iterator(folder_), {}); }

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
  std::filesystem::path folder_;
};

inline std::string points_at(const std::string& path, const ReadOptions& options = {}) {
  return outcome([&] {
    const InstanceFile file = read_instance(path, options);
    return with_warnings(file.projection ? "degrees " + shown(file.lonlat) : shown(file.instance.points),
                         file.warnings);
  });
}

}  // namespace covrad::io::expect
