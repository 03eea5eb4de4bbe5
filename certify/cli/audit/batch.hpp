// `covrad audit --batch`: one line of JSON in answer to each line of a file.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "covrad/audit.hpp"
#include "shell/exit_code.hpp"
#include "support/session.hpp"

namespace covrad::cli {

struct BatchSettings {
  std::string path;
  AuditRules rules;
  /// Its distance and default weight are for the lines that do not have their own.
  Instance defaults;
  /// If set, every line must have it.
  std::optional<std::size_t> dimension;
  std::optional<Number> gap;
  int digits = 17;
  unsigned threads = 0;
  TimeLimit time_limit;
};

/// Answers in input order, as soon as it can, and ends with a summary on standard error.
ExitCode audit_batch(const BatchSettings& settings);

}  // namespace covrad::cli
