// The instance, made ready for the checks: its levels, and the frame in which the filter first works.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "certificate.hpp"
#include "filter.hpp"
#include "levels.hpp"
#include "sites.hpp"

namespace covrad::checker {

/// What both formats need.
struct LeveledInstance {
  LeveledInstance(const Certificate& source, const Options& settings)
      : certificate(source), options(settings), lines(source.lines), levels(source.instance, settings.exact_only) {}

  const Certificate& certificate;
  const Options& options;
  const PointLines& lines;
  const Levels levels;
};

/// The middle of some coordinates, and the binary size of their spread. Outliers move neither.
struct MedianAndSpread {
  Number median;
  long spread;
};

MedianAndSpread median_and_spread(std::vector<Number> values);

/// For format 1.
class PreparedInstance : public LeveledInstance {
 public:
  PreparedInstance(const Certificate& source, const Options& settings);

  /// A point in the plane of the proof.
  [[nodiscard]] Point point(std::size_t index) const;

  /// A point of the instance, or any of the proof's plane, in the frame.
  [[nodiscard]] RoundedPoint rounded(std::size_t index) const;
  [[nodiscard]] RoundedPoint rounded(const Point& point) const;

  /// Puts the sites of read_points() into the frame.
  void move_into_frame(std::span<Site> sites) const;

  /// A surd of the proof's plane, measured from that coordinate of the frame's origin.
  [[nodiscard]] Value coordinate(std::string_view token, const Number& origin) const;

  /// `unknown` if the filter is off.
  [[nodiscard]] Estimate filtered(const Number& x) const { return options.exact_only ? unknown : estimate(x); }

  const Metric& metric;
  const Frame frame;

 private:
  [[nodiscard]] Frame choose_frame() const;
};

/// Checks the conditions on the determinators, the cover and the assignment. `sites` has one for each point, in order.
void check_solution(const PreparedInstance& prepared, const Solution& solution, std::span<const Site> sites);

/// Reads and checks the proof, from its box to `end`. The cells on a path from the root may take `cell_bytes`.
void check_proof(const PreparedInstance& prepared, const Number& lower_bound_squared, std::span<Site> sites,
                 Reader& reader, std::size_t cell_bytes);

}  // namespace covrad::checker
