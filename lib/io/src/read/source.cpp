#include "read/source.hpp"

#include <fmt/core.h>

#include "read/text.hpp"

namespace covrad::io::reading {

Source::Source(std::string_view text, std::string_view name) : text_(text), name_(spell_out_controls(name)) {}

bool Source::has_extension(std::string_view extension) const {
  const std::string name = lower(name_);
  return std::string_view(name).substr(0, name.size() - (name.ends_with(".gz") ? 3 : 0)).ends_with(extension);
}

void Source::fail(std::string_view cause) const { fail(nullptr, cause); }

void Source::fail(const char* place, std::string_view cause) const { throw InputError(message(place, cause)); }

void Source::warn(std::string_view cause) { warn(nullptr, cause); }

void Source::warn(const char* place, std::string_view cause) { warnings_.push_back(message(place, cause)); }

void Source::take_warnings(const Source& other) {
  warnings_.insert(warnings_.end(), other.warnings_.begin(), other.warnings_.end());
}

std::string Source::message(const char* place, std::string_view cause) const {
  if (name_.empty()) return std::string(cause);
  std::string result = name_;
  if (place != nullptr) result += fmt::format(", {} {}", line_noun_, count_line_ends({text_.data(), place}) + 1);
  return result.append(": ").append(cause);
}

}  // namespace covrad::io::reading
