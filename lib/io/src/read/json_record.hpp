// JSON objects as the rows of a table: a point with named values, or a feature's properties.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "read/json.hpp"

namespace covrad::io::reading {

/// An object's keys as they are written, each with a reader at its value.
struct Record {
  std::vector<std::string> names{};
  std::vector<JsonReader> values{};
};

/// The members of objects inside it, down to `depth` levels, get names such as `location.lat`, and the
/// items of points there such as `center:1`.
Record read_record(JsonReader& json, std::string_view what, int depth = 0);

/// The keys that a file's records have.
class KeySurvey {
 public:
  void see(const Record& record);
  /// Warns of those that seem to matter but are not among the columns that were read.
  void warn_of_unread(Source& source, std::string_view noun, const Columns& read, std::size_t dimension) const;

 private:
  std::vector<std::string> last_;
  std::set<std::string> keys_;
};

}  // namespace covrad::io::reading
