#include "covrad/testing/generators.hpp"

#include <cstdint>
#include <memory>
#include <ostream>

#include "covrad/errors.hpp"
#include "draw.hpp"
#include "generator/shrinker.hpp"

namespace covrad {
namespace {

rc::Seq<Instance> simpler_instances(const Instance& instance, const testing::Shape& shape) {
  const auto steps = std::make_shared<testing::ShrinkSteps>(testing::draft_of(instance), restrictions_of(shape));
  // RapidCheck starts over after each success, which for single numbers takes quadratically many tests.
  constexpr std::size_t most_points_to_edit = 40;
  const std::size_t count = instance.points.size() <= most_points_to_edit ? steps->size() : steps->first_small_step();
  return rc::seq::mapMaybe(rc::seq::range<std::size_t>(0, count),
                           [steps, metric = shape.metric](std::size_t step) -> rc::Maybe<Instance> {
                             const std::optional<testing::Draft> simpler = (*steps)[step];
                             if (!simpler) return rc::Nothing;
                             return instance_of(*simpler, metric);
                           });
}

void show_rows(const Points& points, std::ostream& out) {
  out << '[';
  for (std::size_t i = 0; i < points.size(); ++i) {
    out << (i == 0 ? "[" : ", [");
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      out << (axis == 0 ? "\"" : ", \"") << points.column(axis)[i] << '"';
    }
    out << ']';
  }
  out << ']';
}

}  // namespace

rc::Gen<Instance> testing::instances(const Shape& shape) {
  if (shape.min_points < 1 || shape.min_points > shape.max_points || shape.max_points > Instance::max_points) {
    throw InputError("a shape needs 1 <= min_points <= max_points <= " + std::to_string(Instance::max_points));
  }
  const std::size_t most = shape.metric == Metric::l2 ? Instance::max_center_dimension : Instance::max_dimension;
  if (shape.dimension < 1 || shape.dimension > most) {
    throw InputError("under this metric, a shape needs 1 <= dimension <= " + std::to_string(most));
  }
  if (shape.metric == Metric::lp && !shape.exponent.empty()) {
    validate({.points = {{0, 0}}, .metric = Metric::lp, .exponent = shape.exponent});
  }
  // RapidCheck's size is ignored: small instances are drawn often enough, and shrinking finds the rest.
  return [shape](rc::Random random, int /*size*/) {
    const Choose choose = [&random](int low, int high) {
      return low + static_cast<int>(random.next() % static_cast<std::uint64_t>(high - low + 1));
    };
    return rc::shrinkable::shrinkRecur(
        draw_instance(shape, choose), [shape](const Instance& instance) { return simpler_instances(instance, shape); });
  };
}

void showValue(const Instance& instance, std::ostream& out) {
  out << R"({"points": )";
  show_rows(instance.points, out);
  if (instance.metric == Metric::polytope) show_rows(instance.ball, out << R"(, "ball": )");
  out << R"(, "weights": [)";
  for (std::size_t i = 0; i < instance.weights.size(); ++i)
    out << (i == 0 ? "\"" : ", \"") << instance.weights[i] << '"';
  out << "]}";
  if (instance.points.dimension() != 2) out << " --dimension " << instance.points.dimension();
  if (instance.metric != Metric::l2 && instance.metric != Metric::polytope)
    out << " --metric " << metric_name(instance);
  if (instance.default_weight != 1) out << " --default-weight " << instance.default_weight;
}

}  // namespace covrad
