// A points file of any format.
#include <array>
#include <utility>

#include "covrad/io/read.hpp"
#include "read/bytes.hpp"
#include "read/decode.hpp"
#include "read/formats.hpp"
#include "read/json.hpp"
#include "read/projection.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad::io::reading {
namespace {

Contents read_contents(Source& source, const ReadOptions& options) {
  if (is_json(source.text())) {
    try {
      return is_geojson(source) ? read_geojson(source, options) : read_json_instance(source, options);
    } catch (const InputError&) {
      if (std::optional<Contents> printed = read_printed_points(source, options)) return std::move(*printed);
      throw;
    }
  }
  if (std::optional<Contents> printed = read_printed_points(source, options)) return std::move(*printed);
  return is_tsplib(source.text()) ? read_tsplib(source, options) : read_table(source, options);
}

}  // namespace

void refuse_column_options(const Source& source, const ReadOptions& options, Format format) {
  const auto refuse = [&](const std::string& column, std::string_view option) {
    if (column.empty()) return;
    source.fail(std::string("is ").append(to_string(format)).append(", which has no such column for ").append(option));
  };
  refuse(options.x_column, "--x-column");
  refuse(options.y_column, "--y-column");
  refuse(options.label_column, "--label-column");
  refuse(options.weight_column, "--weight-column");
}

void check_point_count(std::size_t count) {
  if (count <= Instance::max_points) return;
  throw InputError("there are more than " + std::to_string(Instance::max_points) + " points");
}

}  // namespace covrad::io::reading

namespace covrad::io {

std::string_view to_string(Format format) {
  constexpr std::array<std::string_view, 6> names{"table", "TSPLIB", "JSON", "GeoJSON", "PLY", "OBJ"};
  return names.at(static_cast<std::size_t>(format));
}

InstanceFile parse_instance(std::string_view bytes, std::string_view name, const ReadOptions& options) {
  const StandardArithmetic arithmetic;
  std::string storage;
  reading::Source source = reading::decode(bytes, name, options.encoding, storage);
  reading::Contents contents = reading::read_contents(source, options);
  source.at(nullptr, [&] { validate(contents.file.instance); });
  if (contents.is_lonlat) reading::project(source, contents, options.threads);
  contents.file.warnings = source.warnings();
  return std::move(contents.file);
}

InstanceFile read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  const reading::FileBytes file(path);
  return parse_instance(file.bytes(), file.name(), options);
}

InstanceFile read_ball(const std::filesystem::path& path, std::size_t dimension, const ReadOptions& options) {
  const reading::FileBytes bytes(path);
  InstanceFile file = parse_instance(bytes.bytes(), bytes.name(),
                                     {.coordinates = Coordinates::planar,
                                      .encoding = options.encoding,
                                      .threads = options.threads,
                                      .dimension = dimension});
  reading::Source({}, bytes.name()).at(nullptr, [&] { return ball_facets(file.instance.points); });
  return file;
}

}  // namespace covrad::io
