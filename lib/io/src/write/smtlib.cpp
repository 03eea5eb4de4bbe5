// The problem as it is stated, with a Boolean for each pair of a weight and a point. It uses no lemma of the solver's,
// so that an SMT solver's answer is a second opinion on those too.
#include <fmt/ranges.h>

#include <string>
#include <vector>

#include "covrad/errors.hpp"
#include "covrad/io/write.hpp"
#include "write/axis_names.hpp"
#include "write/blocks.hpp"
#include "write/unit_ball.hpp"

namespace covrad::io {
namespace {

/// The script spells a power out as a product.
constexpr int most_smt_degree = 1000;

using Terms = std::vector<std::string>;

std::string smt_real(const Rational& value) {
  std::string text = mpz_class(abs(value.get_num())).get_str() + ".0";
  if (value.get_den() != 1) text = fmt::format("(/ {} {}.0)", text, value.get_den().get_str());
  return sgn(value) < 0 ? "(- " + text + ")" : text;
}

/// SMT-LIB's sums and products need two terms or more.
std::string smt_fold(char operation, const Terms& terms) {
  return terms.size() == 1 ? terms[0] : fmt::format("({} {})", operation, fmt::join(terms, " "));
}

std::string smt_power(const std::string& base, const mpz_class& degree) {
  return smt_fold('*', Terms(degree.get_ui(), base));
}

/// The pattern, filled with each axis's name.
Terms by_axis(const Terms& axes, const std::string& pattern) {
  Terms terms;
  for (const std::string& axis : axes) terms.push_back(fmt::format(fmt::runtime(pattern), axis));
  return terms;
}

/// Under Lp with p = a/b and b > 1, a vector v is within R exactly when R can be split into shares s ≥ 0, one for each
/// axis, with s ≥ R·(|v| / R)^p, that is |v|^a ≤ s^b·R^(a−b). A point has one weight, so it needs one set of shares.
bool needs_shares(const UnitBall& ball) { return ball.exponent.get_den() != 1; }

/// Whether the vector (dx, dy, …) is within the length `reach`, with the shares (sx, sy, …).
std::string smt_within(const UnitBall& ball, const Terms& axes, std::string_view relation) {
  Terms conditions;
  if (ball.facets.empty()) {
    const mpz_class& a = ball.exponent.get_num();
    const mpz_class& b = ball.exponent.get_den();
    const std::string power =
        a % 2 == 0 ? smt_power("d{0}", a) : "(let ((v (ite (< d{0} 0.0) (- d{0}) d{0}))) " + smt_power("v", a) + ")";
    if (!needs_shares(ball)) {
      return fmt::format("({} {} {})", relation, smt_fold('+', by_axis(axes, power)), smt_power("reach", a));
    }
    conditions = by_axis(
        axes, fmt::format("(<= 0.0 s{{0}}) (<= {} (* {} {}))", power, smt_power("s{0}", b), smt_power("reach", a - b)));
    conditions.push_back(fmt::format("({} {} reach)", relation, smt_fold('+', by_axis(axes, "s{}"))));
  }
  for (const std::vector<Rational>& facet : ball.facets) {
    Terms products;
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
      products.push_back(fmt::format("(* {} d{})", smt_real(facet[axis]), axes[axis]));
    }
    conditions.push_back(fmt::format("({} {} reach)", relation, smt_fold('+', products)));
  }
  return fmt::format("(and\n  {})", fmt::join(conditions, "\n  "));
}

void add_smt_definitions(Blocks& script, const Instance& instance, const UnitBall& ball, const Number& radius,
                         Bound bound, bool multiplies) {
  const Terms axes = written_axis_names(instance.points.dimension());
  script.add("; Is there an assignment and a center ({}) with every {} distance {} weight {} r?\n",
             fmt::join(axes, ", "), metric_name(instance), multiplies ? "*" : "/",
             bound == Bound::below ? "below" : "at most");
  script.add("(set-logic {})\n", ball.facets.empty() ? "QF_NRA" : "QF_LRA");
  for (const std::string& axis : axes) script.add("(declare-const {} Real)\n", axis);
  if (needs_shares(ball)) script.add("; A share s of the reach is at least reach * (|d| / reach)^p, for each axis.\n");
  script.add("(define-fun within ({} (reach Real)) Bool {})\n",
             fmt::join(by_axis(axes, needs_shares(ball) ? "(d{0} Real) (s{0} Real)" : "(d{} Real)"), " "),
             smt_within(ball, axes, bound == Bound::below ? "<" : "<="));
  script.add("; r = {}. Weight J reaches r {} its value; J = 0 is the default weight.\n", radius.to_string(),
             multiplies ? "over" : "times");
  for (std::size_t weight = 0; weight <= instance.weights.size(); ++weight) {
    const Number value = weight == 0 ? instance.default_weight : instance.weights[weight - 1];
    script.add("(define-fun reach_{} () Real {})\n", weight, smt_real(radius.rational() * value.rational()));
  }
}

/// `taken_I_J`: point I has one of the weights 1 to J. `placed_I_J`: weight J is on one of the points 1 to I.
void add_smt_point(Blocks& script, const Instance& instance, const Terms& axes, bool with_shares, std::size_t index,
                   const UserTerms& user) {
  const std::size_t point = user.number(index);
  const std::size_t before = index == 0 ? 0 : user.number(index - 1);
  script.add("; Point {0}\n(define-fun taken_{0}_0 () Bool false)\n", point);
  std::string vector;
  for (std::size_t axis = 0; axis < axes.size(); ++axis) {
    vector += fmt::format("{}(- {} {})", axis == 0 ? "" : " ", axes[axis],
                          smt_real(instance.points.column(axis)[index].rational()));
    if (!with_shares) continue;
    script.add("(declare-const share_{}_{} Real)\n", point, axes[axis]);
    vector += fmt::format(" share_{}_{}", point, axes[axis]);
  }
  for (std::size_t weight = 1; weight <= instance.weights.size(); ++weight) {
    script.add(
        "(declare-const on_{0}_{1} Bool)\n"
        "(assert (=> on_{0}_{1} (and (not taken_{0}_{3}) (not placed_{2}_{1}) (within {4} reach_{1}))))\n"
        "(define-fun taken_{0}_{1} () Bool (or taken_{0}_{3} on_{0}_{1}))\n"
        "(define-fun placed_{0}_{1} () Bool (or placed_{2}_{1} on_{0}_{1}))\n",
        point, weight, before, weight - 1, vector);
  }
  script.add("(assert (or taken_{}_{} (within {} reach_0)))\n", point, instance.weights.size(), vector);
}

}  // namespace

void write_smtlib(std::ostream& out, const Instance& instance, const Number& radius, Bound bound,
                  const UserTerms& terms) {
  validate(instance);
  if (radius.sign() < 0) throw InputError("the radius is negative");
  const UnitBall ball = unit_ball(instance);
  if (ball.exponent.get_num() > most_smt_degree) {
    throw InputError(
        fmt::format("p = {} needs polynomials of degree {}, and the limit for SMT-LIB is {}; give p with fewer digits",
                    ball.exponent.get_str(), ball.exponent.get_num().get_str(), most_smt_degree));
  }
  const Terms axes = written_axis_names(instance.points.dimension());
  const std::size_t n = instance.points.size();
  const std::size_t k = instance.weights.size();

  Blocks script(out);
  add_smt_definitions(script, instance, ball, radius, bound, terms.multiplies);
  script.add("; on_I_J: point I has weight J. No point has two weights, and no weight is on two points.\n");
  for (std::size_t weight = 1; weight <= k; ++weight) script.add("(define-fun placed_0_{} () Bool false)\n", weight);
  for (std::size_t index = 0; index < n; ++index)
    add_smt_point(script, instance, axes, needs_shares(ball), index, terms);
  script.add("; Every weight is used.\n");
  for (std::size_t weight = 1; weight <= k; ++weight)
    script.add("(assert placed_{}_{})\n", terms.number(n - 1), weight);
  script.add("(check-sat)\n");
  script.flush();
}

}  // namespace covrad::io
