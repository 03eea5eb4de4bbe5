#include "gis/sheet_xml.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "gis/xml.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

using reading::trim;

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
  for (std::size_t start = 0, end = 0; (end = content.find("</table:table>", start)) != std::string_view::npos;
       start = end + 1) {
    const std::string_view table = std::string_view(content).substr(start, end - start);
    // One past npos is 0.
    const std::size_t filled = std::max(table.rfind("office:value") + 1, table.rfind("<text:p") + 1);
    for (std::size_t at = filled; (at = table.find(repeats, at)) != std::string_view::npos; ++at) {
      const std::size_t quote = at + repeats.size();
      const std::size_t close = table.find_first_of("\"'", quote + 1);
      if (close != std::string_view::npos) std::fill_n(&content[start + at], close + 1 - at, ' ');
    }
  }
  return content;
}

}  // namespace covrad::io::gis
