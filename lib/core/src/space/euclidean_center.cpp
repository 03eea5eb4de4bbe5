// The Euclidean weighted center of a few points.
#include <numeric>

#include "geometry/mixture.hpp"
#include "numbers/magnitude.hpp"
#include "space/euclidean.hpp"
#include "space/subsets.hpp"

namespace covrad {
namespace {

/// The lesser root of x² − 2·mean·x + product, given that both roots are positive.
double lesser_root(double mean, double product) { return product / (mean + std::sqrt(mean * mean - product)); }
Surd lesser_root(const Rational& mean, const Rational& product) { return {mean, -1, mean * mean - product}; }

/// The least ρ with |base + ρ·drift|² = ρ·own, from the products of the two vectors. The greater root comes later.
template <class T>
std::optional<Lifted<T>> first_meeting(const T& base_base, const T& base_drift, const T& drift_drift, const T& own) {
  if (sign(drift_drift) == 0) return lift(T(base_base / own));
  const T mean = (own / 2 - base_drift) / drift_drift;
  const T product = base_base / drift_drift;
  if (sign(mean) <= 0 || mean * mean < product) return std::nullopt;
  return lesser_root(mean, product);
}

template <class T>
Center<Lifted<T>> center_of_two(const WeightedPoint<T>& p, const WeightedPoint<T>& q) {
  const Vec<T> step = (q.at - p.at) / T(p.weight + q.weight);
  return {lift(p.at + step * p.weight), lift(dot(step, step))};
}

template <class T>
std::optional<Center<Lifted<T>>> center_of_three(const WeightedPoint<T>& p, const WeightedPoint<T>& q,
                                                 const WeightedPoint<T>& r) {
  // With p as the origin, subtracting the circles' equations leaves 2·b·x = |b|² + ρ·(u_p² − u_q²), and the same for c.
  const Vec<T> b = q.at - p.at;
  const Vec<T> c = r.at - p.at;
  const T area = cross(b, c);
  if (sign(area) == 0) return std::nullopt;
  const auto solve = [&](const T& along_b, const T& along_c) -> Vec<T> {
    return Vec<T>{along_b * c.y() - along_c * b.y(), along_c * b.x() - along_b * c.x()} / T(2 * area);
  };
  const T own = p.weight * p.weight;
  const Vec<T> base = solve(dot(b, b), dot(c, c));
  const Vec<T> drift = solve(own - q.weight * q.weight, own - r.weight * r.weight);

  const auto rho = first_meeting<T>(dot(base, base), dot(base, drift), dot(drift, drift), own);
  if (!rho) return std::nullopt;

  const Vec<Lifted<T>> x = lift(base) + lift(drift) * *rho;
  const Lifted<T> share_of_c = cross(lift(b), x);
  const Lifted<T> share_of_b = cross(x, lift(c));
  for (const int side : {sign(share_of_b), sign(share_of_c), sign(lift(area) - share_of_b - share_of_c)}) {
    if (side == -sign(area)) return std::nullopt;
  }
  return Center<Lifted<T>>{lift(p.at) + x, *rho};
}

double between(double low, double high) { return std::sqrt(low) * std::sqrt(high); }
Rational between(const Rational& low, const Rational& high) {
  return high > 4 * low ? sqrt(Magnitude::of(low) * Magnitude::of(high)).rational() : Rational((low + high) / 2);
}

/// In any dimension, with no look at subsets.
///
/// For one ρ, the point of least greatest power is a Mixture of the points, and that power is 0 exactly at the optimal
/// ρ. The members' own circles meet at some ρ, which is tried next, and is right if the members are. Bisection in
/// between makes sure of that in the end: each set of members serves a closed interval of ρ.
template <class T, int D>
class PowerSearch {
  using Exact = Lifted<T>;
  static constexpr bool guessing = std::is_same_v<T, double>;

 public:
  PowerSearch(std::span<const WeightedPoint<T, D>> points, const Control& control)
      : points_(points), control_(control), offsets_(lifted_offsets()), mixture_(offsets_, all_places()) {}

  Basis<Exact, D> run() {
    T low{};
    T high{};
    for (const WeightedPoint<T, D>& point : points_) {
      const Vec<T, D> step = point.at - points_[0].at;
      const T both = point.weight + points_[0].weight;
      low = std::max<T>(low, dot(step, step) / (both * both));
      high = std::max<T>(high, dot(step, step) / (point.weight * point.weight));
    }
    if (sign(high) == 0) return {{0}, {lift(points_[0].at), 0}};
    for (int round = 0;; ++round) {
      for (int attempt = 0; attempt < tuning::meetings_per_bisection; ++attempt) {
        const std::optional<Exact> rho = members_meeting();
        if (!rho || (!guessing && (*rho < lift(low) || *rho > lift(high)))) break;
        if (power_sign(*rho) == 0) return basis(*rho);
      }
      const T rho = round == 0 ? low : between(low, high);
      const int side = power_sign(lift(rho));
      if (side == 0 || (guessing && round == tuning::most_guessed_bisections)) return basis(lift(rho));
      (side > 0 ? low : high) = rho;
    }
  }

 private:
  [[nodiscard]] std::vector<Vec<Exact, D>> lifted_offsets() const {
    std::vector<Vec<Exact, D>> offsets;
    for (const WeightedPoint<T, D>& point : points_) offsets.push_back(lift(point.at - points_[0].at));
    return offsets;
  }
  [[nodiscard]] std::vector<std::size_t> all_places() const {
    std::vector<std::size_t> places(points_.size());
    std::iota(places.begin(), places.end(), 0);
    return places;
  }
  [[nodiscard]] T weight_squared(std::size_t place) const { return points_[place].weight * points_[place].weight; }

  /// Subtracting the first member's equation from the others' makes the center linear in ρ.
  [[nodiscard]] std::optional<Exact> members_meeting() const {
    const std::vector<std::size_t>& members = mixture_.members();
    const T own = weight_squared(members[0]);
    std::vector<Vec<T, D>> edges;
    std::vector<T> fixed;
    std::vector<T> growing;
    for (const std::size_t member : std::span(members).subspan(1)) {
      edges.push_back(points_[member].at - points_[members[0]].at);
      fixed.push_back(dot(edges.back(), edges.back()) / 2);
      growing.push_back((own - weight_squared(member)) / 2);
    }
    spend_on(points_, control_);
    const Gram<T> gram(edges);
    if (edges.empty() || !gram.independent()) return std::nullopt;
    const std::vector<T> base = gram.solve(fixed);
    const auto product = [](const std::vector<T>& a, const std::vector<T>& b) {
      return std::inner_product(a.begin(), a.end(), b.begin(), T());
    };
    return first_meeting<T>(product(base, fixed), product(base, growing), product(gram.solve(growing), growing), own);
  }

  /// The sign of the least greatest power.
  int power_sign(const Exact& rho) {
    std::vector<Exact> gains;
    for (std::size_t i = 0; i < points_.size(); ++i) {
      gains.push_back((dot(offsets_[i], offsets_[i]) - rho * lift(weight_squared(i))) / 2);
    }
    mixture_.minimize(gains, [&] { spend_on(points_, control_); });
    const Vec<Exact, D> step = mixture_.sum() - offsets_[mixture_.members()[0]];
    const Exact reach = rho * lift(weight_squared(mixture_.members()[0]));
    const Exact power = dot(step, step) - reach;
    if constexpr (guessing) {
      if (!(std::abs(power) > 0x1p-40 * reach)) return 0;
    }
    return sign(power);
  }

  [[nodiscard]] Basis<Exact, D> basis(const Exact& rho) const {
    Basis<Exact, D> result{{}, {lift(points_[0].at) + mixture_.sum(), rho}};
    for (std::size_t i = 0; i < mixture_.members().size(); ++i) {
      if (sign(mixture_.factors()[i]) <= 0 && !guessing) continue;
      result.sites.push_back(static_cast<std::uint32_t>(mixture_.members()[i]));
      if constexpr (!guessing) result.pulls.push_back({mixture_.members()[i], mixture_.factors()[i]});
    }
    return result;
  }

  std::span<const WeightedPoint<T, D>> points_;
  const Control& control_;
  /// From the first point.
  std::vector<Vec<Exact, D>> offsets_;
  Mixture<Exact, D> mixture_;
};

}  // namespace

template <class T>
std::optional<Center<Lifted<T>>> planar_center_of(std::span<const WeightedPoint<T>> points) {
  if (points.size() == 2) return center_of_two(points[0], points[1]);
  return center_of_three(points[0], points[1], points[2]);
}

template <int D>
template <class T>
Basis<Lifted<T>, D> EuclideanNorm<D>::basis_of(std::span<const WeightedPoint<T, D>> points, const Control& control) {
  if constexpr (D == 2) {
    return basis_by_subsets(points, 3, control, planar_center_of<T>);
  } else {
    return PowerSearch<T, D>(points, control).run();
  }
}

template std::optional<Center<Surd>> planar_center_of(std::span<const WeightedPoint<Rational>>);

#define COVRAD_EUCLIDEAN_BASIS(D)                                                                                    \
  template Basis<double, D> EuclideanNorm<D>::basis_of(std::span<const WeightedPoint<double, (D)>>, const Control&); \
  template Basis<Surd, D> EuclideanNorm<D>::basis_of(std::span<const WeightedPoint<Rational, (D)>>, const Control&);
COVRAD_EUCLIDEAN_BASIS(2)
COVRAD_EUCLIDEAN_BASIS(spatial)
COVRAD_EUCLIDEAN_BASIS(HighEuclidean::dimension)

}  // namespace covrad
