// What KML, GPX and ods need before GDAL gets them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

/// The first cell of an xlsx sheet, such as `cell 'B4'`, with a formula and no saved result; empty if there is none.
std::string find_unsaved_formula(std::string_view sheet);

/// The name of each sheet's member, without its folder, from an xlsx file's workbook and its relationships.
std::vector<std::string> sheet_members(std::string_view workbook, std::string_view relationships);

/// An ods file's content, with no more in each cell than its value and one paragraph. GDAL miscounts the cells that a
/// merged one covers, takes comments for content, and drops blanks and the cells that state no type.
std::string with_plain_cells(std::string_view content);

/// An ods file's content, without the repeats of the empty rows that fill up each sheet. GDAL refuses long runs.
std::string without_filler_rows(std::string content);

}  // namespace covrad::io::gis
