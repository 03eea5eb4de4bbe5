#include "write/svg_viewport.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "numbers/rational.hpp"

namespace covrad::io {
namespace {

constexpr int view_digits = 9;
constexpr double frame_margin = 24;
/// How far the viewport grows for a disk, as a share of the points' longer side.
constexpr double room_for_disks = 0.15;

struct FrameSize {
  double width = 0;
  double least_height = 0;
};
/// For one to four axes shown.
constexpr std::array<FrameSize, Instance::max_dimension> frame_sizes{{{600, 120}, {600, 340}, {420, 200}, {320, 160}}};

struct Span {
  double low = 0;
  double high = 0;

  [[nodiscard]] double length() const { return high - low; }
  [[nodiscard]] double middle() const { return (low + high) / 2; }
};

/// Under a thin polytope the center can be further from the points than a double counts in the usual unit.
FixedFrame view_frame(const Position& center, const Extent& extent) {
  constexpr long most_digits = 100;
  const FixedFrame usual(center, extent, view_digits);
  long digits = most_digits;
  for (std::size_t axis = 0; axis < extent.size(); ++axis) {
    digits = std::max(digits, magnitude_of(abs(usual.offset(axis, extent[axis].low))));
  }
  return {center, extent, view_digits - (digits - most_digits)};
}

std::vector<double> units_to_center(const FixedFrame& frame, const Points& points, std::size_t index) {
  std::vector<double> vector;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    vector.push_back(-frame.rough_offset(axis, points.column(axis), index));
  }
  return vector;
}

/// What is to be seen along each axis, in the frame's units.
std::vector<Span> spans_of(const Points& points, const Solution& solution, const DrawnBall& ball,
                           const FixedFrame& frame, const Extent& extent) {
  std::vector<Span> least;
  double room = 0;
  for (std::size_t axis = 0; axis < extent.size(); ++axis) {
    // The center is at 0, and can be outside the points' box.
    least.push_back({std::min(frame.offset(axis, extent[axis].low).get_d(), 0.0),
                     std::max(frame.offset(axis, extent[axis].high).get_d(), 0.0)});
    room = std::max(room, room_for_disks * least.back().length());
  }
  std::vector<Span> spans = least;
  for (const Placement& determinator : solution.determinators) {
    const std::vector<double> vector = units_to_center(frame, points, determinator.point);
    const double reach = ball.reach(determinator, vector, times_ten_to(1, -frame.exponent()));
    for (std::size_t axis = 0; axis < spans.size(); ++axis) {
      Span& span = spans[axis];
      span.low = std::min(span.low, std::max(reach * ball.low(axis) - vector[axis], least[axis].low - room));
      span.high = std::max(span.high, std::min(reach * ball.high(axis) - vector[axis], least[axis].high + room));
    }
  }
  return spans;
}

Outline clipped_along(Outline outline, double Pixel::*coordinate, double limit, double margin) {
  for (const double sign : {-1.0, 1.0}) {
    const auto excess = [&](const Pixel& corner) {
      return sign * (corner.*coordinate - limit / 2) - limit / 2 - margin;
    };
    Outline kept;
    for (std::size_t index = 0; index < outline.size(); ++index) {
      const Pixel& from = outline[index];
      const Pixel& to = outline[(index + 1) % outline.size()];
      if (excess(from) <= 0) kept.push_back(from);
      if ((excess(from) <= 0) == (excess(to) <= 0)) continue;
      const double share = excess(from) / (excess(from) - excess(to));
      Pixel& crossing = kept.emplace_back(Pixel{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
      crossing.*coordinate = sign > 0 ? limit + margin : 0 - margin;
    }
    outline = std::move(kept);
  }
  return outline;
}

int nearest_block(double place, int count) {
  return static_cast<int>(std::clamp(place / Grid::block, 0.0, count - 1.0));
}

}  // namespace

std::vector<Viewport> Viewport::all_of(const Instance& instance, const Solution& solution, const DrawnBall& ball) {
  const Extent extent = extent_of(instance.points);
  Viewport view(view_frame(solution.position(), extent));
  const std::vector<Span> spans = spans_of(instance.points, solution, ball, view.frame_, extent);
  double side = 0;
  for (const Span& span : spans) side = std::max(side, span.length());
  const std::size_t shown = axes_shown(spans.size());
  const FrameSize size = frame_sizes.at(shown - 1);
  const double scale = (size.width - 2 * frame_margin) / (side > 0 ? side : std::pow(10.0, view_digits));
  view.width_ = size.width;
  view.pixels_per_unit_ = scale;

  std::vector<Viewport> views;
  const auto add_view = [&](const ViewAxes& axes) {
    const Span y = axes.upward ? spans[*axes.upward] : Span{};
    view.axes_ = axes;
    view.height_ = std::max(size.least_height, std::round(y.length() * scale + 2 * frame_margin));
    view.center_ = {size.width / 2 - spans[axes.across].middle() * scale, view.height_ / 2 + y.middle() * scale};
    views.push_back(view);
  };
  if (shown == 1) add_view({});
  for (std::size_t upward = 1; upward < shown; ++upward) {
    for (std::size_t across = 0; across < upward; ++across) add_view({across, upward});
  }
  return views;
}

Pixel Viewport::pixel(const Points& points, std::size_t index) const {
  const auto offset = [&](std::size_t axis) { return frame_.rough_offset(axis, points.column(axis), index); };
  return pixel_at(offset(axes_.across), axes_.upward ? offset(*axes_.upward) : 0);
}

Pixel Viewport::pixel(const Location& location) const {
  return pixel_at(frame_.offset(0, location.x).get_d(), frame_.offset(1, location.y).get_d());
}

double Viewport::reach(const DrawnBall& ball, const Points& points, const Placement& determinator) const {
  std::vector<double> vector = units_to_center(frame_, points, determinator.point);
  for (double& coordinate : vector) coordinate *= pixels_per_unit_;
  const Pixel place = pixel(points, determinator.point);
  vector[axes_.across] = center_.x - place.x;
  if (axes_.upward) vector[*axes_.upward] = place.y - center_.y;
  return ball.reach(determinator, vector, times_ten_to(pixels_per_unit_, -frame_.exponent()));
}

Outline Viewport::clipped(Outline outline, double margin) const {
  return clipped_along(clipped_along(std::move(outline), &Pixel::x, width_, margin), &Pixel::y, height_, margin);
}

Pixel Viewport::pixel_at(double x, double y) const {
  return {center_.x + x * pixels_per_unit_, center_.y - y * pixels_per_unit_};
}

Viewport::Ruler Viewport::ruler() const {
  const double units = width_ / 5 / pixels_per_unit_;
  const double exponent = std::floor(std::log10(units));
  const double power = std::pow(10.0, exponent);
  int leading = 1;
  for (const int larger : {2, 5}) {
    if (larger * power <= units) leading = larger;
  }
  return {leading, static_cast<long>(exponent) + frame_.exponent(), leading * power * pixels_per_unit_};
}

Grid::Grid(const Viewport& viewport)
    : columns_(static_cast<int>(std::ceil(viewport.width() / block))),
      rows_(static_cast<int>(std::ceil(viewport.height() / block))),
      values_(static_cast<std::size_t>(columns_ * rows_), -1) {}

int Grid::column(double x) const { return nearest_block(x, columns_); }

int Grid::row(double y) const { return nearest_block(y, rows_); }

std::string coordinates(const Pixel& pixel) { return fmt::format("{:.1f} {:.1f}", pixel.x, pixel.y); }

}  // namespace covrad::io
