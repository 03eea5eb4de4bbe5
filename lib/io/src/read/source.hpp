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
  [[nodiscard]] const std::string& name() const { return name_; }
  /// What messages call a line: `line`, or the `row` or `feature` that it was made from.
  [[nodiscard]] std::string_view line_noun() const { return line_noun_; }
  void set_line_noun(const char* noun) { line_noun_ = noun; }
  /// Whether the name ends so, in any letter case, or did before it was compressed.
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
  /// Those of another text of the same file.
  void take_warnings(const Source& other);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  [[nodiscard]] std::string message(const char* place, std::string_view cause) const;

  std::string_view text_;
  std::string name_;
  const char* line_noun_ = "line";
  std::vector<std::string> warnings_;
};

}  // namespace covrad::io::reading
