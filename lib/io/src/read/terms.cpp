#include "covrad/io/terms.hpp"

#include <utility>

#include "read/user_terms.hpp"

namespace covrad::io {

UserTerms terms_of(const InstanceFile& file) { return {file.multiplies, file.numbers, file.left_out}; }

Numbers in_instance_terms(const InstanceFile& file, const Numbers& weights) {
  if (!file.multiplies) return weights;
  const UserTerms terms{.multiplies = true};
  Numbers others;
  others.reserve(weights.size());
  for (const Number& weight : weights) others.push_back(terms.stated(weight));
  return others;
}

ClaimFile in_instance_terms(const InstanceFile& about, Claim claim) {
  reading::Source source({}, "");
  reading::to_instance_terms(source, about, claim);
  return {std::move(claim), source.warnings()};
}

}  // namespace covrad::io
