#include "gis/archive.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <memory>

#include "read/text.hpp"

namespace covrad::io::gis {
namespace {

/// As an archive's directory holds it.
std::string checksum_of(std::string_view bytes) {
  const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  return {static_cast<char>(sum), static_cast<char>(sum >> 8), static_cast<char>(sum >> 16),
          static_cast<char>(sum >> 24)};
}

}  // namespace

Archive::Archive(Session& gdal, std::string_view bytes, std::uint64_t limit)
    : gdal_(gdal), bytes_(bytes), root_("/vsizip/{" + gdal.store("archive.zip", bytes) + "}"), limit_(limit) {
  const std::unique_ptr<char*, void (*)(char**)> names(gdal->list_files(root_.c_str()), gdal->free_names);
  if (!names) gdal.source().fail("is a zip archive that is damaged, cut short or empty");
  for (char** name = names.get(); *name != nullptr; ++name) {
    const std::string_view member = *name;
    // macOS keeps a file's attributes in a twin.
    const bool is_twin = member.starts_with("__MACOSX/") || member.substr(member.rfind('/') + 1).starts_with("._");
    if (!member.ends_with('/') && !is_twin) members_.emplace_back(member);
  }
}

bool Archive::has(std::string_view member) const { return std::ranges::find(members_, member) != members_.end(); }

std::string Archive::read(const std::string& member) {
  const reading::Source& source = gdal_.source();
  const std::unique_ptr<void, int (*)(Handle)> file(gdal_->open_file((root_ + '/' + member).c_str(), "rb"),
                                                    gdal_->close_file);
  std::string content;
  std::string block(1 << 16, '\0');
  // What counts is what comes out, whatever size the archive states.
  for (std::size_t count = block.size(); file && count == block.size();) {
    count = gdal_->read(block.data(), 1, block.size(), file.get());
    unpacked_ += count;
    if (unpacked_ > limit_) source.fail(fmt::format("unpacks to more than {} bytes", limit_));
    content.append(block, 0, count);
  }
  // GDAL neither checks the sum of a member that is stored as it is, nor tells it. But it must be in the directory.
  if (!file || bytes_.rfind(checksum_of(content)) == std::string_view::npos) {
    source.fail("its member " + quote(member) + " is damaged or encrypted");
  }
  gdal_.check();
  return content;
}

}  // namespace covrad::io::gis
