#include "leaves.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "failure.hpp"

namespace covrad::checker {
namespace {

/// Finding a band costs about as much as this many separate counts.
constexpr std::size_t least_sharing = 4;

/// About the width of the ring in which a probe is not sure.
double band_width(const Probe& probe) {
  const Box& box = probe.outer;
  return std::max(box.high.x - box.low.x, box.high.y - box.low.y) + std::sqrt(probe.radius.miss_above) -
         std::sqrt(probe.radius.reach_below);
}

/// The value, less the nearest one between `low` and `high`.
Number exact_offset(const Number& value, const Number& low, const Number& high) {
  Number below = value - low;
  if (sign(below) < 0) return below;
  Number above = value - high;
  return sign(above) > 0 ? std::move(above) : integer(0);
}

}  // namespace

ExactBox exact_box(const Scene& scene, const Cell& cell) {
  const auto exact = [&](const Value& side) { return value_of(side.token, &scene.certificate.field); };
  return {{exact(cell.x.low), exact(cell.y.low)}, {exact(cell.x.high), exact(cell.y.high)}};
}

Box frame_box(const Scene& scene, const Cell& cell) {
  const auto placed = [&](const Value& side) { return scaled(side.offset, scene.frame.unit); };
  return {{placed(cell.x.low), placed(cell.y.low)}, {placed(cell.x.high), placed(cell.y.high)}};
}

/// The definition of reaching, for one leaf.
class LeafChecker::ExactTest {
 public:
  ExactTest(const LeafChecker& checker, const Leaf& leaf)
      : scene_(checker.scene_),
        polygon_(leaf.cell.polygon),
        box_(polygon_.empty() ? exact_box(scene_, leaf.cell) : ExactBox()),
        limit_(checker.bound_ * square(value_of(leaf.level->weight.token))) {}

  // A tangent costs about as much as a full test and may never help, so it is renewed ever more rarely.
  [[nodiscard]] bool reaches(std::size_t site) {
    const Point p = scene_.point(site);
    if (missing_.has_value() && compare(dot(missing_->normal, p), missing_->least) >= 0) return false;
    Point offset = offset_of(p);
    const Number distance = scene_.metric.squared_length(offset);
    if (!scene_.options.exact_only && ++full_tests_ == next_tangent_) {
      missing_ = tangent(p, std::move(offset), distance);
      next_tangent_ *= 2;
    }
    return compare(distance, limit_) < 0;
  }

 private:
  /// Every point p with normal·p ≥ least misses the cell.
  struct Tangent {
    Point normal;
    Number least;
  };

  [[nodiscard]] Point offset_of(const Point& p) const {
    if (!polygon_.empty()) return offset_from(polygon_, p);
    return {exact_offset(p.x, box_.low.x, box_.high.x), exact_offset(p.y, box_.low.y, box_.high.y)};
  }

  // The squared distance from the cell is convex, so at any p it is at least distance + 2·offset·(p − q). Where only
  // the longer axis counts, that holds with the other left out.
  [[nodiscard]] Tangent tangent(const Point& q, Point offset, const Number& distance) const {
    if (!scene_.metric.is_euclidean()) (compare(square(offset.x), distance) == 0 ? offset.y : offset.x) = integer(0);
    Point normal = {offset.x * integer(2), offset.y * integer(2)};
    Number least = limit_ - distance + dot(normal, q);
    const auto coefficients = {&normal.x, &normal.y, &least};
    share_denominator(coefficients);
    for (Number* coefficient : coefficients) coefficient->den = 1;
    return {std::move(normal), std::move(least)};
  }

  const Scene& scene_;
  const Polygon& polygon_;
  ExactBox box_;
  Number limit_;
  std::optional<Tangent> missing_;
  std::size_t full_tests_ = 0;
  std::size_t next_tangent_ = 2;
};

LeafChecker::LeafChecker(const Scene& scene, const Number& lower_bound_squared, Spots spots)
    : scene_(scene),
      bound_(lower_bound_squared),
      bound_estimate_(scene.filtered(bound_)),
      disks_are_empty_(sign(bound_) == 0) {
  if (scene.options.exact_only) return;
  tree_.emplace(std::move(spots), scene.sites.copies, scene.options.threads);
  widest_shared_band_ = tree_->resolution() / 3;
}

void LeafChecker::check(std::span<const Leaf> leaves) const {
  if (disks_are_empty_) return;
  std::vector<Probe> probes;
  probes.reserve(leaves.size());
  for (const Leaf& leaf : leaves) probes.push_back(probe_of(leaf));
  for (std::size_t done = 0; done < leaves.size();) {
    done += check_neighbors(leaves.subspan(done), std::span(probes).subspan(done));
  }
}

// Consecutive leaves are often far smaller than a bucket, and have nearly the same circle. One search of the tree then
// finds the thin band of points on which they can differ. Returns how many leaves it has checked.
std::size_t LeafChecker::check_neighbors(std::span<const Leaf> leaves, std::span<const Probe> probes) const {
  Probe joined = probes[0];
  std::size_t size = 1;
  for (; size < leaves.size() && band_width(join(joined, probes[size])) < widest_shared_band_; ++size) {
    joined = join(joined, probes[size]);
  }
  std::optional<Tree> band;
  for (std::size_t i = 0; i < size; ++i) {
    const Leaf& leaf = leaves[i];
    if (!leaf.witnesses.empty()) {
      check_witnesses(leaf, probes[i]);
      continue;
    }
    if (tree_.has_value() && !band && size - i >= least_sharing) {
      band.emplace(*tree_, scene_.metric.tally(*tree_, joined, 0));
    }
    require(tree_ ? is_short(leaf, probes[i], band ? *band : *tree_) : is_short_exactly(leaf), leaf.line, "short",
            "enough points reach the cell at this level");
  }
  return size;
}

// A polygon lies within the box of its corners, and holds each of them.
Probe LeafChecker::probe_of(const Leaf& leaf) const {
  const Polygon& polygon = leaf.cell.polygon;
  const Box within =
      polygon.empty() ? frame_box(scene_, leaf.cell) : Box{polygon[0].start->spot, polygon[0].start->spot};
  Box around = within;
  for (const Edge& edge : polygon) around = join(around, {edge.start->spot, edge.start->spot});
  return {grown(around), shrunk(within), thresholds(bound_estimate_, leaf.level->weight.offset, scene_.frame.unit)};
}

bool LeafChecker::is_short_exactly(const Leaf& leaf) const {
  ExactTest exact(*this, leaf);
  std::size_t reaching = 0;
  for (std::size_t site = 0; site < scene_.sites.copies.size(); ++site) {
    if (exact.reaches(site)) reaching += scene_.sites.copies[site];
  }
  return reaching < leaf.level->up_to;
}

bool LeafChecker::is_short(const Leaf& leaf, const Probe& probe, const Tree& tree) const {
  const std::size_t needed = leaf.level->up_to;
  Tally tally = scene_.metric.tally(tree, probe, needed);
  if (tally.at_most < needed) return true;
  ExactTest exact(*this, leaf);
  const auto is_nearer = [](const OpenSite& a, const OpenSite& b) { return a.squared_distance < b.squared_distance; };
  std::make_heap(tally.open.begin(), tally.open.end(), is_nearer);
  for (; tally.at_most >= needed && !tally.open.empty(); tally.open.pop_back()) {
    std::pop_heap(tally.open.begin(), tally.open.end(), is_nearer);
    const std::uint32_t site = tree.site(tally.open.back());
    if (!exact.reaches(site)) tally.at_most -= scene_.sites.copies[site];
  }
  return tally.at_most < needed;
}

void LeafChecker::check_witnesses(const Leaf& leaf, const Probe& probe) const {
  std::vector<std::uint32_t> sites;
  for (const std::uint32_t point : leaf.witnesses) sites.push_back(scene_.sites.of_point[point]);
  std::sort(sites.begin(), sites.end());
  sites.erase(std::unique(sites.begin(), sites.end()), sites.end());

  std::optional<ExactTest> exact;
  for (const std::uint32_t site : sites) {
    spend(100 + 4 * scene_.sites.lines[site].size());
    if (scene_.metric.squared_length(gap(probe.outer, scene_.spot(site))) > probe.radius.miss_above) continue;
    if (!exact) exact.emplace(*this, leaf);
    if (exact->reaches(site)) reject(leaf.line, "witness-misses", scene_.name_of(site) + " reaches the cell");
  }
}

}  // namespace covrad::checker
