// Why a disk misses a cell, as format 2 has it.
#pragma once

#include <cmath>
#include <utility>
#include <vector>

#include "numbers/rational.hpp"
#include "space/space.hpp"

namespace covrad {

/// A cell as the checker has it: a box, and the planes that it is below. The box is flat along unused axes.
struct CutBox {
  /// The half-space normal·x ≤ offset in local coordinates, for a guess.
  struct Rounded {
    Vec<double, spatial> normal;
    double offset = 0;
  };

  CutBox(Vec<Rational, spatial> least, Vec<Rational, spatial> greatest, std::vector<Plane> cuts)
      : low(std::move(least)), high(std::move(greatest)), cut_count(cuts.size()), planes(std::move(cuts)) {
    for (int axis = 0; axis < spatial && low[axis] < high[axis]; ++axis) {
      planes.push_back(Plane::across(axis, low[axis]).flipped());
      planes.push_back(Plane::across(axis, high[axis]));
    }
    zoom = times_two_to(1, -binary_exponent(std::ranges::max((high - low).coordinates)));
    for (const Plane& plane : planes) {
      rounded.push_back({map(plane.normal, [](const Rational& value) { return value.get_d(); }),
                         ((plane.offset - dot(plane.normal, low)) * zoom).to_double()});
    }
  }

  /// The coordinates in which the box is within [0, 1], so that doubles resolve it at any depth.
  [[nodiscard]] Vec<Surd, spatial> local(const Vec<Surd, spatial>& point) const { return (point - lift(low)) * zoom; }

  [[nodiscard]] std::size_t axes() const { return (planes.size() - cut_count) / 2; }

  Vec<Rational, spatial> low;
  Vec<Rational, spatial> high;
  std::size_t cut_count;
  /// The cuts, and after them the low and the high side of the box on each axis.
  std::vector<Plane> planes;
  /// Local lengths are this many times the true ones.
  Surd zoom;
  std::vector<Rounded> rounded;
};

struct Hint {
  Vec<Surd, spatial> direction{};
  /// Under a polytope, the facets whose sum the direction is.
  std::vector<Pull> pulls{};
  /// Some of the cell's cuts, each with a positive factor.
  std::vector<std::pair<std::size_t, Surd>> cuts{};

  void add(Pull pull) {
    direction = direction + lift(pull.direction) * pull.factor;
    pulls.push_back(std::move(pull));
  }

  /// What the hint proves: direction·(x − point) is at least this, all over the cell.
  [[nodiscard]] Surd clearance(const CutBox& cell, const Vec<Surd, spatial>& point) const {
    Vec<Surd, spatial> slope = direction;
    Surd least = -dot(direction, point);
    for (const auto& [cut, factor] : cuts) {
      slope = slope + lift(cell.planes[cut].normal) * factor;
      least -= factor * cell.planes[cut].offset;
    }
    for (int axis = 0; axis < spatial; ++axis)
      least += slope[axis] * (slope[axis].sign() > 0 ? cell.low : cell.high)[axis];
    return least;
  }
};

/// A guess as an exact number. One that is out of range becomes 0.
inline Rational from_guess(double value) { return std::isfinite(value) ? value : 0; }

/// A Space whose proofs are written in format 2.
template <class S>
concept GivesHints = Space<S> && requires(const S& space, ExactDisk<spatial> disk, CutBox cell) {
  // For a disk of positive size that `meets` or `contact` found to miss the cell, or a larger cell, at no less a
  // radius.
  { space.hint(disk, cell) } -> std::same_as<Hint>;
};

}  // namespace covrad
