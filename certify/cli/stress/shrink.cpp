#include "stress/shrink.hpp"

#include <algorithm>
#include <set>
#include <string>
#include <tuple>
#include <utility>

namespace covrad::cli {
namespace {

/// The nearest multiple of `unit`.
Rational round_to(const Rational& value, const Rational& unit) {
  const Rational shifted = abs(value) / unit + Rational(1, 2);
  return sgn(value) * mpz_class(shifted.get_num() / shifted.get_den()) * unit;
}

/// The place value of the last decimal: 1/100 for 0.25, and 1 for any integer.
Rational last_place(const Rational& value) {
  Rational unit = 1;
  while (Rational(value / unit).get_den() != 1) unit /= 10;
  return unit;
}

/// Fewer points are simpler, then fewer weights, fewer decimals, and smaller digits. This order has no endless descent.
std::tuple<std::size_t, std::size_t, Rational, Rational> complexity(const StressCase& stress_case) {
  Rational decimals;
  Rational digits;
  const auto add = [&](const Rational& value) {
    const Rational unit = last_place(value);
    decimals += 1 / unit;
    digits += 2 * abs(value) / unit + (value < 0 ? 1 : 0);
  };
  for (const StressCase::Site& point : stress_case.points) {
    add(point.x);
    add(point.y);
  }
  for (const Rational& weight : stress_case.weights) add(weight);
  return {stress_case.points.size(), stress_case.weights.size(), decimals, digits};
}

/// Replacements for one number, the boldest first.
std::vector<Rational> simpler_numbers(const Rational& value) {
  const Rational unit = last_place(value);
  return {0,
          1,
          2,
          round_to(value, 1),
          round_to(value, 10 * unit),
          round_to(value / 2, unit),
          round_to(value * 7 / 8, unit),
          value - sgn(value) * unit,
          -value};
}

template <class Item>
void erase_range(std::vector<Item>& items, std::size_t first, std::size_t count) {
  items.erase(items.begin() + first, items.begin() + first + count);
}

class Shrinker {
 public:
  Shrinker(StressCase failing, const Restrictions& restrictions, ShrinkTest test)
      : best_(std::move(failing)), restrictions_(restrictions), test_(std::move(test)) {}

  void run() {
    for (StressCase before; before.points != best_.points || before.weights != best_.weights;) {
      before = best_;
      drop_points();
      drop_weights();
      while (move_points() || rescale_points()) {
      }
      simplify_each_number();
    }
  }

 private:
  /// Returns whether the candidate is the new best.
  bool offer(StressCase candidate) {
    if (test_.must_stop() || !is_allowed(candidate, restrictions_) || is_one_spot(candidate) != is_one_spot(best_))
      return false;
    if (complexity(candidate) >= complexity(best_)) return false;
    if (!tried_.insert(instance_text(candidate, Metric::l2)).second || !test_.still_fails(candidate)) return false;
    best_ = std::move(candidate);
    return true;
  }

  bool offer_without_points(std::size_t first, std::size_t count) {
    StressCase candidate = best_;
    erase_range(candidate.points, first, count);
    if (restrictions_.fixed_weights) erase_range(candidate.weights, first, count);
    if (candidate.weights.size() <= candidate.points.size() && offer(candidate)) return true;
    // A point often matters only as the holder of a weight.
    for (std::size_t i = 0; !restrictions_.fixed_weights && !test_.must_stop() && i + count <= best_.weights.size();
         i += count) {
      candidate.weights = best_.weights;
      erase_range(candidate.weights, i, count);
      if (offer(candidate)) return true;
    }
    return false;
  }

  void drop_points() {
    for (std::size_t count = best_.points.size() / 2; count > 0; count /= 2) {
      for (std::size_t first = 0; !test_.must_stop() && first + count <= best_.points.size();) {
        if (!offer_without_points(first, count)) first += count;
      }
    }
  }

  void drop_weights() {
    for (std::size_t i = best_.weights.size(); !test_.must_stop() && i-- > 0;) {
      StressCase candidate = best_;
      erase_range(candidate.weights, i, 1);
      offer(std::move(candidate));
    }
  }

  template <class Map>
  bool offer_mapped(Map map) {
    if (test_.must_stop()) return false;
    StressCase candidate = best_;
    for (StressCase::Site& point : candidate.points) point = map(point);
    return offer(std::move(candidate));
  }

  bool move_points() {
    return std::ranges::any_of(std::vector(best_.points), [&](const StressCase::Site& origin) {
      return offer_mapped([&](const auto& p) { return StressCase::Site{p.x - origin.x, p.y - origin.y}; });
    });
  }

  /// Multiplies all coordinates by one factor, and rounds them to the same decimals as now, or to fewer.
  bool rescale_points() {
    Rational unit = 1;
    for (const StressCase::Site& p : best_.points) unit = std::min({unit, last_place(p.x), last_place(p.y)});
    const std::vector<std::pair<Rational, Rational>> factors_and_units{
        {1, 1},          {1 / unit, 1},  {10, unit},     {1, 10 * unit}, {{1, 100}, unit},
        {{1, 10}, unit}, {{1, 3}, unit}, {{1, 2}, unit}, {{2, 3}, unit}, {{4, 5}, unit}};
    return std::ranges::any_of(factors_and_units, [&](const std::pair<Rational, Rational>& step) {
      const auto map = [&](const Rational& value) { return round_to(value * step.first, step.second); };
      return offer_mapped([&](const auto& p) { return StressCase::Site{map(p.x), map(p.y)}; });
    });
  }

  /// Takes one step only, so that the numbers shrink together and the cheaper moves above get their turn.
  template <class Select>
  void simplify_number(Select select) {
    for (const Rational& value : simpler_numbers(select(best_))) {
      if (test_.must_stop()) return;
      StressCase candidate = best_;
      select(candidate) = value;
      if (offer(std::move(candidate))) return;
    }
  }

  void simplify_each_number() {
    for (std::size_t i = 0; i < best_.weights.size(); ++i) {
      simplify_number([i](StressCase& edited) -> Rational& { return edited.weights[i]; });
    }
    for (std::size_t i = 0; i < best_.points.size(); ++i) {
      simplify_number([i](StressCase& edited) -> Rational& { return edited.points[i].x; });
      simplify_number([i](StressCase& edited) -> Rational& { return edited.points[i].y; });
    }
  }

  StressCase best_;
  Restrictions restrictions_;
  ShrinkTest test_;
  std::set<std::string> tried_;
};

}  // namespace

void shrink(StressCase failing, const Restrictions& restrictions, const ShrinkTest& test) {
  Shrinker(std::move(failing), restrictions, test).run();
}

}  // namespace covrad::cli
