// Workbooks and the files of maps. GDAL turns one sheet or layer into text for the readers of tables and of GeoJSON,
// so that it gives what its export would.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "covrad/io/read.hpp"
#include "read/source.hpp"

namespace covrad::io::gis {

/// What the file is, such as `a shapefile`, if it is one of these; otherwise empty. The first bytes suffice.
std::string_view kind_of_file(std::string_view bytes);

struct Export {
  Format format = Format::table;
  /// The text is CSV with a row on each line, or else GeoJSON with a feature on each.
  bool is_sheet = false;
  std::string text{};
  /// The file's name, with that of the sheet or layer if it has several.
  std::string name{};
  std::string unit{};
  std::string system{};
};

/// `file` names the file and takes the warnings. `path` is where its other parts are, unless it is empty.
Export export_layer(reading::Source& file, std::string_view bytes, const std::filesystem::path& path,
                    const ReadOptions& options);

}  // namespace covrad::io::gis
