#include "stress/trial.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "covrad/certified.hpp"
#include "covrad/errors.hpp"
#include "covrad/io/terms.hpp"

namespace covrad::cli {
namespace {

void set_fault(Trial& trial, SolverFault fault, std::string explanation) {
  trial.fault = fault;
  trial.explanation = std::move(explanation);
}

void judge_ending(Trial& trial, Seconds time_limit) {
  const int code = trial.run.code;
  switch (trial.run.end) {
    case Run::End::exited:
      if (code != 0) set_fault(trial, SolverFault::crash, fmt::format("the solver exited with code {}", code));
      return;
    case Run::End::signalled:
      return set_fault(trial, SolverFault::crash,
                       fmt::format("the solver died of signal {} ({})", code, strsignal(code)));
    case Run::End::timed_out:
      return set_fault(trial, SolverFault::hang, fmt::format("the solver timed out after {:g} s", time_limit.count()));
    case Run::End::flooded:
      return set_fault(trial, SolverFault::unreadable,
                       fmt::format("the solver wrote more than {} MiB", Run::max_output_bytes >> 20));
  }
}

bool has_finding(const Audit& report, Finding::Kind kind) {
  return std::ranges::any_of(report.findings, [kind](const Finding& finding) { return finding.kind == kind; });
}

void judge_claim(Trial& trial, const AuditRules& rules) {
  // No relative tolerance allows for a center that is a last digit away from an optimum of radius 0.
  const bool excused = rules.tolerance.sign() > 0 && has_finding(trial.report, Finding::Kind::only_rounding);
  switch (excused ? Verdict::optimal : trial.report.verdict) {
    case Verdict::invalid:
      return set_fault(trial, SolverFault::invalid, "the assignment does not put each weight once on distinct points");
    case Verdict::infeasible:
      return set_fault(trial, SolverFault::infeasible, "the stated radius is not reached");
    case Verdict::suboptimal:
      return set_fault(trial, SolverFault::suboptimal, "the answer exceeds the optimum");
    case Verdict::optimal:
      if (has_finding(trial.report, Finding::Kind::exact_disagrees)) {
        set_fault(trial, SolverFault::inconsistent, "the answer's exact and rounded values disagree");
      }
  }
}

}  // namespace

std::string_view fault_name(SolverFault fault) {
  constexpr std::array<std::string_view, 8> names{"none",         "crash",   "hang",       "unreadable",
                                                  "inconsistent", "invalid", "infeasible", "suboptimal"};
  return names.at(static_cast<std::size_t>(fault));
}

Trial try_solver(const Candidate& candidate, std::string input) {
  // One thread throughout, because `run_process` forks.
  const Options serial{.threads = 1};
  Trial trial;
  trial.input = std::move(input);
  trial.file =
      io::parse_instance(trial.input, "the instance", {.threads = 1, .multiply = candidate.rules.terms.multiplies});
  const Instance& instance = trial.file.instance;
  trial.run = run_process(candidate.command, trial.input + "\n", candidate.time_limit);
  judge_ending(trial, candidate.time_limit);

  if (trial.fault == SolverFault::none) {
    try {
      const Claim claim =
          io::in_instance_terms(trial.file, io::parse_claim(trial.run.output, "the solver's output", {.threads = 1}))
              .claim;
      trial.report = certified::audit(instance, claim, candidate.rules, serial).audit;
      trial.has_claim = true;
      judge_claim(trial, candidate.rules);
    } catch (const NoVerdict&) {
      // That is no fault of the solver's.
      throw;
    } catch (const InputError& error) {
      set_fault(trial, SolverFault::unreadable, error.what());
    }
  }
  // Any claim gets the optimum with its bounds.
  if (!trial.has_claim) trial.report = certified::audit(instance, {.radius = -1}, candidate.rules, serial).audit;
  return trial;
}

}  // namespace covrad::cli
