// Points from TSPLIB and CVRPLIB files.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "read/formats.hpp"
#include "read/limits.hpp"
#include "read/numeral.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"

namespace covrad::io::reading {
namespace {

/// A line such as `DIMENSION : 52`, `NODE_COORD_SECTION` or `EOF`.
struct Keyword {
  /// In lower case; empty if the line is of another kind.
  std::string name{};
  std::string_view value{};

  [[nodiscard]] bool is_section() const { return name.ends_with("_section"); }
};

struct SectionGist {
  std::string_view name;
  std::string_view gist;
};

constexpr std::array<SectionGist, 3> sections_without_coordinates{{
    {"edge_weight_section", "a matrix of distances (EDGE_WEIGHT_TYPE EXPLICIT)"},
    {"edge_data_section", "the edges of a graph"},
    {"tour_section", "a tour, as the numbers of another file's nodes"},
}};

Keyword keyword_of(std::string_view line) {
  if (line.empty() || !is_letter(line.front())) return {};
  const std::string_view word = line.substr(0, std::min<std::size_t>(line.find_first_of(" \t:"), 40));
  std::string_view rest = trim(line.substr(word.size()));
  const bool has_colon = take(rest, ":");
  Keyword keyword{lower(word), trim(rest)};
  const bool is_known = is_one_of(keyword.name, {"eof", "name", "type", "comment", "dimension", "edge_weight_type"});
  return has_colon || is_known || keyword.is_section() ? keyword : Keyword();
}

/// The specification's values, and the text of each section.
using TsplibParts = std::map<std::string, std::string_view, std::less<>>;

/// What follows `EOF` is no part of the instance, but may be a node or another instance that was meant to be.
void warn_of_trailer(Source& source, std::string_view rest) {
  while (!rest.empty()) {
    const std::string_view line = trim(take_line(rest));
    if (line.empty() || is_comment(line) || keyword_of(line).name == "eof") continue;
    return source.warn(line.data(), "the text after EOF is ignored, from " + quote(line) + " on");
  }
}

TsplibParts split_tsplib(Source& source) {
  TsplibParts parts;
  std::string_view* section = nullptr;
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.size() > max_row_bytes) source.fail(line.data(), fmt::format("is longer than {} bytes", max_row_bytes));
    if (line.empty() || is_comment(line)) continue;
    const Keyword keyword = keyword_of(line);
    if (keyword.name == "eof") {
      warn_of_trailer(source, rest);
      break;
    }
    if (keyword.name.empty()) {
      if (section != nullptr) *section = {section->data(), line.data() + line.size()};
      if (section == nullptr && resembles_numeral(line)) source.fail(line.data(), quote(line) + " is in no section");
      continue;
    }
    const bool matters = keyword.is_section() || is_one_of(keyword.name, {"dimension", "edge_weight_type"});
    if (matters && parts.contains(keyword.name)) source.fail(line.data(), quote(line) + " is there a second time");
    section = keyword.is_section() ? &parts[keyword.name] : nullptr;
    if (matters || keyword.name == "node_coord_type") parts[keyword.name] = keyword.value;
  }
  return parts;
}

std::string_view part_of(const TsplibParts& parts, std::string_view name) {
  const auto found = parts.find(name);
  return found == parts.end() ? std::string_view() : found->second;
}

/// TSPLIB's GEO writes 38°24′ as 38.24.
Number from_degrees_and_minutes(const Number& written) {
  const Rational value = written.rational();
  const mpz_class degrees = value.get_num() / value.get_den();
  return {Rational(degrees + (value - degrees) * 100 / 60)};
}

/// How the nodes are written.
struct NodeForm {
  /// The EDGE_WEIGHT_TYPE in lower case, if that says how to read the numbers.
  std::string_view type{};
  std::size_t least_coordinates = 2;
  std::size_t most_coordinates = 2;
};

void read_node(std::string_view line, const NodeForm& form, std::vector<Number>& point) {
  std::string_view rest = line;
  std::array<std::string_view, 5> words;
  std::ranges::generate(words, [&] { return take_word(rest); });
  const auto* end = std::find_if(words.cbegin() + 3, words.cend(),
                                 [](std::string_view word) { return word.empty() || is_comment(word); });
  const std::size_t count = end - (words.cbegin() + 1);
  if (!is_digits(words[0]) || words[2].empty() || count < form.least_coordinates) {
    throw InputError(fmt::format("{} is not a node's number, {}", quote(line),
                                 form.least_coordinates == 2 ? "x and y" : "x, y and z"));
  }
  if (count > form.most_coordinates) {
    throw InputError(fmt::format("{} has more than {}", quote(line),
                                 form.most_coordinates == 2
                                     ? "two coordinates, and the file's types are those of the plane"
                                     : "three coordinates"));
  }
  point.resize(count);
  std::transform(words.cbegin() + 1, end, point.begin(), [](std::string_view word) { return read_numeral(word); });
  if (form.type == "geo") std::ranges::transform(point, point.begin(), from_degrees_and_minutes);
  if (!form.type.empty()) std::swap(point[0], point[1]);
}

std::string_view without_leading_zeros(std::string_view digits) {
  return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

void read_nodes(Source& source, std::string_view section, const NodeForm& form, PointList points, Contents& contents) {
  std::vector<Number> point;
  Labels numbers;
  bool in_order = true;
  while (!section.empty()) {
    const std::string_view line = trim(take_line(section));
    if (line.empty() || is_comment(line)) continue;
    source.at(line.data(), [&] {
      read_node(line, form, point);
      points.add(point);
    });
    if (contents.is_lonlat) contents.places.push_back(line.data());
    std::string_view rest = line;
    const std::string_view number = take_word(rest);
    numbers.push_back(number);
    if (in_order && without_leading_zeros(number) != std::to_string(points.size())) {
      in_order = false;
      source.warn(line.data(), fmt::format("node {} is point {}: points are numbered in file order, and labelled with "
                                           "their nodes' numbers",
                                           quote(number), points.size()));
    }
  }
  if (!in_order) contents.file.labels = std::move(numbers);
  contents.file.instance.points = points.take();
}

/// The demands are the one column. They go by their nodes' numbers, in whatever order.
void read_demands(const Source& source, const TsplibParts& parts, const ReadOptions& options, InstanceFile& file) {
  if (!parts.contains("demand_section"))
    source.fail("is TSPLIB with no DEMAND_SECTION, so it has no such column for --weight-column");
  if (!is_one_of(lower(trim(options.weight_column)), {"demand", "demands", "demand_section"})) {
    source.fail("there is no column " + quote(options.weight_column) +
                " for --weight-column; the one column is 'demand'");
  }
  const std::string_view section = part_of(parts, "demand_section");
  std::map<std::string_view, Number> demands;
  for (std::string_view lines = section; !lines.empty();) {
    const std::string_view line = trim(take_line(lines));
    if (line.empty() || is_comment(line)) continue;
    std::string_view rest = line;
    const std::string_view node = take_word(rest);
    const std::string_view value = take_word(rest);
    if (!is_digits(node) || value.empty() || !(trim(rest).empty() || is_comment(trim(rest)))) {
      source.fail(line.data(), quote(line) + " is not a node's number and its demand");
    }
    Number demand;
    try {
      demand = read_numeral(value);
      check_present_weight(demand, options.multiply);
    } catch (const InputError& error) {
      source.fail(line.data(), fmt::format("the demand {}", error.what()));
    }
    if (!demands.emplace(without_leading_zeros(node), demand).second) {
      source.fail(line.data(), fmt::format("node {} has a second demand", quote(node)));
    }
  }
  const std::size_t count = file.instance.points.size();
  for (std::size_t i = 0; i < count; ++i) {
    const std::string node = file.labels.empty() ? std::to_string(i + 1) : std::string(file.labels[i]);
    const auto found = demands.find(without_leading_zeros(node));
    if (found == demands.end()) source.fail(section.data(), fmt::format("node {} has no demand", quote(node)));
    file.instance.weights.push_back(found->second);
  }
  if (demands.size() != count) {
    source.fail(section.data(), fmt::format("{} nodes have demands, but {} have coordinates", demands.size(), count));
  }
  file.columns.weight = "demand";
}

std::string_view coordinate_section(Source& source, const TsplibParts& parts) {
  if (parts.contains("node_coord_section")) return part_of(parts, "node_coord_section");
  if (!parts.contains("display_data_section")) {
    const auto* found = std::ranges::find_if(sections_without_coordinates,
                                             [&](const SectionGist& section) { return parts.contains(section.name); });
    source.fail(found != sections_without_coordinates.end()
                    ? fmt::format("has no coordinates: it gives only {}", found->gist)
                    : "has no coordinates: there is no NODE_COORD_SECTION");
  }
  source.warn(
      "has no NODE_COORD_SECTION, so the points are those of DISPLAY_DATA_SECTION, which are meant for drawing");
  return part_of(parts, "display_data_section");
}

void check_dimension(const Source& source, std::string_view dimension, std::size_t count) {
  if (dimension.empty()) return;
  if (!is_digits(dimension)) source.fail(dimension.data(), "DIMENSION " + quote(dimension) + " is not a count");
  if (source.at(dimension.data(), [&] { return Number(dimension); }) == count) return;
  source.fail(dimension.data(), fmt::format("DIMENSION is {}, but {} nodes have coordinates; the file is cut short or "
                                            "was edited",
                                            quote(dimension), count));
}

}  // namespace

bool is_tsplib(std::string_view text) {
  text = text.substr(0, 1 << 16);
  while (!text.empty()) {
    const Keyword keyword = keyword_of(trim(take_line(text)));
    if (is_one_of(keyword.name,
                  {"edge_weight_type", "edge_weight_format", "edge_data_format", "node_coord_type",
                   "node_coord_section", "edge_weight_section", "edge_data_section", "fixed_edges_section",
                   "display_data_section", "tour_section", "demand_section", "depot_section"})) {
      return true;
    }
  }
  return false;
}

Contents read_tsplib(Source& source, const ReadOptions& options) {
  ReadOptions others = options;
  others.weight_column.clear();
  refuse_column_options(source, others, Format::tsplib);
  const TsplibParts parts = split_tsplib(source);
  const std::string_view stated_type = part_of(parts, "edge_weight_type");
  const std::string type = lower(stated_type);
  const bool is_planar =
      type.ends_with("_2d") || is_one_of(type, {"geo", "geom"}) || !parts.contains("node_coord_section");
  const bool must_have_z = !is_planar && type.ends_with("_3d");
  const bool may_have_z = must_have_z || (!is_planar && lower(part_of(parts, "node_coord_type")) == "threed_coords");
  const bool in_degrees = is_one_of(type, {"geo", "geom"}) && options.coordinates != Coordinates::planar;
  Contents contents{.file = {.format = Format::tsplib},
                    .is_lonlat = in_degrees || options.coordinates == Coordinates::lonlat};
  read_nodes(source, coordinate_section(source, parts),
             {in_degrees ? std::string_view(type) : "", must_have_z ? 3U : 2U, may_have_z ? 3U : 2U},
             PointList(options.dimension), contents);
  check_dimension(source, part_of(parts, "dimension"), contents.file.instance.points.size());
  if (!options.weight_column.empty()) read_demands(source, parts, options, contents.file);
  if (is_one_of(type, {"man_2d", "max_2d", "man_3d", "max_3d"})) {
    contents.file.instance.metric = type.starts_with("man") ? Metric::l1 : Metric::linf;
    source.warn(stated_type.data(), fmt::format("{} makes the metric {}, unless --metric says otherwise",
                                                quote(stated_type), to_string(contents.file.instance.metric)));
  }
  return contents;
}

}  // namespace covrad::io::reading
