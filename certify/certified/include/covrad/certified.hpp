// Answers that the independent checker has verified, each with its certificate.
//
//   const covrad::Instance instance{.points = {{0, 0}, {4, 0}, {10, 0}}, .weights = {"0.1"}};
//   const covrad::certified::Solved solved = covrad::certified::solve(instance);
//   const std::string radius = covrad::sqrt_decimal(solved.result.solution.radius_squared, 6);  // 5.45455
//   const covrad::certified::Verification later = covrad::certified::verify(solved.evidence.certificate, instance);
//
// `solve`, `decide`, `center` and `audit` ask the core, write the certificate, and have the checker read it. They
// return only if it is accepted, is about this very instance, and proves the status, radius, center and bound of the
// answer; otherwise they throw InternalError. They also throw what the core's calls throw.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>

#include "covrad/checker.hpp"
#include "covrad/covrad.hpp"

namespace covrad::certified {

using covrad::get;

/// Whether radii are enclosed to a gap instead of being exact: under Lp, in two or more dimensions.
bool is_enclosed(const Instance& instance);

/// How far a call goes once it has its answer.
enum class Checking {
  /// It writes the certificate, and has the checker verify it.
  verify,
  /// It writes the certificate, which somebody else may check.
  certificate_only,
  none
};

/// How to answer. Threads, stopping and progress are in Options.
struct Method {
  Checking checking = Checking::verify;
  /// For `solve` and `decide`.
  Algorithm algorithm = Algorithm::cells;
  /// For `solve`: the i-th weight is on the i-th point at present, and as few should move as the center allows.
  bool from_present = false;
};

/// What backs an answer.
struct Evidence {
  /// In the format of docs/certificate.md or docs/certificate-2.md. Empty under `Checking::none`, or if a stopped run
  /// has nothing to show.
  std::string certificate{};
  bool verified = false;
  /// The checker's usual limits had to be lifted, so whoever checks it again needs more `effort` too.
  bool needs_effort = false;
  /// The run was stopped with a rough solution, in format 1. Its two bounds then have a certificate each, for the
  /// question `decide`. Both are verified, and this is that of the lower bound, unless that is 0.
  bool has_one_bound = false;
  std::chrono::duration<double> writing_time{};
  std::chrono::duration<double> checking_time{};
};

struct Solved {
  Result result;
  /// With `from_present`: the present assignment at its best center. A stopped run may lack it, and then the result's
  /// assignment need not be near the present one.
  std::optional<Solution> present;
  Evidence evidence;
};

/// As `covrad::solve`. The bounds of a stopped run are verified too, and so is `effective_gap` for `within_gap`.
Solved solve(const Instance& instance, const Options& options = {}, const Method& method = {});

struct Decided {
  Decision decision;
  /// If the answer is unknown, the certificate is one of bounds, as from a stopped `solve`.
  Evidence evidence;
};

/// As `covrad::decide`.
Decided decide(const Instance& instance, const Number& radius, const Options& options = {}, const Method& method = {});

struct Centered {
  Solution solution;
  Evidence evidence;
  /// Under Lp it is `within_gap`, and the lower bound is `solution.assignment_bound_squared()`.
  Status status = Status::optimal;

  static constexpr auto bound_members() { return std::tuple{&Centered::solution, &Centered::evidence}; }
};

/// As `weighted_center`: the i-th weight stays on the i-th point.
Centered center(const Instance& instance, const Options& options = {}, const Method& method = {});

struct Audited {
  Audit audit;
  /// Of the optimum by which the claim is judged.
  Evidence evidence;
};

/// As `covrad::audit`.
Audited audit(const Instance& instance, const Claim& claim, const AuditRules& rules = {}, const Options& options = {},
              const Method& method = {});

/// The checker's verdict on a certificate, with its numbers in the core's types. After a rejection they are empty.
struct Verification {
  /// Its `instance` points into the certificate's text.
  checker::Report report{};
  /// Why it is rejected, in one line.
  std::string reason{};
  /// The squared radius that is reached, or for the question `decide` the one that is asked about.
  std::optional<Surd> radius_squared{};
  std::optional<Surd> lower_bound_squared{};
  /// In the plane only.
  std::optional<Location> center{};
  /// The center in any dimension, or empty.
  Position position{};

  static constexpr auto bound_members() {
    return std::tuple{&Verification::report, &Verification::reason, &Verification::radius_squared,
                      &Verification::lower_bound_squared, &Verification::center};
  }
};

/// Checks anybody's certificate. Any text gets a verdict. The gap is that of `checker::with_gap`.
Verification verify(std::string_view certificate, const checker::Options& options = {}, const Number& gap = 0);

/// Also rejects a certificate about another instance, with the condition `other-instance` and the line 0. Numbers are
/// compared by value, and each coordinate may be off by `slack`. The order of the weights matters only for `center`.
/// A polytope's facets must bound exactly the hull of the instance's ball. The terms are for naming a difference.
Verification verify(std::string_view certificate, const Instance& instance, const checker::Options& options = {},
                    const Number& slack = 0, const Number& gap = 0, const UserTerms& terms = {});

}  // namespace covrad::certified
