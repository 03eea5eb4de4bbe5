#include "certificate/trees.hpp"

#include "model/levels.hpp"
#include "search/distance_counter.hpp"
#include "solve/proof_tree.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

/// Format 1. The plane of a proof is embedded as the solver's frame is, but not moved or scaled.
template <Space S>
void write_nodes(CertificateLines& out, const Instance& /*instance*/, const FramedTree<S>& framed, const Proof& proof) {
  const Vec<Rational> origin = framed.frame.space.embed(framed.frame.origin);
  const Rational unit = times_two_to(1, framed.frame.scale);
  const auto at = [&](int axis, double coordinate) -> Rational {
    return times_two_to(coordinate, framed.frame.scale) + origin[axis];
  };
  const auto name = [](int axis) -> std::string_view { return axis == 0 ? "x" : "y"; };
  const Box<2>& root = framed.root;
  out.line("box", at(0, root.low.x()), at(1, root.low.y()), at(0, root.high.x()), at(1, root.high.y()));
  out.line("nodes", 2 * proof.cell_count() - 1);
  framed.tree.walk([&](const TreeNode& node, std::size_t) {
    if (node.kind == TreeNode::Kind::axis_cut) return out.line(name(node.axis), at(node.axis, node.at));
    if (!node.is_cut()) {
      out.add("short", node.level + 1);
      for (const std::uint32_t site : framed.tree.witnesses(node)) out.add(site + 1);
      return out.line();
    }
    const Line along = framed.tree.cut_of(node);
    const Surd offset = along.offset * unit + dot(along.normal, origin);
    if (const std::optional<int> axis = along.axis()) return out.line(name(*axis), offset);
    // A normal is a difference of two points, and is shortest to write at their scale.
    const Vec<Rational> normal = along.normal * unit;
    out.line("cut", normal.x(), normal.y(), offset * unit);
  });
}

/// The same plane, whose normal has integers with no common factor.
Plane in_lowest_terms(const Plane& plane) {
  Rational unit(0, 1);
  for (const Rational& value : plane.normal.coordinates) {
    unit.get_num() = gcd(unit.get_num(), value.get_num());
    unit.get_den() = lcm(unit.get_den(), value.get_den());
  }
  return {plane.normal / unit, plane.offset / unit};
}

/// Format 2. The search has noted which disks miss a leaf; why they do is worked out here, for the final bound.
template <GivesHints S>
class HintedTree {
 public:
  HintedTree(CertificateLines& out, const Instance& instance, const FramedTree<S>& framed, const Proof& proof)
      : out_(out),
        instance_(instance),
        framed_(framed),
        frame_(framed.frame),
        rho_(frame_.square_from_instance(proof.lower_bound_squared())) {
    out_.add("box");
    for (const PointOf<S>& corner : {framed.root.low, framed.root.high}) {
      for (int axis = 0; axis < frame_.space.axes(); ++axis) out_.add(coordinate(axis, corner[axis]));
    }
    out_.line();
    out_.line("nodes", 2 * proof.cell_count() - 1);
  }

  void write() {
    framed_.tree.walk([&](const TreeNode& node, std::size_t depth) {
      // After a leaf comes the high half of the cut at this depth.
      if (depth > 0) path_[depth - 1].is_high = after_leaf_;
      path_.resize(depth);
      after_leaf_ = !node.is_cut();
      if (!node.is_cut()) return leaf(node);
      path_.push_back({&node});
      if (node.kind == TreeNode::Kind::axis_cut)
        return out_.line("axis", node.axis + 1U, coordinate(node.axis, node.at));
      cut(path_.back().plane.emplace(in_lowest_terms(framed_.tree.cut_of(node))));
    });
  }

 private:
  struct Step {
    const TreeNode* node = nullptr;
    /// Of an exact cut.
    std::optional<Plane> plane{};
    bool is_high = false;
  };

  [[nodiscard]] Rational coordinate(int axis, const Rational& at) const {
    return times_two_to(at, frame_.scale) + frame_.origin[axis];
  }

  void cut(const Plane& plane) {
    const Surd offset = plane.offset * Frame<S>::two_to(frame_.scale) + dot(plane.normal, frame_.origin);
    if (plane.keeps_boxes()) return out_.line("axis", *plane.axis() + 1U, offset);
    out_.add("cut");
    for (int axis = 0; axis < frame_.space.axes(); ++axis) out_.add(plane.normal[axis]);
    out_.line(offset);
  }

  [[nodiscard]] CutBox cell() const {
    const auto exact = [](double value) { return Rational(value); };
    std::array corners{map(framed_.root.high, exact), map(framed_.root.low, exact)};
    std::vector<Plane> cuts;
    for (const auto& [node, plane, is_high] : path_) {
      if (!plane) {
        corners.at(is_high)[node->axis] = node->at;
      } else if (plane->keeps_boxes()) {
        corners.at(is_high)[*plane->axis()] = plane->offset.a();
      } else {
        cuts.push_back(is_high ? plane->flipped() : *plane);
      }
    }
    return {corners[1], corners[0], std::move(cuts)};
  }

  /// With corners that the keys allow.
  static Box<spatial> box_around(const CutBox& cell) {
    const auto down = [](const Rational& value) { return floor_of(times_two_to(value, 50)).get_d() * 0x1p-50; };
    return {map(cell.low, down), map(cell.high, [&](const Rational& value) { return -down(-value); })};
  }

  void leaf(const TreeNode& node) {
    const Witnesses& sites = framed_.tree.witnesses(node);
    out_.line("short", node.level + 1, sites.size());
    if (sites.empty()) return;
    const CutBox region = cell();
    if (!levels_) levels_.emplace(instance_);
    const Surd reach = frame_.space.reach(rho_, levels_->weight(node.level).rational());
    const auto distances = frame_.space.distances_from(box_around(region), Extreme::nearest);
    const double limit = outer_key<S>(product(radius_, levels_->magnitude(node.level)));
    for (const std::uint32_t site : sites) {
      out_.add(site + 1);
      if (region.cut_count > 0 && reach.sign() > 0) {
        const ExactPointOf<S> point = frame_.from_instance(ExactPointOf<S>::of(
            [&](int axis) { return axis < frame_.space.axes() ? instance_.points.column(axis)[site].rational() : 0; }));
        if (distances.key(to_double(point)) <= limit) hint(frame_.space.hint({point, reach}, region));
      }
      out_.line();
    }
  }

  void hint(const Hint& found) {
    write_direction(out_, instance_, found);
    if (!found.cuts.empty()) out_.add("using");
    for (const auto& [cut, factor] : found.cuts)
      out_.add(cut + 1, factor * Frame<S>::two_to(frame_.space.length_scale()));
  }

  CertificateLines& out_;
  const Instance& instance_;
  const FramedTree<S>& framed_;
  const Frame<S>& frame_;
  Surd rho_;
  Magnitude radius_ = sqrt(Magnitude::of(rho_));
  std::optional<Levels> levels_;
  std::vector<Step> path_;
  bool after_leaf_ = false;
};

template <GivesHints S>
void write_nodes(CertificateLines& out, const Instance& instance, const FramedTree<S>& framed, const Proof& proof) {
  HintedTree<S>(out, instance, framed, proof).write();
}

}  // namespace

void write_tree(CertificateLines& out, const Instance& instance, const Proof& proof) {
  const StandardArithmetic arithmetic;
  ProofTree::visit(proof, [&](const auto& framed) { write_nodes(out, instance, framed, proof); });
}

void write_direction(CertificateLines& out, const Instance& instance, const Hint& hint) {
  out.add("along");
  if (instance.metric == Metric::polytope) {
    for (const Pull& pull : hint.pulls) out.add(pull.facet + 1, pull.factor);
  } else {
    for (int axis = 0; std::cmp_less(axis, instance.points.dimension()); ++axis) out.add(hint.direction[axis]);
  }
}

}  // namespace covrad
