// The oracle's geometry: weighted centers of two and three sites.
//
// The centers that cover a site within a radius form a convex set. By Helly's theorem, the radius of any sites is
// therefore the largest radius of three of them. Under L1 and L∞ the sets are parallel squares, and two suffice.
#pragma once

#include <optional>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/solution.hpp"

namespace covrad::testing {

struct Site {
  Rational x;
  Rational y;
  Rational weight;
};

/// The optimum of a few sites, and so a lower bound for any sites that include them.
struct Bound {
  Surd radius_squared;
  Location center;
};

/// The square of distance / weight.
Surd reach_squared(Metric metric, const Site& site, const Location& center);

/// Under L1 and L∞ the center is one of several.
Bound pair_bound(Metric metric, const Site& first, const Site& second);

/// The L2 optimum, if all three sites are at the radius and surround the center. Otherwise two of them determine it.
std::optional<Bound> triple_bound(const Site& first, const Site& second, const Site& third);

/// The least and the greatest L1 or L∞ center that covers the sites within their optimal radius. They may be equal.
Segment optimal_centers(Metric metric, const std::vector<Site>& sites, const Surd& radius_squared);

}  // namespace covrad::testing
