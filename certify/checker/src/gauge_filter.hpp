// The distances of format 2 in floating point. docs/checker.md derives the bounds.
//
// A box is 2d doubles, its low sides and then its high sides. Each is within a relative δ of a coordinate in the frame,
// before it is clamped.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "filter.hpp"
#include "gauge.hpp"
#include "work.hpp"

namespace covrad::checker::format2 {

/// Some boxes with a radius each, to be compared with points. What is sure of it is sure of each.
struct Probe {
  std::vector<double> outer;  ///< A box around them all, grown.
  std::vector<double> inner;  ///< Their common part, shrunk. It may be inside out.
  Thresholds radius{};        ///< Here they are not squared.
};

/// The Lp length of a vector of sizes, within a relative 16d·2^-52.
double rounded_lp_length(const double* sizes, std::size_t d, double p);

class RoundedGauge {
 public:
  RoundedGauge(const Gauge& gauge, std::size_t dimension, bool exact_only);

  /// A length is in the frame's unit times 2^scale().
  [[nodiscard]] long scale() const { return scale_; }

  /// Of one call of misses() or reaches().
  [[nodiscard]] Work work() const { return 2 * d_ * (norm_ == Norm::lp ? 4 : 1) + coefficients_.size() / 4; }

  /// For radii that are estimated within δ, and are between these two.
  [[nodiscard]] Thresholds thresholds(double least, double greatest) const;

  /// Sets the probe's boxes for boxes whose every side is between that of `least` and that of `greatest`.
  void aim(Probe& probe, const double* least, const double* greatest) const;

  /// Whether all points between two corners surely have a gap above the radius.
  [[nodiscard]] bool misses(const Probe& probe, const double* low, const double* high) const {
    return gap(probe.outer.data(), low, high, -margin_, probe.radius.miss_above) > probe.radius.miss_above;
  }

  /// Whether they surely have one below it.
  [[nodiscard]] bool reaches(const Probe& probe, const double* low, const double* high) const {
    return gap(probe.inner.data(), high, low, margin_, probe.radius.reach_below) < probe.radius.reach_below;
  }

  /// No bound holds for it.
  [[nodiscard]] double rough_gap(const Probe& probe, const double* point) const {
    return gap(probe.inner.data(), point, point, 0, std::numeric_limits<double>::infinity());
  }

  /// The facets, but for some along which the point's gap is surely below the radius.
  [[nodiscard]] std::vector<std::uint32_t> open_facets(const Probe& probe, const double* point) const;

 private:
  using Offsets = std::array<double, 2 * max_dimension>;

  /// The gap between two boxes, or another number on the same side of `near`.
  [[nodiscard]] double gap(const double* box, const double* low, const double* high, double slack, double near) const {
    if (norm_ == Norm::polytope) return polytope_gap(box, low, high, slack, near);
    if (norm_ == Norm::lp) return lp_gap(box, low, high, near);
    double sum = 0;
    double squares = 0;
    double greatest = 0;
    for (std::size_t i = 0; i < d_; ++i) {
      const double size = axis_gap(box, low, high, i);
      sum += size;
      squares += size * size;
      greatest = std::max(greatest, size);
    }
    return norm_ == Norm::l2 ? std::sqrt(squares) : norm_ == Norm::l1 ? sum : greatest;
  }

  /// As a pair, which keeps the compiler from a branch that could not be predicted.
  [[nodiscard]] double axis_gap(const double* box, const double* low, const double* high, std::size_t i) const {
    return larger(larger(Pair{box[i] - high[i], 0}, Pair{low[i] - box[d_ + i], 0}), Pair{0, 0})[0];
  }

  [[nodiscard]] double lp_gap(const double* box, const double* low, const double* high, double near) const;
  [[nodiscard]] double polytope_gap(const double* box, const double* low, const double* high, double slack,
                                    double near) const;
  void fill_offsets(Offsets& offsets, const double* box, const double* low, const double* high, double slack) const;
  [[nodiscard]] std::array<Pair, 2> four_products(const Offsets& offsets, std::size_t first) const;

  Norm norm_;
  std::size_t d_;
  std::size_t facet_count_;
  double margin_;
  bool is_off_;
  long scale_ = 0;
  double p_;
  std::vector<double> knots_;         ///< Under Lp, the length of (1, t) at even steps of t.
  std::vector<double> coefficients_;  ///< For four facets at a time: their positive parts by axis, then the negative.
};

}  // namespace covrad::checker::format2
