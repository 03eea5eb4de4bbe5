#include "point_tree.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace covrad::checker::format2 {
namespace {

/// Below this depth, nodes are halved in any order, so that no input makes the tree deep.
constexpr std::uint32_t deepest_sorted = 48;

}  // namespace

PointTree::PointTree(std::vector<double> coordinates, std::size_t dimension, const PointLines& lines)
    : d_(dimension), lines_(lines), coordinates_(std::move(coordinates)), rows_(coordinates_.size() / d_) {
  for (std::uint32_t point = 0; point < rows_.size(); ++point) rows_[point] = {point, 1};
  fill(root_, 0, rows_.size(), 0);
}

void PointTree::fill(Node& node, std::uint32_t begin, std::uint32_t end, std::uint32_t depth) {
  node.box.resize(2 * d_);
  for (std::size_t axis = 0; axis < d_; axis += 2) {
    const std::size_t next = std::min(axis + 1, d_ - 1);
    Pair low = {at(begin)[axis], at(begin)[next]};
    Pair high = low;
    for (std::size_t row = begin; row < end; ++row) {
      const Pair both = {at(row)[axis], at(row)[next]};
      low = smaller(low, both);
      high = larger(high, both);
    }
    node.box[axis] = low[0];
    node.box[next] = low[1];
    node.box[d_ + axis] = high[0];
    node.box[d_ + next] = high[1];
    node.extent = std::max({node.extent, high[0] - low[0], high[1] - low[1]});
  }
  node.begin = begin;
  node.end = end;
  node.points = end - begin;
  node.depth = depth;
  if (node.extent == 0) merge_repeats(node);
}

// The rows have the same doubles, so only their points move. Repeats then share every exact test.
void PointTree::merge_repeats(Node& node) {
  const auto merge_neighbors = [&] {
    std::uint32_t last = node.begin;
    for (std::uint32_t row = last + 1; row < node.end; ++row) {
      if (lines_[rows_[row].point] == lines_[rows_[last].point]) {
        rows_[last].copies += rows_[row].copies;
      } else {
        rows_[++last] = rows_[row];
      }
    }
    node.end = last + 1;
  };
  merge_neighbors();
  std::stable_sort(rows_.begin() + node.begin, rows_.begin() + node.end,
                   [&](Row x, Row y) { return lines_[x.point] < lines_[y.point]; });
  merge_neighbors();
}

// Along the longest side, the pivot is above the least row and not above the greatest, so neither part is empty.
std::uint32_t PointTree::partition(const Node& node) {
  std::size_t axis = 0;
  while (node.box[d_ + axis] - node.box[axis] != node.extent) ++axis;
  const double middle = sample_median(node.points, [&](std::size_t i) { return at(node.begin + i)[axis]; });
  const double pivot = std::max(middle, std::nextafter(node.box[axis], node.box[d_ + axis]));
  const std::size_t d = d_;
  double* const coordinates = coordinates_.data();
  std::size_t low = node.begin;
  for (std::size_t row = low, end = node.end; row < end; ++row) {
    const bool is_low = coordinates[row * d + axis] < pivot;
    for (std::size_t i = 0; i < d; ++i) std::swap(coordinates[row * d + i], coordinates[low * d + i]);
    std::swap(rows_[row], rows_[low]);
    low += static_cast<std::size_t>(is_low);
  }
  return low;
}

void PointTree::split(Node& node) {
  const std::lock_guard lock(node.splitting);
  if (node.children) return;
  const std::uint32_t middle = node.depth < deepest_sorted ? partition(node) : node.begin + node.points / 2;
  auto children = std::make_unique<std::array<Node, 2>>();
  fill(children->front(), node.begin, middle, node.depth + 1);
  fill(children->back(), middle, node.end, node.depth + 1);
  node.children = std::move(children);
  node.is_split.store(true, std::memory_order_release);
}

}  // namespace covrad::checker::format2
