#include "gis/map_xml.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "gis/xml.hpp"
#include "read/decode.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

using reading::take;
using reading::trim;

std::string_view root_tag(Format format) { return format == Format::kml ? "<kml" : "<gpx"; }

bool take_number(std::string_view& rest) {
  take(rest, "+");
  double value = 0;
  const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
  rest.remove_prefix(end - rest.data());
  return error == std::errc() && std::isfinite(value);
}

/// Positions have blanks between them, and two or three numbers with commas.
std::size_t count_positions(const reading::Source& source, std::string_view text) {
  std::size_t positions = 0;
  for (text = trim(text); !text.empty(); text = trim(text), ++positions) {
    const std::string_view start = text;
    int count = 0;
    bool is_good = true;
    for (bool goes_on = true; goes_on && is_good; ++count) {
      is_good = take_number(text) && (text.empty() || reading::contains(" \t\r\n,", text.front()));
      text = trim(text);
      goes_on = take(text, ",");
      text = trim(text);
    }
    if (is_good && (count == 2 || count == 3)) continue;
    source.fail(start.data(), quote(start.substr(0, start.find_first_of(xml_blanks))) +
                                  " is not longitude,latitude or longitude,latitude,altitude");
  }
  return positions;
}

void check_number(const reading::Source& source, const char* place, std::string_view name, std::string_view text) {
  if (std::string_view rest = text; take_number(rest) && rest.empty()) return;
  source.fail(place, std::string(name) + (text.empty() ? " is missing" : ' ' + quote(text) + " is not a number"));
}

/// The numbers of a track's position, with the single blanks that GDAL needs, and then its line ends.
std::string track_position(const reading::Source& source, const Element& element) {
  std::string numbers;
  int count = 0;
  bool is_good = true;
  for (std::string_view rest = trim(element.text); is_good && !rest.empty(); rest = trim(rest), ++count) {
    const char* start = rest.data();
    is_good = take_number(rest) && (rest.empty() || reading::contains(xml_blanks, rest.front()));
    numbers.append(count > 0 ? " " : "").append(start, rest.data());
  }
  if (!is_good || count < 2 || count > 3) {
    source.fail(element.tag.data(),
                "gx:coord " + quote(trim(element.text)) +
                    " is not a longitude, a latitude and perhaps an altitude, with blanks between them");
  }
  return numbers.append(reading::count_line_ends(element.text), '\n');
}

/// Looks only at the tags that hold coordinates or declare fields, and leaves the syntax to GDAL. Adds the text to
/// `xml`.
void check_coordinates(reading::Source& source, std::string_view text, bool reads_ele, MapXml& xml) {
  bool has_link = false;
  std::size_t& positions = xml.positions;
  const char* copied = text.data();
  while (const std::optional<Element> element = next_element(text)) {
    const std::string_view tag = element->tag;
    std::string_view name = element->name;
    take(name, "kml:");
    if (name == "coordinates") positions += count_positions(source, element->text);
    if (name == "ele" && reads_ele) check_number(source, tag.data(), name, trim(element->text));
    if (reading::is_one_of(name, {"wpt", "rtept", "trkpt"})) {
      for (const char* axis : {"lat", "lon"}) check_number(source, tag.data(), axis, attribute(tag, axis));
      ++positions;
    }
    if (name == "gx:coord") {
      // GDAL crashes on a track that has fewer times than positions.
      xml.text.append(copied, tag.data() - 1).append("<when/><gx:coord>").append(track_position(source, *element));
      copied = element->text.data() + element->text.size();
      ++positions;
    }
    if (const std::string_view type = name == "SimpleField" ? attribute(tag, "type") : ""; !type.empty()) {
      // GDAL would read a number only as far as it understands it, and so 1,5 as 1.
      xml.text.append(copied, type.data()).append("string");
      copied = type.end();
    }
    // The corners of a picture and the moves of a tour belong to no feature.
    if (reading::is_one_of(name, {"gx:LatLonQuad", "Update"}) && !tag.ends_with('/')) {
      text = reading::from_first_of(text.substr(tag.size()), {name});
    }
    if (name == "NetworkLink" && !has_link) source.warn(tag.data(), "a NetworkLink is not followed");
    has_link = has_link || name == "NetworkLink";
  }
  xml.text.append(copied, text.data());
}

}  // namespace

std::optional<Format> find_xml_format(std::string_view bytes) {
  // Without its zeros, wide text shows its ASCII.
  std::string head(bytes.substr(0, 1 << 14));
  std::erase(head, '\0');
  const std::size_t first = head.find_first_not_of(" \t\r\n\xef\xbb\xbf\xfe\xff");
  if (first == std::string_view::npos || head[first] != '<') return std::nullopt;
  const std::size_t kml = head.find(root_tag(Format::kml));
  const std::size_t gpx = head.find(root_tag(Format::gpx));
  if (kml == gpx) return std::nullopt;
  return kml < gpx ? Format::kml : Format::gpx;
}

MapXml prepare_xml(reading::Source& file, std::string_view bytes, Format format, const ReadOptions& options) {
  const std::string& encoding = options.encoding;
  std::string declared(bytes.starts_with("<?xml") ? attribute(bytes.substr(0, bytes.find('>')), "encoding") : "");
  // Editors save a file in another encoding and leave this as it was.
  if (reading::lower(declared).starts_with("utf")) declared.clear();
  std::string storage;
  reading::Source source = reading::decode(bytes, file.name(), encoding.empty() ? declared : encoding, storage);
  const std::size_t root = source.text().find(root_tag(format));
  if (root == std::string_view::npos) source.fail("is not " + std::string(to_string(format)));
  MapXml xml{std::string(reading::count_line_ends(source.text().substr(0, root)), '\n'), 0};
  const bool reads_ele = options.dimension > 2U || reading::lower(options.weight_column) == "ele";
  check_coordinates(source, source.text().substr(root), reads_ele && format == Format::gpx, xml);
  file.take_warnings(source);
  return xml;
}

}  // namespace covrad::io::gis
