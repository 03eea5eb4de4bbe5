// `covrad audit --batch`: one line of JSON in answer to each line of a file.
#pragma once

#include <string>

#include "covrad/audit.hpp"
#include "shell/exit_code.hpp"
#include "support/session.hpp"

namespace covrad::cli {

struct BatchSettings {
  std::string path;
  AuditRules rules;
  /// For the lines that do not have their own.
  Metric metric = Metric::l2;
  Number default_weight = 1;
  int digits = 17;
  unsigned threads = 0;
  TimeLimit time_limit;
};

/// Answers in input order, as soon as it can, and ends with a summary on standard error.
ExitCode audit_batch(const BatchSettings& settings);

}  // namespace covrad::cli
