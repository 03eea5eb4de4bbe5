// Leaves that share a search must each get their own exact count.
#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <deque>
#include <random>
#include <string>
#include <vector>

#include "../src/leaf.hpp"
#include "support.hpp"
#include "trial.hpp"

namespace covrad::checker::tests {
namespace {

/// Eight unit squares in a row, amid points on a lattice. Even squares name level 2, and odd ones level 3.
void try_neighbors(unsigned seed) {
  std::mt19937 random(seed);
  const std::string metric = seed % 2 == 0 ? "l2" : "linf";
  const std::array<long, 2> radii = {300, 304};
  std::array<std::size_t, 8> reaching{};
  std::string points;
  for (int i = 0; i < 1000; ++i) {
    const long x = static_cast<long>(random() % 621) - 310;
    const long y = static_cast<long>(random() % 621) - 310;
    points += std::to_string(x) + " " + std::to_string(y) + ";";
    for (long left = 0; left < 8; ++left) {
      const long dx = x - std::clamp(x, left, left + 1);
      const long dy = y - std::clamp(y, 0L, 1L);
      const long radius = radii.at(left % 2);
      if ((metric == "l2" ? dx * dx + dy * dy : std::max(dx * dx, dy * dy)) < radius * radius) ++reaching.at(left);
    }
  }
  const auto try_counts = [&](std::size_t second, std::size_t third) {
    std::string nodes = "nodes 23;y 0;short 1;y 1;x 0;short 1;";
    std::string expected = "infeasible";
    for (std::size_t left = 0; left < 8; ++left) {
      const bool is_first_false = expected != "short" && reaching.at(left) >= (left % 2 == 0 ? second : third);
      if (is_first_false) expected = "short";
      nodes +=
          "x " + std::to_string(left + 1) + (is_first_false ? ";^" : ";") + (left % 2 == 0 ? "short 2;" : "short 3;");
    }
    const std::string weights =
        repeated("0.1;", 600) + repeated("300;", second - 600) + repeated("304;", third - second);
    const std::string proof = "lower-bound-squared 1;box -310 -310 310 310;" + nodes + "short 1;short 1;";
    BOOST_TEST(verdict(brief("decide " + metric + " 0", points, weights, "radius 0;" + proof, "999"), {}) == expected);
  };
  const std::size_t even = std::max({reaching[0], reaching[2], reaching[4], reaching[6]});
  const std::size_t odd = std::max({reaching[1], reaching[3], reaching[5], reaching[7]});
  try_counts(even + 1, odd + 1);
  try_counts(even, odd + 1);
  try_counts(even + 1, odd);
}

/// Leaves with small cells around one place, some of them cut obliquely. It keeps their tokens.
class Crowd {
 public:
  Crowd(Trial& trial, const PreparedInstance& prepared, const Vector& place, const Rational& size) {
    const PolygonMaker maker = {prepared.frame, &prepared.certificate.field, false};
    const auto extent = [&](const Rational& low, const Number& origin) {
      return Extent{prepared.coordinate(token(low), origin),
                    prepared.coordinate(token(low + size * trial.between(1, 3)), origin)};
    };
    for (std::size_t i = 0; i < 12; ++i) {
      const Vector low = along(place, {trial.between(-3, 2), trial.between(-3, 2)}, size);
      Cell cell = {extent(low.x, prepared.frame.origin.x), extent(low.y, prepared.frame.origin.y), {}};
      if (trial.metric == "l2" && trial.between(0, 1) == 0) {
        const Polygon box = maker.polygon({{"0", "1", cell.y.low.token, -1},
                                           {"1", "0", cell.x.high.token},
                                           {"0", "1", cell.y.high.token},
                                           {"1", "0", cell.x.low.token, -1}});
        const Vector normal = {trial.pick<int>({-3, 1, 3}), trial.pick<int>({-4, 1, 4})};
        const Line cut = {token(normal.x), token(normal.y), token(dot(normal, along(low, {1, 1}, size / 2)))};
        cell.polygon = maker.split(box, cut).value().low;
      }
      leaves.push_back({i, std::move(cell), &prepared.levels.all()[trial.between(0, 1)], {}, 0});
    }
  }

  std::vector<Leaf> leaves;

 private:
  std::string_view token(const Rational& x) { return tokens_.emplace_back(x.get_str()); }

  std::deque<std::string> tokens_;
};

std::vector<Leaf*> pointers_to(std::vector<Leaf>& leaves) {
  std::vector<Leaf*> pointers;
  pointers.reserve(leaves.size());
  for (Leaf& leaf : leaves) pointers.push_back(&leaf);
  return pointers;
}

/// A verdict shows only the first false leaf. Here each leaf of a shared search must get its own exact count.
void try_crowd(unsigned seed) {
  Trial trial(seed);
  const std::vector<Vector> points = clustered_points(trial, {{0, 0}, {trial.between(-8, 8), trial.between(-8, 8)}});
  // The cells are as large as the gap between two points of a cluster, and the rims pass through that cluster.
  const std::size_t on_rim = trial.between(0, static_cast<int>(points.size()) - 2);
  const Vector step = points[on_rim + 1] - points[on_rim];
  const Rational size = (abs(step.x) + abs(step.y)) / 16;
  const Vector place = trial.pick<Vector>({points[on_rim + 1], trial.pick(points), trial.placed({3, 4})});
  const Rational squared = trial.squared_length(points[on_rim] - place);
  if (size == 0 || squared == 0) return;
  std::string lines;
  for (const Vector& point : points) lines += trial.line(point);
  const Rational larger = 1 + size * size / squared;
  const std::string text = expanded(brief("decide " + trial.metric + " 0", lines, larger.get_str() + ";",
                                          "radius 0;lower-bound-squared " + squared.get_str() + ";"));

  const WorkLimit allowance(1'000'000'000'000);
  const Options options = {.threads = 2};
  Reader reader(text);
  Certificate certificate;
  read_header(reader, certificate);
  std::vector<Site> sites = read_points(reader, points.size(), options, certificate.lines);
  read_weights_and_answer(reader, certificate);
  const PreparedInstance prepared(certificate, options);
  prepared.move_into_frame(sites);
  const LeafTests tests(prepared, certificate.lower_bound_squared.value());
  const Crowd crowd(trial, prepared, place, size);

  std::vector<Leaf> counted = crowd.leaves;
  std::vector<Leaf> witnessed = crowd.leaves;
  std::vector<std::size_t> left_wanted;
  std::vector<std::size_t> first_reaching;
  for (const Leaf& leaf : crowd.leaves) {
    std::vector<std::uint32_t> reaching;
    for (std::uint32_t i = 0; i < points.size(); ++i) {
      (tests.exact(leaf).reaches(prepared.point(i)) ? reaching : witnessed[leaf.line].witnesses).push_back(i);
    }
    left_wanted.push_back(reaching.size() == points.size() ? 1 : trial.between(0, 1));
    counted[leaf.line].wanted = points.size() - reaching.size() + left_wanted.back();
    first_reaching.push_back(reaching.empty() ? points.size() : trial.pick(reaching));
    if (!reaching.empty()) witnessed[leaf.line].witnesses.push_back(first_reaching.back());
  }
  count_missing_points(tests, KdNode(sites), pointers_to(counted));
  drop_missing_witnesses(tests, pointers_to(witnessed));
  for (std::size_t i = 0; i < counted.size(); ++i) {
    BOOST_TEST_CONTEXT("seed " << seed << ", leaf " << i) {
      BOOST_TEST(counted[i].wanted == left_wanted[i]);
      BOOST_TEST((witnessed[i].witnesses.empty() ? points.size() : witnessed[i].witnesses[0]) == first_reaching[i]);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(ties)

BOOST_AUTO_TEST_CASE(neighboring_leaves_are_each_counted_exactly) {
  for (unsigned seed = 0; seed < 10; ++seed) try_neighbors(seed);
}

BOOST_AUTO_TEST_CASE(leaves_that_share_clusters_are_each_counted_exactly) {
  for (unsigned seed = 0; seed < 30; ++seed) try_crowd(seed);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests
