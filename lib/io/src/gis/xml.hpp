// A scan of XML's tags, enough to find a few of them. The syntax is left to GDAL.
#pragma once

#include <optional>
#include <string_view>

namespace covrad::io::gis {

inline constexpr std::string_view xml_blanks = " \t\r\n";

struct Element {
  /// Empty for a closing tag.
  std::string_view name;
  /// Without its angle brackets.
  std::string_view tag;
  /// Up to the next tag.
  std::string_view text;

  [[nodiscard]] std::string_view local_name() const { return name.substr(name.find(':') + 1); }
};

/// Moves `rest` into the next tag.
std::optional<Element> next_element(std::string_view& rest);

/// The value of a tag's attribute; empty if it has none.
std::string_view attribute(std::string_view tag, std::string_view name);

}  // namespace covrad::io::gis
