// A small linear program: the least radius r for which some x meets constraints normal·x ≤ offset + weight·r.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <vector>

#include "geometry/polyhedron.hpp"

namespace covrad {

template <class T>
struct Constraint {
  Vec<T, spatial> normal;
  T offset{};
  T weight{};
  /// The caller's names for it.
  std::size_t source = 0;
  std::size_t facet = 0;
};

/// The dual simplex method, so that constraints can be added at any time, and the radius only rises.
///
/// Of the centers of least radius it takes the first in lexicographic order, or the last. That makes the answer unique,
/// and in exact numbers each pivot gains, so none can repeat.
template <class T>
class RadiusProgram {
  using Point = Vec<T, spatial>;

 public:
  /// A constraint that bounds the radius, and its positive factor. The factors' sum of the normals is 0, and that of
  /// the weights 1.
  struct Term {
    Constraint<T> constraint;
    T factor;
  };

  /// Begins with r ≥ 0 and one constraint along each axis, in order. They all bound it from below, or all from above.
  explicit RadiusProgram(const std::vector<Constraint<T>>& first) : from_below_(sign(first[0].normal[0]) < 0) {
    edges_.resize(first.size() + 1);
    edges_[0].radius = 1;
    for (int axis = 0; std::cmp_less(axis, first.size()); ++axis) {
      const Constraint<T>& bound = first[axis];
      center_[axis] = bound.offset / bound.normal[axis];
      edges_[0].center[axis] = bound.weight / bound.normal[axis];
      edges_[axis + 1].center[axis] = T(-1) / bound.normal[axis];
      edges_[axis + 1].leaves = bound;
    }
  }

  [[nodiscard]] const Point& center() const { return center_; }
  [[nodiscard]] const T& radius() const { return radius_; }

  /// Pivots on the constraint if it does not hold, and says whether it has.
  bool enforce(const Constraint<T>& constraint) {
    const T excess = rise(constraint, center_, radius_) - constraint.offset;
    return sign(excess) > 0 && pivot(constraint, excess);
  }

  /// Pivots until all these hold, or for so many steps, which only rounding can need.
  void meet(const std::vector<Constraint<T>>& constraints, std::size_t most_pivots = SIZE_MAX) {
    for (std::size_t count = 0; count < most_pivots; ++count) {
      const Constraint<T>* worst = nullptr;
      T greatest{};
      for (const Constraint<T>& constraint : constraints) {
        if (T excess = rise(constraint, center_, radius_) - constraint.offset; greatest < excess) {
          greatest = std::move(excess);
          worst = &constraint;
        }
      }
      if (worst == nullptr || !pivot(*worst, greatest)) return;
    }
  }

  /// The constraints that fix the answer.
  [[nodiscard]] std::vector<Constraint<T>> basis() const {
    std::vector<Constraint<T>> result;
    for (const Edge& edge : edges_) {
      if (edge.leaves) result.push_back(*edge.leaves);
    }
    return result;
  }
  [[nodiscard]] std::vector<Term> terms() const {
    std::vector<Term> result;
    for (const Edge& edge : edges_) {
      if (edge.leaves && sign(edge.radius) > 0) result.push_back({*edge.leaves, edge.radius});
    }
    return result;
  }

 private:
  /// The step that loosens one constraint of the basis by 1 and keeps the others tight. It is never a gain.
  struct Edge {
    Point center;
    T radius{};
    /// Empty for r ≥ 0.
    std::optional<Constraint<T>> leaves;
  };

  [[nodiscard]] int axes() const { return static_cast<int>(edges_.size()) - 1; }

  /// In rounded numbers, what is left of a cancellation counts as 0. A pivot on it would ruin the basis, and ties
  /// between nearly flat tangents would choose just that one.
  static T plus(const T& a, const T& b) {
    T sum = a + b;
    if constexpr (std::is_same_v<T, double>) {
      if (std::abs(sum) < 0x1p-46 * std::abs(a)) return 0;
    } else if constexpr (!std::is_same_v<T, Rational>) {
      if (sum.is_lost_beside(a)) return 0;
    }
    return sum;
  }

  [[nodiscard]] T rise(const Constraint<T>& constraint, const Point& center, const T& radius) const {
    T sum = -(constraint.weight * radius);
    for (int axis = 0; axis < axes(); ++axis) sum = plus(sum, constraint.normal[axis] * center[axis]);
    return sum;
  }

  [[nodiscard]] bool costs_less(const Edge& a, const T& fall_a, const Edge& b, const T& fall_b) const {
    if (const int order = sign(T(a.radius * fall_b - b.radius * fall_a)); order != 0) return order < 0;
    for (int axis = 0; axis < axes(); ++axis) {
      const int order = sign(T(a.center[axis] * fall_b - b.center[axis] * fall_a));
      if (order != 0) return (order < 0) == from_below_;
    }
    return false;
  }

  /// Returns false if no center meets the constraint together with the basis.
  bool pivot(const Constraint<T>& entering, const T& excess) {
    std::vector<T> falls;
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      falls.push_back(-rise(entering, edges_[i].center, edges_[i].radius));
      if (sign(falls[i]) > 0 && (!best || costs_less(edges_[i], falls[i], edges_[*best], falls[*best]))) best = i;
    }
    if (!best) return false;
    Edge& step = edges_[*best];
    step = {step.center / falls[*best], step.radius / falls[*best], entering};
    const auto advance = [&](Point& center, T& radius, const T& length) {
      for (int axis = 0; axis < axes(); ++axis) center[axis] = plus(center[axis], step.center[axis] * length);
      radius = plus(radius, step.radius * length);
    };
    advance(center_, radius_, excess);
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (i != *best && sign(falls[i]) != 0) advance(edges_[i].center, edges_[i].radius, -falls[i]);
    }
    return true;
  }

  bool from_below_;
  Point center_;
  T radius_{};
  std::vector<Edge> edges_;
};

}  // namespace covrad
