#include "gis/xml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include "read/decode.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

using reading::take;
using reading::trim;
constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view xml_blanks = " \t\r\n";

std::string_view root_tag(Format format) { return format == Format::kml ? "<kml" : "<gpx"; }

/// The value of a tag's attribute; empty if it has none.
std::string_view attribute(std::string_view tag, std::string_view name) {
  for (std::size_t at = 1; (at = tag.find(name, at)) != nowhere; ++at) {
    std::string_view rest = trim(tag.substr(at + name.size()));
    if (!reading::contains(xml_blanks, tag[at - 1]) || !take(rest, "=")) continue;
    rest = trim(rest);
    if (!rest.empty()) return trim(rest.substr(1, rest.find(rest.front(), 1) - 1));
  }
  return {};
}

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

void skip_to(std::string_view& rest, std::string_view end) {
  rest.remove_prefix(std::min(rest.find(end), rest.size()));
}

struct Element {
  /// Empty for a closing tag.
  std::string_view name;
  /// Without its angle brackets.
  std::string_view tag;
  /// Up to the next tag.
  std::string_view text;

  [[nodiscard]] std::string_view local_name() const { return name.substr(name.find(':') + 1); }
};

/// Up to the first `>` that is not in an attribute's value.
std::string_view leading_tag(std::string_view text) {
  std::size_t at = 0;
  while ((at = text.find_first_of(">\"'", at)) != nowhere && text[at] != '>') {
    at = std::min(text.find(text[at], at + 1), text.size()) + 1;
  }
  return text.substr(0, at);
}

/// Moves `rest` into the next tag.
std::optional<Element> next_element(std::string_view& rest) {
  for (skip_to(rest, "<"); take(rest, "<"); skip_to(rest, "<")) {
    if (rest.starts_with("!--") || rest.starts_with("![CDATA[")) {
      skip_to(rest, rest[1] == '-' ? "-->" : "]]>");
      continue;
    }
    const std::string_view whole = rest.substr(0, rest.find('<'));
    const std::string_view tag = leading_tag(whole);
    const std::string_view text = whole.substr(std::min(tag.size() + 1, whole.size()));
    return Element{tag.substr(0, tag.find_first_of(" \t\r\n/")), tag, tag.ends_with('/') ? text.substr(0, 0) : text};
  }
  return std::nullopt;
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
      text.remove_prefix(tag.size());
      skip_to(text, name);
    }
    if (name == "NetworkLink" && !has_link) source.warn(tag.data(), "a NetworkLink is not followed");
    has_link = has_link || name == "NetworkLink";
  }
  xml.text.append(copied, text.data());
}

/// What a cell of an ods file shows, as XML without tags; nothing if it has no paragraph.
struct CellText {
  std::optional<std::string> shown{};
  /// Null if the cell is cut short.
  const char* end = nullptr;
};

/// `rest` is in the cell's opening tag, and is moved into its closing one.
CellText take_cell_text(std::string_view& rest, std::string_view opening) {
  if (opening.ends_with('/')) return {.end = opening.end() + 1};
  CellText cell;
  const char* after_tag = nullptr;
  // Comments and drawings have paragraphs too. Those of the cell are inside nothing but elements of text.
  std::size_t depth = 0;
  std::size_t text_depth = 0;
  while (const std::optional<Element> element = next_element(rest)) {
    const std::string_view tag = element->tag;
    if (tag.size() == rest.size() || rest[tag.size()] != '>') break;
    const bool is_own = depth == text_depth;
    if (is_own && depth > 0 && cell.shown) cell.shown->append(after_tag, tag.data() - 1);
    after_tag = tag.end() + 1;
    if (tag.starts_with('/')) {
      if (depth == 0) return {std::move(cell.shown), after_tag};
      text_depth = std::min(text_depth, --depth);
      continue;
    }
    if (is_own && reading::is_one_of(element->name, {"text:p", "text:h", "text:s", "text:tab", "text:line-break"})) {
      cell.shown = cell.shown ? std::move(*cell.shown) + ' ' : "";
    }
    if (tag.ends_with('/')) continue;
    ++depth;
    if (is_own && element->name.starts_with("text:")) text_depth = depth;
  }
  return cell;
}

std::string plain_cell(const Element& cell, const std::optional<std::string>& shown) {
  const std::string_view repeats = attribute(cell.tag, "table:number-columns-repeated");
  const std::string bare = reading::is_digits(repeats)
                               ? fmt::format(R"(table:table-cell table:number-columns-repeated="{}")", repeats)
                               : "table:table-cell";
  if (cell.name != "table:table-cell") return fmt::format("<{}/>", bare);
  if (!shown) return fmt::format("<{}{}>", cell.tag, cell.tag.ends_with('/') ? "" : "/");
  const std::string_view type = attribute(cell.tag, "office:value-type");
  const bool is_text = (type.empty() || type == "string") && attribute(cell.tag, "office:string-value").empty();
  if (is_text && shown->empty()) return fmt::format("<{}/>", bare);
  // Some programs save an error such as #N/A with the value 0.
  const bool is_error = attribute(cell.tag, "office:value") == "0" &&
                        (shown->starts_with("Err:") || (shown->starts_with('#') && !shown->starts_with("#0")));
  return fmt::format("<{}><text:p>{}</text:p></table:table-cell>",
                     is_text || is_error ? bare + R"( office:value-type="string")" : std::string(cell.tag), *shown);
}

}  // namespace

std::optional<Format> find_xml_format(std::string_view bytes) {
  // Without its zeros, wide text shows its ASCII.
  std::string head(bytes.substr(0, 1 << 14));
  std::erase(head, '\0');
  const std::size_t first = head.find_first_not_of(" \t\r\n\xef\xbb\xbf\xfe\xff");
  if (first == nowhere || head[first] != '<') return std::nullopt;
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
  if (root == nowhere) source.fail("is not " + std::string(to_string(format)));
  MapXml xml{std::string(reading::count_line_ends(source.text().substr(0, root)), '\n'), 0};
  const bool reads_ele = options.dimension > 2U || reading::lower(options.weight_column) == "ele";
  check_coordinates(source, source.text().substr(root), reads_ele && format == Format::gpx, xml);
  file.take_warnings(source);
  return xml;
}

std::string find_unsaved_formula(std::string_view sheet) {
  std::string_view cell;
  bool lacks_value = false;
  while (const std::optional<Element> element = next_element(sheet)) {
    const std::string_view name = element->local_name();
    if (name == "c") cell = element->tag;
    if (name == "f" && !cell.empty()) lacks_value = true;
    // Only a text may be empty.
    if (name == "is" || (name == "v" && (!trim(element->text).empty() || attribute(cell, "t") == "str")))
      lacks_value = false;
    const std::string_view tag = trim(element->tag);
    if (tag != "/c" && !(tag.starts_with('/') && tag.ends_with(":c"))) continue;
    if (lacks_value) return attribute(cell, "r").empty() ? "a cell" : "cell " + quote(attribute(cell, "r"));
    cell = {};
  }
  return "";
}

std::vector<std::string> sheet_members(std::string_view workbook, std::string_view relationships) {
  std::map<std::string_view, std::string_view> targets;
  while (const std::optional<Element> element = next_element(relationships)) {
    const std::string_view target = attribute(element->tag, "Target");
    targets.emplace(attribute(element->tag, "Id"), target.substr(target.rfind('/') + 1));
  }
  std::vector<std::string> members;
  while (const std::optional<Element> element = next_element(workbook)) {
    if (element->local_name() == "sheet") members.emplace_back(targets[attribute(element->tag, "r:id")]);
  }
  return members;
}

std::string with_plain_cells(std::string_view content) {
  std::string plain;
  const char* copied = content.data();
  for (std::string_view rest = content; const std::optional<Element> element = next_element(rest);) {
    if (!reading::is_one_of(element->name, {"table:table-cell", "table:covered-table-cell"})) continue;
    // GDAL reports broken syntax.
    if (!rest.substr(element->tag.size()).starts_with('>')) break;
    const CellText text = take_cell_text(rest, element->tag);
    if (text.end == nullptr) break;
    plain.append(copied, element->tag.data() - 1).append(plain_cell(*element, text.shown));
    copied = text.end;
  }
  plain.append(copied, content.end());
  return plain;
}

std::string without_filler_rows(std::string content) {
  constexpr std::string_view repeats = "table:number-rows-repeated=";
  for (std::size_t start = 0, end = 0; (end = content.find("</table:table>", start)) != nowhere; start = end + 1) {
    const std::string_view table = std::string_view(content).substr(start, end - start);
    // One past npos is 0.
    const std::size_t filled = std::max(table.rfind("office:value") + 1, table.rfind("<text:p") + 1);
    for (std::size_t at = filled; (at = table.find(repeats, at)) != nowhere; ++at) {
      const std::size_t quote = at + repeats.size();
      const std::size_t close = table.find_first_of("\"'", quote + 1);
      if (close != nowhere) std::fill_n(&content[start + at], close + 1 - at, ' ');
    }
  }
  return content;
}

}  // namespace covrad::io::gis
