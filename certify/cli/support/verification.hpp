// The independent checker, run on the certificates that the commands make.
#pragma once

#include <string>
#include <string_view>

#include "covrad/checker.hpp"
#include "covrad/solve.hpp"
#include "shell/command.hpp"

namespace covrad::cli {

void add_no_verify_option(Command& command, bool& no_verify);

/// `verified by the checker`, or `not verified`.
std::string verified_text(bool verified);

Surd to_surd(const checker::Surd& value);
Location to_location(const checker::Center& center);

/// Each throws InternalError unless the checker accepts the certificate, it is about the instance, and it proves the
/// very status, radius, center and bound that are about to be reported.
void verify_result(std::string_view certificate, const Instance& instance, const Result& result, unsigned threads);
void verify_decision(std::string_view certificate, const Instance& instance, const Decision& decision,
                     unsigned threads);
void verify_center(std::string_view certificate, const Instance& instance, const Solution& solution, unsigned threads);

}  // namespace covrad::cli
