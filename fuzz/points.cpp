// Points files: what is read is valid, and depends neither on how the file was saved nor on its format.
#include <array>

#include "covrad/io/read.hpp"
#include "support/invariants/expect.hpp"
#include "targets.hpp"
#include "text.hpp"

namespace covrad::fuzz {
namespace {

/// By the length, so that the input stays a plain file and each mutation tries other options.
io::ReadOptions options_for(std::string_view bytes) {
  const std::array<io::ReadOptions, 10> choices{{{},
                                                 {},
                                                 {},
                                                 {.x_column = "1", .y_column = "2"},
                                                 {.label_column = "name", .weight_column = "w"},
                                                 {.coordinates = io::Coordinates::planar},
                                                 {.coordinates = io::Coordinates::lonlat},
                                                 {.decimal_mark = io::DecimalMark::comma},
                                                 {.decimal_mark = io::DecimalMark::point, .delimiter = "blank"},
                                                 {.skip_lines = 1}}};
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
  for (std::size_t i = 0; i < n; ++i) COVRAD_EXPECT(is_utf8(file.labels[i]));
  for (const std::string& warning : file.warnings) expect_printable(warning);
  for (const std::string& name : {file.columns.x, file.columns.y, file.columns.label, file.columns.weight}) {
    if (!name.empty()) expect_printable(name);
  }
  for (std::size_t i = 0; i < file.lonlat.size(); ++i) {
    const Point plane = io::to_plane(*file.projection, {file.lonlat[i].x.to_double(), file.lonlat[i].y.to_double()});
    COVRAD_EXPECT(plane.x == file.instance.points[i].x && plane.y == file.instance.points[i].y);
  }
}

void expect_same_in_each_format(const Points& points) {
  std::string table = "x,y\n";
  std::string tsplib =
      "DIMENSION: " + std::to_string(points.size()) + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
  std::string json = R"({"points": [)";
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::string x = points[i].x.to_string();
    const std::string y = points[i].y.to_string();
    table.append(x).append(",").append(y).append("\n");
    tsplib.append(std::to_string(i + 1)).append(" ").append(x).append(" ").append(y).append("\n");
    json.append(i == 0 ? "[\"" : ",[\"").append(x).append("\",\"").append(y).append("\"]");
  }
  for (const std::string& text : {table, tsplib + "EOF\n", json + "]}"}) {
    COVRAD_EXPECT(canonical(io::parse_instance(text, file_name, {.threads = 1}).instance) ==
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
    expect_same_in_each_format(file->instance.points);
  }
  expect_same_however_saved(bytes, [&](std::string_view saved) {
    const std::optional<io::InstanceFile> file = read(saved);
    return file ? canonical(file->instance) : "refused";
  });
}

}  // namespace covrad::fuzz
