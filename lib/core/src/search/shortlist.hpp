// What is still undecided in a cell of the exact phase.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "search/depth_first.hpp"
#include "search/local_frame.hpp"
#include "search/tree.hpp"
#include "support/control.hpp"

namespace covrad {

/// A level's disks that may meet a cell, without those known to cover it.
template <Space S>
struct LevelList {
  struct Entry {
    std::uint32_t site = 0;
    /// How many sites are at this place.
    std::uint32_t copies = 1;
    typename S::LocalDisk disk{};
  };

  std::size_t level = 0;
  /// The level's need, less the disks that cover the cell. It is positive.
  std::size_t need = 0;
  std::vector<Entry> entries{};
  /// The sites that miss the cell, if the checker is to be told.
  std::optional<Witnesses> missing{};
  /// The sites that miss the cell, and perhaps not its box.
  Witnesses hinted{};

  void note_miss(std::uint32_t site, const typename S::Cell& region) {
    if (missing) missing->push_back(site);
    if (S::needs_hints(region)) hinted.push_back(site);
  }

  [[nodiscard]] bool is_short() const {
    std::size_t meeting = 0;
    for (const Entry& entry : entries) meeting += entry.copies;
    return meeting < need;
  }
};

/// A cell with its undecided levels. Every other level is strictly satisfied all over the cell.
template <Space S>
struct Shortlist {
  typename S::Cell region;
  /// Null until the disks have been localized.
  std::shared_ptr<const LocalFrame<S::dimension>> frame;
  Outline<S::dimension> outline;
  /// If a level is short, it is the only one listed.
  std::vector<LevelList<S>> lists;

  [[nodiscard]] bool is_short() const { return lists.size() == 1 && lists.front().is_short(); }
  [[nodiscard]] std::size_t size() const {
    std::size_t count = 0;
    for (const LevelList<S>& list : lists) count += list.entries.size();
    return count;
  }
};

/// Makes shortlists for one squared radius. They hold for no other: "covered" goes stale when the radius falls.
/// Its functions throw Stopped on request.
template <Space S>
class ShortlistMaker {
 public:
  ShortlistMaker(const IndexedProblem<S>& indexed, const Surd& rho, const Control& control)
      : space_(indexed.problem.space),
        indexed_(indexed),
        rho_(rho),
        radius_(sqrt(Magnitude::of(rho))),
        control_(control) {}

  /// The levels and sites that doubles leave undecided in a parked box, to be narrowed.
  [[nodiscard]] Shortlist<S> gather(const ParkedBox<S>& parked) const;

  /// The shortlist of a part of the parent's cell.
  Shortlist<S> narrow(const Shortlist<S>& parent, typename S::Cell&& part);

  /// Whether the disks are many, and far smaller than the cell.
  [[nodiscard]] bool are_specks(const LevelList<S>& list, const Shortlist<S>& cell) const;

  ExactDisk<S::dimension> exact_disk(std::size_t site, std::size_t level);
  void poll() const { control_.poll(); }
  void count_exact() const { control_.spend_exact(0); }
  [[nodiscard]] const S& space() const { return space_; }

 private:
  struct Reach {
    Surd exact;
    WideBall wide;
    long scale = 0;
  };

  const Reach& reach_of(std::size_t level);
  LevelList<S> narrow_level(const LevelList<S>& parent, const Shortlist<S>& cell, bool new_frame);
  typename S::LocalDisk localize(std::size_t site, const Reach& reach, const LocalFrame<S::dimension>& frame) const;

  const S& space_;
  const IndexedProblem<S>& indexed_;
  const Surd& rho_;
  Magnitude radius_;
  const Control& control_;
  std::unordered_map<std::size_t, Reach> reaches_;
};

}  // namespace covrad
