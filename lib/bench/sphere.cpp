// The peer in space: the radius of CGAL's smallest enclosing sphere, on rationals or on doubles, of a CSV read as
// doubles.
#include <CGAL/Gmpq.h>
#include <CGAL/Min_sphere_of_spheres_d.h>

#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "points.hpp"

namespace {

/// Points as spheres of radius 0, with the options of CGAL's own traits. Those need a kernel, which compiles slowly.
template <class Number>
struct PointTraits {
  struct Sphere {
    Sphere(double x, double y, double z) : center{x, y, z} {}
    std::array<Number, 3> center;
  };
  using FT = Number;
  using Cartesian_const_iterator = const Number*;
  using Use_square_roots = CGAL::Tag_false;
  using Algorithm = CGAL::Default_algorithm;
  static constexpr int D = 3;  // NOLINT(readability-identifier-naming): CGAL's name

  static const Number& radius(const Sphere&) { return zero; }
  static const Number* center_cartesian_begin(const Sphere& sphere) { return sphere.center.data(); }

  static inline const Number zero = 0;
};

template <class Number>
double smallest_radius(const std::string& path) {
  const auto points = bench::read_points<typename PointTraits<Number>::Sphere, 3>(path);
  CGAL::Min_sphere_of_spheres_d<PointTraits<Number>> smallest(points.begin(), points.end());
  const auto radius = smallest.radius();
  if constexpr (std::is_same_v<Number, double>) {
    return radius;
  } else {
    return radius.first.to_double() + radius.second.to_double() * std::sqrt(smallest.discriminant().to_double());
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string numbers = argc == 3 ? argv[2] : "";
  if (numbers != "rationals" && numbers != "doubles") {
    throw std::runtime_error("usage: bench-sphere POINTS.csv rationals|doubles");
  }
  const double radius = numbers == "doubles" ? smallest_radius<double>(argv[1]) : smallest_radius<CGAL::Gmpq>(argv[1]);
  std::cout << std::setprecision(17) << radius << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
