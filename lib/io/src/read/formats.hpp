// The readers of the points formats.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "read/point_list.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// A row or a feature that has no coordinates.
struct EmptyFeature {
  const char* place = nullptr;
  std::size_t points_before = 0;
};

/// A file as its format's reader leaves it: with the user's weights, and neither projected nor validated.
struct Contents {
  InstanceFile file{};
  /// The points are in degrees, with the longitude as x, and any z is a height.
  bool is_lonlat = false;
  /// Where each point is written, at least if `is_lonlat`.
  std::vector<const char*> places{};
  /// Those that `skip_empty` passed over.
  std::vector<EmptyFeature> empty{};
};

bool is_tsplib(std::string_view text);
bool is_obj(std::string_view text, const ReadOptions& options);
bool is_molecule(const Source& source, const ReadOptions& options);

/// In the options of these, `columns` has set `dimension`.
Contents read_table(Source& source, const ReadOptions& options);
Contents read_tsplib(Source& source, const ReadOptions& options);
Contents read_json_instance(Source& source, const ReadOptions& options);
Contents read_geojson(Source& source, const ReadOptions& options);
Contents read_ply(Source& source, const ReadOptions& options);
Contents read_obj(Source& source, const ReadOptions& options);
Contents read_molecule(Source& source, const ReadOptions& options);
/// Points in brackets of any kind. Nothing if the text has anything else.
std::optional<Contents> read_printed_points(const Source& source, const ReadOptions& options);

/// Whether a JSON text is GeoJSON rather than an instance.
bool is_geojson(const Source& source);

/// Throws InputError if the options choose a column, which this format lacks.
void refuse_column_options(const Source& source, const ReadOptions& options, Format format);

/// Whether the options, other than `columns`, say how a table is laid out.
bool has_table_options(const ReadOptions& options);

/// How many of a format's `own` coordinates are read. Throws InputError if the options want more.
std::size_t leading_axes(const Source& source, const ReadOptions& options, std::size_t own);

}  // namespace covrad::io::reading
