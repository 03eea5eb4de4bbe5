#include "read/bytes.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <system_error>

#include "gis/gis.hpp"
#include "read/decode.hpp"
#include "read/gzip.hpp"
#include "read/limits.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

/// Filling a large buffer spends most of its time on page faults, which larger pages save.
void ask_for_huge_pages([[maybe_unused]] void* buffer, [[maybe_unused]] std::size_t size) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = 1 << 21;
  if (std::align(huge_page, huge_page, buffer, size) != nullptr)
    madvise(buffer, size - size % huge_page, MADV_HUGEPAGE);
#endif
}

std::string last_read_error() { return "cannot be read: " + std::generic_category().message(errno); }

}  // namespace

FileBytes::FileBytes(const std::filesystem::path& path) : name_(path == "-" ? "standard input" : path.string()) {
  if (path == "-") {
    read(stdin, 0);
    return;
  }
  if (path.empty()) fail("the file's name is empty");
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  if (!file) fail(last_read_error());
  std::error_code unknown;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown);
  read(file.get(), unknown ? 0 : size);
}

void FileBytes::fail(std::string_view cause) const { Source({}, name_).fail(cause); }

void FileBytes::check_size(std::size_t size) const {
  if (size > max_file_bytes) fail("has more than " + std::to_string(max_file_bytes) + " bytes");
}

void FileBytes::read(std::FILE* file, std::size_t expected_size) {
  check_size(expected_size);
  // A small first block, so that a file that is no text is refused before it fills the memory.
  for (std::size_t capacity = 1 << 16;; capacity = std::max(capacity + capacity / 2, expected_size + 1)) {
    char* old = buffer_.release();
    auto* grown = static_cast<char*>(std::realloc(old, capacity));
    buffer_.reset(grown != nullptr ? grown : old);
    if (grown == nullptr) throw std::bad_alloc();
    if (capacity == expected_size + 1) ask_for_huge_pages(grown, capacity);
    size_ += std::fread(grown + size_, 1, capacity - size_, file);
    if (std::ferror(file) != 0) fail(last_read_error());
    if (size_ < capacity) return;
    check_size(size_);
    if (!is_gzip(bytes()) && gis::kind_of_file(bytes()).empty()) refuse_binary(bytes(), name_);
  }
}

}  // namespace covrad::io::reading
