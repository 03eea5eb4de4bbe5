// What boxes inherit from their parents, against plain exact arithmetic.
#include <boost/test/unit_test.hpp>

#include "covrad/solve.hpp"
#include "model/public_types.hpp"
#include "properties/near_ties.hpp"
#include "search/narrower.hpp"

namespace covrad::properties {
namespace {

/// The disks of one level and radius, against a box.
template <Space S>
struct DisksAtBox {
  const Problem<S>& problem;
  std::size_t level;
  Rational radius;
  Box<2> box;

  /// Compares the site's distance from the nearest or the farthest point of the box with its reach.
  [[nodiscard]] int compare(std::size_t site, Extreme extreme) const {
    const Vec<Rational> at = problem.sites.exact(site);
    const Vec<Rational> offset = Vec<Rational>::of([&](int axis) {
      const Rational below = Rational(box.low[axis]) - at[axis];
      const Rational above = at[axis] - Rational(box.high[axis]);
      return extreme == Extreme::nearest ? std::max({below, above, Rational(0)}) : Rational(-std::min(below, above));
    });
    const Rational reach = radius * problem.levels.weight(level).rational();
    return (S::squared(lift(offset)) - Rational(reach * reach)).sign();
  }
  [[nodiscard]] std::size_t count(Extreme extreme, int most) const {
    std::size_t found = 0;
    for (std::size_t site = 0; site < problem.sites.size(); ++site) found += compare(site, extreme) <= most ? 1 : 0;
    return found;
  }
};

template <Space S>
void expect_undecided(const Problem<S>& problem, const Undecided<S>& undecided, const Box<2>& box, Magnitude radius) {
  const Rational floor = undecided.unit.rational() * Rational(undecided.floor);
  COVRAD_EXPECT(floor < radius.rational());
  for (std::size_t index = 0; index < problem.levels.size(); ++index) {
    const DisksAtBox<S> least{problem, index, floor, box};
    const DisksAtBox<S> greatest{problem, index, radius.rational(), box};
    const auto level = std::ranges::find(undecided.levels, index, &Undecided<S>::Level::index);
    if (level == undecided.levels.end()) {
      COVRAD_EXPECT(least.count(Extreme::farthest, -1) >= problem.levels.need(index));
      continue;
    }
    const auto run = std::span(undecided.sites).subspan(level->begin, level->end - level->begin);
    std::size_t covering = 0;
    for (std::uint32_t site = 0; site < problem.sites.size(); ++site) {
      if (std::ranges::find(run, site) != run.end()) continue;
      const bool covers = least.compare(site, Extreme::farthest) < 0;
      COVRAD_EXPECT(covers || greatest.compare(site, Extreme::nearest) >= 0);
      covering += covers ? 1 : 0;
    }
    COVRAD_EXPECT(covering + undecided.sites_of(*level).need == problem.levels.need(index));
  }
}

/// Halves down to the resolution of doubles, mostly towards `goal`, while the radius falls towards `optimum`.
template <Space S>
void follow_boxes(const Problem<S>& problem, const Vec<double>& goal, Magnitude optimum, const Choose& choose) {
  const IndexedProblem<S> indexed{problem};
  Narrower<S> narrower(indexed);
  Box<2> box = problem.space.root(indexed.tree.bounds());
  std::optional<Undecided<S>> known;
  double excess = choose(0, 4) / 4.0;
  while (box.longest_side() > 0x1p-39) {
    const Magnitude radius = optimum * Magnitude(1 + excess);
    Undecided<S> own;
    if (const auto level = narrower.narrow(known ? &*known : nullptr, box, 0, radius, own)) {
      const DisksAtBox<S> disks{problem, *level, radius.rational(), box};
      COVRAD_EXPECT(disks.count(Extreme::nearest, -1) < problem.levels.need(*level));
      return;
    }
    expect_undecided(problem, own, box, radius);
    const Rational cost = own.unit.rational() * Rational(narrower.cost_above(own, box.middle()).first);
    for (std::size_t level = 0; level < problem.levels.size(); ++level) {
      const DisksAtBox<S> disks{problem, level, cost, {box.middle(), box.middle()}};
      COVRAD_EXPECT(disks.count(Extreme::nearest, 0) >= problem.levels.need(level));
    }
    known = std::move(own);
    excess /= choose(1, 64);
    for (int steps = choose(1, 6); steps > 0; --steps) {
      const int axis = box.longest_axis();
      box = box.halves(axis).at((goal[axis] < box.middle()[axis]) == testing::one_in(choose, 50) ? 1 : 0);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(halving)

BOOST_AUTO_TEST_CASE(what_a_box_leaves_out_is_decided) {
  for_all(15, {.min_points = 2, .max_points = 20}, [](const Instance& instance, const Choose& choose) {
    const Solution best = solve(instance).solution;
    if (best.radius_squared == 0) return;
    with_planar_problem(instance, [&](const auto& problem) {
      const auto& frame = problem.sites.frame();
      follow_boxes(problem, to_double(frame.from_instance(to_vec(best.center))),
                   sqrt(Magnitude::of(frame.square_from_instance(best.radius_squared))), choose);
    });
  });
}

BOOST_AUTO_TEST_CASE(keys_are_sorted_however_they_crowd) {
  KeySorter sorter;
  for_all(100, [&](const Choose& choose) {
    const int orders = testing::one_of(choose, {0, 3, 60, 1074});
    const int values = testing::one_of(choose, {0, 3, 1000});
    std::vector<double> keys(testing::size_between(choose, 0, 200));
    std::vector<Keyed> items;
    for (double& key : keys) {
      key = std::ldexp(choose(0, values), -choose(orders / 2, orders));
      items.push_back({key, static_cast<std::uint32_t>(items.size())});
    }
    sorter.sort(items);
    COVRAD_EXPECT(std::ranges::is_sorted(items, {}, &Keyed::key));
    std::ranges::sort(items, {}, &Keyed::index);
    for (std::size_t i = 0; i < keys.size(); ++i) COVRAD_EXPECT(items[i].index == i && items[i].key == keys[i]);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
