// Named families of instances, for benchmarks and tests.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "covrad/instance.hpp"

namespace covrad {

/// A kind of instance that `generate` makes.
struct Family {
  std::string_view name;
  /// One line on its points, its weights and its usual k.
  std::string_view description;
};

/// Every Family. The texts last as long as the program.
std::vector<Family> families();

/// The family's L2 instance of `n` points and `k` weights, the same on every platform. Without `k`, it has the family's
/// usual number of weights, or `n` if that is less.
///
/// Throws InputError on an unknown family, `n` outside 1 to `Instance::max_points`, `k > n`, or sizes that the family
/// does not have.
Instance generate(std::string_view family, std::size_t n, std::optional<std::size_t> k = std::nullopt,
                  std::uint64_t seed = 1);

/// `generate` in any dimension, and the same as it in the plane. A square becomes a cube, a polygon becomes random
/// points on a sphere, and the weights of `crawl` scale with the d-th root of k/n.
///
/// Also throws InputError on a dimension outside 1 to `Instance::max_center_dimension`, on `ring` and `rim` on a line,
/// and on `lemma1` outside the plane.
Instance generate_in(std::size_t dimension, std::string_view family, std::size_t n,
                     std::optional<std::size_t> k = std::nullopt, std::uint64_t seed = 1);

}  // namespace covrad
