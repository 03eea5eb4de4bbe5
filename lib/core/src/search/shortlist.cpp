#include "search/shortlist.hpp"

#include "space/spaces.hpp"

namespace covrad {
namespace {

/// Sites that coincide share an entry.
template <class Entry, Space S>
std::vector<Entry> entries_of(std::span<const std::uint32_t> run, const Sites<S>& sites) {
  std::vector<std::uint32_t> sorted(run.begin(), run.end());
  std::ranges::sort(sorted, {},
                    [&](std::uint32_t site) { return std::pair(sites.approximate(site).coordinates, site); });
  std::vector<Entry> entries;
  for (const std::uint32_t site : sorted) {
    if (!entries.empty() && sites.approximate(site)[0] == sites.approximate(entries.back().site)[0] &&
        sites.coincide(site, entries.back().site)) {
      ++entries.back().copies;
    } else {
      entries.push_back({site});
    }
  }
  return entries;
}

template <Space S>
Witnesses sites_beyond(const KdTree<S::dimension>& tree, const DistanceCounter<S>& counter, double limit) {
  Witnesses sites;
  tree.walk([&](const auto& node) { return counter.key_range(node.box).greatest > limit; },
            [&](const auto& leaf) {
              for (std::uint32_t i = leaf.begin; i < leaf.end; ++i) {
                if (counter.key(tree.point(i)) > limit) sites.push_back(tree.index(i));
              }
            });
  return sites;
}

}  // namespace

template <Space S>
Shortlist<S> ShortlistMaker<S>::gather(const ParkedBox<S>& parked) const {
  const BoxOf<S>& box = parked.open.box;
  const Sites<S>& sites = indexed_.problem.sites;
  Shortlist<S> result;
  Undecided<S> undecided;
  if (const auto level = Narrower<S>(indexed_).narrow(&parked.undecided, box, parked.open.hint, radius_, undecided)) {
    result.lists.push_back({.level = *level, .need = 1});
    return result;
  }
  std::span<const std::uint32_t> previous;
  for (const auto& level : undecided.levels) {
    poll();
    // Nearly equal weights have the same sites.
    const auto run = std::span(undecided.sites).subspan(level.begin, level.end - level.begin);
    const bool repeats = run.data() == previous.data() && run.size() == previous.size();
    auto entries = repeats ? result.lists.back().entries : entries_of<typename LevelList<S>::Entry>(run, sites);
    previous = run;
    LevelList<S>& list = result.lists.emplace_back(
        LevelList<S>{.level = level.index, .need = level.need - level.begin, .entries = std::move(entries)});
    const std::size_t witnesses = sites.size() - indexed_.levels.need(level.index) + 1;
    if (list.entries.size() > std::max(tuning::many_close_disks, witnesses) && witnesses <= tuning::most_witnesses) {
      list.missing = sites_beyond(indexed_.tree, DistanceCounter<S>(space_, indexed_.tree, box),
                                  outer_key<S>(level.reach * undecided.in_units(radius_)));
    }
  }
  return result;
}

template <Space S>
const typename ShortlistMaker<S>::Reach& ShortlistMaker<S>::reach_of(std::size_t level) {
  const auto [found, added] = reaches_.try_emplace(level);
  Reach& reach = found->second;
  if (added) {
    reach.exact = space_.reach(rho_, indexed_.levels.weight(level).rational());
    reach.wide = enclose(reach.exact);
    reach.scale = (radius_ * indexed_.levels.magnitude(level)).exponent();
  }
  return reach;
}

template <Space S>
bool ShortlistMaker<S>::are_specks(const LevelList<S>& list, const Shortlist<S>& cell) const {
  const Magnitude speck(cell.outline.bounds.longest_side(), cell.frame->scale() - tuning::speck_orders);
  return list.entries.size() > tuning::few_disks && radius_ * indexed_.levels.magnitude(list.level) < speck;
}

template <Space S>
ExactDisk<S::dimension> ShortlistMaker<S>::exact_disk(std::size_t site, std::size_t level) {
  return {lift(indexed_.problem.sites.exact(site)), reach_of(level).exact};
}

template <Space S>
typename S::LocalDisk ShortlistMaker<S>::localize(std::size_t site, const Reach& reach,
                                                  const LocalFrame<S::dimension>& frame) const {
  const Sites<S>& sites = indexed_.problem.sites;
  auto disk = space_.localize(sites.wide(site) - frame.wide_origin(), reach.wide, frame.scale(), reach.scale);
  if (!disk) disk = space_.localize(lift(sites.exact(site) - frame.origin()), reach.exact, frame.scale(), reach.scale);
  // The default disk leaves every question to the exact stage.
  return disk.value_or(typename S::LocalDisk{});
}

template <Space S>
LevelList<S> ShortlistMaker<S>::narrow_level(const LevelList<S>& parent, const Shortlist<S>& cell, bool new_frame) {
  const Reach& reach = reach_of(parent.level);
  LevelList<S> list{.level = parent.level, .need = parent.need, .missing = parent.missing, .hinted = parent.hinted};
  std::size_t possible = 0;
  for (const auto& entry : parent.entries) possible += entry.copies;

  // First what the filter settles, which often makes the exact tests needless.
  std::vector<std::size_t> unknown;
  const auto drop = [&](const typename LevelList<S>::Entry& entry) {
    possible -= entry.copies;
    list.note_miss(entry.site, cell.region);
  };
  for (std::size_t i = 0; i < parent.entries.size() && list.need > 0 && possible >= parent.need; ++i) {
    if (i % tuning::steps_per_poll == 0) poll();
    auto entry = parent.entries[i];
    if (new_frame) entry.disk = localize(entry.site, reach, *cell.frame);
    const Contact contact = space_.contact(entry.disk, cell.outline);
    if (contact == Contact::misses) {
      drop(entry);
    } else if (contact == Contact::covers) {
      list.need -= std::min<std::size_t>(list.need, entry.copies);
    } else {
      if (contact == Contact::unknown) unknown.push_back(list.entries.size());
      list.entries.push_back(entry);
    }
  }
  // Halving will shed them for less.
  if (are_specks(list, cell)) return list;
  for (std::size_t i = 0; i < unknown.size() && list.need > 0 && possible >= parent.need; ++i) {
    poll();
    count_exact();
    auto& entry = list.entries[unknown[i]];
    if (space_.meets(exact_disk(entry.site, list.level), cell.region, entry.disk, cell.outline)) continue;
    drop(entry);
    entry.copies = 0;
  }
  std::erase_if(list.entries, [](const auto& entry) { return entry.copies == 0; });
  return list;
}

template <Space S>
Shortlist<S> ShortlistMaker<S>::narrow(const Shortlist<S>& parent, typename S::Cell&& part) {
  Shortlist<S> cell;
  cell.region = std::move(part);
  cell.frame = parent.frame ? parent.frame
                            : std::make_shared<const LocalFrame<S::dimension>>(LocalFrame<S::dimension>().zoomed_to(
                                  LocalFrame<S::dimension>().outline(space_.corners(cell.region))));
  cell.outline = cell.frame->outline(space_.corners(cell.region));
  while (cell.outline.bounds.longest_side() < tuning::least_outline) {
    cell.frame = std::make_shared<const LocalFrame<S::dimension>>(cell.frame->zoomed_to(cell.outline));
    cell.outline = cell.frame->outline(space_.corners(cell.region));
  }

  for (const LevelList<S>& inherited : parent.lists) {
    LevelList<S> list = narrow_level(inherited, cell, cell.frame != parent.frame);
    if (list.need == 0) continue;
    const bool is_short = list.is_short();
    if (is_short) cell.lists.clear();
    cell.lists.push_back(std::move(list));
    if (is_short) break;
  }
  return cell;
}

#define COVRAD_SHORTLIST(S) template class ShortlistMaker<S>;
COVRAD_FOR_EACH_SPACE(COVRAD_SHORTLIST)

}  // namespace covrad
