#include "read/ply_header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "read/limits.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

struct PlyTypeNames {
  std::string_view names;
  PlyType type;
};

constexpr std::array<PlyTypeNames, 10> ply_types{{
    {"char int8", {PlyKind::signed_integer, 1}},
    {"uchar uint8", {PlyKind::unsigned_integer, 1}},
    {"short int16", {PlyKind::signed_integer, 2}},
    {"ushort uint16", {PlyKind::unsigned_integer, 2}},
    {"int int32", {PlyKind::signed_integer, 4}},
    {"uint uint32", {PlyKind::unsigned_integer, 4}},
    {"int64", {PlyKind::signed_integer, 8}},
    {"uint64", {PlyKind::unsigned_integer, 8}},
    {"float float32", {PlyKind::floating, 4}},
    {"double float64", {PlyKind::floating, 8}},
}};

PlyType parse_ply_type(std::string_view name) {
  const auto* found =
      std::ranges::find_if(ply_types, [&](const PlyTypeNames& t) { return has_word(t.names, lower(name)); });
  if (found == ply_types.end()) throw InputError(quote(name) + " is no type of PLY");
  return found->type;
}

PlyElement parse_ply_element(std::string_view rest) {
  const std::string_view name = take_word(rest);
  const std::string_view count = trim(rest);
  if (!is_digits(count) || count.size() > 18) {
    throw InputError(fmt::format("the element {} needs a count, not {}", quote(name), quote(count)));
  }
  return {lower(name), std::stoull(std::string(count))};
}

PlyProperty parse_ply_property(std::string_view rest) {
  PlyProperty property;
  std::string_view type = take_word(rest);
  if (lower(type) == "list") {
    property.length_type = parse_ply_type(take_word(rest));
    if (property.length_type->kind == PlyKind::floating) throw InputError("a list's length must be an integer");
    type = take_word(rest);
  }
  property.type = parse_ply_type(type);
  property.name = spell_out_controls(trim(rest));
  if (property.name.empty()) throw InputError("a property has no name");
  return property;
}

bool is_ply_remark(std::string_view line) {
  return line.empty() || is_comment(line) || is_one_of(lower(take_word(line)), {"comment", "obj_info"});
}

void add_ply_line(std::string_view line, std::vector<PlyElement>& elements) {
  std::string_view rest = line;
  const std::string keyword = lower(take_word(rest));
  if (keyword == "element") {
    elements.push_back(parse_ply_element(rest));
  } else if (keyword == "property" && !elements.empty()) {
    elements.back().properties.push_back(parse_ply_property(rest));
  } else if (keyword == "format" && elements.empty()) {
    if (!has_word("ascii binary_little_endian binary_big_endian", lower(take_word(rest)))) {
      throw InputError(quote(line) + " is none of ascii, binary_little_endian and binary_big_endian");
    }
  } else {
    throw InputError(quote(line) + " does not belong here, in a PLY header before end_header");
  }
  if (!elements.empty() && std::max(elements.size(), elements.back().properties.size()) > max_columns) {
    throw InputError(fmt::format("there are more than {} elements or properties", max_columns));
  }
}

}  // namespace

std::optional<PlyEncoding> find_ply_encoding(std::string_view bytes) {
  bytes = trim(bytes.substr(0, 1 << 16));
  bool is_marked = false;
  while (!bytes.empty()) {
    std::string_view line = trim(take_line(bytes));
    if (is_ply_remark(line)) continue;
    const std::string keyword = lower(take_word(line));
    if (is_marked && keyword == "format") {
      const std::string name = lower(take_word(line));
      if (name == "binary_little_endian") return PlyEncoding::little_endian;
      return name == "binary_big_endian" ? PlyEncoding::big_endian : PlyEncoding::ascii;
    }
    if (is_marked || keyword != "ply") break;
    is_marked = true;
  }
  return std::nullopt;
}

PlyHeader read_ply_header(const Source& source) {
  PlyHeader header{.encoding = find_ply_encoding(source.text()).value()};
  std::string_view rest = source.text();
  // The lines all end alike, which tells whether a line feed after the last is the first byte of the data.
  std::size_t ending = 0;
  while (!rest.empty()) {
    const std::string_view written = take_line(rest);
    const char* end = written.data() + written.size();
    const std::string_view line = trim(written);
    if (is_ply_remark(line)) continue;
    if (ending == 0) {
      ending = rest.data() - end;
    } else if (lower(line) == "end_header") {
      header.body = {std::min(end + ending, rest.data()), rest.data() + rest.size()};
      return header;
    } else {
      source.at(line.data(), [&] { add_ply_line(line, header.elements); });
    }
  }
  source.fail("the PLY header has no end_header, so the file is cut short");
}

}  // namespace covrad::io::reading
