// GDAL, which is loaded when it is first needed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "read/source.hpp"

namespace covrad::io::gis {

using Handle = void*;
/// A handle, and the function that releases it.
using Owned = std::unique_ptr<void, void (*)(Handle)>;

/// A function of a loaded library, of the type that it initializes. Throws InputError if there is none.
struct Symbol {
  Handle library;
  const char* name;

  [[nodiscard]] void* address() const;
  template <class Function>
  operator Function*() const {
    return reinterpret_cast<Function*>(address());
  }
};

/// The part of GDAL's C interface that we use. Enumerations are ints.
struct Api {
  Handle library;
  [[nodiscard]] Symbol find(const char* name) const { return {library, name}; }

  using Names = const char* const*;
  using ErrorHandler = void (*)(int level, int number, const char* message);

  void (*push_error_handler)(ErrorHandler, void*) = find("CPLPushErrorHandlerEx");
  void (*pop_error_handler)() = find("CPLPopErrorHandler");
  const char* (*thread_option)(const char*, const char*) = find("CPLGetThreadLocalConfigOption");
  void (*set_thread_option)(const char*, const char*) = find("CPLSetThreadLocalConfigOption");
  void (*free_names)(char**) = find("CSLDestroy");

  Handle (*open_file)(const char*, const char*) = find("VSIFOpenL");
  std::size_t (*read)(void*, std::size_t, std::size_t, Handle) = find("VSIFReadL");
  std::size_t (*write)(const void*, std::size_t, std::size_t, Handle) = find("VSIFWriteL");
  int (*close_file)(Handle) = find("VSIFCloseL");
  char** (*list_files)(const char*) = find("VSIReadDirRecursive");
  int (*make_folder)(const char*, long) = find("VSIMkdir");
  int (*remove_folder)(const char*) = find("VSIRmdirRecursive");

  int (*driver_count)() = find("GDALGetDriverCount");
  void (*register_drivers)() = find("GDALAllRegister");
  Handle (*driver)(const char*) = find("GDALGetDriverByName");
  Handle (*open)(const char*, unsigned, Names, Names, Names) = find("GDALOpenEx");
  void (*close)(Handle) = find("OGR_DS_Destroy");
  Handle (*query)(Handle, const char*, Handle, const char*) = find("GDALDatasetExecuteSQL");
  void (*end_query)(Handle, Handle) = find("GDALDatasetReleaseResultSet");
  int (*layer_count)(Handle) = find("GDALDatasetGetLayerCount");
  Handle (*layer)(Handle, int) = find("GDALDatasetGetLayer");

  const char* (*layer_name)(Handle) = find("OGR_L_GetName");
  Handle (*layer_system)(Handle) = find("OGR_L_GetSpatialRef");
  std::int64_t (*feature_count)(Handle, int force) = find("OGR_L_GetFeatureCount");
  int (*set_filter)(Handle, const char*) = find("OGR_L_SetAttributeFilter");
  void (*rewind)(Handle) = find("OGR_L_ResetReading");
  Handle (*next_feature)(Handle) = find("OGR_L_GetNextFeature");

  void (*free_feature)(Handle) = find("OGR_F_Destroy");
  std::int64_t (*feature_id)(Handle) = find("OGR_F_GetFID");
  Handle (*geometry)(Handle) = find("OGR_F_GetGeometryRef");
  int (*field_count)(Handle) = find("OGR_F_GetFieldCount");
  Handle (*field)(Handle, int) = find("OGR_F_GetFieldDefnRef");
  int (*has_value)(Handle, int) = find("OGR_F_IsFieldSetAndNotNull");
  const char* (*text_value)(Handle, int) = find("OGR_F_GetFieldAsString");
  double (*real_value)(Handle, int) = find("OGR_F_GetFieldAsDouble");
  const char* (*field_name)(Handle) = find("OGR_Fld_GetNameRef");
  int (*field_type)(Handle) = find("OGR_Fld_GetType");
  int (*field_subtype)(Handle) = find("OGR_Fld_GetSubType");

  void (*free_geometry)(Handle) = find("OGR_G_DestroyGeometry");
  const char* (*geometry_name)(Handle) = find("OGR_G_GetGeometryName");
  int (*is_empty)(Handle) = find("OGR_G_IsEmpty");
  int (*has_z)(Handle) = find("OGR_G_Is3D");
  int (*has_curves)(Handle, int only_arcs) = find("OGR_G_HasCurveGeometry");
  Handle (*straightened)(Handle, double, char**) = find("OGR_G_GetLinearGeometry");
  int (*part_count)(Handle) = find("OGR_G_GetGeometryCount");
  Handle (*part)(Handle, int) = find("OGR_G_GetGeometryRef");
  int (*point_count)(Handle) = find("OGR_G_GetPointCount");
  void (*point)(Handle, int, double*, double*, double*) = find("OGR_G_GetPoint");

  const char* (*system_name)(Handle) = find("OSRGetName");
  int (*export_system)(Handle, char**, Names) = find("OSRExportToWktEx");
  void (*free_text)(void*) = find("VSIFree");
  int (*is_geographic)(Handle) = find("OSRIsGeographic");
  int (*is_geocentric)(Handle) = find("OSRIsGeocentric");
  double (*angular_unit)(Handle, char**) = find("OSRGetAngularUnits");
  double (*linear_unit)(Handle, char**) = find("OSRGetLinearUnits");
  double (*prime_meridian)(Handle, char**) = find("OSRGetPrimeMeridian");
  double (*equator_radius)(Handle, int*) = find("OSRGetSemiMajor");
};

/// The use of GDAL for one file, on one thread.
///
/// GDAL is never given a path or a name of the user's: it gets copies in a folder of its file system in memory. So it
/// finds no other file beside them, and what it writes goes with the session. Our settings and our error handler hold
/// for this thread alone and are undone at the end, since the program around us may use GDAL too.
class Session {
 public:
  /// `kind` is what the file is, such as `a shapefile`. Throws InputError if GDAL is not installed.
  Session(reading::Source& source, std::string_view kind);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  const Api* operator->() const { return &api_; }
  [[nodiscard]] reading::Source& source() const { return source_; }

  void set(const char* option, const char* value);
  /// Returns the path of the copy.
  std::string store(const std::string& name, std::string_view bytes);
  /// No other driver gets to see the file.
  Owned open(const std::string& path, const char* driver);
  /// Null after the last.
  Owned next_feature(Handle layer);

  /// Throws InputError if GDAL has reported an error. It often goes on after one, with a part of the data.
  void check();

 private:
  static void hear(int level, int number, const char* message);

  reading::Source& source_;
  const Api& api_;
  std::string folder_;
  std::vector<std::pair<const char*, std::optional<std::string>>> old_options_;
  std::string error_;
  std::vector<std::string> warnings_;
  std::size_t warnings_passed_ = 0;
};

}  // namespace covrad::io::gis
