// A k-d tree in any dimension. As in format 1, a node's box is computed from the points that it holds, so the way that
// they are split affects only the speed, and a node is split when a search first needs it.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <vector>

#include "sites.hpp"

namespace covrad::checker::format2 {

class PointTree {
 public:
  /// Points that are spelled alike.
  struct Row {
    std::uint32_t point;
    std::uint32_t copies;
  };

  struct Node {
    [[nodiscard]] bool is_bucket() const { return end - begin <= 16 || extent == 0; }

    std::vector<double> box;
    double extent = 0;        ///< Of its longest side.
    std::uint32_t begin = 0;  ///< Of its rows. Those of a bucket never move.
    std::uint32_t end = 0;
    std::uint32_t points = 0;
    std::uint32_t depth = 0;
    std::atomic<bool> is_split = false;
    std::unique_ptr<std::array<Node, 2>> children;
    std::mutex splitting;
  };

  /// There is at least one point, and no coordinate is NaN.
  PointTree(std::vector<double> coordinates, std::size_t dimension, const PointLines& lines);

  [[nodiscard]] Node& root() { return root_; }
  [[nodiscard]] Row row(std::size_t index) const { return rows_[index]; }
  [[nodiscard]] const double* at(std::size_t row) const { return &coordinates_[row * d_]; }

  /// Of a node that is no bucket. Threads may call it at once.
  std::array<Node, 2>& children(Node& node) {
    if (!node.is_split.load(std::memory_order_acquire)) split(node);
    return *node.children;
  }

 private:
  void fill(Node& node, std::uint32_t begin, std::uint32_t end, std::uint32_t depth);
  void merge_repeats(Node& node);
  void split(Node& node);
  std::uint32_t partition(const Node& node);

  std::size_t d_;
  const PointLines& lines_;
  std::vector<double> coordinates_;
  std::vector<Row> rows_;
  Node root_;
};

}  // namespace covrad::checker::format2
