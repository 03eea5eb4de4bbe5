// What must hold of every answer of the solver. Each function throws as `expect` does.
#pragma once

#include <string>
#include <vector>

#include "covrad/checker.hpp"
#include "covrad/covrad.hpp"
#include "covrad/testing/oracle.hpp"

namespace covrad::support {

/// The checker accepts the text with this status, and for a small instance also without its filter.
checker::Report expect_status(const std::string& text, checker::Status status);

/// The solution is its assignment's weighted center, with the right determinators and, if small, the right segment.
void expect_consistent(const Instance& instance, const Solution& solution);

/// The result is consistent, and the checker accepts its certificate with the same status and bounds.
void expect_certified(const Instance& instance, const Result& result);

/// The result is certified, and optimal with this radius.
void expect_optimal(const Instance& instance, const Result& result, const Surd& optimum_squared);

/// The result is certified, agrees with the oracle, and has proved the gap. So the gap 0 asks for the exact optimum,
/// except under Lp.
void expect_within_gap(const Instance& instance, const Result& result, const testing::Optimum& optimum,
                       const Number& gap = 0);

/// The decision is right, and the checker accepts its certificate. Under Lp, `optimum_squared` is the oracle's upper
/// bound, and within twice the usual gap of it the answer may be unknown.
void expect_decided(const Instance& instance, const Decision& decision, const Surd& optimum_squared);

/// `weighted_center` equals the oracle, under Lp within the usual gap, and the checker accepts its certificate.
void expect_weighted_center(const Instance& instance);

/// Radii at which a decision is hard: r* if it is rational, and its nearest neighbours of 2, 17 and 62 digits.
std::vector<Number> radii_around(const Surd& optimum_squared);

}  // namespace covrad::support
