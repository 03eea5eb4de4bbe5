// Between the public types and those of a Space.
#pragma once

#include <string>

#include "covrad/solution.hpp"
#include "model/problem.hpp"
#include "space/spaces.hpp"

namespace covrad {

inline Vec<Surd> to_vec(const Location& location) { return {location.x, location.y}; }
inline Location to_location(const Vec<Surd>& point) { return {point.x(), point.y()}; }

/// A position of the instance, in the frame. Throws InputError if it has another dimension.
template <NormedSpace S>
ExactPointOf<S> to_frame(const Frame<S>& frame, const Position& position) {
  if (std::cmp_not_equal(position.size(), frame.space.axes())) {
    throw InputError("the center has " + std::to_string(position.size()) + " coordinates, and the points have " +
                     std::to_string(frame.space.axes()));
  }
  ExactPointOf<S> point;
  std::ranges::copy(position, point.coordinates.begin());
  return frame.from_instance(point);
}

template <NormedSpace S>
Position to_position(const Frame<S>& frame, const ExactPointOf<S>& point) {
  const ExactPointOf<S> moved = frame.to_instance(point);
  return {moved.coordinates.begin(), moved.coordinates.begin() + frame.space.axes()};
}

struct Balance {
  /// Their sites are the instance's points.
  std::vector<Pull> pulls;
  std::optional<Surd> bound_squared;
};

/// The instance must be valid. It and the control must outlive the result.
template <NormedSpace S>
Problem<S> problem_of(const S& space, const Instance& instance, const Control& control) {
  Columns<S::dimension> columns{};
  for (int axis = 0; axis < space.axes(); ++axis) columns.at(axis) = &instance.points.column(axis);
  return {space, columns, Levels(instance), control};
}

/// Returns `use(problem)`, in the instance's space. Throws InputError if the instance is not valid.
template <class Use>
auto with_problem(const Instance& instance, const Control& control, const Use& use) {
  return std::visit([&](const auto& space) { return use(problem_of(space, instance, control)); },
                    space_of(instance, control.options()));
}

/// The level of each point, where those that are not listed have the default weight.
Assignment spread_out(const Levels& levels, const std::vector<Placement>& placements);

/// Leaves out the n − k default weights. Where that value is listed too, the first points that have it count as listed.
std::vector<Placement> listed_placements(const Levels& levels, const Assignment& assignment);

}  // namespace covrad
