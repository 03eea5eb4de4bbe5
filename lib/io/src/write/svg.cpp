// The picture: a frame of layers for each view, and the legend beside them.
#include <fmt/ranges.h>

#include <algorithm>

#include "support/standard_arithmetic.hpp"
#include "write/axis_names.hpp"
#include "write/blocks.hpp"
#include "write/point_weights.hpp"
#include "write/svg_layers.hpp"

namespace covrad::io {
namespace {

constexpr double page_margin = 10;
constexpr double view_gap = 10;
constexpr double legend_gap = 18;

/// The top left corners. Views that share an axis are in one row or column, so they form stairs that fall to the right.
std::vector<Pixel> view_corners(const std::vector<Viewport>& views) {
  std::vector<Pixel> corners;
  double top = 0;
  double next_top = 0;
  for (const Viewport& view : views) {
    if (view.axes().across == 0) top = next_top;
    corners.push_back({static_cast<double>(view.axes().across) * (view.width() + view_gap), top});
    next_top = top + view.height() + view_gap;
  }
  return corners;
}

/// Above the stairs, as far to the left as it fits.
double legend_left(const std::vector<Viewport>& views, const std::vector<Pixel>& corners, const Legend& legend) {
  double left = 0;
  for (std::size_t index = 0; index < views.size(); ++index) {
    if (corners[index].y < legend.height + view_gap) left = std::max(left, corners[index].x + views[index].width());
  }
  return left + legend_gap;
}

std::string frame_size(const Viewport& view) {
  return fmt::format(R"(width="{}" height="{}")", view.width(), view.height());
}

void add_view(Blocks& svg, const Drawing& drawing, const Viewport& view) {
  svg.add("<g clip-path=\"url(#{})\">\n", drawing.id("frame", view));
  for (const auto layer : {axes_layer, cells_layer, disks_layer, points_layer, center_layer, labels_layer}) {
    svg.add("{}", layer(drawing, view));
  }
  svg.add("</g>\n<rect {} fill=\"none\" stroke=\"#9ca3af\"/>\n", frame_size(view));
}

}  // namespace

std::string Drawing::name_of(const Viewport& view) const {
  const std::vector<std::string> names = written_axis_names(dimension());
  return names[view.axes().across] + (view.axes().upward ? names[*view.axes().upward] : "");
}

void write_svg(std::ostream& out, const InstanceFile& file, const Solution& solution, const SvgOptions& options) {
  const StandardArithmetic arithmetic;
  const Instance& instance = file.instance;
  Drawing drawing{file, solution, options, point_weights(instance, solution), {instance, solution}, bands_of(file), {}};
  drawing.views = Viewport::all_of(instance, solution, drawing.ball);
  const std::vector<Viewport>& views = drawing.views;
  const std::vector<Pixel> corners = view_corners(views);
  const Legend legend = legend_of(drawing);
  const double left = legend_left(views, corners, legend);

  Blocks svg(out);
  svg.add(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\""
      " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n"
      "<title>Weighted center with {2}</title>\n<rect width=\"{0}\" height=\"{1}\" fill=\"#fff\"/>\n",
      2 * page_margin + std::max(corners.back().x + views.back().width(), left + legend_width),
      2 * page_margin + std::max(corners.back().y + views.back().height(), legend.height),
      fmt::join(radius_lines(drawing), " "));
  for (const Viewport& view : views) {
    svg.add("<clipPath id=\"{}\"><rect {}/></clipPath>\n", drawing.id("frame", view), frame_size(view));
  }
  svg.add("<g transform=\"translate({0} {0})\">\n", page_margin);
  add_view(svg, drawing, views[0]);
  for (std::size_t index = 1; index < views.size(); ++index) {
    svg.add("<g transform=\"translate({} {})\">\n", corners[index].x, corners[index].y);
    add_view(svg, drawing, views[index]);
    svg.add("</g>\n");
  }
  svg.add("<g id=\"legend\" transform=\"translate({} 0)\">\n{}</g>\n</g>\n</svg>\n", left, legend.svg);
  svg.flush();
}

}  // namespace covrad::io
