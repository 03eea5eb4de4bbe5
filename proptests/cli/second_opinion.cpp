// covrad export, and Z3's opinion of our radii.
#include <random>

#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(second_opinion, Workspace)

std::string z3_answer(const Workspace& workspace, const std::string& arguments) {
  return workspace.output("set -o pipefail; covrad export " + arguments + " | z3 -in -T:120");
}

/// On a small lattice, so that repeated, collinear and cocircular points are common.
Json lattice_instance(std::mt19937& random, std::size_t dimension = 2) {
  const std::vector<std::string> weights{"1/10", "1/2", "1/2", "0.9", "1", "3/2", "3"};
  const std::size_t n = 3 + random() % 3;
  Json instance{{"points", Json::array()}, {"weights", Json::array()}};
  for (std::size_t point = 0; point < n; ++point) {
    Json row = Json::array();
    while (row.size() < dimension) row.push_back(static_cast<int>(random() % 7) - 3);
    instance["points"].push_back(row);
  }
  for (std::size_t count = random() % 4; count > 0; --count) instance["weights"].push_back(weights[random() % 7]);
  return instance;
}

void expect_z3_to_agree(const Workspace& workspace, const std::string& instance) {
  // Twelve digits survive a double unchanged.
  const Json rounded_down = workspace.report("covrad solve " + instance + " --no-verify --digits 12").at("lower_bound");
  const Json larger = rounded_down.get<double>() + 1e-9;
  BOOST_TEST(z3_answer(workspace, instance + " --strict --radius " + rounded_down.dump()) == "unsat\n");
  BOOST_TEST(z3_answer(workspace, instance + " --radius " + larger.dump()) == "sat\n");
}

BOOST_AUTO_TEST_CASE(nothing_beats_our_radius_and_a_slightly_larger_one_is_reached) {
  std::mt19937 random(1);
  for (int round = 0; round < 6; ++round) {
    write("small.json", lattice_instance(random).dump());
    for (const std::string metric : {"l2", "l1", "linf"}) {
      BOOST_TEST_INFO_SCOPE(read("small.json") << ' ' << metric);
      expect_z3_to_agree(*this, "small.json --metric " + metric + (round % 4 == 3 ? " --default-weight 0.7" : ""));
    }
  }
}

BOOST_AUTO_TEST_CASE(likewise_in_other_dimensions_and_under_a_lopsided_ball) {
  std::mt19937 random(2);
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    Json instance = lattice_instance(random, dimension);
    write("small.json", instance.dump());
    BOOST_TEST_INFO_SCOPE(instance.dump());
    for (const std::string metric : {"l1", "linf"}) expect_z3_to_agree(*this, "small.json --metric " + metric);

    instance["ball"].push_back(std::vector<int>(dimension, -1));
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      std::vector<std::size_t> corner(dimension);
      corner[axis] = 2 + axis;
      instance["ball"].push_back(corner);
    }
    write("small.json", instance.dump());
    expect_z3_to_agree(*this, "small.json");
  }
}

BOOST_AUTO_TEST_CASE(round_balls_are_stated_exactly) {
  // Each optimum is the length of a point. In the plane that is 4·2^(1/p).
  write("l2.json", R"({"points": [[-1, -2, 2], [1, 2, -2]]})");
  write("line.json", R"({"points": [[-4], [4]]})");
  write("plane.json", R"({"points": [[-4, 4], [4, -4]]})");
  for (const std::string question : {"l2.json --radius 3", "line.json --radius 4", "line.json --metric l3 --radius 4",
                                     "line.json --metric l1.5 --radius 4"}) {
    BOOST_TEST(z3_answer(*this, question) == "sat\n");
    BOOST_TEST(z3_answer(*this, question + " --strict") == "unsat\n");
  }
  BOOST_TEST(z3_answer(*this, "plane.json --metric l1.5 --radius 6.35") == "sat\n");
  // Z3 cannot refute this one unless it is told the center.
  const std::string at_origin = " | sed 's/(check-sat)/(assert (= x y 0.0)) &/'";
  BOOST_TEST(z3_answer(*this, "plane.json --metric l1.5 --radius 6.34" + at_origin) == "unsat\n");
  BOOST_TEST(z3_answer(*this, "plane.json --metric l1.5 --radius 6.35" + at_origin) == "sat\n");
  BOOST_TEST(z3_answer(*this, "plane.json --metric l3 --radius 5.04") == "sat\n");
  BOOST_TEST(z3_answer(*this, "plane.json --metric l3 --radius 5.03") == "unsat\n");
  refuses("covrad export plane.json --metric l1.2345 --radius 1", "degree 2469");
}

BOOST_AUTO_TEST_CASE(the_optimum_itself_is_reached_and_not_beaten) {
  for (const std::string metric : {"l2", "l1", "linf"}) {
    BOOST_TEST(z3_answer(*this, "line.json --radius 60/11 --metric " + metric) == "sat\n");
    BOOST_TEST(z3_answer(*this, "line.json --radius 60/11 --strict --metric " + metric) == "unsat\n");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
