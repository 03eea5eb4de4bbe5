#include "covrad/instance.hpp"

#include <array>
#include <string>
#include <utility>

#include "covrad/errors.hpp"

namespace covrad {
namespace {

constexpr std::array<std::string_view, 5> metric_names{"l2", "l1", "linf", "lp", "polytope"};

void validate_exponent(const Number& exponent) {
  if (exponent == 1 || exponent == 2) {
    throw InputError("the exponent " + exponent.to_string() + " has a metric of its own, l" + exponent.to_string());
  }
  if (exponent < 1) throw InputError("Lp is a distance only for p ≥ 1, and p is " + exponent.to_string());
  if (exponent > Instance::max_exponent) {
    throw InputError("p must be at most " + std::to_string(Instance::max_exponent) + "; linf is the limit of large p");
  }
  if (exponent.rational().get_num() > 999'999'999) throw InputError("p must have at most nine digits");
}

void validate_dimension(const Instance& instance) {
  const std::size_t dimension = instance.points.dimension();
  if (dimension <= (instance.metric == Metric::l2 ? Instance::max_center_dimension : Instance::max_dimension)) return;
  throw InputError("the points have " + std::to_string(dimension) + " dimensions; the limit is " +
                   std::to_string(Instance::max_dimension) + ", or " + std::to_string(Instance::max_center_dimension) +
                   " for fixed weights under l2");
}

void validate_ball(const Instance& instance) {
  if (!instance.ball.empty() && instance.ball.dimension() != instance.points.dimension()) {
    throw InputError("the ball's points have " + std::to_string(instance.ball.dimension()) +
                     " coordinates, and the instance's have " + std::to_string(instance.points.dimension()));
  }
  ball_facets(instance.ball);
}

}  // namespace

std::string_view to_string(Metric metric) { return metric_names.at(static_cast<std::size_t>(metric)); }

Metric parse_metric(std::string_view name) {
  for (const Metric metric : {Metric::l2, Metric::l1, Metric::linf}) {
    if (to_string(metric) == name) return metric;
  }
  throw InputError("the metric must be l2, l1 or linf");
}

void set_metric(Instance& instance, std::string_view name) {
  Metric metric = Metric::linf;
  Number exponent;
  if (name != "linf") {
    try {
      exponent = Number(name.starts_with('l') ? name.substr(1) : "");
    } catch (const InputError&) {
      throw InputError("the metric must be l2, l1 or linf, or l and an exponent, as in l1.5");
    }
    metric = exponent == 1 ? Metric::l1 : Metric::l2;
    if (exponent != 1 && exponent != 2) {
      validate_exponent(exponent);
      metric = Metric::lp;
    }
  }
  instance.metric = metric;
  instance.exponent = metric == Metric::lp ? exponent : Number();
}

std::string metric_name(const Instance& instance) {
  return instance.metric == Metric::lp ? "l" + instance.exponent.to_string() : std::string(to_string(instance.metric));
}

void validate(const Instance& instance) {
  const std::size_t n = instance.points.size();
  const std::size_t k = instance.weights.size();
  if (n == 0) throw InputError("there are no points");
  if (n > Instance::max_points) {
    throw InputError("there are more than " + std::to_string(Instance::max_points) + " points");
  }
  if (k > n) {
    throw InputError("there are more weights (" + std::to_string(k) + ") than points (" + std::to_string(n) + ")");
  }
  for (std::size_t i = 0; i < k; ++i) {
    if (const Number weight = instance.weights[i]; weight.sign() <= 0) {
      throw InputError("weight " + std::to_string(i + 1) + " is " + weight.to_string() + ", and must be positive");
    }
  }
  if (instance.default_weight.sign() <= 0) {
    throw InputError("the default weight is " + instance.default_weight.to_string() + ", and must be positive");
  }
  validate_dimension(instance);
  if (instance.metric == Metric::lp) validate_exponent(instance.exponent);
  if (instance.metric == Metric::polytope) validate_ball(instance);
}

}  // namespace covrad
