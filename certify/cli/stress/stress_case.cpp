#include "stress/stress_case.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "covrad/surd.hpp"
#include "shell/json_writer.hpp"

namespace covrad::cli {
namespace {

bool has_only_integers(const StressCase& stress_case) {
  const auto whole = [](const Rational& value) { return value.get_den() == 1; };
  return std::ranges::all_of(stress_case.weights, whole) &&
         std::ranges::all_of(stress_case.points, [&](const auto& point) { return whole(point.x) && whole(point.y); });
}

bool has_repeated_point(const StressCase& stress_case) {
  std::set<std::pair<Rational, Rational>> seen;
  return !std::ranges::all_of(stress_case.points, [&](const auto& p) { return seen.emplace(p.x, p.y).second; });
}

/// The smallest disk of an optimum has a radius of at least spread/2 · (least weight)/(greatest weight). With weights
/// from 1/100 to 100 and this bound on the spread, rounding a center to doubles costs less than 10^−7 of the radius.
bool is_fair_to_doubles(const StressCase& stress_case) {
  const StressCase::Site& first = stress_case.points.front();
  Rational spread;
  Rational magnitude;
  for (const StressCase::Site& point : stress_case.points) {
    spread = std::max<Rational>({spread, abs(point.x - first.x), abs(point.y - first.y)});
    magnitude = std::max<Rational>({magnitude, abs(point.x), abs(point.y)});
  }
  return (spread == 0 || spread * 10'000 >= magnitude) &&
         std::ranges::all_of(stress_case.weights, [](const Rational& w) { return w * 100 >= 1 && w <= 100; });
}

}  // namespace

bool is_one_spot(const StressCase& stress_case) {
  return std::ranges::all_of(stress_case.points, [&](const auto& point) { return point == stress_case.points[0]; });
}

bool is_allowed(const StressCase& stress_case, const Restrictions& restrictions) {
  const std::size_t n = stress_case.points.size();
  const std::size_t k = stress_case.weights.size();
  if (n < restrictions.min_points || n > restrictions.max_points) return false;
  if (restrictions.fixed_weights ? k != n : k > std::min(n, restrictions.max_weights)) return false;
  if (restrictions.integers && !has_only_integers(stress_case)) return false;
  if (restrictions.distinct && has_repeated_point(stress_case)) return false;
  return is_fair_to_doubles(stress_case);
}

std::string instance_text(const StressCase& stress_case, Metric metric) {
  constexpr int more_digits_than_any_case_has = 40;
  const auto text = [](const Rational& value) { return decimal(value, more_digits_than_any_case_has); };
  JsonWriter json;
  json.begin_object().key("points").begin_array();
  for (const auto& point : stress_case.points)
    json.begin_array().number(text(point.x)).number(text(point.y)).end_array();
  json.end_array().key("weights").begin_array();
  for (const Rational& weight : stress_case.weights) json.number(text(weight));
  json.end_array();
  if (metric != Metric::l2) json.key("metric").string(to_string(metric));
  return json.end_object().take();
}

}  // namespace covrad::cli
