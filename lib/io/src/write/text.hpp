// Users' text, made safe for each kind of output.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace covrad::io {

/// A field of a CSV that no spreadsheet takes for a formula. Of the control codes it keeps tabs and line breaks.
std::string csv_field(std::string_view text);

/// The printable text, escaped for an XML element.
std::string xml_text(std::string_view text);

/// A JSON string, with its quotes, that a parser reads back unchanged. Only text that is not UTF-8 is spelled out.
std::string json_text(std::string_view text);

/// The number of code points in valid UTF-8.
std::size_t character_count(std::string_view text);

/// The printable text, cut with an ellipsis to at most `most` code points.
std::string shortened(std::string_view text, std::size_t most);

}  // namespace covrad::io
