// The concept Space: all that the solver knows of dimensions and distances.
//
// A "disk" is a ball of the space's norm, in any dimension: the centers that one point reaches. Lengths are those of
// center − point. ρ is a squared radius.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "geometry/box.hpp"
#include "geometry/polyhedron.hpp"
#include "numbers/ball.hpp"
#include "numbers/lanes.hpp"
#include "support/control.hpp"

namespace covrad {

template <class T, int D = 2>
struct WeightedPoint {
  Vec<T, D> at;
  T weight{};
};

/// The weighted center of some points, and its squared radius.
template <class T, int D = 2>
struct Center {
  Vec<T, D> at;
  T rho{};
};

/// A term of a proof that points cannot all be nearer: a positive factor, and unless the norm is Euclidean a direction
/// whose support is at most 1.
struct Pull {
  std::size_t site = 0;
  Surd factor;
  Vec<Rational, spatial> direction{};
  /// Which facet of a polytope the direction is.
  std::size_t facet = 0;
};

/// A center with the sites that determine it.
template <class T, int D>
struct Basis {
  std::vector<std::uint32_t> sites;
  Center<T, D> center;
  /// The balance of format 2, and the squared radius that it proves, if that is less than the center's.
  std::vector<Pull> pulls{};
  std::optional<Surd> bound{};
};

/// The open disk from which a point is covered at some level. `reach` is what the space's `reach` returns.
template <int D>
struct ExactDisk {
  Vec<Surd, D> center;
  Surd reach;
};

/// A cell in doubles. Each coordinate of a corner is within 2^−52 of the exact one, and in [−1, 1].
template <int D>
struct Outline {
  std::vector<Vec<double, D>> corners;
  Box<D> bounds;
};

/// The mean of a cell's corners, which is in its interior.
template <class T, int D>
Vec<T, D> centroid(const std::vector<Vec<T, D>>& corners) {
  Vec<T, D> sum;
  for (const Vec<T, D>& corner : corners) sum = sum + corner;
  return sum / T(static_cast<int>(corners.size()));
}

/// Which point of a box a distance is measured to.
enum class Extreme : std::uint8_t { nearest, farthest };

/// Bounds on the keys of the sites in a region.
struct KeyRange {
  double least = 0;
  double greatest = 0;
};

/// What a filter says about an open disk and a closed cell. `misses` and `covers` are proved; `meets` is a guess.
enum class Contact : std::uint8_t { misses, covers, meets, unknown };

/// The next step in a cell with no short level: a better center if there is one here, and otherwise a cut. The cut is
/// named by the top disk, the disk `other`, and a `side` whose meaning is the space's.
template <class T, int D>
struct Advice {
  std::optional<Vec<T, D>> better{};
  std::size_t other = 0;
  int side = 0;
};

/// A seminorm with one weighted center for any points, or with a rule that picks one.
template <class N, int D>
concept Seminorm = requires(const N& norm, Vec<double, D> v, Vec<Surd, D> exact, const Control& control,
                            std::span<const WeightedPoint<double, D>> guesses,
                            std::span<const WeightedPoint<Rational, D>> points) {
  { norm.squared(v) } -> std::same_as<double>;
  { norm.squared(exact) } -> std::same_as<Surd>;
  // The basis of a few points, whose sites are places in the list. The first point must belong to it, or else the
  // result may be the basis of some of them only. With doubles it is a guess.
  { norm.basis_of(points, control) } -> std::same_as<Basis<Surd, D>>;
  { norm.basis_of(guesses, control) } -> std::same_as<Basis<double, D>>;
};

/// Stands for the basis search in the next concept.
template <int D>
struct AnyBasisSolver {
  Basis<Surd, D> operator()(const Seminorm<D> auto& /*seminorm*/) const { return {}; }
};

/// The norm, and the coordinates in which it is measured.
template <class S, int D>
concept MeasuresLengths = requires(const S& space, Vec<double, D> v, Vec<WideBall, D> wide, Vec<Rational, D> rational,
                                   Vec<Surd, D> exact) {
  // Only the first so many of the D coordinates are used, and the others are 0.
  { space.axes() } -> std::same_as<int>;
  // The instance's lengths are 2^length_scale times these. The sites are 2^margin_scale times nearer the origin than
  // usual, to leave room for the root.
  { space.length_scale() } -> std::same_as<long>;
  { space.margin_scale() } -> std::same_as<long>;
  // 0 if all is exact. Otherwise the gap G that the space serves: an exact length is then an upper bound, too high by
  // far less than G and than any filter's error, and a weighted center's radius is too high by less than G/16.
  { space.inexactness() } -> std::convertible_to<Rational>;
  // The most that the square root of a key is off. A length in doubles, from a site to a center c, is off by at most
  // half of it, times 1 + |c|₁.
  { S::key_error } -> std::convertible_to<double>;
  // The squared length. The length is at most the sum of the |coordinates|.
  { space.squared(v) } -> std::same_as<double>;
  { space.squared(wide) } -> std::same_as<WideBall>;
  { space.squared(exact) } -> std::same_as<Surd>;
  // A linear map from the instance's coordinates to the norm's, which at most doubles the largest |coordinate|; its
  // inverse; and whether it is more than the identity.
  { space.embed(wide) } -> std::same_as<Vec<WideBall, D>>;
  { space.embed(rational) } -> std::same_as<Vec<Rational, D>>;
  { space.embed(exact) } -> std::same_as<Vec<Surd, D>>;
  { space.unembed(exact) } -> std::same_as<Vec<Surd, D>>;
  { space.mixes_axes() } -> std::same_as<bool>;
  // Returns the weighted center under the norm, given `solve(seminorm)` for each Seminorm that it asks about.
  { space.weighted_center(AnyBasisSolver<D>{}) } -> std::same_as<Basis<Surd, D>>;
};

/// Boxes of doubles. A site's *key* is its squared distance from a box, as computed in doubles. The nearest distance
/// may be the lower bound that the certificate's format has for it.
template <class S, int D>
concept BoundsBoxes = requires(const S& space, Box<D> box, const typename S::BoxDistances& distances,
                               Vec<double, D> site, Vec<Lanes, D> two_sites, double reach) {
  // A box within [−1, 1] that the format accepts as the root, for any sites within 2^−53 of `box`.
  { space.root(box) } -> std::same_as<Box<D>>;
  // The box is one point, or its corners are multiples of 2^−50.
  { space.distances_from(box, Extreme::nearest) } -> std::same_as<typename S::BoxDistances>;
  { distances.key(site) } -> std::same_as<double>;
  { distances.keys(two_sites) } -> std::same_as<Lanes>;
  { distances.key_range(box) } -> std::same_as<KeyRange>;
  // Whether the cost can be constant along a segment, so that boxes should grow long and thin.
  { S::has_flat_valleys } -> std::convertible_to<bool>;
};

/// Exact convex cells of positive volume, and the cuts that divide them.
template <class S, int D>
concept CutsCells = requires(const S& space, Box<D> box, const typename S::Cell& cell, const typename S::Cut& cut,
                             int axis, Surd at) {
  { space.cell_of(box) } -> std::same_as<typename S::Cell>;
  { space.corners(cell) } -> std::convertible_to<std::vector<Vec<Surd, D>>>;
  // Whether the checker must be told which disks miss this cell.
  { space.needs_hints(cell) } -> std::same_as<bool>;
  { S::Cut::across(axis, at) } -> std::same_as<typename S::Cut>;
  // A cut that is not rational belongs to the field of one radius.
  { cut.is_rational() } -> std::same_as<bool>;
  // The parts on the low and the high side, or nothing if the cut misses the interior.
  { space.split(cell, cut) } -> std::same_as<std::optional<std::array<typename S::Cell, 2>>>;
};

/// Disks against cells, and the choice of a cut. A LocalDisk is a disk in doubles, in the coordinates of a cell's
/// Outline; the default one leaves every question open.
template <class S, int D>
concept ChoosesCuts = requires(const S& space, const typename S::Cell& cell, Outline<D> outline, ExactDisk<D> disk,
                               typename S::LocalDisk local, Vec<Surd, D> exact, Vec<WideBall, D> wide, Vec<double, D> x,
                               Surd rho, Rational weight, long scale, std::vector<const ExactDisk<D>*> chosen,
                               std::vector<const typename S::LocalDisk*> guessed, std::size_t top, int side) {
  // What describes the size of the disks of one weight.
  { space.reach(rho, weight) } -> std::same_as<Surd>;
  // localize(offset, reach, cell_scale, disk_scale): the disk around `offset` from the origin of a cell whose unit is
  // 2^cell_scale, with a radius of about 2^disk_scale. Nothing if the numbers are too coarse for this cell.
  { space.localize(wide, WideBall{}, scale, scale) } -> std::same_as<std::optional<typename S::LocalDisk>>;
  { space.localize(exact, rho, scale, scale) } -> std::same_as<std::optional<typename S::LocalDisk>>;
  // Negative exactly inside the disk, which an inexact space grows by G/2; and the same as a guide.
  { space.power(disk, exact) } -> std::same_as<Surd>;
  { space.power(local, x) } -> std::same_as<double>;
  // False only if the disk misses the cell. If it is true of the top disk, the exact advice's cut crosses the cell.
  { space.meets(disk, cell, local, outline) } -> std::same_as<bool>;
  { space.contact(local, outline) } -> std::same_as<Contact>;
  // advise(chosen, top, cell, inside): `chosen` cover every level once a center is inside them all. `chosen[top]` has
  // the greatest power at the cell's centroid `inside`, and it is not negative. With exact numbers the advice is right,
  // and no cell is cut by it for ever. With doubles it is a guess.
  { space.advise(chosen, top, cell, exact) } -> std::same_as<Advice<Surd, D>>;
  { space.advise(guessed, top, outline.corners, x) } -> std::same_as<Advice<double, D>>;
  // The cut that an Advice names.
  { space.cut(disk, disk, side, cell) } -> std::same_as<typename S::Cut>;
};

/// Enough for fixed weights, and for the cost of a center.
template <class S>
concept NormedSpace = std::copyable<S> && MeasuresLengths<S, S::dimension>;

template <class S>
concept Space =
    NormedSpace<S> && BoundsBoxes<S, S::dimension> && CutsCells<S, S::dimension> && ChoosesCuts<S, S::dimension>;

/// What most spaces have in common: the instance's own axes, and exact lengths.
template <int D>
class PlainCoordinates {
 public:
  static constexpr int dimension = D;

  explicit PlainCoordinates(int axes = D) : axes_(axes) {}

  [[nodiscard]] int axes() const { return axes_; }
  static long length_scale() { return 0; }
  static long margin_scale() { return 0; }
  static int inexactness() { return 0; }

  static bool mixes_axes() { return false; }
  template <class T>
  static Vec<T, D> embed(Vec<T, D> v) {
    return v;
  }
  static Vec<Surd, D> unembed(Vec<Surd, D> v) { return v; }

 private:
  int axes_;
};

/// The points, boxes and centers of a Space.
template <class S>
using PointOf = Vec<double, S::dimension>;
template <class S>
using ExactPointOf = Vec<Surd, S::dimension>;
template <class S>
using BoxOf = Box<S::dimension>;
template <class S>
using CenterOf = Center<Surd, S::dimension>;

}  // namespace covrad
