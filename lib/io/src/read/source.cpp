#include "read/source.hpp"

#include "read/text.hpp"

namespace covrad::io::reading {

Source::Source(std::string_view text, std::string_view name) : text_(text), name_(spell_out_controls(name)) {}

bool Source::has_extension(std::string_view extension) const { return lower(name_).ends_with(extension); }

void Source::fail(std::string_view cause) const { fail(nullptr, cause); }

void Source::fail(const char* place, std::string_view cause) const { throw InputError(message(place, cause)); }

void Source::warn(std::string_view cause) { warn(nullptr, cause); }

void Source::warn(const char* place, std::string_view cause) { warnings_.push_back(message(place, cause)); }

std::string Source::message(const char* place, std::string_view cause) const {
  if (name_.empty()) return std::string(cause);
  std::string result = name_;
  if (place != nullptr) result += ", line " + std::to_string(count_line_ends({text_.data(), place}) + 1);
  return result.append(": ").append(cause);
}

}  // namespace covrad::io::reading
