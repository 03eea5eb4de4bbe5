// Halves one box to the end, depth first, and parks the parts that planes will close with fewer cells.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "search/halving.hpp"
#include "search/incumbent.hpp"
#include "search/narrower.hpp"

namespace covrad {

/// A box that halving has given up on.
template <Space S>
struct ParkedBox {
  OpenBox<S> open;
  Undecided<S> undecided;
  /// The radius that halving failed against.
  Magnitude radius;
  /// Whether it has many disks, and failed only because doubles cannot resolve the halves.
  bool needs_halving = false;
};

/// What became of a box. Its parked boxes are open nodes of its tree, and so is what a stop has left undone.
template <Space S>
struct Descent {
  Tree<S> tree;
  std::vector<ParkedBox<S>> parked;
  /// The best center found that beats the radius. Cells have been closed against it.
  std::optional<RoughCenter<S>> better;
};

template <Space S>
class DepthFirst {
  using Level = typename Undecided<S>::Level;

 public:
  DepthFirst(const IndexedProblem<S>& indexed, const Incumbent<S>& incumbent)
      : indexed_(indexed), narrower_(indexed), radius_(incumbent.radius()), shrink_(incumbent.shrink()) {}

  /// `known` may be null.
  Descent<S> run(const OpenBox<S>& start, const Undecided<S>* known) && {
    if (!indexed_.problem.control.stop_requested()) reconsider({start.box, 0, start.hint}, known, SIZE_MAX);
    return std::move(result_);
  }

 private:
  /// What halving left for the exact phase in a subtree: the greatest intricacy of a box that ran out of cuts.
  using Leftover = std::size_t;

  /// The halving of one reconsidered box.
  struct Attempt {
    const Undecided<S>& known;
    const Level& focus;
    /// Past this count of cuts, the box or an ancestor is parked.
    std::size_t most_cuts;
    /// The LevelSites on the way down when it began.
    std::size_t slices;
  };

  [[nodiscard]] const S& space() const { return indexed_.problem.space; }

  /// Narrows what is undecided to the box, picks the level to go on with, and halves. Where disks are nearly tangent,
  /// boxes trail between them, so a box may try only about as many cuts as planes would need, and is otherwise parked.
  /// So is an ancestor that is hardly more intricate, which spares its other parts the same attempt.
  Leftover reconsider(OpenBox<S> open, const Undecided<S>* known, std::size_t most_cuts) {
    if (depth_ == stack_.size()) stack_.emplace_back();
    Undecided<S>& own = stack_[depth_];
    const Level* focus = nullptr;
    while (focus == nullptr) {
      if (const std::optional<std::size_t> level = narrower_.narrow(known, open.box, open.hint, radius_, own)) {
        result_.tree.close(open.node, *level);
        return 0;
      }
      focus = try_middle(own, open.box.middle());
      known = nullptr;
    }
    open.hint = focus->index;

    const std::size_t nodes = result_.tree.size();
    const std::size_t parked = result_.parked.size();
    const std::size_t own_most = cuts_ + cuts_allowed(own.intricacy);
    ++depth_;
    const std::optional<Leftover> leftover =
        halve(open, {own, *focus, std::min(most_cuts, own_most), slices_}, own.sites_of(*focus));
    --depth_;
    if (stopped_) return 0;
    if (leftover && cuts_ <= own_most && !takes_over(own, *leftover)) return *leftover;
    result_.tree.take_back(open.node, nodes);
    result_.parked.resize(parked);
    const bool needs_halving = !leftover && own.intricacy > tuning::few_disks;
    result_.parked.push_back({open, own, radius_, needs_halving});
    if (!needs_halving) return own.intricacy;
    cuts_ += own.intricacy / tuning::trail_of_small_boxes;
    return 0;
  }

  /// Above the plane a cut by planes costs more, and they need about intricacy^(d/2) of them.
  [[nodiscard]] std::size_t cuts_allowed(std::size_t intricacy) const {
    double factor = space().axes() > 2 ? tuning::spatial_cuts_factor : 1;
    for (int axis = 2; axis < space().axes(); ++axis) factor *= std::sqrt(static_cast<double>(intricacy) + 1);
    return (tuning::cuts_before_parking + intricacy) *
           static_cast<std::size_t>(std::min(factor, tuning::most_cuts_factor));
  }

  static bool takes_over(const Undecided<S>& ancestor, Leftover leftover) {
    return static_cast<double>(ancestor.intricacy) < tuning::parked_growth * static_cast<double>(leftover);
  }

  /// Returns nothing if the box is too small. It ends early, with open nodes, if an ancestor is going to be parked.
  std::optional<Leftover> halve(const OpenBox<S>& open, const Attempt& attempt, const LevelSites<S>& sites) {
    const double limit = key_limit(attempt.known, attempt.focus);
    const auto count = [&](const BoxOf<S>& part) { return sites.count(space(), part, limit); };
    const std::optional<int> axis = choose_axis<S>(open.box, count);
    if (!axis) return std::nullopt;
    if (++cuts_ % tuning::cuts_per_poll == 0) stopped_ = indexed_.problem.control.stop_requested();
    const std::uint32_t child = result_.tree.cut(open.node, *axis, open.box.middle()[*axis]);
    const std::array<BoxOf<S>, 2> halves = open.box.halves(*axis);
    std::array<Tally, 2> tallies;
    for (const std::uint32_t side : {0, 1}) {
      tallies[side].at_box = count(halves[side]);
      if (tallies[side].at_box >= sites.need)
        tallies[side].at_middle = count({halves[side].middle(), halves[side].middle()});
    }

    // The half with the better middle comes first, since a better center makes the rest easier.
    const std::uint32_t first = tallies[1].at_middle > tallies[0].at_middle ? 1 : 0;
    Leftover leftover = 0;
    for (const std::uint32_t side : {first, 1 - first}) {
      const OpenBox<S> half{halves[side], child + side, sites.level};
      if (tallies[side].at_box < sites.need) {
        result_.tree.close(half.node, sites.level);
        continue;
      }
      if (cuts_ > attempt.most_cuts || takes_over(attempt.known, leftover) || stopped_) break;
      std::optional<Leftover> below;
      if (slices_ < attempt.slices + tuning::soon_halvings && closes_soon(tallies[side], sites.need)) {
        if (slices_ == storage_.size()) storage_.emplace_back();
        below = halve(half, attempt, sites.within(space(), half.box, limit, storage_[slices_++]));
        --slices_;
      }
      leftover = std::max(leftover, below ? *below : reconsider(half, &attempt.known, attempt.most_cuts));
    }
    return leftover;
  }

  [[nodiscard]] double key_limit(const Undecided<S>& known, const Level& level) const {
    return outer_key<S>(level.reach * known.in_units(radius_));
  }

  /// Takes the middle if it is a better center. Returns the level to halve by, or null if the radius has fallen to the
  /// floor.
  const Level* try_middle(const Undecided<S>& own, const PointOf<S>& middle) {
    const double ratio = own.in_units(radius_);
    if (!own.levels.empty()) {
      const Level& tightest = own.levels[own.tightest];
      const LevelSites<S> sites = own.sites_of(tightest);
      if (sites.count(space(), {middle, middle}, key_limit(own, tightest)) < sites.need) return &tightest;
    }
    const auto [cost, place] = narrower_.cost_above(own, middle);
    if (!(cost < ratio)) return &own.levels[place];
    Magnitude bound = own.unit * Magnitude(cost);
    if (cost == own.floor) bound = std::min(bound, indexed_.cost_above(middle, 0).radius);
    result_.better = {middle, bound};
    radius_ = bound * shrink_;
    return cost > own.floor ? &own.levels[place] : nullptr;
  }

  const IndexedProblem<S>& indexed_;
  Narrower<S> narrower_;
  Magnitude radius_;
  Magnitude shrink_;
  /// What is undecided in the boxes on the way down. The entries from `depth_` on are spare.
  std::deque<Undecided<S>> stack_;
  std::size_t depth_ = 0;
  /// Likewise, the points of LevelSites.
  std::deque<std::vector<PointOf<S>>> storage_;
  std::size_t slices_ = 0;
  /// The cuts made so far, with those that have been taken back.
  std::size_t cuts_ = 0;
  bool stopped_ = false;
  Descent<S> result_;
};

}  // namespace covrad
