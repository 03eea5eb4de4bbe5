// Floating point, which answers only where its error bound proves the answer. docs/checker.md derives the bounds.
//
// Every answer comes from a comparison that is false for NaN, so an `unknown` estimate leaves the question open.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cfenv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string_view>

#include "number.hpp"

// Parts of -ffast-math can be on while its own macro is not defined. Without NaN, false certificates are accepted.
#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__)
#error "The filter needs IEEE arithmetic: do not compile with -ffast-math or any part of it."
#endif

namespace covrad::checker {

static_assert(std::numeric_limits<double>::is_iec559);

/// The filter computes with NaN and relies on gradual underflow, so the caller's traps and modes are set aside while
/// this lives. A new thread starts with the modes of the one that made it.
class DefaultFloatingPoint {
 public:
  DefaultFloatingPoint() {
    std::fegetenv(&callers_);
    std::fesetenv(FE_DFL_ENV);
  }
  DefaultFloatingPoint(const DefaultFloatingPoint&) = delete;
  DefaultFloatingPoint& operator=(const DefaultFloatingPoint&) = delete;
  ~DefaultFloatingPoint() { std::fesetenv(&callers_); }

 private:
  std::fenv_t callers_{};
};

/// mantissa · 2^exponent, within a relative δ = 2^-48 of the value. The mantissa is 0, or between 2^-200 and 2^200 in
/// size, so that a product of three neither overflows nor underflows.
struct Estimate {
  double mantissa = 0;
  long exponent = 0;
};

inline constexpr Estimate unknown = {std::numeric_limits<double>::quiet_NaN(), 0};

Estimate estimate(const Number& x);
Estimate estimate(std::string_view token, const mpz_class* field = nullptr);

/// Removes `-`? digits (`.` digits)? from the front, and returns its value within a relative 2·2^-52: the digits are
/// rounded once, their power of ten is an exact double, and there is one division. It is NaN if the text has no such
/// front, or one with more than 18 digits.
inline double take_short_decimal(std::string_view& text) {
  constexpr std::size_t most_digits = 18;
  static constexpr std::array<double, most_digits> powers = {1e0, 1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,
                                                             1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17};
  const bool is_negative = text.starts_with('-');
  std::size_t end = is_negative ? 1 : 0;
  std::uint64_t digits = 0;
  const auto take_digits = [&] {
    const std::size_t start = end;
    for (; end < text.size() && text[end] >= '0' && text[end] <= '9'; ++end) digits = 10 * digits + (text[end] - '0');
    return end - start;
  };
  const std::size_t whole = take_digits();
  const bool has_point = end < text.size() && text[end] == '.';
  if (has_point) ++end;
  const std::size_t places = take_digits();
  text.remove_prefix(end);
  if (whole == 0 || has_point != (places > 0) || whole + places > most_digits) return unknown.mantissa;
  return static_cast<double>(static_cast<std::int64_t>(digits) * (is_negative ? -1 : 1)) / powers[places];
}

inline constexpr long size_of_zero = std::numeric_limits<int>::min();

/// The e with 2^(e − 1) ≤ |x| < 2^e.
inline long binary_size(Estimate x) { return x.mantissa == 0 ? size_of_zero : x.exponent + std::ilogb(x.mantissa) + 1; }

inline constexpr double saturated = 0x1p500;

/// For exponents of at most 1000 in size. Two products with it take a fraction of the time of std::ldexp.
inline double power_of_two(long exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(1023 + exponent) << 52U);
}

/// x / 2^unit, clamped to ±saturated.
inline double scaled(Estimate x, long unit) {
  const long shift = std::clamp(x.exponent - unit, -2000L, 2000L);
  return std::clamp(x.mantissa * power_of_two(shift / 2) * power_of_two(shift - shift / 2), -saturated, saturated);
}

/// The square root of x ≥ 0. It halves the error of x, and adds 2^-52.
Estimate square_root(Estimate x);

/// A token, and an estimate of its difference from some origin.
struct Value {
  std::string_view token;
  Estimate offset;
};

/// The exact sign of x − y, for values with the same origin.
int compare(const Value& x, const Value& y, const mpz_class* field = nullptr);

/// A point in a frame. Each coordinate stands for a value v, and is within δ·(|v| + 1) of it before it is clamped.
struct RoundedPoint {
  double x;
  double y;
};

inline constexpr RoundedPoint unknown_point = {unknown.mantissa, unknown.mantissa};

inline bool is_known(RoundedPoint point) { return !std::isunordered(point.x, point.y); }

/// A coordinate v of the proof's plane is (v − origin) / 2^unit in the frame. Any frame is sound. A good one keeps the
/// points that matter apart after rounding, and does not clamp the disks.
struct Frame {
  Point origin;
  long unit = 0;

  [[nodiscard]] bool is_moved() const { return sgn(origin.x.a) != 0 || sgn(origin.y.a) != 0; }  ///< It is rational.
  [[nodiscard]] RoundedPoint rounded(const Point& point) const;
};

struct Box {
  RoundedPoint low;
  RoundedPoint high;
};

/// Both coordinates at once: GCC and Clang apply each operator to both, in one instruction where they can.
using Pair [[gnu::vector_size(16)]] = double;

inline Pair pair_of(RoundedPoint point) { return Pair{point.x, point.y}; }
inline RoundedPoint point_of(Pair pair) { return {pair[0], pair[1]}; }
inline Pair smaller(Pair a, Pair b) { return b < a ? b : a; }
inline Pair larger(Pair a, Pair b) { return b > a ? b : a; }

/// The smallest box that holds both.
inline Box join(const Box& a, const Box& b) {
  return {point_of(smaller(pair_of(a.low), pair_of(b.low))), point_of(larger(pair_of(a.high), pair_of(b.high)))};
}

/// It is inside out if they have none.
inline Box common_part(const Box& a, const Box& b) {
  const Box inverted = join({a.high, a.low}, {b.high, b.low});
  return {inverted.high, inverted.low};
}

/// Moves the sides by more than their own error and that of a rounded point together. A shrunk box may be inside out.
Box grown(const Box& box);
Box shrunk(const Box& box);

/// Along each axis, the gap between the box and the nearest point of `rounded`.
inline RoundedPoint least_gap(const Box& box, const Box& rounded) {
  const Pair gaps = larger(pair_of(box.low) - pair_of(rounded.high), pair_of(rounded.low) - pair_of(box.high));
  return point_of(larger(gaps, Pair{0, 0}));
}

/// The same for the farthest rounded point.
inline RoundedPoint greatest_gap(const Box& box, const Box& rounded) {
  return least_gap(box, {rounded.high, rounded.low});
}

inline RoundedPoint gap(const Box& box, RoundedPoint rounded) { return least_gap(box, {rounded, rounded}); }

/// Bounds on a disk's squared radius, in the frame, that also allow for the rounding of a squared distance.
struct Thresholds {
  double reach_below;
  double miss_above;  ///< Positive.
};

Thresholds thresholds(Estimate radius_squared, Estimate weight, long unit);

/// A point is surely farther from a cell than the radius if its squared distance from `outer` is above `miss_above`,
/// and surely nearer if that from `inner` is below `reach_below`.
struct ReachFilter {
  Box outer;  ///< A box around the cell, grown.
  Box inner;  ///< A box within the cell, shrunk.
  Thresholds radius;
};

/// A filter that is sure of a point only if both are, and with the same answer.
inline ReachFilter join(const ReachFilter& a, const ReachFilter& b) {
  return {join(a.outer, b.outer),
          common_part(a.inner, b.inner),
          {std::min(a.radius.reach_below, b.radius.reach_below), std::max(a.radius.miss_above, b.radius.miss_above)}};
}

/// What is sure of a point, or of all the points in a box: that they are farther from a cell than the radius, or
/// nearer.
struct FilterAnswer {
  bool misses = false;
  bool reaches = false;
};

/// A ReachFilter under the metric whose squared length is `length`.
template <double (*length)(RoundedPoint)>
struct BoxFilter {
  FilterAnswer operator()(RoundedPoint point) const { return (*this)(Box{point, point}); }

  FilterAnswer operator()(const Box& points) const {
    return {length(least_gap(boxes.outer, points)) > boxes.radius.miss_above,
            length(greatest_gap(boxes.inner, points)) < boxes.radius.reach_below};
  }

  ReachFilter boxes;
};

}  // namespace covrad::checker
