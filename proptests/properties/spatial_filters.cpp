// The filters, cells and hints of the spaces of format 2, against plain exact arithmetic.
#include <boost/test/unit_test.hpp>

#include "covrad/checker.hpp"
#include "model/public_types.hpp"
#include "numbers/rational.hpp"
#include "properties/near_ties.hpp"
#include "search/distance_counter.hpp"
#include "search/local_frame.hpp"

namespace covrad::properties {
namespace {

using Spot = Vec<double, spatial>;
using ExactSpot = Vec<Surd, spatial>;

Spot any_spot(int axes, const Choose& choose) {
  return Spot::of([&](int axis) { return axis < axes ? choose(-512, 511) * 0x1p-10 + choose(0, 1023) * 0x1p-40 : 0; });
}

/// A simplex around the origin, and some more points.
Points any_ball(int axes, const Choose& choose) {
  std::vector<std::vector<int>> rows{std::vector<int>(axes, -choose(1, 3))};
  for (int axis = 0; axis < axes; ++axis) rows.emplace_back(axes)[axis] = choose(1, 5);
  for (int count = choose(0, 8); count > 0; --count) {
    for (int& value : rows.emplace_back(axes)) value = choose(-2, 2);
  }
  return Points::from_rows(rows);
}

template <class Use>
void in_each_space(const Choose& choose, const Use& use) {
  const int axes = choose(2, spatial);
  use(SpatialEuclidean(axes));
  use(Polytope::cross(axes));
  use(Polytope::of_facets(ball_facets(any_ball(axes, choose))));
  use(Lp(axes, Number(testing::any_of(choose, std::array{"1.001", "1.5", "3", "1000"})).rational(), "1e-40"));
}

template <Space S>
void expect_spatial_keys(const S& space, const Choose& choose) {
  const Spot low = any_spot(space.axes(), choose);
  const Spot size = Spot::of([&](int axis) { return axis < space.axes() ? std::ldexp(1, -choose(1, 40)) : 0; });
  const Box<spatial> box{low, low + size};
  const Spot site = any_spot(space.axes(), choose);
  const auto distance = [&](const Spot& from) {
    return sqrt(Magnitude::of(space.squared(to_exact(from) - to_exact(site)))).to_double();
  };
  const double at_corner = space.distances_from({low, low}, Extreme::nearest).key(site);
  COVRAD_EXPECT(inner_key<S>(distance(low)) < at_corner && at_corner <= outer_key<S>(distance(low)));

  const Spot within = Spot::of([&](int axis) {
    return choose(0, 1) == 0 ? std::clamp(site[axis], box.low[axis], box.high[axis])
                             : low[axis] + choose(0, 1) * size[axis];
  });
  COVRAD_EXPECT(space.distances_from(box, Extreme::nearest).key(site) <= outer_key<S>(distance(within)));
  COVRAD_EXPECT(space.distances_from(box, Extreme::farthest).key(site) > inner_key<S>(distance(within)));

  Box<spatial> region{site, site};
  region.include(choose(0, 1) == 0 ? any_spot(space.axes(), choose) : site * (1 + 0x1p-52));
  const auto distances = space.distances_from(box, choose(0, 1) == 0 ? Extreme::nearest : Extreme::farthest);
  const KeyRange range = distances.key_range(region);
  COVRAD_EXPECT(range.least <= distances.key(site) && distances.key(site) <= range.greatest);
}

/// A box of any depth with some corners cut off, as the search has it and as the checker does.
std::pair<Polyhedron, CutBox> any_cut_box(int axes, const Choose& choose) {
  const auto low = map(any_spot(axes, choose), [](double value) { return Rational(value); });
  const Rational width = times_two_to(1, -testing::any_of(choose, std::array{1, 5, 20, 45, 60, 100}));
  const auto high =
      Vec<Rational, spatial>::of([&](int axis) { return Rational(low[axis] + (axis < axes ? width : 0)); });
  Polyhedron cell(axes, lift(low), lift(high));
  std::vector<Plane> cuts;
  for (int count = choose(0, 4); count > 0; --count) {
    // Short enough to be a tangent under any Lp.
    const auto normal =
        Vec<Rational, spatial>::of([&](int axis) { return axis < axes ? choose(-2, 2) : 0; }) / Rational(8);
    const ExactSpot through = choose(0, 1) == 0 ? centroid(cell.corners()) : testing::any_of(choose, cell.corners());
    const Plane plane{normal, height_of(normal, through)};
    if (const auto parts = cell.split(plane)) {
      cell = parts->front();
      cuts.push_back(plane);
    }
  }
  return {cell, {low, high, cuts}};
}

/// The disk's border passes by a corner. Returns what the filter said.
template <GivesHints S>
Contact expect_spatial_contact(const S& space, const Choose& choose) {
  const auto [cell, cut_box] = any_cut_box(space.axes(), choose);
  const ExactSpot corner = testing::any_of(choose, cell.corners());
  const Surd unit = choose(0, 1) == 0 ? Rational(1, 10) : Rational(cut_box.high[0] - cut_box.low[0]);
  const ExactSpot center =
      corner + ExactSpot::of([&](int axis) { return axis < space.axes() ? 2 * choose(-2, 2) + 1 : 0; }) * unit;
  const Rational factor = 1 + nudge(choose);
  const Surd rho = space.squared(corner - center) * Rational(factor * factor);
  const ExactDisk<spatial> disk{center, space.reach(rho, 1)};
  const auto is_inside = [&](const ExactSpot& x) { return space.squared(x - center) < rho; };

  LocalFrame<spatial> frame;
  Outline<spatial> outline = frame.outline(cell.corners());
  do {
    frame = frame.zoomed_to(outline);
    outline = frame.outline(cell.corners());
  } while (outline.bounds.longest_side() < 0x1p-20);
  const long scale = sqrt(Magnitude::of(rho)).exponent();
  const auto wide = map(center, [](const Surd& value) { return enclose(value); });
  auto local = space.localize(wide - frame.wide_origin(), enclose(disk.reach), frame.scale(), scale);
  if (!local || choose(0, 3) == 0)
    local = space.localize(center - lift(frame.origin()), disk.reach, frame.scale(), scale);

  const Contact said = space.contact(local.value(), outline);
  COVRAD_EXPECT(said != Contact::covers || std::ranges::all_of(cell.corners(), is_inside));
  if (said == Contact::misses || !space.meets(disk, cell, *local, outline)) {
    COVRAD_EXPECT(std::ranges::none_of(cell.corners(), is_inside));
    const Hint hint = space.hint(disk, cut_box);
    const Surd clearance = hint.clearance(cut_box, center);
    COVRAD_EXPECT(clearance.sign() > 0);
    for (const ExactSpot& x : cell.corners()) COVRAD_EXPECT(dot(hint.direction, x - center) >= clearance);
  }
  return said;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(spatial_filters)

BOOST_AUTO_TEST_CASE(a_power_is_within_its_bound) {
  for_all(3000, [](const Choose& choose) {
    const double base = std::ldexp(1 + choose(0, (1 << 30) - 1) * 0x1p-30 + choose(0, 1000) * 0x1p-52,
                                   choose(0, 3) == 0 ? choose(-200, 1) : choose(-1, 1));
    const Rational exponent = base > 1 ? Rational(2000) / choose(1001, 1'000'000) : Rational(choose(1001, 4000)) / 1000;
    const WidestExponents exponents;
    const Rational truth = pow(Real(Rational(base), 200), Real(exponent, 200)).rational();
    const double bound = (7 * std::abs(exponent.get_d() * std::log2(base)) + 8) * 0x1p-53;
    COVRAD_EXPECT(abs(bounded_power(Lanes{base, 1}, nearest_double(exponent))[0] - truth) < truth * bound);
  });
}

BOOST_AUTO_TEST_CASE(keys_bound_the_distances_from_a_box) {
  for_all(150, [](const Choose& choose) {
    in_each_space(choose, [&](const auto& space) { expect_spatial_keys(space, choose); });
  });
}

BOOST_AUTO_TEST_CASE(a_disk_that_is_said_to_miss_a_cell_has_a_hint) {
  std::array<int, 4> seen{};
  for_all(150, [&](const Choose& choose) {
    in_each_space(
        choose, [&](const auto& space) { ++seen.at(static_cast<std::size_t>(expect_spatial_contact(space, choose))); });
  });
  BOOST_TEST(std::ranges::min(seen) > 0);
}

BOOST_AUTO_TEST_CASE(the_facets_of_a_ball_are_those_of_its_hull) {
  for_all(60, [](const Choose& choose) {
    // Copies of a point that doubles cannot tell apart, and scales that they cannot hold.
    const Rational scale = Number(testing::any_of(choose, std::array{"1", "1/3", "1e-200", "1e200"})).rational();
    const Rational nudge = Number("1e-25").rational();
    const Points ball = any_ball(choose(1, spatial), choose);
    std::vector<std::vector<Rational>> points;
    for (std::size_t i = 0; i < ball.size(); ++i) {
      for (int copy = choose(0, 2); copy >= 0; --copy) {
        std::vector<Rational>& point = points.emplace_back();
        for (const Number& value : ball.row(i))
          point.emplace_back((value.rational() + copy * choose(-1, 1) * nudge) * scale);
      }
    }
    COVRAD_EXPECT(checker::is_hull(ball_facets(Points::from_rows(points)), points));
  });
}

BOOST_AUTO_TEST_CASE(a_ball_must_surround_the_origin) {
  const auto says = [](const char* words) {
    return [words](const InputError& error) { return std::string_view(error.what()).find(words) != std::string::npos; };
  };
  BOOST_CHECK_EXCEPTION(ball_facets({{1, 1}, {-1, -1}, {2, 2}}), InputError, says("flat"));
  BOOST_CHECK_EXCEPTION(ball_facets({{1, 0}, {-1, 0}, {0, 1}}), InputError, says("origin"));
  BOOST_CHECK_EXCEPTION(ball_facets({{1, 1}, {2, 1}, {1, 2}}), InputError, says("origin"));
  BOOST_TEST(ball_facets({{1, "-1e-200"}, {-1, "-1e-200"}, {0, 1}}).size() == 6);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::properties
