// What KML and GPX need before GDAL gets them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "covrad/io/read.hpp"
#include "read/source.hpp"

namespace covrad::io::gis {

/// KML or GPX, if the bytes are one of them.
std::optional<Format> find_xml_format(std::string_view bytes);

struct MapXml {
  /// The root element in UTF-8, on its own line, and so without a document type and its entities.
  std::string text;
  /// How many positions its features have.
  std::size_t positions;
};

/// Throws InputError if a coordinate is no number, which GDAL would take for 0 or leave out.
MapXml prepare_xml(reading::Source& file, std::string_view bytes, Format format, const ReadOptions& options);

}  // namespace covrad::io::gis
