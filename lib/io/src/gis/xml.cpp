#include "gis/xml.hpp"

#include <algorithm>

#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

using reading::from_first_of;
using reading::take;
using reading::trim;

/// Up to the first `>` that is not in an attribute's value.
std::string_view leading_tag(std::string_view text) {
  std::size_t at = 0;
  while ((at = text.find_first_of(">\"'", at)) != std::string_view::npos && text[at] != '>') {
    at = std::min(text.find(text[at], at + 1), text.size()) + 1;
  }
  return text.substr(0, at);
}

}  // namespace

std::optional<Element> next_element(std::string_view& rest) {
  for (rest = from_first_of(rest, {"<"}); take(rest, "<"); rest = from_first_of(rest, {"<"})) {
    if (rest.starts_with("!--") || rest.starts_with("![CDATA[")) {
      rest = from_first_of(rest, {rest[1] == '-' ? "-->" : "]]>"});
      continue;
    }
    const std::string_view whole = rest.substr(0, rest.find('<'));
    const std::string_view tag = leading_tag(whole);
    const std::string_view text = whole.substr(std::min(tag.size() + 1, whole.size()));
    return Element{tag.substr(0, tag.find_first_of(" \t\r\n/")), tag, tag.ends_with('/') ? text.substr(0, 0) : text};
  }
  return std::nullopt;
}

std::string_view attribute(std::string_view tag, std::string_view name) {
  for (std::size_t at = 1; (at = tag.find(name, at)) != std::string_view::npos; ++at) {
    std::string_view rest = trim(tag.substr(at + name.size()));
    if (!reading::contains(xml_blanks, tag[at - 1]) || !take(rest, "=")) continue;
    rest = trim(rest);
    if (!rest.empty()) return trim(rest.substr(1, rest.find(rest.front(), 1) - 1));
  }
  return {};
}

}  // namespace covrad::io::gis
