#include "stress/stress_case.hpp"

#include <algorithm>
#include <random>
#include <unordered_set>
#include <utility>

#include "covrad/surd.hpp"
#include "generator/generator.hpp"
#include "generator/shrinker.hpp"
#include "shell/json_writer.hpp"

namespace covrad::cli {
namespace {

/// Whether all the points are in one place, so that the optimum is 0.
bool is_one_spot(const testing::Draft& draft) {
  return std::ranges::all_of(draft.points, [&](const testing::Draft::Spot& point) { return point == draft.points[0]; });
}

}  // namespace

testing::Draft generate_case(std::uint64_t seed, std::uint64_t number, testing::Restrictions restrictions) {
  // Small cases come first.
  const std::uint64_t root = std::min<std::uint64_t>(number, restrictions.max_points);
  restrictions.max_points = std::min<std::uint64_t>(restrictions.max_points, restrictions.min_points + root * root);
  // The standard fixes the engine's output, but not that of its distributions.
  std::seed_seq words{seed, seed >> 32, number, number >> 32};
  std::mt19937_64 engine(words);
  return draw_draft(restrictions, [&engine](int low, int high) {
    return low + static_cast<int>(engine() % static_cast<std::uint64_t>(high - low + 1));
  });
}

std::string instance_text(const testing::Draft& draft, Metric metric) {
  constexpr int more_digits_than_any_case_has = 40;
  const auto text = [](const Rational& value) { return decimal(value, more_digits_than_any_case_has); };
  JsonWriter json;
  json.begin_object().key("points").begin_array();
  for (const auto& point : draft.points) {
    json.begin_array();
    for (const Rational& coordinate : point) json.number(text(coordinate));
    json.end_array();
  }
  json.end_array().key("weights").begin_array();
  for (const Rational& weight : draft.weights) json.number(text(weight));
  json.end_array();
  if (metric != Metric::l2) json.key("metric").string(to_string(metric));
  return json.end_object().take();
}

void shrink(const testing::Draft& failing, const testing::Restrictions& restrictions, const ShrinkTest& test) {
  // Each offer costs a process, so none is made twice.
  std::unordered_set<std::size_t> offered;
  const auto fails = [&](const testing::Draft& simpler) {
    return is_one_spot(simpler) == is_one_spot(failing) &&
           offered.insert(std::hash<std::string>()(instance_text(simpler, Metric::l2))).second &&
           test.still_fails(simpler);
  };
  testing::ShrinkSteps steps(failing, restrictions);
  for (std::size_t step = 0, in_vain = 0; in_vain < steps.size() && !test.must_stop();) {
    std::optional<testing::Draft> simpler = steps[step];
    if (simpler && fails(*simpler)) {
      // A bold step is tried again. After a small one the other numbers get their turn, so that they shrink together.
      if (step >= steps.first_small_step()) ++step;
      steps = {std::move(*simpler), restrictions};
      in_vain = 0;
    } else {
      ++step;
      ++in_vain;
    }
    step %= steps.size();
  }
}

}  // namespace covrad::cli
