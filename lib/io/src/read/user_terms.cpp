#include "read/user_terms.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "covrad/errors.hpp"
#include "covrad/io/terms.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

constexpr std::size_t most_listed = 20;

/// `line 3`, `lines 3 and 5`, or the first few and a count of the rest. `first` has at least those few of the `count`.
std::string list_numbers(std::string_view noun, const std::vector<std::size_t>& first, std::size_t count) {
  std::string text = fmt::format("{}{} ", noun, count == 1 ? "" : "s");
  for (std::size_t i = 0; i < std::min(count, most_listed); ++i) {
    text.append(i == 0 ? "" : i + 1 == count ? " and " : ", ").append(std::to_string(first[i]));
  }
  return count > most_listed ? fmt::format("{} and {} more", text, count - most_listed) : text;
}

/// By their lines, or by their numbers if some share a line.
void warn_of_empty(Source& source, const std::vector<EmptyFeature>& empty) {
  std::vector<std::size_t> lines;
  std::vector<std::size_t> numbers;
  const char* counted = source.text().data();
  for (std::size_t i = 0; i < std::min(empty.size(), most_listed); ++i) {
    lines.push_back((i == 0 ? 1 : lines.back()) + count_line_ends({counted, empty[i].place}));
    numbers.push_back(empty[i].points_before + i + 1);
    counted = empty[i].place;
  }
  const bool by_line = std::ranges::adjacent_find(lines) == lines.end() && count_line_ends(trim(source.text())) > 0;
  source.warn(fmt::format(
      "{} {} left out",
      by_line ? list_numbers(source.line_noun(), lines, empty.size()) : list_numbers("point", numbers, empty.size()),
      empty.size() == 1 ? "has no coordinates, and is" : "have no coordinates, and are"));
}

template <class List>
List items_at(const List& list, const std::vector<std::size_t>& indices) {
  List items;
  if (list.empty()) return items;
  for (const std::size_t index : indices) items.push_back(list[index]);
  return items;
}

void keep_points(Contents& contents, const std::vector<std::size_t>& kept) {
  Instance& instance = contents.file.instance;
  std::vector<Numbers> columns;
  for (std::size_t axis = 0; axis < instance.points.dimension(); ++axis) {
    columns.push_back(items_at(instance.points.column(axis), kept));
  }
  instance.points = Points::from_columns(std::move(columns));
  instance.weights = items_at(instance.weights, kept);
  contents.file.labels = items_at(contents.file.labels, kept);
  contents.places = items_at(contents.places, kept);
}

/// An empty feature takes up one number.
void leave_out(Source& source, Contents& contents, bool has_zeros) {
  InstanceFile& file = contents.file;
  const std::size_t count = file.instance.points.size();
  if (count == 0) source.fail("there are no points: all coordinates are empty");
  if (!contents.empty.empty()) warn_of_empty(source, contents.empty);
  std::vector<std::size_t> kept;
  std::vector<std::size_t> zeros;
  std::size_t gaps = 0;
  for (std::size_t i = 0; i < count; ++i) {
    while (gaps < contents.empty.size() && contents.empty[gaps].points_before <= i) ++gaps;
    const bool is_zero = has_zeros && file.instance.weights[i].sign() == 0;
    (is_zero ? zeros : file.numbers).push_back(i + gaps + 1);
    if (has_zeros && !is_zero) kept.push_back(i);
  }
  file.left_out = contents.empty.size() + zeros.size();
  if (!has_zeros) return;
  const std::string column = file.columns.weight.empty() ? "" : " in " + quote(file.columns.weight);
  if (kept.empty()) source.fail("every weight" + column + " is 0, so any center would do");
  source.warn(fmt::format("{} {} left out", list_numbers("point", zeros, zeros.size()),
                          zeros.size() == 1 ? "has the weight 0, so it constrains nothing and is"
                                            : "have the weight 0, so they constrain nothing and are"));
  keep_points(contents, kept);
}

/// The numbers of the points that were left out and are given a weight other than 0 go to `dropped`.
std::vector<ClaimedPlacement> renumbered(const InstanceFile& about, std::vector<ClaimedPlacement> placements,
                                         std::vector<std::size_t>& dropped) {
  const std::vector<std::size_t>& numbers = about.numbers;
  std::vector<ClaimedPlacement> kept;
  for (ClaimedPlacement& placement : placements) {
    const Rational stated = placement.point_number.rational();
    if (stated.get_den() == 1 && stated >= 1 && stated <= numbers.size() + about.left_out) {
      const std::size_t number = stated.get_num().get_ui();
      const auto found = std::ranges::lower_bound(numbers, number);
      if (found == numbers.end() || *found != number) {
        if (placement.weight.sign() != 0) dropped.push_back(number);
        continue;
      }
      placement.point_number = found - numbers.begin() + 1;
    }
    kept.push_back(std::move(placement));
  }
  return kept;
}

Numbers of_kept_points(const InstanceFile& about, const Numbers& weights, std::vector<std::size_t>& dropped) {
  if (weights.size() != about.numbers.size() + about.left_out) return weights;
  Numbers kept;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (std::ranges::binary_search(about.numbers, i + 1)) {
      kept.push_back(weights[i]);
    } else if (weights[i].sign() != 0) {
      dropped.push_back(i + 1);
    }
  }
  return kept;
}

}  // namespace

void check_present_weight(const Number& weight, bool multiply) {
  if (weight.sign() > 0 || (weight.sign() == 0 && multiply)) return;
  throw InputError(quote(weight.to_string()) + (multiply ? " is negative" : " is not positive") +
                   (weight.sign() == 0 ? "; if the weights are demands, --multiply leaves out the points with 0" : ""));
}

void warn_of_demands(Source& source, std::string_view column, const ReadOptions& options) {
  if (options.multiply || !is_demand_name(column)) return;
  source.warn("the weights in " + quote(column) +
              " divide distance, as speeds do, so the center is drawn to the smallest; for demands, say --multiply");
}

void to_instance_terms(Source& source, const ReadOptions& options, Contents& contents) {
  InstanceFile& file = contents.file;
  Instance& instance = file.instance;
  if (options.multiply && !options.demands.empty()) {
    if (!instance.weights.empty()) source.warn("its own weights are replaced by those of the option");
    instance.weights = options.demands;
  }
  const bool has_zeros =
      options.multiply && std::ranges::any_of(instance.weights, [](const Number& w) { return w.sign() == 0; });
  if (has_zeros && instance.weights.size() != instance.points.size()) {
    source.fail(fmt::format("a weight of 0 leaves its point out, so give one weight for each of the {} points, not {}",
                            instance.points.size(), instance.weights.size()));
  }
  if (has_zeros || !contents.empty.empty()) leave_out(source, contents, has_zeros);
  file.multiplies = options.multiply;
  if (file.multiplies) {
    instance.weights = in_instance_terms(file, instance.weights);
    instance.default_weight = file.stated(instance.default_weight);
  }
  warn_of_demands(source, file.columns.weight, options);
}

void to_instance_terms(Source& source, const InstanceFile& about, Claim& claim) {
  if (!claim.assignment) return;
  std::vector<std::size_t> dropped;
  if (auto* weights = std::get_if<Numbers>(&*claim.assignment)) {
    if (!about.numbers.empty()) *weights = of_kept_points(about, *weights, dropped);
    if (about.multiplies) *weights = in_instance_terms(about, *weights);
  } else {
    auto& placements = std::get<std::vector<ClaimedPlacement>>(*claim.assignment);
    if (!about.numbers.empty()) placements = renumbered(about, std::move(placements), dropped);
    for (ClaimedPlacement& placement : placements) {
      if (placement.weight.sign() != 0) placement.weight = about.stated(placement.weight);
    }
  }
  if (dropped.empty()) return;
  source.warn(fmt::format("{} left out of the instance, so what the claim assigns there is not judged",
                          list_numbers("point", dropped, dropped.size()) + (dropped.size() == 1 ? " is" : " are")));
}

}  // namespace covrad::io::reading

namespace covrad::io {

Number InstanceFile::stated(const Number& weight) const {
  if (!multiplies) return weight;
  if (weight.sign() == 0) throw InputError("a weight is 0, and must be positive");
  return UserTerms{.multiplies = true}.stated(weight);
}

}  // namespace covrad::io
