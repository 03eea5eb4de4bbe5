#include "search/carve.hpp"

#include <deque>
#include <numeric>

#include "space/spaces.hpp"

namespace covrad {
namespace {

/// An entry of a shortlist.
struct EntryPlace {
  std::size_t list = 0;
  std::size_t entry = 0;
};

/// The sorted assignment at an interior point, among the listed disks, and the advice that follows from it.
template <Space S, class T>
struct Choice {
  EntryPlace top;
  EntryPlace other;
  Advice<T, S::dimension> advice;
};

/// The entries of least power that meet a level's need. The last has the greatest power of them.
template <Space S, class T>
std::vector<std::size_t> least_powers(const LevelList<S>& list, const std::vector<T>& powers) {
  const auto less = [&](std::size_t a, std::size_t b) {
    return powers[a] != powers[b] ? powers[a] < powers[b] : a < b;
  };
  std::vector<std::size_t> order(powers.size());
  std::iota(order.begin(), order.end(), 0);
  const std::size_t most = std::min(list.need, order.size());
  std::nth_element(order.begin(), order.begin() + (most - 1), order.end(), less);
  order.resize(most);
  if (std::ranges::any_of(order, [&](std::size_t i) { return list.entries[i].copies > 1; })) {
    std::ranges::sort(order, less);
    std::size_t count = 0;
    for (std::size_t taken = 0; taken < list.need; ++count) taken += list.entries[order[count]].copies;
    order.resize(count);
  }
  return order;
}

/// `disk_at(place)` gives a disk that goes with the region's number type, and that stays where it is.
template <Space S, class Region, class T, class DiskAt>
Choice<S, T> choose(const S& space, const Shortlist<S>& cell, const Region& region, const Vec<T, S::dimension>& inside,
                    const DiskAt& disk_at) {
  std::vector<EntryPlace> places;
  std::vector<decltype(disk_at(EntryPlace{}))> chosen;
  std::size_t top = 0;
  std::optional<T> top_power;
  for (std::size_t list = 0; list < cell.lists.size(); ++list) {
    decltype(chosen) disks;
    std::vector<T> powers;
    powers.reserve(cell.lists[list].entries.size());
    for (std::size_t entry = 0; entry < cell.lists[list].entries.size(); ++entry) {
      disks.push_back(disk_at({list, entry}));
      powers.push_back(space.power(*disks.back(), inside));
    }
    for (const std::size_t entry : least_powers(cell.lists[list], powers)) {
      places.push_back({list, entry});
      chosen.push_back(disks[entry]);
    }
    if (const T& power = powers[places.back().entry]; !top_power || power > *top_power) {
      top_power = power;
      top = places.size() - 1;
    }
  }
  if (!top_power || sign(*top_power) < 0) return {.top = {}, .other = {}, .advice = {.better = inside}};
  Advice<T, S::dimension> advice = space.advise(chosen, top, region, inside);
  return {places[top], places[advice.other], std::move(advice)};
}

}  // namespace

template <Space S>
std::variant<Division<S>, BetterCenter<S>, Dropped> carve(ShortlistMaker<S>& maker, Shortlist<S>& cell) {
  COVRAD_INVARIANT(!cell.is_short());
  const S& space = maker.space();
  const auto exact_disk = [&](EntryPlace place) {
    return maker.exact_disk(cell.lists[place.list].entries[place.entry].site, cell.lists[place.list].level);
  };
  const auto try_cut = [&](const auto& choice) -> std::optional<Division<S>> {
    if (choice.advice.better) return std::nullopt;
    typename S::Cut cut = space.cut(exact_disk(choice.top), exact_disk(choice.other), choice.advice.side, cell.region);
    std::optional<std::array<typename S::Cell, 2>> parts = space.split(cell.region, cut);
    if (!parts) return std::nullopt;
    return Division<S>{std::move(cut), std::move(*parts)};
  };

  // Any such cut that crosses the cell will do, so doubles may pick it.
  const auto local_disk = [&](EntryPlace place) -> const typename S::LocalDisk* {
    return &cell.lists[place.list].entries[place.entry].disk;
  };
  const Choice<S, double> guess = choose(space, cell, cell.outline.corners, centroid(cell.outline.corners), local_disk);
  if (std::optional<Division<S>> cut = try_cut(guess)) return std::move(*cut);

  maker.count_exact();
  std::deque<ExactDisk<S::dimension>> disks;
  const Choice<S, Surd> choice = choose(space, cell, cell.region, centroid(space.corners(cell.region)),
                                        [&](EntryPlace place) -> const ExactDisk<S::dimension>* {
                                          maker.poll();
                                          return &disks.emplace_back(exact_disk(place));
                                        });
  if (choice.advice.better) return BetterCenter<S>{*choice.advice.better};
  if (space.meets(exact_disk(choice.top), cell.region, *local_disk(choice.top), cell.outline)) {
    if (std::optional<Division<S>> cut = try_cut(choice)) return std::move(*cut);
    throw InternalError("the exact phase chose a cut that misses its cell");
  }

  LevelList<S>& list = cell.lists[choice.top.list];
  list.note_miss(list.entries[choice.top.entry].site, cell.region);
  list.entries.erase(list.entries.begin() + choice.top.entry);
  if (list.is_short()) cell.lists = {LevelList<S>(list)};
  return Dropped{};
}

#define COVRAD_CARVE(S) \
  template std::variant<Division<S>, BetterCenter<S>, Dropped> carve(ShortlistMaker<S>&, Shortlist<S>&);
COVRAD_FOR_EACH_SPACE(COVRAD_CARVE)

}  // namespace covrad
