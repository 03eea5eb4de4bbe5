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

/// A JSON number if its digits end, as those of every drawn number do. A user's ball may need a fraction, as a string.
void write_exactly(JsonWriter& json, const Rational& value) {
  if (testing::decimal_places(value)) {
    json.number(decimal(value, std::max(40, static_cast<int>(4 * value.get_str().size()))));
  } else {
    json.string(value.get_str());
  }
}

void write_numbers(JsonWriter& json, const std::vector<Rational>& values) {
  json.begin_array();
  for (const Rational& value : values) write_exactly(json, value);
  json.end_array();
}

void write_spots(JsonWriter& json, const std::vector<testing::Draft::Spot>& spots) {
  json.begin_array();
  for (const testing::Draft::Spot& spot : spots) write_numbers(json, spot);
  json.end_array();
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

std::string instance_text(const testing::Draft& draft, const Instance& distance) {
  JsonWriter json;
  write_spots(json.begin_object().key("points"), draft.points);
  write_numbers(json.key("weights"), draft.weights);
  if (distance.metric != Metric::l2) json.key("metric").string(metric_name(distance));
  if (distance.metric == Metric::polytope) write_spots(json.key("ball"), testing::draft_of(distance).ball);
  return json.end_object().take();
}

void shrink(const testing::Draft& failing, const testing::Restrictions& restrictions, const ShrinkTest& test) {
  // Each offer costs a process, so none is made twice.
  std::unordered_set<std::size_t> offered;
  const auto fails = [&](const testing::Draft& simpler) {
    return is_one_spot(simpler) == is_one_spot(failing) &&
           offered.insert(std::hash<std::string>()(instance_text(simpler, {}))).second && test.still_fails(simpler);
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
