// The options and messages about an answer's certificate.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "covrad/certified.hpp"
#include "shell/command.hpp"

namespace covrad::cli {

void add_no_verify_option(Command& command, bool& no_verify);

/// Adds `--gap`, with the help that suits the command.
void add_gap_option(Command& command, std::optional<Number>& gap, std::string help);

/// That of `--gap`, or else the instance's default. Throws InputError if it asks Lp for an exact answer.
Number gap_for(const Instance& instance, const std::optional<Number>& gap);

/// The least that serves `--no-verify` and `--certificate`.
certified::Checking checking_for(bool no_verify, const std::string& certificate_path);

/// The enumerator's name.
std::string_view status_name(Status status);

/// `optimal`, `within a gap of 0.01` or `stopped early with bounds`.
std::string status_text(Status status, const Number& gap);

/// `verified by the checker`, or `not verified`.
std::string verified_text(const certified::Evidence& evidence);

/// Writes the certificate unless the path is empty, and tells the user what is unusual about it.
void keep_certificate(const certified::Evidence& evidence, const std::string& path);

}  // namespace covrad::cli
