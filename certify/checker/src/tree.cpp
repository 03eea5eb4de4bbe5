#include "tree.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

namespace covrad::checker {
namespace {

constexpr std::uint32_t bucket_size = 64;

using Sample = std::array<double, 9>;

/// Sorted. The golden ratio spreads the positions, which even steps would not do on a lattice.
Sample sample_of(const std::vector<double>& values, std::uint32_t begin, std::uint32_t end) {
  Sample sample{};
  std::uint32_t phase = 0;
  for (double& value : sample) {
    phase += 0x9E3779B9U;
    value = values[begin + (std::uint64_t{phase} * (end - begin) >> 32U)];
  }
  std::sort(sample.begin(), sample.end());
  return sample;
}

}  // namespace

Tree::Tree(Spots spots, const std::vector<std::uint32_t>& copies)
    : spots_(std::move(spots)), sites_(copies.size()), copies_(copies.size()) {
  std::iota(sites_.begin(), sites_.end(), 0U);
  nodes_.push_back({{}, 0, static_cast<std::uint32_t>(sites_.size()), 0, 0});
  build(0, copies);
}

// Each child has at most 15/16 of the sites, so the recursion is less than 300 deep.
void Tree::build(std::size_t index, const std::vector<std::uint32_t>& copies) {
  Node node = nodes_[index];
  if (node.end - node.begin <= bucket_size) {
    node.box = {spots_[node.begin], spots_[node.begin]};
    for (std::size_t i = node.begin; i < node.end; ++i) {
      node.box = join(node.box, {spots_[i], spots_[i]});
      copies_[i] = copies[sites_[i]];
      node.points += copies_[i];
    }
  } else {
    const std::uint32_t least = (node.end - node.begin) / 16;
    const std::uint32_t middle = std::clamp(split(node.begin, node.end), node.begin + least, node.end - least);
    node.children = static_cast<std::uint32_t>(nodes_.size());
    nodes_.push_back({{}, node.begin, middle, 0, 0});
    nodes_.push_back({{}, middle, node.end, 0, 0});
    build(node.children, copies);
    build(node.children + 1, copies);
    node.box = join(nodes_[node.children].box, nodes_[node.children + 1].box);
    node.points = nodes_[node.children].points + nodes_[node.children + 1].points;
  }
  nodes_[index] = node;
}

// At a sample's median, along the sample's longer axis. The loop has no branch to mispredict.
std::uint32_t Tree::split(std::uint32_t begin, std::uint32_t end) {
  const Sample xs = sample_of(spots_.x, begin, end);
  const Sample ys = sample_of(spots_.y, begin, end);
  const bool along_x = xs.back() - xs.front() >= ys.back() - ys.front();
  const Sample& sample = along_x ? xs : ys;
  const double median = sample[sample.size() / 2];
  const double pivot = median > sample.front() ? median : std::nextafter(median, saturated);
  std::vector<double>& keys = along_x ? spots_.x : spots_.y;
  std::vector<double>& others = along_x ? spots_.y : spots_.x;

  std::size_t middle = begin;
  for (std::size_t i = begin; i < end; ++i) {
    const bool is_low = keys[i] < pivot;
    std::swap(keys[i], keys[middle]);
    std::swap(others[i], others[middle]);
    std::swap(sites_[i], sites_[middle]);
    middle += static_cast<std::size_t>(is_low);
  }
  return static_cast<std::uint32_t>(middle);
}

}  // namespace covrad::checker
