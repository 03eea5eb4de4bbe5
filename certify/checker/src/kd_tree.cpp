#include "kd_tree.hpp"

#include <cmath>
#include <utility>

namespace covrad::checker {
namespace {

/// Below this depth, nodes are halved in any order, so that no input makes the tree deep.
constexpr unsigned deepest_sorted = 48;

/// Moves the sites below the pivot to the front, and counts them. The loop has no branch to mispredict.
std::size_t partition_sites(std::span<Site> sites, double RoundedPoint::*axis, double pivot) {
  std::size_t low = 0;
  for (Site& site : sites) {
    const bool is_low = site.at.*axis < pivot;
    std::swap(site, sites[low]);
    low += static_cast<std::size_t>(is_low);
  }
  return low;
}

}  // namespace

KdNode::KdNode(std::span<Site> members, unsigned depth) : sites(members), depth_(depth) {
  Box around = {sites[0].at, sites[0].at};
  std::size_t copies = 0;
  for (const Site& site : sites) {
    around = join(around, {site.at, site.at});
    copies += site.copies;
  }
  box = around;
  points = copies;
}

// Along the longer side, the pivot is above the least site and not above the greatest, so neither child is empty.
void KdNode::split() const {
  const std::lock_guard lock(splitting_);
  if (children_) return;
  std::size_t low = sites.size() / 2;
  if (extent() > 0 && depth_ < deepest_sorted) {
    const auto axis = box.high.x - box.low.x >= box.high.y - box.low.y ? &RoundedPoint::x : &RoundedPoint::y;
    const double above_least = std::nextafter(box.low.*axis, box.high.*axis);
    const double middle = sample_median(sites.size(), [&](std::size_t i) { return sites[i].at.*axis; });
    low = partition_sites(sites, axis, std::max(middle, above_least));
  }
  // The nodes cannot be moved, and std::make_unique would.
  children_.reset(new std::array<KdNode, 2>{KdNode(sites.first(low), depth_ + 1),  // NOLINT(modernize-make-unique)
                                            KdNode(sites.subspan(low), depth_ + 1)});
  is_split_.store(true, std::memory_order_release);
}

}  // namespace covrad::checker
