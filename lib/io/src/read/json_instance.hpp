// The parts of a JSON instance, which a line of a batch and a weights file have too.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "covrad/instance.hpp"
#include "read/json_points.hpp"

namespace covrad::io::reading {

class InstanceReader {
 public:
  /// `defaults` has the distance and the default weight, unless the JSON has its own.
  InstanceReader(Source& source, const ReadOptions& options, Instance defaults, bool may_project)
      : source_(source), options_(options), points_(source, options, may_project), instance_(std::move(defaults)) {}

  /// Takes the value of one of an object's members, whether an instance has that key or not.
  void read_member(JsonReader& json, const std::string& key);
  /// Takes a whole file: an object, a list of points, or pairs one after another.
  void read_file(JsonReader& json);

  /// The keys that are not an instance's.
  [[nodiscard]] const std::vector<std::string>& ignored() const { return ignored_; }

  Contents finish();

 private:
  void read_point(JsonReader& json);
  void read_points(JsonReader& json);
  void read_metric(JsonReader& json);
  void settle_metric();
  void warn_of_ignored();

  Source& source_;
  const ReadOptions& options_;
  PointReader points_;
  std::size_t point_count_ = 0;
  /// All but the points.
  Instance instance_;
  /// Where the JSON has a ball, and a metric that needs one or one that allows none.
  const char* ball_ = nullptr;
  const char* polytope_ = nullptr;
  const char* other_metric_ = nullptr;
  std::vector<std::string> ignored_;
  /// The ignored members that are lists.
  Record lists_;
};

/// A list of positive numbers; or of the points' own weights, if the options name it as their column.
Numbers read_json_weights(JsonReader& json, const ReadOptions& options = {});

}  // namespace covrad::io::reading
