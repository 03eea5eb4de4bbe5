#include "read/gzip.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <memory>
#include <new>

#include "read/source.hpp"

namespace covrad::io::reading {
namespace {

/// The last member ends with its size. That is only a claim, and deflate packs no better than 1032 to 1.
std::uint64_t likely_unpacked_size(std::string_view bytes) {
  std::uint64_t size = 0;
  for (std::size_t i = 1; i <= 4 && i <= bytes.size(); ++i) {
    size = size << 8 | static_cast<unsigned char>(bytes[bytes.size() - i]);
  }
  return std::min<std::uint64_t>(size, 1032 * bytes.size());
}

}  // namespace

std::string gunzip(std::string_view bytes, std::string_view name, std::uint64_t limit) {
  const Source source({}, name);
  z_stream stream{};
  constexpr int gzip_wrapper = 16;
  if (inflateInit2(&stream, gzip_wrapper + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_streamp)> end(&stream, inflateEnd);
  std::string unpacked;
  unpacked.reserve(std::min(likely_unpacked_size(bytes), limit));
  std::string block(1 << 16, '\0');
  while (true) {
    const std::size_t offered = std::min(bytes.size(), block.size());
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = static_cast<uInt>(block.size());
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR) source.fail("is compressed with gzip, and is cut short");
    if (status != Z_OK && status != Z_STREAM_END) {
      source.fail(fmt::format("is compressed with gzip, and is damaged: {}", stream.msg ? stream.msg : "bad data"));
    }
    bytes.remove_prefix(offered - stream.avail_in);
    const std::size_t count = block.size() - stream.avail_out;
    if (unpacked.size() + count > limit) {
      source.fail(fmt::format("unpacks to more than {} bytes; unpack it first", limit));
    }
    unpacked.append(block, 0, count);
    if (status != Z_STREAM_END) continue;
    // Some writers fill their last block with zeros.
    if (bytes.find_first_not_of('\0') == std::string_view::npos) return unpacked;
    if (!is_gzip(bytes)) source.fail("is compressed with gzip, and has other data after its end");
    inflateReset(&stream);
  }
}

}  // namespace covrad::io::reading
