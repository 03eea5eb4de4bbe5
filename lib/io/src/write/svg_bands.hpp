// The colours and marks of weights.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "write/svg_viewport.hpp"

namespace covrad::io {

/// Told apart by shape too, for print without colour.
enum class Mark { below_default, is_default, above_default };

/// Consecutive levels that look alike.
struct Band {
  Number least;
  Number most;
  /// One past the index of its last level.
  std::size_t end_level = 0;
  std::size_t points = 0;
  Mark mark = Mark::is_default;
  std::string_view colour{};
};

/// In increasing order. The default weight is a band of its own, and so is every level if there are few.
/// The marks go by the weights as the user states them.
std::vector<Band> bands_of(const InstanceFile& file);

std::size_t band_of_weight(const std::vector<Band>& bands, const Number& weight);
std::size_t band_of_level(const std::vector<Band>& bands, std::size_t level);

/// A piece of path data. `size` is 1 for an ordinary mark.
std::string mark_path(Mark mark, const Pixel& place, double size);

/// A path element that draws such pieces in the band's colour.
std::string marks_element(const Band& band, std::string_view path, double size);

}  // namespace covrad::io
