// Points files: what is read is valid, and depends neither on how the file was saved nor on its format.
#include <array>
#include <string>
#include <vector>

#include "covrad/io/read.hpp"
#include "support/invariants/expect.hpp"
#include "targets.hpp"
#include "text.hpp"

namespace covrad::fuzz {
namespace {

/// By the length, so that the input stays a plain file and each mutation tries other options.
io::ReadOptions options_for(std::string_view bytes) {
  const std::array<io::ReadOptions, 17> choices{{{},
                                                 {},
                                                 {},
                                                 {.x_column = "1", .y_column = "2"},
                                                 {.label_column = "name", .weight_column = "w"},
                                                 {.coordinates = io::Coordinates::planar},
                                                 {.coordinates = io::Coordinates::lonlat},
                                                 {.decimal_mark = io::DecimalMark::comma},
                                                 {.decimal_mark = io::DecimalMark::point, .delimiter = "blank"},
                                                 {.skip_lines = 1},
                                                 {.dimension = 1},
                                                 {.dimension = 3},
                                                 {.coordinates = io::Coordinates::planar, .dimension = 4},
                                                 {.columns = {"3", "1", "2"}},
                                                 {.skip_empty = true},
                                                 {.weight_column = "demand", .skip_empty = true, .multiply = true},
                                                 {.geodesic = true}}};
  io::ReadOptions options = choices.at(bytes.size() % choices.size());
  options.threads = 1;
  return options;
}

void expect_whole(const io::InstanceFile& file) {
  const std::size_t n = file.instance.points.size();
  validate(file.instance);
  COVRAD_EXPECT(file.labels.empty() || file.labels.size() == n);
  COVRAD_EXPECT(file.columns.weight.empty() || file.instance.weights.size() == n);
  COVRAD_EXPECT(file.lonlat.size() == (file.projection ? n : 0));
  COVRAD_EXPECT(file.numbers.size() == (file.left_out > 0 ? n : 0));
  for (std::size_t i = 1; i < n; ++i) COVRAD_EXPECT(file.number(i - 1) < file.number(i));
  COVRAD_EXPECT(file.number(n - 1) <= n + file.left_out);
  for (std::size_t i = 0; i < n; ++i) COVRAD_EXPECT(is_utf8(file.labels[i]));
  for (const std::string& warning : file.warnings) expect_printable(warning);
  for (const std::string& name : {file.columns.x, file.columns.y, file.columns.label, file.columns.weight}) {
    if (!name.empty()) expect_printable(name);
  }
  COVRAD_EXPECT(file.columns.coordinates.empty() ||
                file.columns.coordinates.size() == file.instance.points.dimension());
  for (const std::string& name : file.columns.coordinates) {
    if (!name.empty()) expect_printable(name);
  }
  for (std::size_t i = 0; i < file.lonlat.size(); ++i) {
    const Point plane = io::to_plane(*file.projection, {file.lonlat[i].x.to_double(), file.lonlat[i].y.to_double()});
    COVRAD_EXPECT(plane.x == file.instance.points.x()[i] && plane.y == file.instance.points.y()[i]);
  }
}

/// Each point on a line of its own, with `before` and `after` around its coordinates.
std::string point_lines(const Points& points, std::string_view before, std::string_view between,
                        std::string_view after) {
  std::string text;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      text.append(axis == 0 ? before : between).append(points.column(axis)[i].to_string());
    }
    text.append(after) += '\n';
  }
  return text;
}

void expect_same_in_each_format(const Points& points) {
  const std::size_t dimension = points.dimension();
  const std::string count = std::to_string(points.size());
  std::string header = "name";
  std::string properties;
  for (std::size_t axis = 1; axis <= dimension; ++axis) {
    header.append(",x").append(std::to_string(axis));
    properties.append("property double x").append(std::to_string(axis)) += '\n';
  }
  std::vector<std::string> files{header + "\n" + point_lines(points, "P,", ",", ""),
                                 R"({"points": [)" + point_lines(points, "[\"", "\",\"", "\"],") + "]}",
                                 "ply\nformat ascii 1.0\nelement vertex " + count + "\n" + properties + "end_header\n" +
                                     point_lines(points, "", " ", "")};
  if (dimension == 2 || dimension == 3) {
    files.push_back("DIMENSION: " + count + "\nEDGE_WEIGHT_TYPE: EUC_" + std::to_string(dimension) +
                    "D\nNODE_COORD_SECTION\n" + point_lines(points, "1 ", " ", ""));
  }
  if (dimension == 3) {
    files.push_back(point_lines(points, "v ", " ", ""));
    files.push_back(count + "\n\n" + point_lines(points, "C ", " ", ""));
  }
  for (const std::string& text : files) {
    COVRAD_EXPECT(canonical(io::parse_instance(text, file_name, {.threads = 1, .dimension = dimension}).instance) ==
                  canonical(Instance{points}));
  }
}

}  // namespace

void fuzz_points(std::string_view bytes) {
  if (may_repeat_too_often(bytes)) return;
  const io::ReadOptions options = options_for(bytes);
  const auto read = [&](std::string_view saved) {
    return unless_refused(file_name, [&] { return io::parse_instance(saved, file_name, options); });
  };
  if (const std::optional<io::InstanceFile> file = read(bytes)) {
    expect_whole(*file);
    COVRAD_EXPECT(!options.dimension || file->instance.points.dimension() == *options.dimension);
    expect_same_in_each_format(file->instance.points);
  }
  expect_same_however_saved(bytes, [&](std::string_view saved) {
    const std::optional<io::InstanceFile> file = read(saved);
    return file ? canonical(file->instance) : "refused";
  });
}

}  // namespace covrad::fuzz
