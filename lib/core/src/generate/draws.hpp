// Random decimals that are the same on every platform.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "covrad/number.hpp"

namespace covrad {

/// `units` times 10^−`decimals`, as a file would give it.
Number fixed_decimal(std::int64_t units, int decimals);

/// Points and weights draw from streams of their own, so that the points do not depend on k, nor the draws on n.
enum class DrawStream : std::uint32_t { points, weights };

/// The standard fixes its engines and `seed_seq` bit for bit, but neither its distributions nor `exp`. These draws use
/// only integers and the correctly rounded operations on doubles.
class DecimalDraws {
 public:
  DecimalDraws(std::uint64_t seed, DrawStream stream, int decimals);

  /// From `low` to `high` units of the last decimal, both included.
  Number uniform(std::int64_t low, std::int64_t high);
  /// exp(x), where x is normal with mean 0, and never more than 9.2 deviations from it.
  Number log_normal(double deviation);
  /// A uniform point of the unit sphere, up to rounding.
  std::vector<double> direction(std::size_t dimension);

 private:
  std::int64_t integer(std::int64_t low, std::int64_t high);
  double standard_normal();

  std::mt19937_64 engine_;
  int decimals_;
};

}  // namespace covrad
