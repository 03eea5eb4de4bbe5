// Weights are drawn first, then points to suit them. The points are then nudged, moved and scaled.
#include "generator/generator.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "generator/arrangements.hpp"

namespace covrad::testing {
namespace {

/// Those up to `repeated` are well conditioned.
enum class WeightPattern {
  one_to_three,
  digits,
  tenths,
  quarters,
  hundredths,
  very_slow,
  repeated,
  fractions,
  thousandths,
  powers_of_ten,
  nearly_one,
  nearly_repeated,
};

/// Zero, or ±1e-15 to ±1e-60.
Rational tiny_nudge(const Choose& choose) {
  const int sign = choose(-1, 1);
  return sign * power_of_ten(-one_of(choose, {15, 16, 17, 19, 25, 33, 60}));
}

class DraftBuilder {
 public:
  DraftBuilder(const Restrictions& restrictions, const Choose& choose) : restrictions_(restrictions), choose_(choose) {
    // Now and then, the doubles that a program would pass.
    if (numbers_ == NumberKind::rationals && one_in(choose_, 8)) numbers_ = NumberKind::doubles;
  }

  /// The result need not fit.
  Draft build(std::size_t n) && {
    if (one_in(choose_, 10)) {
      draft_ = draw_welzl_trap(choose_);
      if (restrictions_.dimension != 2) draft_.points = embedded(choose_, draft_.points, restrictions_.dimension);
      if (!restrictions_.fixed_weights) std::erase(draft_.weights, 1);
    } else {
      add_weights(draw_weight_count(n));
      add_points(n);
    }
    if (one_in(choose_, 4)) translate(draft_, draw_offset());
    if (one_in(choose_, is_extreme() ? 3 : 6)) scale(draw_scale());
    change_coordinates(draft_, [this](const Rational& value) { return representable_coordinate(value); });
    return std::move(draft_);
  }

 private:
  /// Whether to go where floating point fails.
  [[nodiscard]] bool is_extreme() const { return !restrictions_.well_conditioned; }

  std::size_t draw_weight_count(std::size_t n) {
    const std::size_t most = std::min(n, restrictions_.max_weights);
    if (restrictions_.fixed_weights) return n;
    if (one_in(choose_, 6)) return most;
    return one_in(choose_, 3) ? std::min(most, size_between(choose_, 1, 3)) : size_between(choose_, 0, most);
  }

  WeightPattern draw_pattern() {
    const WeightPattern last = is_extreme() ? WeightPattern::nearly_repeated : WeightPattern::repeated;
    return static_cast<WeightPattern>(choose_(0, static_cast<int>(last)));
  }

  Rational draw_weight(WeightPattern pattern) {
    const std::vector<Rational>& earlier = draft_.weights;
    switch (pattern) {
      case WeightPattern::one_to_three:
        return choose_(1, 3);
      case WeightPattern::digits:
        return choose_(1, 9);
      case WeightPattern::tenths:
        return Rational(choose_(1, 9)) / 10;
      case WeightPattern::quarters:
        return Rational(one_of(choose_, {2, 1, 3, 4, 6, 8, 12, 16})) / 4;
      case WeightPattern::hundredths:
        return Rational(choose_(1, 400)) / 100;
      case WeightPattern::very_slow:
        return Rational(choose_(1, 12)) / 100;
      case WeightPattern::repeated:
        return earlier.empty() ? Rational(Rational(choose_(1, 40)) / 10) : earlier.back();
      case WeightPattern::fractions: {
        const Rational numerator = choose_(1, 12);
        return numerator / one_of(choose_, {3, 7, 65});
      }
      case WeightPattern::thousandths:
        return Rational(choose_(1, 30)) / 1000;
      case WeightPattern::powers_of_ten:
        return power_of_ten(one_of(choose_, {-1, 1, -3, 3, -9, 9, -30, 30, -200, 200}));
      case WeightPattern::nearly_one:
        return 1 + tiny_nudge(choose_);
      case WeightPattern::nearly_repeated:
        break;
    }
    // A chain of nudged weights would grow by 60 digits a link.
    if (earlier.empty() || earlier.back().get_den() > power_of_ten(200)) return {1, 2};
    return earlier.back() * (1 + tiny_nudge(choose_));
  }

  void add_weights(std::size_t k) {
    const std::array mix{draw_pattern(), draw_pattern()};
    while (draft_.weights.size() < k) draft_.weights.push_back(draw_weight(any_of(choose_, mix)));
    Rational& usual = draft_.default_weight;
    if (restrictions_.any_default_weight && one_in(choose_, 4))
      usual = representable_weight(draw_weight(draw_pattern()));
    for (Rational& weight : draft_.weights) {
      if (restrictions_.slow_weights && weight > usual) weight = usual * usual / weight;
      weight = representable_weight(weight);
      if (restrictions_.slow_weights) weight = std::min(weight, usual);
    }
  }

  void add_points(std::size_t n) {
    draft_.points = draw_points(choose_, restrictions_.dimension, n, draft_.weights);
    if (numbers_ == NumberKind::decimals) {
      change_coordinates(draft_, [](const Rational& value) { return rounded_to(value, power_of_ten(-6)); });
    }
    if (one_in(choose_, 3)) nudge_points();
    if (!restrictions_.fixed_weights && one_in(choose_, 2)) shuffle_by(choose_, draft_.points);
  }

  /// Makes exact ties into near ones: by less than a double holds, or by as little as a solver's epsilon swallows.
  void nudge_points() {
    const bool is_tiny = is_extreme() && numbers_ != NumberKind::integers && !one_in(choose_, 4);
    const Rational unit = power_of_ten(-choose_(1, 4));
    const auto nudge = [&]() -> Rational { return is_tiny ? tiny_nudge(choose_) : unit * choose_(-2, 2); };
    for (Draft::Spot& point : draft_.points) {
      if (is_tiny && !one_in(choose_, 2)) continue;
      for (Rational& coordinate : point) coordinate += nudge();
    }
    if (numbers_ == NumberKind::integers) scale(1 / unit);
  }

  Draft::Spot draw_offset() {
    const std::size_t dimension = restrictions_.dimension;
    if (!is_extreme() || one_in(choose_, 4)) return spot_within(choose_, dimension, one_of(choose_, {10, 1000}));
    const int exponent = numbers_ == NumberKind::rationals ? one_of(choose_, {9, 15, 18, 40}) : 9;
    Draft::Spot offset{power_of_ten(exponent)};
    while (offset.size() < dimension) offset.emplace_back(choose_(-1, 1) * 999'999'937);
    return offset;
  }

  Rational draw_scale() {
    if (numbers_ == NumberKind::integers) return one_of(choose_, {1, 100});
    if (!is_extreme()) return power_of_ten(one_of(choose_, {2, -2, -4, -6}));
    if (numbers_ == NumberKind::doubles) return one_of(choose_, {0.1, 0x1p-100, 0x1p100});
    const Rational power = power_of_ten(one_of(choose_, {-1, -6, -200, 200, -160, 153}));
    return numbers_ == NumberKind::rationals ? Rational(power / one_of(choose_, {1, 1, 3, 65})) : power;
  }

  void scale(const Rational& factor) {
    change_coordinates(draft_, [&](const Rational& value) { return Rational(value * factor); });
  }

  [[nodiscard]] Rational representable_coordinate(const Rational& value) const {
    if (numbers_ == NumberKind::integers) return rounded_to(value, 1);
    if (numbers_ != NumberKind::doubles) return value;
    return abs(value) < 1e-70 ? 0.0 : Number(value).to_double();
  }

  [[nodiscard]] Rational representable_weight(const Rational& weight) const {
    if (numbers_ == NumberKind::doubles) return std::clamp(Number(weight).to_double(), 1e-30, 1e30);
    if (numbers_ != NumberKind::integers) return weight;
    return std::clamp<Rational>(rounded_to(weight < 1 ? Rational(10 * weight) : weight, 1), 1, 1'000'000);
  }

  const Restrictions& restrictions_;
  const Choose& choose_;
  NumberKind numbers_ = restrictions_.numbers;
  Draft draft_;
};

/// Fits any restrictions that allow `n` points.
Draft plain_row(std::size_t n, const Restrictions& restrictions) {
  Draft draft{.points = {}, .weights = std::vector<Rational>(restrictions.fixed_weights ? n : 0, 1)};
  draft.points.assign(n, Draft::Spot(restrictions.dimension));
  for (std::size_t i = 0; i < n; ++i) draft.points[i][0] = static_cast<int>(i);
  return draft;
}

}  // namespace

Draft draw_draft(const Restrictions& restrictions, const Choose& choose) {
  // The larger of two, since the fewest points have the least to show.
  const std::size_t n = std::max({size_between(choose, restrictions.min_points, restrictions.max_points),
                                  size_between(choose, restrictions.min_points, restrictions.max_points)});
  // Random choices fit with a fair chance, but a source that has run dry repeats itself for ever.
  constexpr int attempts = 30;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    Draft draft = DraftBuilder(restrictions, choose).build(n);
    if (fits(draft, restrictions)) return draft;
  }
  return plain_row(n, restrictions);
}

}  // namespace covrad::testing
