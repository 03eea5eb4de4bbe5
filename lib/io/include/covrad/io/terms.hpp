// Between a user's terms and an instance's, for weights and claims that come from no file.
//
//     covrad::io::InstanceFile file = covrad::io::read_instance("towns.csv", {.skip_empty = true, .multiply = true});
//     file.instance.weights = covrad::io::in_instance_terms(file, covrad::Numbers{2, 5});
//     const covrad::io::ClaimFile claimed = covrad::io::in_instance_terms(file, claim);
//     const covrad::Audit report = covrad::audit(file.instance, claimed.claim, {.terms = covrad::io::terms_of(file)});
#pragma once

#include "covrad/io/read.hpp"
#include "covrad/user_terms.hpp"

namespace covrad::io {

UserTerms terms_of(const InstanceFile& file);

/// A weight that is not positive stays, for `validate` to refuse.
Numbers in_instance_terms(const InstanceFile& file, const Numbers& weights);

/// What `read_claim_about` makes of a file with this claim.
ClaimFile in_instance_terms(const InstanceFile& about, Claim claim);

}  // namespace covrad::io
