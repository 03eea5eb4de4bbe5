#include "same_instance.hpp"

#include <algorithm>
#include <vector>

#include "covrad/errors.hpp"
#include "plain_number.hpp"

namespace covrad::certified {
namespace {

using Difference = std::optional<std::string>;

std::string differs(const std::string& what, std::string_view in_certificate, std::string_view in_instance) {
  constexpr std::size_t longest = 80;
  return what + " is " + std::string(in_certificate.substr(0, longest)) + " in the certificate and " +
         std::string(in_instance.substr(0, longest)) + " in the instance";
}

template <class Texts>
std::string tuple_text(const Texts& coordinates) {
  std::string text;
  for (const auto& coordinate : coordinates) text.append(text.empty() ? "(" : ", ").append(coordinate);
  return text + ")";
}

bool spells(std::string_view token, const Number& value, const Number& slack = 0) {
  // Reading is the quicker, but a long fraction that came from a Rational may be past its limits.
  if (token.size() > Number::max_digits && token == value.to_string()) return true;
  const Number number(token);
  return number == value || abs(number.rational() - value.rational()) <= slack.rational();
}

/// Removes the first line if it spells the point plainly.
bool take_plain_point(std::string_view& lines, const std::vector<const Numbers*>& columns, std::size_t index) {
  std::size_t length = 0;
  for (const Numbers* column : columns) {
    if (!take_plain(lines, length, PackedNumber::of(*column, index), column == columns.back() ? '\n' : ' '))
      return false;
  }
  lines.remove_prefix(length);
  return true;
}

std::string point_text(const Numbers& row) {
  std::vector<std::string> coordinates;
  for (const Number& coordinate : row) coordinates.push_back(coordinate.to_string());
  return tuple_text(coordinates);
}

Difference point_difference(const checker::InstanceText& text, const Points& points, const Number& slack,
                            const UserTerms& terms) {
  std::vector<const Numbers*> columns(points.dimension());
  for (std::size_t axis = 0; axis < columns.size(); ++axis) columns[axis] = &points.column(axis);
  std::string_view lines = text.point_lines;
  std::vector<std::string_view> tokens;
  for (std::size_t index = 0; index < points.size(); ++index) {
    if (take_plain_point(lines, columns, index)) continue;
    checker::take_coordinates(lines, tokens);
    const auto same = [&](std::string_view token, const Numbers* column) {
      return spells(token, (*column)[index], slack);
    };
    if (!std::ranges::equal(tokens, columns, same)) {
      return differs("point " + std::to_string(terms.number(index)), tuple_text(tokens), point_text(points.row(index)));
    }
  }
  return std::nullopt;
}

bool is_same_metric(std::string_view written, const Instance& instance) {
  if (instance.metric != Metric::lp) return written == to_string(instance.metric);
  return written.starts_with('l') && written != "linf" && spells(written.substr(1), instance.exponent);
}

/// The checker decides it, so that a fault in the solver's own hull cannot pass.
bool is_same_ball(const checker::InstanceText& text, const Points& ball) {
  std::vector<std::vector<Rational>> points(ball.size());
  for (std::size_t index = 0; index < ball.size(); ++index) {
    for (const Number& coordinate : ball.row(index)) points[index].push_back(coordinate.rational());
  }
  return checker::is_hull(text.facets, points);
}

std::string weights_differ(const std::string& what, const Number& in_certificate, const Number& in_instance,
                           const UserTerms& terms) {
  return differs(what, terms.stated(in_certificate).to_string(), terms.stated(in_instance).to_string());
}

Difference weight_difference_in_order(const std::vector<std::string_view>& tokens, const Numbers& weights,
                                      const UserTerms& terms) {
  for (std::size_t index = 0; index < weights.size(); ++index) {
    if (!spells(tokens[index], weights[index])) {
      return weights_differ("the weight of point " + std::to_string(terms.number(index)), tokens[index], weights[index],
                            terms);
    }
  }
  return std::nullopt;
}

Difference weight_difference_in_any_order(const std::vector<std::string_view>& tokens, const Numbers& weights,
                                          const UserTerms& terms) {
  std::vector<Number> listed(tokens.begin(), tokens.end());
  std::vector<Number> given(weights.begin(), weights.end());
  std::sort(listed.begin(), listed.end());
  std::sort(given.begin(), given.end());
  const auto [left, right] = std::mismatch(listed.begin(), listed.end(), given.begin());
  if (left == listed.end()) return std::nullopt;
  return weights_differ((terms.multiplies ? "in decreasing order, weight " : "in increasing order, weight ") +
                            std::to_string(left - listed.begin() + 1),
                        *left, *right, terms);
}

Difference number_difference(const checker::Report& report, const Instance& instance, const Number& slack,
                             const UserTerms& terms) {
  const checker::InstanceText& text = report.instance;
  if (!spells(text.default_weight, instance.default_weight)) {
    return weights_differ("the default weight", text.default_weight, instance.default_weight, terms);
  }
  Difference difference = weight_difference_in_order(text.weights, instance.weights, terms);
  if (difference && report.question != "center") {
    difference = weight_difference_in_any_order(text.weights, instance.weights, terms);
  }
  return difference ? difference : point_difference(text, instance.points, slack, terms);
}

Difference space_difference(const checker::Report& report, const Instance& instance) {
  const checker::InstanceText& text = report.instance;
  if (text.dimension != instance.points.dimension()) {
    return differs("the dimension", std::to_string(text.dimension), std::to_string(instance.points.dimension()));
  }
  if (!is_same_metric(report.metric, instance)) return differs("the metric", report.metric, metric_name(instance));
  if (instance.metric == Metric::polytope && !is_same_ball(text, instance.ball)) {
    return "its unit ball is not the hull of the instance's ball";
  }
  return std::nullopt;
}

Difference size_difference(const checker::InstanceText& text, const Instance& instance) {
  if (text.point_count != instance.points.size()) {
    return differs("the number of points", std::to_string(text.point_count), std::to_string(instance.points.size()));
  }
  if (text.weights.size() != instance.weights.size()) {
    return differs("the number of weights", std::to_string(text.weights.size()),
                   std::to_string(instance.weights.size()));
  }
  return std::nullopt;
}

}  // namespace

Difference instance_difference(const checker::Report& report, const Instance& instance, const Number& slack,
                               const UserTerms& terms) {
  try {
    if (Difference difference = space_difference(report, instance)) return difference;
    if (Difference difference = size_difference(report.instance, instance)) return difference;
    return number_difference(report, instance, slack, terms);
  } catch (const InputError& error) {
    return std::string("the certificate has a number that no instance can have: ") + error.what();
  }
}

}  // namespace covrad::certified
