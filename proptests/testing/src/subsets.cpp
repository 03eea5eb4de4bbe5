// Weighted centers from every small subset.
//
// The centers that cover a site within a radius form a convex set. By Helly's theorem, the radius of any sites is
// therefore the largest radius of d + 1 of them. Under planar L1 and L∞ the sets are parallel squares, and two suffice.
#include <algorithm>
#include <map>

#include "prefixes.hpp"

namespace covrad::testing {
namespace {

/// The optimum of a few sites, and so a lower bound for any sites that include them.
struct Bound {
  Surd radius_squared;
  Position center;
};

/// The real roots of a·ρ² + b·ρ + c.
std::vector<Surd> roots(const Rational& a, const Rational& b, const Rational& c) {
  if (a == 0) return b == 0 ? std::vector<Surd>{} : std::vector<Surd>{Rational(-c / b)};
  const Rational discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return {};
  const Surd root(-b / (2 * a), 1 / (2 * a), discriminant);
  return {root, Surd(Rational(-b / a)) - root};
}

/// Gauss–Jordan elimination on a Gram matrix with further columns. A pivot is 0 only if the matrix is singular.
bool eliminate(std::vector<Coordinates>& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Rational pivot = rows[i][i];
    if (pivot == 0) return false;
    for (Rational& entry : rows[i]) entry /= pivot;
    for (Coordinates& row : rows) {
      if (&row == &rows[i]) continue;
      const Rational factor = row[i];
      for (std::size_t column = i; column < row.size(); ++column) row[column] -= factor * rows[i][column];
    }
  }
  return true;
}

/// In any norm, the two reaches are equal where the segment is divided in the ratio of the weights.
Bound pair_bound(const Gauge& gauge, const Site& first, const Site& second) {
  const Rational share = first.weight / (first.weight + second.weight);
  Position center;
  for (std::size_t axis = 0; axis < first.place.size(); ++axis) {
    center.emplace_back(Rational(first.place[axis] + share * (second.place[axis] - first.place[axis])));
  }
  return {gauge.reach_squared(first, center), center};
}

/// The L2 optimum, if all the sites are at the radius and surround the center. Otherwise fewer of them determine it.
///
/// The center is first + c, with c = Σ sᵢ·eᵢ, where the eᵢ lead to the other sites. The conditions |c|² = ρ·w² and
/// |c − eᵢ|² = ρ·wᵢ² make each c·eᵢ linear in ρ, and with them the sᵢ, through the Gram matrix. Then
/// |c|² = Σ sᵢ·(c·eᵢ) = ρ·w² is a quadratic.
std::optional<Bound> simplex_bound(const Site& first, const std::vector<const Site*>& others) {
  const std::size_t m = others.size();
  const Rational own = first.weight * first.weight;
  std::vector<Coordinates> edges;
  edges.reserve(m);
  for (const Site* site : others) edges.push_back(difference(site->place, first.place));
  // Columns m and m + 1 hold the constant and the slope: of c·eᵢ in `products`, and of sᵢ in `shares`.
  std::vector<Coordinates> products(m);
  for (std::size_t i = 0; i < m; ++i) {
    for (const Coordinates& edge : edges) products[i].push_back(dot_product(edges[i], edge));
    products[i].push_back(products[i][i] / 2);
    products[i].push_back((own - others[i]->weight * others[i]->weight) / 2);
  }
  std::vector<Coordinates> shares = products;
  if (!eliminate(shares)) return std::nullopt;

  const auto term = [&](std::size_t of_share, std::size_t of_product) {
    Rational sum;
    for (std::size_t i = 0; i < m; ++i) sum += shares[i][m + of_share] * products[i][m + of_product];
    return sum;
  };
  for (const Surd& rho : roots(term(1, 1), term(0, 1) + term(1, 0) - own, term(0, 0))) {
    std::vector<Surd> along;
    Surd rest = 1;
    for (const Coordinates& share : shares) rest -= along.emplace_back(rho * share[m + 1] + share[m]);
    if (rest.sign() < 0 || std::ranges::any_of(along, [](const Surd& share) { return share.sign() < 0; })) continue;
    Position center(first.place.begin(), first.place.end());
    for (std::size_t i = 0; i < m; ++i) {
      for (std::size_t axis = 0; axis < center.size(); ++axis) center[axis] += along[i] * edges[i][axis];
    }
    return Bound{rho, center};
  }
  return std::nullopt;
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
    lows.emplace_back(site.place[0] * dx + site.place[1] * dy - radius * site.weight);
    highs.emplace_back(site.place[0] * dx + site.place[1] * dy + radius * site.weight);
  }
  return {*std::max_element(lows.begin(), lows.end()), *std::min_element(highs.begin(), highs.end())};
}

/// The least and the greatest L1 or L∞ center that covers the sites within their optimal radius. They may be equal.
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

/// Each subset is solved once.
class SubsetPrefixes : public Prefixes {
 public:
  SubsetPrefixes(const Gauge& gauge, const std::vector<Site>& sites)
      : gauge_(gauge), sites_(sites), largest_subset_(gauge.metric() == Metric::l2 ? sites[0].place.size() + 1 : 2) {}

  bool extend(const Chosen& chosen, const Cutoff& cutoff) override {
    optima_.resize(chosen.size() - 1);
    Chosen subset{chosen.back()};
    const Bound* before = optima_.empty() ? &bound_of(subset).value() : optima_.back();
    optima_.push_back(before);
    // An L2 center is unique, so it is that of the subset with the same radius, and stays while it covers.
    if (gauge_.metric() != Metric::l2 ||
        gauge_.reach_squared(sites_[chosen.back()], before->center) > before->radius_squared) {
      try_supersets(subset, chosen, chosen.size() - 1);
    }
    return !cutoff || optima_.back()->radius_squared < *cutoff;
  }

  std::optional<Optimum> optimum(const Chosen& chosen, const Cutoff& /*cutoff*/) override {
    Optimum result;
    result.radius_squared = result.lower_bound_squared = optima_.back()->radius_squared;
    result.position = optima_.back()->center;
    if (gauge_.metric() == Metric::l2) return result;
    std::vector<Site> sites;
    for (const std::size_t index : chosen) sites.push_back(sites_[index]);
    const Segment ends = optimal_centers(gauge_.metric(), sites, result.radius_squared);
    result.position = {(ends.from.x + ends.to.x) / 2, (ends.from.y + ends.to.y) / 2};
    if (ends.from != ends.to) result.segment = ends;
    return result;
  }

 private:
  /// Adds any of the first `count` chosen sites to the subset, in every way.
  void try_supersets(Chosen& subset, const Chosen& chosen, std::size_t count) {
    for (std::size_t i = 0; i < count && subset.size() < largest_subset_; ++i) {
      subset.push_back(chosen[i]);
      const std::optional<Bound>& bound = bound_of(subset);
      if (bound && bound->radius_squared > optima_.back()->radius_squared) optima_.back() = &*bound;
      try_supersets(subset, chosen, i);
      subset.pop_back();
    }
  }

  const std::optional<Bound>& bound_of(const Chosen& subset) {
    const auto [entry, is_new] = solved_.try_emplace(subset);
    if (is_new && subset.size() <= 2) {
      entry->second = pair_bound(gauge_, sites_[subset.front()], sites_[subset.back()]);
    } else if (is_new) {
      std::vector<const Site*> others;
      for (std::size_t i = 1; i < subset.size(); ++i) others.push_back(&sites_[subset[i]]);
      entry->second = simplex_bound(sites_[subset[0]], others);
    }
    return entry->second;
  }

  const Gauge& gauge_;
  const std::vector<Site>& sites_;
  std::size_t largest_subset_;
  std::map<Chosen, std::optional<Bound>> solved_;
  std::vector<const Bound*> optima_;
};

}  // namespace

std::unique_ptr<Prefixes> by_subsets(const Gauge& gauge, const std::vector<Site>& sites) {
  return std::make_unique<SubsetPrefixes>(gauge, sites);
}

}  // namespace covrad::testing
