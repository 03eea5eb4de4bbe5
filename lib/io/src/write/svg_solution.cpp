// The layers of the axes, the points, the disks and the center.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "write/axis_names.hpp"
#include "write/svg_layers.hpp"

namespace covrad::io {
namespace {

/// Marks shrink as they crowd.
double mark_size(std::size_t count) {
  return std::clamp(12 / std::sqrt(static_cast<double>(std::max<std::size_t>(count, 1))), 0.28, 1.0);
}

std::size_t count_points(const std::vector<Band>& bands, bool with_default) {
  std::size_t count = 0;
  for (const Band& band : bands) count += (band.mark == Mark::is_default) == with_default ? band.points : 0;
  return count;
}

/// The points with the default weight, or else all the others.
std::string marks_of(const Drawing& drawing, const Viewport& view, bool with_default) {
  const std::size_t count = count_points(drawing.bands, with_default);
  const double size = mark_size(count);
  Grid taken(view);
  std::vector<std::string> paths(drawing.bands.size());
  const Number& usual = drawing.file.instance.default_weight;
  const std::size_t usual_band = band_of_weight(drawing.bands, usual);
  for (std::size_t point = 0; point < drawing.weights.size(); ++point) {
    const Number* weight = drawing.weights[point];
    const std::size_t band = weight == &usual ? usual_band : band_of_weight(drawing.bands, *weight);
    const Mark mark = drawing.bands[band].mark;
    if ((mark == Mark::is_default) != with_default) continue;
    const Pixel place = view.pixel(drawing.file.instance.points, point);
    if (count > drawing.most_marks() && ++taken.at(taken.column(place.x), taken.row(place.y)) > 0) continue;
    paths[band] += mark_path(mark, place, size);
  }
  std::string svg;
  for (std::size_t band = 0; band < paths.size(); ++band) {
    if (!paths[band].empty()) svg += marks_element(drawing.bands[band], paths[band], size);
  }
  // A crowd of the default weight is the background to the rest.
  return with_default && size < 1 ? "<g opacity=\"0.75\">\n" + svg + "</g>\n" : svg;
}

}  // namespace

std::string center_symbol(const Pixel& place) {
  const std::string cross = fmt::format("M{}m-5 -5l10 10m-10 0l10 -10", coordinates(place));
  return fmt::format(
      "<path d=\"{0}\" stroke=\"#fff\" stroke-width=\"4\" stroke-linecap=\"round\"/>\n"
      "<path d=\"{0}\" stroke=\"#000\" stroke-width=\"2\" stroke-linecap=\"round\"/>\n",
      cross);
}

std::string determinator_symbol(const Pixel& place) {
  return fmt::format(
      "<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"8.5\" fill=\"none\" stroke=\"#000\" stroke-width=\"1.2\"/>\n", place.x,
      place.y);
}

std::string segment_symbol(const Pixel& from, const Pixel& to) {
  return fmt::format("<path d=\"M{}L{}\" stroke=\"#000\" stroke-width=\"3\" stroke-linecap=\"round\"/>\n",
                     coordinates(from), coordinates(to));
}

std::string disk_symbol(const Viewport& view, const Shadow& shadow, const Pixel& place, double radius,
                        std::string_view colour) {
  // Only a thin polytope reaches this far outside the frame.
  constexpr double far = 5000;
  const double rise = view.axes().upward ? radius : std::min(0.7 * radius, 22.0);
  Outline outline;
  for (const ShadowCorner& corner : shadow) outline.push_back({place.x + radius * corner.x, place.y - rise * corner.y});
  std::string corners;
  for (const Pixel& corner : view.clipped(outline, far)) corners += coordinates(corner) + ' ';
  const std::string shape = shadow.empty()
                                ? fmt::format(R"(circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}")", place.x, place.y, radius)
                                : fmt::format(R"(polygon points="{}")", corners);
  return fmt::format("<{0} fill=\"{1}\"  stroke=\"{1}\" stroke-width=\"1.2\"/>\n", shape, colour);
}

std::string axes_layer(const Drawing& drawing, const Viewport& view) {
  if (drawing.dimension() == 2) return "";
  const std::vector<std::string> names = written_axis_names(drawing.dimension());
  const auto [across, upward] = view.axes();
  return fmt::format("<g fill=\"#6b7280\">\n<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{} →</text>\n{}\n</g>\n",
                     view.width() - 6, view.height() - 7, names[across],
                     upward ? fmt::format(R"(<text x="5" y="15">↑ {}</text>)", names[*upward])
                            : fmt::format(R"(<path d="M0 {}h{}" stroke="#d1d5db"/>)", view.center().y, view.width()));
}

std::string disks_layer(const Drawing& drawing, const Viewport& view) {
  const Instance& instance = drawing.file.instance;
  const Pixel center = view.center();
  const Shadow shadow = drawing.ball.shadow(view.axes());
  std::string svg;
  for (const Placement& determinator : drawing.solution.determinators) {
    const Pixel place = view.pixel(instance.points, determinator.point);
    const double radius = view.reach(drawing.ball, instance.points, determinator);
    const std::string_view colour = drawing.bands[band_of_weight(drawing.bands, determinator.weight)].colour;
    svg += disk_symbol(view, shadow, place, radius, colour);
    svg += fmt::format("<path d=\"M{}L{}\" stroke=\"{}\" stroke-dasharray=\"4 3\"/>\n", coordinates(place),
                       coordinates(center), colour);
  }
  // Over the proof's cells, a tint would change their colours. Many tints would add up to hide the points.
  const auto count = static_cast<double>(drawing.solution.determinators.size());
  const double tint = drawing.has_cells() ? 0 : 0.24 / std::max(count, 3.0);
  return fmt::format("<g fill-opacity=\"{:.2g}\">\n{}</g>\n", tint, svg);
}

std::string points_layer(const Drawing& drawing, const Viewport& view) {
  std::string svg = marks_of(drawing, view, true) + marks_of(drawing, view, false);
  for (const Placement& determinator : drawing.solution.determinators) {
    const Pixel place = view.pixel(drawing.file.instance.points, determinator.point);
    const Band& band = drawing.bands[band_of_weight(drawing.bands, determinator.weight)];
    svg += marks_element(band, mark_path(band.mark, place, 1), 1) + determinator_symbol(place);
  }
  return svg;
}

std::string center_layer(const Drawing& drawing, const Viewport& view) {
  const std::optional<Segment>& segment = drawing.solution.segment;
  return (segment ? segment_symbol(view.pixel(segment->from), view.pixel(segment->to)) : "") +
         center_symbol(view.center());
}

}  // namespace covrad::io
