// The independent checker, run on the certificates that the commands make.
#pragma once

#include <string_view>

#include "covrad/checker.hpp"
#include "covrad/solve.hpp"

namespace covrad::cli {

Surd to_surd(const checker::Surd& value);

/// Each throws InternalError unless the checker accepts the certificate, it is about the instance, and it proves the
/// very status, radius, center and bound that are about to be reported.
void verify_result(std::string_view certificate, const Instance& instance, const Result& result, unsigned threads);
void verify_decision(std::string_view certificate, const Instance& instance, const Decision& decision,
                     unsigned threads);
void verify_center(std::string_view certificate, const Instance& instance, const Solution& solution, unsigned threads);

}  // namespace covrad::cli
