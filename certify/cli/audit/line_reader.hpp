// The lines of a file or a pipe, as they arrive.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace covrad::cli {

struct InputLine {
  static constexpr std::size_t max_bytes = std::size_t{256} << 20;

  /// From 1, counting blank lines too.
  std::size_t number = 0;
  /// Without the newline. Empty if the line is too long.
  std::string text;
  bool too_long = false;
};

class LineReader {
 public:
  /// `-` is standard input. While it waits for input, it asks `give_up` a few times a second.
  /// Throws InputError if the file cannot be opened.
  LineReader(std::string path, std::function<bool()> give_up);
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  /// The next line that is not blank, or nothing at the end. Throws InputError if reading fails, and Stopped on giving
  /// up.
  std::optional<InputLine> next();

 private:
  bool refill();
  bool read_line(InputLine& line);

  std::string path_;
  std::function<bool()> give_up_;
  int descriptor_;
  std::vector<char> buffer_;
  std::string_view unread_;
  std::size_t lines_ = 0;
  bool ended_ = false;
};

}  // namespace covrad::cli
