// Lengths, tangents and weighted centers under Lp.
#include "space/lp.hpp"

#include <numeric>

#include "numbers/rational.hpp"

namespace covrad {
namespace {

/// Lp in floating point of type T.
template <class T>
class RoundedLp {
  using Point = Vec<T, spatial>;

 public:
  /// A tangent's coordinates below `negligible` become 0. A large p makes some so small that no pivot on them is safe.
  RoundedLp(int axes, T exponent, T negligible = 0)
      : axes_(axes), exponent_(std::move(exponent)), negligible_(std::move(negligible)) {}

  [[nodiscard]] int axes() const { return axes_; }

  /// In Reals, whose `pow` is correctly rounded, it is off by less than 32 roundings, if the coordinates and p are by 2
  /// each. A relative error in the coordinates or their shares carries over as it is, one in the sum shrinks, and one
  /// in p or 1/p is multiplied by at most ln 4.
  [[nodiscard]] T length(const Point& v) const {
    using std::abs, std::pow;
    T unit{};
    for (const T& value : v.coordinates) unit = std::max<T>(unit, abs(value));
    if (sign(unit) == 0) return unit;
    T sum{};
    for (int axis = 0; axis < axes_; ++axis) sum = sum + pow(abs(v[axis]) / unit, exponent_);
    return unit * pow(sum, T(1) / exponent_);
  }

  template <class>
  static Tangent<T> along(int axis, int sign) {
    return Lp::along<T>(axis, sign);
  }
  /// The gradient.
  [[nodiscard]] Tangent<T> facing(const Point& v) const {
    using std::abs, std::pow;
    const T unit = length(v);
    if (sign(unit) == 0) return along<T>(0, 1);
    return {map(v, [&](const T& value) -> T {
      const T size = pow(abs(value) / unit, exponent_ - T(1));
      return size * T(size < negligible_ ? 0 : sign(value));
    })};
  }

 private:
  int axes_;
  T exponent_;
  T negligible_;
};

template <class T>
Vec<Real, spatial> to_reals(const Vec<T, spatial>& v, long bits) {
  return map(v, [&](const T& value) { return Real(value, bits); });
}

template <class T>
bool is_along_an_axis(const Vec<T, spatial>& v) {
  return std::ranges::count_if(v.coordinates, [](const T& value) { return sign(value) != 0; }) <= 1;
}

/// Raised clear of its error.
Real length_above(int axes, const Rational& exponent, const Vec<Real, spatial>& v, long bits) {
  return RoundedLp(axes, Real(exponent, bits)).length(v) * Real(Rational(1 + times_two_to(1, 10 - bits)), bits);
}

}  // namespace

Lp::Lp(int axes, Rational exponent, const Number& gap)
    : MonotoneNorm(axes),
      exponent_(std::move(exponent)),
      near_exponent_(nearest_double(exponent_)),
      gap_(std::min(gap.rational(), Rational(1, 16))) {
  if (gap < Number("1e-300"))
    throw InputError("under Lp the gap must be at least 1e-300, and it is " + gap.to_string());
  tangent_bits_ = std::max(60L, 16 - binary_exponent(gap_));
  length_bits_ = std::max(128L, tangent_bits_ + 40);
}

Surd Lp::length(const ExactPoint& v) const {
  if (is_along_an_axis(v)) {
    const Surd sum = std::accumulate(v.coordinates.begin(), v.coordinates.end(), Surd());
    return sum * sum.sign();
  }
  const WidestExponents exponents;
  return length_above(axes(), exponent_, to_reals(v, length_bits_), length_bits_).rational();
}

Surd Lp::squared(const ExactPoint& v) const {
  const Surd above = length(v);
  return above * above;
}

// Cutting coordinates short only lowers the support, which is the length for the dual exponent.
Tangent<Rational> Lp::tangent_along(const Vec<Real, spatial>& direction) const {
  if (is_along_an_axis(direction)) return {map(direction, [](const Real& value) { return Rational(sign(value)); })};
  const Real support = length_above(axes(), exponent_ / (exponent_ - 1), direction, length_bits_);
  return {map(direction / support, [&](const Real& value) { return value.truncated(-tangent_bits_); })};
}

Tangent<Rational> Lp::facing(const Vec<Rational, spatial>& v) const {
  const WidestExponents exponents;
  return tangent_along(RoundedLp(axes(), Real(exponent_, length_bits_)).facing(to_reals(v, length_bits_)).normal);
}

Basis<double, spatial> Lp::basis_of(SpatialPoints<double> points, const Control& control) const {
  return basis_by_tangents(RoundedLp(axes(), near_exponent_, 0x1p-40), points, -1, 0x1p-36, control);
}

std::optional<Basis<Surd, spatial>> Lp::confirm(SpatialPoints<Rational> points, const Vec<Rational, spatial>& center,
                                                TangentProgram<Rational, Lp>& tangents) const {
  tangents.solve();
  Surd radius;
  for (const auto& [at, weight] : points) radius = std::max(radius, length(lift(center - at)) / weight);
  if (radius > Rational(tangents.program().radius() * (1 + gap_ / 16))) return std::nullopt;
  Basis<Surd, spatial> basis = tangents.basis();
  basis.bound = std::exchange(basis.center, {lift(center), radius * radius}).rho;
  basis.sites.resize(points.size());
  std::iota(basis.sites.begin(), basis.sites.end(), 0);
  return basis;
}

// The center must be known best near the point of least weight, so that is the origin, and its box is among the
// tangents.
std::optional<Basis<Surd, spatial>> Lp::enclose_center(SpatialPoints<Rational> points,
                                                       const Vec<Rational, spatial>& start, long bits,
                                                       const Control& control) const {
  const WidestExponents exponents;
  const auto least = std::ranges::min_element(points, {}, &WeightedPoint<Rational, spatial>::weight);
  std::vector<WeightedPoint<Real, spatial>> near;
  for (const auto& [at, weight] : points) near.push_back({to_reals(at - least->at, bits), Real(weight, bits)});
  const RoundedLp gauge(axes(), Real(exponent_, bits), Real(Rational(gap_ / 512), bits));
  TangentProgram<Real, RoundedLp<Real>> rounded(gauge, near);
  Vec<Real, spatial> best = to_reals(start - least->at, bits);
  Real cost = rounded.try_center(best);
  const Real enough(Rational(1 + gap_ / 32), bits);
  for (std::size_t round = 0; round < tuning::rounds_per_bit * bits; ++round) {
    control.spend(tuning::work_per_exact_step * points.size() * bits / 16);
    const auto state = [&] { return std::pair{rounded.program().radius(), rounded.program().center().coordinates}; };
    const auto before = state();
    rounded.solve();
    // Only rounding can bring it to a halt.
    if (cost < rounded.program().radius() * enough || state() == before) break;
    if (Real own = rounded.try_center(rounded.program().center()); own < cost) {
      cost = std::move(own);
      best = rounded.program().center();
    }
  }

  TangentProgram<Rational, Lp> exact(*this, points);
  for (const Constraint<Real>& tight : rounded.program().basis()) exact.add(tight.source, tangent_along(tight.normal));
  for (int side = 0; side < 2 * axes(); ++side)
    exact.add(least - points.begin(), along<Rational>(side / 2, side % 2 * 2 - 1));
  const long grid = binary_exponent(cost.rational() * least->weight * gap_) - 12;
  return confirm(points, least->at + map(best, [&](const Real& value) { return value.truncated(grid); }), exact);
}

// Two points have their center between them, exactly. That is the case in which tangents would close in most slowly.
Basis<Surd, spatial> Lp::basis_of(SpatialPoints<Rational> points, const Control& control) const {
  Vec<Rational, spatial> center = points[0].at;
  Surd greatest;
  for (std::size_t i = 0; i < points.size(); ++i) {
    spend_on(points, control);
    for (std::size_t j = 0; j < i; ++j) {
      const Vec<Rational, spatial> step = (points[j].at - points[i].at) / Rational(points[i].weight + points[j].weight);
      if (Surd radius = length(lift(step)); radius > greatest) {
        greatest = std::move(radius);
        center = points[i].at + step * points[i].weight;
      }
    }
  }
  TangentProgram<Rational, Lp> tangents(*this, points);
  tangents.try_center(center);
  std::optional<Basis<Surd, spatial>> basis = confirm(points, center, tangents);
  for (long bits = length_bits_; !basis; bits *= 2) basis = enclose_center(points, center, bits, control);
  return std::move(*basis);
}

// A cut that was made for this disk touches it so nearly that tangents would take long to find it again.
Hint Lp::hint(const ExactDisk<spatial>& disk, const CutBox& cell) const {
  const WidestExponents exponents;
  const Rational dual = exponent_ / (exponent_ - 1);
  const RoundedLp guess(axes(), dual.get_d());
  for (std::size_t i = cell.cut_count; i-- > 0;) {
    const Plane& plane = cell.planes[i];
    const Rational height = (height_of(plane.normal, disk.center) - plane.offset).a() / disk.reach.a();
    if (sgn(height) <= 0) continue;
    const Vec<Rational, spatial> direction = plane.normal / Rational(-height);
    if (guess.length(map(direction, [](const Rational& value) { return value.get_d(); })) > 1 + 0x1p-40) continue;
    if (length_above(axes(), dual, to_reals(direction, length_bits_), length_bits_) < Real(1)) {
      return {.direction = lift(plane.flipped().normal), .cuts = {{i, 1}}};
    }
  }
  return hint_by_tangents(*this, disk, cell);
}

}  // namespace covrad
