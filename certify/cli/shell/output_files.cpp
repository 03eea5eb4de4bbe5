#include "shell/output_files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <ostream>
#include <system_error>
#include <utility>

#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "shell/signals.hpp"

namespace covrad::cli {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

[[noreturn]] void cannot_write(const std::string& path, int error) {
  throw InputError(fmt::format("cannot write {}: {}", path, std::generic_category().message(error)));
}

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

/// Nothing if there is no such file. `dash` is the descriptor that `-` stands for.
std::optional<FileStatus> status_of(const std::string& path, int dash) {
  FileStatus status{};
  if ((path == "-" ? fstat(dash, &status) : stat(path.c_str(), &status)) != 0) return std::nullopt;
  return status;
}

/// Devices and pipes are left out, since writing to them replaces nothing.
bool same_regular_file(const std::optional<FileStatus>& left, const std::optional<FileStatus>& right) {
  return left && right && S_ISREG(left->st_mode) && left->st_dev == right->st_dev && left->st_ino == right->st_ino;
}

/// Where `path` leads, even through a link to a file that does not exist yet.
fs::path destination(const std::string& path) {
  std::error_code error;
  fs::path place = fs::absolute(path, error);
  constexpr int most_links = 40;
  for (int links = 0; fs::is_symlink(place, error); ++links) {
    if (links == most_links) cannot_write(path, ELOOP);
    place = place.parent_path() / fs::read_symlink(place, error);
  }
  const fs::path folder = fs::canonical(place.parent_path(), error);
  if (error) cannot_write(path, error.value());
  return folder / place.filename();
}

/// An unbuffered stream on a descriptor that it owns. The writers hand it large blocks.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer(int descriptor, std::string path) : descriptor_(descriptor), path_(std::move(path)) {
    if (descriptor < 0) cannot_write(path_, errno);
  }
  DescriptorBuffer(const DescriptorBuffer&) = delete;
  DescriptorBuffer& operator=(const DescriptorBuffer&) = delete;
  ~DescriptorBuffer() override { close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  void fill(const std::function<void(std::ostream&)>& write) {
    std::ostream out(this);
    out.exceptions(std::ios::badbit);
    write(out);
  }

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    const int error = write_fully(descriptor_, std::string_view(bytes, static_cast<std::size_t>(count)));
    if (error != 0) cannot_write(path_, error);
    return count;
  }

  int_type overflow(int_type character) override {
    const char byte = traits_type::to_char_type(character);
    if (character != traits_type::eof()) xsputn(&byte, 1);
    return traits_type::not_eof(character);
  }

  int descriptor_;
  std::string path_;
};

mode_t mode_of_new_files() {
  const mode_t mask = umask(0);
  umask(mask);
  return DEFFILEMODE & ~mask;
}

/// A new file beside the destination, which is removed unless it is published.
class Draft {
 public:
  explicit Draft(const std::string& path)
      : path_(path),
        destination_(destination(path)),
        name_(destination_.parent_path() / ".covrad-XXXXXX"),
        file_(mkostemp(name_.data(), O_CLOEXEC), path),
        cleanup_(name_) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!published_) unlink(name_.c_str());
  }

  void publish(const std::function<void(std::ostream&)>& write, mode_t mode) {
    file_.fill(write);
    // Some file systems have no permissions, so this may fail.
    fchmod(file_.descriptor(), mode);
    // Others report a full disk only when the data is flushed.
    if (fsync(file_.descriptor()) != 0 && errno != EINVAL) cannot_write(path_, errno);
    if (rename(name_.c_str(), destination_.c_str()) != 0) cannot_write(path_, errno);
    published_ = true;
  }

 private:
  std::string path_;
  fs::path destination_;
  std::string name_;
  DescriptorBuffer file_;
  RemoveOnSignal cleanup_;
  bool published_ = false;
};

/// Returns a name that all paths to this output share, or an empty one for a device or a pipe.
std::string check_writable(const std::string& path) {
  if (is_standard_output(path)) return "-";
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  if (!status && errno != ENOENT) cannot_write(path, errno);
  if (status && S_ISDIR(status->st_mode)) cannot_write(path, EISDIR);
  if (status && access(path.c_str(), W_OK) != 0) cannot_write(path, errno);
  if (status && !S_ISREG(status->st_mode)) return "";
  if (same_regular_file(status, status_of("-", STDOUT_FILENO))) {
    throw InputError(fmt::format("cannot write {}: standard output goes there too", path));
  }
  const Draft trial(path);
  return status ? fmt::format("{}:{}", status->st_dev, status->st_ino) : destination(path).string();
}

}  // namespace

void add_output_option(Command& command, std::string& path) {
  command.add("--output", "FILE", "Write to this file, in place of standard output", into(path));
}

void check_outputs(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs) {
  std::vector<std::string> taken;
  for (const std::string& output : outputs) {
    if (output.empty()) continue;
    for (const std::string& input : inputs) {
      if (same_regular_file(status_of(input, STDIN_FILENO), status_of(output, STDOUT_FILENO))) {
        throw InputError(fmt::format("cannot write {}: it is the input {}", output, input));
      }
    }
    std::string identity = check_writable(output);
    if (!identity.empty() && std::find(taken.begin(), taken.end(), identity) != taken.end()) {
      throw InputError(fmt::format("cannot write {}: another output goes there too", output));
    }
    taken.push_back(std::move(identity));
  }
}

void write_file(const std::string& path, const std::function<void(std::ostream&)>& write) {
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  if (is_standard_output(path)) {
    DescriptorBuffer(dup(STDOUT_FILENO), "to standard output").fill(write);
  } else if (status && !S_ISREG(status->st_mode)) {
    DescriptorBuffer(open(path.c_str(), O_WRONLY | O_CLOEXEC), path).fill(write);
  } else {
    Draft(path).publish(write, status ? status->st_mode & ACCESSPERMS : mode_of_new_files());
  }
}

void write_file(const std::string& path, std::string_view content) {
  write_file(path, [content](std::ostream& out) { out << content; });
}

void print_report(std::string_view report, const std::vector<std::string>& outputs) {
  if (std::any_of(outputs.begin(), outputs.end(), is_standard_output)) {
    print_aside(report);
  } else {
    print(report);
  }
}

}  // namespace covrad::cli
