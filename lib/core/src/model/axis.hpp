// One coordinate of all points, moved and scaled into the solver's frame.
#pragma once

#include <set>
#include <vector>

#include "numbers/ball.hpp"
#include "numbers/packed_number.hpp"

namespace covrad {

/// The range of a column of numbers, and its decimal exponents.
struct Survey {
  Rational least;
  Rational greatest;
  std::set<int> exponents;
};

/// The column must not be empty.
Survey survey(const Numbers& column);

/// A scale for which every extent up to this one is below 2^(scale − 1).
long scale_for(const Rational& extent);

/// Maps a column's number x to (x − origin) / 2^scale, in (−1/2, 1/2) / 2^margin. The column must outlive this.
class Axis {
 public:
  Axis(const Numbers& column, const Survey& found, long scale, long margin);

  [[nodiscard]] const Rational& origin() const { return origin_; }
  [[nodiscard]] Rational exact(std::size_t point) const;
  /// With an error of at most 2^−57.
  [[nodiscard]] WideBall wide(std::size_t point) const;
  [[nodiscard]] bool equal(std::size_t first, std::size_t second) const {
    return compare(PackedNumber::of(column_, first), PackedNumber::of(column_, second)) == 0;
  }

 private:
  const Numbers& column_;
  long scale_;
  Rational origin_;
  WideBall scaled_origin_;
  /// 10^e / 2^scale at index e − least_exponent_, for each decimal exponent e in the column.
  std::vector<WideBall> scaled_powers_;
  int least_exponent_ = 0;
};

}  // namespace covrad
