// What `audit`, its batches and `stress` share: the rules, and the report of a verdict.
#pragma once

#include <string>
#include <vector>

#include "covrad/audit.hpp"
#include "covrad/io/read.hpp"
#include "shell/command.hpp"
#include "shell/json_writer.hpp"

namespace covrad::cli {

/// Adds `--tolerance` and `--fixed-weights`.
void add_rule_options(Command& command, AuditRules& rules);

/// `verdict`, `verified`, `optimal_radius`, under Lp `lower_bound`, `optimal_center`, `claimed_radius`, `gap` and
/// `findings`.
void write_verdict_keys(JsonWriter& json, const Audit& report, const UserTerms& terms, int digits);

/// `judged`, the parts that the claim states, and `warnings`.
void write_claim_keys(JsonWriter& json, const Claim& claim, const std::vector<std::string>& warnings);

/// `optimum`, shaped like a solution.
void write_optimum_key(JsonWriter& json, const io::InstanceFile& file, const Audit& report, int digits);

/// The rows of the verdict, the claimed radius, the gap and the findings.
std::string verdict_rows(const Audit& report, const AuditRules& rules, int digits);

/// The row of the parts that the claim states, and of those that it leaves out.
std::string judged_row(const Claim& claim);

/// A heading, and the rows of the optimal solution.
std::string optimum_rows(const io::InstanceFile& file, const Audit& report, int digits);

}  // namespace covrad::cli
