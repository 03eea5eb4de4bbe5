// From the instance's space to the picture.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "write/fixed_frame.hpp"
#include "write/svg_ball.hpp"

namespace covrad::io {

/// In the picture's units, with y downward.
struct Pixel {
  double x = 0;
  double y = 0;
};

using Outline = std::vector<Pixel>;

/// One view: a frame from (0, 0) to (width, height) that shows the points, and as much of the determinators' reaches as
/// leaves the points room.
class Viewport {
 public:
  /// One view of a line or the plane, and otherwise one for each pair of the axes shown, by the upward axis. All axes
  /// have one scale, and views that share an axis place it alike.
  static std::vector<Viewport> all_of(const Instance& instance, const Solution& solution, const DrawnBall& ball);

  [[nodiscard]] const ViewAxes& axes() const { return axes_; }
  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double height() const { return height_; }
  [[nodiscard]] Pixel center() const { return center_; }
  [[nodiscard]] Pixel pixel(const Points& points, std::size_t index) const;
  /// In the plane.
  [[nodiscard]] Pixel pixel(const Location& location) const;
  /// `DrawnBall::reach`, in pixels.
  [[nodiscard]] double reach(const DrawnBall& ball, const Points& points, const Placement& determinator) const;
  /// Cuts away what is more than `margin` outside the frame.
  [[nodiscard]] Outline clipped(Outline outline, double margin) const;

  /// A round length, `leading`·10^exponent, that takes up to a fifth of the width.
  struct Ruler {
    int leading = 1;
    long exponent = 0;
    double pixels = 0;
  };
  [[nodiscard]] Ruler ruler() const;

 private:
  explicit Viewport(FixedFrame frame) : frame_(std::move(frame)) {}
  [[nodiscard]] Pixel pixel_at(double x, double y) const;

  FixedFrame frame_;
  ViewAxes axes_;
  double width_ = 0;
  double height_ = 0;
  double pixels_per_unit_ = 1;
  Pixel center_;
};

/// All the axes, or the first three if there are too many for a view of each pair.
inline std::size_t axes_shown(std::size_t dimension) { return dimension <= Instance::max_dimension ? dimension : 3; }

/// A grid of square blocks over the frame.
class Grid {
 public:
  static constexpr int block = 4;

  explicit Grid(const Viewport& viewport);

  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] int rows() const { return rows_; }
  /// Of the nearest block, for a place outside the frame.
  [[nodiscard]] int column(double x) const;
  [[nodiscard]] int row(double y) const;
  /// Starts as -1.
  int& at(int column, int row) { return values_[static_cast<std::size_t>(row) * columns_ + column]; }

 private:
  int columns_;
  int rows_;
  std::vector<int> values_;
};

/// `x y`, to a tenth of a pixel.
std::string coordinates(const Pixel& pixel);

}  // namespace covrad::io
