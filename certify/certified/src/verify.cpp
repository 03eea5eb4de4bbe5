// The checker's verdict on a certificate, in the core's terms.
#include <utility>

#include "covrad/certified.hpp"
#include "same_instance.hpp"

namespace covrad::certified {
namespace {

Surd to_surd(const checker::Surd& value) { return {value.a, value.b, Rational(value.d)}; }

std::string reason_for(const checker::Rejection& rejection) {
  if (rejection.line == 0) return rejection.reason;
  return "line " + std::to_string(rejection.line) + ": " + rejection.condition + ": " + rejection.reason;
}

Verification translated(checker::Report report) {
  Verification checked;
  if (report.rejection) {
    checked.reason = reason_for(*report.rejection);
  } else {
    if (report.radius) checked.radius_squared = Rational(*report.radius * *report.radius);
    if (report.radius_squared) checked.radius_squared = to_surd(*report.radius_squared);
    if (report.lower_bound_squared) checked.lower_bound_squared = to_surd(*report.lower_bound_squared);
    if (report.center) checked.center = Location{to_surd(report.center->x), to_surd(report.center->y)};
    for (const checker::Surd& coordinate : report.position) checked.position.push_back(to_surd(coordinate));
  }
  checked.report = std::move(report);
  return checked;
}

}  // namespace

Verification verify(std::string_view certificate, const checker::Options& options, const Number& gap) {
  return translated(checker::with_gap(checker::check(certificate, options), gap.rational()));
}

Verification verify(std::string_view certificate, const Instance& instance, const checker::Options& options,
                    const Number& slack, const Number& gap, const UserTerms& terms) {
  checker::Report report = checker::with_gap(checker::check(certificate, options), gap.rational());
  if (report.rejection) return translated(std::move(report));
  const std::optional<std::string> difference = instance_difference(report, instance, slack, terms);
  if (!difference) return translated(std::move(report));

  checker::Report rejected;
  rejected.rejection = {0, "other-instance", "the certificate is about another instance: " + *difference};
  rejected.question = report.question;
  rejected.metric = report.metric;
  return translated(std::move(rejected));
}

}  // namespace covrad::certified
