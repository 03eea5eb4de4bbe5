// A points file of any format.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "covrad/io/read.hpp"
#include "gis/gis.hpp"
#include "read/bytes.hpp"
#include "read/decode.hpp"
#include "read/formats.hpp"
#include "read/gzip.hpp"
#include "read/json.hpp"
#include "read/ply_header.hpp"
#include "read/projection.hpp"
#include "read/user_terms.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad::io::reading {
namespace {

/// With the dimension that the columns imply. Throws InputError if the options contradict each other.
ReadOptions settle_dimension(ReadOptions options) {
  if (const std::size_t count = options.columns.size(); count > 0) {
    if (!options.x_column.empty() || !options.y_column.empty()) {
      throw InputError("--columns takes the place of --x-column and --y-column; give one or the other");
    }
    if (std::ranges::any_of(options.columns, &std::string::empty)) throw InputError("--columns has an empty name");
    if (options.dimension.value_or(count) != count) {
      throw InputError(
          fmt::format("--dimension is {}, but --columns names {}", *options.dimension, count_of_coordinates(count)));
    }
    options.dimension = count;
  }
  const std::size_t dimension = options.dimension.value_or(2);
  if (dimension < 1 || dimension > Instance::max_center_dimension) {
    throw InputError(
        fmt::format("the dimension must be from 1 to {}, not {}", Instance::max_center_dimension, dimension));
  }
  return options;
}

Contents read_json_or_printed(Source& source, const ReadOptions& options) {
  Contents contents;
  try {
    contents = is_geojson(source) ? read_geojson(source, options) : read_json_instance(source, options);
  } catch (const InputError&) {
    if (std::optional<Contents> printed = read_printed_points(source, options)) return std::move(*printed);
    throw;
  }
  if (options.dimension || contents.file.instance.points.dimension() == 2) return contents;
  // `[("7", 0, 0)]` is also a point of the plane, with a label.
  std::optional<Contents> labelled = read_printed_points(source, options);
  if (!labelled) return contents;
  source.warn("each point's first item is in quotes, and is read as its label; if it is x, say --dimension 3");
  return std::move(*labelled);
}

Contents read_text(Source& source, const ReadOptions& options) {
  const std::string_view text = source.text();
  if (const std::optional<PlyEncoding> ply = find_ply_encoding(text); ply && !options.skip_lines) {
    if (ply != PlyEncoding::ascii) source.fail("is binary PLY that was saved as text, which damages it");
    return read_ply(source, options);
  }
  if (is_json(text)) return read_json_or_printed(source, options);
  if (std::optional<Contents> printed = read_printed_points(source, options)) return std::move(*printed);
  if (is_tsplib(text)) return read_tsplib(source, options);
  if (is_obj(text, options)) return read_obj(source, options);
  return is_molecule(source, options) ? read_molecule(source, options) : read_table(source, options);
}

InstanceFile finish_reading(Source& source, Contents contents, const ReadOptions& options) {
  to_instance_terms(source, options, contents);
  source.at(nullptr, [&] { validate(contents.file.instance); });
  project(source, contents, options);
  contents.file.warnings = source.warnings();
  return std::move(contents.file);
}

InstanceFile read_layer(std::string_view bytes, std::string_view name, const std::filesystem::path& path,
                        ReadOptions options) {
  Source file({}, name);
  const gis::Export layer = gis::export_layer(file, bytes, path, options);
  std::string storage;
  Source source = decode(layer.text, layer.name, "", storage);
  source.set_line_noun(layer.is_sheet ? "row" : "feature");
  source.take_warnings(file);
  options.delimiter = ",";
  if (!layer.is_sheet) {
    refuse_column_options(
        source, {.x_column = options.x_column, .y_column = options.y_column, .columns = options.columns}, layer.format);
  }
  Contents contents = layer.is_sheet ? read_table(source, options) : read_geojson(source, options);
  contents.file.format = layer.format;
  if (!contents.is_lonlat && !layer.unit.empty()) contents.file.unit = layer.unit;
  if (!contents.is_lonlat && !layer.is_sheet) contents.file.system = layer.system;
  return finish_reading(source, std::move(contents), options);
}

/// `path` is where the file's other parts are, unless it is empty.
InstanceFile read_bytes(std::string_view bytes, std::string_view name, const std::filesystem::path& path,
                        const ReadOptions& stated) {
  const StandardArithmetic arithmetic;
  const ReadOptions options = settle_dimension(stated);
  std::string unpacked;
  if (is_gzip(bytes)) {
    bytes = unpacked = gunzip(bytes, name);
    if (is_gzip(bytes)) refuse_binary(bytes, name);
  }
  if (!gis::kind_of_file(bytes).empty()) return read_layer(bytes, name, path, options);
  const bool is_binary = find_ply_encoding(bytes).value_or(PlyEncoding::ascii) != PlyEncoding::ascii;
  std::string storage;
  Source source = is_binary ? Source(bytes, name) : decode(bytes, name, options.encoding, storage);
  if (!options.layer.empty()) source.fail("has no sheets or layers to choose from; leave out --sheet and --layer");
  return finish_reading(source, is_binary ? read_ply(source, options) : read_text(source, options), options);
}

InstanceFile read_file(const FileBytes& file, const std::filesystem::path& path, const ReadOptions& options) {
  return read_bytes(file.bytes(), file.name(), path == "-" ? "" : path, options);
}

}  // namespace

void refuse_column_options(const Source& source, const ReadOptions& options, Format format) {
  const auto refuse = [&](const std::string& column, std::string_view option) {
    if (column.empty()) return;
    source.fail(std::string("is ").append(to_string(format)).append(", which has no such column for ").append(option));
  };
  refuse(options.x_column, "--x-column");
  refuse(options.y_column, "--y-column");
  refuse(options.columns.empty() ? "" : options.columns.front(), "--columns");
  refuse(options.label_column, "--label-column");
  refuse(options.weight_column, "--weight-column");
}

bool has_table_options(const ReadOptions& options) {
  return !options.x_column.empty() || !options.y_column.empty() || !options.label_column.empty() ||
         !options.weight_column.empty() || !options.delimiter.empty() || options.skip_lines;
}

std::size_t leading_axes(const Source& source, const ReadOptions& options, std::size_t own) {
  const std::size_t dimension = options.dimension.value_or(own);
  if (dimension > own)
    source.fail(fmt::format("its points have {} coordinates, but the dimension is {}", own, dimension));
  return dimension;
}

}  // namespace covrad::io::reading

namespace covrad::io {

std::string_view to_string(Format format) {
  constexpr std::array<std::string_view, 12> names{"table", "TSPLIB", "JSON",      "GeoJSON",    "PLY", "OBJ",
                                                   "xlsx",  "ods",    "Shapefile", "GeoPackage", "KML", "GPX"};
  return names.at(static_cast<std::size_t>(format));
}

InstanceFile parse_instance(std::string_view bytes, std::string_view name, const ReadOptions& options) {
  return reading::read_bytes(bytes, name, {}, options);
}

InstanceFile read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return reading::read_file(reading::FileBytes(path), path, options);
}

InstanceFile read_ball(const std::filesystem::path& path, std::size_t dimension, const ReadOptions& options) {
  const reading::FileBytes bytes(path);
  reading::Source source({}, bytes.name());
  InstanceFile file;
  try {
    file = reading::read_file(bytes, path,
                              {.coordinates = Coordinates::planar,
                               .encoding = options.encoding,
                               .threads = options.threads,
                               .dimension = dimension});
  } catch (const InputError& error) {
    // What follows a cause suggests options, and those of the points file do not apply here.
    const std::string_view message = error.what();
    const std::size_t option = message.find(" --", bytes.name().size());
    if (option == std::string_view::npos || message.find("--encoding") != std::string_view::npos) throw;
    throw InputError(fmt::format("{}; the ball needs {} for each point, in a form that needs no option",
                                 message.substr(0, message.rfind(';', option)),
                                 reading::count_of_coordinates(dimension)));
  }
  if ((file.format == Format::obj || file.format == Format::ply) && dimension < 3) {
    source.warn("the ball is a mesh, and any coordinates past the instance's are ignored");
    file.warnings.push_back(source.warnings().back());
  }
  source.at(nullptr, [&] { return ball_facets(file.instance.points); });
  return file;
}

}  // namespace covrad::io
