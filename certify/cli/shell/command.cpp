#include "shell/command.hpp"

#include <fmt/core.h>

#include <charconv>

#include "covrad/errors.hpp"

namespace covrad::cli {
namespace {

/// An empty value is usually a shell variable that was never set, and must not pass for an absent option.
const std::string& not_empty(const std::string& text) {
  if (text.empty()) throw InputError("the value is empty");
  return text;
}

}  // namespace

Command::Command(std::string name, std::string summary, std::string description)
    : name_(std::move(name)), summary_(std::move(summary)), description_(std::move(description)) {}

Parameter& Command::add(std::string name, std::string value_name, std::string help, Setter set) {
  return parameters_.emplace_back(
      Parameter{std::move(name), std::move(value_name), std::move(help), std::move(set), group_});
}

Setter into(bool& target) {
  return [&target](const std::string& /*text*/) { target = true; };
}

Setter into(std::string& target) {
  return [&target](const std::string& text) { target = not_empty(text); };
}

Setter into(std::optional<std::string>& target) {
  return [&target](const std::string& text) { target = not_empty(text); };
}

Setter into(std::vector<std::string>& target) {
  return [&target](const std::string& text) { target.push_back(text); };
}

Setter into(Number& target) {
  return [&target](const std::string& text) { target = Number(text); };
}

Setter into(std::optional<Number>& target) {
  return [&target](const std::string& text) { target = Number(text); };
}

std::uint64_t parse_count(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t value = 0;
  const char* const end = text.data() + text.size();
  const std::from_chars_result result = std::from_chars(text.data(), end, value);
  if (result.ec != std::errc() || result.ptr != end || value < least || value > most) {
    throw InputError(fmt::format("'{}' is not a whole number from {} to {}", text, least, most));
  }
  return value;
}

}  // namespace covrad::cli
