// A file's text, and messages about places in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "covrad/errors.hpp"

namespace covrad::io::reading {

/// A place is a pointer into the text. Lines are counted only when a message needs one.
class Source {
 public:
  /// The text must outlive this. Without a name, messages give no file or line.
  Source(std::string_view text, std::string_view name);

  [[nodiscard]] std::string_view text() const { return text_; }
  /// Whether the name ends so, in any letter case.
  [[nodiscard]] bool has_extension(std::string_view extension) const;

  [[noreturn]] void fail(std::string_view cause) const;
  [[noreturn]] void fail(const char* place, std::string_view cause) const;

  /// Calls `read`, and puts the place before the message of an InputError that has none.
  template <class Read>
  auto at(const char* place, const Read& read) const {
    try {
      return read();
    } catch (const InputError& error) {
      fail(place, error.what());
    }
  }

  void warn(std::string_view cause);
  void warn(const char* place, std::string_view cause);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  [[nodiscard]] std::string message(const char* place, std::string_view cause) const;

  std::string_view text_;
  std::string name_;
  std::vector<std::string> warnings_;
};

}  // namespace covrad::io::reading
