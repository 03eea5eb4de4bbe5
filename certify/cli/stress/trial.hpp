// One solver on one instance, and what was wrong with its answer.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/audit.hpp"
#include "covrad/io/read.hpp"
#include "stress/process.hpp"

namespace covrad::cli {

/// The solver under test, and what it is held to.
struct Candidate {
  std::vector<std::string> command;
  AuditRules rules;
  Seconds time_limit{10};
};

enum class SolverFault { none, crash, hang, unreadable, inconsistent, invalid, infeasible, suboptimal };

std::string_view fault_name(SolverFault fault);

struct Trial {
  /// The JSON instance that the solver was given.
  std::string input;
  io::InstanceFile file;
  Run run;
  SolverFault fault = SolverFault::none;
  /// What went wrong, in plain words.
  std::string explanation;
  /// Whether `report` is about the solver's claim. Otherwise there was none, and only its optimum means anything.
  bool has_claim = false;
  /// The checker has accepted its optimum.
  Audit report;
};

/// Throws InputError if the input is no instance, the command cannot be started or there is no verdict, and Stopped
/// after an interrupt.
Trial try_solver(const Candidate& candidate, std::string input);

}  // namespace covrad::cli
