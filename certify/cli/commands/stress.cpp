#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "audit/verdict.hpp"
#include "commands/commands.hpp"
#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "shell/signals.hpp"
#include "stress/stress_case.hpp"
#include "stress/stress_report.hpp"
#include "support/input.hpp"

namespace covrad::cli {
namespace {

struct StressArguments {
  Candidate candidate;
  testing::Restrictions restrictions = usual_restrictions;
  std::optional<std::size_t> dimension;
  DistanceArguments distance;
  std::uint64_t seed = 1;
  std::uint64_t cases = 500;
  Seconds shrink_time{60};
  std::string replay;
  ReportArguments report;
};

Setter into_seconds(Seconds& target) {
  return [&target](const std::string& text) {
    target = Seconds(Number(text).to_double());
    if (target < Seconds::zero() || target > std::chrono::years(1)) throw InputError("expected 0 seconds to a year");
  };
}

class StressRun {
 public:
  explicit StressRun(const StressArguments& arguments) : arguments_(arguments), restrictions_(arguments.restrictions) {
    restrictions_.fixed_weights = arguments.candidate.rules.fixed_weights;
    if (restrictions_.min_points > restrictions_.max_points) {
      throw InputError(fmt::format("--min-points is more than --max-points, which is {}", restrictions_.max_points));
    }
    restrictions_.dimension = arguments.dimension.value_or(2);
    distance_ = load_distance(arguments.distance, restrictions_.dimension);
    if (restrictions_.dimension > Instance::max_dimension &&
        !(restrictions_.fixed_weights && distance_.metric == Metric::l2)) {
      throw InputError(fmt::format("--dimension: the limit is {}, or {} with --fixed-weights under l2",
                                   Instance::max_dimension, Instance::max_center_dimension));
    }
  }

  StressOutcome run() {
    try {
      if (arguments_.replay.empty()) {
        search();
      } else {
        count_case(arguments_.replay);
      }
    } catch (const Stopped&) {
      outcome_.cut_short = true;
    }
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] std::string text_of(const testing::Draft& draft) const { return instance_text(draft, distance_); }

  /// Returns whether the solver fails on it.
  bool count_case(const std::string& input) {
    Trial trial = try_solver(arguments_.candidate, input);
    ++outcome_.cases;
    if (trial.fault == SolverFault::none) {
      slowest_pass_ = std::max(slowest_pass_, trial.run.time);
      return false;
    }
    outcome_.first_input = input;
    outcome_.failure = std::move(trial);
    return true;
  }

  void search() {
    outcome_.seed = arguments_.seed;
    while (outcome_.cases < arguments_.cases) {
      const testing::Draft next = generate_case(arguments_.seed, outcome_.cases + 1, restrictions_);
      if (count_case(text_of(next))) return shrink_failure(next, outcome_.failure.value());
    }
  }

  void shrink_failure(const testing::Draft& failing, Trial& smallest) {
    if (isatty(STDERR_FILENO) != 0) tell(fmt::format("case {} fails; shrinking it", outcome_.cases));
    // To wait out each hang would leave time for few steps. So guess at hangs sooner, and confirm only the last.
    Candidate hasty = arguments_.candidate;
    if (smallest.fault == SolverFault::hang) {
      hasty.time_limit = std::min(hasty.time_limit, std::max(Seconds(0.5), 10 * slowest_pass_));
    }
    const auto keep_if_same_fault = [&smallest](Trial trial) {
      if (trial.fault != smallest.fault) return false;
      smallest = std::move(trial);
      return true;
    };

    std::string unconfirmed;
    const Seconds deadline = process_time() + arguments_.shrink_time;
    const auto still_fails = [&](const testing::Draft& simpler) {
      Trial trial = try_solver(hasty, text_of(simpler));
      if (hasty.time_limit == arguments_.candidate.time_limit) return keep_if_same_fault(std::move(trial));
      if (trial.fault == SolverFault::hang) unconfirmed = trial.input;
      return trial.fault == SolverFault::hang;
    };
    const auto must_stop = [&] { return outcome_.cut_short = interrupted() || process_time() >= deadline; };
    shrink(failing, restrictions_, {still_fails, must_stop});
    if (!unconfirmed.empty()) keep_if_same_fault(try_solver(arguments_.candidate, unconfirmed));
  }

  const StressArguments& arguments_;
  testing::Restrictions restrictions_;
  Instance distance_;
  StressOutcome outcome_;
  Seconds slowest_pass_{};
};

ExitCode run_stress(const StressArguments& arguments) {
  catch_interrupts();
  const StressOutcome outcome = StressRun(arguments).run();
  print(stress_report(outcome, arguments.candidate, arguments.report));
  if (outcome.failure) return ExitCode::negative;
  return outcome.cut_short ? ExitCode::unsettled : ExitCode::success;
}

void add_restriction_options(Command& command, StressArguments& arguments) {
  constexpr std::size_t most_points = 10'000;
  testing::Restrictions& restrictions = arguments.restrictions;
  add_space_options(command, arguments.dimension, arguments.distance);
  command.add("--min-points", "N", "The fewest points (default 1)", into(restrictions.min_points, 1, most_points));
  command.add("--max-points", "N", "The most points (default 8)", into(restrictions.max_points, 1, most_points));
  command.add("--max-weights", "K", "The most weights (default 4)", into(restrictions.max_weights, 0, most_points))
      .excludes = {"--fixed-weights"};
  command
      .add("--no-weights", "", "No weights: the smallest enclosing ball",
           [&restrictions](const std::string& /*text*/) { restrictions.max_weights = 0; })
      .excludes = {"--fixed-weights", "--max-weights"};
  command.add("--integers", "", "Only whole coordinates and weights",
              [&restrictions](const std::string& /*text*/) { restrictions.numbers = testing::NumberKind::integers; });
  command.add("--distinct", "", "No repeated points", into(restrictions.distinct));
}

}  // namespace

Command stress_command() {
  Command command("stress", "Test somebody else's solver on hard instances",
                  "Runs COMMAND, without a shell, once for each generated instance. It gets a JSON instance on "
                  "standard input, and must print a claim and exit with 0. Weights divide distance, unless --multiply "
                  "is given. The first wrong answer, crash or hang is "
                  "shrunk to a small instance, and printed with the right answer and a command that replays it.");
  StressArguments& arguments = command.runs(run_stress);
  Parameter& words =
      command.add("COMMAND", "", "The solver and its arguments, after --", into(arguments.candidate.command));
  words.required = words.repeated = true;
  command.add("--seed", "S", "The same seed gives the same instances (default 1)", into(arguments.seed, 0));
  command.add("--cases", "N", "How many instances to try (default 500)", into(arguments.cases, 1));
  command.add("--timeout", "SECONDS", "A run that takes longer is a hang (default 10)",
              into_seconds(arguments.candidate.time_limit));
  command.add("--shrink-time", "SECONDS", "The most time to spend on shrinking (default 60)",
              into_seconds(arguments.shrink_time));
  add_rule_options(command, arguments.candidate.rules);
  add_multiply_option(command, arguments.candidate.rules.terms.multiplies);
  add_report_options(command, arguments.report);
  command.begin_group("The instances");
  add_restriction_options(command, arguments);
  command.add("--replay", "JSON", "Try only this instance", into(arguments.replay)).excludes = {
      "--seed",       "--cases",       "--dimension",  "--metric",   "--ball",    "--min-points",
      "--max-points", "--max-weights", "--no-weights", "--integers", "--distinct"};
  return command;
}

}  // namespace covrad::cli
