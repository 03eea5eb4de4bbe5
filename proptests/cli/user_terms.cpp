// --multiply and --skip-empty: every command speaks of weights and points as the user does.
#include "cli/workspace.hpp"

namespace covrad::end_to_end {
namespace {

/// Points 1, 3 and 5 are at 0, 4 and 10. With a demand of 10 on the middle one, the radius is 60/11.
struct Gaps : Workspace {
  Gaps() { write("gaps.csv", "name,x,y,demand\nA,0,0,10\nB,,,1\nC,4,0,1\nD,,,1\nE,10,0,1\n"); }

  const std::string listed = " gaps.csv --skip-empty --multiply --weights 10";
  const std::string present = " gaps.csv --skip-empty --multiply --weight-column demand";
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(user_terms, Gaps)

BOOST_AUTO_TEST_CASE(solve_keeps_the_users_numbers_and_weights) {
  const Json answer = report("covrad solve" + listed + " --assignment a.csv --svg a.svg");
  BOOST_TEST(answer.at("radius") == 60.0 / 11);
  BOOST_TEST(answer.at("assignment") == R"([{"point": 3, "weight": "10", "label": "C"}])"_json);
  BOOST_TEST(answer.at("determinators").at(1).at("point") == 5);
  BOOST_TEST(answer.at("input").at("weights_act") == "multiply");
  BOOST_TEST(answer.at("input").at("left_out") == 2);
  BOOST_TEST(contains(read("a.csv"), "\n3,C,4,0,10,0.54545454545454545,5.4545454545454545\n"));
  BOOST_TEST(contains(read("a.svg"), "multiplies distance"));
  BOOST_TEST(contains(read("a.svg"), ">10 (1)<"));

  const Outcome plain = run("covrad solve" + listed + " --default-weight 2.5");
  BOOST_TEST(contains(plain.out, "multiply distance"));
  BOOST_TEST(contains(plain.out, "weight 10 on point 3 (C)\n               weight 2.5 on 2 other points"));
  BOOST_TEST(contains(plain.err, "lines 3 and 5"));
}

BOOST_AUTO_TEST_CASE(weights_divide_unless_told_otherwise) {
  BOOST_TEST(report("covrad solve line.json").at("input").at("weights_act") == "divide");
  BOOST_TEST(contains(output("covrad solve line.json"), "divide distance"));
  BOOST_TEST(contains(output("covrad center --help"), "divide distance"));
  BOOST_TEST(contains(run("covrad center gaps.csv --skip-empty --weight-column demand").err, "--multiply"));
  refuses("covrad solve" + listed + " --default-weight 0", "positive");
  refuses("covrad solve" + listed + " --default-weight -2", "is -2,");
}

BOOST_AUTO_TEST_CASE(center_and_moves_take_demands) {
  BOOST_TEST(report("covrad center" + present).at("radius") == 100.0 / 11);
  BOOST_TEST(report("covrad solve" + present).at("moves") ==
             R"([{"point": 1, "from": "10", "to": "1"}, {"point": 3, "from": "1", "to": "10"}])"_json);
  BOOST_TEST(contains(output("covrad solve" + present), "point 3 (C) from 1 to 10"));
}

BOOST_AUTO_TEST_CASE(decide_centers_and_export_take_demands) {
  BOOST_TEST(report("covrad decide --radius 60/11" + listed).at("assignment").at(0).at("point") == 3);
  BOOST_TEST(report("covrad decide --radius 5.45" + listed, 1).at("feasible") == false);
  BOOST_TEST(contains(output("covrad centers" + listed), "determinators 3:10 5:1  assignment 3:10"));
  BOOST_TEST(output("covrad export --radius 60/11" + listed + " | z3 -in") == "sat\n");
  BOOST_TEST(output("covrad export --strict --radius 60/11" + listed + " | z3 -in") == "unsat\n");
  const std::string script = output("covrad export --radius 6" + listed);
  BOOST_TEST(contains(script, "distance * weight"));
  BOOST_TEST(contains(script, "on_5_1"));
  BOOST_TEST(!contains(script, "on_2_1"));
}

BOOST_AUTO_TEST_CASE(verify_names_a_difference_in_the_users_terms) {
  output("covrad center --certificate c" + present);
  BOOST_TEST(report("covrad verify c" + present).at("status") == "optimal");
  output("covrad verify c gaps.csv --skip-empty --weight-column demand", 1);
  BOOST_TEST(contains(output("covrad verify c gaps.csv --skip-empty --multiply --weights 10,1,2.5", 1),
                      "the weight of point 5 is 1 in the certificate and 2.5 in the instance"));
  BOOST_TEST(contains(
      output("sed s/E,10/E,11/ gaps.csv | covrad verify c - --skip-empty --multiply --weight-column demand", 1),
      "point 5 is (10, 0)"));
  refuses("covrad verify c --multiply", "INSTANCE");
}

BOOST_AUTO_TEST_CASE(our_own_answers_are_claims) {
  write("claim.json", output("covrad solve --json --assignment claim.csv" + listed));
  for (const std::string claim : {"--claim claim.json", "--claim claim.csv", "--assignment 3:10", "--assignment 1,10,1",
                                  "--assignment 1,1,10,1,1"}) {
    BOOST_TEST(report(std::string("covrad audit --tolerance 0 ").append(claim).append(listed)).at("verdict") ==
               "optimal");
  }
}

BOOST_AUTO_TEST_CASE(findings_speak_as_the_user_does) {
  const auto finding = [&](const std::string& options) {
    return report("covrad audit " + options, 1).at("findings").at(0);
  };
  const Json uncovered = finding("--radius 6 --center 4,0 --assignment 5:10" + listed);
  BOOST_TEST(contains(uncovered.at("message"), "point 5, with weight 10, needs 60"));
  BOOST_TEST(uncovered.at("points") == Json::array({5}));
  BOOST_TEST(contains(finding("--assignment 5:2.5" + listed).at("message"), "Point 5 gets 2.5,"));
  BOOST_TEST(contains(finding("--assignment 6:10" + listed).at("message"), "numbered from 1 to 5"));
  BOOST_TEST(contains(finding("--assignment 3:10,5:10" + listed).at("message"),
                      "The weight 10 is used twice, but the instance has it once. It is on point 3, point 5."));
  BOOST_TEST(
      contains(finding("--fixed-weights --assignment 1,10,1" + present).at("message"), "point 1 gets 1 instead of 10"));
  const std::string divided = output("covrad audit --radius 2 --center 2,0 --json" + listed, 1);
  BOOST_TEST(contains(divided, R"("kind": "weights_divide")"));
}

BOOST_AUTO_TEST_CASE(a_batch_takes_demands) {
  write("runs.jsonl",
        R"({"points": [[0, 0], [10, 0]], "weights": [8], "claim": {"radius": 16, "assignment": [8, 2]}})");
  const Json answer = report("covrad audit --batch runs.jsonl --multiply --default-weight 2");
  BOOST_TEST(answer.at("verdict") == "optimal");
  BOOST_TEST(answer.at("weights_act") == "multiply");
  BOOST_TEST(report("covrad audit --batch runs.jsonl --default-weight 2", 1).at("weights_act") == "divide");
}

BOOST_AUTO_TEST_CASE(stress_tells_a_solver_of_demands_from_one_of_speeds) {
  BOOST_TEST(
      contains(output("covrad stress --multiply --cases 5 -- covrad solve - --json --multiply"), "multiply distance"));
  const Json fault = Json::parse(output("covrad stress --multiply --shrink-time 0 --json -- covrad solve - --json", 1));
  BOOST_TEST(fault.at("weights_act") == "multiply");
  output(fault.at("replay"), 1);
}

BOOST_AUTO_TEST_CASE(solve_says_that_it_assigns_weights_to_vertices) {
  write("shape.wkt", "POLYGON((0 0, 8 0, 8 6, 0 0))\n");
  const Outcome outcome = run("covrad solve shape.wkt --weights 2");
  BOOST_TEST(contains(outcome.err, "assigned to single vertices"));
  BOOST_TEST(contains(outcome.out, "each vertex"));
  BOOST_TEST(report("covrad solve shape.wkt").at("input").at("vertices") == true);
  refuses("covrad solve shape.wkt --sheet 1", "no sheets");
  refuses("covrad solve shape.wkt --layer 1", "no sheets");
  refuses("covrad solve shape.wkt --sheet 1 --layer 2", "excludes");
}

BOOST_AUTO_TEST_CASE(a_listed_demand_of_0_leaves_its_point_out) {
  write("zero.json", R"({"points": [[3, 50], [0, 0], [10, 0]], "weights": [0, 9, 1]})");
  write("zero.csv", "x,y\n3,50\n0,0\n10,0\n");
  write("zero.txt", "0\n9\n1\n");
  for (const std::string instance :
       {"zero.json --multiply", "zero.csv --multiply --weights 0,9,1", "zero.csv --multiply --weights-file zero.txt"}) {
    const Json answer = report("covrad center --certificate c " + instance);
    BOOST_TEST(answer.at("radius") == 9);
    BOOST_TEST(answer.at("determinators").at(0).at("point") == 2);
    BOOST_TEST(contains(run("covrad center " + instance).err, "point 1 has the weight 0"));
    BOOST_TEST(run("covrad verify c " + instance).code == 0);
    refuses("covrad solve " + instance, "--weight-column");
  }
  refuses("covrad center zero.csv --multiply --weights 0,9", "one weight for each of the 3 points");
  const std::string audit = "covrad audit zero.csv --multiply --weights-file zero.txt --radius 9 --center 1,0";
  BOOST_TEST(report(audit + " --fixed-weights --assignment 9,1").at("verdict") == "optimal");
  refuses(audit, "zero.txt, line 1");
  refuses("echo 0 9 | covrad center zero.csv --multiply --weights-file -", "one weight for each of the 3 points");
}

BOOST_AUTO_TEST_CASE(small_k_states_its_rule_for_demands) {
  refuses("covrad solve gaps.csv --skip-empty --algorithm small-k --weights 0.25 --multiply",
          "at least that if they multiply it, but weight 1 is not");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
