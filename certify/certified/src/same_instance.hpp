// Whether an accepted certificate is about a given instance.
#pragma once

#include <optional>
#include <string>

#include "covrad/checker.hpp"
#include "covrad/instance.hpp"
#include "covrad/user_terms.hpp"

namespace covrad::certified {

/// The first difference, in words. Points are compared in order, and each coordinate may be off by `slack`. Weights are
/// compared in order for the question `center`, and otherwise in any order.
std::optional<std::string> instance_difference(const checker::Report& report, const Instance& instance,
                                               const Number& slack = 0, const UserTerms& terms = {});

}  // namespace covrad::certified
