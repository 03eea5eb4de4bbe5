// The walk through the tree of format 2. It keeps one box and the path to it, checks hints as it reads them, and hands
// the leaves that need a count over in batches.
#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "box_count.hpp"
#include "direction.hpp"
#include "failure.hpp"

namespace covrad::checker::format2 {
namespace {

constexpr std::size_t batch_bytes = 16U << 20U;

/// A fraction, and its coordinate in the frame.
struct Side {
  std::string_view token;
  double at;
};

/// Whether x is below y for sure. Clamping keeps the order.
bool is_surely_below(double x, double y) {
  constexpr double rate = 0x1p-46;  // 4δ
  const double margin = rate * (std::abs(x) + std::abs(y)) + 1 / saturated;
  return x + margin < y;
}

bool is_below(const Side& x, const Side& y) {
  return is_surely_below(x.at, y.at) || is_less(value_of(x.token), value_of(y.token));
}

/// For each side of a box, the first point that is farthest that way. The tree has not been split.
std::vector<std::uint32_t> extreme_points(const Space& space, PointTree& tree) {
  const std::size_t d = space.d;
  std::vector<std::uint32_t> extremes(2 * d);
  for_each_task(2 * d, tree.root().end > site_grain ? space.options.threads : 1, [&](std::size_t side) {
    const std::size_t axis = side % d;
    const int outward = side < d ? -1 : 1;
    const double extreme = tree.root().box[side];
    std::string_view best_token;
    Number best;
    for (std::uint32_t row = 0; row < tree.root().end; ++row) {
      if (is_surely_below(outward * tree.at(row)[axis], outward * extreme)) continue;
      const std::uint32_t point = tree.row(row).point;
      const std::string_view token = space.token(point, axis);
      if (token != best_token) {
        Number value = value_of(token);
        const int order = best_token.empty() ? outward : compare(value, best);
        if (order == -outward) continue;
        if (order == outward) extremes[side] = point;
        best_token = token;
        best = std::move(value);
      }
      // The order of the rows depends on the filter, and a rejection must not.
      extremes[side] = std::min(extremes[side], point);
    }
  });
  return extremes;
}

std::vector<Side> read_root(const Space& space, PointTree& tree, Reader& reader) {
  const std::size_t d = space.d;
  reader.expect("box");
  std::vector<Side> box;
  while (box.size() < 2 * d) {
    const std::string_view token = reader.fraction();
    box.push_back({token, space.rounded(token, box.size() % d)});
  }
  for (std::size_t i = 0; i < d; ++i) reader.require(is_below(box[i], box[d + i]), "box-area", "the box is flat");

  Vector room;  // Between each side and the points.
  for (const std::uint32_t point : extreme_points(space, tree)) {
    const Number offset = value_of(box[room.size()].token) - value_of(space.token(point, room.size() % d));
    room.push_back(room.size() < d ? -offset : offset);
    if (sign(room.back()) < 0) {
      reject(reader.line(), "box-points", "point " + std::to_string(point + 1) + " is outside the box");
    }
  }
  const Number radius_squared = space.certificate.lower_bound_squared.value() * square(space.weight(0));
  for (std::size_t side = 0; side < space.gauge.outward.size(); ++side) {
    reader.require(!is_less(square(space.gauge.outward[side] * room[side]), radius_squared), "box-balls",
                   "the box does not hold the balls of the lowest level");
  }
  return box;
}

class Walk {
 public:
  Walk(const Space& space, PointTree& tree, Reader& reader)
      : space_(space),
        d_(space.d),
        tree_(tree),
        reader_(reader),
        radii_(space.radii(space.certificate.lower_bound_squared.value())),
        box_(read_root(space, tree, reader)) {}

  void run() {
    reader_.expect("nodes");
    const std::size_t count_line = reader_.line();
    for (std::uint32_t left = reader_.count(); left > 0; --left) {
      if (bytes_in_batch_ > batch_bytes) check_batch();
      try {
        read_node();
      } catch (const Failure&) {
        check_batch();  // Its lines come first.
        throw;
      }
    }
    check_batch();
    reader_.expect_end();
    require(is_whole_, count_line, "tree-shape", "the nodes end before the tree is whole");
  }

 private:
  /// A node above the current one.
  struct Step {
    Side replaced;       ///< By an `axis` node.
    std::uint32_t axis;  ///< For a `cut` it is d.
    bool is_high;
  };

  void read_node() {
    reader_.next_line();
    const std::string_view kind = reader_.word();
    reader_.require(kind == "axis" || kind == "cut" || kind == "short", "syntax", "expected a node");
    reader_.require(!is_whole_, "tree-shape", "the tree is whole before this node");
    if (kind == "axis") {
      read_axis();
    } else if (kind == "cut") {
      cuts_.push_back({reader_, false});
      for (std::size_t i = 0; i <= d_; ++i) reader_.surd(space_.certificate.field != 0);
      path_.push_back({{}, static_cast<std::uint32_t>(d_), false});
    } else {
      read_leaf();
      go_to_next_half();
    }
  }

  void read_axis() {
    const std::uint32_t index = reader_.count();
    reader_.require(index >= 1 && index <= d_, "axis-index", "there is no such axis");
    const std::uint32_t axis = index - 1;
    const std::string_view token = reader_.fraction();
    const Side cut = {token, space_.rounded(token, axis)};
    reader_.require(is_below(box_[axis], cut) && is_below(cut, box_[d_ + axis]), "axis-inside",
                    "the cut does not pass through the box");
    path_.push_back({std::exchange(box_[d_ + axis], cut), axis, false});
  }

  void go_to_next_half() {
    for (; !path_.empty() && path_.back().is_high; path_.pop_back()) {
      if (path_.back().axis == d_) {
        cuts_.pop_back();
      } else {
        box_[path_.back().axis] = path_.back().replaced;
      }
    }
    is_whole_ = path_.empty();
    if (is_whole_) return;
    Step& step = path_.back();
    step.is_high = true;
    if (step.axis == d_) {
      cuts_.back().is_high = true;
    } else {
      const Side cut = std::exchange(box_[d_ + step.axis], step.replaced);
      step.replaced = std::exchange(box_[step.axis], cut);
    }
  }

  void read_leaf() {
    const std::vector<Level>& levels = space_.levels.all();
    const std::uint32_t level = reader_.count();
    reader_.require(level >= 1 && level <= levels.size(), "level-index", "there is no such level");
    const std::size_t wanted = space_.certificate.instance.point_count - levels[level - 1].up_to + 1;
    BoxLeaf leaf = {reader_.line(), level - 1, {}, wanted};
    if (const std::uint32_t hints = reader_.count(); hints != 0) read_hints(hints, leaf);
    reader_.end_line();
    // With ρ_low = 0 every point misses.
    if (leaf.hinted.size() >= wanted || sign(*space_.certificate.lower_bound_squared) == 0) return;
    for (const Side& side : box_) {
      batch_.sides.push_back(side.token);
      batch_.measures.push_back(side.at);
    }
    batch_.measures.push_back(radii_[leaf.level]);
    bytes_in_batch_ += sizeof(BoxLeaf) + sizeof(Side) * box_.size();
    batch_.leaves.push_back(std::move(leaf));
  }

  void read_hints(std::uint32_t count, BoxLeaf& leaf) {
    std::vector<std::string_view> sides;
    for (const Side& side : box_) sides.push_back(side.token);
    const Region region = leaf_region(space_, sides.data(), leaf.level);
    while (leaf.hinted.size() < count) {
      reader_.next_line();
      const std::uint32_t point = reader_.point_index(space_.certificate.instance.point_count);
      reader_.require(leaf.hinted.empty() || leaf.hinted.back() < point, "hint-order",
                      "the points are not in increasing order");
      check_hint(space_, reader_, point, region, cuts_);
      leaf.hinted.push_back(point);
    }
  }

  void check_batch() {
    check_counts(space_, tree_, batch_);
    batch_.leaves.clear();
    batch_.sides.clear();
    batch_.measures.clear();
    bytes_in_batch_ = 0;
  }

  const Space& space_;
  std::size_t d_;
  PointTree& tree_;
  Reader& reader_;
  std::vector<double> radii_;
  std::vector<Side> box_;
  std::vector<Step> path_;
  std::vector<Cut> cuts_;
  bool is_whole_ = false;
  Batch batch_;
  std::size_t bytes_in_batch_ = 0;
};

}  // namespace

void check_tree(const Space& space, std::vector<double> coordinates, Reader& reader) {
  PointTree tree(std::move(coordinates), space.d, space.lines);
  Walk(space, tree, reader).run();
}

}  // namespace covrad::checker::format2
