// Weights from a file: a list, a table's column, or JSON.
#include <fmt/core.h>

#include <algorithm>

#include "covrad/io/read.hpp"
#include "read/bytes.hpp"
#include "read/decode.hpp"
#include "read/json_instance.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"
#include "read/weight_column.hpp"
#include "read/weight_list.hpp"

namespace covrad::io::reading {
namespace {

constexpr std::string_view weights_decimal_option = "--weights-decimal";

/// Where each point keeps its weight, a demand of 0 leaves that point out.
bool allows_zero(const ReadOptions& options) { return options.multiply && options.fixed_weights; }

/// Removes lines up to one that has more than a comment, and returns that; empty at the end.
std::string_view take_list_line(std::string_view& rest) {
  while (!rest.empty()) {
    std::string_view line = trim(take_line(rest));
    if (is_comment(line) || line.starts_with("\"#")) continue;
    line = line.substr(0, std::min(line.find(" #"), line.find("\t#")));
    if (line.find_first_not_of(",;\" \t") != std::string_view::npos) return line;
  }
  return {};
}

/// Whether a line above the weights is words, rather than weights with a mistake.
bool is_list_title(std::string_view line) {
  const std::vector<std::string_view> words = split_items(line, ",;");
  const bool has_weight =
      std::ranges::any_of(words, [](std::string_view word) { return is_numeral(word) && !is_digits(word); });
  const bool has_text = std::ranges::count_if(line, [](char c) { return is_letter(c) || (c & 0x80) != 0; }) >= 3;
  return has_text && !has_weight && !words.empty() && !resembles_numeral(words.front());
}

bool names_weights(std::string_view line) {
  const Role role = meaning_of(line).role;
  return (role == Role::weight || role == Role::speed) && std::ranges::none_of(line, is_digit);
}

/// The text after the titles, a header, and a count above those.
std::string_view skip_list_titles(Source& source) {
  std::string_view body = source.text();
  bool under_header = false;
  for (std::string_view rest = body;; body = rest) {
    std::string_view line = take_list_line(rest);
    if (is_digits(line) && body.data() == source.text().data()) {
      line = take_list_line(rest);
      if (!names_weights(line)) return body;
    }
    if (line.empty()) return body;
    if (lower(line.substr(0, 4)) == "sep=") continue;
    if (under_header && (is_unit(unquote(line)) || line == "-")) {
      if (line == "-") source.warn(line.data(), "'-' is skipped as the weights' unit");
      continue;
    }
    if (!is_list_title(line) || (under_header && !names_weights(line))) return body;
    under_header = names_weights(line);
    if (!under_header) source.warn(line.data(), quote(line) + " is skipped as a title");
  }
}

/// What the commas of a list seem to be.
struct CommaSurvey {
  /// Some comma cannot be a decimal mark, or some weight has a point.
  bool separates = false;
  /// Some comma cannot be a separator.
  bool marks_decimals = false;
  /// The first item such as `1,5`, which may be one weight or two.
  std::string_view doubtful{};
  /// The first such as `0,5` or `5,0`, which is in doubt only where a weight may be 0.
  std::string_view with_zero{};
  std::size_t items = 0;
  NotationSurvey notation{};

  void see(std::string_view item, bool other_separators) {
    ++items;
    while (item.ends_with(',')) item.remove_suffix(1);
    const std::string_view weight = split_item(item).weight;
    const std::size_t comma = weight.find(',');
    notation.see(weight);
    if (comma == std::string_view::npos) {
      separates = separates || (contains(weight, '.') && !other_separators);
      return;
    }
    const bool may_be_decimal = is_numeral(weight) && !contains(weight, '.') && weight.rfind(',') == comma && comma > 0;
    const bool set_apart = item.starts_with('"') || (other_separators && is_numeral(weight));
    // As a list, `0,5` would have the weight 0, and `1,05` a leading zero.
    if (set_apart || (may_be_decimal && (weight.starts_with("0,") || weight.substr(comma).starts_with(",0")))) {
      marks_decimals = true;
      if (!set_apart && with_zero.empty() && (weight.starts_with("0,") || weight.ends_with(",0"))) with_zero = item;
    } else if (!may_be_decimal) {
      separates = true;
    } else if (doubtful.empty()) {
      doubtful = item;
    }
  }
};

CommaSurvey survey_commas(const Source& source, std::string_view body) {
  CommaSurvey survey;
  if (!contains(body, ',')) return survey;
  // A semicolon in a comment says nothing.
  bool semicolons = lower(source.text().substr(0, 5)) == "sep=;";
  for (std::string_view rest = body; !semicolons && !rest.empty();) semicolons = contains(take_list_line(rest), ';');
  for (std::string_view line = take_list_line(body); !line.empty(); line = take_list_line(body)) {
    for (const std::string_view item : split_items(line, ";")) survey.see(item, semicolons);
  }
  return survey;
}

/// Whether commas stand between the weights.
bool commas_separate(Source& source, const CommaSurvey& survey, const ReadOptions& options) {
  if (options.weights_decimal_mark != DecimalMark::detect) return options.weights_decimal_mark == DecimalMark::point;
  const std::string_view with_zero = allows_zero(options) ? survey.with_zero : std::string_view();
  if (survey.marks_decimals && !survey.separates) {
    if (survey.items > 1 || with_zero.empty()) return false;
    source.warn(with_zero.data(), fmt::format("{} is read as one weight; if it is two, use {} point", quote(with_zero),
                                              weights_decimal_option));
    return false;
  }
  const std::string_view doubtful = survey.doubtful.empty() ? with_zero : survey.doubtful;
  if (doubtful.empty()) return true;
  const char* place = doubtful.data();
  if (!survey.separates && survey.items > 1) {
    source.fail(place, fmt::format("{0} is ambiguous: it is one weight with {1} comma, and two with {1} point",
                                   quote(doubtful), weights_decimal_option));
  }
  source.warn(place, fmt::format("{} is read as two weights; if it is one, use {} comma", quote(doubtful),
                                 weights_decimal_option));
  return true;
}

Numbers read_listed_weights(Source& source, const ReadOptions& options) {
  const DecimalMark stated = options.weights_decimal_mark;
  std::string_view body = skip_list_titles(source);
  const CommaSurvey survey = survey_commas(source, body);
  const bool separate = commas_separate(source, survey, options);
  const Notation notation = (separate ? NotationSurvey() : survey.notation).notation(stated, weights_decimal_option);
  WeightList list(allows_zero(options));
  const std::string_view first = take_list_line(body);
  for (std::string_view line = first; !line.empty(); line = take_list_line(body)) {
    for (std::string_view item : split_items(line, separate ? ",;" : ";")) {
      while (item.ends_with(',')) item.remove_suffix(1);
      source.at(line.data(), [&] { list.add(item, notation); });
    }
  }
  Numbers weights = list.expand();
  if (weights.size() > 2 && first == std::to_string(weights.size() - 1)) {
    source.warn(first.data(), quote(first) + " is read as a weight, though it may be the count of the others");
  }
  return weights;
}

Numbers read_weight_column(Source& source, const WeightTable& table, const ReadOptions& options) {
  const std::size_t column = table.weight_column;
  NotationSurvey survey;
  for_each_row(source, table, [&](const Row& row) { survey.see(split_item(row.field(column)).weight); });
  const Notation notation = survey.notation(options.weights_decimal_mark, weights_decimal_option);
  WeightList list(allows_zero(options));
  std::string first_field;
  for_each_row(source, table, [&](const Row& row) {
    list.add(row.field(column), notation);
    first_field = unquote(row.fields.front());
  });
  warn_of_commented_row(source, table);
  if (is_total(first_field)) source.warn("the last row, " + quote(first_field) + ", is read as a weight");
  source.warn("the weights are those of the column " + quote(table.structure.names[column]) + ", one for each row");
  return list.expand();
}

Numbers read_weights_in_json(const Source& source, const ReadOptions& stated) {
  const ReadOptions options{.multiply = stated.multiply, .fixed_weights = stated.fixed_weights};
  JsonReader json(source);
  Numbers weights;
  if (json.peek() == '[') {
    weights = read_json_weights(json, options);
  } else {
    json.members("the weights", [&](const std::string& key) {
      JsonReader value = json.skip();
      if (key == "weights") weights = read_json_weights(value, options);
    });
  }
  json.finish();
  return weights;
}

Numbers read_any_weights(Source& source, const ReadOptions& options) {
  const char first = JsonReader(source).peek();
  const bool in_json = first == '[' || first == '{';
  if (const std::optional<WeightTable> table = in_json ? std::nullopt : find_weights_column(source, options)) {
    warn_of_demands(source, table->structure.names[table->weight_column], options);
    return read_weight_column(source, *table, options);
  }
  if (!options.weights_file_column.empty()) source.fail("is not a table with a header, as --weights-file-column needs");
  return in_json ? read_weights_in_json(source, options) : read_listed_weights(source, options);
}

}  // namespace
}  // namespace covrad::io::reading

namespace covrad::io {

WeightsFile parse_weights(std::string_view bytes, std::string_view name, const ReadOptions& options) {
  std::string storage;
  reading::Source source = reading::decode(bytes, name, options.encoding, storage);
  WeightsFile file{.weights = reading::read_any_weights(source, options)};
  if (file.weights.empty() && !source.warnings().empty()) source.fail("has text, but no weights");
  if (file.weights.empty()) source.warn("has no weights");
  file.warnings = source.warnings();
  return file;
}

WeightsFile read_weights(const std::filesystem::path& path, const ReadOptions& options) {
  const reading::FileBytes file(path);
  return parse_weights(file.bytes(), file.name(), options);
}

}  // namespace covrad::io
