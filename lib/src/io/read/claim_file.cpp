// A claim from a file: JSON, or an assignment's table.
#include <algorithm>

#include "covrad/io/read.hpp"
#include "io/read/bytes.hpp"
#include "io/read/decode.hpp"
#include "io/read/json_claim.hpp"
#include "io/read/numeral.hpp"
#include "io/read/text.hpp"
#include "io/read/weight_table.hpp"

namespace covrad::io::reading {
namespace {

/// An assignment is written with no marks for thousands, so a weight's only mark is the decimal one.
Number read_claimed_weight(std::string_view field) {
  try {
    const std::size_t mark = field.find_last_of(".,");
    return read_numeral(field, {.decimal_mark = mark == std::string_view::npos ? '.' : field[mark]});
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

Claim read_assignment_table(const Source& source) {
  const std::optional<WeightTable> table = find_weight_table(source);
  if (!table) {
    source.fail(trim(source.text()).empty()
                    ? "is empty"
                    : "is neither a JSON object nor a table with the columns 'point' and 'weight'");
  }
  const std::optional<std::size_t> point_column = find_only_column(source, *table, {Role::point, Role::id});
  std::vector<ClaimedPlacement> placements;
  Numbers weights;
  for_each_row(source, *table, [&](const Row& row) {
    const Number weight = read_claimed_weight(row.field(table->weight_column));
    if (point_column) {
      placements.push_back({read_point_number(row.field(*point_column)), weight});
    } else {
      weights.push_back(weight);
    }
  });
  if (weights.empty()) return {.assignment = std::move(placements)};
  return {.assignment = std::move(weights)};
}

}  // namespace
}  // namespace covrad::io::reading

namespace covrad::io {

Claim parse_claim(std::string_view bytes, std::string_view name, const ReadOptions& options) {
  std::string storage;
  const reading::Source source = reading::decode(bytes, name, options.encoding, storage);
  reading::JsonReader json(source);
  if (json.peek() != '{' && json.peek() != '[') return reading::read_assignment_table(source);
  Claim claim = reading::read_json_claim(json);
  json.finish();
  return claim;
}

Claim read_claim(const std::filesystem::path& path, const ReadOptions& options) {
  const reading::FileBytes file(path);
  return parse_claim(file.bytes(), file.name(), options);
}

}  // namespace covrad::io
