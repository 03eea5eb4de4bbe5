// Each condition of format 2: files that break only it, and files that only just meet it.
#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <set>
#include <string>
#include <type_traits>
#include <vector>

#include "support.hpp"

namespace covrad::checker::tests::second {
namespace {

std::string page() {
  return contents_of(std::filesystem::path(COVRAD_SPECIFICATION).replace_filename("certificate-2.md"));
}

std::string example() {
  std::string text = between(page(), "```certificate\n", "```");
  for (char& c : text) c = c == '\n' ? ';' : c;
  return text;
}

std::string example_with(const std::string& from, const std::string& to) { return edited(example(), {{from, to}}); }

/// The page's triangle, with a facet along each axis. Those for x and −y are redundant, and there are two for −x.
constexpr const char* triangle = "polytope 2 0;0 1;1 -1;-1 -1;1/2 0;-1/2 0;0 -1;-1/4 0;";

/// The points (±1, 0) have the radius ½ at (0, ½).
std::string in_triangle() {
  return spatial(std::string("solve ") + triangle, "-1 0;1 0;", "",
                 "radius-squared 1/4;center 0 1/2;lower-bound-squared 1/4;box -2 -1/2 2 1/2;"
                 "nodes 3;axis 1 0;short 1 0;short 1 0;");
}

std::string triangle_with(const std::string& from, const std::string& to) {
  return edited(in_triangle(), {{from, to}});
}

/// The point (3, 4, 5), whose length is 6 under `l3`.
std::string covered(const std::string& metric, const std::string& radius, const std::string& point = "3 4 5") {
  return spatial("decide " + metric + " 3 0", point + ";", "", "radius " + radius + ";^center 0 0 0;");
}

/// On a line, with a cut at 1. Each leaf needs two points ruled out. The second has them as the hints say.
std::string with_hints(const std::string& points, const std::string& leaf) {
  const std::string low_half = "short 1 2;3 along -1 using 1 1;4 along -1 using 1 1;";
  return spatial("decide l2 1 2", points + "2;2;", "1;1;1;",
                 "radius 0;lower-bound-squared 1;box 0 2;nodes 3;cut 1 1;" + low_half + leaf, "9");
}

/// Level 2 is short in the high half if the origin misses the box that begins at (3, 4, 5). Level 1 always is.
std::string corner_leaf(const std::string& metric, const std::string& bound, const std::string& leaf) {
  return spatial("decide " + metric + " 3 0", "0 0 0;99 99 99;-99 -99 -99;", "1e-9;1e-9;",
                 "radius 0;lower-bound-squared " + bound +
                     ";box -99 -99 -99 99 99 99;nodes 9;axis 1 3;"
                     "axis 1 -1;short 1 0;short 1 0;axis 2 4;short 1 0;axis 3 5;short 1 0;" +
                     leaf,
                 "1");
}

Cases file_cases() {
  Cases cases = {
      {"optimal", example()},
      {"optimal", in_triangle()},
      {"version", example_with("covrad-certificate 2", "^covrad-certificate 3")},
      {"version", example_with("covrad-certificate 2", "^covrad-certificate 0")},
      {"dimension", example_with("dimension 3", "^dimension 0")},
      {"field", example_with("field 0", "^field 2")},
      {"field", edited(example(), {{"l1", "l2"}, {"field 0", "^field 4"}})},
      {"point-count", edited(spatial("decide l2 1 0", "", "", ""), {{"points", "^points"}})},
      {"weight-count", example_with("weights 1", "^weights 5")},
      {"weight-positive", example_with("default-weight 1", "^default-weight 0")},
      {"radius-sign", example_with("radius-squared 9", "^radius-squared -9")},
      {"bound-range", example_with("lower-bound-squared 9", "^lower-bound-squared 9001/1000")},
      {"bounded", example_with("lower-bound-squared 9", "lower-bound-squared 8999/1000")},
      {"syntax", example_with("2 2 2;", "^2 2;")},
      {"syntax", example_with("2 2 2;", "^2 2 2 2;")},
      {"syntax", example_with("2 2 2;", "^2 2 x;")},
      {"syntax", example_with("2 2 2;", "^2 2 -;")},
      {"syntax", example_with("center 1 1 1", "^center 1 1")},
      {"syntax", example_with("assignment 1", "^determinators 1")},
      {"syntax", example_with("points 4", "^facets 0;points 4")},
      {"syntax", example_with("end;", "^end;;")},
      {"syntax", triangle_with("1/2 0;-1/2", "^0.5 0;-1/2")},
      {"syntax", spatial("decide l2 1 0", "0;", "", "radius 0;center 0;^nodes 0;")},
      {"ball-bounded", edited(in_triangle(), {{"facets", "^facets"}, {";1/2 0;", ";1/2 1/999;"}})},
      {"ball-bounded", edited(in_triangle(), {{"facets", "^facets"}, {";0 -1;", ";0 0;"}})},
      {"ball-bounded", edited(spatial("decide polytope 1 0;", "0;", "", ""), {{"facets", "^facets"}})},
  };
  for (const std::string metric : {"l", "L2", "lp", "l1.", "l3/0", "m3", "l1.5x"}) {
    cases.push_back({"syntax", example_with("metric l1", "^metric " + metric)});
  }
  for (const std::string metric : {"l1.0", "l01", "l2.0", "l4/2", "l0.999", "l0", "l-3"}) {
    cases.push_back({"exponent", example_with("metric l1", "^metric " + metric)});
  }
  return cases;
}

Cases center_cases() {
  const std::string almost = "." + std::string(400, '9');
  const std::string barely = "." + std::string(400, '0') + "1";
  Cases cases = {
      {"feasible", covered("l1", "12")},
      {"cover", covered("l1", "11" + almost)},
      {"feasible", covered("linf", "5")},
      {"cover", covered("linf", "4" + almost)},
      {"feasible", covered("l2", "7", "2 -3 6")},
      {"cover", covered("l2", "6" + almost, "2 -3 6")},
      {"feasible", covered("l3", "6" + barely)},
      {"cover", covered("l3", "5" + almost)},
      {"feasible", covered("l3", "6." + std::string(2000, '0') + "1")},
      {"cover", covered("l1000", "5")},
      {"feasible", spatial("decide l1 1 0", "1000000000;1000000002;1000000001;", "", "radius 1;center 1000000001;")},
      {"cover", spatial("decide l1.000000001 2 0", "1 0.00097;", "", "radius 1.00096;^center 0 0;")},
      // Clamped, the last point would seem to be inside the first facet.
      {"cover", spatial("decide polytope 2 0;1 -2;1/100000000000000000000 0;-1 0;0 1/100000000000000000000;0 -1;",
                        "0 0;1 0;0 1;1 1;-3e200 -1e200;", "1e190;", "radius 10;^center 0 0;")},
      {"feasible", covered("l1.000000001", "11.99999999")},
      {"cover", covered("l1.000000001", "11.99999998")},
      {"cover", triangle_with("center 0 1/2", "^center 0 -1/2")},
      {"cover", triangle_with("center 0 1/2", "^center 1/100000000000000000000 1/2")},
      {"feasible", spatial("solve l2 2 2", "0 0;", "", "radius-squared 3:2;center 1:1 0;")},
      {"cover", spatial("solve l2 2 2", "0 1e-30;", "", "radius-squared 3:2;^center 1:1 0;")},
      {"point-index", example_with(";4 2;", ";^5 2;")},
      {"assignment-weights", example_with(";4 2;", ";^4 1;")},
      {"assignment-cover", example_with("assignment 1;4 2;", "^assignment 1;3 2;")},
      {"assignment-distinct", spatial("decide l1 1 0", "0;0;", "1;1;", "radius 0;center 0;assignment 2;1 1;^1 1;")},
  };
  for (const std::string metric : {"l1.5", "l7/4", "l1e3"}) {
    cases.push_back({"feasible", covered(metric, "1/3", "0 -1/3 0")});
    cases.push_back({"cover", covered(metric, "0" + almost, "0 -1 0")});
    cases.push_back({"feasible", covered(metric, "0", "0 0 0")});
  }
  return cases;
}

Cases balance_cases() {
  // The second point has the weight 2, so the center is a third of the way to it.
  const auto pair = [](const std::string& metric, const std::string& far, const std::string& rho,
                       const std::string& low, const std::string& balance) {
    return spatial("center " + metric, "1 1;" + far + ";", "1;2;",
                   "radius-squared " + rho + ";center 2 2;lower-bound-squared " + low + ";" + balance);
  };
  const auto l2 = [&](const std::string& balance) { return pair("l2 2 3", "4 4", "2", "2", balance); };
  const auto l1 = [&](const std::string& balance) { return pair("l1 2 0", "4 4", "4", "4", balance); };
  const std::string across = "balance 2;1 along 1 1;2 along -1 -1;";
  const auto fixed_in_triangle = [](const std::string& balance) {
    return spatial(std::string("center ") + triangle, "-1 0;1 0;", "1;1;",
                   "radius-squared 1/4;center 0 1/2;lower-bound-squared 1/4;" + balance);
  };
  return {
      {"optimal", l2("balance 2;1 2;2 1;")},
      {"optimal", l2("balance 3;1 0:1/3;2 0:1/3;1 0:1/3;")},
      {"balance-bound", l2("^balance 2;1 2;2 1000000000001/1000000000000;")},
      {"balance-bound", l2("^balance 1;1 1;")},
      {"balance-count", l2("^balance 4;1 1;1 1;2 1/2;2 1/2;")},
      {"balance-count", l2("^balance 0;")},
      {"bounded", pair("l2 2 0", "4 4", "2", "0", "balance 0;")},
      {"bounded", pair("l3 2 0", "4 4", "2", "0", "balance 0;")},
      {"factor-sign", l2("balance 2;1 2;^2 0;")},
      {"factor-sign", l2("balance 2;1 2;^2 1:-1;")},
      {"point-index", l2("balance 2;1 2;^3 1;")},
      {"syntax", l2("balance 2;^1 along 1 1;2 1;")},
      {"syntax", l2("balance 2;1 2;2 1;^2 1;")},
      {"syntax", spatial("center l2 1 0", "0;", "1;", "radius-squared 0;center 0;^")},
      {"cover", edited(l2("balance 2;1 2;2 1;"), {{"center 2 2", "^center 3 3"}})},
      {"optimal", l1(across)},
      {"optimal", pair("linf 2 0", "4 4", "1", "1", across)},
      {"balance-bound", l1("^balance 2;1 along 1 999/1000;2 along -1 -999/1000;")},
      {"balance-bound", l1("^balance 2;1 along -1 -1;2 along 1 1;")},
      {"balance-sum", l1("^balance 2;1 along 1 1;2 along -1 -1001/1000;")},
      {"direction-zero", l1("balance 2;^1 along 0 0;2 along 0 0;")},
      {"syntax", l1("balance 2;^1 across 1 1;2 along -1 -1;")},
      {"syntax", l1("balance 2;^1 along 1 1 using 1 1;2 along -1 -1;")},
      // The squared radius is 2^(2/3) = 1.587401051968199474751…
      {"bounded", pair("l3 2 0", "4 4", "2", "1587401051968199474751/1000000000000000000000", across)},
      {"balance-bound", pair("l3 2 0", "4 4", "2", "1587401051968199474752/1000000000000000000000", "^" + across)},
      {"bounded", pair("l3 2 0", "4 4", "2", "1", "balance 2;1 along 1 0;2 along -1 0;")},
      {"optimal", fixed_in_triangle("balance 2;1 along 2 1 1 1;2 along 3 1 1 1;")},
      {"balance-bound", fixed_in_triangle("^balance 2;1 along 4 2001/1000 7 1/500;2 along 3 1 1 1;")},
      {"facet-index", fixed_in_triangle("balance 2;^1 along 0 1;2 along 3 1 1 1;")},
      {"facet-index", fixed_in_triangle("balance 2;^1 along 8 1;2 along 3 1 1 1;")},
      {"factor-sign", fixed_in_triangle("balance 2;^1 along 2 1 1 0;2 along 3 1 1 1;")},
      {"syntax", fixed_in_triangle("balance 2;^1 along 2 1 1 1/2 1 1/2;2 along 3 1 1 1;")},
      {"syntax", fixed_in_triangle("balance 2;^1 along;2 along 3 1 1 1;")},
  };
}

/// Forty points that doubles cannot tell apart, each of them twice. Right of 2, all but the last pair miss.
std::string in_cluster(std::size_t needed) {
  std::string points = repeated("3;", 200);
  for (int i = 10; i < 50; ++i) points += repeated("1." + std::string(30, '0') + std::to_string(i) + ";", 2);
  const std::string gap = std::string(30, '9') + "52";
  const mpq_class bound = mpq_class(gap + "/1" + std::string(32, '0'));
  return spatial("decide l1 1 0", points, repeated("9;", needed - 1),
                 "radius 0;lower-bound-squared " + mpq_class(bound * bound).get_str() +
                     ";box 1 3;nodes 3;axis 1 2;short 1 0;^short 1 0;");
}

Cases tree_cases() {
  const std::string box = "box 0 0 0 2 2 6";
  const std::string tiny = "/1" + std::string(30, '0');
  const std::string nines = std::string(30, '9');
  return {
      {"infeasible", in_cluster(78)},
      {"short", in_cluster(79)},
      {"box-area", example_with(box, "^box 0 0 6 2 2 6")},
      {"box-points", example_with(box, "^box 0 1" + tiny + " 0 2 2 6")},
      {"box-points", example_with(box, "^box 0 0 0 1" + nines + tiny + " 2 6")},
      {"box-points", edited(example(), {{"1 1 1;1 1 6", "1 2.000000000000000000000001 1;1 1 6"}, {box, "^" + box}})},
      {"box-balls", triangle_with("box -2 -1/2 2 1/2", "^box -1" + nines + tiny + " -1/2 2 1/2")},
      {"box-balls", triangle_with("box -2 -1/2 2 1/2", "^box -2 -1/2 2 499/1000")},
      {"axis-index", example_with("axis 3 5", "^axis 0 1")},
      {"axis-index", example_with("axis 3 5", "^axis 4 1")},
      {"axis-inside", example_with("axis 3 5", "^axis 3 0")},
      {"axis-inside", example_with("axis 3 5", "^axis 3 12/2")},
      {"axis-inside", example_with("axis 3 5;", "axis 3 1/3;^axis 3 1" + nines + "/5" + nines.substr(1) + "7;")},
      {"syntax", example_with("axis 3 5", "^axis 3 5.0")},
      {"syntax", example_with("axis 3 5", "^x 5")},
      {"syntax", example_with("cut 1 1 1 3", "^cut 1 1 3")},
      {"syntax", example_with("short 1 0", "^short 1")},
      {"syntax", example_with("short 1 0", "^short 2 0 0")},
      {"level-index", example_with("short 1 0", "^short 0 0")},
      {"level-index", example_with("short 1 0", "^short 3 0")},
      {"tree-shape", edited(example(), {{"nodes 7", "^nodes 6"}, {"short 1 0;", ""}})},
      {"tree-shape", edited(example(), {{"nodes 7", "nodes 8"}, {"short 1 0;", "short 1 0;^short 1 0;"}})},
      {"short", example_with("short 1 0", "^short 2 0")},
      {"short", edited(example(), {{"nodes 7", "nodes 8"}, {"short 1 0;", "^short 2 0;short 1 0;"}})},
      {"short", triangle_with("axis 1 0;short 1 0;", "axis 1 1" + tiny + ";^short 1 0;")},
      {"infeasible", corner_leaf("l1", "144", "short 2 1;1;")},
      {"hint-misses", corner_leaf("l1", "144" + tiny.substr(2) + "1" + tiny + "0", "short 2 1;^1;")},
      {"bounded",
       spatial("solve l3 1 0", "0;", "", "radius-squared 1;center 0;lower-bound-squared 0;box 0 1;nodes 1;short 1 0;")},
  };
}

Cases hint_cases() {
  const std::string first = "1 along 1 using 1 1;";
  const std::string tiny = "/1" + std::string(30, '0');
  const std::string hinted_triangle =
      triangle_with("axis 1 0;short 1 0;short 1 0;",
                    "cut 1 0 0;short 1 1;2 along 3 1 1 1 using 1 1;short 1 1;1 along 4 2 using 1 1;");
  return {
      {"infeasible", with_hints("0;0;", "short 1 2;" + first + "2 along 0:1 using 1 0:1;")},
      {"infeasible", with_hints("0;0.0;", "short 1 1;" + first)},
      {"infeasible", with_hints("0;0;", "short 1 1;" + first)},
      {"short", with_hints("0;1e-30;", "^short 1 1;" + first)},
      {"short", with_hints("0;0;", "^short 1 0;")},
      {"hint-order", with_hints("0;0;", "short 1 2;" + first + "^" + first)},
      {"hint-order", with_hints("0;0;", "short 1 2;2 along 1 using 1 1;^" + first)},
      {"point-index", with_hints("0;0;", "short 1 1;^5;")},
      {"hint-misses", with_hints("0;0;", "short 1 1;^1;")},
      {"hint-misses", with_hints("0;0;", "short 1 1;^1 along 1;")},
      {"hint-misses", with_hints("1e-30;0;", "short 1 1;^" + first)},
      {"hint-misses", with_hints("0;0;", "short 1 1;^1 along -1;")},
      {"hint-misses", with_hints("0;0;", "short 2 1;^" + first)},
      {"cut-index", with_hints("0;0;", "short 1 1;^1 along 1 using 0 1;")},
      {"cut-index", with_hints("0;0;", "short 1 1;^1 along 1 using 2 1;")},
      {"cut-index", example_with("short 1 0;", "short 1 1;^1 along 0 0 1 using 1 1;")},
      {"factor-sign", with_hints("0;0;", "short 1 1;^1 along 1 using 1 0;")},
      {"direction-zero", with_hints("0;0;", "short 1 1;^1 along 0 using 1 1;")},
      {"syntax", with_hints("0;0;", "short 1 1;^1 along 1 using;")},
      {"syntax", with_hints("0;0;", "short 1 1;^1 along 1 with 1 1;")},
      {"syntax", with_hints("0;0;", "short 1 1;^1 along 1 using 1 1/2 1 1/2;")},
      {"optimal", example_with("2 along -1 -1 1 using 2 1", "2 along -1 -1 1 using 2 1/3 2 1/3 2 1/3")},
      {"optimal", example_with("short 1 0;", "short 1 1;3 along 0 0 1;")},
      {"optimal", hinted_triangle},
      {"optimal", triangle_with("axis 1 0;short 1 0;", "axis 1 0;short 1 1;2 along 5 1;")},
      {"hint-misses", edited(hinted_triangle, {{"cut 1 0 0;short 1 1;", "cut 1 0 1" + tiny + ";short 1 1;^"}})},
      {"bounded", spatial("solve l1 1 0", "0;", "",
                          "radius-squared 1;center 0;lower-bound-squared 0;box 0 1;nodes 1;short 1 1;1 along 1;")},
      // Under l3 the best direction is (9, 16, 25), and gives exactly 6.
      {"infeasible", corner_leaf("l3", "35" + std::string(30, '9') + tiny, "short 2 1;1 along 9 16 25;")},
      {"hint-misses", corner_leaf("l3", "36" + std::string(29, '0') + "1" + tiny, "short 2 1;^1 along 9 16 25;")},
      {"infeasible", corner_leaf("l3", "25", "short 2 1;1 along 0 0 7;")},
      {"infeasible", corner_leaf("l2", "50", "short 2 1;1 along 3 4 5;")},
      {"hint-misses", corner_leaf("l2", "50", "short 2 1;^1 along 3 4 5001/1000;")},
      {"infeasible", corner_leaf("linf", "16", "short 2 1;1 along 1 1 1;")},
      {"hint-misses", corner_leaf("linf", "16001/1000", "short 2 1;^1 along 1 1 1;")},
  };
}

Cases every_case() {
  Cases all;
  for (const Cases& some : {file_cases(), center_cases(), balance_cases(), tree_cases(), hint_cases()}) {
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

void expect_verdicts(const Cases& cases) {
  for (const Case& each : cases) {
    BOOST_TEST_CONTEXT(each.text) { BOOST_TEST(verdict(each.text) == each.verdict); }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(format_2)

BOOST_AUTO_TEST_CASE(each_case_gets_its_verdict_on_its_line) { expect_verdicts(every_case()); }

BOOST_AUTO_TEST_CASE(the_cases_break_exactly_the_conditions_of_the_specification) {
  std::set<std::string> specified = conditions_in(page());
  const std::string inherited = between(page(), "may name any that is false.", " are that version's");
  for (const std::string& name : conditions_in(contents_of(COVRAD_SPECIFICATION))) {
    if (inherited.find('`' + name + '`') != std::string::npos) specified.insert(name);
  }
  std::set<std::string> tested;
  for (const Case& each : every_case()) tested.insert(each.verdict);
  BOOST_TEST(tested == specified, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(every_truncation_is_rejected_with_either_line_ending) {
  for (const std::string& text : {example_with("2 2 2;", "2 2 2.00;"), triangle_with("1 0;w", "1.0 0.0;w")}) {
    std::string with_returns;
    for (const char c : text) with_returns += c == ';' ? "\r;" : std::string(1, c);
    BOOST_TEST(verdict(with_returns) == "optimal");
    const std::string file = expanded(text);
    for (std::size_t size = 0; size < file.size(); ++size) {
      BOOST_TEST(verdict(file.substr(0, size), {}).starts_with("syntax"));
    }
  }
}

BOOST_AUTO_TEST_CASE(files_are_read_up_to_the_limits) {
  const auto in_dimension = [](const std::string& mark, std::size_t d) {
    const std::string rest = repeated(" 0", d - 1) + ";";
    return edited(spatial("decide l2 " + std::to_string(d) + " 0", "1" + rest, "", "radius 1;center 0" + rest),
                  {{"dimension", mark + "dimension"}});
  };
  const auto with_facets = [](std::size_t count) {
    return edited(spatial("decide polytope 1 0;-1;" + repeated("1;", count - 1), "1;", "", "radius 2;center 0;"),
                  {{"facets", "^facets"}});
  };
  expect_verdicts({{"feasible", in_dimension("", 32)},
                   {"limit", in_dimension("^", 33)},
                   {"feasible", with_facets(10'000)},
                   {"limit", with_facets(10'001)},
                   {"feasible", covered("l4294967295/4294967294", "11.99999999999")},
                   {"limit", example_with("metric l1", "^metric l4294967296/4294967295")}});
}

// 3³ + 4³ + 5³ = 6³, which no precision shows.
BOOST_AUTO_TEST_CASE(a_tie_under_lp_is_refused_only_if_it_is_needed) {
  const auto with_tie = [](const std::string& other, const std::string& weights) {
    return spatial("decide l3 3 0", "3 4 5;" + other + ";", weights, "radius 6;^center 0 0 0;");
  };
  const auto counted = [](const std::string& point, const std::string& leaf) {
    return edited(corner_leaf("l3", "36", leaf), {{"-99 -99 -99;w", point + ";w"}});
  };
  expect_verdicts({{"limit", covered("l3", "6")},
                   {"feasible", with_tie("0 0 0", "2;")},
                   {"limit", with_tie("0 0 7", "2;")},
                   {"limit", with_tie("0 0 7;0 0 0", "2;0.1;")},
                   {"cover", with_tie("0 0 7", "")},
                   {"infeasible", counted("-99 -99 -99", "short 2 0;")},
                   {"limit", counted("50 50 50", "^short 2 0;")},
                   {"limit", corner_leaf("l3", "36", "short 2 1;^1;")},
                   {"limit", corner_leaf("l3", "36", "short 2 1;^1 along 9 16 25;")},
                   {"infeasible", edited(corner_leaf("l1000", "25", "short 2 1;1;"), {{";0 0 0;", ";3 3.99999 0;"}})}});
}

BOOST_AUTO_TEST_CASE(the_report_holds_what_was_proved) {
  const std::string file = expanded(example_with("center 1 1 1", "center 1 2/2 1"));
  const Report report = check(file);
  BOOST_TEST((report.settled && !report.center && report.position.size() == 3 && report.position[1].a == 1));
  const auto& [status, rejection, question, metric, settled, radius, squared, bound, center, instance] = report;
  const auto& [count, lines, weights, default_weight] = instance;
  static_assert(std::is_same_v<decltype(count), const std::size_t>);
  BOOST_TEST((metric == "l1" && count == 4 && instance.dimension == 3 && instance.facets.empty()));
  std::string_view rest = lines;
  std::vector<std::string_view> tokens = {"stale"};
  for (int i = 0; i < 4; ++i) take_coordinates(rest, tokens);
  BOOST_TEST((rest.empty() && tokens == std::vector<std::string_view>{"1", "1", "6"}));

  const Report planar = check(expanded(in_triangle()));
  BOOST_TEST((planar.center.value().y.a == mpq_class(1, 2) && planar.instance.facets.at(6).at(0) == mpq_class(-1, 4)));
  BOOST_TEST(check(expanded(on_a_line())).position.at(0).a == mpq_class(50, 11));
  BOOST_TEST(check(expanded(covered("l7/4", "1"))).metric == "l7/4");
  BOOST_TEST(check(expanded(example_with("0 2 2 6", "0 2 2 5"))).rejection.value().reason ==
             "point 4 is outside the box");

  const Report bounded = check(expanded(
      spatial("center l2 1 0", "0;2;", "1;1;", "radius-squared 4;center 0;lower-bound-squared 1;balance 2;1 1;2 1;")));
  BOOST_TEST((bounded.status == Status::bounded && !bounded.settled && !with_gap(bounded, mpq_class(99, 100)).settled));
  BOOST_TEST((with_gap(bounded, 1).status == Status::within_gap && with_gap(bounded, 1).settled));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests::second
