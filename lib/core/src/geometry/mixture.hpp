// A small quadratic program: the factors λ ≥ 0 that minimize ½·|Σ λ·v|² − Σ λ·b.
//
// Its dual problems are the point of a cell that is nearest to another, and the point of least greatest power.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

#include "geometry/vec.hpp"

namespace covrad {

/// Gaussian elimination on the products of some vectors with each other, as far as they are independent.
template <class T>
class Gram {
 public:
  template <int D>
  explicit Gram(const std::vector<Vec<T, D>>& vectors) {
    for (const Vec<T, D>& vector : vectors) {
      std::vector<T>& row = lower_.emplace_back();
      std::vector<T> unscaled;
      T pivot = dot(vector, vector);
      const T length = pivot;
      for (std::size_t j = 0; j < pivots_.size(); ++j) {
        T value = dot(vector, vectors[j]);
        for (std::size_t k = 0; k < j; ++k) value -= unscaled[k] * lower_[j][k];
        row.push_back(value / pivots_[j]);
        pivot -= value * row.back();
        unscaled.push_back(std::move(value));
      }
      if constexpr (std::is_same_v<T, double>) pivot = pivot > 0x1p-44 * length ? pivot : 0;
      if (sign(pivot) == 0) return;
      pivots_.push_back(std::move(pivot));
    }
  }

  [[nodiscard]] bool independent() const { return pivots_.size() == lower_.size(); }

  /// The factors of the sum that has these products with the vectors, which must be independent.
  [[nodiscard]] std::vector<T> solve(std::vector<T> values) const {
    for (std::size_t i = 0; i < values.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) values[i] -= lower_[i][j] * values[j];
    }
    for (std::size_t i = 0; i < values.size(); ++i) values[i] /= pivots_[i];
    return substitute_back(std::move(values));
  }

  /// Otherwise: factors for the first few vectors that make a sum of 0.
  [[nodiscard]] std::vector<T> dependence() const {
    std::vector<T> values(lower_.size());
    values.back() = 1;
    return substitute_back(std::move(values));
  }

 private:
  [[nodiscard]] std::vector<T> substitute_back(std::vector<T> values) const {
    for (std::size_t i = values.size(); i-- > 0;) {
      for (std::size_t j = 0; j < i; ++j) values[j] -= lower_[i][j] * values[i];
    }
    return values;
  }

  std::vector<std::vector<T>> lower_;
  std::vector<T> pivots_;
};

/// The active-set method of Wolfe, and of Lawson and Hanson. Each round lowers the value and ends at the best mixture
/// of its members, so in exact numbers no set of members comes twice. In doubles the answer is a guess.
template <class T, int D>
class Mixture {
 public:
  /// If there are `members` to begin with, the factors always add up to 1. Otherwise they are free. The vectors must
  /// outlive this.
  explicit Mixture(std::span<const Vec<T, D>> vectors, std::vector<std::size_t> members = {})
      : vectors_(vectors), convex_(!members.empty()), members_(std::move(members)) {
    if (convex_) factors_.assign(members_.size(), T(1) / T(static_cast<int>(members_.size())));
  }

  /// The vectors with a positive factor, which are independent; and their factors.
  [[nodiscard]] const std::vector<std::size_t>& members() const { return members_; }
  [[nodiscard]] const std::vector<T>& factors() const { return factors_; }
  [[nodiscard]] Vec<T, D> sum() const {
    Vec<T, D> total;
    for (std::size_t i = 0; i < members_.size(); ++i) total = total + vectors_[members_[i]] * factors_[i];
    return total;
  }

  /// Goes on from the present members, for these values of b. Calls `poll()` at each step.
  template <class Poll>
  void minimize(std::span<const T> gains, const Poll& poll) {
    if (convex_) std::ranges::fill(factors_, T(1) / T(static_cast<int>(members_.size())));
    for (std::size_t round = 0; !std::is_same_v<T, double> || round < 4 * D; ++round) {
      for (poll(); !members_.empty() && !step(gains);) poll();
      const Vec<T, D> at = sum();
      const auto slope = [&](std::size_t i) -> T { return dot(vectors_[i], at) - gains[i]; };
      T least = convex_ ? slope(members_.front()) : T();
      std::optional<std::size_t> best;
      for (std::size_t i = 0; i < vectors_.size(); ++i) {
        if (std::ranges::find(members_, i) != members_.end()) continue;
        if (T value = slope(i); value < least) {
          least = std::move(value);
          best = i;
        }
      }
      if (!best) return;
      members_.push_back(*best);
      factors_.emplace_back();
    }
  }

 private:
  /// Moves toward the best mixture of the members with factors of any sign. Returns true if it gets there, and
  /// otherwise drops a member whose factor has come to 0.
  bool step(std::span<const T> gains) {
    const Vec<T, D> at = sum();
    std::vector<Vec<T, D>> moves;
    std::vector<T> descents;
    for (std::size_t i = convex_ ? 1 : 0; i < members_.size(); ++i) {
      moves.push_back(convex_ ? vectors_[members_[i]] - vectors_[members_[0]] : vectors_[members_[i]]);
      descents.push_back(gains[members_[i]] - (convex_ ? gains[members_[0]] : T()) - dot(moves.back(), at));
    }
    const Gram<T> gram(moves);
    std::vector<T> changes = gram.independent() ? gram.solve(descents) : gram.dependence();
    changes.resize(moves.size());
    T descent{};
    T total{};
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (!gram.independent()) descent += changes[i] * descents[i];
      total += changes[i];
    }
    if (convex_) changes.insert(changes.begin(), -total);

    std::optional<T> length;
    if (gram.independent()) length = 1;
    std::optional<std::size_t> blocking;
    for (std::size_t i = 0; i < changes.size(); ++i) {
      if (sign(descent) < 0) changes[i] = -changes[i];
      if (sign(changes[i]) >= 0) continue;
      if (T room = factors_[i] / -changes[i]; !length || room <= *length) {
        length = std::move(room);
        blocking = i;
      }
    }
    for (std::size_t i = 0; length && i < changes.size(); ++i) factors_[i] += changes[i] * *length;
    if (!blocking) return true;
    members_.erase(members_.begin() + *blocking);
    factors_.erase(factors_.begin() + *blocking);
    return false;
  }

  std::span<const Vec<T, D>> vectors_;
  bool convex_;
  std::vector<std::size_t> members_;
  std::vector<T> factors_;
};

}  // namespace covrad
