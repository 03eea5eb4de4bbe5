// Which points a given center covers.
#pragma once

#include <cstddef>
#include <vector>

#include "covrad/solution.hpp"
#include "model/problem.hpp"

namespace covrad::referee {

/// The disks of every level around one center. Its arguments and results are in the instance's coordinates.
class Coverage {
 public:
  /// The problem must outlive this. The radius is 0 until it is set.
  Coverage(const Problem& problem, const Location& center);

  void set_radius_squared(const Surd& radius_squared);
  [[nodiscard]] bool covers(std::size_t point, std::size_t level) const;

  /// The exact (distance / weight)².
  [[nodiscard]] Surd needed_squared(std::size_t point, std::size_t level) const;
  /// A point of greatest distance / weight. This changes the radius.
  [[nodiscard]] std::size_t worst_point(const Assignment& assignment);

 private:
  [[nodiscard]] Ball distance_squared(std::size_t point) const;

  const Problem& problem_;
  Vec<Surd> center_;
  Vec<Ball> rough_center_;
  Surd radius_squared_;
  Magnitude rough_radius_squared_;
};

/// The first level below `end` at which `holds` is true, or else `end`. Once true, it must stay true.
template <class Predicate>
std::size_t first_level(std::size_t end, const Predicate& holds) {
  std::size_t begin = 0;
  while (begin < end) {
    const std::size_t middle = begin + (end - begin) / 2;
    if (holds(middle)) {
      end = middle;
    } else {
      begin = middle + 1;
    }
  }
  return end;
}

/// Between the level of each point and the form of `Solution::assignment`. The assignment must be valid.
Assignment spread_out(const Problem& problem, const std::vector<Placement>& placements);
std::vector<Placement> list_placements(const Levels& levels, const Assignment& assignment);

}  // namespace covrad::referee
