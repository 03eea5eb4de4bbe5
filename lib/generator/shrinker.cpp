#include "generator/shrinker.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "covrad/errors.hpp"

namespace covrad::testing {
namespace {

using Edits = std::vector<ShrinkSteps::Edit>;

/// Edits that take each pair of a point and a weight, or each point as the origin, stop at this many of either.
constexpr std::size_t most_singled_out = 12;

/// The place value of the last digit: 1/100 for 0.25, 1 for any integer, and 1/3 for 2/3.
Rational last_place(const Rational& value) {
  const std::optional<int> places = decimal_places(value);
  return places ? power_of_ten(-*places) : Rational(1, value.get_den());
}

std::size_t count_numbers(const Draft& draft) {
  return 1 + draft.weights.size() + draft.dimension() * (draft.points.size() + draft.ball.size());
}

/// The default weight, the weights, the points' coordinates, and then the ball's.
template <class AnyDraft>
auto& number_at(AnyDraft& draft, std::size_t index) {
  if (index == 0) return draft.default_weight;
  if (index <= draft.weights.size()) return draft.weights[index - 1];
  const std::size_t coordinate = index - 1 - draft.weights.size();
  const std::size_t row = coordinate / draft.dimension();
  const std::size_t n = draft.points.size();
  return (row < n ? draft.points[row] : draft.ball[row - n])[coordinate % draft.dimension()];
}

bool is_unit_ball(const std::vector<Draft::Spot>& ball) {
  try {
    ball_facets(points_of(ball));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

ShrinkSteps::Complexity complexity(const Draft& draft) {
  std::size_t characters = 0;
  mpz_class size;
  for (std::size_t i = 0; i < count_numbers(draft); ++i) {
    const Rational& value = number_at(draft, i);
    const Rational magnitude = abs(value);
    const std::optional<int> places = decimal_places(value);
    characters +=
        places ? mpz_class(magnitude).get_str().size() + static_cast<std::size_t>(*places) : magnitude.get_str().size();
    size += 2 * mpz_class(Rational(magnitude / last_place(value))) + (value < 0 ? 1 : 0);
  }
  return {draft.points.size(), draft.weights.size(), characters, size};
}

void add_drops(const Draft& draft, const Restrictions& restrictions, Edits& edits) {
  const std::size_t n = draft.points.size();
  const std::size_t k = draft.weights.size();
  // Drops a run of points and one of weights. A run that starts past the end is empty.
  const auto add = [&](std::size_t first_point, std::size_t first_weight, std::size_t length) {
    if (restrictions.fixed_weights && first_point != first_weight) return;
    edits.emplace_back([=](Draft& edited) {
      const auto erase_run = [length](auto& values, std::size_t first) {
        values.erase(values.begin() + std::min(first, values.size()),
                     values.begin() + std::min(first + length, values.size()));
      };
      erase_run(edited.points, first_point);
      erase_run(edited.weights, first_weight);
    });
  };
  for (std::size_t length = (n + 1) / 2; length > 0; length /= 2) {
    for (std::size_t first = 0; first < n; first += length) {
      add(first, k, length);
      if (k > 0) add(first, first % k, length);
      if (first < k) add(n, first, length);
    }
  }
  // A point often matters only as the holder of a weight.
  for (std::size_t point = 0; point < std::min(n, most_singled_out); ++point) {
    for (std::size_t weight = 0; weight < std::min(k, most_singled_out); ++weight) add(point, weight, 1);
  }
  for (std::size_t i = 0; i < draft.ball.size(); ++i) {
    edits.emplace_back([i](Draft& edited) { edited.ball.erase(edited.ball.begin() + static_cast<std::ptrdiff_t>(i)); });
  }
}

/// The largest number of which all coordinates are multiples, or 0.
Rational common_divisor(const Draft& draft) {
  mpz_class numerator = 0;
  mpz_class denominator = 1;
  for (const Draft::Spot& point : draft.points) {
    for (const Rational& coordinate : point) {
      numerator = gcd(numerator, coordinate.get_num());
      denominator = lcm(denominator, coordinate.get_den());
    }
  }
  return {numerator, denominator};
}

/// Moves, flattens, scales and rounds all points together, which keeps the ties that one number alone would break.
void add_similarities(const Draft& draft, Edits& edits) {
  for (std::size_t i = 0; i < std::min(draft.points.size(), most_singled_out); ++i) {
    edits.emplace_back([i](Draft& edited) { translate(edited, scaled(edited.points[i], -1)); });
  }
  for (std::size_t axis = 0; axis < draft.dimension() && draft.dimension() > 2; ++axis) {
    edits.emplace_back([axis](Draft& edited) {
      for (Draft::Spot& point : edited.points) point[axis] = 0;
    });
  }
  const Rational largest = extent(draft);
  if (largest == 0) return;

  const auto add = [&](const Rational& factor, const Rational& unit) {
    edits.emplace_back([factor, unit](Draft& edited) {
      change_coordinates(edited, [&](const Rational& value) { return rounded_to(value * factor, unit); });
    });
  };
  for (const int steps : {1, 2, 4, 10, 30, 100, 1000, 1'000'000}) add(steps / largest, 1);
  add(1, 1);
  add(1 / common_divisor(draft), 1);

  Rational unit = 1;
  for (const Draft::Spot& point : draft.points) {
    for (const Rational& coordinate : point) unit = std::min(unit, last_place(coordinate));
  }
  for (const int exponent : {200, 100, 30, 6, 1}) {
    const Rational factor = power_of_ten(largest > 1 ? -exponent : exponent);
    add(factor, unit * factor);
  }
  add(1, 10 * unit);
  for (const int percent : {1, 10, 33, 50, 67, 80}) add(Rational(percent) / 100, unit);
}

/// Replacements for one number, the boldest first.
constexpr std::array<Rational (*)(const Rational&), 14> replacements{
    [](const Rational&) { return Rational(0); },
    [](const Rational&) { return Rational(1); },
    [](const Rational&) { return Rational(2); },
    [](const Rational&) { return Rational(1, 2); },
    [](const Rational& value) { return rounded_to(value, 1); },
    [](const Rational& value) { return rounded_to(value, power_of_ten(-1)); },
    [](const Rational& value) { return rounded_to(value, power_of_ten(-3)); },
    [](const Rational& value) { return rounded_to(value, power_of_ten(-6)); },
    [](const Rational& value) { return rounded_to(value, power_of_ten(-20)); },
    [](const Rational& value) { return rounded_to(value, 10 * last_place(value)); },
    [](const Rational& value) { return rounded_to(value / 2, last_place(value)); },
    [](const Rational& value) { return rounded_to(value * 7 / 8, last_place(value)); },
    // Steps of one from a long number would make a very long chain.
    [](const Rational& value) {
      const Rational unit = last_place(value);
      return abs(value) > 100 * unit ? value : Rational(value - sgn(value) * unit);
    },
    [](const Rational& value) { return Rational(abs(value)); },
};

}  // namespace

ShrinkSteps::ShrinkSteps(Draft draft, const Restrictions& restrictions)
    : start_(std::move(draft)), restrictions_(restrictions), complexity_(complexity(start_)) {
  add_drops(start_, restrictions_, edits_);
  add_similarities(start_, edits_);
}

std::size_t ShrinkSteps::size() const { return edits_.size() + count_numbers(start_) * replacements.size(); }

std::optional<Draft> ShrinkSteps::operator[](std::size_t step) const {
  Draft result = start_;
  if (step < edits_.size()) {
    edits_[step](result);
  } else {
    const std::size_t small_step = step - edits_.size();
    Rational& number = number_at(result, small_step / replacements.size());
    const Rational replacement = replacements.at(small_step % replacements.size())(number);
    if (replacement == number) return std::nullopt;
    number = replacement;
  }
  if (!fits(result, restrictions_) || complexity(result) >= complexity_) return std::nullopt;
  if (result.ball != start_.ball && !is_unit_ball(result.ball)) return std::nullopt;
  return result;
}

}  // namespace covrad::testing
