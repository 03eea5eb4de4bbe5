// The layers of the picture, from the bottom up. Each is SVG text, in the coordinates of one view's frame.
#pragma once

#include <string>
#include <vector>

#include "covrad/io/write.hpp"
#include "write/svg_bands.hpp"
#include "write/svg_viewport.hpp"

namespace covrad::io {

struct Drawing {
  const InstanceFile& file;
  const Solution& solution;
  const SvgOptions& options;
  /// By point.
  std::vector<const Number*> weights;
  DrawnBall ball;
  std::vector<Band> bands;
  std::vector<Viewport> views;

  [[nodiscard]] std::size_t dimension() const { return file.instance.points.dimension(); }
  /// A proof has cells to draw only in the plane.
  [[nodiscard]] bool has_cells() const { return dimension() == 2 && options.proof.cell_count() > 0; }
  /// More points than this, with the default weight or without, are thinned to one for each block of a Grid.
  [[nodiscard]] std::size_t most_marks() const { return 20'000 / views.size(); }
  /// The axes of a view, as in `xz`.
  [[nodiscard]] std::string name_of(const Viewport& view) const;
  /// An element's id, which names its view if there are several.
  [[nodiscard]] std::string id(const std::string& element, const Viewport& view) const {
    return views.size() == 1 ? element : element + '-' + name_of(view);
  }
};

inline constexpr double cell_opacity = 0.25;
inline constexpr double legend_width = 205;

std::string axes_layer(const Drawing& drawing, const Viewport& view);
std::string cells_layer(const Drawing& drawing, const Viewport& view);
std::string disks_layer(const Drawing& drawing, const Viewport& view);
std::string points_layer(const Drawing& drawing, const Viewport& view);
std::string center_layer(const Drawing& drawing, const Viewport& view);
std::string labels_layer(const Drawing& drawing, const Viewport& view);

/// With its top left corner at (0, 0).
struct Legend {
  std::string svg;
  double height = 0;
};

Legend legend_of(const Drawing& drawing);

/// `radius 5.25`, with proved digits only: under Lp, if six digits are not settled, a line for each bound.
std::vector<std::string> radius_lines(const Drawing& drawing);

/// Symbols that both the layers and the legend use.
std::string center_symbol(const Pixel& place);
std::string determinator_symbol(const Pixel& place);
std::string segment_symbol(const Pixel& from, const Pixel& to);
/// The shadow times `radius`, with its origin at `place`.
std::string disk_symbol(const Viewport& view, const Shadow& shadow, const Pixel& place, double radius,
                        std::string_view colour);

}  // namespace covrad::io
