// All that the checker knows of a metric. A new one needs a new implementation, and its place in find_metric().
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "filter.hpp"
#include "number.hpp"
#include "tree.hpp"

namespace covrad::checker {

struct Determinator {
  Point point;
  Number weight;
};

/// The sign of: squared distance(point, center) − ρ·weight², for one center and ρ.
using Excess = std::function<int(const Point& point, const Number& weight)>;

/// Everything but the argument of map() is in the plane of the proof. There, a distance must grow with the gap along
/// each axis, and scale with the gaps.
class Metric {
 public:
  virtual ~Metric() = default;

  [[nodiscard]] virtual std::string_view name() const = 0;

  /// Whether surds, oblique cuts and a third determinator are allowed.
  [[nodiscard]] virtual bool is_euclidean() const = 0;

  /// Into the plane of the proof. The map is linear.
  [[nodiscard]] virtual Point map(Point point) const { return point; }

  /// The same for coordinates within a relative 3·2^-52, or nothing if the image would be too coarse for a spot.
  [[nodiscard]] virtual std::optional<Spot> map(Spot spot) const { return spot; }

  [[nodiscard]] virtual Number squared_length(const Point& gap) const = 0;
  [[nodiscard]] virtual double squared_length(Spot gap) const = 0;

  /// Tree::tally() with squared_length() compiled into its loops.
  [[nodiscard]] virtual Tally tally(const Tree& tree, const Probe& probe, std::size_t needed) const = 0;

  [[nodiscard]] virtual Excess excess(const Point& center, const Number& radius_squared) const = 0;

  /// Whether two or more determinators, each at its exact distance, leave the center no way to do better.
  [[nodiscard]] virtual bool balances(const std::vector<Determinator>& determinators, const Point& center,
                                      const Number& radius_squared) const = 0;
};

/// Null for an unknown name.
const Metric* find_metric(std::string_view name);

/// Positive if p, q, r turn left, and 0 if they are collinear.
int orientation(const Point& p, const Point& q, const Point& r);

}  // namespace covrad::checker
