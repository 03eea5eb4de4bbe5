// What `stress` prints.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "stress/trial.hpp"
#include "support/report.hpp"

namespace covrad::cli {

struct StressOutcome {
  /// Empty for a replay.
  std::optional<std::uint64_t> seed;
  /// The cases that were run, the failing one included.
  std::uint64_t cases = 0;
  /// The smallest failure.
  std::optional<Trial> failure;
  /// The instance that failed first, before shrinking.
  std::string first_input;
  /// Whether an interrupt or a time limit ended the cases or the shrinking early.
  bool cut_short = false;
};

std::string stress_report(const StressOutcome& outcome, const Candidate& candidate, const ReportArguments& report);

}  // namespace covrad::cli
