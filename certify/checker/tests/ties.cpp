// Random ties and near ties, at every scale. The checker, with its filter on and off, must agree with plain rationals.
#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "support.hpp"
#include "trial.hpp"

namespace covrad::checker::tests {
namespace {

/// A cell around the trial's origin, and the cuts that carve it out of a larger box. All other cells name level 1.
class Carving {
 public:
  explicit Carving(Trial& trial) : trial_(trial) {
    for (const Vector& p : {Vector{-20, -20}, {20, -20}, {20, 20}, {-20, 20}}) corners_.push_back(trial.placed(p));
    box_ = "box " + corners_[0].x.get_str() + " " + corners_[0].y.get_str() + " " + corners_[2].x.get_str() + " " +
           corners_[2].y.get_str() + ";";
    const bool has_oblique_cuts = trial.metric == "l2" && trial.between(0, 2) > 0;
    for (int i = 0; i < 10; ++i) {
      const Vector oblique = {trial.between(-3, 3), trial.between(-3, 3)};
      const bool is_oblique = has_oblique_cuts && trial.between(0, 1) == 0;
      const Vector normal = is_oblique ? oblique : trial.pick<Vector>({{1, 0}, {0, 1}});
      const Vector through = {Rational(trial.between(-9, 9)) / 3, trial.between(-3, 3)};
      cut(normal, dot(normal, trial.placed(through)), is_oblique);
    }
    if (!has_oblique_cuts || trial.between(0, 1) == 0) return;
    // Nearly parallel cuts through one point: a thin wedge around the origin, or a corner that is nearly flat.
    const Vector tip = {trial.between(-2, 2), Rational(trial.between(1, 6)) / 3};
    const Rational slant = ten_to(-trial.pick<int>({1, 3, 4, 6, 12, 17}));
    const Vector across = trial.pick<Vector>({{-tip.y, tip.x}, {-tip.y, tip.x}, {1, 2}});
    for (const int side : {-1, 2, 1}) {
      const Vector normal = along(across, tip, side * slant);
      cut(normal, dot(normal, trial.placed(tip)), true);
    }
  }

  [[nodiscard]] std::string proof(const std::string& leaf) const {
    return box_ + "nodes " + std::to_string(2 * cuts_ + 1) + ";" + before_ + "^" + leaf + ";" + after_;
  }

  /// A corner or the middle of an edge, before it is placed, and within the outer box.
  [[nodiscard]] Vector on_boundary() const {
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      const Vector edge = corners_[(i + 1) % corners_.size()] - corners_[i];
      const Vector placed = along(corners_[i], edge, Rational(trial_.between(0, 1)) / 2);
      Vector p = along({0, 0}, placed - trial_.placed({0, 0}), 1 / trial_.scale);
      if (abs(p.x) < 19 && abs(p.y) < 19) return p;
    }
    return {0, 0};
  }

  [[nodiscard]] Rational squared_distance(const Vector& p) const {
    bool is_inside = true;
    std::vector<Rational> distances;
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      const Vector edge = corners_[(i + 1) % corners_.size()] - corners_[i];
      const Vector to_point = p - corners_[i];
      is_inside = is_inside && edge.x * to_point.y >= edge.y * to_point.x;
      const Rational t = std::clamp<Rational>(dot(to_point, edge) / dot(edge, edge), 0, 1);
      distances.push_back(trial_.squared_length(p - along(corners_[i], edge, t)));
    }
    return is_inside ? Rational(0) : *std::min_element(distances.begin(), distances.end());
  }

 private:
  /// An oblique cut is multiplied by a positive number of Q(√2), which leaves its halves as they are.
  std::string node(const Vector& normal, const Rational& c, bool is_oblique) {
    if (!is_oblique) return (normal.x == 1 ? "x " : "y ") + c.get_str() + ";";
    const auto factor = trial_.pick<Vector>({{1, 0}, {0, 1}, {3, -2}, {-1, 1}, {Rational(1, 3), Rational(1, 2)}});
    std::string text = "cut";
    for (const Rational& x : {normal.x, normal.y, c}) {
      text += " " + Rational(x * factor.x).get_str() + ":" + Rational(x * factor.y).get_str();
    }
    return text + ";";
  }

  void cut(const Vector& normal, const Rational& c, bool is_oblique) {
    const int side = sgn(dot(normal, trial_.placed({0, 0})) - c);
    const auto depth = [&](const Vector& p) -> Rational { return side * (dot(normal, p) - c); };
    if (std::none_of(corners_.begin(), corners_.end(), [&](const Vector& p) { return depth(p) < 0; })) return;
    std::vector<Vector> kept;
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      const Vector& p = corners_[i];
      const Vector& q = corners_[(i + 1) % corners_.size()];
      if (depth(p) >= 0) kept.push_back(p);
      if (depth(p) * depth(q) < 0) kept.push_back(along(p, q - p, depth(p) / (depth(p) - depth(q))));
    }
    corners_ = kept;
    before_ += node(normal, c, is_oblique);
    (side > 0 ? before_ : after_) += "short 1;";
    ++cuts_;
  }

  Trial& trial_;
  std::vector<Vector> corners_;
  std::string box_;
  std::string before_;
  std::string after_;
  std::size_t cuts_ = 0;
};

/// The radius is at or near the distance of one of the points.
void try_leaf(Trial& trial, const Carving& cell, const std::vector<Vector>& placed, unsigned seed, bool also_exactly) {
  std::string points;
  std::vector<Rational> distances;
  for (const Vector& p : placed) {
    points += trial.line(p);
    distances.push_back(cell.squared_distance(p));
  }
  const Rational limit =
      trial.pick(distances) * (1 + (also_exactly ? trial.nudge() : trial.between(0, 1) * ten_to(-900)));
  std::string missing;
  std::size_t reaching = 0;
  for (std::size_t i = 0; i < distances.size(); ++i) {
    if (distances[i] < limit) {
      ++reaching;
    } else {
      missing += " " + std::to_string(i + 1);
    }
  }
  if (limit == 0 || missing.empty()) return;

  // Level 1 has a tiny weight, and needs more points than any other cell holds. Copies of one point, deep in the cell,
  // make up the numbers. Level 2 needs `extra` points beyond those that reach.
  const std::size_t slow = distances.size() + 1;
  points += repeated(trial.line(trial.placed({0, 0})), slow + 1);
  const Rational bound = limit / (trial.weight * trial.weight);
  const auto file = [&](std::size_t extra, const std::string& leaf) {
    return brief("decide " + trial.metric + (trial.metric == "l2" ? " 2" : " 0"), points,
                 repeated("1e-1420;", slow) + repeated(trial.weight.get_str() + ";", 1 + reaching + extra),
                 "radius 0;lower-bound-squared " + bound.get_str() + ";" + cell.proof(leaf), "1e1420");
  };
  const auto nearly = std::max_element(distances.begin(), distances.end(), [&](const Rational& a, const Rational& b) {
    return b < limit && (a >= limit || a < b);
  });
  BOOST_TEST_CONTEXT("seed " << seed) {
    const auto counted = [&](const std::string& text) { return also_exactly ? verdict(text) : verdict(text, {}); };
    BOOST_TEST(counted(file(1, "short 2")) == "infeasible");
    BOOST_TEST(counted(file(0, "short 2")) == "short");
    BOOST_TEST(verdict(file(1, "short 2" + missing), {}) == "infeasible");
    std::string with_nearly;
    for (std::size_t i = 0; i < distances.size(); ++i) {
      if (distances[i] >= limit || &distances[i] == &*nearly) with_nearly += " " + std::to_string(i + 1);
    }
    if (reaching > 0) BOOST_TEST(verdict(file(0, "short 2" + with_nearly), {}) == "witness-misses");
  }
}

void try_leaf(unsigned seed, std::size_t count) {
  Trial trial(seed);
  const Carving cell(trial);
  std::vector<Vector> points;
  while (points.size() < count) {
    const Vector p = trial.placed({trial.between(-8, 8) + trial.nudge(), trial.between(-8, 8) + trial.nudge()});
    points.insert(points.end(), trial.pick<int>({1, 1, 1, 3}), p);
  }
  try_leaf(trial, cell, points, seed, true);
}

void try_cover(unsigned seed) {
  Trial trial(seed);
  const Vector center = trial.placed({Rational(trial.between(-9, 9)) / 3, trial.between(-3, 3)});
  const Rational radius = trial.scale * trial.pick<Rational>({5, Rational(7, 3), ten_to(-6)});
  std::string points = trial.line(center);
  std::size_t covered = 1;
  for (int i = 0; i < 12; ++i) {
    const Rational t = Rational(trial.between(-7, 7)) / 7;
    Vector unit = trial.metric == "l2" ? Vector{(1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)} : Vector{1, t};
    if (i % 2 == 0) unit = {-unit.y, -unit.x};
    const Rational stretch = i == 0 ? Rational(2) : Rational(1 + trial.nudge());
    points += trial.line(along(center, unit, radius * stretch));
    if (stretch <= 1) ++covered;
  }
  const auto file = [&](std::size_t needed) {
    return brief("decide " + trial.metric + " 0", points, repeated(trial.weight.get_str() + ";", needed),
                 "radius " + Rational(radius / trial.weight).get_str() + ";^center " + trial.line(center), "1e420");
  };
  BOOST_TEST_CONTEXT("seed " << seed) {
    BOOST_TEST(verdict(file(covered)) == "feasible");
    BOOST_TEST(verdict(file(covered + 1)) == "cover");
  }
}

void try_leaf_among_clusters(unsigned seed) {
  Trial trial(seed);
  const Carving cell(trial);
  // One cluster is at a corner or on an edge, where the radius can be as small as the cluster.
  const std::vector<Vector> places = {cell.on_boundary(), {trial.between(-8, 8), trial.between(-8, 8)}};
  try_leaf(trial, cell, clustered_points(trial, places), seed, false);
}

void try_cover_among_clusters(unsigned seed) {
  Trial trial(seed);
  const Vector place = {trial.between(-8, 8), trial.between(-8, 8)};
  const std::vector<Vector> points = clustered_points(trial, {place, {0, 0}});
  const Vector center = trial.pick<Vector>({trial.pick(points), trial.placed({Rational(1, 3), 9})});
  // A rational just at, below or above the distance of a point.
  const Rational squared = trial.squared_length(trial.pick(points) - center);
  const mpz_class fine = squared.get_den() << 1500U;
  const Rational radius = Rational(sqrt(mpz_class(squared * fine * fine)) + trial.between(0, 1)) / fine;
  std::string lines = trial.line(center);
  std::size_t covered = 1;
  for (const Vector& point : points) {
    lines += trial.line(point);
    if (trial.squared_length(point - center) <= radius * radius) ++covered;
  }
  if (radius == 0 || covered > points.size()) return;
  const auto file = [&](std::size_t needed) {
    return brief("decide " + trial.metric + " 0", lines, repeated("1;", needed),
                 "radius " + radius.get_str() + ";^center " + trial.line(center), "1e900");
  };
  BOOST_TEST_CONTEXT("seed " << seed) {
    BOOST_TEST(verdict(file(covered), {}) == "feasible");
    BOOST_TEST(verdict(file(covered + 1), {}) == "cover");
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(ties)

BOOST_AUTO_TEST_CASE(a_cover_is_counted_exactly) {
  for (unsigned seed = 0; seed < 100; ++seed) try_cover(seed);
}

BOOST_AUTO_TEST_CASE(a_leaf_is_counted_exactly) {
  for (unsigned seed = 0; seed < 100; ++seed) try_leaf(seed, 12);
}

BOOST_AUTO_TEST_CASE(a_leaf_is_counted_exactly_in_a_deep_index) {
  for (unsigned seed = 1000; seed < 1006; ++seed) try_leaf(seed, 300);
}

BOOST_AUTO_TEST_CASE(a_leaf_is_counted_exactly_among_clusters) {
  for (unsigned seed = 0; seed < 60; ++seed) try_leaf_among_clusters(seed);
}

BOOST_AUTO_TEST_CASE(a_cover_is_counted_exactly_among_clusters) {
  for (unsigned seed = 0; seed < 60; ++seed) try_cover_among_clusters(seed);
}

// Two points share a row of their table and a tag if their hashes agree in the lowest bit and the highest 31.
BOOST_AUTO_TEST_CASE(points_whose_hashes_tie_stay_apart) {
  std::unordered_map<std::uint64_t, std::string> seen;
  for (int i = 0;; ++i) {
    const std::string point = std::to_string(i) + " 0";
    const std::uint64_t hash = std::hash<std::string>()(point + "\n");
    const auto [other, is_new] = seen.emplace((hash >> 33U) * 2 + hash % 2, point);
    if (is_new) continue;
    BOOST_TEST(verdict(brief("decide l2 0", point + ";" + other->second + ";", "",
                             "radius 0;^center " + point + ";")) == "cover");
    break;
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests
