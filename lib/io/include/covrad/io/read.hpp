// Instances, weights and claims from files as people save them. docs/input.md describes the formats and the limits.
//
//     const covrad::io::InstanceFile file = covrad::io::read_instance("sites.csv");
//     covrad::Instance instance = file.instance;
//     instance.weights = covrad::io::parse_weight_list("0.5,10x1.5");
//
// `read_` functions take a path, where `-` is standard input; `parse_` functions take a file's bytes and a name for
// messages. Bad input throws InputError, whose message names the file, the line and the cause, and the option of the
// covrad command that settles an ambiguity. Messages, warnings, labels and column names are valid UTF-8, and only
// labels may hold control codes.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "covrad/bindings.hpp"
#include "covrad/claim.hpp"
#include "covrad/instance.hpp"

namespace covrad::io {

using covrad::get;

/// Once the decimal mark is stated, the other sign may group thousands.
enum class DecimalMark { detect, point, comma };

/// Whether x and y are taken as they are, or as degrees of longitude and latitude to be projected.
enum class Coordinates { detect, planar, lonlat };

/// A place on the WGS 84 ellipsoid, in degrees.
struct LonLat {
  double longitude = 0;
  double latitude = 0;
};

/// What a file leaves open. Each field names its option of the covrad command.
struct ReadOptions {
  /// `--x-column`, `--y-column`, `--label-column`: a name, or a number from 1. Empty means found by name.
  std::string x_column{};
  std::string y_column{};
  std::string label_column{};
  /// `--weight-column`: the column, or the property of GeoJSON or PLY, with each point's present weight.
  std::string weight_column{};
  /// `--weights-file-column`: the column of a weights file that is a table. Empty means found by name.
  std::string weights_file_column{};
  /// `--planar`, `--lonlat`.
  Coordinates coordinates = Coordinates::detect;
  /// `--decimal point|comma`: of the points file.
  DecimalMark decimal_mark = DecimalMark::detect;
  /// `--weights-decimal point|comma`: of the weights file.
  DecimalMark weights_decimal_mark = DecimalMark::detect;
  /// `--delimiter`: one character, or `comma`, `semicolon`, `tab` or `blank`. Empty means detected.
  std::string delimiter{};
  /// `--encoding`: a name that iconv knows, for files that are not marked as Unicode. Empty means detected.
  std::string encoding{};
  /// `--skip-lines N`: a table starts after exactly this many lines.
  std::optional<std::size_t> skip_lines{};
  /// `--threads`: the most threads to use; 0 means one for each core.
  unsigned threads = 0;
  /// `--dimension`: how many coordinates a point has. If not set, it is the number of `columns`, or what the format
  /// tells; a table and GeoJSON are then planar.
  std::optional<std::size_t> dimension{};
  /// `--columns`: a name or a number from 1 for each coordinate, in place of `x_column` and `y_column`.
  std::vector<std::string> columns{};
  /// `--layer`, `--sheet`: a name, or a number from 1. Empty means the only one that has points.
  std::string layer{};
  /// `--skip-empty`: rows and features with no coordinates are left out.
  bool skip_empty = false;
  /// `--multiply`: the file's own weights multiply distance. A point whose weight in `weight_column` is 0 is left out.
  bool multiply = false;
  /// `--geodesic`: the points must be in degrees, and no distortion is warned of or refused.
  bool geodesic = false;
  /// `--origin`: of the projection. The points must be in degrees, and no distortion is refused.
  std::optional<LonLat> origin{};
  /// Stands in for `origin` if that is not set and the points are in degrees, as a claim's does.
  std::optional<LonLat> default_origin{};
  /// The caller has no `--geodesic`, so messages advise `--origin`.
  bool one_projection = false;
  /// Each point keeps its weight, as in `center`. With `multiply`, one whose weight in a JSON list is 0 is left out.
  bool fixed_weights = false;
  /// With `multiply`, a demand for each point in place of the file's weights. A point whose demand is 0 is left out.
  Numbers demands{};

  static constexpr auto bound_members() {
    using O = ReadOptions;
    return std::tuple{
        &O::x_column,    &O::y_column,     &O::label_column,         &O::weight_column, &O::weights_file_column,
        &O::coordinates, &O::decimal_mark, &O::weights_decimal_mark, &O::delimiter,     &O::encoding,
        &O::skip_lines,  &O::threads};
  }
};

/// A text for each point, stored end to end.
class Labels {
 public:
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] bool empty() const { return ends_.empty(); }
  /// Empty past the end, so that a file without labels needs no special case.
  [[nodiscard]] std::string_view operator[](std::size_t index) const;

  void push_back(std::string_view label);
  void append(const Labels& more);

 private:
  std::string text_;
  std::vector<std::size_t> ends_;
};

/// The azimuthal equidistant projection of WGS 84 about `origin`, to metres east and north.
struct Projection {
  /// The same on every machine, for the same points.
  LonLat origin{};
  /// Coordinates are rounded to multiples of this many metres. Another machine's may differ by one unit.
  Number unit{};
  /// The most that distances among the points are stretched; 0.01 is 1%.
  double distortion = 0;
};

/// Throws InputError unless the longitude is within ±360 and the latitude within ±90.
Point to_plane(const Projection& projection, const LonLat& place);

/// The inverse of `to_plane`, with a longitude within ±180.
LonLat to_lonlat(const Projection& projection, double x, double y);

enum class Format { table, tsplib, json, geojson, ply, obj, xlsx, ods, shapefile, geopackage, kml, gpx };

/// `table`, `TSPLIB`, `JSON`, `GeoJSON`, `PLY`, `OBJ`, `xlsx`, `ods`, `Shapefile`, `GeoPackage`, `KML` or `GPX`.
std::string_view to_string(Format format);

/// The columns that were read, by name or else as `column 2`. Those that were not are empty.
struct Columns {
  std::string x{};
  std::string y{};
  std::string label{};
  std::string weight{};
  /// One for each axis, or none. `x` and `y` repeat the first two.
  std::vector<std::string> coordinates{};

  static constexpr auto bound_members() {
    return std::tuple{&Columns::x, &Columns::y, &Columns::label, &Columns::weight};
  }
};

/// What a points file holds.
struct InstanceFile {
  /// It passes `validate`. If `columns.weight` is not empty, weight i is the present weight of point i.
  Instance instance{};
  /// One for each point, or none.
  Labels labels{};
  Format format = Format::table;
  Columns columns{};
  /// Set if the points were projected; `lonlat` then has them in degrees, as read, with the longitude as x.
  /// It is planar: a third coordinate of the points is a height in metres, and is kept as it is.
  std::optional<Projection> projection{};
  Points lonlat{};
  /// What the user should be told, each with the file's name.
  std::vector<std::string> warnings{};
  /// The user's weights multiply distance. Those of `instance` divide it as ever, and are their reciprocals.
  bool multiplies = false;
  /// The number of each point in the file, in increasing order, if some were left out. Otherwise it is empty.
  std::vector<std::size_t> numbers{};
  /// Some points are the vertices of lines or polygons.
  bool has_vertices = false;
  /// Of the coordinates, such as `m` or `US survey foot`, if the file or the projection tells it.
  std::string unit{};
  /// How many points were left out. A row or a feature with no coordinates counts as one.
  std::size_t left_out = 0;
  /// The projected system that the file names for its coordinates: a code such as `EPSG:27700`, or a definition.
  std::string system{};
  /// The meridian that longitudes count from, in degrees east of Greenwich. NaN if it is not known.
  double meridian = 0;

  /// The number by which the user knows a point.
  [[nodiscard]] std::size_t number(std::size_t index) const { return numbers.empty() ? index + 1 : numbers.at(index); }
  /// A weight of `instance` as the user gives it, or the other way round. It must not be 0.
  [[nodiscard]] Number stated(const Number& weight) const;

  static constexpr auto bound_members() {
    using F = InstanceFile;
    return std::tuple{&F::instance, &F::labels, &F::format, &F::columns, &F::projection, &F::lonlat, &F::warnings};
  }
};

/// A table, WKT, XYZ, TSPLIB, a JSON instance, GeoJSON, PLY or OBJ, told apart by content; with GDAL, also the
/// workbooks and maps of docs/gis.md. Only `read_instance` finds the other parts of a shapefile that is not zipped.
InstanceFile read_instance(const std::filesystem::path& path, const ReadOptions& options = {});
InstanceFile parse_instance(std::string_view bytes, std::string_view name, const ReadOptions& options = {});

/// The files beside this one that reading it may open: the parts of a shapefile.
std::vector<std::filesystem::path> other_parts(const std::filesystem::path& path);

/// A points file of any format, whose `instance.points` are fit to be the `ball` of an instance of this dimension.
/// They are never taken for degrees. Of the options, `encoding` and `threads` apply.
InstanceFile read_ball(const std::filesystem::path& path, std::size_t dimension, const ReadOptions& options = {});

/// `0.5,1/3,2e0,10x1.5`: positive weights, where `10x1.5` is ten of 1.5. An empty list has none.
Numbers parse_weight_list(std::string_view list);
/// The same for `ReadOptions::demands`, which may be 0.
Numbers parse_demand_list(std::string_view list);

/// What a weights file holds.
struct WeightsFile {
  Numbers weights{};
  std::vector<std::string> warnings{};
};

/// A list, a table or JSON. Of the options, `weights_file_column`, `weights_decimal_mark` and `encoding` apply.
/// The weights are as written: `multiply` only spares a column of demands its warning.
WeightsFile read_weights(const std::filesystem::path& path, const ReadOptions& options = {});
WeightsFile parse_weights(std::string_view bytes, std::string_view name, const ReadOptions& options = {});

/// What a claim's file holds.
struct ClaimFile {
  Claim claim{};
  std::vector<std::string> warnings{};
};

/// A JSON claim or an assignment CSV, which may name the points by their labels. Of the options, `encoding` applies.
///
/// The file is in the user's terms, and the result in those of `about.instance`, ready for `audit`:
/// - The point `about.number(i)` becomes point i + 1. A number that the points file never had stays no point's.
/// - If `about.multiplies`, each weight becomes its reciprocal, but 0 stays 0. The radius is the same in both terms.
/// - A list of weights has one for each point of the instance, or one for each of the file's.
/// - What is assigned to a point that was left out is dropped, with a warning unless it is 0.
ClaimFile read_claim_about(const InstanceFile& about, const std::filesystem::path& path,
                           const ReadOptions& options = {});

/// A claim's file before its instance is read.
struct ClaimText {
  std::string bytes{};
  std::string name{};
  /// Of the projection that a report of `solve` is in. It is meant for `ReadOptions::default_origin`.
  std::optional<LonLat> origin{};
};

/// `read_claim_about` in two steps.
ClaimText read_claim_text(const std::filesystem::path& path, const ReadOptions& options = {});
ClaimFile parse_claim_about(const InstanceFile& about, const ClaimText& text, const ReadOptions& options = {});

/// The claim alone, without warnings. A table that names its points instead of numbering them is refused.
Claim read_claim(const std::filesystem::path& path, const ReadOptions& options = {});
Claim parse_claim(std::string_view bytes, std::string_view name, const ReadOptions& options = {});

/// A JSON instance with a `claim` and an optional `id`.
struct BatchLine {
  /// Valid JSON without line breaks, such as `7` or `"run 7"`; empty if there is none. A bad line may have one too.
  std::string id{};
  Instance instance{};
  Claim claim{};
  /// Why the line cannot be read; empty if it can.
  std::string error{};
  /// Like `error`, they name no file or line.
  std::vector<std::string> warnings{};
};

/// Reads one line of UTF-8. A bad line sets `error`, which names no file or line, instead of throwing.
/// `metric` and `default_weight` apply unless the line has its own.
BatchLine parse_batch_line(std::string_view line, Metric metric = Metric::l2, const Number& default_weight = 1);
/// The same, with the metric, the exponent, the ball and the default weight of `defaults`. With `multiply`, the
/// line's own weights and its claim's are stored as their reciprocals; `defaults` is in the instance's terms already.
BatchLine parse_batch_line_with(const Instance& defaults, std::string_view line, bool multiply = false);

}  // namespace covrad::io
