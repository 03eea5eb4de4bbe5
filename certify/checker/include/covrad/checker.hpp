// The independent checker of covrad certificates. It needs GMP and shares no code with the solver.
//
//     const covrad::checker::Report report = covrad::checker::check(text);
//     if (report.rejection) std::cerr << report.rejection->line << ": " << report.rejection->reason << '\n';
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace covrad::checker {

/// How to check. The report does not depend on the number of threads.
struct Options {
  bool exact_only = false;  ///< No floating point, spatial index or limit on work: every leaf tests every point.
  unsigned threads = 0;     ///< The most threads to use; 0 means one for each core.
  double effort = 1;        ///< Multiplies the limits on work and on memory for cells. Infinity lifts them.
};

/// What an accepted certificate proves, or that it is not accepted. Only with_gap() gives `within_gap`.
enum class Status : std::uint8_t { optimal, bounded, feasible, infeasible, rejected, within_gap };

/// The exact number a + b·√d. The fractions are in lowest terms, and d is 0 whenever b is.
struct Surd {
  mpq_class a;
  mpq_class b;
  mpz_class d;
};

/// A center, in the plane of the instance.
struct Center {
  Surd x;
  Surd y;
};

/// Why a certificate is not accepted.
struct Rejection {
  std::size_t line = 0;   ///< Counted from 1.
  std::string condition;  ///< Its name in the format's specification, or "limit" for a file too costly to check.
  std::string reason;     ///< One line of printable ASCII.
};

/// The instance as the certificate spells it. The views point into the checked text, and each token is a valid number.
struct InstanceText {
  std::size_t point_count = 0;
  std::string_view point_lines;  ///< One line for each point; take_coordinates() splits them.
  std::vector<std::string_view> weights;
  std::string_view default_weight;

  // A structured binding names the four members above.
  std::size_t dimension = 2;
  std::vector<std::vector<mpq_class>> facets{};  ///< Under `polytope`: the ball is {v : a·v ≤ 1 for each a}.
};

/// The two tokens of a point.
struct PointText {
  std::string_view x;
  std::string_view y;
};

/// The verdict. After a rejection only `status`, `rejection`, `question` and `metric` are filled in.
struct Report {
  Status status = Status::rejected;
  std::optional<Rejection> rejection;  ///< Present exactly when the status is `rejected`.
  std::string question;                ///< "solve", "center" or "decide"; empty if rejected before that line.
  std::string metric;    ///< As written: "l2", "polytope", "l1.5", …; empty if rejected before that line.
  bool settled = false;  ///< Accepted, and neither `bounded` nor a `solve` that is only `feasible`.

  std::optional<mpq_class> radius;          ///< R, for `decide`.
  std::optional<Surd> radius_squared;       ///< ρ, for `solve` and `center`.
  std::optional<Surd> lower_bound_squared;  ///< ρ_low, if there is a proof.
  std::optional<Center> center;             ///< In dimension 2, unless the status is `infeasible`.
  InstanceText instance;

  // A structured binding names the ten members above.
  std::vector<Surd> position{};  ///< The center in any dimension. Empty if the status is `infeasible`.
};

/// Checks the whole text of a certificate. Any text gets a report; only std::bad_alloc is thrown.
[[nodiscard]] Report check(std::string_view text, const Options& options = {});

/// Makes a `bounded` report of check() `within_gap` and settled if gap > 0 and radius ≤ lower bound · (1 + gap),
/// exactly. Any other report is returned as it is.
[[nodiscard]] Report with_gap(Report report, const mpq_class& gap);

/// Removes the first line from `lines`, a nonempty rest of InstanceText::point_lines, and puts its tokens in
/// place of those in `tokens`.
void take_coordinates(std::string_view& lines, std::vector<std::string_view>& tokens);

/// The same in dimension 2.
PointText take_point(std::string_view& lines);

/// Whether {v : a·v ≤ 1 for each facet a} is exactly the convex hull of the points. Inner and repeated points and
/// redundant facets are allowed. It is false if either list is empty, or if the vectors differ in size.
[[nodiscard]] bool is_hull(const std::vector<std::vector<mpq_class>>& facets,
                           const std::vector<std::vector<mpq_class>>& points);

/// "optimal", "bounded", "feasible", "infeasible", "rejected" or "within_gap".
[[nodiscard]] std::string_view name(Status status);

namespace detail {

/// What a structured binding names, so that a struct can gain members without breaking one.
template <class T>
inline constexpr auto bound_members = std::tuple<>();
template <>
inline constexpr auto bound_members<InstanceText> = std::tuple{&InstanceText::point_count, &InstanceText::point_lines,
                                                               &InstanceText::weights, &InstanceText::default_weight};
template <>
inline constexpr auto bound_members<Report> =
    std::tuple{&Report::status,  &Report::rejection, &Report::question,       &Report::metric,
               &Report::settled, &Report::radius,    &Report::radius_squared, &Report::lower_bound_squared,
               &Report::center,  &Report::instance};

template <class T>
inline constexpr std::size_t bound_count = std::tuple_size_v<decltype(bound_members<std::remove_cvref_t<T>>)>;

}  // namespace detail

/// For structured bindings only.
template <std::size_t index, class T, std::enable_if_t<(index < detail::bound_count<T>), int> = 0>
constexpr auto&& get(T&& whole) {
  return std::forward<T>(whole).*std::get<index>(detail::bound_members<std::remove_cvref_t<T>>);
}

}  // namespace covrad::checker

template <>
struct std::tuple_size<covrad::checker::InstanceText> : std::integral_constant<std::size_t, 4> {};
template <>
struct std::tuple_size<covrad::checker::Report> : std::integral_constant<std::size_t, 10> {};

template <std::size_t index>
struct std::tuple_element<index, covrad::checker::InstanceText>
    : std::remove_reference<decltype(covrad::checker::get<index>(std::declval<covrad::checker::InstanceText&>()))> {};
template <std::size_t index>
struct std::tuple_element<index, covrad::checker::Report>
    : std::remove_reference<decltype(covrad::checker::get<index>(std::declval<covrad::checker::Report&>()))> {};
