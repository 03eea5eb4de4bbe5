// covrad::certified, on which the command rests.
#include "covrad/certified.hpp"

#include "cli/workspace.hpp"
#include "confirm.hpp"

namespace covrad::end_to_end {

BOOST_AUTO_TEST_SUITE(certified_library)

Instance three_on_a_line(Numbers weights = {"0.1"}) {
  return {.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = std::move(weights)};
}

/// The message of the InternalError, or nothing if the certificate is taken to prove the answer.
template <class Answer>
std::string objection(const std::string& certificate, const Instance& instance, const Answer& answer) {
  try {
    certified::confirm(certified::verify(certificate, instance), answer);
    return "";
  } catch (const InternalError& error) {
    return error.what();
  }
}

BOOST_AUTO_TEST_CASE(the_example_of_the_header_holds) {
#include "certified_example.inc"
  BOOST_TEST(radius == "5.45455");
  BOOST_TEST(solved.evidence.verified);
  BOOST_TEST((later.report.status == checker::Status::optimal));
  BOOST_TEST((later.center == solved.result.solution.center));
}

BOOST_AUTO_TEST_CASE(a_center_under_lp_must_be_proved_to_its_gap_and_in_every_coordinate) {
  const Instance instance{
      .points = Points::from_rows({{0, 0, 0}, {2, 2, 2}}), .weights = {1, 1}, .metric = Metric::lp, .exponent = 3};
  const certified::Centered centered = certified::center(instance);
  const auto& [solution, evidence] = centered;
  BOOST_TEST((centered.status == Status::within_gap));
  BOOST_TEST(objection(evidence.certificate, instance, solution).find("another gap") != std::string::npos);

  const certified::Verification checked = certified::verify(evidence.certificate, instance, {}, 0, "1e-12");
  const auto& [report, reason, radius_squared, lower_bound_squared, center] = checked;
  BOOST_TEST((!center && checked.position == solution.position()));
  Solution moved = solution;
  moved.spatial_center.at(2) += 1;
  BOOST_CHECK_NO_THROW(certified::confirm(checked, solution));
  BOOST_CHECK_THROW(certified::confirm(checked, moved), InternalError);
}

BOOST_AUTO_TEST_CASE(the_checker_and_the_certificate_can_be_skipped) {
  const Instance instance = three_on_a_line();
  const auto evidence = [&](certified::Checking checking) {
    return certified::solve(instance, {}, {.checking = checking}).evidence;
  };
  BOOST_TEST(evidence(certified::Checking::certificate_only).certificate == certificate(instance, solve(instance)));
  BOOST_TEST(!evidence(certified::Checking::certificate_only).verified);
  BOOST_TEST(evidence(certified::Checking::none).certificate.empty());
  BOOST_TEST(!evidence(certified::Checking::none).verified);
}

BOOST_AUTO_TEST_CASE(a_certificate_for_another_result_is_an_internal_error) {
  const Instance instance = three_on_a_line();
  const Result right = solve(instance);
  const std::string text = certificate(instance, right);
  const auto after = [&](void (*change)(Result&)) {
    Result result = right;
    change(result);
    return objection(text, instance, result);
  };
  BOOST_TEST(objection(text, instance, right).empty());
  BOOST_TEST(contains(after([](Result& result) { result.solution.radius_squared += 1; }), "another radius"));
  BOOST_TEST(contains(after([](Result& result) { result.solution.center.y += 1; }), "another center"));
  BOOST_TEST(contains(after([](Result& result) { result.status = Status::bounded; }), "another status"));
  Result loose = solve(instance, {.time_limit = std::chrono::seconds(0)});
  BOOST_TEST(objection(certificate(instance, loose), instance, loose).empty());
  loose.status = Status::within_gap;
  BOOST_TEST(contains(objection(certificate(instance, loose), instance, loose), "another gap"));
  BOOST_TEST(contains(after([](Result& result) { result.proof = {}; }), "another lower bound"));
  const std::string unproved = certificate(instance, Result{Status::optimal, right.solution, {}});
  BOOST_TEST(contains(objection(unproved, instance, right), "another status"));
  BOOST_TEST(contains(objection(text, three_on_a_line({"0.2"}), right), "another instance"));
  BOOST_TEST(contains(objection(text.substr(0, text.size() / 2), instance, right), "rejected: line"));
  BOOST_TEST(contains(objection(text, instance, right.solution), "another question"));
}

BOOST_AUTO_TEST_CASE(a_gap_never_settles_for_less_than_the_present_assignment) {
  int settled_for_less = 0;
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    Instance instance = generate("crawl", 12, 3, seed);
    const Solution best = solve(instance).solution;
    std::vector<Number> weights(12, 1);
    for (const Placement& placement : best.assignment) weights[placement.point] = placement.weight;
    instance.weights = Numbers(weights);
    settled_for_less += solve(instance, {.gap = 100}).solution.radius_squared > best.radius_squared ? 1 : 0;
    BOOST_TEST(certified::solve(instance, {.gap = 100}, {.from_present = true}).result.solution.radius_squared ==
               best.radius_squared);
  }
  BOOST_TEST(settled_for_less > 0);
}

BOOST_AUTO_TEST_CASE(a_misprinted_coordinate_is_caught) {
  // A wide radius is enough wherever the point is, so only the comparison can object.
  const auto is_taken_for = [](const std::string& token, const Number& value) {
    const Instance instance{.points = {{7, 7}, {value, 1}, {1, value}}};
    const std::string right = certified::decide(instance, "1e30").evidence.certificate;
    const auto accepts = [&](const std::string& line, const std::string& instead) {
      std::string text = right;
      text.replace(text.find("\n" + line + "\n") + 1, line.size(), instead);
      BOOST_TEST(certified::verify(text).reason == "");
      return !certified::verify(text, instance).report.rejection;
    };
    const bool as_x = accepts(value.to_string() + " 1", token + " 1");
    BOOST_TEST(accepts("1 " + value.to_string(), "1 " + token) == as_x);
    return as_x;
  };
  for (const Number& value : {Number("-12.5"), Number(-12.5)}) {
    for (const char* token : {"-12.5", "-25/2", "-12.50", "-125e-1", "-50/4"})
      BOOST_TEST(is_taken_for(token, value), token);
    // The last ones agree with it modulo 2^64.
    for (const char* token :
         {"12.5", "25/2", "-1.25", "-125", "-12.6", "-12.51", "-12.5e1", "-12", "-25/4", "-25/6", "-25", "-23/2",
          "-125/1", "-1844674407370955174.1", "-18446744073709551641/2", "-25/18446744073709551618"}) {
      BOOST_TEST(!is_taken_for(token, value), token);
    }
  }
  BOOST_TEST(!is_taken_for("3/2", 3));
  BOOST_TEST(!is_taken_for("3", "3e2"));
  BOOST_TEST(!is_taken_for("0", "1/3"));
}

BOOST_AUTO_TEST_CASE(each_bound_of_a_rough_solution_is_compared) {
  const Instance instance = three_on_a_line();
  const Result upper{Status::bounded, {100, {5, 0}, {}, {{1, "0.1"}}, {}}, {}};
  Result lower = upper;
  lower.proof = solve(instance).proof;
  for (const Result& result : {upper, lower})
    BOOST_TEST(objection(certificate(instance, result), instance, result).empty());
  BOOST_TEST(contains(objection(certificate(instance, upper), instance, lower), "another status"));
  Result other = upper;
  other.solution.radius_squared = 121;
  BOOST_TEST(contains(objection(certificate(instance, upper), instance, other), "another radius"));
  other.proof = solve(three_on_a_line({"0.2"})).proof;
  BOOST_TEST(contains(objection(certificate(instance, lower), instance, other), "another lower bound"));
}

BOOST_AUTO_TEST_CASE(so_is_one_for_another_decision_or_center) {
  const Instance instance = three_on_a_line({1, 1, 3});
  const auto [yes, evidence] = certified::decide(instance, 6);
  BOOST_TEST(objection(evidence.certificate, instance, yes).empty());
  BOOST_TEST(contains(objection(evidence.certificate, instance, decide(instance, 7)), "another radius"));
  BOOST_TEST(contains(objection(evidence.certificate, instance, Decision{Answer::no, 6, {}, {}}), "another status"));
  Decision moved = yes;
  moved.solution.value().center.x += 1;
  BOOST_TEST(contains(objection(evidence.certificate, instance, moved), "another center"));
  const std::string no = certified::decide(instance, 1).evidence.certificate;
  BOOST_TEST(contains(objection(no, instance, Decision{Answer::yes, 1, yes.solution, {}}), "another status"));
  BOOST_TEST(contains(objection(no, instance, Decision{Answer::no, 1, {}, {}}), "another lower bound"));

  certified::Centered centered = certified::center(instance);
  BOOST_TEST(centered.solution.radius_squared == Rational(25, 4));
  centered.solution.radius_squared = 6;
  BOOST_TEST(contains(objection(centered.evidence.certificate, instance, centered.solution), "another radius"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
