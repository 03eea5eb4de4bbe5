// Points' distances to one center, as correctly rounded decimals.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "numbers/ball.hpp"
#include "write/fixed_frame.hpp"
#include "write/lp_length.hpp"
#include "write/polytope_length.hpp"

namespace covrad::io {

/// Each distance is tried in pairs of doubles, then in whole numbers, and computed exactly only if both leave its
/// rounding open. The instance must outlive this.
class Distances {
 public:
  /// Throws InputError if the center is irrational under Lp, where no solution's is.
  Distances(const Instance& instance, Position center, int digits);

  /// Appends what `decimal` would give for the length of center − point, divided by the weight.
  void append(std::string& text, std::size_t point, const Number& weight) const;

 private:
  /// Of center − point.
  [[nodiscard]] WideBall wide_coordinate(std::size_t axis, std::size_t point) const;
  [[nodiscard]] WideVector wide_vector(std::size_t point) const;
  [[nodiscard]] WideBall wide_squared_length(std::size_t point) const;
  [[nodiscard]] mpz_class whole_length(std::size_t point) const;

  [[nodiscard]] bool append_by_doubles(std::string& text, std::size_t point, const Number& weight) const;
  [[nodiscard]] bool append_by_integers(std::string& text, std::size_t point, const Rational& weight) const;
  [[nodiscard]] std::string exact_text(std::size_t point, const Rational& weight) const;

  std::vector<const Numbers*> columns_;
  Position center_;
  int digits_;
  /// Under L2 there is neither.
  std::optional<PolytopeLength> polytope_;
  std::optional<LpLength> lp_;
  /// A length is 10^length_exponent_ times what the stages compute.
  long length_exponent_ = 0;
  FixedFrame frame_;
  /// The doubles count units of 10^wide_exponent_, of which the points' extent has about one.
  long wide_exponent_;
  std::vector<WideBall> wide_center_;
};

}  // namespace covrad::io
