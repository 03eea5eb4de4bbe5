#include "search/exact_phase.hpp"

#include "search/carve.hpp"
#include "space/spaces.hpp"

namespace covrad {
namespace {

/// Halving goes on while it shortens the lists. It is cheaper than carving, and keeps cells round.
struct Patience {
  /// The size of the list at the last progress.
  std::size_t reference = SIZE_MAX;
  /// Halvings since then, and those of them in which both halves stayed open.
  int idle = 0;
  int stalls = 0;
  bool exhausted = false;
  bool just_halved = false;

  /// Disks that are specks in the cell cannot be told apart until it has shrunk to them.
  void update(std::size_t size, bool sibling_open, bool specks) {
    if (specks || size < reference - reference / tuning::exact_progress) {
      reference = size;
      idle = stalls = 0;
    } else {
      ++idle;
      stalls += sibling_open ? 1 : 0;
    }
    const bool is_long = size > tuning::long_list;
    exhausted = !specks && (exhausted || size <= tuning::few_disks ||
                            idle >= (is_long ? tuning::most_idle_with_long_list : tuning::most_exact_idle) ||
                            stalls >= (is_long ? tuning::most_stalls_with_long_list : tuning::most_exact_stalls));
  }
};

template <Space S>
class ExactPhase {
 public:
  ExactPhase(const IndexedProblem<S>& indexed, Tree<S>& tree, const Surd& rho, const Control& control)
      : indexed_(indexed), tree_(tree), finished_(tree.finished()), maker_(indexed, rho, control) {}

  Outcome<S> run(const ParkedBox<S>& start) {
    if (finished_.front()) return {};
    const Shortlist<S> gathered = maker_.gather(start);
    if (gathered.is_short()) {
      close(0, gathered);
      return {};
    }
    enter(gathered, 0, maker_.space().cell_of(start.open.box), {.exhausted = !start.needs_halving});
    if (!pending_.empty()) update_patience(pending_.back(), false);

    while (!pending_.empty()) {
      Task task = std::move(pending_.back());
      pending_.pop_back();
      if (std::optional<ExactPointOf<S>> better = work_on(task)) return {Ending::improved, std::move(*better)};
    }
    return {};
  }

 private:
  struct Task {
    std::uint32_t node = 0;
    Shortlist<S> cell;
    Patience patience;
  };

  [[nodiscard]] bool was_finished(std::uint32_t node) const { return node < finished_.size() && finished_[node]; }

  [[nodiscard]] std::array<typename S::Cell, 2> parts_of(std::uint32_t node, const typename S::Cell& region) const {
    return maker_.space().split(region, tree_.cut_of(tree_[node])).value();
  }

  void close(std::uint32_t node, const Shortlist<S>& cell) {
    COVRAD_INVARIANT(cell.is_short());
    const LevelList<S>& list = cell.lists.front();
    const std::size_t needed = indexed_.tree.size() - indexed_.levels.need(list.level) + 1;
    Witnesses witnesses = list.hinted;
    // Repeated points are listed once, and then there may be too few.
    if (list.missing && list.missing->size() >= needed) {
      witnesses.assign(list.missing->begin(), list.missing->begin() + needed);
    }
    std::ranges::sort(witnesses);
    tree_.close(node, list.level, std::move(witnesses));
  }

  /// Closes the node or queues it. It first passes over the cuts of an earlier call that have only one open side.
  void enter(const Shortlist<S>& parent, std::uint32_t node, typename S::Cell region, const Patience& patience) {
    while (tree_[node].is_cut() && was_finished(tree_[node].child) != was_finished(tree_[node].child + 1)) {
      const std::uint32_t side = was_finished(tree_[node].child) ? 1 : 0;
      region = std::move(parts_of(node, region).at(side));
      node = tree_[node].child + side;
    }
    Shortlist<S> cell = maker_.narrow(parent, std::move(region));
    if (cell.is_short()) return close(node, cell);
    pending_.push_back({node, std::move(cell), patience});
  }

  /// Enters the children of a node that has been cut.
  void descend(const Task& task, std::array<typename S::Cell, 2> parts) {
    const std::size_t before = pending_.size();
    for (const std::uint32_t side : {0, 1}) {
      enter(task.cell, tree_[task.node].child + side, std::move(parts.at(side)), task.patience);
    }
    for (std::size_t i = before; i < pending_.size(); ++i) update_patience(pending_[i], pending_.size() == before + 2);
  }

  void update_patience(Task& task, bool sibling_open) const {
    const auto are_specks = [&](const LevelList<S>& list) { return maker_.are_specks(list, task.cell); };
    task.patience.update(task.cell.size(), sibling_open, std::ranges::any_of(task.cell.lists, are_specks));
  }

  std::optional<ExactPointOf<S>> work_on(Task& task) {
    Shortlist<S>& cell = task.cell;
    if (cell.lists.empty()) return centroid(maker_.space().corners(cell.region));
    // Cuts along one curve shave off slivers, and leave a cell with ever more corners.
    const bool ragged =
        cell.outline.corners.size() > tuning::many_corners.at(maker_.space().axes()) && !task.patience.just_halved;
    task.patience.just_halved = ragged;
    if (!tree_[task.node].is_cut() && (ragged || !task.patience.exhausted)) {
      const int axis = cell.outline.bounds.longest_axis();
      tree_.cut(task.node, S::Cut::across(axis, cell.frame->to_frame(axis, cell.outline.bounds.middle()[axis])));
    }
    if (tree_[task.node].is_cut()) {
      descend(task, parts_of(task.node, cell.region));
      return std::nullopt;
    }

    while (!cell.is_short()) {
      auto step = carve(maker_, cell);
      if (auto* better = std::get_if<BetterCenter<S>>(&step)) return std::move(better->at);
      if (auto* cut = std::get_if<Division<S>>(&step)) {
        tree_.cut(task.node, std::move(cut->cut));
        descend(task, std::move(cut->parts));
        return std::nullopt;
      }
    }
    close(task.node, cell);
    return std::nullopt;
  }

  const IndexedProblem<S>& indexed_;
  Tree<S>& tree_;
  /// As the tree was when this call began.
  std::vector<bool> finished_;
  ShortlistMaker<S> maker_;
  std::vector<Task> pending_;
};

}  // namespace

template <Space S>
Outcome<S> settle(const IndexedProblem<S>& indexed, ParkedCell<S>& parked, const Surd& rho, const Control& control) {
  try {
    return ExactPhase<S>(indexed, parked.tree, rho, control).run(parked.box);
  } catch (const Stopped&) {
    return {Ending::stopped};
  }
}

#define COVRAD_SETTLE(S) \
  template Outcome<S> settle(const IndexedProblem<S>&, ParkedCell<S>&, const Surd&, const Control&);
COVRAD_FOR_EACH_SPACE(COVRAD_SETTLE)

}  // namespace covrad
