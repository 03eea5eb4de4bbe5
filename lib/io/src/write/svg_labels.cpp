// The layer of the points' names, each beside its point wherever it covers nothing.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "write/svg_layers.hpp"
#include "write/text.hpp"

namespace covrad::io {
namespace {

constexpr std::size_t most_labels = 60;
constexpr std::size_t longest_label = 28;
constexpr double label_height = 12;
/// A little above the mean width of a character, since the font is the viewer's choice.
constexpr double character_width = 6.8;

struct Patch {
  Pixel middle;
  double half_width = 0;
  double half_height = 0;
};

bool overlap(const Patch& left, const Patch& right) {
  return std::abs(left.middle.x - right.middle.x) < left.half_width + right.half_width &&
         std::abs(left.middle.y - right.middle.y) < left.half_height + right.half_height;
}

/// Keeps labels off the start of the line from a determinator to the center.
void add_spoke(std::vector<Patch>& taken, Pixel from, const Pixel& to) {
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  for (const double along : {16.0, 28.0, 40.0}) {
    if (along >= length) return;
    taken.push_back({{std::lerp(from.x, to.x, along / length), std::lerp(from.y, to.y, along / length)}, 1, 1});
  }
}

/// The determinators first; then, as far as they are few, the points with a listed weight, and all others.
std::vector<std::size_t> points_to_label(const Drawing& drawing) {
  std::vector<std::size_t> points;
  const auto add = [&points](std::size_t point) {
    if (std::find(points.begin(), points.end(), point) == points.end()) points.push_back(point);
  };
  for (const Placement& determinator : drawing.solution.determinators) add(determinator.point);
  if (drawing.solution.assignment.size() <= most_labels) {
    for (const Placement& placement : drawing.solution.assignment) add(placement.point);
  }
  if (drawing.weights.size() <= most_labels) {
    for (std::size_t point = 0; point < drawing.weights.size(); ++point) add(point);
  }
  return points;
}

/// On which side of its point a label is: -1, 0 or 1 along each axis.
struct Side {
  int x = 0;
  int y = 0;
};

struct Spot {
  Side side;
  Patch patch;
  std::ptrdiff_t overlaps = 0;
};

/// The first place inside the frame that overlaps the fewest patches.
Spot best_spot(const Viewport& viewport, const Patch& mark, double half_width, const std::vector<Patch>& taken) {
  constexpr std::array<Side, 8> sides{{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
  Spot best{{}, mark, static_cast<std::ptrdiff_t>(taken.size()) + 1};
  for (const Side& side : sides) {
    const Patch patch{{mark.middle.x + side.x * (mark.half_width + half_width + 2),
                       mark.middle.y + side.y * (mark.half_height + label_height / 2 + 1)},
                      half_width,
                      label_height / 2};
    if (std::abs(patch.middle.x - viewport.width() / 2) + half_width > viewport.width() / 2 ||
        std::abs(patch.middle.y - viewport.height() / 2) + label_height / 2 > viewport.height() / 2) {
      continue;
    }
    const auto overlaps =
        std::count_if(taken.begin(), taken.end(), [&](const Patch& other) { return overlap(patch, other); });
    if (overlaps < best.overlaps) best = {side, patch, overlaps};
  }
  return best;
}

std::string label_element(const Spot& spot, const std::string& text, bool bold) {
  constexpr std::array<std::string_view, 3> anchors{"end", "middle", "start"};
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}>{}</text>\n",
                     spot.patch.middle.x - spot.side.x * spot.patch.half_width, spot.patch.middle.y + label_height / 3,
                     anchors.at(spot.side.x + 1), bold ? " font-weight=\"bold\"" : "", xml_text(text));
}

}  // namespace

std::string labels_layer(const Drawing& drawing, const Viewport& view) {
  const std::vector<std::size_t> points = points_to_label(drawing);
  const std::size_t determinators = drawing.solution.determinators.size();
  std::vector<Patch> taken;
  for (const std::size_t point : points) {
    const double reach = taken.size() < determinators ? 10 : 5;
    taken.push_back({view.pixel(drawing.file.instance.points, point), reach, reach});
  }
  const Pixel center = view.center();
  taken.push_back({center, 7, 7});
  if (!view.axes().upward) taken.push_back({center, view.width(), 1});
  for (std::size_t index = 0; index < determinators; ++index) add_spoke(taken, taken[index].middle, center);

  std::string labels;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const std::string_view label = drawing.file.labels[points[index]];
    const std::string text =
        label.empty() ? std::to_string(drawing.file.number(points[index])) : shortened(label, longest_label);
    const bool is_determinator = index < determinators;
    const double width = character_width * static_cast<double>(character_count(text)) * (is_determinator ? 1.15 : 1);
    const Spot spot = best_spot(view, taken[index], width / 2, taken);
    if (spot.overlaps > 0 && !is_determinator) continue;
    taken.push_back(spot.patch);
    labels += label_element(spot, text, is_determinator);
  }
  // The first copy is a halo, which keeps the text legible over lines. Not every viewer knows `paint-order`.
  return fmt::format(
      "<g font-size=\"11\" stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" opacity=\"0.7\">\n{0}</g>\n"
      "<g id=\"{1}\" font-size=\"11\" fill=\"#1f2937\">\n{0}</g>\n",
      labels, drawing.id("labels", view));
}

}  // namespace covrad::io
