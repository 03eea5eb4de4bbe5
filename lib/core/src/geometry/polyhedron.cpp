#include "geometry/polyhedron.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace covrad {

Polyhedron::Polyhedron(int dimension, const Point& low, const Point& high) : dimension_(dimension) {
  for (unsigned corner = 0; corner < 1U << dimension; ++corner) {
    const auto is_high = [&](int axis) { return corner >> axis & 1; };
    corners_.push_back(Point::of([&](int axis) { return is_high(axis) != 0 ? high[axis] : low[axis]; }));
    Faces& faces = faces_at_.emplace_back();
    for (int axis = 0; axis < dimension; ++axis) faces.at(axis) = 2 * axis + is_high(axis);
  }
  for (int axis = 0; axis < dimension; ++axis) {
    planes_.push_back(std::make_shared<const Plane>(Plane::across(axis, low[axis]).flipped()));
    planes_.push_back(std::make_shared<const Plane>(Plane::across(axis, high[axis])));
  }
}

std::vector<const Plane*> Polyhedron::faces() const {
  std::vector<bool> used(planes_.size());
  for (const Faces& faces : faces_at_) {
    for (int i = 0; i < dimension_; ++i) used[faces.at(i)] = true;
  }
  std::vector<const Plane*> result;
  for (std::size_t i = 0; i < planes_.size(); ++i) {
    if (used[i]) result.push_back(planes_[i].get());
  }
  return result;
}

bool Polyhedron::touches_first_box() const {
  return std::ranges::any_of(faces_at_, [&](const Faces& faces) { return std::cmp_less(faces[0], 2 * dimension_); });
}

std::vector<Polyhedron::Point> Polyhedron::outline() const {
  std::vector<Point> ring;
  std::size_t corner = 0;
  std::uint32_t face = faces_at_[0][0];
  do {
    std::size_t next = 0;
    while (next == corner || (faces_at_[next][0] != face && faces_at_[next][1] != face)) ++next;
    if (corners_[next].coordinates != corners_[corner].coordinates) ring.push_back(corners_[corner]);
    face = faces_at_[next][faces_at_[next][0] == face ? 1 : 0];
    corner = next;
  } while (corner != 0);
  return ring;
}

std::vector<Surd> Polyhedron::heights(const Plane& plane) const {
  std::vector<Surd> result;
  result.reserve(corners_.size());
  for (const Point& corner : corners_) result.push_back(height_of(plane.normal, corner) - plane.offset);
  return result;
}

// A corner on the plane counts as cut off, and comes back once for each edge that leads from it to the low side.
Polyhedron Polyhedron::below(const Plane& plane, const std::vector<Surd>& heights) const {
  Polyhedron part;
  part.dimension_ = dimension_;
  part.is_box_ = is_box_ && (plane.keeps_boxes() || plane.flipped().keeps_boxes());
  part.planes_ = planes_;
  part.planes_.push_back(std::make_shared<const Plane>(plane));
  // An edge, named by the faces of the corner that the plane would make on it.
  const auto edge = [&](std::size_t corner, int left_face) {
    Faces faces = faces_at_[corner];
    std::shift_left(faces.begin() + left_face, faces.begin() + dimension_, 1);
    faces.at(dimension_ - 1) = static_cast<std::uint32_t>(planes_.size());
    return faces;
  };
  std::map<Faces, std::size_t> cut_off;
  std::vector<std::size_t> kept;
  for (std::size_t corner = 0; corner < corners_.size(); ++corner) {
    if (heights[corner].sign() < 0) {
      kept.push_back(corner);
    } else {
      for (int face = 0; face < dimension_; ++face) cut_off[edge(corner, face)] = corner;
    }
  }
  for (const std::size_t inner : kept) {
    part.corners_.push_back(corners_[inner]);
    part.faces_at_.push_back(faces_at_[inner]);
    for (int face = 0; face < dimension_; ++face) {
      const auto found = cut_off.find(edge(inner, face));
      if (found == cut_off.end()) continue;
      const std::size_t outer = found->second;
      Point& crossing = part.corners_.emplace_back(corners_[outer]);
      part.faces_at_.push_back(found->first);
      if (heights[outer].sign() == 0) continue;
      const Surd share = heights[outer] / (heights[outer] - heights[inner]);
      for (int axis = 0; axis < dimension_; ++axis) {
        if (corners_[inner][axis] != crossing[axis]) crossing[axis] += (corners_[inner][axis] - crossing[axis]) * share;
      }
    }
  }
  return part;
}

std::optional<std::array<Polyhedron, 2>> Polyhedron::split(const Plane& plane) const {
  std::vector<Surd> above = heights(plane);
  const auto any_has = [&](int side) {
    return std::ranges::any_of(above, [&](const Surd& height) { return height.sign() == side; });
  };
  if (!any_has(-1) || !any_has(1)) return std::nullopt;
  Polyhedron low = below(plane, above);
  for (Surd& height : above) height = -std::move(height);
  return std::array{std::move(low), below(plane.flipped(), above)};
}

/// The corners that may be on or above the plane, their neighbours, and perhaps a few more. The last comes first, so
/// that they can be removed in this order.
std::vector<std::size_t> Polyhedron::corners_near(const Plane& plane) {
  const auto rough = [](const Surd& value) { return narrow(value, 0); };
  while (enclosures_.size() < corners_.size()) enclosures_.push_back(map(corners_[enclosures_.size()], rough));
  const Vec<Ball, spatial> normal = map(plane.normal, rough);
  const Ball offset = rough(plane.offset);
  std::vector<int> is_touched(planes_.size());
  for (std::size_t corner = 0; corner < corners_.size(); ++corner) {
    if (certain_sign(dot(normal, enclosures_[corner]) - offset) == -1) continue;
    for (int i = 0; i < dimension_; ++i) is_touched[faces_at_[corner].at(i)] = 1;
  }
  std::vector<std::size_t> near;
  for (std::size_t corner = corners_.size(); corner-- > 0;) {
    int touched = 0;
    for (int i = 0; i < dimension_; ++i) touched += is_touched[faces_at_[corner].at(i)];
    if (touched >= dimension_ - 1) near.push_back(corner);
  }
  return near;
}

void Polyhedron::clip(const Plane& plane) {
  const std::vector<std::size_t> near = corners_near(plane);
  Polyhedron patch;
  for (const std::size_t corner : near) {
    patch.corners_.push_back(corners_[corner]);
    patch.faces_at_.push_back(faces_at_[corner]);
  }
  const std::vector<Surd> above = patch.heights(plane);
  if (std::ranges::none_of(above, [](const Surd& height) { return height.sign() > 0; })) return;
  patch.dimension_ = dimension_;
  patch.is_box_ = is_box_;
  patch.planes_ = std::move(planes_);
  patch = patch.below(plane, above);

  const auto remove_near = [&](auto& list) {
    for (const std::size_t corner : near) {
      std::swap(list[corner], list.back());
      list.pop_back();
    }
  };
  remove_near(corners_);
  remove_near(faces_at_);
  remove_near(enclosures_);
  std::ranges::move(patch.corners_, std::back_inserter(corners_));
  std::ranges::copy(patch.faces_at_, std::back_inserter(faces_at_));
  is_box_ = patch.is_box_;
  planes_ = std::move(patch.planes_);
}

}  // namespace covrad
