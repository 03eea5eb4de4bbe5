#include "direction.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "failure.hpp"

namespace covrad::checker::format2 {
namespace {

Number inner_product(const Vector& x, const Vector& y) {
  Number sum = integer(0);
  for (std::size_t i = 0; i < x.size(); ++i) sum = sum + x[i] * y[i];
  return sum;
}

/// `term` may be the longer.
void add_multiple(Vector& sum, const Number& factor, const Vector& term) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] = sum[i] + factor * term[i];
  share_denominator(sum);
}

bool is_origin(const Vector& w) {
  return std::all_of(w.begin(), w.end(), [](const Number& x) { return sign(x) == 0; });
}

Number positive_factor(const Reader& reader, Number factor) {
  reader.require(sign(factor) > 0, "factor-sign", "a factor is not positive");
  return factor;
}

Vector read_surds(const Space& space, Reader& reader, std::size_t count) {
  Vector surds;
  while (surds.size() < count) surds.push_back(read_surd(reader, space.certificate.field));
  share_denominator(surds);
  return surds;
}

/// From `along` on.
Direction read_direction(const Space& space, Reader& reader) {
  reader.require(reader.word() == "along", "syntax", "expected `along`");
  if (space.gauge.norm != Norm::polytope) {
    Vector w = read_surds(space, reader, space.d);
    reader.require(!is_origin(w), "direction-zero", "the direction is 0");
    return {std::move(w), integer(0)};
  }
  Direction direction = {Vector(space.d, integer(0)), integer(0)};
  std::size_t pairs = 0;
  do {
    const std::uint32_t facet = reader.count();
    reader.require(facet >= 1 && facet <= space.gauge.facets.size(), "facet-index", "there is no such facet");
    const Number factor = positive_factor(reader, value_of(reader.fraction()));
    add_multiple(direction.w, factor, space.gauge.facets[facet - 1]);
    direction.factors = direction.factors + factor;
    ++pairs;
  } while (pairs < space.d && reader.has_token() && Reader(reader).word() != "using");
  return direction;
}

struct BalanceLine {
  Vector point;
  Number weight;
  Direction direction;  ///< Under `l2` it has λ as its factors, and no w.
};

bool is_bounded_by_mean(const std::vector<BalanceLine>& lines, std::size_t d, const Number& rho) {
  Vector factors;
  for (const BalanceLine& line : lines) factors.push_back(line.direction.factors);
  share_denominator(factors);
  Number total = integer(0);
  Number squares = integer(0);
  Number weights = integer(0);
  Vector sum(d, integer(0));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    factors[i].den = 1;  // Both sides scale alike.
    total = total + factors[i];
    squares = squares + factors[i] * inner_product(lines[i].point, lines[i].point);
    weights = weights + factors[i] * square(lines[i].weight);
    add_multiple(sum, factors[i], lines[i].point);
  }
  return !is_less(total * squares - inner_product(sum, sum), rho * total * weights);
}

Decision is_bounded_by_directions(const std::vector<BalanceLine>& lines, const Gauge& gauge, const Number& rho) {
  Number t = integer(0);
  for (const BalanceLine& line : lines) t = t - inner_product(line.direction.w, line.point);
  const auto supports_squared = [&](long bits) {
    Bounds sum = {integer(0), integer(0)};
    for (const BalanceLine& line : lines) {
      const Bounds support = gauge.support(line.direction, bits);
      sum = {sum.low + line.weight * support.low, sum.high + line.weight * support.high};
    }
    return gauge.squared(std::move(sum));
  };
  return exceeds(t, supports_squared, rho);
}

}  // namespace

Vector read_cut(const Space& space, Reader& reader) { return read_surds(space, reader, space.d + 1); }

void check_hint(const Space& space, Reader& reader, std::size_t point, const Region& region,
                const std::vector<Cut>& cuts) {
  if (!reader.has_token()) {
    require_decided(space.gap_is(Relation::at_least, region, point), reader.line(), "hint-misses",
                    "the point reaches the box");
    return;
  }
  const Direction direction = read_direction(space, reader);
  Vector sum = direction.w;  // w + Σ λ·a, and then w·p + Σ λ·c.
  sum.push_back(inner_product(direction.w, space.point(point)));
  if (reader.has_token()) {
    reader.require(reader.word() == "using", "syntax", "expected `using`");
    std::size_t pairs = 0;
    do {
      const std::uint32_t index = reader.count();
      reader.require(index >= 1 && index <= cuts.size(), "cut-index", "there is no such cut above the leaf");
      const Number factor = positive_factor(reader, read_surd(reader, space.certificate.field));
      Cut cut = cuts[index - 1];
      add_multiple(sum, cut.is_high ? -factor : factor, read_cut(space, cut.tokens));
      ++pairs;
    } while (pairs < space.d && reader.has_token());
  }
  reader.end_line();
  const Number offset = std::move(sum.back());
  sum.pop_back();
  const auto support_squared = [&](long bits) { return space.gauge.squared(space.gauge.support(direction, bits)); };
  require_decided(exceeds(least_product(sum, region.box) - offset, support_squared, region.radius_squared),
                  reader.line(), "hint-misses", "the direction does not part the point from the cell");
}

void check_balance(const Space& space, Reader& reader) {
  const Number& rho = space.certificate.lower_bound_squared.value();
  const bool is_l2 = space.gauge.norm == Norm::l2;
  reader.expect("balance");
  const std::size_t count_line = reader.line();
  const std::size_t count = reader.count();
  reader.require(count <= space.d + 1 && (count != 0 || sign(rho) == 0), "balance-count",
                 "the balance has too few or too many lines");
  std::vector<BalanceLine> lines;
  Vector sum(space.d, integer(0));
  while (lines.size() < count) {
    reader.next_line();
    const std::uint32_t point = reader.point_index(space.certificate.instance.point_count);
    Direction direction = is_l2 ? Direction{{}, positive_factor(reader, read_surd(reader, space.certificate.field))}
                                : read_direction(space, reader);
    if (!is_l2) add_multiple(sum, integer(1), direction.w);
    lines.push_back({space.point(point), space.weight(space.levels.of_weight(point)), std::move(direction)});
  }
  reader.expect_end();
  require(is_origin(sum), count_line, "balance-sum", "the directions do not add up to 0");
  if (lines.empty()) return;
  require_decided(is_l2 ? is_bounded_by_mean(lines, space.d, rho) : is_bounded_by_directions(lines, space.gauge, rho),
                  count_line, "balance-bound", "the balance does not show the lower bound");
}

}  // namespace covrad::checker::format2
