#include "covrad/testing/generators.hpp"

#include <cstdint>
#include <ostream>

#include "covrad/errors.hpp"
#include "draw.hpp"
#include "shrink.hpp"

namespace covrad {

rc::Gen<Instance> testing::instances(const Shape& shape) {
  if (shape.min_points < 1 || shape.min_points > shape.max_points || shape.max_points > Instance::max_points) {
    throw InputError("a shape needs 1 <= min_points <= max_points <= " + std::to_string(Instance::max_points));
  }
  // RapidCheck's size is ignored: small instances are drawn often enough, and shrinking finds the rest.
  return [shape](rc::Random random, int /*size*/) {
    const Choose choose = [&random](int low, int high) {
      return low + static_cast<int>(random.next() % static_cast<std::uint64_t>(high - low + 1));
    };
    return rc::shrinkable::shrinkRecur(draw_instance(shape, choose), [shape](const Instance& instance) {
      return rc::seq::fromContainer(simpler_instances(instance, shape));
    });
  };
}

void showValue(const Instance& instance, std::ostream& out) {
  out << R"({"points": [)";
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    out << (i == 0 ? "" : ", ") << "[\"" << instance.points[i].x << "\", \"" << instance.points[i].y << "\"]";
  }
  out << R"(], "weights": [)";
  for (std::size_t i = 0; i < instance.weights.size(); ++i)
    out << (i == 0 ? "\"" : ", \"") << instance.weights[i] << '"';
  out << "]}";
  if (instance.metric != Metric::l2) out << " --metric " << to_string(instance.metric);
  if (instance.default_weight != 1) out << " --default-weight " << instance.default_weight;
}

}  // namespace covrad
