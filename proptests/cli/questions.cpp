// covrad decide, centers and generate.
#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(other_questions, Workspace)

BOOST_AUTO_TEST_CASE(decide_is_right_at_the_optimum_and_just_below) {
  for (const std::string options : {"", "--algorithm sweep", "--metric l1", "--metric linf"}) {
    BOOST_TEST_INFO_SCOPE(options);
    const Json yes = report("covrad decide line.json --radius 60/11 --certificate yes.cert " + options);
    BOOST_TEST(yes.at("feasible") == true);
    BOOST_TEST(yes.at("center").at(0) == 50.0 / 11);
    BOOST_TEST(yes.at("assignment").at(0).at("point") == 2);
    BOOST_TEST(report("covrad verify yes.cert").at("status") == "feasible");

    const Json no =
        report("covrad decide line.json --radius 5.45454545454545454545 --certificate no.cert " + options, 1);
    BOOST_TEST(no.at("feasible") == false);
    BOOST_TEST(no.at("verified") == true);
    BOOST_TEST(!no.contains("center"));
    BOOST_TEST(report("covrad verify no.cert").at("status") == "infeasible");
  }
  BOOST_TEST(contains(output("covrad decide line.json --radius 0", 1), "no: radius 0 is too small"));
  refuses("covrad decide line.json --radius -1", "negative");
  refuses("covrad decide line.json --radius 6 --algorithm sweep --metric linf", "linf");
}

BOOST_AUTO_TEST_CASE(centers_lists_each_pair_once) {
  const Json all = report("covrad centers line.json");
  BOOST_TEST(all.at("count") == 3);
  BOOST_TEST(all.at("centers").at(0).at("exact").at("x").at("a") == "50/11");
  BOOST_TEST(all.at("centers").at(2).at("assignment").at(0).at("point") == 3);
  BOOST_TEST(occurrences(output("covrad centers line.json"), "\nradius ") == 3);
  refuses("covrad centers line.json --metric l1", "l2 only");
}

BOOST_AUTO_TEST_CASE(centers_picks_the_closest) {
  const Json nearest = report("covrad centers line.json --closest-to -3,1");
  BOOST_TEST(nearest.at("count") == 1);
  BOOST_TEST(nearest.at("centers").at(0).at("exact").at("x").at("a") == "10/11");
  const Json east = report("covrad centers buoys.csv --weights 0.01 --closest-to 3.5,56.27");
  BOOST_TEST(east.at("centers").at(0).at("assignment").at(0).at("label") == "East");
  refuses("covrad centers line.json --closest-to 3", "two numbers");
}

BOOST_AUTO_TEST_CASE(generate_depends_on_the_seed_alone) {
  const std::string text = output("covrad generate fleet -n 30 -k 4 --seed 7");
  BOOST_TEST(Json::parse(text).at("points").size() == 30);
  BOOST_TEST(Json::parse(text).at("weights").size() == 4);
  BOOST_TEST(output("covrad generate fleet -n 30 -k 4 --seed 7") == text);
  BOOST_TEST(output("covrad generate fleet -n 30 -k 4 --seed 8") != text);
  refuses("covrad generate flet -n 3", "not one of slow");
  refuses("covrad generate fleet -n -3", "whole number");
}

BOOST_AUTO_TEST_CASE(generate_writes_the_same_instance_as_csv_and_as_json) {
  for (const std::string family : {"ring", "grid"}) {
    output("covrad generate " + family + " -n 9 -k 2 | covrad solve - --certificate made.cert");
    output("covrad generate " + family + " -n 9 -k 2 --csv --weights-file made.txt > made.csv");
    BOOST_TEST(report("covrad verify made.cert made.csv --weights-file made.txt").at("status") == "optimal");
  }
  refuses("covrad generate fleet -n 9 --csv", "--weights-file");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
