#include "read/decode.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <utility>

#include "read/gzip.hpp"
#include "read/text.hpp"

namespace covrad::io::reading {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  const char* meaning;
};

constexpr std::array<Signature, 9> binary_signatures{{
    {"PK\x03\x04", "is a workbook (.xlsx, .ods) or a zip archive; save the sheet as CSV, or unpack it"},
    {"\xd0\xcf\x11\xe0", "is an Excel workbook (.xls); save the sheet as CSV"},
    {"\x1f\x8b", "is compressed with gzip more than once; unpack it first"},
    {"\xfd\x37zXZ", "is compressed with xz; unpack it first"},
    {"\x28\xb5\x2f\xfd", "is compressed with zstd; unpack it first"},
    {"\0\0\x27\x0a"sv, "is a shapefile; export it as GeoJSON or CSV"},
    {"SQLite format 3", "is a GeoPackage or another SQLite database; export it as GeoJSON or CSV"},
    {"%PDF-", "is a PDF document, not a text file"},
    {"\0\0\0\0"sv, "is not a text file"},
}};

// UTF-32LE comes before UTF-16LE, whose mark starts its own.
constexpr std::array<Signature, 5> byte_order_marks{{
    {"\xef\xbb\xbf", "UTF-8"},
    {"\xff\xfe\0\0"sv, "UTF-32LE"},
    {"\0\0\xfe\xff"sv, "UTF-32BE"},
    {"\xff\xfe", "UTF-16LE"},
    {"\xfe\xff", "UTF-16BE"},
}};

struct WideEncoding {
  const char* name;
  std::size_t width;
  /// Where a unit has the byte of an ASCII character. Its others are then zero.
  std::size_t low_byte;
};

constexpr std::array<WideEncoding, 4> wide_encodings{
    {{"UTF-16LE", 2, 0}, {"UTF-16BE", 2, 1}, {"UTF-32LE", 4, 0}, {"UTF-32BE", 4, 3}}};

/// Enough to show the encoding.
constexpr std::size_t telling_run = 3;

/// Repeats do not count, since U+3000 and the like are ASCII in the other byte order. ASCII alone is always telling.
std::size_t longest_ascii_run(std::string_view bytes, const WideEncoding& encoding) {
  std::size_t longest = 0;
  bool is_all_ascii = true;
  char previous = 0;
  for (std::size_t run = 0; bytes.size() >= encoding.width; bytes.remove_prefix(encoding.width)) {
    const std::string_view unit = bytes.substr(0, encoding.width);
    const char low = unit[encoding.low_byte];
    const bool is_text = (low >= ' ' && low <= '~') || is_blank(low) || is_line_end(low);
    const bool is_ascii = is_text && std::ranges::count(unit, '\0') + 1 == std::ssize(unit);
    if (std::exchange(previous, low) != low) ++run;
    if (!is_ascii) run = 0;
    is_all_ascii = is_all_ascii && is_ascii;
    longest = std::max(longest, run);
  }
  return is_all_ascii && longest > 0 ? std::max(longest, telling_run) : longest;
}

/// Whatever the script of its labels, a file has runs of ASCII such as `1,2`. In UTF-16 and UTF-32 these show by their
/// zero bytes, as the stray zeros of a damaged file do not. Empty if the file seems to be in neither.
std::string unmarked_encoding(std::string_view bytes) {
  bytes = bytes.substr(0, 1 << 16);
  if (!contains(bytes, '\0')) return "";
  std::string best;
  std::size_t best_run = 0;
  for (const WideEncoding& encoding : wide_encodings) {
    const std::size_t run = longest_ascii_run(bytes, encoding);
    if (run <= best_run || run < telling_run) continue;
    best = encoding.name;
    best_run = run;
  }
  return best;
}

/// The encoding of a file without a byte-order mark, or empty if nothing tells.
std::string find_encoding(std::string_view bytes, const std::string& stated) {
  // iconv would take the machine's byte order for these.
  const bool lacks_order =
      is_one_of(lower(stated), {"utf-16", "utf16", "utf-32", "utf32", "ucs-2", "ucs-4", "unicode"});
  if (!stated.empty() && !lacks_order) return stated;
  if (std::string wide = unmarked_encoding(bytes); !wide.empty()) return wide;
  // Its kanji are written with ASCII's bytes, commas and quotes among them.
  const bool shifts_to_kanji = bytes.substr(0, 1 << 16).find("\x1b$B") != std::string_view::npos;
  return stated.empty() && shifts_to_kanji ? "ISO-2022-JP" : stated;
}

struct CloseConverter {
  void operator()(iconv_t converter) const { iconv_close(converter); }
};

std::string_view convert(std::string_view bytes, std::string_view name, const std::string& encoding,
                         std::string& storage) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError("the encoding " + quote(encoding) + " is unknown; `iconv --list` has the names for --encoding");
  }
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, CloseConverter> converter(opened);
  auto* in = const_cast<char*>(bytes.data());
  // The bytes may lie in `storage`.
  std::string text;
  std::array<char, 1 << 14> block{};
  std::size_t left = bytes.size();
  for (bool flushed = false; !flushed;) {
    // A last call without input yields the letter that an encoding holds back for an accent to follow.
    flushed = left == 0;
    char* out = block.data();
    std::size_t room = block.size();
    const bool failed =
        iconv(opened, flushed ? nullptr : &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(block.data(), out);
    if (failed) {
      Source(text, name)
          .fail(text.data() + text.size(),
                fmt::format("this is not {} text; name the encoding with --encoding", spell_out_controls(encoding)));
    }
  }
  storage = std::move(text);
  return storage;
}

/// Without more byte-order marks, and without the end-of-file mark of DOS.
std::string_view without_marks(std::string_view text) {
  while (text.starts_with("\ufeff")) take(text, "\ufeff");
  while (text.ends_with('\x1a')) text.remove_suffix(1);
  return text;
}

}  // namespace

void refuse_binary(std::string_view bytes, std::string_view name) {
  for (const Signature& signature : binary_signatures) {
    if (bytes.starts_with(signature.start)) Source({}, name).fail(signature.meaning);
  }
}

Source decode(std::string_view bytes, std::string_view name, const std::string& encoding, std::string& storage) {
  if (is_gzip(bytes)) bytes = storage = gunzip(bytes, name);
  refuse_binary(bytes, name);
  const auto* mark = std::ranges::find_if(byte_order_marks, [&](const Signature& s) { return take(bytes, s.start); });
  const std::string known = mark != byte_order_marks.end() ? mark->meaning : find_encoding(bytes, encoding);

  const std::string_view text = known.empty() || known == "UTF-8" ? bytes : convert(bytes, name, known, storage);
  const std::size_t invalid = find_invalid(text);
  if (invalid == std::string_view::npos) return {without_marks(text), name};
  if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
    Source(text, name).fail(text.data() + zero, "has a zero byte, so the file is damaged or is not text");
  }
  if (!known.empty())
    Source(text, name).fail(text.data() + invalid, "this is not " + spell_out_controls(known) + " text");

  Source source(without_marks(convert(bytes, name, "Windows-1252", storage)), name);
  source.warn("is not UTF-8, and was read as Windows-1252; if labels look wrong, use --encoding");
  return source;
}

}  // namespace covrad::io::reading
