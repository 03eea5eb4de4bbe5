#include "gis/gdal.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <new>

#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

constexpr std::array<std::pair<const char*, const char*>, 15> fixed_options{{
    // The ways in which a file's content could name another file or an address.
    {"LIBKML_EXTERNAL_STYLE", "NO"},
    {"LIBKML_RESOLVE_STYLE", "NO"},
    {"SPATIALITE_LOAD", "NO"},
    {"OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO"},
    {"OGR_SQLITE_ALLOW_EXTERNAL_ACCESS", "NO"},
    {"OGR_SQLITE_LOAD_EXTENSIONS", ""},
    {"OGR_SQLITE_PRAGMA", "trusted_schema=OFF,temp_store=MEMORY"},
    // Cells as they are stored.
    {"OGR_XLSX_HEADERS", "DISABLE"},
    {"OGR_XLSX_FIELD_TYPES", "STRING"},
    {"OGR_ODS_HEADERS", "DISABLE"},
    {"OGR_ODS_FIELD_TYPES", "STRING"},
    {"ODS_RESOLVE_FORMULAS", "NO"},
    // The frame of a picture is no place.
    {"LIBKML_READ_GROUND_OVERLAY", "NO"},
    {"GPX_ELE_AS_25D", "NO"},
    // Looking up a system's code takes longer than reading most files.
    {"USE_OSR_FIND_MATCHES", "NO"},
}};

thread_local Session* current_session = nullptr;

Handle load_library() {
  if (const char* path = std::getenv("COVRAD_GDAL"); path != nullptr && *path != '\0') {
    if (Handle library = dlopen(path, RTLD_LAZY)) return library;
    throw InputError("COVRAD_GDAL names no library that loads: " + spell_out_controls(path));
  }
  // Each release of GDAL has a new number: 3.6 has 32. One that the program has loaded already comes first.
  std::vector<std::string> names{"libgdal.so", "libgdal.dylib"};
  for (int number = 60; number >= 30; --number) names.push_back(fmt::format("libgdal.so.{}", number));
  for (const int mode : {RTLD_LAZY | RTLD_NOLOAD, RTLD_LAZY}) {
    for (const std::string& name : names) {
      if (Handle library = dlopen(name.c_str(), mode)) return library;
    }
  }
  throw InputError("it is not installed");
}

const Api& load_api(const reading::Source& source, std::string_view kind) {
  try {
    static const Api api = [] {
      const Api loaded{load_library()};
      // A program that has chosen its drivers keeps them.
      if (loaded.driver_count() == 0) loaded.register_drivers();
      return loaded;
    }();
    return api;
  } catch (const InputError& error) {
    source.fail(fmt::format("is {}, which needs GDAL, but {}; on Debian 12, run: apt-get install libgdal32", kind,
                            error.what()));
  }
}

/// Without the paths of our copies.
std::string without_paths(std::string message) {
  for (std::size_t at = 0; (at = message.find("/vsi")) != std::string::npos;) {
    message.replace(at, message.find_first_of(" ,:'`\")", at) - at, "this");
  }
  std::ranges::replace_if(message, reading::is_line_end, ' ');
  constexpr std::size_t longest = 300;
  return spell_out_controls(reading::trim(std::string_view(message).substr(0, longest)));
}

}  // namespace

void* Symbol::address() const {
  if (void* found = dlsym(library, name)) return found;
  throw InputError(fmt::format("the one that is installed lacks {}", name));
}

Session::Session(reading::Source& source, std::string_view kind) : source_(source), api_(load_api(source, kind)) {
  // GDAL remembers an archive's members by its path, so no path is used twice.
  static std::atomic<std::uint64_t> sessions = 0;
  folder_ = fmt::format("/vsimem/covrad-{}-{}", static_cast<const void*>(&sessions), ++sessions);
  for (const auto& [option, value] : fixed_options) set(option, value);
  current_session = this;
  api_.push_error_handler(hear, nullptr);
  api_.make_folder(folder_.c_str(), 0700);
}

Session::~Session() {
  api_.remove_folder(folder_.c_str());
  api_.pop_error_handler();
  current_session = nullptr;
  for (; !old_options_.empty(); old_options_.pop_back()) {
    const auto& [option, value] = old_options_.back();
    api_.set_thread_option(option, value ? value->c_str() : nullptr);
  }
}

void Session::set(const char* option, const char* value) {
  const char* old = api_.thread_option(option, nullptr);
  old_options_.emplace_back(option, old != nullptr ? std::optional<std::string>(old) : std::nullopt);
  api_.set_thread_option(option, value);
}

std::string Session::store(const std::string& name, std::string_view bytes) {
  std::string path = folder_ + '/' + name;
  Handle file = api_.open_file(path.c_str(), "wb");
  if (file == nullptr) throw std::bad_alloc();
  const bool is_whole = bytes.empty() || api_.write(bytes.data(), 1, bytes.size(), file) == bytes.size();
  api_.close_file(file);
  if (!is_whole) throw std::bad_alloc();
  return path;
}

Owned Session::open(const std::string& path, const char* driver) {
  if (api_.driver(driver) == nullptr)
    source_.fail(fmt::format("needs GDAL's driver {}, which this GDAL lacks", driver));
  constexpr unsigned read_vectors = 0x04;
  const std::array<const char*, 2> drivers{driver, nullptr};
  Owned dataset(api_.open(path.c_str(), read_vectors, drivers.data(), nullptr, nullptr), api_.close);
  check();
  if (!dataset) source_.fail(fmt::format("is damaged, or has nothing that GDAL's driver {} reads", driver));
  return dataset;
}

Owned Session::next_feature(Handle layer) {
  Owned feature(api_.next_feature(layer), api_.free_feature);
  check();
  return feature;
}

void Session::check() {
  if (!error_.empty()) source_.fail("cannot be read; GDAL says: " + error_);
  for (; warnings_passed_ < warnings_.size(); ++warnings_passed_) {
    source_.warn("GDAL says: " + warnings_[warnings_passed_]);
  }
}

void Session::hear(int level, int /*number*/, const char* message) {
  constexpr int warning = 2;
  constexpr std::size_t most_warnings = 5;
  Session& session = *current_session;
  if (level > warning && session.error_.empty()) session.error_ = without_paths(message);
  if (level != warning || session.warnings_.size() == most_warnings) return;
  std::string text = without_paths(message);
  if (std::ranges::count(session.warnings_, text) == 0) session.warnings_.push_back(std::move(text));
}

}  // namespace covrad::io::gis
