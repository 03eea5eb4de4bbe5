// The random choices of a trial in the plane, in plain rationals.
#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

namespace covrad::checker::tests {

using Rational = mpq_class;

struct Vector {
  Rational x;
  Rational y;
};

inline Vector operator-(const Vector& p, const Vector& q) { return {p.x - q.x, p.y - q.y}; }
inline Rational dot(const Vector& p, const Vector& q) { return p.x * q.x + p.y * q.y; }
inline Vector along(const Vector& p, const Vector& step, const Rational& t) {
  return {p.x + t * step.x, p.y + t * step.y};
}

inline Rational ten_to(int exponent) {
  const Rational power("1" + std::string(std::abs(exponent), '0'));
  return exponent < 0 ? Rational(1 / power) : power;
}

/// The choices of one trial. Its shapes are drawn near the origin at size 10, and then scaled and moved.
class Trial {
 public:
  explicit Trial(unsigned seed) : random_(seed), metric(pick<std::string>({"l2", "l2", "l1", "linf"})) {
    scale = ten_to(pick<int>({0, 0, 0, -3, 9, -200, 200, -318, 400})) / pick<int>({1, 1, 7});
    offset_ = {scale * pick<Rational>({0, 0, 1000, ten_to(7), -ten_to(30)}),
               scale * pick<Rational>({0, 0, -ten_to(7)})};
    weight = pick<Rational>({1, Rational(3, 10), Rational(22, 7), ten_to(-170), ten_to(400)});
  }

  int between(int low, int high) { return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1)); }

  template <class T>
  T pick(const std::vector<T>& options) {
    return options[random_() % options.size()];
  }

  /// 0, or about as large as the rounding of a double, or far smaller.
  Rational nudge() { return between(-1, 1) * ten_to(-pick<int>({12, 14, 15, 16, 17, 18, 30})); }

  [[nodiscard]] Vector placed(const Vector& p) const { return along(offset_, p, scale); }

  /// A point of the proof's plane, as the instance spells it.
  [[nodiscard]] std::string line(const Vector& p) const {
    const Vector q = metric == "l1" ? Vector{(p.x + p.y) / 2, (p.x - p.y) / 2} : p;
    return q.x.get_str() + " " + q.y.get_str() + ";";
  }

  [[nodiscard]] Rational squared_length(const Vector& gap) const {
    return metric == "l2" ? dot(gap, gap) : std::max<Rational>(gap.x * gap.x, gap.y * gap.y);
  }

 private:
  std::mt19937 random_;
  Vector offset_;

 public:
  std::string metric;
  Rational scale;
  Rational weight;
};

/// Points at random places of size 10, in clusters within clusters. With luck a cluster is on a line.
inline std::vector<Vector> clustered_points(Trial& trial, const std::vector<Vector>& places) {
  std::vector<Vector> points;
  for (Vector place : places) {
    Rational size = 1;
    for (int depth = trial.between(1, 2); depth > 0; --depth) {
      size *= ten_to(-trial.pick<int>({4, 9, 13, 16, 20, 45, 170}));
      const Vector shape = trial.pick<Vector>({{1, 1}, {1, 1}, {1, 0}, {0, 1}});
      for (int i = 0; i < 40; ++i) {
        points.push_back(along(place, {shape.x * trial.between(-30, 30), shape.y * trial.between(-30, 30)}, size));
      }
      place = points.back();
    }
  }
  for (Vector& point : points) point = trial.placed(point);
  return points;
}

}  // namespace covrad::checker::tests
