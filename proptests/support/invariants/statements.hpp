// What must hold of every verdict of the checker. Each `expect_` function throws as `expect` does.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "covrad/checker.hpp"
#include "covrad/covrad.hpp"

namespace covrad::support {

/// What a certificate claims, read without the checker's parser.
struct Statement {
  int version = 1;
  std::string question;
  /// As it is spelled.
  std::string metric;
  /// The ball of a polytope is the corners of its facets.
  Instance instance;
  /// ρ, or R² for `decide`.
  Surd radius_squared;
  std::optional<Surd> lower_bound_squared;
  std::optional<Position> center;
  std::optional<std::vector<Placement>> assignment;
};

/// For a text that follows the syntax. Throws InputError if a number is past the limits of Number, or an
/// exponent past those of an Instance.
Statement statement_of(std::string_view text);

/// Balls are the same if their hulls are.
bool same_instance(const Instance& left, const Instance& right);

/// Whether a squared cost from the oracle is within a squared radius. Under Lp it may be too high by the oracle's
/// error.
bool is_within(const Instance& instance, const Surd& cost_squared, const Surd& radius_squared);

/// The status, with the line, condition and reason of a rejection.
std::string summary(const checker::Report& report);

/// The checker gives the same verdict without its filter.
void expect_filter_agrees(std::string_view text, const checker::Report& report);

/// Checks any text, with and without the filter. A rejection is well formed. An acceptance reports what the text says,
/// and the oracle finds that true, if the instance is small enough for it.
checker::Report expect_sound_verdict(std::string_view text);

}  // namespace covrad::support
