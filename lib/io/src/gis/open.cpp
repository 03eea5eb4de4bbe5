// From a file's bytes to GDAL's layers.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <functional>
#include <map>
#include <optional>
#include <system_error>
#include <utility>

#include "gis/archive.hpp"
#include "gis/gis.hpp"
#include "gis/layers.hpp"
#include "gis/map_xml.hpp"
#include "gis/sheet_xml.hpp"
#include "read/bytes.hpp"
#include "read/gzip.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

using namespace std::string_view_literals;
using reading::lower;

bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }
bool is_shapefile(std::string_view bytes) { return bytes.starts_with("\0\0\x27\x0a"sv); }
bool is_sqlite(std::string_view bytes) { return bytes.starts_with("SQLite format 3\0"sv); }

/// Gives the part of a shapefile that has this extension, if it is there.
using Parts = std::function<std::optional<std::string>(const std::string& extension)>;

constexpr std::array<const char*, 4> part_extensions{"shx", "dbf", "prj", "cpg"};

std::optional<std::filesystem::path> find_part(std::filesystem::path path, std::string extension) {
  std::error_code unknown;
  if (path.empty()) return std::nullopt;
  if (path.extension() == ".gz") path.replace_extension();
  if (!is_regular_file(path.replace_extension(extension), unknown)) {
    for (char& letter : extension) letter = static_cast<char>(letter - 'a' + 'A');
    if (!is_regular_file(path.replace_extension(extension), unknown)) return std::nullopt;
  }
  return path;
}

std::optional<std::string> part_on_disk(const std::filesystem::path& path, const std::string& extension) {
  const std::optional<std::filesystem::path> part = find_part(path, extension);
  if (!part) return std::nullopt;
  return std::string(reading::FileBytes(*part).bytes());
}

std::size_t record_count(std::string_view dbf) {
  std::size_t count = 0;
  for (std::size_t i = 7; i >= 4 && i < dbf.size(); --i) count = count << 8 | static_cast<unsigned char>(dbf[i]);
  return count;
}

class Opener {
 public:
  Opener(Session& gdal, const ReadOptions& options) : gdal_(gdal), options_(options) {}

  Layers open(std::string_view bytes, const std::filesystem::path& path) {
    if (is_zip(bytes)) {
      add_archive(bytes);
    } else if (is_shapefile(bytes)) {
      if (lower(path.extension().string()) == ".shx") gdal_.source().fail("is a shapefile's index; name the .shp file");
      add_shapefile(bytes, path.stem().string(),
                    [&](const std::string& extension) { return part_on_disk(path, extension); });
    } else {
      if (is_sqlite(bytes) && !path.empty()) refuse_pending_changes(path);
      add_single(bytes);
    }
    return std::move(layers_);
  }

 private:
  std::string store(std::string_view extension, std::string_view bytes) {
    return gdal_.store(fmt::format("{}.{}", layers_.datasets.size(), extension), bytes);
  }

  void add(Owned dataset, Format format) {
    for (int i = 0; i < gdal_->layer_count(dataset.get()); ++i) {
      Handle layer = gdal_->layer(dataset.get(), i);
      std::string name = gdal_->layer_name(layer);
      // These repeat `route_points` and `track_points` as lines.
      if (format == Format::gpx && reading::is_one_of(name, {"routes", "tracks"})) continue;
      // GDAL names a layer that has no name after our copy.
      if (format == Format::kml && name == std::to_string(layers_.datasets.size())) name = "Document";
      layers_.all.push_back({std::move(name), format, layer});
    }
    layers_.datasets.push_back(std::move(dataset));
    gdal_.check();
  }

  void add_xlsx(Archive& archive, std::string_view bytes) {
    std::string workbook;
    std::string relationships;
    std::map<std::string, std::string> unsaved;
    // All is read, since the driver unpacks it again with no limit of its own.
    for (const std::string& member : archive.members()) {
      const std::string text = archive.read(member);
      if (member == "xl/workbook.xml") workbook = text;
      if (member == "xl/_rels/workbook.xml.rels") relationships = text;
      if (!member.ends_with(".xml") || text.find("sheetData") == std::string::npos) continue;
      if (std::string cell = find_unsaved_formula(text); !cell.empty())
        unsaved[std::filesystem::path(member).filename()] = std::move(cell);
    }
    add(gdal_.open(store("xlsx", bytes), "XLSX"), Format::xlsx);
    if (unsaved.empty()) return;
    const std::vector<std::string> members = sheet_members(workbook, relationships);
    if (members.size() != layers_.all.size()) refuse_unsaved_formula(gdal_.source().name(), unsaved.begin()->second);
    auto member = members.begin();
    for (Layer& sheet : layers_.all) sheet.unsaved_formula = unsaved[*member++];
  }

  void add_archive(std::string_view bytes) {
    Archive archive(gdal_, bytes, reading::max_unpacked_bytes);
    if (archive.has("xl/workbook.xml")) return add_xlsx(archive, bytes);
    if (archive.has("content.xml")) {
      const std::string path =
          gdal_.store("content.xml", without_filler_rows(with_plain_cells(archive.read("content.xml"))));
      // Without the prefix, the driver takes it for an archive.
      return add(gdal_.open("ODS:" + path, "ODS"), Format::ods);
    }
    for (const std::string& member : archive.members()) {
      const std::filesystem::path path = member;
      const std::string extension = lower(path.extension().string());
      if (reading::is_one_of(extension, {".kml", ".gpx", ".gpkg"})) add_single(archive.read(member));
      if (extension != ".shp") continue;
      add_shapefile(archive.read(member), path.stem().string(), [&](const std::string& wanted) {
        const std::string name = lower(member.substr(0, member.size() - wanted.size())) + wanted;
        const auto part = std::ranges::find(archive.members(), name, lower);
        return part == archive.members().end() ? std::nullopt : std::optional(archive.read(*part));
      });
    }
    if (layers_.datasets.empty()) {
      gdal_.source().fail("is a zip archive with no workbook, shapefile, GeoPackage, KML or GPX; unpack it first");
    }
  }

  void add_single(std::string_view bytes) {
    if (is_sqlite(bytes)) return add_geopackage(std::string(bytes));
    const std::optional<Format> format = find_xml_format(bytes);
    if (!format) gdal_.source().fail("has a member that is not what its name says");
    const MapXml xml = prepare_xml(gdal_.source(), bytes, *format, options_);
    if (options_.dimension > 2U) gdal_.set("GPX_ELE_AS_25D", "YES");
    const bool is_kml = format == Format::kml;
    const std::size_t first = layers_.all.size();
    add(gdal_.open(store(is_kml ? "kml" : "gpx", xml.text), is_kml ? "LIBKML" : "GPX"), *format);
    // GDAL passes over what stands in a wrong place, without a word.
    std::size_t found = 0;
    for (std::size_t i = first; i < layers_.all.size(); ++i) found += count_vertices(gdal_, layers_.all[i]);
    if (found >= xml.positions) return;
    gdal_.source().fail(fmt::format("is not valid {}: it has {} positions, but GDAL finds a place for only {}",
                                    to_string(*format), xml.positions, found));
  }

  void add_shapefile(std::string_view bytes, const std::string& name, const Parts& parts) {
    if (!is_shapefile(bytes)) gdal_.source().fail("has a member that is not what its name says");
    bool has_index = false;
    std::optional<std::size_t> records;
    for (const std::string extension : part_extensions) {
      const std::optional<std::string> part = parts(extension);
      if (!part) continue;
      if (extension == "prj") refuse_outside_names(*part);
      if (extension == "shx") has_index = true;
      if (extension == "dbf") records = record_count(*part);
      store(extension, *part);
    }
    gdal_.set("SHAPE_RESTORE_SHX", has_index ? "NO" : "YES");
    if (!options_.encoding.empty()) gdal_.set("SHAPE_ENCODING", options_.encoding.c_str());
    const std::size_t index = layers_.all.size();
    add(gdal_.open(store("shp", bytes), "ESRI Shapefile"), Format::shapefile);
    if (index == layers_.all.size()) return;
    layers_.all[index].name = name;
    // GDAL would stop at the end of the shorter.
    const std::int64_t shapes = gdal_->feature_count(layers_.all[index].handle, 1);
    if (records && std::cmp_not_equal(shapes, *records)) {
      gdal_.source().fail(fmt::format("its parts do not match: the .shp counts {}, and the .dbf {}", shapes, *records));
    }
  }

  /// SQLite keeps recent changes in a log, and an unfinished one's undoing in a journal.
  void refuse_pending_changes(const std::filesystem::path& path) const {
    std::error_code absent;
    const std::string target = std::filesystem::canonical(path, absent);
    for (const char* suffix : {"-wal", "-journal"}) {
      if (std::filesystem::file_size(std::string(target).append(suffix), absent) == 0 || absent) continue;
      gdal_.source().fail(fmt::format("has changes in its {} file; close the program that has it open", suffix));
    }
  }

  void add_geopackage(std::string bytes) {
    constexpr std::size_t application_id = 68;
    if (bytes.size() < 100 || bytes.compare(application_id, 2, "GP") != 0) {
      gdal_.source().fail("is an SQLite database, but no GeoPackage; export it as GeoJSON or CSV");
    }
    // These two say whether there is a log, which a copy in memory cannot have.
    bytes[18] = bytes[19] = 1;
    Owned dataset = gdal_.open(store("gpkg", bytes), "GPKG");
    const auto end_query = [&](Handle rows) { gdal_->end_query(dataset.get(), rows); };
    if (const std::unique_ptr<void, decltype(end_query)> rows(
            gdal_->query(dataset.get(), "SELECT * FROM gpkg_spatial_ref_sys", nullptr, nullptr), end_query);
        rows) {
      while (const Owned row = gdal_.next_feature(rows.get())) {
        for (int i = 0; i < gdal_->field_count(row.get()); ++i) refuse_outside_names(gdal_->text_value(row.get(), i));
      }
    }
    add(std::move(dataset), Format::geopackage);
  }

  /// PROJ opens the files and addresses that a definition names, as soon as it reads it.
  void refuse_outside_names(std::string_view definition) const {
    std::string text = lower(definition);
    std::erase_if(text, [](char c) { return static_cast<unsigned char>(c) <= ' '; });
    // Web Mercator has this.
    for (const std::string_view no_grid : {"nadgrids=@null+", "nadgrids=@null\"]"}) {
      if (const std::size_t at = text.find(no_grid); at != std::string::npos) text.erase(at, no_grid.size());
    }
    for (const std::string_view key : {"init=", "grids=", "grid=", "file=", "model="}) {
      if (text.find(key) == std::string::npos) continue;
      gdal_.source().fail(fmt::format(
          "its coordinate system names another file with '{}', which is not opened; save it in a standard system",
          key));
    }
  }

  Session& gdal_;
  const ReadOptions& options_;
  Layers layers_;
};

}  // namespace

std::string_view kind_of_file(std::string_view bytes) {
  if (is_zip(bytes)) return "a workbook or a zip archive";
  if (is_shapefile(bytes)) return "a shapefile";
  if (is_sqlite(bytes)) return "a GeoPackage";
  const std::optional<Format> format = find_xml_format(bytes);
  return format ? to_string(*format) : "";
}

Layers open_layers(Session& gdal, std::string_view bytes, const std::filesystem::path& path,
                   const ReadOptions& options) {
  return Opener(gdal, options).open(bytes, path);
}

}  // namespace covrad::io::gis

std::vector<std::filesystem::path> covrad::io::other_parts(const std::filesystem::path& path) {
  std::vector<std::filesystem::path> parts;
  // What is read from a pipe is gone.
  if (std::error_code unknown; path == "-" || !is_regular_file(path, unknown)) return parts;
  std::string head(4, ' ');
  std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
  if (!gis::is_shapefile(head) && !reading::is_gzip(head)) return parts;
  for (const char* extension : gis::part_extensions) {
    if (const std::optional<std::filesystem::path> part = gis::find_part(path, extension)) parts.push_back(*part);
  }
  return parts;
}
