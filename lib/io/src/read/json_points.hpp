// The points of a JSON instance: lists of numbers, or objects whose keys are chosen as a table's columns are.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/formats.hpp"
#include "read/json_record.hpp"

namespace covrad::io::reading {

class PointReader {
 public:
  /// Without `may_project`, an object must have the keys x and y, and perhaps z.
  PointReader(Source& source, const ReadOptions& options, bool may_project)
      : source_(source), options_(options), may_project_(may_project) {}

  /// Adds the next value to the points, and its label and its present weight if it has them. It may be skipped as
  /// empty.
  void read(JsonReader& json);

  /// Warns of keys that were not read. Throws InputError if the options choose keys, and the points have none.
  Contents finish();

 private:
  void choose_keys(const Record& first);
  Record take_record(JsonReader& json);
  void read_object(JsonReader& json);
  bool lacks_coordinates(JsonReader json);

  Source& source_;
  const ReadOptions& options_;
  bool may_project_;
  Contents contents_{.file = {.format = Format::json}, .is_lonlat = options_.coordinates == Coordinates::lonlat};
  PointList points_{options_.dimension};
  /// The point being read.
  std::vector<Number> point_;
  /// Set by the first object. Those that are not read are empty, and so are `x` and `y`.
  std::optional<Columns> keys_;
  /// The keys are x, y and so on, so that lists may stand among the objects.
  bool is_plain_ = true;
  KeySurvey survey_;
};

/// Whether the next value is `null` or the like, or a list of nothing else, as is written for a place not found.
bool is_missing_value(JsonReader json);

/// A positive number.
Number read_json_weight(JsonReader& json, std::string_view what);

/// A point's own weight, which may be 0 if it multiplies.
Number read_present_weight(JsonReader& json, bool multiply);

}  // namespace covrad::io::reading
