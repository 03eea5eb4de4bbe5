// From the user's terms to the instance's: weights that multiply, and points that are left out.
#pragma once

#include "covrad/claim.hpp"
#include "covrad/io/read.hpp"
#include "read/formats.hpp"
#include "read/source.hpp"

namespace covrad::io::reading {

/// For a point's own weight. Throws InputError, worded as `read_numeral`'s, unless it is positive or a demand of 0.
void check_present_weight(const Number& weight, bool multiply);

/// Warns if the weights divide, though their column is named as a demand is.
void warn_of_demands(Source& source, std::string_view column, const ReadOptions& options);

/// Leaves out the points of demand 0, numbers the others, takes the reciprocals of weights that multiply, and tells
/// what was left out. Throws InputError if that is everything.
void to_instance_terms(Source& source, const ReadOptions& options, Contents& contents);

/// As `read_claim_about` describes it.
void to_instance_terms(Source& source, const InstanceFile& about, Claim& claim);

}  // namespace covrad::io::reading
