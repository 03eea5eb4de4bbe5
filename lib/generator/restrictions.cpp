#include "generator/restrictions.hpp"

#include <algorithm>
#include <set>

namespace covrad::testing {
namespace {

bool is_of_kind(const Rational& value, NumberKind kind) {
  const Rational size = abs(value);
  if (kind == NumberKind::integers) return value.get_den() == 1 && size < 0x1p31;
  if (kind == NumberKind::decimals) return decimal_places(value).has_value();
  return kind == NumberKind::rationals || value == 0 || (is_double(value) && size >= 1e-70 && size <= 1e70);
}

bool has_repeated_point(const Draft& draft) {
  return std::set(draft.points.begin(), draft.points.end()).size() < draft.points.size();
}

/// The smallest disk of an optimum has a radius of at least spread/2 · (least weight)/(greatest weight). With weights
/// from 1/100 to 100 and this bound on the spread, rounding a center to doubles costs less than 10^−7 of the radius.
bool is_well_conditioned(const Draft& draft) {
  Draft centered = draft;
  translate(centered, scaled(draft.points.front(), -1));
  const Rational spread = extent(centered);
  const auto is_moderate = [](const Rational& weight) { return weight * 100 >= 1 && weight <= 100; };
  return (spread == 0 || spread * 10'000 >= extent(draft)) && is_moderate(draft.default_weight) &&
         std::ranges::all_of(draft.weights, is_moderate);
}

}  // namespace

bool fits(const Draft& draft, const Restrictions& restrictions) {
  const std::size_t n = draft.points.size();
  const std::size_t k = draft.weights.size();
  if (n < restrictions.min_points || n > restrictions.max_points) return false;
  if (restrictions.fixed_weights ? k != n : k > std::min(n, restrictions.max_weights)) return false;
  if (!restrictions.any_default_weight && draft.default_weight != 1) return false;

  const auto is_point = [&](const Draft::Spot& point) {
    return point.size() == restrictions.dimension &&
           std::ranges::all_of(point, [&](const Rational& value) { return is_of_kind(value, restrictions.numbers); });
  };
  const auto is_weight = [&](const Rational& weight) {
    return weight > 0 && is_of_kind(weight, restrictions.numbers) &&
           (!restrictions.slow_weights || weight <= draft.default_weight);
  };
  return is_weight(draft.default_weight) && std::ranges::all_of(draft.weights, is_weight) &&
         std::ranges::all_of(draft.points, is_point) && std::ranges::all_of(draft.ball, is_point) &&
         (!restrictions.distinct || !has_repeated_point(draft)) &&
         (!restrictions.well_conditioned || is_well_conditioned(draft));
}

}  // namespace covrad::testing
