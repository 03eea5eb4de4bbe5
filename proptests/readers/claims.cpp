#include "readers/expect.hpp"

namespace covrad::io::expect {
namespace {

std::string shown_claim(const Claim& claim) {
  std::string text;
  if (claim.radius) text += "radius " + claim.radius->to_string() + " ";
  if (claim.center) text += "center " + shown(Points{*claim.center}) + " ";
  if (claim.exact_radius_squared) text += "squared " + claim.exact_radius_squared->to_string() + " ";
  if (claim.exact_center)
    text += "at " + claim.exact_center->x.to_string() + ", " + claim.exact_center->y.to_string() + " ";
  if (!claim.assignment) return text + ".";
  if (const auto* weights = std::get_if<Numbers>(&*claim.assignment)) return text + "weights " + shown(*weights) + ".";
  text += "on";
  for (const ClaimedPlacement& placement : std::get<std::vector<ClaimedPlacement>>(*claim.assignment)) {
    text += " " + placement.point_number.rational().get_str() + ":" + placement.weight.rational().get_str();
  }
  return text + ".";
}

std::string claim_of(std::string_view bytes) {
  return outcome([&] { return shown_claim(parse_claim(bytes, "f")); });
}

}  // namespace

BOOST_AUTO_TEST_SUITE(claims)

BOOST_AUTO_TEST_CASE(json_reaches_the_audit_as_written) {
  all_say(
      claim_of,
      {
          {R"({"status": "optimal", "radius": 2.5, "center": [1, "1/2"], "determinators": [{"point": 1, "weight": "1"}],
           "assignment": [{"point": 3, "weight": "1/2", "label": "C"}], "exact": {
           "radius_squared": {"a": "1/2", "b": "-3", "d": "7"}, "x": {"a": "1", "b": "0", "d": "0"}, "y": "0.5"}})",
           "radius 2.5 center 1 1/2 squared 1/2 - 3*sqrt(7) at 1, 1/2 on 3:1/2."},
          {R"({"Radius": -1, "center": null, "assignment": [{"point": 0, "weight": 0}]})", "radius -1 on 0:0."},
          {R"({"assignment": [1, 0.5, "2"]})", "weights 1 1/2 2."},
          {R"({"centre": {"x": 1, "y": 2}, "assignment": []})", "center 1 2 on."},
          {R"({"radius": 1e3000, "exact": {"radius_squared": 4}})", "squared 4 ."},
          {"{}", "."},
          {R"({"r": 2})", "error: f, line 1: the claim has none of", "'r'"},
          {R"({"radius": NaN})", "error: f, line 1: the radius 'NaN' is not a number"},
          {R"({"radius": 1, "radius": 2})", "error", "twice"},
          {R"({"assignment": [{"point": 1}]})", "error", "has no \"weight\""},
          {R"({"assignment": [1, {"point": 1, "weight": 2}]})", "error"},
          {R"({"exact": {"x": 1}})", "error", "has no \"y\""},
          {R"({"exact": {"radius_squared": {"a": "1/0"}}})", "error", "denominator"},
          {R"({"exact": {"radius_squared": {"a": 1, "b": 1, "d": -2}}})", "error", "negative"},
          {"{\"radius\": 1}\ndone", "error: f, line 2"},
          {"2.5\n", "error: f: is neither"},
          {"", "error: f: is empty"},
      });
  const std::string digits(9000, '7');
  BOOST_TEST(claim_of(R"({"exact": {"radius_squared": ")" + digits + "\"}}") == "squared " + digits + " .");
}

BOOST_AUTO_TEST_CASE(a_claim_has_no_more_digits_than_its_instance_can_call_for) {
  const std::string million(1'000'000, '7');
  for (const std::string& claim :
       {R"({"radius": )" + million + "}", R"({"center": [0, ")" + million + "\"]}",
        R"({"assignment": [)" + million + "]}", R"({"exact": {"x": 0, "y": "1/)" + million + "\"}}",
        R"({"exact": {"radius_squared": 0.)" + million + "}}",
        R"({"exact": {"radius_squared": {"a": 0, "b": 1, "d": )" + million + "}}}", "point,weight\n1," + million}) {
    BOOST_TEST(starts(claim_of(claim), "error: f, line", "digits"));
  }
  const auto error_of = [](const std::string& x, std::size_t digits) {
    return parse_batch_line(R"({"claim": {"exact": {"radius_squared": )" + std::string(digits, '7') +
                            R"(}}, "points": [[)" + x + ", 0]]}")
        .error;
  };
  BOOST_TEST(error_of("1", 10'000).empty());
  BOOST_TEST(starts(error_of("1", 10'001), "an exact value has more than 10000 digits"));
  BOOST_TEST(error_of("1e-2000", 300'000).empty());
}

BOOST_AUTO_TEST_CASE(an_assignment_survives_a_spreadsheet) {
  for (const char* file : {
           "point,label,x,y,weight,distance,weighted_distance\n2,'=A,0,0,1.125,1,1\n1000,\"B, C\",4,0,1/3,3,9\n",
           "\ufeffsep=;\r\nPoint;Label;X;Y;Weight;Weighted "
           "distance;\r\n2;A;0;0;1,125;1;\r\n1.000;B;4;0;'1/3;9;\r\n;;;\r\n",
           "Weights for Monday\n\nweight\tpoint\n1.125\t2.0\n=\"1/3\"\t1,000\n",
           "point weight\n2 1.125\n1000 1/3\n",
       }) {
    BOOST_TEST_INFO(file);
    BOOST_TEST(claim_of(file) == "on 2:9/8 1000:1/3.");
  }
  all_say(claim_of, {{"x,y,weight\n0,0,2\n1,1,1\n", "weights 2 1."},
                     {"weight\n0,5\n1\n", "weights 1/2 1."},
                     {"point,weight\n1,2-Jan\n", "error: f, line 2", "date"},
                     {"point,weight\n1,2\n,3\n", "error: f, line 3: the point is empty"},
                     {"point,weight,weight\n1,2,3\n", "error", "rename"}});
}

BOOST_AUTO_TEST_CASE(a_batch_line_keeps_its_id_whatever_else_is_wrong) {
  const BatchLine line = parse_batch_line(
      R"({"points": [[0, 0], [4, 0]], "weights": [2], "claim": {"radius": 1.5}, "id": "run\n7"})", Metric::l1, 3);
  BOOST_TEST(line.error.empty());
  BOOST_TEST(line.id == R"("run\n7")");
  BOOST_TEST(shown(line.instance.points) == "0 0; 4 0");
  BOOST_TEST(shown(line.instance.weights) == "2");
  BOOST_TEST(to_string(line.instance.metric) == "l1");
  BOOST_TEST(line.instance.default_weight == 3);
  BOOST_TEST(shown_claim(line.claim) == "radius 1.5 .");
  const auto id_and_error = [](std::string_view text) {
    const BatchLine bad = parse_batch_line(text);
    return bad.id + "|" + bad.error;
  };
  all_say(id_and_error,
          {{R"({"points": [[0, "a"]], "claim": {}, "id": 1e999})", "1e999|y 'a' is not a number"},
           {R"({"id": [007, {"a": true,}], "points": [[0, 0]]})", R"(["007",{"a":true}]|there is no "claim")"},
           {R"({"id": 7, "points": [], "claim": {}})", "7|there are no points"},
           {"{\"id\": 7, \"note\": \"\xff\"}", "7|the line is not UTF-8"},
           {R"({"id": 7, "points": [[0)", "7|the JSON is cut short"},
           {"[]", "|expected an object"}});
}

BOOST_AUTO_TEST_CASE(keys_that_seem_meant_as_parts_get_a_warning) {
  const auto warnings_of = [](std::string_view rest) {
    const BatchLine line = parse_batch_line(R"({"points": [[0, 0]], "claim": )" + std::string(rest) + "}");
    return with_warnings(line.error, line.warnings) + ".";
  };
  all_say(warnings_of,
          {{R"({"radius": 1, "x": 0, "y": 0})", " warning: 'x', 'y' are not judged", "no \"center\""},
           {R"({"radius": 1, "weights": [1]})", " warning: 'weights'", "no \"assignment\""},
           {R"({"radius": 1, "asignment": []})", " warning: 'asignment'"},
           {R"({"radius": 1, "center_lonlat": [0, 0]})", " warning: 'center_lonlat'"},
           {R"({"raduis": 1, "center": [0, 0]})", " warning: 'raduis'"},
           {R"({"exact": {"radius_squared": 1, "middle": [0, 0]}})", " warning: 'middle' is ignored"},
           {R"({"radius": 1, "metric": "l1"})", " warning: the claim's metric is 'l1'", "under l2"},
           {R"({"radius": 1}, "weight": [0.1])", " warning: 'weight' is ignored"},
           {R"({"radius": 1}, "center": [0, 0])", " warning: 'center' is not judged"},
           {R"({"radius": 1, "metric": "l1"}, "metric": "l1")", "."},
           {R"({"center": [0, 0], "center_lonlat": [0, 0], "lower_bound": 0, "seconds": 1, "weights": null})", "."}});
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
