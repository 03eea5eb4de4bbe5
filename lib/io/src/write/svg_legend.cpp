// The legend, with the radius and the scale.
#include <fmt/core.h>

#include <algorithm>

#include "numbers/rational.hpp"
#include "write/axis_names.hpp"
#include "write/svg_layers.hpp"
#include "write/text.hpp"

namespace covrad::io {
namespace {

constexpr double legend_line = 20;
constexpr double symbol_width = 28;
constexpr std::string_view bold_style = " font-weight=\"bold\"";

/// Where the next line's symbol goes.
Pixel next_symbol(const Legend& legend) { return {10, legend.height + legend_line / 2}; }

void add_legend_line(Legend& legend, std::string_view text, const std::string& symbol = "",
                     std::string_view style = "") {
  legend.svg += symbol + fmt::format("<text x=\"{}\" y=\"{}\"{}>{}</text>\n", symbol.empty() ? 0 : symbol_width,
                                     next_symbol(legend).y + 4, style, xml_text(shortened(text, 48)));
  legend.height += legend_line;
}

/// The second line of a symbol's text.
void add_legend_sequel(Legend& legend, std::string_view text) {
  legend.height -= legend_line / 4;
  add_legend_line(legend, text, " ");
}

void add_legend_heading(Legend& legend, std::string_view text) {
  if (legend.height > 0) legend.height += legend_line / 2;
  add_legend_line(legend, text, "", bold_style);
}

std::string short_weight(const Number& weight) {
  const std::string exact = weight.to_string();
  return exact.size() <= 6 ? exact : decimal(weight.rational(), 4);
}

void add_legend_weights(Legend& legend, const Drawing& drawing) {
  add_legend_heading(legend, "weight (points)");
  const InstanceFile& file = drawing.file;
  legend.height -= legend_line / 4;
  add_legend_line(legend, file.multiplies ? "multiplies distance, as a demand" : "divides distance, as a speed");
  std::vector<Band> bands = drawing.bands;
  if (file.multiplies) std::reverse(bands.begin(), bands.end());
  for (const Band& band : bands) {
    const Number least = file.stated(file.multiplies ? band.most : band.least);
    const Number most = file.stated(file.multiplies ? band.least : band.most);
    const std::string range = short_weight(least) + (least == most ? "" : " to " + short_weight(most));
    add_legend_line(legend, fmt::format("{} ({})", range, band.points),
                    marks_element(band, mark_path(band.mark, next_symbol(legend), 1), 1));
  }
  if (drawing.weights.size() > drawing.most_marks()) add_legend_line(legend, "crowded points share a mark");
}

std::string ball_symbol(const Drawing& drawing, const Viewport& view, const Pixel& origin, double radius) {
  return "<g fill-opacity=\"0.08\">" + disk_symbol(view, drawing.ball.shadow(view.axes()), origin, radius, "#6b7280") +
         "</g>\n";
}

void add_legend_symbols(Legend& legend, const Drawing& drawing) {
  legend.height += legend_line / 2;
  add_legend_line(legend, "center", center_symbol(next_symbol(legend)));
  if (drawing.solution.segment) {
    const Pixel place = next_symbol(legend);
    add_legend_line(legend, "centers that are as good", segment_symbol({place.x - 7, place.y}, {place.x + 7, place.y}));
  }
  add_legend_line(legend, "determinator", determinator_symbol(next_symbol(legend)));
  add_legend_line(legend, drawing.file.multiplies ? "its reach: radius ÷ weight" : "its reach: radius × weight",
                  ball_symbol(drawing, drawing.views[0], next_symbol(legend), 8));
  if (drawing.views.size() > 1) add_legend_sequel(legend, "(each view shows its shadow)");
}

/// K itself, which is also the way round that a reach is drawn: point + radius·weight·K.
void add_legend_ball(Legend& legend, const Drawing& drawing) {
  constexpr std::size_t columns = 3;
  constexpr double side = 64;
  add_legend_heading(legend, "unit ball");
  legend.height -= legend_line / 4;
  add_legend_line(legend, "where weight 1 gets in time 1,");
  legend.height -= legend_line / 4;
  add_legend_line(legend, "starting from the dot");
  const bool is_polytope = drawing.file.instance.metric == Metric::polytope;
  // The ball of Lp has the same shadow in every view.
  const std::size_t count = is_polytope ? drawing.views.size() : 1;
  double longest = 0;
  for (std::size_t axis = 0; axis < drawing.dimension(); ++axis) {
    longest = std::max(longest, drawing.ball.high(axis) - drawing.ball.low(axis));
  }
  const double radius = (side - 6) / longest;
  for (std::size_t index = 0; index < count; ++index) {
    const Viewport& view = drawing.views[index];
    const std::size_t column = index % columns;
    const auto middle = [&](std::size_t axis) { return (drawing.ball.low(axis) + drawing.ball.high(axis)) / 2; };
    const Pixel box{side * (static_cast<double>(column) + 0.5), legend.height + side / 2};
    const Pixel origin{box.x - radius * middle(view.axes().across),
                       box.y + (view.axes().upward ? radius * middle(*view.axes().upward) : 0)};
    legend.svg += ball_symbol(drawing, view, origin, radius);
    legend.svg += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"2\"/>\n", origin.x, origin.y);
    if (count > 1) {
      legend.svg += fmt::format("<text x=\"{}\" y=\"{}\" text-anchor=\"middle\" fill=\"#6b7280\">{}</text>\n", box.x,
                                legend.height + side + 10, drawing.name_of(view));
    }
    if (column + 1 == columns || index + 1 == count) {
      legend.height += side + (count > 1 ? legend_line : 0);
    }
  }
  if (!is_polytope) return;
  const std::vector<std::string> names = written_axis_names(drawing.dimension());
  for (std::size_t axis = 0; axis < names.size(); ++axis) {
    const Range& range = drawing.ball.extent()[axis];
    add_legend_line(legend,
                    fmt::format("{} from {} to {}", names[axis], decimal(range.low, 4), decimal(range.high, 4)));
    legend.height -= legend_line / 4;
  }
}

void add_legend_cells(Legend& legend, const Drawing& drawing) {
  add_legend_heading(legend, fmt::format("proof cells: {}", drawing.options.proof.cell_count()));
  std::string swatches;
  const double width = 20 / static_cast<double>(drawing.bands.size());
  for (std::size_t band = 0; band < drawing.bands.size(); ++band) {
    swatches += fmt::format("<path d=\"M{}h{:.1f}v14h{:.1f}z\" fill=\"{}\" opacity=\"{}\"/>\n",
                            coordinates({width * static_cast<double>(band), legend.height + 3}), width, -width,
                            drawing.bands[band].colour, 2 * cell_opacity);
  }
  add_legend_line(legend, "tinted as the weight that", swatches);
  add_legend_sequel(legend, "reaches too few points there");
}

void add_legend_scale(Legend& legend, const Drawing& drawing) {
  const Viewport::Ruler ruler = drawing.views[0].ruler();
  const std::string unit = drawing.file.projection ? "m" : drawing.file.unit;
  const bool in_km = unit == "m" && ruler.exponent >= 3;
  std::string length = decimal(times_ten_to(ruler.leading, ruler.exponent - (in_km ? 3 : 0)));
  if (length.size() > 8) length = fmt::format("{}e{:+}", ruler.leading, ruler.exponent);
  if (!unit.empty()) length += in_km ? " km" : " " + unit;
  legend.height = std::max(legend.height + legend_line / 2, drawing.views[0].height() - 1.5 * legend_line);
  add_legend_line(legend, length);
  legend.svg +=
      fmt::format("<path id=\"scale\" d=\"M1 {}v6h{:.1f}v-6\" fill=\"none\" stroke=\"#000\" stroke-width=\"1.2\"/>\n",
                  legend.height + 3, ruler.pixels);
  legend.height += legend_line / 2;
}

}  // namespace

std::vector<std::string> radius_lines(const Drawing& drawing) {
  constexpr int digits = 6;
  const Surd& high = drawing.solution.radius_squared;
  // A bound for all assignments holds for this one.
  const Surd low = drawing.file.instance.metric != Metric::lp ? high
                                                              : std::max(drawing.solution.assignment_bound_squared(),
                                                                         drawing.options.proof.lower_bound_squared());
  if (sqrt_decimal(low, digits) == sqrt_decimal(high, digits)) return {"radius " + sqrt_decimal(high, digits)};
  return {"radius at most " + sqrt_decimal(high, digits, Rounding::up),
          "and at least " + sqrt_decimal(low, digits, Rounding::down)};
}

Legend legend_of(const Drawing& drawing) {
  const Instance& instance = drawing.file.instance;
  const std::size_t dimension = drawing.dimension();
  Legend legend;
  for (const std::string& line : radius_lines(drawing)) add_legend_line(legend, line, "", bold_style);
  if (!drawing.options.note.empty()) add_legend_line(legend, drawing.options.note);
  add_legend_line(legend, fmt::format("metric {}{}", metric_name(instance),
                                      drawing.file.projection ? ", projected to metres" : ""));
  if (axes_shown(dimension) < dimension) {
    add_legend_line(legend, fmt::format("only the first {} of {} axes", axes_shown(dimension), dimension));
  }
  add_legend_weights(legend, drawing);
  add_legend_symbols(legend, drawing);
  if (instance.metric == Metric::lp || instance.metric == Metric::polytope) add_legend_ball(legend, drawing);
  if (drawing.has_cells()) add_legend_cells(legend, drawing);
  add_legend_scale(legend, drawing);
  return legend;
}

}  // namespace covrad::io
