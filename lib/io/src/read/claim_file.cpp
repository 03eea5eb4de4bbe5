// A claim from a file: JSON, or an assignment's table.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "covrad/io/read.hpp"
#include "read/bytes.hpp"
#include "read/decode.hpp"
#include "read/json_claim.hpp"
#include "read/numeral.hpp"
#include "read/projection.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"
#include "read/weight_table.hpp"

namespace covrad::io::reading {
namespace {

/// An assignment is written with no marks for thousands, so a weight's only mark is the decimal one.
Number read_claimed_weight(std::string_view field) {
  try {
    return read_numeral(field, {.decimal_mark = last_mark(field) == ',' ? ',' : '.'});
  } catch (const InputError& error) {
    const bool is_date = std::ranges::count(field, '/') == 2 || field.find('-', 1) != std::string_view::npos;
    throw InputError(std::string("the weight ") + error.what() +
                     (is_date ? "; a spreadsheet may have made a date of a fraction" : ""));
  }
}

/// A point's number is whole, so a mark before its last three digits groups thousands.
Number read_point_number(std::string_view field) {
  const std::string text = unquote(field);
  const std::size_t mark = text.find_last_of(".,");
  const bool groups = mark != std::string::npos && mark + 4 == text.size() && !text.starts_with('0');
  const bool decimal_comma = mark != std::string::npos && (text[mark] == ',') != groups;
  try {
    return read_numeral(text, {.decimal_mark = decimal_comma ? ',' : '.', .grouped = true});
  } catch (const InputError& error) {
    throw InputError(std::string("the point ") + error.what());
  }
}

/// The column that tells which point a row is about.
struct ClaimKey {
  std::size_t column = 0;
  /// It holds the points' labels rather than their numbers.
  bool is_label = false;
};

std::optional<ClaimKey> find_claim_key(const Source& source, const WeightTable& table, const InstanceFile& about) {
  const TableStructure& structure = table.structure;
  const auto is_text = [&](std::size_t column) {
    const auto has_text = [&](const Row& row) { return !unquote(row.field(column)).empty(); };
    return column != table.weight_column && !is_numeric_column(structure, column) &&
           std::ranges::any_of(structure.rows, has_text);
  };
  if (const auto point = find_only_column(source, table, {Role::point})) return ClaimKey{*point, is_text(*point)};
  if (!about.labels.empty()) {
    const std::vector<std::size_t> same = find_name(structure.names, about.columns.label);
    if (!about.columns.label.empty() && same.size() == 1) return ClaimKey{same.front(), true};
    if (const auto name = find_only_column(source, table, {Role::name})) return ClaimKey{*name, true};
  }
  if (const auto id = find_only_column(source, table, {Role::id})) return ClaimKey{*id, is_text(*id)};
  if (const auto name = find_only_column(source, table, {Role::name})) return ClaimKey{*name, true};
  for (std::size_t column = 0; column < structure.width; ++column) {
    if (is_text(column)) return ClaimKey{column, true};
  }
  return std::nullopt;
}

/// The points' numbers by their labels.
class LabelIndex {
 public:
  explicit LabelIndex(const InstanceFile& about) {
    const Labels& labels = about.labels;
    for (std::size_t i = 0; i < labels.size(); ++i) {
      if (const auto [entry, is_new] = numbers_.emplace(labels[i], about.number(i)); !is_new) entry->second = shared;
    }
  }

  [[nodiscard]] bool has(std::string_view label) const { return numbers_.contains(label); }

  /// Throws InputError, with no place, unless exactly one point has the label.
  [[nodiscard]] Number number_of(std::string_view label) const {
    constexpr std::string_view remedy = "number the points in a column 'point'";
    if (numbers_.empty()) {
      throw InputError(
          fmt::format("{} seems to name a point, but the instance has no labels; {}", quote(label), remedy));
    }
    auto found = numbers_.find(label);
    // An apostrophe keeps a spreadsheet from taking a label for a formula.
    if (found == numbers_.end() && label.starts_with('\'')) found = numbers_.find(label.substr(1));
    if (found != numbers_.end() && found->second != shared) return {std::to_string(found->second)};
    throw InputError(fmt::format("{} point has the label {}; {}, or choose other labels with --label-column",
                                 found == numbers_.end() ? "no" : "more than one", quote(label), remedy));
  }

 private:
  static constexpr std::size_t shared = 0;
  std::unordered_map<std::string_view, std::size_t> numbers_;
};

/// Whether the column repeats all labels in their order, which settles even those that several points share.
bool repeats_labels(const Source& source, const WeightTable& table, std::size_t column, const Labels& labels) {
  std::size_t count = 0;
  bool same = true;
  for_each_row(source, table, [&](const Row& row) { same = unquote(row.field(column)) == labels[count++] && same; });
  return same && count == labels.size();
}

Claim read_assignment_table(Source& source, const InstanceFile& about) {
  std::optional<WeightTable> table = find_weight_table(source);
  if (!table) {
    source.fail(trim(source.text()).empty()
                    ? "is empty"
                    : "is neither a JSON object nor a table with the columns 'point' and 'weight'");
  }
  table->weight_column = find_only_column(source, *table, {Role::weight, Role::speed}).value();
  std::optional<ClaimKey> key = find_claim_key(source, *table, about);
  std::optional<LabelIndex> index;
  if (!key) {
    if (table->structure.width > 1)
      source.warn("there is no column 'point', so the rows are taken as the points in order");
  } else if (key->is_label && repeats_labels(source, *table, key->column, about.labels)) {
    key.reset();
  } else if (key->is_label) {
    index.emplace(about);
  } else if (table->meanings[key->column].role != Role::point && !about.labels.empty()) {
    source.warn("the column " + quote(table->structure.names[key->column]) +
                " is read as the points' numbers from 1; if the points file has it too, name it with --label-column");
  }
  std::vector<ClaimedPlacement> placements;
  Numbers weights;
  for_each_row(source, *table, [&](const Row& row) {
    const Number weight = read_claimed_weight(row.field(table->weight_column));
    if (key) {
      const std::string_view field = row.field(key->column);
      // The label of a point of demand 0 went with it.
      if (index && about.left_out > 0 && weight.sign() == 0 && !index->has(unquote(field))) return;
      placements.push_back({index ? index->number_of(unquote(field)) : read_point_number(field), weight});
    } else {
      weights.push_back(weight);
    }
  });
  warn_of_commented_row(source, *table);
  if (weights.empty()) return {.assignment = std::move(placements)};
  return {.assignment = std::move(weights)};
}

/// `input.projection.origin`, as reports have it. Under any other shape, those keys are somebody's own notes.
std::optional<LonLat> find_claim_origin(const Source& source) {
  try {
    JsonReader json(source);
    for (const std::string_view wanted : {"input", "projection", "origin"}) {
      if (json.peek() != '{' || json.seek_member([&](std::string_view key) { return key == wanted; }).empty())
        return std::nullopt;
    }
    std::vector<Number> origin;
    json.point("the origin", origin);
    if (origin.size() != 2 || !may_be_lonlat({origin[0], origin[1]})) return std::nullopt;
    return place_of({origin[0], origin[1]});
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void warn_of_claim_origin(Source& source, const InstanceFile& about) {
  if (!about.projection) return;
  const std::optional<LonLat> origin = find_claim_origin(source);
  if (!origin || is_same_place(*origin, about.projection->origin)) return;
  source.warn(fmt::format("the claim is about the projection with --origin {},{}, but is judged in another",
                          origin->longitude, origin->latitude));
}

ClaimFile parse_claim_file(std::string_view bytes, std::string_view name, const InstanceFile& about,
                           const ReadOptions& options) {
  std::string storage;
  Source source = decode(bytes, name, options.encoding, storage);
  JsonReader json(source);
  ClaimFile file;
  if (json.peek() == '{' || json.peek() == '[') {
    file.claim = read_json_claim(source, json, about.instance);
    json.finish();
    warn_of_claim_origin(source, about);
  } else {
    file.claim = read_assignment_table(source, about);
  }
  to_instance_terms(source, about, file.claim);
  file.warnings = source.warnings();
  return file;
}

}  // namespace
}  // namespace covrad::io::reading

namespace covrad::io {

ClaimFile read_claim_about(const InstanceFile& about, const std::filesystem::path& path, const ReadOptions& options) {
  const reading::FileBytes file(path);
  return reading::parse_claim_file(file.bytes(), file.name(), about, options);
}

ClaimText read_claim_text(const std::filesystem::path& path, const ReadOptions& options) {
  const reading::FileBytes file(path);
  std::string storage;
  return {std::string(file.bytes()), std::string(file.name()),
          reading::find_claim_origin(reading::decode(file.bytes(), file.name(), options.encoding, storage))};
}

ClaimFile parse_claim_about(const InstanceFile& about, const ClaimText& text, const ReadOptions& options) {
  return reading::parse_claim_file(text.bytes, text.name, about, options);
}

Claim parse_claim(std::string_view bytes, std::string_view name, const ReadOptions& options) {
  return reading::parse_claim_file(bytes, name, {}, options).claim;
}

Claim read_claim(const std::filesystem::path& path, const ReadOptions& options) {
  return read_claim_about({}, path, options).claim;
}

}  // namespace covrad::io
