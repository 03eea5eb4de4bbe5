// Cells are handed to threads in batches of fixed size, against a radius that changes only between batches. So the tree
// does not depend on the threads. docs/search.md explains the whole.
#include "search/search.hpp"

#include <numeric>

#include "search/breadth_first.hpp"
#include "search/exact_phase.hpp"
#include "search/incumbent.hpp"
#include "search/open_bound.hpp"
#include "space/spaces.hpp"
#include "support/random.hpp"
#include "support/stage_clock.hpp"

namespace covrad {
namespace {

template <Space S>
class Search {
 public:
  Search(const Problem<S>& problem, const SearchGoal<S>& goal, Control& control)
      : control_(control),
        threads_(problem.sites.size() < tuning::least_points_for_threads ? Threads(1) : problem.threads),
        indexed_{problem},
        root_(problem.space.root(indexed_.tree.bounds())),
        incumbent_(indexed_, goal, goal.near.value_or(root_.middle())) {}

  SearchResult<S> run() {
    clock_.charge("preparing");
    // Where all sites coincide, the radius is 0, and there is nothing to prove.
    if (!indexed_.problem.sites.all_coincide()) frontier_.push_back({root_});
    while (!frontier_.empty() && !is_over()) halve_generation();
    clock_.charge("breadth-first");
    polish();
    descend_into_all();
    settle_parked();
    clock_.charge("exact phase");
    polish();
    return conclude();
  }

 private:
  static constexpr std::uint8_t depth_first_phase = 1;
  static constexpr std::uint8_t exact_phase = 2;

  /// A box that is to be halved depth first.
  struct WaitingBox {
    OpenBox<S> open;
    std::optional<Undecided<S>> known;
    double promise = 0;
  };

  void polish() {
    incumbent_.polish();
    clock_.charge("weighted centers");
  }

  bool is_over() {
    if (control_.report_due()) report();
    return incumbent_.reaches_goal() || control_.stop_requested();
  }

  void report() {
    const OpenBound<S> open = bound_open_cells(indexed_, tree_, root_, incumbent_.radius(), tuning::time_for_progress,
                                               [](std::uint32_t, int, double) {});
    const Surd upper = incumbent_.upper_bound();
    if (!open.leaves.empty()) {
      reported_bound_ = std::max(reported_bound_, std::min(open.rho(), incumbent_.closed_bound()));
    }
    std::size_t nodes = tree_.size();
    for (const ParkedCell<S>& parked : parked_) nodes += parked.tree.size() - 1;
    const Frame<S>& frame = indexed_.problem.sites.frame();
    control_.report({frame.square_to_instance(reported_bound_), frame.square_to_instance(upper), (nodes + 1) / 2});
  }

  /// Polishing gives a better radius than any box's middle. Do it once the boxes have cost about as much.
  void polish_after(std::size_t boxes, std::string_view stage) {
    boxes_since_polish_ += boxes;
    if (!incumbent_.has_rough_center() ||
        boxes_since_polish_ <= tuning::boxes_per_polish + indexed_.tree.size() / tuning::points_per_box) {
      return;
    }
    clock_.charge(stage);
    polish();
    boxes_since_polish_ = 0;
  }

  /// While the open boxes are few and large, all are halved in step, and so the radius improves as they shrink.
  void halve_generation() {
    const std::vector<OpenBox<S>> generation = std::exchange(frontier_, {});
    std::vector<Examination> verdicts(generation.size());
    const Examiner<S> examiner(indexed_, incumbent_.radius());
    threads_.for_each(generation.size(), [&](std::size_t i) {
      if (!control_.stop_requested()) verdicts[i] = examiner.examine(generation[i].box, generation[i].hint);
    });
    const bool crowded =
        std::cmp_greater(std::ranges::count(verdicts, false, &Examination::is_short), tuning::crowded_generation);
    for (std::size_t i = 0; i < generation.size(); ++i) {
      const Examination& verdict = verdicts[i];
      const auto& [box, node, hint] = generation[i];
      if (verdict.is_better && !control_.stop_requested()) incumbent_.offer(box.middle(), verdict.level);
      if (verdict.is_short) {
        tree_.close(node, verdict.level);
      } else if (crowded || !verdict.axis) {
        const double promise = -static_cast<double>(verdict.lacking) / static_cast<double>(verdict.undecided + 1);
        waiting_.push_back({{box, node, verdict.level}, std::nullopt, promise});
      } else {
        const std::uint32_t child = tree_.cut(node, *verdict.axis, box.middle()[*verdict.axis]);
        for (const std::uint32_t side : {0, 1})
          frontier_.push_back({box.halves(*verdict.axis).at(side), child + side, verdict.level});
      }
    }
    polish_after(generation.size(), "breadth-first");
  }

  /// The most promising boxes come first. A box that was parked under a radius that has fallen since gets another try.
  void descend_into_all() {
    std::ranges::stable_sort(waiting_, std::greater{}, &WaitingBox::promise);
    while (!waiting_.empty() && !is_over()) {
      const std::vector<WaitingBox> boxes = std::exchange(waiting_, {});
      for (std::size_t done = 0; done < boxes.size() && !is_over();) {
        const std::size_t size =
            std::min({2 + done / tuning::early_batch_growth, tuning::usual_box_batch + done / tuning::late_batch_growth,
                      boxes.size() - done});
        descend_into(std::span(boxes).subspan(done, size));
        done += size;
      }
      clock_.charge("depth-first");
      polish();
      const Magnitude fallen = incumbent_.radius() * Magnitude(1 + checker_slack);
      for (ParkedCell<S>& parked : std::exchange(parked_, {})) {
        if (fallen < parked.box.radius) {
          waiting_.push_back({parked.box.open, std::move(parked.box.undecided)});
        } else {
          parked_.push_back(std::move(parked));
        }
      }
    }
  }

  void descend_into(std::span<const WaitingBox> batch) {
    std::vector<Descent<S>> descents(batch.size());
    threads_.for_each(batch.size(), [&](std::size_t i) {
      const std::optional<Undecided<S>>& known = batch[i].known;
      descents[i] = DepthFirst<S>(indexed_, incumbent_).run(batch[i].open, known ? &*known : nullptr);
    });
    const std::size_t before = tree_.size();
    for (std::size_t i = 0; i < batch.size(); ++i) {
      if (descents[i].better) incumbent_.accept(*descents[i].better);
      const std::uint32_t shift = tree_.graft(batch[i].open.node, std::move(descents[i].tree), depth_first_phase);
      for (ParkedBox<S>& parked : descents[i].parked) {
        parked.open.node = parked.open.node == 0 ? batch[i].open.node : parked.open.node + shift;
        parked_.push_back({std::move(parked)});
      }
    }
    polish_after((tree_.size() - before) / tuning::nodes_per_box, "depth-first");
  }

  /// Drops the cuts that are in the field of an earlier target, and returns the parked cells that are not finished.
  std::vector<std::size_t> unsettled() {
    std::vector<std::size_t> queue;
    for (std::size_t i = 0; i < parked_.size(); ++i) {
      if (cut_version_ != incumbent_.version()) parked_[i].tree.reopen_irrational_cuts();
      if (!parked_[i].tree.finished().front()) queue.push_back(i);
    }
    cut_version_ = incumbent_.version();
    return queue;
  }

  /// The exact phase. In random order, the best solution changes only a logarithmic number of times.
  void settle_parked() {
    shuffle(parked_, engine_);
    std::vector<std::size_t> queue = unsettled();
    for (std::size_t size = 1; !queue.empty() && !is_over();) {
      const std::span<const std::size_t> batch = std::span(queue).last(std::min(size, queue.size()));
      std::vector<Outcome<S>> outcomes(batch.size());
      threads_.for_each(batch.size(), [&](std::size_t i) {
        outcomes[i] = settle(indexed_, parked_[batch[i]], incumbent_.target(), control_);
      });
      if (const auto found = std::ranges::find(outcomes, Ending::improved, &Outcome<S>::ending);
          found != outcomes.end()) {
        incumbent_.improve(found->better);
        queue = unsettled();
        size = 1;
      } else {
        queue.resize(queue.size() - batch.size());
        size = std::min(2 * size, tuning::largest_exact_batch);
      }
    }
  }

  SearchResult<S> conclude() {
    unsettled();
    for (ParkedCell<S>& parked : parked_) {
      if (parked.tree.finished().front()) tree_.graft(parked.box.open.node, std::move(parked.tree), exact_phase);
    }
    Surd bound = incumbent_.closed_bound();
    const auto time = incumbent_.reaches_goal() ? std::chrono::milliseconds(0) : tuning::time_for_final_bound;
    const OpenBound<S> open =
        bound_open_cells(indexed_, tree_, root_, incumbent_.radius(), time,
                         [&](std::uint32_t node, int axis, double at) { tree_.cut(node, axis, at); });
    if (!open.leaves.empty()) bound = std::min(bound, open.rho());
    for (const auto& leaf : open.leaves) tree_.close(leaf.node, leaf.bound.level);

    clock_.charge("assembling the proof");
    COVRAD_INVARIANT(tree_.finished().front());
    if (control_.options().on_statistics) control_.options().on_statistics(statistics());
    return {incumbent_.take_best(), root_, std::move(tree_), std::move(bound)};
  }

  [[nodiscard]] Statistics statistics() {
    Statistics result{.phases = {{"breadth-first", {}}, {"depth-first", {}}, {"exact", {}}},
                      .stages = clock_.stages(),
                      .exact_fallbacks = control_.exact_count()};
    tree_.walk([&](const TreeNode& node, std::size_t depth) {
      if (node.is_cut()) return;
      std::vector<std::size_t>& cells = result.phases[node.phase].cells_by_depth;
      cells.resize(std::max(cells.size(), depth + 1));
      ++cells[depth];
    });
    return result;
  }

  Control& control_;
  StageClock clock_{control_};
  Threads threads_;
  IndexedProblem<S> indexed_;
  BoxOf<S> root_;
  Incumbent<S> incumbent_;
  Tree<S> tree_;
  std::vector<OpenBox<S>> frontier_;
  std::vector<WaitingBox> waiting_;
  std::vector<ParkedCell<S>> parked_;
  /// The version of the target that the parked trees' cuts belong to.
  std::size_t cut_version_ = 0;
  std::size_t boxes_since_polish_ = 0;
  Surd reported_bound_;
  std::minstd_rand engine_;
};

}  // namespace

template <Space S>
SearchResult<S> search(const Problem<S>& problem, const SearchGoal<S>& goal, Control& control) {
  return Search<S>(problem, goal, control).run();
}

#define COVRAD_SEARCH(S) template SearchResult<S> search(const Problem<S>&, const SearchGoal<S>&, Control&);
COVRAD_FOR_EACH_SPACE(COVRAD_SEARCH)

}  // namespace covrad
