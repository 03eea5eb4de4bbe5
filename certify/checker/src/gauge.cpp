#include "gauge.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "failure.hpp"

namespace covrad::checker::format2 {
namespace {

constexpr long least_bits = 128;
constexpr long most_bits = 81 * least_bits;
constexpr std::uint32_t max_facets = 10'000;

/// Of a vector with these |coordinates|. Under `l2` it is squared.
Bounds length(Norm norm, Exponent p, const Vector& sizes, long bits) {
  if (norm == Norm::lp) return lp_length(sizes, p, bits);
  Number total = integer(0);
  for (const Number& size : sizes) {
    if (sign(size) == 0) continue;
    total = norm == Norm::linf ? std::max(total, size, is_less) : total + (norm == Norm::l2 ? square(size) : size);
  }
  return {total, total};
}

}  // namespace

Decision decide(const Enclosure& x, Relation relation, const Number& y) {
  const auto holds = [&](const Number& bound) {
    return relation == Relation::at_least ? !is_less(bound, y) : !is_less(y, bound);
  };
  for (long bits = least_bits; bits <= most_bits; bits *= 3) {
    const Bounds bounds = x(bits);
    if (const bool at_low = holds(bounds.low); at_low == holds(bounds.high)) return at_low;
  }
  return std::nullopt;
}

Decision exceeds(const Number& t, const Enclosure& s_squared, const Number& rho) {
  if (sign(t) < 0) return false;
  const auto product = [&](long bits) {
    const Bounds bounds = s_squared(bits);
    return Bounds{bounds.low * rho, bounds.high * rho};
  };
  return decide(product, Relation::at_most, square(t));
}

void refuse_undecided(std::size_t line) { refuse(line, "the sides of a comparison under Lp agree to 10,000 bits"); }

void require_decided(Decision holds, std::size_t line, const char* condition, const char* reason) {
  if (!holds) refuse_undecided(line);
  require(*holds, line, condition, reason);
}

Number least_product(const Vector& w, const Vector& box) {
  Number least = integer(0);
  for (std::size_t i = 0; i < w.size(); ++i) least = least + w[i] * box[sign(w[i]) > 0 ? i : w.size() + i];
  return least;
}

Bounds Gauge::gap_squared(const Vector& box, std::span<const std::uint32_t> candidates, long bits) const {
  if (norm == Norm::polytope) {
    Number gap = integer(0);
    for (const std::uint32_t facet : candidates) gap = std::max(gap, least_product(facets[facet], box), is_less);
    return squared({gap, gap});
  }
  const std::size_t d = box.size() / 2;
  Vector gaps;
  gaps.reserve(d);
  for (std::size_t i = 0; i < d; ++i) {
    gaps.push_back(sign(box[i]) > 0 ? box[i] : sign(box[d + i]) < 0 ? -box[d + i] : integer(0));
  }
  return squared(length(norm, p, gaps, bits));
}

Bounds Gauge::support(const Direction& direction, long bits) const {
  if (norm == Norm::polytope) return {direction.factors, direction.factors};
  Vector sizes;
  for (const Number& x : direction.w) sizes.push_back(sign(x) < 0 ? -x : x);
  const Norm dual = norm == Norm::l1 ? Norm::linf : norm == Norm::linf ? Norm::l1 : norm;
  return length(dual, {p.numerator, p.numerator - p.denominator}, sizes, bits);
}

Bounds Gauge::squared(Bounds length) const {
  return norm == Norm::l2 ? std::move(length) : Bounds{square(length.low), square(length.high)};
}

Gauge named_gauge(std::string_view name, const Reader& reader) {
  Gauge gauge;
  for (const auto& [known, norm] :
       {std::pair("l1", Norm::l1), {"l2", Norm::l2}, {"linf", Norm::linf}, {"polytope", Norm::polytope}}) {
    gauge.norm = norm;
    if (name == known) return gauge;
  }
  reader.require(name.starts_with('l'), "syntax", "unknown metric");
  reader.require_number(name.substr(1));
  const mpq_class p = fraction_of(value_of(name.substr(1)));
  reader.require(p > 1 && cmp(p, 2) != 0, "exponent", "p is not above 1, or is 2");
  if (p.get_num() > std::numeric_limits<std::uint32_t>::max()) {
    refuse(reader.line(), "the numerator of p is above 4,294,967,295");
  }
  gauge.norm = Norm::lp;
  gauge.p = {static_cast<std::uint32_t>(p.get_num().get_ui()), static_cast<std::uint32_t>(p.get_den().get_ui())};
  return gauge;
}

void read_facets(Reader& reader, Gauge& gauge, InstanceText& instance) {
  const std::size_t d = instance.dimension;
  reader.expect("facets");
  const std::size_t line = reader.line();
  const std::uint32_t count = reader.count();
  if (count > max_facets) refuse(line, "there are more than 10,000 facets");
  const auto is_nonzero = [](const Number& x) { return sign(x) != 0; };
  gauge.outward.assign(2 * d, integer(0));
  while (gauge.facets.size() < count) {
    reader.next_line();
    Vector& facet = gauge.facets.emplace_back();
    std::vector<mpq_class>& reported = instance.facets.emplace_back();
    while (facet.size() < d) {
      facet.push_back(value_of(reader.fraction()));
      reported.push_back(fraction_of(facet.back()));
    }
    share_denominator(facet);
    if (std::count_if(facet.begin(), facet.end(), is_nonzero) != 1) continue;
    for (std::size_t i = 0; i < d; ++i) {
      gauge.outward[i] = std::max(gauge.outward[i], -facet[i], is_less);
      gauge.outward[d + i] = std::max(gauge.outward[d + i], facet[i], is_less);
    }
  }
  require(std::all_of(gauge.outward.begin(), gauge.outward.end(), is_nonzero), line, "ball-bounded",
          "some direction along an axis has no facet");
}

}  // namespace covrad::checker::format2
