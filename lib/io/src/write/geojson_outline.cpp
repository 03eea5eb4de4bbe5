#include "write/geojson_outline.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace covrad::io {
namespace {

/// In metres, a little under π·b. Up to there, no two places of the plane are one place of the Earth.
constexpr double plane_limit = 19'970'000;
constexpr int least_edges = 360;
constexpr int most_halvings = 30;
/// In degrees: a centimetre, and a tenth of a millimetre.
constexpr double pole_margin = 1e-7;
constexpr double cut_margin = 1e-9;

/// Counterclockwise from the corner where `way_round` starts.
constexpr std::array<ShadowCorner, 4> map_corners{{{180, -90}, {180, 90}, {-180, 90}, {-180, -90}}};

ShadowCorner between(const ShadowCorner& from, const ShadowCorner& to, double share) {
  return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

double twice_area(const Ring& ring) {
  double sum = 0;
  for (std::size_t index = 2; index < ring.size(); ++index) {
    sum += (ring[index - 1].x - ring[0].x) * (ring[index].y - ring[0].y) -
           (ring[index - 1].y - ring[0].y) * (ring[index].x - ring[0].x);
  }
  return sum;
}

/// Cuts the ring by tangents of the circle at `plane_limit`. Returns false if the ring holds all of that circle.
bool clip_to_limit(Ring& ring) {
  constexpr double step = 2 * std::numbers::pi / least_edges;
  const double limit = plane_limit * std::cos(step / 2);
  for (int side = 0; side < least_edges; ++side) {
    const double x = std::cos(side * step);
    const double y = std::sin(side * step);
    Ring kept;
    for (std::size_t index = 0; index < ring.size(); ++index) {
      const ShadowCorner& next = ring[(index + 1) % ring.size()];
      const double excess = x * ring[index].x + y * ring[index].y - limit;
      const double next_excess = x * next.x + y * next.y - limit;
      if (excess <= 0) kept.push_back(ring[index]);
      if (excess * next_excess < 0) kept.push_back(between(ring[index], next, excess / (excess - next_excess)));
    }
    ring = std::move(kept);
  }
  return twice_area(ring) < least_edges * std::sin(step) * plane_limit * plane_limit * (1 - 1e-9);
}

/// A place of the plane, and its degrees.
struct Mapped {
  ShadowCorner metres;
  ShadowCorner degrees;
};

/// A place on the antimeridian counts as just west of it, so that every corner is on one side.
Mapped mapped(const Projection& projection, const ShadowCorner& metres) {
  const auto [longitude, latitude] = to_lonlat(projection, metres.x, metres.y);
  return {metres, {std::abs(longitude) > 180 - cut_margin ? 180 - cut_margin : longitude, latitude}};
}

/// Up to `to`, in steps of at most a degree of longitude, which are nearly straight on the map. A pole has no
/// longitude, so the ring passes it by.
void trace_edge(Ring& ring, const Projection& projection, const Mapped& from, const Mapped& to, int halvings) {
  if (halvings < most_halvings && std::abs(std::remainder(to.degrees.x - from.degrees.x, 360)) > 1) {
    const Mapped middle = mapped(projection, between(from.metres, to.metres, 0.5));
    if (std::min(std::abs(from.degrees.y), std::abs(to.degrees.y)) < 90 - pole_margin) {
      trace_edge(ring, projection, from, middle, halvings + 1);
      trace_edge(ring, projection, middle, to, halvings + 1);
    }
  } else if (std::abs(from.degrees.y) < 90 - pole_margin) {
    ring.push_back(from.degrees);
  }
}

Ring traced(const Ring& outline, const Projection& projection) {
  const auto length_after = [&](std::size_t index) {
    const ShadowCorner& next = outline[(index + 1) % outline.size()];
    return std::hypot(next.x - outline[index].x, next.y - outline[index].y);
  };
  double perimeter = 0;
  for (std::size_t index = 0; index < outline.size(); ++index) perimeter += length_after(index);
  Ring ring;
  for (std::size_t index = 0; index < outline.size(); ++index) {
    const int steps = std::max(1, static_cast<int>(least_edges * length_after(index) / perimeter));
    const auto at = [&](int step) {
      return mapped(projection,
                    between(outline[index], outline[(index + 1) % outline.size()], static_cast<double>(step) / steps));
    };
    for (int step = 0; step < steps; ++step) trace_edge(ring, projection, at(step), at(step + 1), 0);
  }
  return ring;
}

/// The parts of the ring from one crossing of the antimeridian to the next. There are none if it does not cross.
std::vector<Ring> cut_at_antimeridian(const Ring& ring) {
  std::vector<Ring> chains(1);
  for (std::size_t index = 0; index < ring.size(); ++index) {
    const ShadowCorner& from = ring[index];
    const ShadowCorner& to = ring[(index + 1) % ring.size()];
    chains.back().push_back(from);
    if (std::abs(to.x - from.x) <= 180) continue;
    const double edge = std::copysign(180, from.x);
    const double latitude = std::lerp(from.y, to.y, (edge - from.x) / (to.x + 2 * edge - from.x));
    chains.back().push_back({edge, latitude});
    chains.push_back({{-edge, latitude}});
  }
  if (chains.size() > 1) chains.front().insert(chains.front().begin(), chains.back().begin(), chains.back().end());
  chains.pop_back();
  return chains;
}

/// How far it is counterclockwise around the map, in sides, between two places on its east or west edge.
double way_round(const ShadowCorner& from, const ShadowCorner& to) {
  const auto position = [](const ShadowCorner& place) {
    return place.x > 0 ? 0.5 + place.y / 180 : 2.5 - place.y / 180;
  };
  const double way = position(to) - position(from);
  return way < 0 ? way + 4 : way;
}

/// From where a chain leaves the map, its region follows the map's edge counterclockwise to where the next enters.
Polygons joined(std::vector<Ring> chains) {
  Polygons polygons;
  while (!chains.empty()) {
    Ring ring = std::move(chains.back());
    chains.pop_back();
    for (bool is_closed = false; !is_closed;) {
      const ShadowCorner end = ring.back();
      const auto next = std::min_element(chains.begin(), chains.end(), [&](const Ring& left, const Ring& right) {
        return way_round(end, left.front()) < way_round(end, right.front());
      });
      is_closed = next == chains.end() || way_round(end, ring.front()) <= way_round(end, next->front());
      const double way = way_round(end, is_closed ? ring.front() : next->front());
      for (std::size_t turn = 0; turn < map_corners.size(); ++turn) {
        const ShadowCorner& corner = map_corners.at((turn + (end.x > 0 ? 1 : 3)) % map_corners.size());
        if (way_round(end, corner) < way) ring.push_back(corner);
      }
      if (is_closed) continue;
      ring.insert(ring.end(), next->begin(), next->end());
      chains.erase(next);
    }
    const auto is_on_cut = [](const ShadowCorner& corner) { return corner.x >= 180 - cut_margin; };
    if (!std::all_of(ring.begin(), ring.end(), is_on_cut)) polygons.push_back({std::move(ring)});
  }
  return polygons;
}

}  // namespace

Polygons in_degrees(Ring outline, const LonLat& origin) {
  const Ring whole_map(map_corners.begin(), map_corners.end());
  if (!clip_to_limit(outline)) return {{whole_map}};
  const double area = twice_area(outline);
  if (area <= 0) return {};
  Ring ring = traced(outline, {.origin = origin});
  if (std::vector<Ring> chains = cut_at_antimeridian(ring); !chains.empty()) return joined(std::move(chains));
  if (twice_area(ring) > 0) return {{std::move(ring)}};
  // A clockwise ring is a hole in a region that holds both poles, unless it is a speck that rounding has turned over.
  if (area < plane_limit) return {};
  return {{whole_map, std::move(ring)}};
}

}  // namespace covrad::io
