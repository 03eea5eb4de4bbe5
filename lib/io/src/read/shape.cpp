#include "read/shape.hpp"

#include <algorithm>

#include "read/text.hpp"

namespace covrad::io::reading {

const ShapeType* find_shape_type(std::string_view name) {
  const auto* found =
      std::ranges::find_if(shape_types, [&](const ShapeType& type) { return equals_in_any_case(name, type.name); });
  return found == shape_types.end() ? nullptr : found;
}

void Shape::clear() {
  coordinates.clear();
  places.clear();
  ignored_z = nullptr;
  has_paths = false;
  system = {};
}

void Shape::end_path(std::size_t first) {
  has_paths = has_paths || size() > first;
  if (size() < first + 3) return;
  const auto last = coordinates.end() - dimension;
  if (!std::equal(last, coordinates.end(), coordinates.begin() + first * dimension)) return;
  coordinates.erase(last, coordinates.end());
  places.pop_back();
}

}  // namespace covrad::io::reading
