// What xlsx and ods need before GDAL gets them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace covrad::io::gis {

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
