// The layer of the proof's cells. Those too small or too many for an outline each are painted in blocks.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "write/svg_layers.hpp"

namespace covrad::io {
namespace {

/// A Grid has at most 22,500 blocks. At 12 bytes each here, and 14 and 30 for the two sets of marks, this keeps the
/// picture under 2 MB.
constexpr std::size_t most_outline_bytes = 450'000;
constexpr std::size_t most_small_cells = 5000;
constexpr double least_large_area = 60;

Outline outline_of(const Viewport& viewport, const Cell& cell) {
  // A corner that overflowed would turn the clipping into NaN.
  constexpr double far = 1e100;
  Outline outline;
  for (const Location& corner : cell.corners) {
    const Pixel place = viewport.pixel(corner);
    outline.push_back({std::clamp(place.x, -far, far), std::clamp(place.y, -far, far)});
  }
  // A proof's box can be far larger than the frame.
  return viewport.clipped(std::move(outline), 0);
}

double area_of(const Outline& outline) {
  double twice = 0;
  for (std::size_t index = 0; index < outline.size(); ++index) {
    const Pixel& next = outline[(index + 1) % outline.size()];
    twice += outline[index].x * next.y - outline[index].y * next.x;
  }
  return std::abs(twice) / 2;
}

std::string outline_path(const Outline& outline) {
  std::string path;
  for (const Pixel& corner : outline) path += (path.empty() ? 'M' : 'L') + coordinates(corner);
  return path + 'z';
}

/// Paints each row of blocks between the first and the last that the convex outline passes through.
void paint_blocks(Grid& grid, const Outline& outline, int band) {
  std::map<int, std::pair<int, int>> spans;
  for (std::size_t index = 0; index < outline.size(); ++index) {
    const Pixel& from = outline[index];
    const Pixel& to = outline[(index + 1) % outline.size()];
    const int steps = 1 + static_cast<int>(std::hypot(to.x - from.x, to.y - from.y));
    for (int step = 0; step < steps; ++step) {
      const double share = static_cast<double>(step) / steps;
      const int column = grid.column(std::lerp(from.x, to.x, share));
      auto& span = spans.try_emplace(grid.row(std::lerp(from.y, to.y, share)), column, column).first->second;
      span = {std::min(span.first, column), std::max(span.second, column)};
    }
  }
  for (const auto& [row, span] : spans) {
    for (int column = span.first; column <= span.second; ++column) grid.at(column, row) = band;
  }
}

/// By band, with a line as wide as a block for each run of blocks.
std::vector<std::string> block_paths(Grid& grid, std::size_t bands) {
  std::vector<std::string> paths(bands);
  for (int row = 0; row < grid.rows(); ++row) {
    for (int first = 0, end = 0; first < grid.columns(); first = end) {
      const int band = grid.at(first, row);
      while (end < grid.columns() && grid.at(end, row) == band) ++end;
      if (band < 0) continue;
      paths[static_cast<std::size_t>(band)] += fmt::format(
          "M{} {}h{}", first * Grid::block, row * Grid::block + Grid::block / 2, (end - first) * Grid::block);
    }
  }
  return paths;
}

}  // namespace

std::string cells_layer(const Drawing& drawing, const Viewport& view) {
  const Proof& proof = drawing.options.proof;
  if (!drawing.has_cells()) return "";
  const double least_area = proof.cell_count() <= most_small_cells ? 0 : least_large_area;
  Grid grid(view);
  std::vector<std::string> outlines(drawing.bands.size());
  std::size_t bytes = 0;
  proof.for_each_cell([&](const Cell& cell) {
    const Outline outline = outline_of(view, cell);
    const std::size_t band = band_of_level(drawing.bands, cell.level);
    if (outline.empty()) return;
    if (area_of(outline) < least_area || bytes >= most_outline_bytes) {
      paint_blocks(grid, outline, static_cast<int>(band));
    } else {
      const std::string path = outline_path(outline);
      bytes += path.size();
      outlines[band] += path;
    }
  });

  const std::vector<std::string> blocks = block_paths(grid, drawing.bands.size());
  std::string below;
  std::string above;
  for (std::size_t band = 0; band < blocks.size(); ++band) {
    // The default weight's own grey would hide its dots.
    const std::string_view colour =
        drawing.bands[band].mark == Mark::is_default ? "#c4c9d2" : drawing.bands[band].colour;
    if (!blocks[band].empty()) {
      below += fmt::format("<path d=\"{}\" stroke=\"{}\" stroke-width=\"{}\" shape-rendering=\"crispEdges\"/>\n",
                           blocks[band], colour, Grid::block);
    }
    if (!outlines[band].empty()) {
      above += fmt::format("<path d=\"{}\" fill=\"{}\" stroke=\"#000\" stroke-width=\"1\"/>\n", outlines[band], colour);
    }
  }
  return fmt::format("<g id=\"cells\" opacity=\"{}\" stroke-linejoin=\"round\">\n{}{}</g>\n", cell_opacity, below,
                     above);
}

}  // namespace covrad::io
