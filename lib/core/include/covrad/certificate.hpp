// Answers as certificates, in the format of docs/certificate.md, or of docs/certificate-2.md if that cannot
// express the instance. These functions write what they are given and check
// nothing: that is the checker's job.
#pragma once

#include <string>

#include "covrad/instance.hpp"
#include "covrad/solve.hpp"

namespace covrad {

/// A certificate for the question `solve`. If the result has no proof, it certifies feasibility only.
///
/// In format 1 that question needs determinators. For a rough solution this is a certificate for `decide` instead: of
/// the lower bound if that is positive, and otherwise that the solution's radius is reached.
std::string certificate(const Instance& instance, const Result& result);

/// A certificate for the question `decide`. Throws InputError if the answer is unknown.
std::string certificate(const Instance& instance, const Decision& decision);

/// A certificate for the question `center`, from the solution of `weighted_center`.
std::string center_certificate(const Instance& instance, const Solution& solution);

}  // namespace covrad
