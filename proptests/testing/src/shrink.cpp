#include "shrink.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

#include "draft.hpp"

namespace covrad::testing {
namespace {

using Drafts = std::vector<Draft>;

/// Falls with every step, which is why shrinking ends: the count of numbers, then their bits, then their size.
std::tuple<std::size_t, std::size_t, mpz_class> complexity(const Draft& draft) {
  std::size_t bits = 0;
  mpz_class size;
  const auto add = [&](const Rational& value) {
    bits += mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2);
    size += 2 * (abs(value.get_num()) + value.get_den()) + (value < 0 ? 1 : 0);
  };
  for (const Draft::Spot& point : draft.points) {
    add(point.x);
    add(point.y);
  }
  std::for_each(draft.weights.begin(), draft.weights.end(), add);
  add(draft.default_weight);
  return {draft.points.size() + draft.weights.size(), bits, size};
}

Rational rounded_to(const Rational& value, const Rational& unit) {
  return sgn(value) * mpz_class(Rational(abs(value) / unit + Rational(1, 2))) * unit;
}

template <class Value>
void erase_run(std::vector<Value>& values, std::size_t start, std::size_t length) {
  const auto at = [&](std::size_t index) {
    return values.begin() + static_cast<std::ptrdiff_t>(std::min(index, values.size()));
  };
  values.erase(at(start), at(start + length));
}

/// Drops runs of points, of weights, and of both.
void add_shorter(const Draft& draft, Drafts& drafts) {
  const std::size_t n = draft.points.size();
  for (std::size_t length = (n + 1) / 2; length > 0; length /= 2) {
    for (std::size_t start = 0; start < n; start += length) {
      erase_run(drafts.emplace_back(draft).points, start, length);
      if (start >= draft.weights.size()) continue;
      erase_run(drafts.emplace_back(drafts.back()).weights, start, length);
      erase_run(drafts.emplace_back(draft).weights, start, length);
    }
  }
}

/// Moves, scales and rounds all points together, which keeps the ties that one number alone would break.
void add_reframed(const Draft& draft, Drafts& drafts) {
  const auto map = [&](const std::function<Rational(const Rational&)>& change) {
    for (Draft::Spot& point : drafts.emplace_back(draft).points) point = {change(point.x), change(point.y)};
  };
  const Draft::Spot origin = draft.points.front();
  for (Draft::Spot& point : drafts.emplace_back(draft).points) point = {point.x - origin.x, point.y - origin.y};

  Rational extent;
  for (const Draft::Spot& point : draft.points)
    extent = std::max({extent, Rational(abs(point.x)), Rational(abs(point.y))});
  if (extent == 0) return;
  for (const int steps : {1, 2, 4, 10, 30, 100, 1000, 1'000'000}) {
    map([&](const Rational& value) { return rounded_to(value * steps / extent, 1); });
  }
  map([](const Rational& value) { return rounded_to(value, 1); });
  for (const int exponent : {200, 100, 30, 6, 1}) {
    map([&](const Rational& value) { return Rational(value * power_of_ten(extent > 1 ? -exponent : exponent)); });
  }
}

std::vector<Rational> simpler_numbers(const Rational& value) {
  std::vector<Rational> numbers{0, 1, 2, Rational(1, 2), abs(value), rounded_to(value / 2, 1), value - sgn(value)};
  // A step of 1 from a large number would start a very long chain.
  if (abs(value) > 100) numbers.back() = rounded_to(value * 7 / 8, 1);
  for (const int places : {0, 1, 2, 3, 6, 20, 40}) numbers.push_back(rounded_to(value, power_of_ten(-places)));
  std::erase(numbers, value);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

void add_with_one_number_changed(const Draft& draft, Drafts& drafts) {
  for (const Rational& value : simpler_numbers(draft.default_weight)) drafts.emplace_back(draft).default_weight = value;
  for (std::size_t i = 0; i < draft.weights.size(); ++i) {
    for (const Rational& value : simpler_numbers(draft.weights[i])) drafts.emplace_back(draft).weights[i] = value;
  }
  for (std::size_t i = 0; i < draft.points.size(); ++i) {
    for (const Rational& value : simpler_numbers(draft.points[i].x)) drafts.emplace_back(draft).points[i].x = value;
    for (const Rational& value : simpler_numbers(draft.points[i].y)) drafts.emplace_back(draft).points[i].y = value;
  }
}

}  // namespace

std::vector<Instance> simpler_instances(const Instance& instance, const Shape& shape) {
  // The candidates of one number each are as many as the numbers, and each is a whole instance.
  constexpr std::size_t most_points_to_edit = 40;
  const Draft draft = draft_of(instance);
  Drafts drafts;
  add_shorter(draft, drafts);
  add_reframed(draft, drafts);
  if (draft.points.size() <= most_points_to_edit) add_with_one_number_changed(draft, drafts);

  const auto limit = complexity(draft);
  std::vector<Instance> simpler;
  for (const Draft& candidate : drafts) {
    if (fits(candidate, shape) && complexity(candidate) < limit)
      simpler.push_back(instance_of(candidate, shape.metric));
  }
  return simpler;
}

}  // namespace covrad::testing
