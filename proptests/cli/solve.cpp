// covrad solve and covrad center.
#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(solving, Workspace)

BOOST_AUTO_TEST_CASE(the_json_has_the_promised_keys) {
  const Json answer = report("covrad solve line.json");
  BOOST_TEST(answer.at("status") == "optimal");
  BOOST_TEST(answer.at("verified") == true);
  BOOST_TEST(answer.at("metric") == "l2");
  BOOST_TEST(answer.at("radius") == 60.0 / 11);
  BOOST_TEST(answer.at("center") == Json({50.0 / 11, 0}));
  BOOST_TEST(answer.at("assignment") == R"([{"point": 2, "weight": "1/10"}])"_json);
  BOOST_TEST(answer.at("determinators") == R"([{"point": 2, "weight": "1/10"}, {"point": 3, "weight": "1"}])"_json);
  BOOST_TEST(answer.at("exact").at("radius_squared") == R"({"a": "3600/121", "b": "0", "d": "0"})"_json);
  BOOST_TEST(answer.at("exact").at("x").at("a") == "50/11");
}

BOOST_AUTO_TEST_CASE(the_text_has_the_radius_in_closed_form_and_in_decimals) {
  const Outcome outcome = run("covrad solve - < line.json");
  BOOST_TEST(outcome.code == 0);
  BOOST_TEST(outcome.err.empty());
  BOOST_TEST(contains(outcome.out, "optimal, verified by the checker"));
  BOOST_TEST(contains(outcome.out, "5.4545454545454545\n               = 60/11\n"));
  BOOST_TEST(contains(outcome.out, "weight 0.1 on point 2"));
}

BOOST_AUTO_TEST_CASE(long_formulas_and_lists_are_cut_short) {
  write("long.csv", "x,y\n0,0\n4." + std::string(300, '1') + ",0\n2,3." + std::string(300, '7') + "\n");
  const std::string formula = output("covrad solve long.csv --weights 0.9,1.1");
  BOOST_TEST(contains(formula, " digits]"));
  BOOST_TEST(formula.size() < 1000);
  BOOST_TEST(contains(output("covrad generate fleet -n 50 -k 50 | covrad solve -"), "and 40 more"));
}

BOOST_AUTO_TEST_CASE(the_radius_rounds_to_nearest_and_the_bound_down) {
  const std::string text = output("covrad solve line.json --json --digits 2");
  BOOST_TEST(contains(text, R"("radius": 5.5,)"));
  BOOST_TEST(contains(text, R"("lower_bound": 5.4,)"));
  BOOST_TEST(contains(output("covrad solve line.json --json --digits 31"), ": 5.454545454545454545454545454545,"));
}

BOOST_AUTO_TEST_CASE(numbers_never_pass_through_a_double) {
  write("tiny.csv", "x,y\n0,0\n2e-400,0\n");
  BOOST_TEST(contains(output("covrad solve tiny.csv --json"), R"("radius": 1e-400, "center": [1e-400, 0])"));
}

BOOST_AUTO_TEST_CASE(an_unchecked_answer_says_so) {
  BOOST_TEST(report("covrad solve line.json --no-verify").at("verified") == false);
  BOOST_TEST(contains(output("covrad solve line.json --no-verify"), "not verified"));
}

BOOST_AUTO_TEST_CASE(every_way_to_give_weights_agrees) {
  const Json radius = report("covrad solve sites.csv --weights-file speeds.txt").at("exact").at("radius_squared");
  BOOST_TEST(report("covrad solve sites.csv --weights 1.6,2x5/4,0.6,3e-1,0.6").at("exact").at("radius_squared") ==
             radius);
  BOOST_TEST(report("covrad solve sites.csv --weights-file - < speeds.txt").at("exact").at("radius_squared") == radius);
  BOOST_TEST(report("covrad solve line.json --weights 0.2 --default-weight 2 --digits 3").at("radius") == 2.73);
  BOOST_TEST(contains(run("covrad solve line.json --weights 2").err, "its own weights are replaced"));
}

BOOST_AUTO_TEST_CASE(every_algorithm_gives_the_same_radius) {
  write("four.json", R"({"points": [[5, 9], [2, 9], [2, 2], [-7, -5]], "weights": [0.1, 0.4, 0.5]})");
  for (const std::string algorithm : {"cells", "parametric", "small-k", "enumerate"}) {
    const Json answer = report("covrad solve four.json --algorithm " + algorithm);
    BOOST_TEST(answer.at("radius") == 14);
    BOOST_TEST(answer.at("algorithm") == algorithm);
  }
  refuses("covrad solve four.json --algorithm parametric --metric l1", "l1");
  refuses("covrad solve four.json --algorithm small-k --weights 2", "small-k");
}

BOOST_AUTO_TEST_CASE(a_segment_of_centers_is_reported) {
  write("two.csv", "x,y\n0,0\n4,1\n");
  const Json answer = report("covrad solve two.csv --metric linf");
  BOOST_TEST(answer.at("metric") == "linf");
  BOOST_TEST(answer.at("radius") == 2);
  BOOST_TEST(answer.at("segment") == R"([[2, -1], [2, 2]])"_json);
  BOOST_TEST(contains(output("covrad solve two.csv --metric linf"), "from (2, -1) to (2, 2)"));
  BOOST_TEST(report("covrad solve two.csv --metric l1").at("radius") == 2.5);
  BOOST_TEST(!report("covrad solve two.csv").contains("segment"));
}

BOOST_AUTO_TEST_CASE(the_answer_is_the_same_at_any_number_of_threads) {
  output("covrad generate fleet -n 3000 -k 20 --output fleet.json");
  BOOST_TEST(output("covrad solve fleet.json --json --threads 1 --certificate 1.cert") ==
             output("covrad solve fleet.json --json --threads 3 --certificate 3.cert"));
  BOOST_TEST((read("1.cert") == read("3.cert")));
}

BOOST_AUTO_TEST_CASE(present_weights_move_as_little_as_possible) {
  // Sorting by distance from the center, (4, 0), would also swap the last two weights.
  write("today.csv", "x,y,speed\n0,0,0.1\n4,0,1\n10,0,1\n5,1,1.5\n4,1,0.9\n4,-2,0.8\n");
  const Json answer = report("covrad solve today.csv --weight-column speed");
  BOOST_TEST(answer.at("present_radius") == 100.0 / 11);
  BOOST_TEST(answer.at("radius") == 4);
  BOOST_TEST(answer.at("moves").size() == 4);
  BOOST_TEST(answer.at("moves").at(0) == R"({"point": 1, "from": "1/10", "to": "1"})"_json);
  BOOST_TEST(contains(output("covrad solve today.csv --weight-column speed"), "present radius 9.0909"));
}

BOOST_AUTO_TEST_CASE(an_optimal_present_assignment_is_kept_among_ties) {
  for (const std::string rows : {"0,0,0.5\n4,1,2\n", "0,0,2\n4,1,0.5\n"}) {
    write("tie.csv", "x,y,speed\n" + rows);
    BOOST_TEST(report("covrad solve tie.csv --weight-column speed").at("moves") == Json::array());
  }
}

BOOST_AUTO_TEST_CASE(the_columns_are_named) {
  write("odd.txt", "title\nb;a;who\n0,5;0;left\n0,5;3;right\n");
  const std::string command =
      "covrad solve odd.txt --skip-lines 1 --delimiter semicolon --decimal comma --x-column a --y-column 1 "
      "--label-column who --encoding latin1 --planar";
  const Json answer = report(command);
  BOOST_TEST(answer.at("center") == Json({1.5, 0.5}));
  BOOST_TEST(answer.at("input").at("columns") == R"({"x": "a", "y": "b", "label": "who"})"_json);
  BOOST_TEST(contains(output(command), "x = a, y = b, label = who"));
}

BOOST_AUTO_TEST_CASE(degrees_are_projected_and_reported) {
  write("equator.csv", "lon,lat\n179.5,0\n-179.7,0\n");
  const Json answer = report("covrad solve equator.csv");
  BOOST_TEST(std::abs(answer.at("radius").get<double>() - 44527.8) < 0.1);
  BOOST_TEST(std::abs(answer.at("center_lonlat").at(0).get<double>() - 179.9) < 1e-6);
  BOOST_TEST(answer.at("input").at("projection").at("distortion") < 1e-4);
  BOOST_TEST(contains(output("covrad solve equator.csv"), "the proof is about the projected points"));
  BOOST_TEST(report("covrad solve equator.csv --planar").at("radius") == 179.6);
}

BOOST_AUTO_TEST_CASE(center_keeps_each_weight_in_place) {
  write("fixed.csv", "x,y,w\n0,0,1\n4,0,1\n2,0,1\n2,1,0.1\n");
  const Json answer = report("covrad center fixed.csv --weight-column w --digits 5 --certificate fixed.cert");
  BOOST_TEST(answer.at("status") == "optimal");
  BOOST_TEST(answer.at("verified") == true);
  BOOST_TEST(answer.at("radius") == 2.1486);
  BOOST_TEST(answer.at("assignment").at(3) == R"({"point": 4, "weight": "1/10"})"_json);
  BOOST_TEST(contains(output("covrad-check fixed.cert"), "optimal"));
  BOOST_TEST(report("covrad solve fixed.csv --weight-column w").at("radius") == 2);
  refuses("covrad center line.json", "one weight for each point");
  refuses("echo 1,2 | covrad center -", "`covrad solve` for the center without weights");
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_cause) {
  write("none.csv", "x,y\n");
  write("typo.csv", "x,y\n0,0\n1,2o\n");
  refuses("covrad solve none.csv", "no points");
  refuses("covrad solve typo.csv", "typo.csv");
  refuses("covrad solve absent.csv", "absent.csv");
  refuses("covrad solve sites.csv --weights 17x2", "17");
  refuses("covrad solve sites.csv --weights 1,0", "positive");
  refuses("covrad solve sites.csv --weights -1", "positive");
  refuses("covrad solve sites.csv --default-weight 0", "positive");
  refuses("covrad solve - --weights-file -", "standard input");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
