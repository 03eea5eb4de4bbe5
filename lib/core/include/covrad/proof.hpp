// Proofs of lower bounds.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "covrad/solution.hpp"

namespace covrad {

/// A convex region in which no center beats the lower bound.
struct Cell {
  /// In order around the cell, in the instance's coordinates.
  std::vector<Location> corners;
  /// The level that is short here: an index into the distinct values of all n weights, in increasing order.
  std::size_t level = 0;
};

/// A box around the points, cut into Cells. Copies share one immutable tree.
class Proof {
 public:
  /// No proof: it has no cells, and the bound 0.
  Proof() = default;

  /// No center has a squared cost below this.
  [[nodiscard]] const Surd& lower_bound_squared() const { return lower_bound_squared_; }
  [[nodiscard]] std::size_t cell_count() const;
  /// Calls `visit` on each cell, in the certificate's order. Throws InputError outside the plane.
  void for_each_cell(const std::function<void(const Cell&)>& visit) const;

 private:
  friend struct ProofTree;

  Surd lower_bound_squared_;
  std::shared_ptr<const struct ProofTree> tree_;
};

}  // namespace covrad
