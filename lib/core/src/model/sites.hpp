// An instance's points in the solver's frame, at each precision of the filters.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "model/axis.hpp"
#include "model/frame.hpp"
#include "support/parallel.hpp"
#include "support/tuning.hpp"

namespace covrad {

/// The points' coordinates, one list for each axis that is used.
template <int D>
using Columns = std::array<const Numbers*, D>;

/// The most that a coordinate of an approximate site is off.
inline constexpr double site_error = 0x1p-53;

/// Every coordinate of a site is in (−1, 1). Only the doubles are stored; the columns must outlive this.
template <NormedSpace S>
class Sites {
  static constexpr int d = S::dimension;

 public:
  /// There must be a point.
  Sites(const S& space, const Columns<d>& columns, const Threads& threads)
      : frame_{space}, approximate_(columns[0]->size()) {
    std::vector<Survey> surveys(space.axes());
    (size() < tuning::points_per_task ? Threads(1) : threads).for_each(surveys.size(), [&](std::size_t axis) {
      surveys[axis] = survey(*columns.at(axis));
    });
    Rational extent;
    for (const Survey& found : surveys) extent = std::max<Rational>(extent, found.greatest - found.least);
    all_coincide_ = sgn(extent) == 0;
    frame_.scale = scale_for(extent) + space.margin_scale();
    axes_.reserve(d);
    for (int axis = 0; axis < space.axes(); ++axis) {
      frame_.origin[axis] =
          axes_.emplace_back(*columns.at(axis), surveys[axis], frame_.scale, space.margin_scale()).origin();
    }

    threads.for_each_block(size(), tuning::points_per_task, [&](std::size_t, std::size_t begin, std::size_t end) {
      for (std::size_t site = begin; site < end; ++site) {
        // Dropping the lower half loses at most 2^−54, and the embedding at most doubles an axis's error of 2^−57.
        approximate_[site] = map(wide(site), [](const WideBall& near) { return near.high; });
      }
    });
  }

  [[nodiscard]] std::size_t size() const { return approximate_.size(); }
  [[nodiscard]] const Frame<S>& frame() const { return frame_; }

  [[nodiscard]] std::span<const PointOf<S>> approximate() const { return approximate_; }
  [[nodiscard]] const PointOf<S>& approximate(std::size_t site) const { return approximate_[site]; }
  [[nodiscard]] Vec<WideBall, d> wide(std::size_t site) const {
    return frame_.space.embed(
        Vec<WideBall, d>::of([&](int axis) { return is_used(axis) ? axes_[axis].wide(site) : WideBall(); }));
  }
  [[nodiscard]] Vec<Rational, d> exact(std::size_t site) const {
    return frame_.space.embed(
        Vec<Rational, d>::of([&](int axis) { return is_used(axis) ? axes_[axis].exact(site) : Rational(); }));
  }

  [[nodiscard]] bool all_coincide() const { return all_coincide_; }
  [[nodiscard]] bool coincide(std::size_t first, std::size_t second) const {
    return std::ranges::all_of(axes_, [&](const Axis& axis) { return axis.equal(first, second); });
  }
  /// True only if the two have the same coordinate on this axis. It is quick, and may overlook that where axes mix.
  [[nodiscard]] bool plainly_share(std::size_t first, std::size_t second, int axis) const {
    return frame_.space.mixes_axes() ? coincide(first, second) : axes_[axis].equal(first, second);
  }

 private:
  [[nodiscard]] bool is_used(int axis) const { return d == 2 || axis < frame_.space.axes(); }

  Frame<S> frame_;
  bool all_coincide_ = false;
  std::vector<Axis> axes_;
  std::vector<PointOf<S>> approximate_;
};

}  // namespace covrad
