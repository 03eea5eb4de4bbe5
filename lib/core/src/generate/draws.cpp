#include "generate/draws.hpp"

#include <cmath>
#include <string>

namespace covrad {
namespace {

/// To a relative 1e-10 for |x| ≤ 21. Beyond 21 it only keeps growing.
double portable_exp(double x) {
  constexpr int halvings = 10;
  const double small = x / (1 << halvings);
  double power = 1;
  for (int term = 6; term > 0; --term) power = 1 + power * small / term;
  for (int i = 0; i < halvings; ++i) power *= power;
  return power;
}

}  // namespace

Number fixed_decimal(std::int64_t units, int decimals) {
  return std::to_string(units) + "e-" + std::to_string(decimals);
}

DecimalDraws::DecimalDraws(std::uint64_t seed, DrawStream stream, int decimals) : decimals_(decimals) {
  std::seed_seq words{static_cast<std::uint32_t>(seed), static_cast<std::uint32_t>(seed >> 32),
                      static_cast<std::uint32_t>(stream)};
  engine_.seed(words);
}

Number DecimalDraws::uniform(std::int64_t low, std::int64_t high) {
  return fixed_decimal(integer(low, high), decimals_);
}

Number DecimalDraws::log_normal(double deviation) {
  double units = portable_exp(deviation * standard_normal());
  for (int i = 0; i < decimals_; ++i) units *= 10;
  return fixed_decimal(std::llround(units), decimals_);
}

std::vector<double> DecimalDraws::direction(std::size_t dimension) {
  std::vector<double> coordinates(dimension);
  double squared_length = 0;
  while (squared_length == 0) {
    for (double& coordinate : coordinates) {
      coordinate = standard_normal();
      squared_length += coordinate * coordinate;
    }
  }
  for (double& coordinate : coordinates) coordinate /= std::sqrt(squared_length);
  return coordinates;
}

std::int64_t DecimalDraws::integer(std::int64_t low, std::int64_t high) {
  const auto count = static_cast<std::uint64_t>(high - low + 1);
  const std::uint64_t whole_rounds = std::mt19937_64::max() / count;
  std::uint64_t draw = engine_();
  while (draw / count == whole_rounds) draw = engine_();
  return low + static_cast<std::int64_t>(draw % count);
}

/// The ratio of uniforms: v/u is normal if (u, v) is uniform in 0 < u ≤ exp(−(v/u)²/4), where |v| ≤ √(2/e).
double DecimalDraws::standard_normal() {
  constexpr std::int64_t one = 1'000'000'000;
  constexpr std::int64_t widest = 857'763'885;
  while (true) {
    const auto u = static_cast<double>(integer(1, one));
    const double ratio = static_cast<double>(integer(-widest, widest)) / u;
    if (u * portable_exp(ratio * ratio / 4) <= one) return ratio;
  }
}

}  // namespace covrad
