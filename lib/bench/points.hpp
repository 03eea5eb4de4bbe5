// How the programs that covrad is measured against read the CSV of `covrad generate`.
#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <fstream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <tuple>
#include <vector>

namespace bench {

template <std::size_t dimension>
std::array<double, dimension> parse_coordinates(const std::string& line) {
  std::array<double, dimension> coordinates{};
  const char* next = line.data();
  const char* end = next + line.size();
  for (double& coordinate : coordinates) {
    const auto [stop, error] = std::from_chars(next, end, coordinate);
    const bool is_last = &coordinate == &coordinates.back();
    if (error != std::errc() || (is_last ? stop != end : *stop != ',')) throw std::runtime_error("bad line: " + line);
    next = stop + 1;
  }
  return coordinates;
}

/// Each point is constructed from its coordinates, rounded to doubles.
template <class Point, std::size_t dimension>
std::vector<Point> read_points(const std::string& path) {
  static_assert(dimension == 2 || dimension == 3);
  const std::string header = dimension == 2 ? "x,y" : "x,y,z";
  std::ifstream file(path);
  std::string line;
  if (!std::getline(file, line) || line != header) throw std::runtime_error(path + " does not start with " + header);
  std::vector<Point> points;
  while (std::getline(file, line)) {
    std::apply([&](auto... coordinates) { points.emplace_back(coordinates...); }, parse_coordinates<dimension>(line));
  }
  if (points.empty()) throw std::runtime_error(path + " has no points");
  return points;
}

}  // namespace bench
