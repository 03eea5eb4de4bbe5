#include "covrad/certificate.hpp"

#include <utility>

#include "certificate/trees.hpp"
#include "covrad/errors.hpp"
#include "model/public_types.hpp"
#include "solve/proof_tree.hpp"

namespace covrad {
namespace {

/// Writes the parts of a certificate in order.
class CertificateWriter : public CertificateLines {
 public:
  /// Writes the header and the instance. All irrational numbers to come must be in the field of `members`.
  CertificateWriter(std::string_view question, const Instance& instance, const std::vector<Surd>& members)
      : CertificateLines(members), instance_(instance) {
    validate(instance);
    const Points& points = instance.points;
    text().reserve(12 * points.dimension() * points.size() + 48 * instance.weights.size() + 4096);
    line("covrad-certificate", fits_format_1(instance) ? 1U : 2U);
    line("question", question);
    line("metric", metric_name(instance));
    line("dimension", points.dimension());
    line("field", field().get_str());
    if (instance.metric == Metric::polytope) {
      const std::vector<std::vector<Rational>> facets = ball_facets(instance.ball);
      line("facets", facets.size());
      for (const std::vector<Rational>& facet : facets) line(facet);
    }
    line("points", points.size());
    std::vector<const Numbers*> columns;
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) columns.push_back(&points.column(axis));
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (const Numbers* column : columns) add(PackedNumber::of(*column, i));
      line();
    }
    line("weights", instance.weights.size());
    for (std::size_t i = 0; i < instance.weights.size(); ++i) line(PackedNumber::of(instance.weights, i));
    line("default-weight", PackedNumber::of(instance.default_weight));
  }

  void placements(std::string_view name, const std::vector<Placement>& list) {
    line(name, list.size());
    for (const Placement& placement : list) line(placement.point + 1, PackedNumber::of(placement.weight));
  }

  void determined_center(const Solution& solution) {
    line("radius-squared", solution.radius_squared);
    line("center", solution.position());
    if (fits_format_1(instance_)) placements("determinators", solution.determinators);
  }

  void balance(const Solution& solution) {
    const std::span<const Pull> pulls = solution.balance ? solution.balance->pulls : std::span<const Pull>();
    line("lower-bound-squared", pulls.empty() ? Surd() : solution.assignment_bound_squared());
    line("balance", pulls.size());
    for (const Pull& pull : pulls) {
      add(pull.site + 1);
      if (instance_.metric == Metric::l2) {
        add(pull.factor);
      } else {
        Hint one;
        one.add(pull);
        write_direction(*this, instance_, one);
      }
      line();
    }
  }

  void proof(const Proof& proof) {
    if (proof.cell_count() == 0) return;
    line("lower-bound-squared", proof.lower_bound_squared());
    write_tree(*this, instance_, proof);
  }

  std::string finish() && {
    line("end");
    return std::move(text());
  }

 private:
  const Instance& instance_;
};

std::vector<Surd> numbers_of(const Solution& solution) {
  std::vector<Surd> numbers = solution.position();
  numbers.insert(numbers.begin(), solution.radius_squared);
  return numbers;
}

/// A stopped run may have a rational bound, and still cuts in the field of its best radius.
std::vector<Surd> numbers_of(const Proof& proof) {
  std::vector<Surd> numbers{proof.lower_bound_squared()};
  ProofTree::visit(proof, [&](const auto& framed) {
    framed.tree.walk([&](const TreeNode& node, std::size_t) {
      if (node.kind == TreeNode::Kind::exact_cut && numbers.back().is_rational()) {
        numbers.back() = framed.tree.cut_of(node).offset;
      }
    });
  });
  return numbers;
}

/// The radius, if the solution is a rough one.
std::optional<Rational> rough_radius(const Solution& solution) {
  const Surd& rho = solution.radius_squared;
  if (!solution.determinators.empty() || !rho.is_rational() || rho.sign() <= 0) return std::nullopt;
  const Surd radius(0, 1, rho.a());
  return radius.is_rational() ? std::optional(radius.a()) : std::nullopt;
}

std::string reached_certificate(const Instance& instance, std::string_view radius, const Solution& solution) {
  CertificateWriter writer("decide", instance, numbers_of(solution));
  writer.line("radius", radius);
  writer.line("center", solution.position());
  writer.placements("assignment", solution.assignment);
  return std::move(writer).finish();
}

std::string unreached_certificate(const Instance& instance, std::string_view radius, const Proof& proof) {
  CertificateWriter writer("decide", instance, numbers_of(proof));
  writer.line("radius", radius);
  writer.proof(proof);
  return std::move(writer).finish();
}

}  // namespace

std::string certificate(const Instance& instance, const Result& result) {
  if (const std::optional<Rational> radius = rough_radius(result.solution); radius && fits_format_1(instance)) {
    if (result.proof.lower_bound_squared().sign() > 0) return unreached_certificate(instance, "0", result.proof);
    return reached_certificate(instance, radius->get_str(), result.solution);
  }
  std::vector<Surd> members = numbers_of(result.solution);
  members.push_back(result.proof.lower_bound_squared());
  CertificateWriter writer("solve", instance, members);
  writer.determined_center(result.solution);
  writer.placements("assignment", result.solution.assignment);
  writer.proof(result.proof);
  return std::move(writer).finish();
}

std::string certificate(const Instance& instance, const Decision& decision) {
  const bool yes = decision.answer == Answer::yes;
  if (decision.answer == Answer::unknown || (yes && !decision.solution)) {
    throw InputError("a decision without an answer has no certificate");
  }
  const std::string radius = decision.radius.to_string();
  return yes ? reached_certificate(instance, radius, *decision.solution)
             : unreached_certificate(instance, radius, decision.proof);
}

std::string center_certificate(const Instance& instance, const Solution& solution) {
  CertificateWriter writer("center", instance, numbers_of(solution));
  writer.determined_center(solution);
  if (!fits_format_1(instance)) writer.balance(solution);
  return std::move(writer).finish();
}

}  // namespace covrad
