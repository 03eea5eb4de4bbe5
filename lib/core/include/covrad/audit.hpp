// Judging other people's answers. docs/audit.md defines the verdicts and the findings.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "covrad/bindings.hpp"
#include "covrad/claim.hpp"
#include "covrad/errors.hpp"
#include "covrad/instance.hpp"
#include "covrad/options.hpp"
#include "covrad/solve.hpp"
#include "covrad/user_terms.hpp"

namespace covrad {

/// The first of these that applies to a claim.
enum class Verdict {
  /// The assignment does not put each weight once on distinct points of the instance.
  invalid,
  /// The stated radius is not reached by the stated center and assignment, or by any.
  infeasible,
  /// The claim exceeds the optimum by more than the tolerance.
  suboptimal,
  optimal
};

/// The enumerator's name.
std::string_view to_string(Verdict verdict);

/// One thing that is wrong with a claim, or a likely reason for it.
struct Finding {
  enum class Kind {
    // Why the assignment is invalid.
    wrong_length,
    no_such_point,
    point_repeated,
    unknown_weight,
    weight_repeated,
    weight_missing,
    weight_moved,
    // Why the radius is not reached.
    point_uncovered,
    assignment_needs_more,
    below_optimum,
    // Why the claim is not optimal.
    radius_overstated,
    assignment_not_best,
    center_not_best,
    local_optimum,
    above_optimum,
    // Remarks, which never change the verdict.
    exact_disagrees,
    only_rounding,
    squared_radius,
    diameter,
    weights_multiply,
    coordinates_swapped,
    numbered_from_zero,
    ball_reversed,
    weights_divide
  };

  Kind kind{};
  /// A sentence in plain words. It numbers points from 1, and follows `AuditRules::terms`.
  std::string message;
  /// The indices of the points that the message names.
  std::vector<std::size_t> points{};
};

/// The enumerator's name.
std::string_view to_string(Finding::Kind kind);

/// What a claim is held to.
struct AuditRules {
  /// Relative; 0 means exact, which Lp does not allow.
  Number tolerance = "1e-6";
  /// The question is that of `weighted_center`: the i-th weight stays on the i-th point.
  bool fixed_weights = false;
  /// For the findings' messages. The claim itself is in the instance's terms.
  UserTerms terms{};

  static constexpr auto bound_members() { return std::tuple{&AuditRules::tolerance, &AuditRules::fixed_weights}; }
};

/// The judgement of one claim.
struct Audit {
  Verdict verdict = Verdict::invalid;
  /// The faults, then the remarks. Never empty unless the verdict is `optimal`.
  std::vector<Finding> findings;
  /// The evidence, for `certificate`. With fixed weights it has no proof, and is for `center_certificate`.
  Result optimum;
  /// r·|r| for the radius r that the claim stands for: the stated one if it is not reached, and otherwise the larger
  /// of the stated one and the one reached. Empty if the claim is only an invalid assignment.
  std::optional<Surd> claimed_radius_squared;
  /// Under Lp the optimum's radius, and a claimed one that is not the stated one, are upper bounds. These are the lower
  /// ones. Under the other metrics they equal them.
  Surd optimum_bound_squared{};
  Surd claimed_bound_squared{};

  static constexpr auto bound_members() {
    return std::tuple{&Audit::verdict, &Audit::findings, &Audit::optimum, &Audit::claimed_radius_squared};
  }
};

/// Under Lp: no enclosure proves a verdict, as the tolerance is 0 or the claim is at its very edge.
class NoVerdict : public InputError {
 public:
  using InputError::InputError;
};

/// Solves the instance and judges the claim, exactly. What the claim leaves out is completed in its favour.
/// Under Lp it encloses the radii to `effective_gap`, and as much closer as it takes to prove the verdict.
///
/// Throws InputError if the claim states nothing, its center is in two fields or another dimension, or the tolerance is
/// negative; NoVerdict; and Stopped if the run is stopped before the optimum is known.
Audit audit(const Instance& instance, const Claim& claim, const AuditRules& rules = {}, const Options& options = {});

/// The claimed radius / the optimal radius − 1, correctly rounded as by `decimal`. Empty if there is no claimed radius
/// or the optimum is 0.
std::optional<std::string> gap_decimal(const Audit& report, int digits = 17);

/// Of the assignments that reach the radius of `solution` from its center, one that changes the weight of the fewest
/// points, where `instance.weights[i]` is the present weight of `instance.points[i]`. Takes O(n log n) time.
///
/// An optimal solution keeps its radius and center. Any other gets the new assignment's weighted center, if that is
/// better. Throws InputError unless there is one weight for each point and some assignment reaches that radius.
/// `with_options.hpp` has a form that takes Options.
Solution with_fewest_moves(const Instance& instance, const Solution& solution);

}  // namespace covrad
