#include "gauge_filter.hpp"

#include <bit>
#include <limits>
#include <numbers>

namespace covrad::checker::format2 {
namespace {

// u = 2^-52 bounds the relative error of one operation.
constexpr double underflow = 0x1p-400;       // Above all that underflow can add to a length.
constexpr double greatest_radius = 0x1p200;  // Far below any gap that clamping changes.
constexpr long widest_facets = 100;          // Bits between the largest and the smallest coefficient.
constexpr std::size_t knot_steps = 1024;

/// Of a normal x > 0, within 10u. With x = 2^k·m and s = (m − 1) / (m + 1), ln m = 2·(s + s³/3 + …). As |s| < 0.172,
/// ten terms leave less than u/8, and ln m is within 5u. It cancels at most half of k·ln 2, which is within 2u.
double logarithm(double x) {
  const long k = static_cast<long>(std::bit_cast<std::uint64_t>(x * std::numbers::sqrt2) >> 52U) - 1023;
  const double m = x * power_of_two(-k);
  const double s = (m - 1) / (m + 1);
  double series = 0;
  for (const double inverse : {1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1.}) {
    series = series * (s * s) + inverse;
  }
  return static_cast<double>(k) * std::numbers::ln2 + 2 * s * series;
}

/// For |y| < 100, within (2·|y| + 6)·u. With y = k·ln 2 + r, r is off by (2·|y| + 1.1)·u at most. As |r| < 0.347, the
/// terms of its series up to the 13th power leave less than u/8, and their sum is within 4u.
double exponential(double y) {
  const long k = static_cast<long>(y * std::numbers::log2e + 256.5) - 256;
  const double r = y - static_cast<double>(k) * std::numbers::ln2;
  double series = 0;
  for (const double inverse : {1. / 6227020800, 1. / 479001600, 1. / 39916800, 1. / 3628800, 1. / 362880, 1. / 40320,
                               1. / 5040, 1. / 720, 1. / 120, 1. / 24, 1. / 6, 1. / 2, 1., 1.}) {
    series = series * r + inverse;
  }
  return series * power_of_two(k);
}

}  // namespace

// A power's y = p·ln t ≤ 0 is within 12u, so the power is off by e^y·(14·|y| + 6)·u < 8u at most, and so is one that
// is left out. Their sum is at least 1, and so within 9·(d − 1)·u. The root adds (14·ln d + 6)·u, and the quotients
// and the last product u each.
double rounded_lp_length(const double* sizes, std::size_t d, double p) {
  const double* const greatest = std::max_element(sizes, sizes + d);
  double sum = 1;
  for (const double* size = sizes; size != sizes + d; ++size) {
    if (size == greatest || *size <= *greatest * 0x1p-60) continue;
    if (const double y = p * logarithm(*size / *greatest); y > -60) sum += exponential(y);
  }
  return *greatest * exponential(logarithm(sum) / p);
}

RoundedGauge::RoundedGauge(const Gauge& gauge, std::size_t dimension, bool exact_only)
    : norm_(gauge.norm),
      d_(dimension),
      facet_count_(gauge.facets.size()),
      margin_(static_cast<double>(64 + 16 * dimension) * 0x1p-52),
      is_off_(exact_only),
      p_(static_cast<double>(gauge.p.numerator) / gauge.p.denominator) {
  while (norm_ == Norm::lp && knots_.size() < knot_steps + 2) {
    const std::array<double, 2> sizes = {1, static_cast<double>(knots_.size()) / knot_steps};
    knots_.push_back(rounded_lp_length(sizes.data(), sizes.size(), p_));
  }
  if (norm_ != Norm::polytope) return;
  scale_ = size_of_zero;
  for (const Vector& facet : gauge.facets) {
    for (const Number& x : facet) scale_ = std::max(scale_, binary_size(estimate(x)));
  }
  coefficients_.resize((facet_count_ + 3) / 4 * 8 * d_);
  for (std::size_t f = 0; f < facet_count_; ++f) {
    for (std::size_t i = 0; i < d_; ++i) {
      const Estimate a = estimate(gauge.facets[f][i]);
      if (a.mantissa != 0 && binary_size(a) < scale_ - widest_facets) is_off_ = true;
      coefficients_[f / 4 * 8 * d_ + 4 * (a.mantissa > 0 ? i : d_ + i) + f % 4] = std::abs(scaled(a, scale_));
    }
  }
}

Thresholds RoundedGauge::thresholds(double least, double greatest) const {
  const double infinity = std::numeric_limits<double>::infinity();
  if (is_off_) return {-infinity, infinity};
  return {std::min(least, greatest_radius) * (1 - margin_) - underflow,
          greatest < greatest_radius ? greatest * (1 + margin_) + underflow : infinity};
}

void RoundedGauge::aim(Probe& probe, const double* least, const double* greatest) const {
  probe.outer.resize(2 * d_);
  probe.inner.resize(2 * d_);
  for (std::size_t side = 0; side < 2 * d_; ++side) {
    (side < d_ ? probe.outer : probe.inner)[side] = least[side] - margin_ * std::abs(least[side]);
    (side < d_ ? probe.inner : probe.outer)[side] = greatest[side] + margin_ * std::abs(greatest[side]);
  }
}

// The length of (1, t) is convex in t, with a slope between 0 and 1. So a chord is above it by at most a quarter of a
// step. A third leaves room for rounding, and the length of a vector is that of two numbers, d − 1 times over.
double RoundedGauge::lp_gap(const double* box, const double* low, const double* high, double near) const {
  std::array<double, max_dimension> sizes;
  double rough = sizes[0] = axis_gap(box, low, high, 0);
  for (std::size_t i = 1; i < d_; ++i) {
    sizes[i] = axis_gap(box, low, high, i);
    const double greater = larger(Pair{rough, 0}, Pair{sizes[i], 0})[0];
    const double t = smaller(Pair{rough, 0}, Pair{sizes[i], 0})[0] / (greater + 0x1p-900) * knot_steps;
    const auto knot = static_cast<int>(t);
    rough = greater * (knots_[knot] + (t - knot) * (knots_[knot + 1] - knots_[knot]));
  }
  const double margin = static_cast<double>(d_) / (3 * knot_steps);
  return std::abs(rough - near) > margin * rough ? rough : rounded_lp_length(sizes.data(), d_, p_);
}

// The terms of a product with a facet may cancel, so each offset is moved by a margin of its own.
inline void RoundedGauge::fill_offsets(Offsets& offsets, const double* box, const double* low, const double* high,
                                       double slack) const {
  for (std::size_t i = 0; i < d_; ++i) {
    const double up = box[i] - high[i];
    const double down = low[i] - box[d_ + i];
    offsets[i] = up + slack * std::abs(up);
    offsets[d_ + i] = down + slack * std::abs(down);
  }
}

inline std::array<Pair, 2> RoundedGauge::four_products(const Offsets& offsets, std::size_t first) const {
  const double* a = &coefficients_[first * 2 * d_];
  std::array<Pair, 2> sums{};
  for (std::size_t side = 0; side < 2 * d_; ++side, a += 4) {
    sums[0] += Pair{a[0], a[1]} * offsets[side];
    sums[1] += Pair{a[2], a[3]} * offsets[side];
  }
  return sums;
}

double RoundedGauge::polytope_gap(const double* box, const double* low, const double* high, double slack,
                                  double near) const {
  Offsets offsets;
  fill_offsets(offsets, box, low, high, slack);
  Pair greatest = {0, 0};
  for (std::size_t first = 0; first < facet_count_; first += 4) {
    const std::array<Pair, 2> sums = four_products(offsets, first);
    greatest = larger(greatest, larger(sums[0], sums[1]));
    if (first % 32 == 28 && std::max(greatest[0], greatest[1]) > near) break;
  }
  return std::max(greatest[0], greatest[1]);
}

std::vector<std::uint32_t> RoundedGauge::open_facets(const Probe& probe, const double* point) const {
  std::vector<std::uint32_t> open;
  Offsets offsets;
  fill_offsets(offsets, probe.inner.data(), point, point, margin_);
  const bool keeps_all = std::isinf(probe.radius.miss_above);
  for (std::uint32_t f = 0; f < facet_count_; ++f) {
    const double at_most = four_products(offsets, f - f % 4)[f % 4 / 2][f % 2];
    if (keeps_all || at_most >= probe.radius.reach_below) open.push_back(f);
  }
  return open;
}

}  // namespace covrad::checker::format2
