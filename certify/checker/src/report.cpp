#include <array>

#include "../include/covrad/checker.hpp"

namespace covrad::checker {
namespace {

std::string_view take_line(std::string_view& lines) {
  std::string_view line = lines.substr(0, lines.find('\n'));
  lines = lines.substr(line.size() + 1);
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

}  // namespace

void take_coordinates(std::string_view& lines, std::vector<std::string_view>& tokens) {
  tokens.clear();
  const std::string_view line = take_line(lines);
  for (std::size_t start = 0; start < line.size(); start += tokens.back().size() + 1) {
    tokens.push_back(line.substr(start, line.find(' ', start) - start));
  }
}

PointText take_point(std::string_view& lines) {
  const std::string_view line = take_line(lines);
  const std::size_t space = line.find(' ');
  return {line.substr(0, space), line.substr(space + 1)};
}

std::string_view name(Status status) {
  constexpr std::array names = {"optimal", "bounded", "feasible", "infeasible", "rejected", "within_gap"};
  return names.at(static_cast<std::size_t>(status));
}

}  // namespace covrad::checker
