// covrad export, and Z3's opinion of our radii.
#include <random>

#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(second_opinion, Workspace)

std::string z3_answer(const Workspace& workspace, const std::string& arguments) {
  return workspace.output("set -o pipefail; covrad export " + arguments + " | z3 -in -T:120");
}

/// On a small lattice, so that repeated, collinear and cocircular points are common.
Json lattice_instance(std::mt19937& random) {
  const std::vector<std::string> weights{"1/10", "1/2", "1/2", "0.9", "1", "3/2", "3"};
  const std::size_t n = 3 + random() % 3;
  Json instance{{"points", Json::array()}, {"weights", Json::array()}};
  for (std::size_t point = 0; point < n; ++point) {
    instance["points"].push_back({static_cast<int>(random() % 7) - 3, static_cast<int>(random() % 7) - 3});
  }
  for (std::size_t count = random() % 4; count > 0; --count) instance["weights"].push_back(weights[random() % 7]);
  return instance;
}

BOOST_AUTO_TEST_CASE(nothing_beats_our_radius_and_a_slightly_larger_one_is_reached) {
  std::mt19937 random(1);
  for (int round = 0; round < 6; ++round) {
    write("small.json", lattice_instance(random).dump());
    for (const std::string metric : {"l2", "l1", "linf"}) {
      BOOST_TEST_INFO_SCOPE(read("small.json") << ' ' << metric);
      const std::string instance = "small.json --metric " + metric + (round % 4 == 3 ? " --default-weight 0.7" : "");
      // Twelve digits survive a double unchanged.
      const Json rounded_down = report("covrad solve " + instance + " --digits 12").at("lower_bound");
      const Json larger = rounded_down.get<double>() + 1e-9;
      BOOST_TEST(z3_answer(*this, instance + " --strict --radius " + rounded_down.dump()) == "unsat\n");
      BOOST_TEST(z3_answer(*this, instance + " --radius " + larger.dump()) == "sat\n");
    }
  }
}

BOOST_AUTO_TEST_CASE(the_optimum_itself_is_reached_and_not_beaten) {
  for (const std::string metric : {"l2", "l1", "linf"}) {
    BOOST_TEST(z3_answer(*this, "line.json --radius 60/11 --metric " + metric) == "sat\n");
    BOOST_TEST(z3_answer(*this, "line.json --radius 60/11 --strict --metric " + metric) == "unsat\n");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
