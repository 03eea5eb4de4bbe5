// Uses the file formats and the testing kit, and so each library that they depend on.
#include <covrad/covrad.hpp>
#include <covrad/io/read.hpp>
#include <covrad/testing.hpp>
#include <iostream>

namespace {

bool matches_oracle(const covrad::Instance& instance) {
  return covrad::solve(instance).solution.radius_squared ==
         covrad::testing::exhaustive_optimum(instance).radius_squared;
}

}  // namespace

int main() try {
  const covrad::io::InstanceFile file = covrad::io::parse_instance("lon,lat\n2.3,48.8\n2.4,48.9\n2.2,48.7\n", "sites");
  const covrad::Instance drawn = covrad::testing::instances()(rc::Random(1), 10).value();
  return file.projection && matches_oracle(file.instance) && matches_oracle(drawn) ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
