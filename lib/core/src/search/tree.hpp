// The tree of cuts that the search grows, and that becomes the proof.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "space/space.hpp"
#include "support/invariant.hpp"

namespace covrad {

struct TreeNode {
  enum class Kind : std::uint8_t { open, leaf, axis_cut, exact_cut };

  Kind kind = Kind::open;
  std::uint8_t axis = 0;
  /// Which phase of the search made the node, for statistics.
  std::uint8_t phase = 0;
  /// A leaf's short level.
  std::uint32_t level = 0;
  std::uint32_t child = 0;
  /// Which exact cut or witnesses are the node's, counted from 1; or 0.
  std::uint32_t detail = 0;
  /// Where an axis cut is.
  double at = 0;

  [[nodiscard]] bool is_cut() const { return kind == Kind::axis_cut || kind == Kind::exact_cut; }
};

/// Sites whose disks miss a leaf, in increasing order. In format 1 they are enough to make its level short. In format 2
/// they are so with their repeats and the sites that miss the leaf's box.
using Witnesses = std::vector<std::uint32_t>;

/// Node 0 is the root. A cut's low child is at `child` and its high child next to it, both later than the cut.
/// Closing or reopening a cut leaves its subtree in storage, out of reach.
template <Space S>
class Tree {
  using Kind = TreeNode::Kind;
  using Cut = typename S::Cut;

 public:
  [[nodiscard]] const TreeNode& operator[](std::uint32_t node) const { return nodes_[node]; }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }
  [[nodiscard]] Cut cut_of(const TreeNode& node) const {
    COVRAD_INVARIANT(node.is_cut());
    return node.kind == Kind::axis_cut ? Cut::across(node.axis, Rational(node.at)) : *cuts_[node.detail - 1];
  }
  /// Empty if the leaf has none.
  [[nodiscard]] const Witnesses& witnesses(const TreeNode& leaf) const { return witnesses_[leaf.detail]; }

  void close(std::uint32_t node, std::size_t level, Witnesses witnesses = {}) {
    COVRAD_INVARIANT(std::ranges::adjacent_find(witnesses, std::greater_equal{}) == witnesses.end());
    nodes_[node] = {.kind = Kind::leaf, .level = static_cast<std::uint32_t>(level)};
    if (witnesses.empty()) return;
    nodes_[node].detail = static_cast<std::uint32_t>(witnesses_.size());
    witnesses_.push_back(std::move(witnesses));
  }
  /// Reopens a node whose subtree is all that has been added since the tree had this size.
  void take_back(std::uint32_t node, std::size_t size) {
    nodes_[node] = {};
    nodes_.resize(size);
  }

  /// Both cut an open node, and return the low child.
  std::uint32_t cut(std::uint32_t node, int axis, double at) {
    return add_cut(node, {.kind = Kind::axis_cut, .axis = static_cast<std::uint8_t>(axis), .at = at});
  }
  std::uint32_t cut(std::uint32_t node, Cut along) {
    cuts_.push_back(std::make_unique<const Cut>(std::move(along)));
    return add_cut(node, {.kind = Kind::exact_cut, .detail = static_cast<std::uint32_t>(cuts_.size())});
  }

  /// Puts a whole tree in the place of an open node. Its other nodes move up by the number that this returns.
  std::uint32_t graft(std::uint32_t node, Tree subtree, std::uint8_t phase) {
    const auto shift = static_cast<std::uint32_t>(nodes_.size() - 1);
    COVRAD_INVARIANT(nodes_[node].kind == Kind::open);
    for (TreeNode& moved : subtree.nodes_) {
      moved.phase = phase;
      if (moved.is_cut()) moved.child += shift;
      if (moved.detail == 0) continue;
      moved.detail += static_cast<std::uint32_t>(moved.is_cut() ? cuts_.size() : witnesses_.size() - 1);
    }
    nodes_[node] = subtree.nodes_.front();
    nodes_.insert(nodes_.end(), subtree.nodes_.begin() + 1, subtree.nodes_.end());
    std::ranges::move(subtree.cuts_, std::back_inserter(cuts_));
    std::move(subtree.witnesses_.begin() + 1, subtree.witnesses_.end(), std::back_inserter(witnesses_));
    return shift;
  }

  /// For each node, whether its subtree has no open node.
  [[nodiscard]] std::vector<bool> finished() const {
    std::vector<bool> result(nodes_.size());
    for (std::size_t i = nodes_.size(); i-- > 0;) {
      const TreeNode& node = nodes_[i];
      result[i] = node.is_cut() ? result[node.child] && result[node.child + 1] : node.kind == Kind::leaf;
    }
    return result;
  }

  /// Reopens each irrational cut, which belongs to the field of one radius.
  void reopen_irrational_cuts() {
    for (TreeNode& node : nodes_) {
      if (node.kind == Kind::exact_cut && !cuts_[node.detail - 1]->is_rational()) node = {};
    }
  }

  /// Calls `visit(node, depth)` in preorder.
  template <class Visit>
  void walk(const Visit& visit) const {
    for (std::vector<std::pair<std::uint32_t, std::uint32_t>> pending{{0, 0}}; !pending.empty();) {
      const auto [index, depth] = pending.back();
      pending.pop_back();
      const TreeNode& node = nodes_[index];
      visit(node, depth);
      if (!node.is_cut()) continue;
      pending.emplace_back(node.child + 1, depth + 1);
      pending.emplace_back(node.child, depth + 1);
    }
  }

 private:
  std::uint32_t add_cut(std::uint32_t node, TreeNode cut) {
    COVRAD_INVARIANT(nodes_[node].kind == Kind::open);
    cut.child = static_cast<std::uint32_t>(nodes_.size());
    nodes_[node] = cut;
    nodes_.resize(nodes_.size() + 2);
    return cut.child;
  }

  std::vector<TreeNode> nodes_{TreeNode{}};
  std::vector<std::unique_ptr<const Cut>> cuts_;
  std::vector<Witnesses> witnesses_{Witnesses{}};
};

}  // namespace covrad
