// A claim in exact form, and what it is measured against.
#pragma once

#include <optional>
#include <vector>

#include "covrad/audit.hpp"
#include "support/control.hpp"

namespace covrad::referee {

/// r·|r|. Radii are held in this form, which keeps their order even when a claim's radius is negative.
inline Rational signed_square(const Rational& radius) { return radius * abs(radius); }

/// Compares radii, given as signed squares, within a relative tolerance.
class Tolerance {
 public:
  explicit Tolerance(const Rational& relative) : relative_(relative), factor_(signed_square(1 + relative)) {}

  [[nodiscard]] const Rational& relative() const { return relative_; }
  [[nodiscard]] bool exceeds(const Surd& radius, const Surd& limit) const { return radius > limit * factor_; }
  [[nodiscard]] bool equal(const Surd& left, const Surd& right) const {
    return !exceeds(left, right) && !exceeds(right, left);
  }

 private:
  Rational relative_;
  Surd factor_;
};

/// The parts that a claim states, with the instance's own weights.
struct Statement {
  std::optional<Surd> radius_squared{};
  std::optional<Position> center{};
  /// Valid. It may list default weights too.
  std::optional<std::vector<Placement>> assignment{};
};

/// Everything about one audit that the findings draw on.
struct AuditContext {
  const Instance& instance;
  const Control& control;
  bool fixed_weights = false;
  Tolerance tolerance;
  const Solution& optimum;
  Statement statement;
  /// The squared radius that the stated center and assignment reach, completed in their favour.
  Surd reached;
  /// Under Lp, any radius that is computed may be too high by this share. Otherwise it is 0.
  Rational gap;
  const UserTerms& terms;
};

/// The best squared radius with the stated center and assignment. Empty if neither is stated.
std::optional<Surd> reached_by(const Instance& instance, const Statement& statement, const Control& control);

/// By `solve`, or by `weighted_center`. The gap of the options must be 0 unless radii are enclosed.
Result find_optimum(const Instance& instance, bool fixed_weights, const Options& options);

}  // namespace covrad::referee
