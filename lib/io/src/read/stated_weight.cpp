#include "covrad/errors.hpp"
#include "covrad/io/read.hpp"

namespace covrad::io {

Number InstanceFile::stated(const Number& weight) const {
  if (!multiplies) return weight;
  if (weight.sign() == 0) throw InputError("a weight is 0, and must be positive");
  return Rational(1 / weight.rational());
}

}  // namespace covrad::io
