// Lengths under a polytope, at each stage of `Distances`.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "write/unit_ball.hpp"
#include "write/wide_vector.hpp"

namespace covrad::io {

/// Lengths come in units of 10^exponent(), so that the polytope's size does not matter. Of what may be thousands of
/// facets, plain doubles leave the few that can give the length. For that, `rough` encloses a positive multiple of the
/// vector.
class PolytopeLength {
 public:
  explicit PolytopeLength(const UnitBall& ball);

  [[nodiscard]] long exponent() const { return exponent_; }
  /// No vector whose coordinates are within ±1 is longer.
  [[nodiscard]] long stretch() const { return stretch_; }

  [[nodiscard]] WideBall enclosed(const WideVector& vector) const;
  /// Cut to a whole number.
  [[nodiscard]] mpz_class whole(const std::vector<mpz_class>& vector, const WideVector& rough) const;
  [[nodiscard]] Surd exact(const std::vector<Surd>& vector, const WideVector& rough) const;

 private:
  struct Facet {
    std::vector<mpz_class> numerators;
    mpz_class denominator = 1;
    WideVector wide{};
  };
  using Doubles = std::array<double, Instance::max_dimension>;

  template <class Visit>
  void for_each_candidate(const WideVector& rough, const Visit& visit) const;

  long exponent_ = 0;
  long stretch_ = 0;
  std::vector<Facet> facets_;
  /// The upper halves of each facet's `wide`, and the largest of their magnitudes by axis.
  std::vector<Doubles> rough_facets_;
  Doubles largest_{};
};

}  // namespace covrad::io
