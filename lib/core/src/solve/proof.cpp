#include "covrad/proof.hpp"

#include <utility>

#include "model/public_types.hpp"
#include "solve/proof_tree.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

const Polygon& corners_in_order(const Polygon& cell) { return cell; }
std::vector<Polyhedron::Point> corners_in_order(const Polyhedron& cell) { return cell.outline(); }

}  // namespace

Proof ProofTree::seal(ProofTree tree, Surd lower_bound_squared) {
  Proof proof;
  proof.lower_bound_squared_ = std::move(lower_bound_squared);
  proof.tree_ = std::make_shared<const ProofTree>(std::move(tree));
  return proof;
}

std::size_t Proof::cell_count() const {
  std::size_t count = 0;
  ProofTree::visit(*this, [&](const auto& framed) {
    framed.tree.walk([&](const TreeNode& node, std::size_t) { count += node.is_cut() ? 0 : 1; });
  });
  return count;
}

void Proof::for_each_cell(const std::function<void(const Cell&)>& visit) const {
  const StandardArithmetic arithmetic;
  ProofTree::visit(*this, [&]<class S>(const FramedTree<S>& framed) {
    const S& space = framed.frame.space;
    if (space.axes() != 2) throw InputError("a proof's cells can be listed only in the plane");
    std::vector<typename S::Cell> pending{space.cell_of(framed.root)};
    framed.tree.walk([&](const TreeNode& node, std::size_t) {
      const typename S::Cell region = std::move(pending.back());
      pending.pop_back();
      if (node.is_cut()) {
        std::array<typename S::Cell, 2> parts = space.split(region, framed.tree.cut_of(node)).value();
        pending.push_back(std::move(parts[1]));
        pending.push_back(std::move(parts[0]));
        return;
      }
      Cell cell{.corners = {}, .level = node.level};
      for (const ExactPointOf<S>& corner : corners_in_order(region)) {
        const Position position = to_position(framed.frame, corner);
        cell.corners.push_back({position[0], position[1]});
      }
      visit(cell);
    });
  });
}

}  // namespace covrad
