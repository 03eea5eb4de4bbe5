// Each condition of the specification: files that break only it, and files that only just meet it.
#include <boost/test/unit_test.hpp>
#include <set>
#include <string>
#include <vector>

#include "support.hpp"

namespace covrad::checker::tests {
namespace {

std::string line_with(const std::string& from, const std::string& to) { return edited(on_a_line(), {{from, to}}); }

/// Are (0, 0) and (2, 0) within a radius of some center?
std::string pair_decided(const std::string& answer, const std::string& metric = "l2") {
  return brief("decide " + metric + " 0", "0 0;2 0;", "", answer);
}

std::string pair_refuted(const std::string& box, const std::string& nodes, const std::string& metric = "l2") {
  return pair_decided("radius 0.5;lower-bound-squared 1;" + box + ";" + nodes, metric);
}

Cases syntax_cases() {
  Cases cases;
  for (const char* number :
       {"",    "-",   "+4",   "4.",   ".4",    "4e",    "4e-",   "4e+0",  "4E0",         "4.0.0", "4/",
        "/4",  "4/0", "4/00", "4/-1", "4/1/1", "4.0/1", "4/1e0", "4/1.0", "4e0.0",       "4x",    "4.0-1",
        "0x4", "inf", "--4",  "4:0",  "4\r",   "4 0",   " 4",    "4\t",   "\xef\xbc\x94"}) {
    cases.push_back({"syntax", line_with(";4 0;", std::string(";^") + number + " 0;")});
  }
  for (const char* surd : {"4.5", "4e0", "50/11:0", "1/0", "50-11", "/11"}) {
    cases.push_back({"syntax", line_with("center 50/11", std::string("^center ") + surd)});
  }
  for (const char* surd : {"0:", ":0", "0:0:0", "0:0/0", "0:0.0"}) {
    cases.push_back({"syntax", edited(irrational(), {{"center 0", std::string("^center ") + surd}})});
  }
  for (const char* index : {"02", "00", "-2", "2x", "2.0", "4294967296", "4294967298", "18446744073709551618"}) {
    cases.push_back({"syntax", line_with("short 2;", std::string("^short ") + index + ";")});
  }
  const Cases others = {
      {"syntax", "^"},
      {"syntax", "^\xef\xbb\xbf" + on_a_line()},
      {"syntax", line_with("end;", "^end;;")},
      {"syntax", line_with("end;", "^end;end;")},
      {"syntax", line_with("end;", "^end end;")},
      {"syntax", line_with("end;", "^end ;")},
      {"syntax", line_with("question solve", "^question prove")},
      {"syntax", line_with("metric l2", "^metric l3")},
      {"syntax", line_with("metric l2", "^norm l2")},
      {"syntax", line_with("field 0", "^field -2")},
      {"syntax", line_with("field 0", "^field 2/1")},
      {"syntax", line_with("field 0", "^;field 0")},
      {"syntax", edited(on_a_line(), {{"points 3", "points 4294967295"}, {"weights", "^weights"}})},
      {"syntax", line_with("points 3;0 0;4 0;", "points 2;0 0;4 0;^")},
      {"syntax", line_with("box 0 -1 10 1", "^box 0 -1 10.0 1")},
      {"syntax", line_with("x 8", "^z 8")},
      {"syntax", line_with("x 8", "^x 8:0")},
      {"syntax", line_with("short 1;", "^short 1 ;")},
      {"syntax", edited(on_a_line(), {{"nodes 5", "nodes 6"}, {"end", "^end"}})},
      {"syntax", edited(on_a_line(), {{"nodes 5", "nodes 4"}, {"short 2 1", "^short 2 1"}})},
      {"syntax",
       brief("center l2 0", "0 0;", "1;", "radius-squared 0;center 0 0;determinators 1;1 1;^assignment 1;1 1;")},
      {"syntax", brief("center l2 0", "0 0;", "1;",
                       "radius-squared 0;center 0 0;determinators 1;1 1;"
                       "^lower-bound-squared 0;box 0 0 1 1;nodes 1;short 1;")},
      {"syntax", pair_decided("radius 1;center 1 0;^determinators 2;1 1;2 1;")},
      {"syntax", pair_decided("radius 1;center 1 0;^lower-bound-squared 0;box 0 0 2 1;nodes 1;short 1;")},
      {"syntax",
       brief("solve l2 0", "0 0;", "", "radius-squared 0;^lower-bound-squared 0;box 0 0 1 1;nodes 1;short 1;")},
      {"optimal", line_with(";4 0;10 0;", ";0040e-01 -0.0;0.1e2 0/7;")},
      {"optimal", line_with(";4 0;", ";39999999999999999996/9999999999999999999 0e9;")},
      {"optimal", line_with("field 0", "field 002")},
  };
  cases.insert(cases.end(), others.begin(), others.end());
  return cases;
}

Cases instance_cases() {
  return {
      {"version", line_with("covrad-certificate 1", "^covrad-certificate 3")},
      {"dimension", line_with("dimension 2", "^dimension 3")},
      {"field", line_with("field 0", "^field 1")},
      {"field", line_with("field 0", "^field 1" + std::string(100, '0'))},
      {"field", edited(pair_decided("radius 1;center 1 0;", "l1"), {{"field 0", "^field 2"}})},
      {"field", edited(pair_decided("radius 1;center 1 0;", "linf"), {{"field 0", "^field 2"}})},
      {"point-count", edited(brief("decide l2 0", "", "", "radius 1;center 0 0;"), {{"points", "^points"}})},
      {"weight-count", edited(brief("decide l2 0", "0 0;", "1;1;", "radius 1;center 0 0;"), {{"weights", "^weights"}})},
      {"weight-count", edited(brief("center l2 0", "0 0;", "", "radius-squared 0;center 0 0;determinators 1;1 1;"),
                              {{"weights", "^weights"}})},
      {"weight-positive", brief("decide l2 0", "0 0;", "^-1;", "radius 1;center 0 0;")},
      {"weight-positive", brief("decide l2 0", "0 0;", "^0;", "radius 1;center 0 0;")},
      {"weight-positive", brief("decide l2 0", "0 0;", "^0/3;", "radius 1;center 0 0;")},
      {"weight-positive", brief("decide l2 0", "0 0;", "^0.00e5;", "radius 1;center 0 0;")},
      {"weight-positive",
       edited(brief("decide l2 0", "0 0;", "1;", "radius 1;center 0 0;", "-1"), {{"default", "^default"}})},
      {"radius-sign", pair_decided("^radius -1;center 1 0;")},
      {"radius-sign", brief("solve l2 2", "0 0;", "", "^radius-squared 7/5:-1;center 0 0;determinators 1;1 1;")},
      {"point-index", line_with("3 1;", "^4 1;")},
      {"point-index", line_with("assignment 1;2", "assignment 1;^0")},
      {"point-index", line_with("short 2 1", "^short 2 4294967295")},
      {"feasible", brief("decide l2 0", "0 0;", "1e-4000;", "radius 0;center 0 0;")},
  };
}

/// A `center` certificate for points of weight 1, all of which are determinators.
std::string pinned(const std::string& metric, const std::vector<std::string>& points, const std::string& circle) {
  std::string lines;
  std::string determinators = "^determinators " + std::to_string(points.size()) + ";";
  for (std::size_t i = 0; i < points.size(); ++i) {
    lines += points[i] + ";";
    determinators += std::to_string(i + 1) + " 1;";
  }
  return brief("center " + metric + " 0", lines, repeated("1;", points.size()), circle + determinators);
}

Cases determinator_cases() {
  const std::string circle = "radius-squared 25;center 0 0;";
  const std::string zero = "radius-squared 0;center 0 0;";
  const std::string pair = "radius-squared 1;center 2 0;determinators 2;";
  return {
      {"determinator-count", brief("solve l2 0", "0 0;", "", zero + "^determinators 0;")},
      {"determinator-count", pinned("l2", {"5 0", "-5 0", "0 5", "0 -5"}, circle)},
      {"determinator-count", pinned("linf", {"5 0", "-5 0", "0 5"}, circle)},
      {"determinator-count", pinned("l1", {"5 0", "-5 0", "0 5"}, circle)},
      {"determinator-distinct", brief("solve l2 0", "0 0;0 0;", "", zero + "determinators 2;1 1;^1 1;")},
      {"determinator-weight", brief("solve l2 0", "0 0;", "2;", zero + "determinators 1;^1 1;")},
      {"determinator-weight", brief("solve l2 0", "0 0;", "", zero + "determinators 1;^1 -1;")},
      {"determinator-weight", brief("solve l2 0", "0 0;4 0;", "2;", pair + "1 2;^2 2;")},
      {"determinator-weight", brief("center l2 0", "0 0;3 0;", "1;2;", pair + "^1 2;2 1;")},
      {"optimal", brief("center l2 0", "0 0;3 0;", "2;1;", pair + "1 4/2;2 1.0;")},
      {"feasible", brief("solve l2 0", "0 0;3 0;", "1;2;", pair + "1 2;2 1;")},
      {"feasible", brief("solve l2 0", "0 0;4 0;", "2;", pair + "1 2;2 2;", "2.0")},
      {"determinator-distance", brief("center l2 0", "0 0;2.9 0;", "2;1;", pair + "1 2;^2 1;")},
      {"determinator-distance", brief("center linf 0", "0.1 0;3 0;", "2;1;", pair + "^1 2;2 1;")},
      {"determinator-collinear", pinned("l2", {"5 0", "-5 0", "5 0"}, circle)},
      {"determinator-balance", pinned("l2", {"5 0"}, circle)},
      {"determinator-balance", pinned("linf", {"5 0"}, circle)},
      {"determinator-balance", pinned("l2", {"5 0", "5 0"}, circle)},
      {"determinator-balance", pinned("l2", {"5 0", "-4 3"}, circle)},
      {"determinator-balance", pinned("l2", {"4 3", "0 5", "-4 3"}, circle)},
      {"determinator-balance", pinned("l2", {"0 5", "4 3", "-4 3"}, circle)},
      {"determinator-balance", pinned("l2", {"4 3", "-4 3", "0 5"}, circle)},
      {"determinator-balance", pinned("linf", {"5 0", "0 5"}, circle)},
      {"determinator-balance", pinned("l1", {"1 4", "4 1"}, circle)},
      {"optimal", pinned("l2", {"0 0"}, zero)},
      {"optimal", pinned("l2", {"0 0", "0 0"}, zero)},
      {"optimal", pinned("l2", {"3 4", "-3 -4"}, circle)},
      {"optimal", pinned("l2", {"5 0", "-5 0", "0 5"}, circle)},
      {"optimal", pinned("l2", {"4 3", "0 -5", "-4 3"}, circle)},
      {"optimal", pinned("linf", {"5 1", "-5 2"}, circle)},
      {"optimal", pinned("linf", {"1 5", "2 -5"}, circle)},
      {"optimal", pinned("l1", {"2 5", "-3 -2"}, "radius-squared 36;center 1 0;")},
  };
}

Cases cover_cases() {
  const std::string square = "0 0;4 0;2 0;2 1;";
  const std::string answer = "radius-squared 4;^center 2 0;determinators 2;1 1;2 1;";
  const std::string all_in_reach = "0 0;1 0;0 1;";
  const auto assigned = [&](const std::string& assignment) {
    return brief("decide l2 0", all_in_reach, "2;3;", "radius 1;center 0 0;" + assignment);
  };
  const std::string zero = "radius-squared 0;center 0 0;determinators 1;1 2;";
  return {
      {"cover", brief("center l2 0", square, "1;1;1;0.1;", answer)},
      {"feasible", brief("solve l2 0", square, "1;1;1;0.1;", answer)},
      {"optimal", brief("center l2 0", square, "1;1;0.1;0.5;", answer)},
      {"cover", brief("center l2 0", "0 0;4 0;2 3;", "1;1;1;", answer)},
      {"cover", brief("solve l2 0", square, "0.1;0.4;", answer)},
      {"cover", brief("solve l2 0", square + "2 3;", "", answer)},
      {"cover", brief("solve l2 0", "0 0;4 0;2 3;", "1.4;", answer)},
      {"feasible", brief("solve l2 0", "0 0;4 0;2 3;", "1.5;", answer)},
      {"cover", brief("solve l2 0", "0 0;0 1e-400;", "2;", edited(zero, {{"center", "^center"}}))},
      {"feasible", brief("solve l2 0", "0 0;0 0;", "2;", zero)},
      {"cover", pair_decided("radius 0.99999999999999999999;^center 1 0;")},
      {"feasible", pair_decided("radius 1;center 1 0;")},
      {"feasible", assigned("assignment 2;1 3;3 2;")},
      {"assignment-weights", assigned("^assignment 1;1 3;")},
      {"assignment-weights", assigned("^assignment 3;1 3;3 2;2 1;")},
      {"assignment-weights", assigned("assignment 2;1 3;^3 3;")},
      {"assignment-weights", assigned("assignment 2;1 3;^3 1;")},
      {"assignment-weights", assigned("assignment 2;1 3;^3 2.00000000000000000001;")},
      {"assignment-distinct", assigned("assignment 2;1 3;^1 2;")},
      {"assignment-determinators", brief("solve l2 0", "0 0;0 0;", "2;", zero + "^assignment 1;2 2;")},
      {"assignment-determinators", brief("solve l2 0", "0 0;0 0;", "2;3;", zero + "^assignment 2;1 3;2 2;")},
      {"assignment-cover", brief("decide l2 0", "0 0;1 0;", "0.5;", "radius 1;center 0 0;^assignment 1;2 0.5;")},
      {"assignment-cover", brief("decide l2 0", "2 0;1 0;", "2;", "radius 1;center 0 0;^assignment 1;2 2;")},
  };
}

Cases proof_cases() {
  const std::string box = "box 0 0 2 1";
  const std::string tree = "nodes 3;x 1;short 1;short 1;";
  const std::string bound = "lower-bound-squared 3600/121";
  const auto first_cut = [&](const std::string& cut) {
    return pair_refuted(box, "nodes 5;^" + cut + ";x 1;short 1;short 1;short 1;");
  };
  const auto second_cut = [&](const std::string& cut) {
    return pair_refuted(box, "nodes 5;cut 1 0 1;short 1;^" + cut + ";short 1;short 1;");
  };
  const auto witnessed = [](const std::string& leaf) { return edited(irrational(), {{"short 1 1 3", "^" + leaf}}); };
  return {
      {"bound-range", line_with(bound, "^lower-bound-squared -1")},
      {"bound-range", line_with(bound, "^lower-bound-squared 3601/121")},
      {"bound-range", pair_decided("radius 1;^lower-bound-squared 1;" + box + ";" + tree)},
      {"bounded", line_with(bound, "lower-bound-squared 3599/121")},
      {"bounded", line_with(bound, "lower-bound-squared 0")},
      {"infeasible", pair_refuted(box, tree)},
      {"infeasible", pair_refuted(box, tree, "linf")},
      {"infeasible", pair_refuted("box 0 0 2 2", tree, "l1")},
      {"box-area", pair_refuted("^box 0 0 2 0/2", tree)},
      {"box-area", brief("decide l2 0", "0 0;0 2;", "",
                         "radius 0;lower-bound-squared 1;^box 0 0 0 2;nodes 3;y 1;short 1;short 1;")},
      {"box-points", pair_refuted("^box 1/1" + std::string(40, '0') + " -1 3 1", tree)},
      {"box-points", pair_refuted("^box -1 1/1" + std::string(40, '0') + " 3 1", tree)},
      {"box-points", pair_refuted("^box -1 -1 3 -1/1" + std::string(40, '0'), tree)},
      {"box-points", pair_refuted("^box -1 -1 1" + std::string(40, '9') + "/1" + std::string(40, '0') + " 1", tree)},
      {"box-points", pair_refuted("^" + box, tree, "l1")},
      {"infeasible", pair_refuted("box 0 -1 2 0", tree)},
      {"tree-shape", pair_refuted(box, "^nodes 0;")},
      {"tree-shape", pair_refuted(box, "^nodes 2;x 1;short 1;")},
      {"tree-shape", pair_refuted(box, "nodes 4;x 1;short 1;short 1;^short 1;")},
      {"cut-metric", pair_refuted(box, "nodes 3;^cut 1 0 1;short 1;short 1;", "linf")},
      {"cut-metric", pair_refuted("box 0 0 2 2", "nodes 3;^cut 1 0 1;short 1;short 1;", "l1")},
      {"cut-crosses", first_cut("x 2")},
      {"cut-crosses", first_cut("x 4/2")},
      {"cut-crosses", first_cut("y 1")},
      {"cut-crosses", first_cut("y 0/5")},
      {"cut-crosses", first_cut("cut 0 0 0")},
      {"cut-crosses", first_cut("cut 0 0 1")},
      {"cut-crosses", first_cut("cut 1 1 3")},
      {"cut-crosses", first_cut("cut 1 1 0")},
      {"cut-crosses", second_cut("x 1")},
      {"cut-crosses", second_cut("y 1")},
      {"infeasible", second_cut("cut 1 1 2")},
      {"infeasible", second_cut("y 1/2")},
      {"level-index", line_with("short 2;", "^short 0;")},
      {"level-index", line_with("short 2;", "^short 3;")},
      {"level-index", brief("decide l2 0", "0 0;2 0;", "1;1.0;",
                            "radius 0;lower-bound-squared 1;" + box + ";nodes 3;x 1;short 1;^short 2;", "1/2")},
      {"short", line_with("short 2;", "^short 1;")},
      {"short", pair_refuted(box, "nodes 1;^short 1;")},
      {"short", edited(irrational(), {{"cut 10 -1 4/3:-2/3;", "cut 1 -2 8/3:-4/3;^"}})},
      {"short", edited(on_a_line(), {{"short 2;", "^short 1;"}, {"x 8", "x 11"}})},
      {"witness-count", line_with("short 2 1", "^short 1 1 2")},
      {"witness-count", witnessed("short 1 1")},
      {"witness-count", witnessed("short 1 1 1")},
      {"witness-count", witnessed("short 1 3 1")},
      {"witness-count", pair_decided("radius 0;lower-bound-squared 1/4;box 0 0 2 9;nodes 5;y 1;x 1;short 1;short 1;"
                                     "^short 1 1 2;")},
      {"witness-misses", line_with("short 2 1", "^short 2 2")},
      {"witness-misses", witnessed("short 1 1 2")},
      {"optimal", irrational()},
  };
}

Cases all_cases() {
  Cases all;
  for (const Cases& some : {syntax_cases(), instance_cases(), determinator_cases(), cover_cases(), proof_cases()}) {
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(conditions)

BOOST_AUTO_TEST_CASE(each_case_gets_its_verdict_on_its_line) {
  for (const Case& each : all_cases()) {
    BOOST_TEST_CONTEXT(each.text) { BOOST_TEST(verdict(each.text) == each.verdict); }
  }
}

BOOST_AUTO_TEST_CASE(the_cases_break_exactly_the_conditions_of_the_specification) {
  std::set<std::string> specified = conditions_in(contents_of(COVRAD_SPECIFICATION));
  std::set<std::string> tested;
  for (const Case& each : all_cases()) tested.insert(each.verdict);
  BOOST_TEST(tested == specified, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(the_example_of_the_specification_is_accepted) {
  BOOST_TEST(verdict(between(contents_of(COVRAD_SPECIFICATION), "```certificate\n", "```")) == "optimal");
}

BOOST_AUTO_TEST_CASE(every_truncation_is_rejected_with_either_line_ending) {
  for (const std::string& text : {on_a_line(), irrational(), pair_decided("radius 1;center 1 0;")}) {
    std::string with_returns;
    for (const char c : text) with_returns += c == ';' ? "\r;" : std::string(1, c);
    BOOST_TEST(verdict(with_returns) == verdict(text));
    for (const std::string& file : {expanded(text), expanded(with_returns)}) {
      for (std::size_t size = 0; size < file.size(); ++size) {
        BOOST_TEST(verdict(file.substr(0, size), {}).starts_with("syntax"));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_rejection_names_the_point_or_level) {
  const auto reason = [](const std::string& text) { return check(expanded(text)).rejection.value().reason; };
  BOOST_TEST(reason(line_with("box 0 -1 10", "box 0 -1 9")) == "point 3 is outside the box");
  BOOST_TEST(reason(pair_decided("radius 1;center 0 0;")) == "level 1 covers too few points");
  BOOST_TEST(reason(brief("decide l2 0", "0 0;1 0;", "0.5;", "radius 1;center 0 0;assignment 1;2 0.5;")) ==
             "point 2 is not covered with its weight");
  BOOST_TEST(reason(line_with("x 8", "x  8")) == "a token is missing");
  BOOST_TEST(reason(line_with("end;", "end")) == "the file ends too early, or without a line ending");
}

BOOST_AUTO_TEST_CASE(the_report_holds_what_was_proved) {
  const std::string file = expanded(edited(irrational(), {{"center 0", "center 0/4:0"}, {"-1 0;", "-1 0\r;"}}));
  const Report report = check(file);
  const auto text = [](const Surd& x) { return x.a.get_str() + " " + x.b.get_str() + " " + x.d.get_str(); };
  BOOST_TEST(report.question + " " + report.metric == "solve l2");
  BOOST_TEST((report.settled && !report.radius));
  BOOST_TEST(text(report.radius_squared.value()) == "77/9 -16/9 13");
  BOOST_TEST(text(report.lower_bound_squared.value()) == "77/9 -16/9 13");
  BOOST_TEST(text(report.center.value().x) + ", " + text(report.center.value().y) == "0 0 0, -4/3 2/3 13");
  std::string_view lines = report.instance.point_lines;
  const PointText first = take_point(lines);
  BOOST_TEST((first.x == "-1" && first.y == "0" && lines == "1 0\n0 4\n"));

  const Report refuted = check(expanded(pair_refuted("box 0 0 2 2", "nodes 3;x 1;short 1;short 1;", "l1")));
  BOOST_TEST((refuted.settled && refuted.radius == mpq_class(1, 2) && !refuted.radius_squared && !refuted.center));
  const Report rejected = check(expanded(line_with("x 8", "x 10")));
  BOOST_TEST((rejected.status == Status::rejected && !rejected.settled && !rejected.radius_squared));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests
