// As in format 1, leaves with nearly the same box and radius search the tree together, and hand what stays open down to
// smaller groups. For one leaf, each row is settled in one place only, so none is counted twice.
#include "box_count.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>
#include <span>
#include <utility>

#include "failure.hpp"

namespace covrad::checker::format2 {
namespace {

/// A smaller group would not earn its own search back.
constexpr std::size_t least_group = 6;

/// A group searches again once its spread is this much smaller.
constexpr double shrinkage = 2;

/// What is left of the tree. Each row is counted or listed at most once, and the others surely reach.
struct Open {
  std::size_t missing = 0;
  std::vector<PointTree::Node*> nodes;
  std::vector<std::uint32_t> rows;
};

/// For one thread.
class Counter {
 public:
  Counter(const Space& space, PointTree& tree, Batch& batch)
      : space_(space), filter_(space.filter), d_(space.d), tree_(tree), batch_(batch) {}

  void count(std::span<std::uint32_t> leaves) {
    if (!space_.options.exact_only) return count_group(leaves, {0, {&tree_.root()}, {}}, saturated);
    std::vector<std::uint32_t> rows(tree_.root().end);
    std::iota(rows.begin(), rows.end(), 0);
    for (const std::uint32_t leaf : leaves) count_exactly(leaf, rows);
  }

 private:
  [[nodiscard]] const double* measures(std::uint32_t leaf) const { return &batch_.measures[leaf * (2 * d_ + 1)]; }

  void aim(const double* least, const double* greatest) {
    filter_.aim(probe_, least, greatest);
    probe_.radius = filter_.thresholds(least[2 * d_], greatest[2 * d_]);
  }

  /// Applies the probe to what is open. Nodes of an extent below `finest` stay whole. It may break off once `wanted`
  /// points miss.
  void search(const Open& open, double finest, std::size_t wanted, Open& left) {
    left.nodes.clear();
    left.rows.clear();
    std::size_t missing = open.missing;
    queue_.assign(open.nodes.begin(), open.nodes.end());
    // Large nodes first, so that a count with room to spare ends early. Buckets gather at the front of the queue.
    std::size_t buckets = 0;
    for (std::size_t next = 0; next < queue_.size() && missing < wanted; ++next) {
      PointTree::Node& node = *queue_[next];
      const double* const low = node.box.data();
      if (filter_.misses(probe_, low, low + d_)) {
        missing += node.points;
      } else if (filter_.reaches(probe_, low, low + d_)) {
        continue;
      } else if (node.extent < finest) {
        left.nodes.push_back(&node);
      } else if (node.is_bucket()) {
        queue_[buckets++] = &node;
      } else {
        for (PointTree::Node& child : tree_.children(node)) queue_.push_back(&child);
      }
    }
    std::size_t tests = 2 * queue_.size();

    // These loops have no branch on a row's answer, which could not be predicted.
    std::size_t kept = 0;
    const auto keep_unless_missing = [&](std::uint32_t row) {
      const auto misses = static_cast<std::size_t>(filter_.misses(probe_, tree_.at(row), tree_.at(row)));
      missing += misses * tree_.row(row).copies;
      left.rows[kept] = row;
      kept += 1 - misses;
      ++tests;
    };
    if (missing < wanted) {
      left.rows.resize(open.rows.size());
      for (const std::uint32_t row : open.rows) keep_unless_missing(row);
    }
    for (std::size_t i = 0; i < buckets && missing < wanted; ++i) {
      left.rows.resize(kept + queue_[i]->end - queue_[i]->begin);
      for (std::uint32_t row = queue_[i]->begin; row < queue_[i]->end; ++row) keep_unless_missing(row);
    }
    left.rows.resize(missing < wanted ? kept : 0);
    kept = 0;
    for (const std::uint32_t row : left.rows) {
      left.rows[kept] = row;
      kept += static_cast<std::size_t>(!filter_.reaches(probe_, tree_.at(row), tree_.at(row)));
    }
    spend(filter_.work() * (tests + left.rows.size()));
    left.rows.resize(kept);
    left.missing = missing;
  }

  /// `open` is the result of a search for a group whose widest spread was `searched`.
  void count_group(std::span<std::uint32_t> group, const Open& open, double searched) {
    if (group.size() < least_group) {
      for (const std::uint32_t leaf : group) count_one(leaf, open);
      return;
    }
    spend(4 * d_ * group.size());
    least_.assign(measures(group[0]), measures(group[0]) + 2 * d_ + 1);
    greatest_ = least_;
    std::size_t wanted = 0;
    for (const std::uint32_t leaf : group) {
      const double* const own = measures(leaf);
      for (std::size_t i = 0; i < least_.size(); ++i) {
        least_[i] = std::min(least_[i], own[i]);
        greatest_[i] = std::max(greatest_[i], own[i]);
      }
      wanted = std::max(wanted, batch_.leaves[leaf].wanted);
    }
    std::size_t widest = 0;
    for (std::size_t i = 0; i < least_.size(); ++i) {
      if (greatest_[i] - least_[i] > greatest_[widest] - least_[widest]) widest = i;
    }
    const double spread = greatest_[widest] - least_[widest];
    const double middle = least_[widest] + spread / 2;

    Open left;
    const bool searches = spread < searched / shrinkage;
    if (searches) {
      aim(least_.data(), greatest_.data());
      search(open, spread, wanted, left);
      if (left.missing >= wanted) {
        for (const std::uint32_t leaf : group) batch_.leaves[leaf].wanted = 0;
        return;
      }
    }
    // No part has less than a sixteenth, which keeps the recursion shallow.
    const auto is_low = [&](std::uint32_t leaf) { return measures(leaf)[widest] < middle; };
    std::size_t low = std::partition(group.begin(), group.end(), is_low) - group.begin();
    const std::size_t fewest = group.size() / 16 + 1;
    low = low % group.size() == 0 ? group.size() / 2 : std::clamp(low, fewest, group.size() - fewest);
    for (const std::span<std::uint32_t> part : {group.first(low), group.subspan(low)}) {
      count_group(part, searches ? left : open, searches ? spread : searched);
    }
  }

  void count_one(std::uint32_t index, const Open& open) {
    BoxLeaf& leaf = batch_.leaves[index];
    aim(measures(index), measures(index));
    search(open, 0, leaf.wanted, left_);
    leaf.wanted -= std::min(leaf.wanted, left_.missing);
    if (leaf.wanted != 0) count_exactly(index, left_.rows);
  }

  /// The rows at the same place as one of these points.
  std::set<std::uint32_t> rows_at(const std::vector<std::uint32_t>& points) {
    std::set<std::uint32_t> rows;
    Open near;
    for (const std::uint32_t point : points) {
      const Vector place = space_.point(point);
      Vector box = place;
      box.insert(box.end(), place.begin(), place.end());
      probe_ = space_.region(std::move(box), integer(0)).probe;
      search({0, {&tree_.root()}, {}}, 0, std::numeric_limits<std::size_t>::max(), near);
      for (const std::uint32_t row : near.rows) {
        const Vector other = space_.point(tree_.row(row).point);
        const auto is_same = [](const Number& x, const Number& y) { return compare(x, y) == 0; };
        if (std::equal(place.begin(), place.end(), other.begin(), is_same)) rows.insert(row);
      }
    }
    return rows;
  }

  /// The rows other than `open` have been counted if they miss the box, and surely reach it otherwise.
  void count_exactly(std::uint32_t index, const std::vector<std::uint32_t>& open) {
    BoxLeaf& leaf = batch_.leaves[index];
    const Region region = leaf_region(space_, &batch_.sides[index * 2 * d_], leaf.level);
    const auto misses = [&](std::uint32_t row) {
      return space_.gap_is(Relation::at_least, region, tree_.row(row).point);
    };
    const auto rule_out = [&](std::uint32_t row) {
      leaf.wanted -= std::min<std::size_t>(leaf.wanted, tree_.row(row).copies);
    };
    std::set<std::uint32_t> hinted = rows_at(leaf.hinted);
    std::vector<std::uint32_t> others;
    spend(10 * open.size());
    for (const std::uint32_t row : open) {
      if (hinted.erase(row) != 0) {
        rule_out(row);
      } else {
        others.push_back(row);
      }
    }
    for (const std::uint32_t row : hinted) {
      if (misses(row) == false) rule_out(row);
    }
    for (const std::uint32_t row : others) {
      if (leaf.wanted == 0) return;
      const Decision decision = misses(row);
      if (!decision) leaf.undecided += tree_.row(row).copies;
      if (decision == true) rule_out(row);
    }
  }

  const Space& space_;
  const RoundedGauge& filter_;
  std::size_t d_;
  PointTree& tree_;
  Batch& batch_;

  // Kept only for their memory.
  Probe probe_;
  Open left_;
  std::vector<PointTree::Node*> queue_;
  std::vector<double> least_;
  std::vector<double> greatest_;
};

}  // namespace

Region leaf_region(const Space& space, const std::string_view* sides, std::size_t level) {
  Vector box;
  box.reserve(2 * space.d);
  while (box.size() < 2 * space.d) box.push_back(value_of(sides[box.size()]));
  return space.region(std::move(box), space.certificate.lower_bound_squared.value() * square(space.weight(level)));
}

// Tasks are runs of the file's leaves, which are neighbors. Longer runs share more of their searches.
void check_counts(const Space& space, PointTree& tree, Batch& batch) {
  std::vector<std::uint32_t> order(batch.leaves.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t grain = std::clamp<std::size_t>(order.size() / 8, 64, 16384);
  for_each_task((order.size() + grain - 1) / grain, space.options.threads, [&](std::size_t task) {
    const std::span<std::uint32_t> rest = std::span(order).subspan(task * grain);
    Counter(space, tree, batch).count(rest.first(std::min(grain, rest.size())));
  });
  for (const BoxLeaf& leaf : batch.leaves) {
    require(leaf.wanted <= leaf.undecided, leaf.line, "short", "too few points are ruled out at this level");
    if (leaf.wanted != 0) refuse_undecided(leaf.line);
  }
}

}  // namespace covrad::checker::format2
