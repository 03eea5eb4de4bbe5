// What the header of a PLY file declares.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/source.hpp"

namespace covrad::io::reading {

enum class PlyEncoding { ascii, little_endian, big_endian };
enum class PlyKind { signed_integer, unsigned_integer, floating };

struct PlyType {
  PlyKind kind = PlyKind::floating;
  std::size_t bytes = 0;
};

struct PlyProperty {
  std::string name{};
  PlyType type{};
  /// Set for a list.
  std::optional<PlyType> length_type{};
};

struct PlyElement {
  /// In lower case.
  std::string name{};
  /// As declared, and so perhaps far more than the file holds.
  std::uint64_t count = 0;
  std::vector<PlyProperty> properties{};
};

struct PlyHeader {
  PlyEncoding encoding = PlyEncoding::ascii;
  std::vector<PlyElement> elements{};
  /// All that follows the header.
  std::string_view body{};
};

/// What the `format` line says. Nothing if the bytes do not start as PLY does.
std::optional<PlyEncoding> find_ply_encoding(std::string_view bytes);

PlyHeader read_ply_header(const Source& source);

}  // namespace covrad::io::reading
