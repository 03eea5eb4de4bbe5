// Zip archives, through GDAL. Nothing is unpacked to the disk.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "gis/gdal.hpp"

namespace covrad::io::gis {

class Archive {
 public:
  /// The bytes must outlive this. `limit` bounds the sum of all that is read.
  Archive(Session& gdal, std::string_view bytes, std::uint64_t limit);

  /// The files, without those that macOS adds.
  [[nodiscard]] const std::vector<std::string>& members() const { return members_; }
  [[nodiscard]] bool has(std::string_view member) const;
  /// Throws InputError if the member is damaged, or passes the limit.
  std::string read(const std::string& member);

 private:
  Session& gdal_;
  std::string_view bytes_;
  std::string root_;
  std::vector<std::string> members_;
  std::uint64_t limit_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace covrad::io::gis
