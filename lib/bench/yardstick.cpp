// The yardstick T: CGAL's smallest enclosing circle, on its exact-constructions kernel, of a CSV read as doubles.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>

#include <cmath>
#include <iomanip>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include "points.hpp"

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;

int main(int argc, char** argv) try {
  if (argc != 2 && argc != 3) throw std::runtime_error("usage: bench-yardstick POINTS.csv [SEED]");
  const std::vector<Kernel::Point_2> points = bench::read_points<Kernel::Point_2, 2>(argv[1]);
  CGAL::Random random(argc == 3 ? std::stoi(argv[2]) : 0);
  const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<Kernel>> smallest(points.begin(), points.end(), true, random);
  std::cout << std::setprecision(15) << std::sqrt(CGAL::to_double(smallest.circle().squared_radius().exact())) << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
