// A distance whose unit ball is a polytope, as a Space: L1 and L∞ outside the plane, and any ball of the user's.
// Every number is rational, and cells are cut along the facets of disks.
#pragma once

#include <memory>

#include "space/monotone_norm.hpp"
#include "space/tangents.hpp"

namespace covrad {

/// A length is the greatest product with a facet. The facets are scaled so that no coordinate is above 1 in size.
class Polytope : public PlainCoordinates<spatial>, public PolyhedronCells {
  using Point = Vec<double, spatial>;
  using ExactPoint = Vec<Surd, spatial>;

  /// At each precision. The bounds along the axes come first, as `ball_facets` has them.
  struct Facets {
    std::vector<Vec<Rational, spatial>> exact;
    std::vector<Vec<WideBall, spatial>> wide;
    std::vector<Point> rounded;
  };

 public:
  static Polytope cube(int axes);
  static Polytope cross(int axes);
  static Polytope of_facets(const std::vector<std::vector<Rational>>& facets);

  [[nodiscard]] long length_scale() const { return length_scale_; }
  [[nodiscard]] long margin_scale() const { return margin_scale_; }

  /// With u = 2^−53 and coordinates up to 4 in size, a facet's products with a site and with a box's corner are at most
  /// 4 and 16, and each is off by six roundings of that: the facet's, the point's, and four of the sum. The
  /// subtraction, the square and the root add 3u of 20, which makes 180u. From a center c the same steps lose 9u·(4 +
  /// |c|₁).
  static constexpr double key_error = 0x1p-45;
  static constexpr bool has_flat_valleys = true;

  [[nodiscard]] double squared(const Point& v) const {
    double length = 0;
    for (const Point& facet : facets_->rounded) length = std::max(length, dot(facet, v));
    return length * length;
  }
  [[nodiscard]] WideBall squared(const Vec<WideBall, spatial>& v) const;
  [[nodiscard]] Surd squared(const ExactPoint& v) const;

  template <class T>
  [[nodiscard]] Tangent<T> along(int axis, int sign) const {
    return tangent<T>(2 * axis + (sign < 0 ? 1 : 0));
  }
  [[nodiscard]] Tangent<double> facing(const Point& v) const;
  [[nodiscard]] Tangent<Rational> facing(const Vec<Rational, spatial>& v) const;

  [[nodiscard]] Basis<double, spatial> basis_of(SpatialPoints<double> points, const Control& control) const;
  [[nodiscard]] Basis<Surd, spatial> basis_of(SpatialPoints<Rational> points, const Control& control) const;

  /// The middle of the first and the last optimal center, which are the same if d + 1 facets pull.
  template <class Solve>
  [[nodiscard]] Basis<Surd, spatial> weighted_center(const Solve& solve) const {
    Basis<Surd, spatial> basis = solve(*this);
    if (basis.pulls.empty() || std::cmp_greater(basis.pulls.size(), axes())) return basis;
    Polytope leaning_high = *this;
    leaning_high.leaning_ = 1;
    basis.center.at = (basis.center.at + solve(leaning_high).center.at) / Surd(2);
    return basis;
  }

  /// The nearest distance is the greatest by which one facet parts the site from the box.
  class BoxDistances {
   public:
    BoxDistances(const std::vector<Point>& facets, const Box<spatial>& box, Extreme extreme);

    [[nodiscard]] Lanes keys(const Vec<Lanes, spatial>& sites) const {
      return greatest([&](double slope, int axis) { return sites[axis] * slope; });
    }
    [[nodiscard]] double key(const Point& site) const {
      return keys(map(site, [](double value) { return Lanes{value, value}; }))[0];
    }
    /// These bounds hold exactly, because rounding is monotone.
    [[nodiscard]] KeyRange key_range(const Box<spatial>& region) const {
      const auto ends = Vec<std::array<Lanes, 2>, spatial>::of([&](int axis) {
        return std::array{Lanes{region.high[axis], region.low[axis]}, Lanes{region.low[axis], region.high[axis]}};
      });
      const Lanes range = greatest([&](double slope, int axis) { return ends[axis][std::signbit(slope)] * slope; });
      return {range[0], range[1]};
    }

   private:
    template <class Term>
    [[nodiscard, gnu::always_inline]] Lanes greatest(const Term& term) const {
      Lanes length{};
      for (std::size_t i = 0; i < heights_.size(); ++i) {
        const Point& facet = facets_[i];
        length = larger(
            length, heights_[i] - ((term(facet[0], 0) + term(facet[1], 1)) + (term(facet[2], 2) + term(facet[3], 3))));
      }
      return length * length;
    }

    const Point* facets_;
    /// Each facet's least or greatest product with a point of the box.
    std::vector<double> heights_;
  };

  [[nodiscard]] BoxDistances distances_from(const Box<spatial>& box, Extreme extreme) const {
    return {facets_->rounded, box, extreme};
  }
  [[nodiscard]] Box<spatial> root(const Box<spatial>& sites) const {
    return root_ ? *root_ : grown_to_grid(sites, axes());
  }

  /// The radius itself.
  static Surd reach(const Surd& rho, const Rational& weight) { return {0, weight, rho.a()}; }

  /// The power at x is the greatest of slope·x + height, over the facets that may matter in the cell's frame.
  struct LocalDisk {
    struct Side {
      std::size_t facet = 0;
      Ball height;
    };
    /// Empty if nothing is known.
    std::vector<Side> sides;
  };

  template <class T>
  [[nodiscard]] std::optional<LocalDisk> localize(const Vec<T, spatial>& offset, const T& reach, long cell_scale,
                                                  long disk_scale) const;

  [[nodiscard]] Surd power(const ExactDisk<spatial>& disk, const ExactPoint& x) const;
  [[nodiscard]] double power(const LocalDisk& disk, const Point& x) const;

  [[nodiscard]] Contact contact(const LocalDisk& disk, const Outline<spatial>& cell) const;
  /// Whether no facet parts the two.
  [[nodiscard]] bool meets(const ExactDisk<spatial>& disk, const Polyhedron& cell, const LocalDisk& local,
                           const Outline<spatial>& outline) const;

  /// The side is the top disk's facet that `inside` is farthest beyond. It crosses the cell unless it parts the two.
  [[nodiscard]] Advice<Surd, spatial> advise(const std::vector<const ExactDisk<spatial>*>& chosen, std::size_t top,
                                             const Polyhedron& cell, const ExactPoint& inside) const;
  [[nodiscard]] Advice<double, spatial> advise(const std::vector<const LocalDisk*>& chosen, std::size_t top,
                                               const std::vector<Point>& corners, const Point& inside) const;
  [[nodiscard]] Plane cut(const ExactDisk<spatial>& top, const ExactDisk<spatial>& other, int side,
                          const Polyhedron& cell) const;

  [[nodiscard]] Hint hint(const ExactDisk<spatial>& disk, const CutBox& cell) const;

 private:
  explicit Polytope(const std::vector<std::vector<Rational>>& facets);

  template <class T>
  [[nodiscard]] Tangent<T> tangent(std::size_t facet) const {
    if constexpr (std::is_same_v<T, double>) {
      return {facets_->rounded[facet], facet};
    } else {
      return {facets_->exact[facet], facet};
    }
  }
  /// The first facet of greatest product with v, and that product.
  [[nodiscard]] std::pair<std::size_t, Surd> farthest_facet(const ExactPoint& v) const;
  [[nodiscard]] std::pair<std::size_t, double> farthest_side(const LocalDisk& disk, const Point& x) const;
  /// The least and the greatest by which the corners are beyond a side.
  [[nodiscard]] std::pair<double, double> beyond(const LocalDisk::Side& side, const Outline<spatial>& cell) const;

  std::shared_ptr<const Facets> facets_;
  long length_scale_ = 0;
  long margin_scale_ = 0;
  /// Set unless a length grows with each |coordinate|.
  std::optional<Box<spatial>> root_;
  int leaning_ = -1;
};

static_assert(GivesHints<Polytope>);

}  // namespace covrad
