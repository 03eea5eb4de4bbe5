// Writes the instance of `covrad generate`, with its default seed, as a CSV and a weights file.
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>

#include "covrad/generate.hpp"

int main(int argc, char** argv) try {
  if (argc != 6) throw std::runtime_error("usage: bench-instance FAMILY N K POINTS.csv WEIGHTS.txt");
  const covrad::Instance instance = covrad::generate(argv[1], std::stoul(argv[2]), std::stoul(argv[3]));

  std::ofstream points(argv[4]);
  points << "x,y\n";
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    points << instance.points.x()[i] << ',' << instance.points.y()[i] << '\n';
  }
  std::ofstream weights(argv[5]);
  for (std::size_t i = 0; i < instance.weights.size(); ++i) weights << instance.weights[i] << '\n';
  if (!points.flush() || !weights.flush()) throw std::runtime_error("the files could not be written");
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
