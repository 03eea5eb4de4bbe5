#include "geometry/polygon.hpp"

#include <utility>

namespace covrad {

Line Line::across(int axis, Surd at) {
  Line line{.normal = {}, .offset = std::move(at)};
  line.normal[axis] = 1;
  return line;
}

std::optional<int> Line::axis() const {
  for (const int along : {0, 1}) {
    if (normal[along] == 1 && normal[1 - along] == 0) return along;
  }
  return std::nullopt;
}

Polygon to_polygon(const Box& box) {
  Polygon polygon;
  polygon.reserve(4);
  for (const Vec<double>& corner : {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}) {
    polygon.push_back(to_exact(corner));
  }
  return polygon;
}

std::optional<std::array<Polygon, 2>> split(const Polygon& polygon, const Line& line) {
  const std::size_t count = polygon.size();
  const std::optional<int> axis = line.axis();
  const Vec<Surd> normal = lift(line.normal);
  std::vector<Surd> heights;
  std::vector<int> sides;
  heights.reserve(count);
  for (const Vec<Surd>& corner : polygon) {
    heights.push_back((axis ? corner[*axis] : dot(corner, normal)) - line.offset);
    sides.push_back(heights.back().sign());
  }
  if (std::ranges::min(sides) >= 0 || std::ranges::max(sides) <= 0) return std::nullopt;

  std::array<Polygon, 2> parts;
  for (Polygon& part : parts) part.reserve(count + 1);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t next = (i + 1) % count;
    if (sides[i] <= 0) parts[0].push_back(polygon[i]);
    if (sides[i] >= 0) parts[1].push_back(polygon[i]);
    if (sides[i] * sides[next] >= 0) continue;
    Vec<Surd> crossing = polygon[i];
    for (const int along : {0, 1}) {
      if (along == axis) {
        crossing[along] = line.offset;
      } else if (polygon[next][along] != crossing[along]) {
        crossing[along] += (polygon[next][along] - crossing[along]) * heights[i] / (heights[i] - heights[next]);
      }
    }
    for (Polygon& part : parts) part.push_back(crossing);
  }
  return parts;
}

}  // namespace covrad
