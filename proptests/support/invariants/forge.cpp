#include "support/invariants/forge.hpp"

#include <algorithm>

#include "covrad/testing/oracle.hpp"
#include "generator/draft.hpp"
#include "support/invariants/answers.hpp"
#include "support/invariants/statements.hpp"

namespace covrad::support {
namespace {

/// The n weights in an order of the chooser's.
Numbers any_assignment(const Instance& instance, const testing::Choose& choose) {
  std::vector<Number> pool(instance.points.size(), instance.default_weight);
  for (std::size_t i = 0; i < instance.weights.size(); ++i) pool[i] = instance.weights[i];
  Numbers weights;
  while (!pool.empty()) {
    const auto taken = pool.begin() + choose(0, static_cast<int>(pool.size()) - 1);
    weights.push_back(*taken);
    pool.erase(taken);
  }
  return weights;
}

Lines starting_point(const Instance& instance, const testing::Choose& choose) {
  const Result truth = solve(instance, {.threads = 1});
  const Surd& optimum = truth.solution.radius_squared;
  const Number radius = testing::any_of(choose, radii_around(optimum));
  Instance fixed = instance;
  fixed.weights = any_assignment(instance, choose);
  switch (choose(0, 7)) {
    case 0:
      return split_lines(certificate(instance, truth));
    case 1:
      return split_lines(certificate(instance, decide(instance, radius, {.threads = 1})));
    case 2:
      return split_lines(center_certificate(fixed, weighted_center(fixed)));
    case 3:
      return split_lines(certificate(instance, {Status::bounded, solution_with(instance, fixed.weights), {}}));
    case 4:
      return claim_optimal(instance, solution_with(instance, fixed.weights), truth);
    case 5:
      return claim_infeasible(instance, radius, truth.proof.lower_bound_squared(), truth);
    case 6:
      return claim_fixed_optimum(fixed, weighted_center(fixed), 1 + testing::power_of_ten(-choose(0, 60)));
    default:
      return claim_infeasible(instance, radius, optimum + optimum * testing::power_of_ten(-choose(0, 60)), truth);
  }
}

}  // namespace

Solution solution_with(const Instance& instance, const Numbers& weights) {
  Instance fixed = instance;
  fixed.weights = weights;
  Solution solution = weighted_center(fixed);
  std::size_t unlisted = instance.points.size() - instance.weights.size();
  std::erase_if(solution.assignment, [&](const Placement& placement) {
    if (unlisted == 0 || placement.weight != instance.default_weight) return false;
    --unlisted;
    return true;
  });
  return solution;
}

Lines claim_optimal(const Instance& instance, const Solution& solution, const Result& truth) {
  Lines lines = split_lines(certificate(instance, {Status::bounded, solution, {}}));
  const Lines prover = split_lines(certificate(instance, truth));
  if (field_of(lines) == 0) lines.at(find_line(lines, "field")) = prover.at(find_line(prover, "field"));
  return with_proof(lines, prover, lines.at(find_line(lines, "radius-squared")).at(1));
}

Lines claim_infeasible(const Instance& instance, const Number& radius, const Surd& bound, const Result& truth) {
  const Lines prover = split_lines(certificate(instance, truth));
  Lines lines = prover;
  lines.resize(find_line(lines, "radius-squared"));
  lines.at(find_line(lines, "question")).at(1) = "decide";
  lines.insert(lines.end(), {{"radius", radius.to_string()}, {"end"}});
  return with_proof(lines, prover, token_of(bound, field_of(prover)));
}

Lines claim_fixed_optimum(const Instance& instance, const Solution& solution, const Rational& factor) {
  Lines lines = split_lines(center_certificate(instance, solution));
  const std::string claimed = token_of(solution.radius_squared * factor, field_of(lines));
  for (Line& line : lines) {
    if (line[0] == "radius-squared" || line[0] == "lower-bound-squared") line.at(1) = claimed;
  }
  return lines;
}

int expect_sound_under_forgery(const Instance& instance, const testing::Choose& choose) {
  Lines lines = starting_point(instance, choose);
  checker::Report report = expect_sound_verdict(join_lines(lines));
  int accepted = 0;
  for (int round = choose(4, 24); round > 0; --round) {
    Lines damaged = lines;
    damage(damaged, report.rejection ? report.rejection->line - 1 : lines.size(), choose);
    if (damaged == lines) continue;
    const checker::Report verdict = expect_sound_verdict(join_lines(damaged));
    accepted += verdict.rejection ? 0 : 1;
    // Keep what gets further, and now and then what does not, but nothing that the parser alone refuses.
    const bool is_further =
        !verdict.rejection || (report.rejection && verdict.rejection->line >= report.rejection->line);
    if (verdict.rejection && verdict.rejection->condition == "syntax") continue;
    if (is_further || choose(0, 2) == 2) {
      lines = damaged;
      report = verdict;
    }
  }
  return accepted;
}

}  // namespace covrad::support
