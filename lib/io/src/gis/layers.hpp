// The sheets and layers of a file, and their text for our own readers.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "gis/gdal.hpp"

namespace covrad::io::gis {

struct Layer {
  std::string name;
  Format format;
  Handle handle;
  /// A cell whose formula has no saved result, which GDAL takes for empty.
  std::string unsaved_formula{};

  [[nodiscard]] bool is_sheet() const { return format == Format::xlsx || format == Format::ods; }
};

/// The layers, and the datasets that they belong to.
struct Layers {
  std::vector<Owned> datasets{};
  std::vector<Layer> all{};
};

/// `path` is where the other parts of the file are looked for, unless it is empty.
Layers open_layers(Session& gdal, std::string_view bytes, const std::filesystem::path& path,
                   const ReadOptions& options);

[[noreturn]] void refuse_unsaved_formula(std::string_view name, std::string_view cell);

/// CSV, with row n on line n.
std::string sheet_text(Session& gdal, const Layer& sheet, const ReadOptions& options);
/// Whether some row may be a point.
bool has_numbers(Session& gdal, const Layer& sheet, const ReadOptions& options);

/// GeoJSON, with feature n on line n.
std::string map_text(Session& gdal, const Layer& layer, const ReadOptions& options);
bool has_geometry(Session& gdal, const Layer& layer);
std::size_t count_vertices(Session& gdal, const Layer& layer);
/// Empty unless the layer's system has lengths.
std::string unit_of(Session& gdal, const Layer& layer);
/// In WKT. Empty unless the layer's system is a map's plane.
std::string definition_of(Session& gdal, const Layer& layer);

}  // namespace covrad::io::gis
