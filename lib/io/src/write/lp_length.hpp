// Lengths under Lp, at each stage of `Distances`. No bound rests on the C library's `pow`, `exp` or `log`.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "write/wide_vector.hpp"

namespace covrad::io {

class LpLength {
 public:
  LpLength(const Rational& exponent, std::size_t dimension);

  [[nodiscard]] WideBall enclosed(WideVector vector) const;
  /// What `decimal` would give for the length.
  [[nodiscard]] std::string rounded(std::vector<Rational> vector, int digits) const;

 private:
  Rational exponent_;
  std::size_t dimension_;
  WideBall wide_exponent_;
  WideBall wide_inverse_;
};

}  // namespace covrad::io
