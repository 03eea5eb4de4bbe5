// Claims and lines of a batch: whatever is read can be audited, and the oracle confirms an exact verdict in the plane.
#include "covrad/audit.hpp"
#include "covrad/io/read.hpp"
#include "covrad/testing/oracle.hpp"
#include "support/invariants/expect.hpp"
#include "targets.hpp"
#include "text.hpp"

namespace covrad::fuzz {
namespace {

std::string claim_text(const Claim& claim) {
  std::string text = claim.radius ? "radius " + canonical(Numbers{*claim.radius}) : "";
  if (const std::optional<Numbers> center = claim.position()) text += " center " + canonical(*center);
  if (claim.exact_radius_squared) text += " exact " + claim.exact_radius_squared->to_string();
  for (const Surd& value : claim.exact_position().value_or(Position())) text.append(" at ").append(value.to_string());
  if (!claim.assignment) return text;
  if (const auto* weights = std::get_if<Numbers>(&*claim.assignment)) return text + " weights " + canonical(*weights);
  for (const ClaimedPlacement& placement : std::get<std::vector<ClaimedPlacement>>(*claim.assignment)) {
    text += " placed " + canonical(Numbers{placement.point_number, placement.weight});
  }
  return text;
}

void expect_fair_audit(const Instance& instance, const Claim& claim) {
  const std::optional<Audit> report =
      unless_refused("", [&] { return audit(instance, claim, {.tolerance = 0}, {.threads = 1}); });
  if (!report) return;
  const bool is_planar = instance.points.dimension() == 2 && !claim.spatial_center && !claim.exact_spatial_center;
  if (!is_planar || instance.metric == Metric::lp || instance.metric == Metric::polytope) {
    COVRAD_EXPECT(report->verdict == Verdict::optimal || !report->findings.empty());
    return;
  }
  const Surd optimum = testing::exhaustive_optimum(instance).radius_squared;
  const bool is_optimal = report->verdict == Verdict::optimal;
  COVRAD_EXPECT(report->optimum.solution.radius_squared == optimum);
  COVRAD_EXPECT(is_optimal || !report->findings.empty());

  std::optional<Surd> stated = claim.exact_radius_squared;
  if (!stated && claim.radius) stated = Rational(claim.radius->rational() * abs(claim.radius->rational()));
  std::optional<Location> center = claim.exact_center;
  if (!center && claim.center) center = {claim.center->x.rational(), claim.center->y.rational()};
  const bool is_right = stated.value_or(optimum) == optimum &&
                        (!center || testing::exhaustive_cost_squared(instance, *center) == optimum);
  COVRAD_EXPECT(claim.assignment ? is_right || !is_optimal : is_right == is_optimal);
}

}  // namespace

void fuzz_claim(std::string_view bytes) {
  if (may_repeat_too_often(bytes)) return;
  const auto read = [](std::string_view saved) {
    return unless_refused(file_name, [&] { return io::parse_claim(saved, file_name); });
  };
  if (const std::optional<Claim> claim = read(bytes)) {
    expect_fair_audit({.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}}, *claim);
  }
  expect_same_however_saved(bytes, [&](std::string_view saved) {
    const std::optional<Claim> claim = read(saved);
    return claim ? claim_text(*claim) : "refused";
  });
}

void fuzz_batch(std::string_view bytes) {
  if (may_repeat_too_often(bytes)) return;
  const io::BatchLine line = io::parse_batch_line(bytes);
  COVRAD_EXPECT(is_utf8(line.id) && line.id.find_first_of("\r\n") == std::string::npos);
  if (!line.id.empty()) COVRAD_EXPECT(io::parse_batch_line(R"({"id": )" + line.id + "}").id == line.id);
  if (!line.error.empty()) return expect_printable(line.error);
  validate(line.instance);
  // Long numbers are for the other targets: here they would only make the solver slow.
  if (line.instance.points.size() <= 5 && canonical(line.instance).size() < 500)
    expect_fair_audit(line.instance, line.claim);
}

}  // namespace covrad::fuzz
