// The coordinate systems that a file names, in GeoJSON's `crs` or in WKT's `SRID=`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/formats.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// The different systems of a file's points.
class SystemSurvey {
 public:
  /// `name` is a code, a URN, a URL or a definition, and empty for a point that names no system.
  void see(std::string_view name, const char* place);
  void append(const SystemSurvey& later);

  /// Sets `contents.is_lonlat` and the file's unit, and converts grads to degrees and heights to the map's unit. Unless
  /// the user has `stated` what the coordinates are, throws InputError if the systems differ or are no map's.
  void apply(Source& source, Coordinates stated, Contents& contents) const;

 private:
  struct Sighting {
    std::string name;
    const char* place;
  };

  /// The one system, which stands for all.
  [[nodiscard]] Sighting settle(Source& source, Coordinates stated, bool has_heights) const;

  std::string last_name_;
  /// The first few.
  std::vector<Sighting> systems_;
  /// The first that differs from one of those only in the unit of its heights.
  std::optional<Sighting> other_heights_;
};

}  // namespace covrad::io::reading
