#include "io/read/weight_table.hpp"

#include <algorithm>
#include <tuple>

#include "io/read/numeral.hpp"
#include "io/read/text.hpp"

namespace covrad::io::reading {
namespace {

/// A title may mention weights too. The header has the most rows under it with its width and a number in the weight's
/// column; of equals, the lower and then the wider one.
using HeaderScore = std::tuple<std::ptrdiff_t, std::size_t, std::size_t>;

std::optional<HeaderScore> score_weight_header(const Sample& sample, std::size_t row) {
  if (std::ranges::any_of(sample.rows[row].fields, is_numeral)) return std::nullopt;
  const std::vector<Meaning> meanings = meanings_of(header_names(sample.rows[row], sample.delimiter));
  std::vector<std::size_t> found = find_role(meanings, Role::weight);
  if (found.empty()) found = find_role(meanings, Role::speed);
  if (found.empty()) return std::nullopt;
  const auto support = std::count_if(sample.rows.begin() + row + 1, sample.rows.end(), [&](const Row& below) {
    return below.fields.size() <= meanings.size() && is_numeral(below.field(found.front()));
  });
  // Blanks split any title, so they count only if the rows bear them out.
  const bool is_split = sample.delimiter != blank_delimiter || support > 0;
  return HeaderScore(support, row, is_split ? meanings.size() : 0);
}

}  // namespace

std::optional<WeightTable> find_weight_table(const Source& source) {
  const std::vector<Sample> samples = sample_rows(source, source.text(), "");
  std::optional<HeaderScore> best;
  const Sample* best_sample = nullptr;
  for (const Sample& sample : samples) {
    for (std::size_t row = 0; row < sample.rows.size(); ++row) {
      const std::optional<HeaderScore> score = score_weight_header(sample, row);
      if (score > best) std::tie(best, best_sample) = std::tuple(score, &sample);
    }
  }
  if (!best) return std::nullopt;
  WeightTable table{.layout = layout_under(source, *best_sample, std::get<1>(*best))};
  table.meanings = meanings_of(table.layout.names);
  table.weight_column = find_only_column(source, table, {Role::weight, Role::speed}).value();
  return table;
}

std::optional<std::size_t> find_only_column(const Source& source, const WeightTable& table,
                                            std::initializer_list<Role> roles) {
  for (const Role role : roles) {
    const std::vector<std::size_t> found = find_role(table.meanings, role);
    if (found.size() == 1) return found.front();
    if (found.empty()) continue;
    const std::vector<std::string>& names = table.layout.names;
    source.fail("either of the columns " + list_names({names[found[0]], names[found[1]]}) +
                " may be meant; rename one");
  }
  return std::nullopt;
}

void for_each_row(const Source& source, const WeightTable& table, const std::function<void(const Row&)>& read) {
  const Layout& layout = table.layout;
  const std::size_t column = table.weight_column;
  const auto has_weight = [&](const Row& row) { return column > 0 && is_numeral(row.field(column)); };
  for (const Row& row : layout.preamble) {
    if (row.fields.size() == layout.width && layout.width > 1 && is_numeral(row.field(column))) {
      source.fail(row.text.data(), quote(row.text) + " seems to be a row above the header");
    }
  }
  const std::size_t required = required_fields(layout);
  RowReader reader(source, layout.body, layout.delimiter);
  for (Row row; reader.next(row);) {
    if (row.commented && !(has_marked_label(row) && has_weight(row))) continue;
    check_width(source, row, required, layout.width, layout.delimiter);
    source.at(row.text.data(), [&] { read(row); });
  }
}

}  // namespace covrad::io::reading
