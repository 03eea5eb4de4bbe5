// Every command in other dimensions, under polytopes and under Lp.
#include <string>
#include <utility>

#include "cli/workspace.hpp"

namespace covrad::end_to_end {

/// Instances whose optima are known in closed form.
struct SpaceFiles : Workspace {
  SpaceFiles() {
    // The radius is √3 under l2, 3 under l1, 1 under linf and 3^(1/p) under Lp.
    write("pair.csv", "x,y,z,w\n0,0,0,1\n2,2,2,1\n");
    // Under l3 the radius is the cube root of 2, which is 1.25992104989487316476721060727822835057025146470150798...
    write("diagonal.json", R"({"points": [[0, 0], [2, 2]], "weights": [1, 1], "metric": "l3"})");
    // The optimum is 1/2 at (0, 1/2), outside the points' box.
    write("flat.csv", "x,y\n-1,0\n1,0\n");
    write("wedge.csv", "x,y\n0,-1\n2,1\n-2,1\n");
  }
};

BOOST_FIXTURE_TEST_SUITE(spaces, SpaceFiles)

BOOST_AUTO_TEST_CASE(each_question_is_answered_and_verified_in_space) {
  for (const auto& [metric, square] : {std::pair{"l2", "3"}, {"l1", "9"}, {"linf", "1"}, {"l2.0", "3"}}) {
    BOOST_TEST_INFO_SCOPE(metric);
    const std::string instance = std::string(" pair.csv --dimension 3 --weights 1,1 --metric ").append(metric);
    for (const std::string command : {"covrad solve --certificate c.cert", "covrad center --certificate c.cert"}) {
      const Json answer = report(command + instance);
      BOOST_TEST(answer.at("status") == "optimal");
      BOOST_TEST(answer.at("exact").at("radius_squared").at("a") == square);
      BOOST_TEST(answer.at("exact").at("center").size() == 3);
      BOOST_TEST(!answer.at("exact").contains("x"));
      BOOST_TEST(report("covrad verify c.cert" + instance).at("center") == answer.at("center"));
    }
    BOOST_TEST(report("covrad decide --radius 3" + instance).at("center").size() == 3);
    BOOST_TEST(report("covrad decide --radius 0.99" + instance, 1).at("verified") == true);
  }
}

BOOST_AUTO_TEST_CASE(columns_choose_the_coordinates_and_their_order) {
  write("table.csv", "a,b,c,d\n0,10,0,4\n2,30,0,8\n");
  BOOST_TEST(report("covrad solve table.csv --columns d,a,2,c").at("center") == Json({6, 1, 20, 0}));
  const Json line = report("covrad solve table.csv --columns b --metric l1.5");
  BOOST_TEST(line.at("status") == "optimal");
  BOOST_TEST(line.at("center") == Json::array({20}));
  BOOST_TEST(report("covrad solve line.json").at("exact").at("center").at(0).at("a") == "50/11");
  refuses("covrad solve table.csv --columns a,,b", "empty");
  refuses("covrad solve table.csv --columns a,b --x-column c", "excludes");
}

BOOST_AUTO_TEST_CASE(a_ball_need_not_be_symmetric) {
  const Json answer = report("covrad solve flat.csv --ball wedge.csv --certificate c.cert");
  BOOST_TEST(answer.at("metric") == "polytope");
  BOOST_TEST(answer.at("radius") == 0.5);
  BOOST_TEST(answer.at("center") == Json({0, 0.5}));
  write("same.csv", "x,y\n2,1\n0,0.5\n0,1\n-2,1\n0,-1\n");
  output("covrad verify c.cert flat.csv --ball same.csv");
  for (const std::string ball : {"x,y\n0,-1\n2,1\n-1.9,1\n", "x,y\n0,-1\n2,1\n-2,1\n0,1.1\n"}) {
    write("other.csv", ball);
    BOOST_TEST(contains(output("covrad verify c.cert flat.csv --ball other.csv", 1), "unit ball"));
  }
  refuses("covrad solve flat.csv --ball flat.csv", "flat.csv");
  refuses("covrad solve flat.csv --ball wedge.csv --metric l1", "excludes");
  refuses("covrad solve flat.csv --ball wedge.csv --svg wedge.csv", "wedge.csv");
}

BOOST_AUTO_TEST_CASE(verify_compares_the_dimension_the_exponent_and_every_coordinate) {
  output("covrad solve pair.csv --dimension 3 --metric l1.75 --certificate c.cert");
  const std::string verify = "covrad verify --gap 1e-12 c.cert ";
  BOOST_TEST(report(verify + "pair.csv --dimension 3 --metric l7/4").at("status") == "within_gap");
  BOOST_TEST(report("covrad verify c.cert", 3).at("status") == "bounded");
  BOOST_TEST(contains(output(verify + "pair.csv --metric l7/4", 1), "the dimension is 3"));
  BOOST_TEST(contains(output(verify + "pair.csv --dimension 3 --metric l1.76", 1), "the metric is"));
  write("moved.csv", "x,y,z\n0,0,0\n2,2,2.5\n");
  BOOST_TEST(contains(output(verify + "moved.csv --dimension 3 --metric l7/4", 1), "point 2 is (2, 2, 2)"));
  refuses("covrad verify c.cert --ball wedge.csv", "need an INSTANCE");
}

BOOST_AUTO_TEST_CASE(under_lp_the_plain_report_has_only_proved_digits) {
  for (const std::string command : {"covrad solve diagonal.json", "covrad center diagonal.json"}) {
    BOOST_TEST(report(command).at("status") == "within_gap");
    BOOST_TEST(contains(output(command + " --digits 6"), "1.25992 (to 6 digits)\n"));
    BOOST_TEST(contains(output(command + " --digits 6"), "between 1.25992 and 1.25993\n"));
    BOOST_TEST(contains(output(command + " --gap 1e-40 --digits 30"), " 1.25992104989487316476721060728 (to 30"));
    BOOST_TEST(!contains(output(command + " --digits 60"), "to 60 digits"));
    refuses(command + " --gap 0", "at least 1e-300");
    refuses(command + " --gap 1e-301", "at least 1e-300");
  }
}

BOOST_AUTO_TEST_CASE(under_lp_decide_tightens_its_gap_and_admits_a_tie) {
  const std::string decide = "covrad decide diagonal.json --radius ";
  BOOST_TEST(contains(output(decide + "1.259921049894873164767210607279"), "at most 1.2599210498948732\n"));
  output(decide + "1.259921049894873164767210607278", 1);
  // 3³ + 4³ + 5³ = 6³.
  write("tie.json", R"({"points": [[-3, -4, -5], [3, 4, 5]], "metric": "l3"})");
  BOOST_TEST(contains(output("covrad decide tie.json --radius 6", 3), "unknown: the radius is too close"));
}

BOOST_AUTO_TEST_CASE(an_optimal_present_assignment_stays_in_every_space) {
  write("best.csv", "x,y,z,w\n0,0,0,3\n9,7,5,3\n4,4,2,1\n5,3,3,2\n");
  write("poor.csv", "x,y,z,w\n0,0,0,3\n9,7,5,1\n4,4,2,3\n5,3,3,2\n");
  for (const std::string options : {"", "--metric l1", "--metric l1.5"}) {
    BOOST_TEST_INFO_SCOPE(options);
    BOOST_TEST(report("covrad solve best.csv --dimension 3 --weight-column w " + options).at("moves").empty());
    BOOST_TEST(report("covrad solve poor.csv --dimension 3 --weight-column w " + options).at("moves").size() == 2);
  }
}

BOOST_AUTO_TEST_CASE(limits_are_stated_and_the_papers_algorithms_stay_planar) {
  output("covrad generate fleet -n 30 -k 30 --dimension 24 --output high.json");
  BOOST_TEST(report("covrad center high.json").at("center").size() == 24);
  for (const std::string command : {"solve high.json", "decide high.json --radius 1", "audit high.json --radius 1",
                                    "center high.json --metric l1", "stress --dimension 5 -- true"}) {
    refuses("covrad " + command, " 4");
  }
  refuses("covrad center pair.csv --dimension 25", "1 to 24");
  refuses("covrad solve pair.csv --metric l0.5", "p ≥ 1");
  for (const std::string command : {"solve --algorithm parametric", "decide --radius 1 --algorithm sweep", "centers",
                                    "solve --svg a.svg --svg-cells"}) {
    refuses("covrad " + command + " pair.csv --dimension 3", "for the plane only");
  }
  refuses("covrad solve diagonal.json --algorithm small-k", "not l3");
}

BOOST_AUTO_TEST_CASE(a_generated_instance_carries_its_space) {
  BOOST_TEST(report("covrad generate fleet -n 9 -k 2 --ball wedge.csv | covrad solve -").at("metric") == "polytope");
  const Json answer = report("covrad generate slow -n 9 -k 2 --dimension 3 --metric l1.5 | covrad solve -");
  BOOST_TEST(answer.at("metric") == "l1.5");
  BOOST_TEST(answer.at("input").at("dimension") == 3);
}

BOOST_AUTO_TEST_CASE(covrad_passes_its_own_audit_and_stress_test) {
  for (const std::string space : {"--dimension 3", "--dimension 1", "--metric l1.5", "--ball wedge.csv"}) {
    BOOST_TEST_INFO_SCOPE(space);
    output("covrad stress --cases 6 " + space + " -- covrad solve - --json");
  }
  const Json failed =
      Json::parse(output("covrad stress --json --ball wedge.csv -- covrad solve - --json --metric l2", 1));
  BOOST_TEST(failed.at("instance").at("ball") == Json::parse("[[0, -1], [2, 1], [-2, 1]]"));
  refuses("covrad stress --metric l3 --tolerance 0 -- covrad solve - --json", "tolerance must be");
  refuses("covrad audit pair.csv --dimension 3 --center 1,1", "has 2 coordinates");
  BOOST_TEST(report("covrad audit pair.csv --dimension 3 --center 1,1,1 --tolerance 0").at("gap") == 0);
  BOOST_TEST(!contains(output("covrad audit diagonal.json --center 1,1"), "relative gap"));
}

BOOST_AUTO_TEST_CASE(a_batch_line_keeps_its_own_distance) {
  write("lines.jsonl", R"({"points": [[-1, 0], [1, 0]], "claim": {"radius": 0.5}}
{"points": [[-1, 0], [1, 0]], "metric": "l2", "claim": {"radius": 1}}
{"points": [[0, 0], [2, 2]], "metric": "l3", "claim": {"radius": 1.259921}}
)");
  BOOST_TEST(occurrences(output("covrad audit --batch lines.jsonl --ball wedge.csv"), R"("verdict": "optimal")") == 3);
  BOOST_TEST(occurrences(output("covrad audit --batch lines.jsonl --metric l1.5", 1), R"("infeasible")") == 1);
}

BOOST_AUTO_TEST_CASE(an_enclosure_shows_as_many_digits_as_it_says) {
  write("two.csv", "x,y\n0,0\n2,2\n");
  BOOST_TEST(contains(output("covrad solve two.csv --metric l3 --digits 5"), "1.2599 (to 5 digits)\n"));
  BOOST_TEST(contains(output("covrad solve two.csv --metric l3 --digits 4"), "1.260 (to 4 digits)\n"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
