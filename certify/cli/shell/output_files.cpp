#include "shell/output_files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <filesystem>
#include <optional>
#include <ostream>
#include <system_error>
#include <utility>

#include "covrad/errors.hpp"
#include "covrad/io/read.hpp"
#include "shell/console.hpp"
#include "shell/draft.hpp"

namespace covrad::cli {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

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

/// Where a path leads.
struct Destination {
  /// After all symbolic links, of which the last may lead to a file that does not exist yet.
  fs::path place{};
  /// It names a file that some process has open. Its name in a folder, if it has one, is not ours to replace.
  bool is_open_file = false;
  /// If that process is this one.
  std::optional<int> descriptor{};
};

/// `/dev/stderr`, `/dev/fd/2` and the like all lead into `/proc/PID/fd` or `/proc/PID/task/TID/fd`.
Destination open_file_at(const fs::path& place) {
  Destination found{place, true};
  std::error_code error;
  const std::string name = place.filename();
  int number = 0;
  if (place.string().starts_with(fs::canonical("/proc/self", error).string() + "/") &&
      std::from_chars(name.data(), name.data() + name.size(), number).ptr == name.data() + name.size()) {
    found.descriptor = number;
  }
  return found;
}

Destination destination_of(const std::string& path) {
  if (path == "-" || path == "/dev/stdout") return {path, true, STDOUT_FILENO};
  std::error_code error;
  fs::path place = fs::absolute(path, error);
  constexpr int most_links = 40;
  for (int links = 0; links <= most_links; ++links) {
    const fs::path folder = fs::canonical(place.parent_path(), error);
    if (error) cannot_write(path, error.value());
    place = folder / place.filename();
    if (!fs::is_symlink(place, error)) return {place};
    if (folder.string().starts_with("/proc/") && folder.filename() == "fd") return open_file_at(place);
    place = folder / fs::read_symlink(place, error);
  }
  cannot_write(path, ELOOP);
}

/// An unbuffered stream on a descriptor. The writers hand it large blocks.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer(int descriptor, std::string path) : descriptor_(descriptor), path_(std::move(path)) {}

  void fill(const std::function<void(std::ostream&)>& write) {
    std::ostream out(this);
    out.exceptions(std::ios::badbit);
    write(out);
  }

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    const int error = write_fully(descriptor_, std::string_view(bytes, static_cast<std::size_t>(count)));
    if (error != 0) cannot_write(path_, error);
    // The disk works while the rest is made, so little is left for the final flush. This is only advice.
    constexpr std::streamsize batch_bytes = 4 << 20;
    if ((unflushed_ += count) >= batch_bytes) {
      sync_file_range(descriptor_, 0, 0, SYNC_FILE_RANGE_WRITE);
      unflushed_ = 0;
    }
    return count;
  }

  int_type overflow(int_type character) override {
    const char byte = traits_type::to_char_type(character);
    if (character != traits_type::eof()) xsputn(&byte, 1);
    return traits_type::not_eof(character);
  }

  int descriptor_;
  std::string path_;
  std::streamsize unflushed_ = 0;
};

/// Whether two descriptors of one file write one after the other, and not over each other.
bool take_turns(int left, int right) {
  if (left == right || (fcntl(left, F_GETFL) & fcntl(right, F_GETFL) & O_APPEND) != 0) return true;
  // After `2>&1` they share their position, and so their flags, of which this one means nothing to a regular file.
  const int flags = fcntl(left, F_GETFL);
  const int others = fcntl(right, F_GETFL);
  fcntl(left, F_SETFL, flags ^ O_NONBLOCK);
  const bool shared = fcntl(right, F_GETFL) != others;
  fcntl(left, F_SETFL, flags);
  return shared;
}

void check_apart_from_console(const std::string& path, const Destination& destination, const FileStatus& status) {
  if (destination.descriptor == STDOUT_FILENO) return;
  for (const auto& [console, name] : {std::pair(STDOUT_FILENO, "output"), std::pair(STDERR_FILENO, "error")}) {
    if (!same_regular_file(status, status_of("-", console))) continue;
    if (destination.descriptor && take_turns(*destination.descriptor, console)) continue;
    throw InputError(fmt::format("cannot write {}: standard {} goes there too", path, name));
  }
}

/// Returns a name that all paths to this output share, or an empty one for a device or a pipe.
std::string check_writable(const std::string& path) {
  const Destination destination = destination_of(path);
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  if (!status && errno != ENOENT) cannot_write(path, errno);
  if (status && S_ISDIR(status->st_mode)) cannot_write(path, EISDIR);
  if (destination.descriptor) {
    if ((fcntl(*destination.descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
      throw InputError(fmt::format("cannot write {}: it is open for reading only", path));
    }
  } else if (status && access(path.c_str(), W_OK) != 0) {
    cannot_write(path, errno);
  }
  if (status && !S_ISREG(status->st_mode)) return destination.descriptor == STDOUT_FILENO ? "-" : "";
  if (status) check_apart_from_console(path, destination, *status);
  if (!destination.is_open_file) const Draft trial(path, destination.place);
  return status ? fmt::format("{}:{}", status->st_dev, status->st_ino) : destination.place.string();
}

bool is_standard_output(const std::string& path) {
  return !path.empty() && destination_of(path).descriptor == STDOUT_FILENO;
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
      for (const fs::path& part : io::other_parts(input)) {
        if (!same_regular_file(status_of(part, STDIN_FILENO), status_of(output, STDOUT_FILENO))) continue;
        throw InputError(fmt::format("cannot write {}: it is a part of the input {}", output, input));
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
  const Destination destination = destination_of(path);
  const std::optional<FileStatus> status = status_of(path, STDOUT_FILENO);
  if (destination.descriptor) {
    DescriptorBuffer(*destination.descriptor, path == "-" ? "to standard output" : path).fill(write);
  } else if (destination.is_open_file || (status && !S_ISREG(status->st_mode))) {
    const Descriptor file(open(path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC), path);
    DescriptorBuffer(file.number(), path).fill(write);
  } else {
    Draft draft(path, destination.place);
    DescriptorBuffer(draft.descriptor(), path).fill(write);
    draft.publish();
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
