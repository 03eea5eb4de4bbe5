// What a table's rows and GeoJSON's features have in common: each gives points that share its label and its weight.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "read/formats.hpp"
#include "read/shape.hpp"
#include "read/system_survey.hpp"

namespace covrad::io::reading {

/// Ends the message about a feature with no coordinates.
constexpr std::string_view skip_empty_hint = "; --skip-empty leaves out what has no coordinates";

/// Whether a cell is blank, or has what a program writes for a missing value.
bool is_missing(std::string_view field);

/// The points of some features.
struct Features {
  /// One list for each axis.
  std::vector<Numbers> coordinates{};
  Numbers weights{};
  Labels labels{};
  /// Where each point is written, if the points may be degrees.
  std::vector<const char*> places{};
  std::vector<EmptyFeature> empty{};
  SystemSurvey systems{};
  /// The first point of the plane that has a z too.
  const char* ignored_z = nullptr;
  bool has_vertices = false;

  [[nodiscard]] std::size_t size() const { return coordinates.front().size(); }

  /// Throws InputError, with no place, if that makes too many points.
  void add(const Shape& shape);
  void skip(const char* place) { empty.push_back({place, size()}); }
  /// These go to all points that have none yet.
  void give_weight(const Number& weight) {
    while (weights.size() < size()) weights.push_back(weight);
  }
  void give_label(std::string_view label) {
    while (labels.size() < size()) labels.push_back(label);
  }

  void append(const Features& later);
  /// Moves all into `contents`, and settles their coordinate system.
  void finish(Source& source, Coordinates stated, Contents& contents);
};

}  // namespace covrad::io::reading
