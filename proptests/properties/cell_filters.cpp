// The filters on disks and cells, against plain exact arithmetic where a disk nearly touches a cell.
#include <boost/test/unit_test.hpp>

#include "covrad/generate.hpp"
#include "model/problem.hpp"
#include "numbers/rational.hpp"
#include "properties/near_ties.hpp"
#include "search/census.hpp"
#include "search/view.hpp"

namespace covrad::properties {
namespace {

/// Its sides are from 2^−40 to 1/2 long.
Box any_box(const Choose& choose) {
  Box box;
  for (const int axis : {0, 1}) {
    box.low[axis] = choose(-512, 511) * 0x1p-10 + choose(0, 1023) * 0x1p-40;
    box.high[axis] = box.low[axis] + std::ldexp(1, -choose(1, 40));
  }
  return box;
}

/// To the nearest point of the cell, found on each edge in turn.
template <class Norm>
Surd least_square(const Polygon& cell, const Vec<Surd>& point) {
  Surd least = Norm::squared(cell.front() - point);
  bool inside = true;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const Vec<Surd> edge = cell[(i + 1) % cell.size()] - cell[i];
    const Surd along = std::clamp<Surd>(dot(point - cell[i], edge) / dot(edge, edge), 0, 1);
    least = std::min(least, Norm::squared(cell[i] + edge * along - point));
    inside = inside && cross(edge, point - cell[i]).sign() >= 0;
  }
  return inside ? 0 : least;
}

template <class Norm>
Surd greatest_square(const Polygon& cell, const Vec<Surd>& point) {
  Surd greatest;
  for (const Vec<Surd>& corner : cell) greatest = std::max(greatest, Norm::squared(corner - point));
  return greatest;
}

template <class Norm>
void expect_keys(const Problem& problem, const Choose& choose) {
  const KdTree tree(problem.sites.approximate(), problem.threads);
  const Box box = any_box(choose);
  for (std::size_t site = 0; site < problem.sites.size(); ++site) {
    const Vec<Surd> point = lift(problem.sites.exact(site));
    for (const Extreme extreme : {Extreme::nearest, Extreme::farthest}) {
      const double key = Census<Norm>(tree, box, extreme).key(problem.sites.approximate(site));
      const Surd square = extreme == Extreme::nearest ? least_square<Norm>(to_polygon(box), point)
                                                      : greatest_square<Norm>(to_polygon(box), point);
      const double reach = sqrt(Magnitude::of(square)).to_double();
      COVRAD_EXPECT(inner_key(reach) < key && key <= outer_key(reach));
    }
  }
}

/// A box of any depth, which under L2 may have lost a corner to an irrational line.
template <class Norm>
Polygon any_cell(const Choose& choose) {
  const Vec<Surd> low = to_exact(any_box(choose).low);
  const Surd width = times_two_to(1, -testing::any_of(choose, std::array{1, 5, 20, 45, 60, 100, 250}));
  const Surd height = width * times_two_to(1, -testing::any_of(choose, std::array{0, 0, 1, 30, 70}));
  Polygon cell{low, {low.x + width, low.y}, {low.x + width, low.y + height}, {low.x, low.y + height}};
  if (!std::is_same_v<Norm, L2> || choose(0, 1) == 0) return cell;
  const Vec<Rational> normal{choose(1, 9), choose(-9, 9)};
  const Surd offset = dot(lift(normal), centroid(cell)) + height * Surd(0, Rational(choose(0, 1)) / 4, 2);
  return split(cell, {normal, offset}).value().at(any_index(choose, 2));
}

/// Often on the line of a side, where the nearest feature of the cell changes.
Vec<Surd> any_center(const Polygon& cell, const Choose& choose) {
  const Vec<Surd> corner = testing::any_of(choose, cell);
  const Surd unit = choose(0, 1) == 0 ? Surd(Rational(1, 10)) : cell[1].x - cell[0].x + cell[2].y - cell[1].y;
  return corner + lift(Vec<Rational>{choose(-2, 2) + nudge(choose), choose(-2, 2) + nudge(choose)}) * unit;
}

/// As in the exact phase: in a view that the cell fills.
std::pair<View, Outline> view_of(const Polygon& cell) {
  View view;
  Outline outline = view.outline(cell);
  do {
    view = view.zoomed_to(outline);
    outline = view.outline(cell);
  } while (outline.bounds.size()[outline.bounds.longest_axis()] < 0x1p-20);
  return {view, outline};
}

/// Returns what the filter said, from WideBalls if they were enough.
template <class Norm>
Contact expect_contact(const Choose& choose) {
  const Polygon cell = any_cell<Norm>(choose);
  const Vec<Surd> center = any_center(cell, choose);
  const Surd least = least_square<Norm>(cell, center);
  const Surd greatest = greatest_square<Norm>(cell, center);
  const Rational factor = 1 + nudge(choose);
  const Surd rho = (least.sign() > 0 && choose(0, 2) > 0 ? least : greatest) * Rational(factor * factor);
  const ExactDisk disk{center, Norm::reach(rho, 1)};

  const auto [view, outline] = view_of(cell);
  const long scale = sqrt(Magnitude::of(rho)).exponent();
  const Vec<WideBall> wide{enclose(center.x), enclose(center.y)};
  using Local = std::optional<typename Norm::LocalDisk>;
  Contact said = Contact::unknown;
  for (const Local& local :
       {Local(std::in_place), Norm::localize(center - lift(view.origin()), disk.reach, view.scale(), scale),
        Norm::localize(wide - view.wide_origin(), enclose(disk.reach), view.scale(), scale)}) {
    if (!local) continue;
    said = Norm::contact(*local, outline);
    COVRAD_EXPECT(said != Contact::misses || least >= rho);
    COVRAD_EXPECT(said != Contact::covers || greatest < rho);
    COVRAD_EXPECT(Norm::meets(disk, cell, *local, outline) == (least < rho));
  }
  return said;
}

template <class Norm>
void expect_contacts() {
  std::array<int, 4> seen{};
  for_all(400, [&](const Choose& choose) { ++seen.at(static_cast<std::size_t>(expect_contact<Norm>(choose))); });
  BOOST_TEST(std::ranges::min(seen) > 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cell_filters)

BOOST_AUTO_TEST_CASE(a_key_is_between_the_limits_of_its_own_distance) {
  for_all(40, small, [](const Instance& instance, const Choose& choose) {
    with_norm(instance.metric, [&]<class Norm>(Norm) { expect_keys<Norm>(Problem(instance), choose); });
  });
}

BOOST_AUTO_TEST_CASE(counts_in_the_tree_and_in_a_band_equal_those_of_a_sorted_list) {
  for_all(30, [](const Choose& choose) {
    const Instance instance = generate(testing::any_of(choose, std::array{"slow", "grid", "ring"}), choose(1, 1500), 1);
    const Problem problem(instance);
    const KdTree tree(problem.sites.approximate(), problem.threads);
    Census<L2> census(tree, any_box(choose), choose(0, 1) == 0 ? Extreme::nearest : Extreme::farthest);
    std::vector<double> keys;
    for (const Vec<double>& site : problem.sites.approximate()) keys.push_back(census.key(site));
    std::ranges::sort(keys);
    for (int trial = 0; trial < 20; ++trial) {
      const std::size_t index = any_index(choose, keys.size());
      for (const double limit : {keys[index], std::nextafter(keys[index], -1)}) {
        COVRAD_EXPECT(std::cmp_equal(census.count(limit), std::ranges::upper_bound(keys, limit) - keys.begin()));
      }
      if (trial % 4 == 1) census.load_band(keys[index / 2], keys[index]);
      if (trial % 4 == 3) COVRAD_EXPECT(census.select(index + 1, 100) == keys[index]);
    }
  });
}

BOOST_AUTO_TEST_CASE(round_disks_agree_with_exact_arithmetic) { expect_contacts<L2>(); }

BOOST_AUTO_TEST_CASE(square_disks_agree_with_exact_arithmetic) { expect_contacts<Linf>(); }

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
