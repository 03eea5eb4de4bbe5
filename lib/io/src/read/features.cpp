#include "read/features.hpp"

#include <utility>

#include "read/text.hpp"

namespace covrad::io::reading {

bool is_missing(std::string_view field) {
  if (!field.empty() && is_digit(field.back())) return false;
  return is_one_of(lower(without_quotes(field).substr(0, 10)), {"", "na", "n/a", "#n/a", "nan", "null", "none", "\\n"});
}

void Features::add(const Shape& shape) {
  check_point_count(size() + shape.size());
  for (auto value = shape.coordinates.begin(); value != shape.coordinates.end();) {
    for (Numbers& column : coordinates) column.push_back(*value++);
  }
  places.insert(places.end(), shape.places.begin(), shape.places.end());
  if (ignored_z == nullptr) ignored_z = shape.ignored_z;
  has_vertices = has_vertices || shape.has_paths;
}

void Features::append(const Features& later) {
  for (const EmptyFeature& feature : later.empty) empty.push_back({feature.place, size() + feature.points_before});
  for (std::size_t axis = 0; axis < coordinates.size(); ++axis) coordinates[axis].append(later.coordinates[axis]);
  weights.append(later.weights);
  labels.append(later.labels);
  places.insert(places.end(), later.places.begin(), later.places.end());
  systems.append(later.systems);
  if (ignored_z == nullptr) ignored_z = later.ignored_z;
  has_vertices = has_vertices || later.has_vertices;
}

void Features::finish(Source& source, Coordinates stated, Contents& contents) {
  if (ignored_z != nullptr) {
    source.warn(ignored_z,
                "the z coordinate is ignored: distances are measured in the plane, unless you say --dimension 3");
  }
  InstanceFile& file = contents.file;
  file.instance.points = Points::from_columns(std::move(coordinates));
  file.instance.weights = std::move(weights);
  file.labels = std::move(labels);
  file.has_vertices = has_vertices;
  contents.places = std::move(places);
  contents.empty = std::move(empty);
  systems.apply(source, stated, contents);
}

}  // namespace covrad::io::reading
