// Random ties and near ties in format 2, at every scale. The checker, with its filter on and off, must agree with plain
// rationals.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <deque>
#include <string>
#include <vector>

#include "../src/box_count.hpp"
#include "../src/failure.hpp"
#include "support.hpp"
#include "trial.hpp"

namespace covrad::checker::tests::second {
namespace {

using Row = std::vector<Rational>;

Rational to_the(const Rational& x, unsigned exponent) {
  Rational power = 1;
  for (unsigned i = 0; i < exponent; ++i) power *= x;
  return power;
}

/// x^(a/b), rounded down to a multiple of 2^-256.
Rational root_of_power(const Rational& x, unsigned a, unsigned b) {
  mpz_class root(to_the(x, a) << (256 * b));
  mpz_root(root.get_mpz_t(), root.get_mpz_t(), b);
  return Rational(root) >> 256;
}

std::string line_of(const Row& row) {
  std::string line;
  for (const Rational& x : row) line.append(line.empty() ? "" : " ").append(x.get_str());
  return line + ";";
}

/// A distance and some points, near a lattice of size 3, and then scaled and moved. A box is a row of 2d.
class Scene {
 public:
  Scene(unsigned seed, std::size_t count)
      : trial(seed), d(trial.pick<int>({1, 2, 2, 3, 3, 4, 5})), name_(names_.at(seed % names_.size())) {
    offset_ = trial.pick<Rational>({0, 0, 1000, ten_to(6), -ten_to(30)});
    if (name_ == "polytope") choose_facets();
    while (points.size() < count) {
      const int kind = points.empty() ? 9 : trial.between(0, 9);
      points.push_back(kind < 4 ? trial.pick(points) : lattice_point());
      if (kind == 1 || kind == 2) points.back()[trial.between(0, d - 1)] += trial.nudge();
    }
    if (seed % 5 == 0 && !is_lp()) points.back()[0] = ten_to(200) * trial.pick<int>({-1, 1});
  }

  [[nodiscard]] bool is_lp() const { return name_.find('/') != std::string::npos; }

  Row lattice_point() {
    Row point(d);
    for (Rational& x : point) x = Rational(trial.between(-4, 4)) / 3;
    return point;
  }

  /// Under Lp it is exact along an axis, and otherwise far nearer than any two numbers that are compared.
  [[nodiscard]] Rational gap_squared(const Row& box, const Row& p) const {
    Rational total = 0;
    for (const Row& a : facets_) {
      Rational least = 0;
      for (int i = 0; i < d; ++i) least += a[i] * (box[a[i] > 0 ? i : d + i] - p[i]);
      total = std::max(total, least);
    }
    if (name_ == "polytope") return total * total;
    Row gaps(d);
    for (int i = 0; i < d; ++i) gaps[i] = std::max<Rational>({0, box[i] - p[i], p[i] - box[d + i]});
    const Rational greatest = *std::max_element(gaps.begin(), gaps.end());
    if (name_ == "linf" || greatest == 0) return greatest * greatest;
    const unsigned a = name_[1] - '0';
    const unsigned b = is_lp() ? name_[3] - '0' : 1;
    for (const Rational& gap : gaps) total += is_lp() ? root_of_power(gap / greatest, a, b) : to_the(gap, a);
    if (is_lp()) return to_the(greatest * root_of_power(total, b, a), 2);
    return name_ == "l2" ? total : total * total;
  }

  /// At or near a squared gap, and not 0. Under Lp no precision would tell a tie.
  Rational near(const Rational& squared) {
    const Rational nudge = trial.nudge();
    return (squared == 0 ? 1 : squared) * (1 + (is_lp() ? nudge + ten_to(-40) * trial.pick<int>({-1, 1}) : nudge));
  }

  [[nodiscard]] Row placed(Row row) const {
    for (Rational& x : row) x = (x + offset_) * trial.scale;
    return row;
  }

  /// With these weights times the trial's. `answer` follows the radius.
  [[nodiscard]] std::string file(const std::string& question, const Row& weights, const Rational& default_weight,
                                 const std::string& answer) const {
    std::string header = question + " " + name_ + " " + std::to_string(d) + (facets_.empty() ? " 0" : " 0;");
    for (const Row& facet : facets_) header += line_of(facet);
    std::string lines;
    for (const Row& point : points) {
      const Row at = placed(point);
      // Every third has another spelling.
      lines.append(at[0] >= 0 && (&point - points.data()) % 3 == 0 ? "0" : "").append(line_of(at));
    }
    std::string listed;
    for (const Rational& weight : weights) listed += line_of({weight * trial.weight});
    return spatial(header, lines, listed, answer, Rational(default_weight * trial.weight).get_str());
  }

  [[nodiscard]] std::string rho(const Rational& squared) const {
    return line_of({squared * to_the(trial.scale / trial.weight, 2)});
  }

  Trial trial;
  int d;
  std::vector<Row> points;

 private:
  void choose_facets() {
    const Rational size = trial.pick<Rational>({1, 1, ten_to(-250), ten_to(40)});
    for (int side = 0; side < 2 * d; ++side) {
      facets_.emplace_back(d)[side % d] = size * (side < d ? -1 : 1) / trial.pick<int>({3, 7, 1000, 1000});
    }
    for (int left = trial.pick<int>({1, 1, 3, 6, 33}); left > 0; --left) {
      facets_.push_back(lattice_point());
      for (Rational& x : facets_.back()) x *= size;
    }
    if (trial.between(0, 9) == 0) facets_.back()[0] = size * ten_to(-400);
  }

  std::vector<std::string> names_ = {"l2", "polytope", "l1", "l3/2", "linf", "polytope", "l5/1"};
  std::string name_;
  Rational offset_;
  std::vector<Row> facets_;
};

Row box_at(const Row& corner, const Rational& size) {
  Row box = corner;
  for (const Rational& x : corner) box.emplace_back(x + size);
  return box;
}

/// The middle level is at or near the distance of a point. The lowest has only the points at the center.
void try_center(unsigned seed) {
  Scene scene(seed, 14);
  const Row center = scene.points.front();
  Row gaps;
  for (const Row& point : scene.points) gaps.push_back(scene.gap_squared(box_at(center, 0), point));
  const Rational squared = scene.near(scene.trial.pick(gaps));
  const auto covered = std::count_if(gaps.begin(), gaps.end(), [&](const Rational& gap) { return gap <= squared; });
  const auto file = [&](std::size_t needed) {
    Row weights(needed, 1);
    weights[0] = ten_to(-3);
    return scene.file("solve", weights, ten_to(900),
                      "radius-squared " + scene.rho(squared) + "^center " + line_of(scene.placed(center)));
  };
  BOOST_TEST_CONTEXT("seed " << seed) {
    BOOST_TEST(verdict(file(covered)) == "feasible");
    if (covered > 1 && covered < 14) BOOST_TEST(verdict(file(covered + 1)) == "cover");
  }
}

struct TrialLeaf {
  Row box;
  format2::BoxLeaf leaf;
  std::size_t left;  ///< How many points it must stay short of.
};

void expect_counts(const Scene& scene, const std::string& text, const std::vector<TrialLeaf>& leaves,
                   const Options& options) {
  const WorkLimit allowance(1'000'000'000'000);
  Reader reader(text);
  Certificate certificate;
  read_header(reader, certificate);
  std::vector<double> coordinates = read_coordinates(reader, scene.points.size(), scene.d, options, certificate.lines);
  read_weights_and_answer(reader, certificate);
  const format2::Space space(certificate, options);
  space.move_into_frame(coordinates);
  format2::PointTree tree(coordinates, scene.d, space.lines);
  const std::vector<double> radii = space.radii(certificate.lower_bound_squared.value());
  std::deque<std::string> tokens;
  format2::Batch batch;
  for (const TrialLeaf& each : leaves) {
    for (const Rational& side : scene.placed(each.box)) {
      batch.measures.push_back(space.rounded(tokens.emplace_back(side.get_str()), batch.sides.size() % scene.d));
      batch.sides.emplace_back(tokens.back());
    }
    batch.measures.push_back(radii.at(each.leaf.level));
    batch.leaves.push_back(each.leaf);
  }
  BOOST_CHECK_THROW(format2::check_counts(space, tree, batch), Failure);
  for (std::size_t i = 0; i < leaves.size(); ++i) BOOST_TEST(batch.leaves[i].wanted == leaves[i].left, "leaf " << i);
}

/// A verdict shows only the first false leaf. Here each of some neighbors must get its own exact count.
void try_leaves(unsigned seed, std::size_t point_count, std::size_t leaf_count) {
  Scene scene(seed, point_count);
  Trial& trial = scene.trial;
  const Row corner = scene.lattice_point();
  const Rational size = trial.pick<Rational>({Rational(1, 3), ten_to(-2), ten_to(-16)});
  const Rational squared = scene.near(scene.gap_squared(box_at(corner, size), trial.pick(scene.points)));
  const Rational larger = 1 + size;
  std::vector<TrialLeaf> leaves(leaf_count);
  for (TrialLeaf& each : leaves) {
    each.box = box_at(corner, size);
    const int side = trial.between(0, 2 * scene.d - 1);
    each.box[side] +=
        (side < scene.d ? -size : size) * trial.pick<Rational>({0, 0, 0, 1, 2, seed % 4 == 0 ? ten_to(220) : 3});
    each.leaf.level = trial.between(0, 1);
    if (trial.between(0, 2) == 0) each.leaf.hinted = {0, static_cast<std::uint32_t>(trial.between(1, 9))};
    const Rational radius_squared = each.leaf.level == 0 ? squared : squared * larger * larger;
    for (const Row& point : scene.points) {
      const auto is_here = [&](std::uint32_t other) { return scene.points[other] == point; };
      const bool is_hinted = std::any_of(each.leaf.hinted.begin(), each.leaf.hinted.end(), is_here);
      if (is_hinted || scene.gap_squared(each.box, point) >= radius_squared) ++each.leaf.wanted;
    }
    each.left = &each == leaves.data() ? 1 : trial.between(0, 1);
    each.leaf.wanted += each.left;
  }
  const std::string text =
      expanded(scene.file("decide", {larger}, 1, "radius 0;lower-bound-squared " + scene.rho(squared)));
  BOOST_TEST_CONTEXT("seed " << seed) {
    expect_counts(scene, text, leaves, {.threads = 2});
    if (seed % 4 == 1) expect_counts(scene, text, leaves, {.exact_only = true});
  }
}

checker::Vector numbers_of(const Row& row) {
  checker::Vector numbers;
  for (const Rational& x : row) numbers.push_back({x.get_num(), {}, x.get_den()});
  return numbers;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(format_2_ties)

// For sizes sᵇ and p = a/b, the length to the power a is (Σ sᵃ)ᵇ.
BOOST_AUTO_TEST_CASE(lp_lengths_are_enclosed_narrowly) {
  const WorkLimit allowance(1'000'000'000'000);
  for (unsigned seed = 0; seed < 300; ++seed) {
    Trial trial(seed);
    const unsigned b = trial.between(1, 4);
    const unsigned a = b + trial.between(1, 5);
    const long bits = trial.pick<long>({20, 128, 384});
    Row sizes;
    Rational sum = 0;
    for (int left = trial.between(1, 4); left > 0; --left) {
      const Rational s = trial.between(1, 999) * ten_to(trial.pick<int>({0, 0, 0, -3, -40}));
      sizes.push_back(to_the(s, b));
      sum += to_the(s, a);
    }
    const format2::Bounds bounds = format2::lp_length(numbers_of(sizes), {a, b}, bits);
    const Rational low = fraction_of(bounds.low);
    const Rational high = fraction_of(bounds.high);
    BOOST_TEST((to_the(low, a) <= to_the(sum, b) && to_the(sum, b) <= to_the(high, a)), "seed " << seed);
    BOOST_TEST((high - low <= low >> (bits - 6)), "seed " << seed);
  }
}

// With so few bits, one rounding in the wrong direction shows.
BOOST_AUTO_TEST_CASE(roots_are_rounded_outward) {
  const WorkLimit allowance(1'000'000'000'000);
  for (unsigned n = 1; n <= 3; ++n) {
    for (long x = 1; x < 1500; ++x) {
      const long high = x + x * (x % 16) / 256;
      const format2::FixedBounds root = format2::raised({x}, {high}, 1, n, 6);
      BOOST_TEST((to_the(root.low, n) <= x << (6 * n) && high << (6 * n) <= to_the(root.high, n)),
                 "root " << n << " of " << x);
    }
  }
}

// Along a long, thin ball the terms of a facet cancel.
BOOST_AUTO_TEST_CASE(a_thin_ball_is_decided_exactly) {
  const std::string thin = "decide polytope 2 0;1 -1;1/1000000000000 0;-1 0;0 1/1000000000000;0 -1;";
  for (int k = 1; k < 30; ++k) {
    const Rational gap = Rational(k) / 31;
    const auto file = [&](const Rational& radius) {
      return spatial(thin, line_of({-ten_to(8) - gap, -ten_to(8)}) + "0 0;0 0;0 0;0 0;", "",
                     "radius " + line_of({radius}) + "^center 0 0;");
    };
    BOOST_TEST(verdict(file(gap)) == "feasible");
    BOOST_TEST(verdict(file(gap - ten_to(-30))) == "cover");
  }
}

// Spellings of one number round differently, also where the frame underflows.
BOOST_AUTO_TEST_CASE(a_cut_on_a_side_is_not_inside_however_it_is_spelled) {
  for (const Rational& x : Row{Rational(1, 3), Rational(3) >> 1073, Rational(3) >> 1074, Rational(3) >> 1075}) {
    for (unsigned power = 20; power < 40; ++power) {
      const mpz_class k(to_the(7, power));
      const std::string other = mpz_class(x.get_num() * k).get_str() + "/" + mpz_class(x.get_den() * k).get_str();
      std::string answer = "radius 0;lower-bound-squared 1/9;box 0 1;nodes 5;axis 1 ";
      answer.append(line_of({x})).append("^axis 1 ").append(other).append(";");
      BOOST_TEST(verdict(spatial("decide l2 1 0", "0;1;", "", answer), {}) == "axis-inside");
    }
  }
}

BOOST_AUTO_TEST_CASE(rounded_lp_lengths_keep_their_bound) {
  const WorkLimit allowance(1'000'000'000'000);
  for (unsigned seed = 0; seed < 300; ++seed) {
    Trial trial(seed);
    const auto p = trial.pick<format2::Exponent>({{3, 2},
                                                  {3, 1},
                                                  {1000, 1},
                                                  {1001, 1000},
                                                  {178'000'001, 100'000'000},
                                                  {999'999'999, 1},
                                                  {4'294'967'295, 4'294'967'294}});
    std::vector<double> sizes(trial.pick<int>({2, 2, 3, 4, 32}));
    const int spread = trial.pick<int>({0, 0, 3, 70});
    for (double& size : sizes) size = std::ldexp(trial.between(1, 1'000'000), -trial.between(0, spread));
    const format2::Bounds bounds = format2::lp_length(numbers_of({sizes.begin(), sizes.end()}), p, 80);
    const Rational low = fraction_of(bounds.low);
    const Rational rounded = format2::rounded_lp_length(sizes.data(), sizes.size(), 1.0 * p.numerator / p.denominator);
    BOOST_TEST((abs(fraction_of(bounds.high) - low) <= low >> 70), "seed " << seed);
    BOOST_TEST((abs(rounded - low) <= (16 * sizes.size() * low) >> 52), "seed " << seed);
  }
}

BOOST_AUTO_TEST_CASE(a_cover_is_counted_exactly) {
  for (unsigned seed = 0; seed < 140; ++seed) try_center(seed);
}

BOOST_AUTO_TEST_CASE(neighboring_leaves_are_each_counted_exactly) {
  for (unsigned seed = 0; seed < 84; ++seed) try_leaves(seed, 24, 8);
}

BOOST_AUTO_TEST_CASE(leaves_are_counted_exactly_in_a_deep_index) {
  for (unsigned seed = 1002; seed < 1009; ++seed) try_leaves(seed, 150, seed == 1008 ? 70 : 14);
}

// A verdict within this effort shows that few points needed exact tests.
BOOST_AUTO_TEST_CASE(the_filter_decides_beside_offsets_outliers_and_repeats) {
  for (const std::string metric : {"l2 1 0", "l1.5 1 0", "polytope 1 0;1;-1;"}) {
    for (const Rational& offset : Row{0, ten_to(30)}) {
      const auto at = [&](const Rational& x) { return Rational((offset + x) * ten_to(-200)).get_str(); };
      std::string points = "1;" + repeated(at(0) + ";" + at(2000) + ";", 300);
      for (int x = 1; x < 2000; x += 5) points += line_of({(offset + x) * ten_to(-200)});
      // Each leaf ties with the repeats at one end, and needs them.
      std::string proof = "box -1 2;nodes 803;axis 1 " + at(1000) + ";";
      for (const int sign : {-1, 1}) {
        for (int i = 0; i < 200; ++i) proof.append("cut ").append(std::to_string(sign)).append(" 0;short 1 0;");
        proof += "short 1 0;";
      }
      const std::string text = spatial("decide " + metric, points, repeated("1e900;", 299),
                                       "radius 0;lower-bound-squared " + line_of({ten_to(-394)}) + proof);
      BOOST_TEST(verdict(text, {.effort = 0.02}) == "infeasible");
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests::second
