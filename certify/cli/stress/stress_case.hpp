// The instances that a solver under stress is given, and the search for a small one on which it fails.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "generator/draft.hpp"
#include "generator/restrictions.hpp"

namespace covrad::cli {

/// Unless options say otherwise: small instances that a careful solver in doubles gets right.
inline constexpr testing::Restrictions usual_restrictions{
    .max_points = 8, .max_weights = 4, .numbers = testing::NumberKind::decimals, .well_conditioned = true};

/// The case with this number, from 1. It depends on nothing but the arguments, on any machine.
testing::Draft generate_case(std::uint64_t seed, std::uint64_t number, testing::Restrictions restrictions);

/// The JSON instance, on one line, with the metric, exponent and ball of `distance`.
std::string instance_text(const testing::Draft& draft, const Instance& distance);

struct ShrinkTest {
  std::function<bool(const testing::Draft&)> still_fails;
  /// Asked often, also between offers. Once true, it must stay true.
  std::function<bool()> must_stop;
};

/// Offers ever simpler cases to the test, and goes on from each one that still fails, until none is left.
/// They keep to the restrictions, and have the optimum 0 only if `failing` has.
void shrink(const testing::Draft& failing, const testing::Restrictions& restrictions, const ShrinkTest& test);

}  // namespace covrad::cli
