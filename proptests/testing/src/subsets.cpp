#include "subsets.hpp"

#include <algorithm>

namespace covrad::testing {
namespace {

Surd magnitude(const Surd& value) { return value.sign() < 0 ? -value : value; }

/// The real roots of a·ρ² + b·ρ + c.
std::vector<Surd> roots(const Rational& a, const Rational& b, const Rational& c) {
  if (a == 0) return b == 0 ? std::vector<Surd>{} : std::vector<Surd>{Rational(-c / b)};
  const Rational discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return {};
  const Surd root(-b / (2 * a), 1 / (2 * a), discriminant);
  return {root, Surd(Rational(-b / a)) - root};
}

/// constant + slope·ρ
struct Linear {
  Rational constant;
  Rational slope;

  [[nodiscard]] Surd at(const Surd& rho) const { return rho * slope + constant; }
};

/// (f·left − g·right) / divisor
Linear combine(const Linear& f, const Rational& left, const Linear& g, const Rational& right, const Rational& divisor) {
  return {(f.constant * left - g.constant * right) / divisor, (f.slope * left - g.slope * right) / divisor};
}

struct Range {
  Rational low;
  Rational high;
};

/// The values of x·`dx` + y·`dy` that are within radius·weight of that of every site.
Range common_range(const std::vector<Site>& sites, const Rational& radius, int dx, int dy) {
  std::vector<Rational> lows;
  std::vector<Rational> highs;
  for (const Site& site : sites) {
    lows.emplace_back(site.x * dx + site.y * dy - radius * site.weight);
    highs.emplace_back(site.x * dx + site.y * dy + radius * site.weight);
  }
  return {*std::max_element(lows.begin(), lows.end()), *std::min_element(highs.begin(), highs.end())};
}

}  // namespace

Surd reach_squared(Metric metric, const Site& site, const Location& center) {
  const Surd dx = magnitude(center.x - site.x) / site.weight;
  const Surd dy = magnitude(center.y - site.y) / site.weight;
  if (metric == Metric::l2) return dx * dx + dy * dy;
  const Surd reach = metric == Metric::l1 ? dx + dy : std::max(dx, dy);
  return reach * reach;
}

Bound pair_bound(Metric metric, const Site& first, const Site& second) {
  // In any norm, the two reaches are equal where the segment is divided in the ratio of the weights.
  const Rational share = first.weight / (first.weight + second.weight);
  const Location center{Rational(first.x + share * (second.x - first.x)),
                        Rational(first.y + share * (second.y - first.y))};
  return {reach_squared(metric, first, center), center};
}

// The center is first + s·e + t·f, where e and f lead to the other two sites. With c = s·e + t·f, the three conditions
// |c|² = ρ·w₁², |c − e|² = ρ·w₂² and |c − f|² = ρ·w₃² make c·e and c·f linear in ρ, and with them s and t, through the
// Gram matrix. Then |c|² = s·(c·e) + t·(c·f) = ρ·w₁² is a quadratic.
std::optional<Bound> triple_bound(const Site& first, const Site& second, const Site& third) {
  const Rational ex = second.x - first.x;
  const Rational ey = second.y - first.y;
  const Rational fx = third.x - first.x;
  const Rational fy = third.y - first.y;
  const Rational ee = ex * ex + ey * ey;
  const Rational ef = ex * fx + ey * fy;
  const Rational ff = fx * fx + fy * fy;
  const Rational gram = ee * ff - ef * ef;
  if (gram == 0) return std::nullopt;

  const Rational own = first.weight * first.weight;
  const Linear ce{ee / 2, (own - second.weight * second.weight) / 2};
  const Linear cf{ff / 2, (own - third.weight * third.weight) / 2};
  const Linear s = combine(ce, ff, cf, ef, gram);
  const Linear t = combine(cf, ee, ce, ef, gram);
  const Rational middle = s.slope * ce.constant + s.constant * ce.slope + t.slope * cf.constant + t.constant * cf.slope;
  for (const Surd& rho : roots(s.slope * ce.slope + t.slope * cf.slope, middle - own,
                               s.constant * ce.constant + t.constant * cf.constant)) {
    const Surd along_e = s.at(rho);
    const Surd along_f = t.at(rho);
    if (along_e.sign() < 0 || along_f.sign() < 0 || along_e + along_f > 1) continue;
    return Bound{rho, {along_e * ex + along_f * fx + first.x, along_e * ey + along_f * fy + first.y}};
  }
  return std::nullopt;
}

Segment optimal_centers(Metric metric, const std::vector<Site>& sites, const Surd& radius_squared) {
  // The radius is rational, and at least one of the two ranges is a single value.
  const Rational radius = Surd(0, 1, radius_squared.a()).a();
  if (metric == Metric::linf) {
    const Range x = common_range(sites, radius, 1, 0);
    const Range y = common_range(sites, radius, 0, 1);
    return {{x.low, y.low}, {x.high, y.high}};
  }
  const Range sum = common_range(sites, radius, 1, 1);
  const Range difference = common_range(sites, radius, 1, -1);
  return {{Rational((sum.low + difference.low) / 2), Rational((sum.low - difference.low) / 2)},
          {Rational((sum.high + difference.high) / 2), Rational((sum.high - difference.high) / 2)}};
}

}  // namespace covrad::testing
