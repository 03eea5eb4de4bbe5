// What KML and GPX need before GDAL gets them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "covrad/io/read.hpp"
#include "read/source.hpp"

namespace covrad::io::gis {

/// KML or GPX, if the bytes are one of them.
std::optional<Format> find_xml_format(std::string_view bytes);

/// The root element in UTF-8, on its own line, and so without a document type and its entities.
/// Throws InputError if a coordinate is no number, which GDAL would take for 0 or leave out.
std::string prepare_xml(reading::Source& file, std::string_view bytes, Format format, const std::string& encoding);

}  // namespace covrad::io::gis
