// An instance of format 2, made ready for the checks: its frame, and the one comparison of a gap with a radius.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "gauge_filter.hpp"
#include "prepared.hpp"

namespace covrad::checker::format2 {

/// A box with a radius, exactly and for the filter.
struct Region {
  Vector box;
  Number radius_squared;
  Probe probe;
};

class Space : public LeveledInstance {
 public:
  Space(const Certificate& source, const Options& settings);

  [[nodiscard]] std::string_view token(std::size_t point, std::size_t axis) const;
  [[nodiscard]] Vector point(std::size_t index) const;
  [[nodiscard]] Number weight(std::size_t level) const { return value_of(levels.all()[level].weight.token); }

  /// A coordinate in the frame, which is 0 if the filter is off.
  [[nodiscard]] double rounded(std::string_view coordinate, std::size_t axis) const;
  [[nodiscard]] double rounded(const Number& coordinate, std::size_t axis) const;

  /// u·√ρ for each level, in the frame.
  [[nodiscard]] std::vector<double> radii(const Number& rho) const;

  /// Puts the coordinates of read_coordinates() into the frame.
  void move_into_frame(std::vector<double>& coordinates) const;

  [[nodiscard]] Region region(Vector box, Number radius_squared) const;

  /// Whether the gap between a point and the box is at least, or at most, the radius.
  [[nodiscard]] Decision gap_is(Relation relation, const Region& region, std::size_t index) const;

  const std::size_t d;
  const Gauge& gauge;
  const RoundedGauge filter;

 private:
  void choose_frame();

  Vector origin_;
  long unit_ = 0;
};

/// Checks the conditions on the cover and the assignment. `coordinates` are those of the points, in the frame.
void check_center(const Space& space, const Solution& solution, const std::vector<double>& coordinates);

/// Reads and checks the balance, and `end`.
void check_balance(const Space& space, Reader& reader);

/// Reads and checks the tree, from its box to `end`.
void check_tree(const Space& space, std::vector<double> coordinates, Reader& reader);

}  // namespace covrad::checker::format2
