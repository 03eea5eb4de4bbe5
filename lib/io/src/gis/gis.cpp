// The choice of a sheet or a layer.
#include "gis/gis.hpp"

#include <fmt/core.h>

#include <vector>

#include "gis/layers.hpp"
#include "read/names.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

std::string_view noun_of(const Layer& layer) { return layer.is_sheet() ? "sheet" : "layer"; }

/// With their numbers, since names may repeat.
std::string list_layers(const std::vector<Layer>& layers, const std::vector<std::size_t>& indices) {
  constexpr std::size_t most = 30;
  std::string text;
  for (std::size_t i = 0; i < indices.size() && i < most; ++i) {
    text += fmt::format("{}{} {}", i > 0 ? ", " : "", indices[i] + 1, quote(layers[indices[i]].name));
  }
  return indices.size() > most ? text + ", ..." : text;
}

/// A name comes before a number, since sheets are often named after years.
std::vector<std::size_t> find_stated(const reading::Source& file, const std::vector<Layer>& layers,
                                     const std::string& wanted) {
  std::vector<std::string> names;
  std::vector<std::size_t> all;
  for (const Layer& layer : layers) {
    all.push_back(names.size());
    names.push_back(layer.name);
  }
  if (std::vector<std::size_t> found = reading::find_name(names, wanted); !found.empty()) return found;
  for (const std::size_t index : all) {
    if (wanted == std::to_string(index + 1)) return {index};
  }
  file.fail(fmt::format("has no {} {}; it has {}", noun_of(layers.front()), quote(wanted), list_layers(layers, all)));
}

std::vector<std::size_t> find_filled(Session& gdal, const std::vector<Layer>& layers, const ReadOptions& options) {
  std::vector<std::size_t> filled;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const Layer& layer = layers[i];
    if (layers.size() == 1 || (layer.is_sheet() ? has_numbers(gdal, layer, options) : has_geometry(gdal, layer))) {
      filled.push_back(i);
    }
  }
  return filled;
}

const Layer& choose_layer(Session& gdal, const std::vector<Layer>& layers, const ReadOptions& options) {
  reading::Source& file = gdal.source();
  if (layers.empty()) file.fail("there are no points");
  const std::string_view noun = noun_of(layers.front());
  const std::vector<std::size_t> found =
      options.layer.empty() ? find_filled(gdal, layers, options) : find_stated(file, layers, options.layer);
  if (found.empty()) file.fail(fmt::format("no {} has points", noun));
  if (found.size() > 1) {
    file.fail(fmt::format("has several {0}s: {1}; choose one with --{0}, by name or number", noun,
                          list_layers(layers, found)));
  }
  const Layer& chosen = layers[found.front()];
  // Whether a sheet has points is a guess.
  if (options.layer.empty() && chosen.is_sheet() && layers.size() > 1) {
    file.warn("the sheet " + quote(chosen.name) + " is read, as the only one with rows of numbers (see --sheet)");
  }
  return chosen;
}

}  // namespace

Export export_layer(reading::Source& file, std::string_view bytes, const std::filesystem::path& path,
                    const ReadOptions& options) {
  Session gdal(file, kind_of_file(bytes));
  const Layers layers = open_layers(gdal, bytes, path, options);
  const Layer& layer = choose_layer(gdal, layers.all, options);
  Export result{.format = layer.format, .is_sheet = layer.is_sheet(), .name = file.name()};
  if (layers.all.size() > 1) result.name += fmt::format(", {} {}", noun_of(layer), quote(layer.name));
  if (!layer.unsaved_formula.empty()) refuse_unsaved_formula(result.name, layer.unsaved_formula);
  if (!layer.is_sheet() && !has_geometry(gdal, layer)) {
    throw InputError(result.name +
                     ": there are no points, as no feature has a geometry; if its attributes hold coordinates, export "
                     "them as CSV");
  }
  result.text = layer.is_sheet() ? sheet_text(gdal, layer, options) : map_text(gdal, layer, options);
  if (!layer.is_sheet()) {
    result.unit = unit_of(gdal, layer);
    result.system = definition_of(gdal, layer);
  }
  gdal.check();
  return result;
}

}  // namespace covrad::io::gis
