// A polytope's disks against convex cells.
#include "space/polytope.hpp"

namespace covrad {

template <class T>
std::optional<Polytope::LocalDisk> Polytope::localize(const Vec<T, spatial>& offset, const T& reach, long cell_scale,
                                                      long /*disk_scale*/) const {
  // A slope changes a height by at most 4 in the frame. Only the sign of one that is this far out matters.
  constexpr double far = 0x1p20;
  LocalDisk disk;
  for (std::size_t facet = 0; facet < facets_->exact.size(); ++facet) {
    T exact;
    if constexpr (std::is_same_v<T, WideBall>) {
      exact = -(dot(facets_->wide[facet], offset) + reach);
    } else {
      exact = -(height_of(facets_->exact[facet], offset) + reach);
    }
    Ball height = narrow(exact, -cell_scale);
    if (!(std::abs(height.value) <= far)) {
      const Ball rough = narrow(exact, 0);
      if (std::is_same_v<T, WideBall> && !(2 * rough.error < std::abs(rough.value))) return std::nullopt;
      height = {certain_sign(exact).value_or(0) * far, 0};
    }
    if (!(height.error <= 0x1p-30)) return std::nullopt;
    // The rest of the bound is for the errors of the slope and of the corners, and for eight operations.
    height.error += 0x1p-48 * (spatial + std::abs(height.value));
    if (disk.sides.empty() || height.value > -2 * spatial) disk.sides.push_back({facet, height});
  }
  return disk;
}

Surd Polytope::power(const ExactDisk<spatial>& disk, const ExactPoint& x) const {
  return farthest_facet(x - disk.center).second - disk.reach;
}

std::pair<std::size_t, double> Polytope::farthest_side(const LocalDisk& disk, const Point& x) const {
  std::pair<std::size_t, double> farthest{0, disk.sides.empty() ? 0 : -infinity};
  for (const LocalDisk::Side& side : disk.sides) {
    const double value = dot(facets_->rounded[side.facet], x) + side.height.value;
    if (value > farthest.second) farthest = {side.facet, value};
  }
  return farthest;
}

double Polytope::power(const LocalDisk& disk, const Point& x) const { return farthest_side(disk, x).second; }

std::pair<double, double> Polytope::beyond(const LocalDisk::Side& side, const Outline<spatial>& cell) const {
  std::pair range{infinity, -infinity};
  for (const Point& corner : cell.corners) {
    const double value = dot(facets_->rounded[side.facet], corner) + side.height.value;
    range = {std::min(range.first, value), std::max(range.second, value)};
  }
  return range;
}

Contact Polytope::contact(const LocalDisk& disk, const Outline<spatial>& cell) const {
  if (disk.sides.empty()) return Contact::unknown;
  bool covers = true;
  bool meets = true;
  for (const LocalDisk::Side& side : disk.sides) {
    const auto [least, greatest] = beyond(side, cell);
    if (least > side.height.error) return Contact::misses;
    meets = meets && least < -side.height.error;
    covers = covers && greatest < -side.height.error;
  }
  if (covers) return Contact::covers;
  return meets ? Contact::meets : Contact::unknown;
}

bool Polytope::meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const LocalDisk& local,
                     const Outline<spatial>& outline) const {
  const auto parts = [&](std::size_t facet) {
    const Vec<Rational, spatial>& normal = facets_->exact[facet];
    const Surd border = height_of(normal, disk.center) + disk.reach;
    return std::ranges::all_of(cell.corners(), [&](const ExactPoint& x) { return height_of(normal, x) >= border; });
  };
  for (std::size_t facet = 0; local.sides.empty() && facet < facets_->exact.size(); ++facet) {
    if (parts(facet)) return false;
  }
  return std::ranges::none_of(local.sides, [&](const LocalDisk::Side& side) {
    return beyond(side, outline).first >= -side.height.error && parts(side.facet);
  });
}

Advice<Surd, spatial> Polytope::advise(const std::vector<const ExactDisk<spatial>*>& chosen, std::size_t top,
                                       const Polyhedron& /*cell*/, const ExactPoint& inside) const {
  return {.other = top, .side = static_cast<int>(farthest_facet(inside - chosen[top]->center).first)};
}

Advice<double, spatial> Polytope::advise(const std::vector<const LocalDisk*>& chosen, std::size_t top,
                                         const std::vector<Point>& /*corners*/, const Point& inside) const {
  return {.other = top, .side = static_cast<int>(farthest_side(*chosen[top], inside).first)};
}

Plane Polytope::cut(const ExactDisk<spatial>& top, const ExactDisk<spatial>& /*other*/, int side,
                    const Polyhedron& /*cell*/) const {
  const Vec<Rational, spatial>& normal = facets_->exact[side];
  return Plane{normal, height_of(normal, top.center) + top.reach}.simplified();
}

// Doubles give a short hint, even for a tie if the facets are simple.
Hint Polytope::hint(const ExactDisk<spatial>& disk, const CutBox& cell) const {
  const Point center = to_double(cell.local(disk.center));
  std::vector<Constraint<double>> constraints;
  for (const auto& [normal, offset] : cell.rounded) {
    constraints.push_back({normal, offset - dot(normal, center), 0, constraints.size()});
  }
  Hint hint;
  Rational support;
  for (const auto& [tight, guess] :
       distance_by_tangents(*this, constraints, (disk.reach * cell.zoom).to_double() * (1 + 0x1p-30)).terms()) {
    const Rational factor = from_guess(guess);
    if (tight.weight != 0) {
      hint.add({0, factor, facets_->exact[tight.facet], tight.facet});
      support += factor;
    } else if (tight.source < cell.cut_count) {
      hint.cuts.emplace_back(tight.source, factor);
    }
    if (sgn(factor) == 0) return hint_by_tangents(*this, disk, cell);
  }
  const bool fits = sgn(support) > 0 && std::cmp_less_equal(std::max(hint.pulls.size(), hint.cuts.size()), axes());
  return fits && hint.clearance(cell, disk.center) >= disk.reach * support ? hint : hint_by_tangents(*this, disk, cell);
}

template std::optional<Polytope::LocalDisk> Polytope::localize(const Vec<WideBall, spatial>&, const WideBall&, long,
                                                               long) const;
template std::optional<Polytope::LocalDisk> Polytope::localize(const ExactPoint&, const Surd&, long, long) const;

}  // namespace covrad
