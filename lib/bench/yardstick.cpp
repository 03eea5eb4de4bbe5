// The yardstick T: CGAL's smallest enclosing circle, on its exact-constructions kernel, of a CSV read as doubles.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>

#include <charconv>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;

std::vector<Kernel::Point_2> read_points(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  if (!std::getline(file, line) || line != "x,y") throw std::runtime_error(path + " does not start with x,y");
  std::vector<Kernel::Point_2> points;
  while (std::getline(file, line)) {
    double x = 0;
    double y = 0;
    const char* end = line.data() + line.size();
    const char* comma = std::from_chars(line.data(), end, x).ptr;
    if (*comma != ',' || std::from_chars(comma + 1, end, y).ptr != end) throw std::runtime_error("bad line: " + line);
    points.emplace_back(x, y);
  }
  if (points.empty()) throw std::runtime_error(path + " has no points");
  return points;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2 && argc != 3) throw std::runtime_error("usage: bench-yardstick POINTS.csv [SEED]");
  const std::vector<Kernel::Point_2> points = read_points(argv[1]);
  CGAL::Random random(argc == 3 ? std::stoi(argv[2]) : 0);
  const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<Kernel>> smallest(points.begin(), points.end(), true, random);
  std::cout << std::setprecision(15) << std::sqrt(CGAL::to_double(smallest.circle().squared_radius().exact())) << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
