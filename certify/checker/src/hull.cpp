// Whether facets and points describe the same polytope. No hull is computed: all follows from which point is on which
// facet.
//
// Let every point be inside, and Q be their hull. The points of a face of Q that are on a facet are a face again. Call
// the largest of those, other than the face itself, its *sides*. If d steps from Q to a side, and to a side of that,
// always leave a point, then each step loses exactly one dimension. Suppose that a face has a side, that its sides have
// no sides but those found, and that each of these is in two of them. The sides of a polytope are connected through
// theirs, so the face too has no sides but those found. By induction each side of Q is on a facet, and Q is all of the
// polytope. Conversely, if it is, the faces found are its faces, of which all this is true.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "../include/covrad/checker.hpp"
#include "filter.hpp"

namespace covrad::checker {
namespace {

using Rows = std::vector<std::vector<mpq_class>>;
using Indices = std::vector<std::size_t>;  ///< In increasing order. A face is the indices of its points.

Rows distinct_rows(Rows rows) {
  std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

/// The entries times the scale, each within a relative 2^-52 or too small to matter, or NaN where a product of two
/// could overflow.
std::vector<double> rounded_rows(const Rows& rows, const mpq_class& scale) {
  const mpq_class largest = mpq_class(1) << 400;
  std::vector<double> rounded;
  for (const std::vector<mpq_class>& row : rows) {
    for (const mpq_class& entry : row) {
      const mpq_class value = entry * scale;
      rounded.push_back(abs(value) < largest ? value.get_d() : unknown.mantissa);
    }
  }
  return rounded;
}

/// For each point the facets that it is on, unless some point is outside.
std::optional<std::vector<Indices>> incidences(const Rows& facets, const Rows& points) {
  const std::size_t d = points.front().size();
  mpq_class scale = 1;
  for (const mpq_class& entry : points.front()) scale = entry != 0 ? abs(entry) : scale;
  const std::vector<double> a = rounded_rows(facets, scale);
  const std::vector<double> v = rounded_rows(points, 1 / scale);
  const double error = static_cast<double>(d + 4) * 0x1p-51;  // Twice that of the entries, products and sums.
  std::vector<Indices> touched(points.size());
  for (std::size_t p = 0; p < points.size(); ++p) {
    for (std::size_t f = 0; f < facets.size(); ++f) {
      double at_most = 0;
      for (std::size_t i = 0; i < d; ++i) {
        const double term = a[f * d + i] * v[p * d + i];
        at_most += term + error * std::abs(term);
      }
      if (at_most < 1) continue;
      const int side = cmp(std::inner_product(facets[f].begin(), facets[f].end(), points[p].begin(), mpq_class()), 1);
      if (side > 0) return std::nullopt;
      if (side == 0) touched[p].push_back(f);
    }
  }
  return touched;
}

std::vector<Indices> sides_of(const Indices& face, const std::vector<Indices>& touched) {
  std::map<std::size_t, Indices> by_facet;
  for (const std::size_t point : face) {
    for (const std::size_t facet : touched[point]) by_facet[facet].push_back(point);
  }
  std::vector<Indices> parts;
  for (auto& [facet, part] : by_facet) {
    if (part.size() < face.size()) parts.push_back(std::move(part));
  }
  std::sort(parts.begin(), parts.end(), [](const Indices& x, const Indices& y) { return x.size() > y.size(); });
  std::vector<Indices> sides;
  for (Indices& part : parts) {
    const auto holds = [&](const Indices& side) {
      return std::includes(side.begin(), side.end(), part.begin(), part.end());
    };
    if (std::none_of(sides.begin(), sides.end(), holds)) sides.push_back(std::move(part));
  }
  return sides;
}

struct Faces {
  std::vector<Indices> touched;
  std::map<std::pair<Indices, std::size_t>, std::vector<Indices>> whole{};

  /// The sides of a face of that dimension, or null unless they are all that it has. A corner has the empty side.
  const std::vector<Indices>* all_sides(const Indices& face, std::size_t dimension) {
    if (const auto known = whole.find({face, dimension}); known != whole.end()) return &known->second;
    std::vector<Indices> sides(1);
    if (dimension > 0) {
      sides = sides_of(face, touched);
      std::map<Indices, std::size_t> uses;
      for (const Indices& side : sides) {
        const std::vector<Indices>* const ridges = all_sides(side, dimension - 1);
        if (ridges == nullptr) return nullptr;
        for (const Indices& ridge : *ridges) ++uses[ridge];
      }
      const auto is_shared = [](const auto& use) { return use.second == 2; };
      if (sides.empty() || !std::all_of(uses.begin(), uses.end(), is_shared)) return nullptr;
    }
    return &(whole[{face, dimension}] = std::move(sides));
  }
};

}  // namespace

bool is_hull(const Rows& facets, const Rows& points) {
  if (points.empty() || points.front().empty()) return false;
  const std::size_t dimension = points.front().size();
  const auto differs = [&](const std::vector<mpq_class>& row) { return row.size() != dimension; };
  if (std::any_of(facets.begin(), facets.end(), differs) || std::any_of(points.begin(), points.end(), differs)) {
    return false;
  }
  const DefaultFloatingPoint floating_point;
  std::optional<std::vector<Indices>> touched = incidences(distinct_rows(facets), distinct_rows(points));
  if (!touched) return false;
  Indices all(touched->size());
  std::iota(all.begin(), all.end(), 0);
  return Faces{std::move(*touched)}.all_sides(all, dimension) != nullptr;
}

}  // namespace covrad::checker
