// The filters on disks and cells, against plain exact arithmetic where a disk nearly touches a cell.
#include <boost/test/unit_test.hpp>

#include "covrad/generate.hpp"
#include "model/public_types.hpp"
#include "numbers/rational.hpp"
#include "properties/near_ties.hpp"
#include "search/distance_counter.hpp"
#include "search/local_frame.hpp"

namespace covrad::properties {
namespace {

/// Its sides are from 2^−40 to 1/2 long.
Box<2> any_box(const Choose& choose) {
  Box<2> box;
  for (const int axis : {0, 1}) {
    box.low[axis] = choose(-512, 511) * 0x1p-10 + choose(0, 1023) * 0x1p-40;
    box.high[axis] = box.low[axis] + std::ldexp(1, -choose(1, 40));
  }
  return box;
}

/// To the nearest point of the cell, found on each edge in turn.
template <Space S>
Surd least_square(const Polygon& cell, const Vec<Surd>& point) {
  Surd least = S::squared(cell.front() - point);
  bool inside = true;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const Vec<Surd> edge = cell[(i + 1) % cell.size()] - cell[i];
    const Surd along = std::clamp<Surd>(dot(point - cell[i], edge) / dot(edge, edge), 0, 1);
    least = std::min(least, S::squared(cell[i] + edge * along - point));
    inside = inside && cross(edge, point - cell[i]).sign() >= 0;
  }
  return inside ? 0 : least;
}

template <Space S>
Surd greatest_square(const Polygon& cell, const Vec<Surd>& point) {
  Surd greatest;
  for (const Vec<Surd>& corner : cell) greatest = std::max(greatest, S::squared(corner - point));
  return greatest;
}

template <Space S>
void expect_keys(const Problem<S>& problem, const Choose& choose) {
  const KdTree<2> tree(problem.sites.approximate(), problem.threads);
  const Box<2> box = any_box(choose);
  for (std::size_t site = 0; site < problem.sites.size(); ++site) {
    const Vec<Surd> point = lift(problem.sites.exact(site));
    for (const Extreme extreme : {Extreme::nearest, Extreme::farthest}) {
      const double key = DistanceCounter<S>(problem.space, tree, box, extreme).key(problem.sites.approximate(site));
      const Surd square = extreme == Extreme::nearest ? least_square<S>(S::cell_of(box), point)
                                                      : greatest_square<S>(S::cell_of(box), point);
      const double reach = sqrt(Magnitude::of(square)).to_double();
      COVRAD_EXPECT(inner_key<S>(reach) < key && key <= outer_key<S>(reach));
    }
  }
}

/// A box of any depth, which under Euclidean may have lost a corner to an irrational line.
template <Space S>
Polygon any_cell(const Choose& choose) {
  const Vec<Surd> low = to_exact(any_box(choose).low);
  const Surd width = times_two_to(1, -testing::any_of(choose, std::array{1, 5, 20, 45, 60, 100, 250}));
  const Surd height = width * times_two_to(1, -testing::any_of(choose, std::array{0, 0, 1, 30, 70}));
  Polygon cell{low, {low.x() + width, low.y()}, {low.x() + width, low.y() + height}, {low.x(), low.y() + height}};
  if (!std::is_same_v<S, Euclidean> || choose(0, 1) == 0) return cell;
  const Vec<Rational> normal{choose(1, 9), choose(-9, 9)};
  const Surd offset = dot(lift(normal), centroid(cell)) + height * Surd(0, Rational(choose(0, 1)) / 4, 2);
  return PolygonCells::split(cell, {normal, offset}).value().at(any_index(choose, 2));
}

/// Often on the line of a side, where the nearest feature of the cell changes.
Vec<Surd> any_center(const Polygon& cell, const Choose& choose) {
  const Vec<Surd> corner = testing::any_of(choose, cell);
  const Surd unit = choose(0, 1) == 0 ? Surd(Rational(1, 10)) : cell[1].x() - cell[0].x() + cell[2].y() - cell[1].y();
  return corner + lift(Vec<Rational>{choose(-2, 2) + nudge(choose), choose(-2, 2) + nudge(choose)}) * unit;
}

/// As in the exact phase: in a frame that the cell fills.
std::pair<LocalFrame<2>, Outline<2>> frame_of(const Polygon& cell) {
  LocalFrame<2> frame;
  Outline<2> outline = frame.outline(cell);
  do {
    frame = frame.zoomed_to(outline);
    outline = frame.outline(cell);
  } while (outline.bounds.longest_side() < 0x1p-20);
  return {frame, outline};
}

/// Returns what the filter said, from WideBalls if they were enough.
template <Space S>
Contact expect_contact(const Choose& choose) {
  const Polygon cell = any_cell<S>(choose);
  const Vec<Surd> center = any_center(cell, choose);
  const Surd least = least_square<S>(cell, center);
  const Surd greatest = greatest_square<S>(cell, center);
  const Rational factor = 1 + nudge(choose);
  const Surd rho = (least.sign() > 0 && choose(0, 2) > 0 ? least : greatest) * Rational(factor * factor);
  const ExactDisk<2> disk{center, S::reach(rho, 1)};

  const auto [frame, outline] = frame_of(cell);
  const long scale = sqrt(Magnitude::of(rho)).exponent();
  const Vec<WideBall> wide{enclose(center.x()), enclose(center.y())};
  using Local = std::optional<typename S::LocalDisk>;
  Contact said = Contact::unknown;
  for (const Local& local :
       {Local(std::in_place), S::localize(center - lift(frame.origin()), disk.reach, frame.scale(), scale),
        S::localize(wide - frame.wide_origin(), enclose(disk.reach), frame.scale(), scale)}) {
    if (!local) continue;
    said = S::contact(*local, outline);
    COVRAD_EXPECT(said != Contact::misses || least >= rho);
    COVRAD_EXPECT(said != Contact::covers || greatest < rho);
    COVRAD_EXPECT(S::meets(disk, cell, *local, outline) == (least < rho));
  }
  return said;
}

template <Space S>
void expect_contacts() {
  std::array<int, 4> seen{};
  for_all(400, [&](const Choose& choose) { ++seen.at(static_cast<std::size_t>(expect_contact<S>(choose))); });
  BOOST_TEST(std::ranges::min(seen) > 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cell_filters)

BOOST_AUTO_TEST_CASE(a_key_is_between_the_limits_of_its_own_distance) {
  for_all(40, small, [](const Instance& instance, const Choose& choose) {
    with_planar_problem(instance, [&](const auto& problem) { expect_keys(problem, choose); });
  });
}

BOOST_AUTO_TEST_CASE(counts_in_the_tree_and_in_a_band_equal_those_of_a_sorted_list) {
  for_all(30, [](const Choose& choose) {
    const Instance instance = generate(testing::any_of(choose, std::array{"slow", "grid", "ring"}), choose(1, 1500), 1);
    const Problem problem = problem_of(Euclidean{}, instance, unlimited());
    const KdTree<2> tree(problem.sites.approximate(), problem.threads);
    DistanceCounter<Euclidean> counter(problem.space, tree, any_box(choose),
                                       choose(0, 1) == 0 ? Extreme::nearest : Extreme::farthest);
    std::vector<double> keys;
    for (const Vec<double>& site : problem.sites.approximate()) keys.push_back(counter.key(site));
    std::ranges::sort(keys);
    for (int trial = 0; trial < 20; ++trial) {
      const std::size_t index = any_index(choose, keys.size());
      for (const double limit : {keys[index], std::nextafter(keys[index], -1)}) {
        COVRAD_EXPECT(std::cmp_equal(counter.count(limit), std::ranges::upper_bound(keys, limit) - keys.begin()));
      }
      if (trial % 4 == 1) counter.load_band(keys[index / 2], keys[index]);
      if (trial % 4 == 3) COVRAD_EXPECT(counter.select(index + 1, 100) == keys[index]);
    }
  });
}

BOOST_AUTO_TEST_CASE(round_disks_agree_with_exact_arithmetic) { expect_contacts<Euclidean>(); }

BOOST_AUTO_TEST_CASE(square_disks_agree_with_exact_arithmetic) { expect_contacts<Chebyshev>(); }

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
