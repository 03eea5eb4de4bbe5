// The families. Released instances must never change: benchmarks and users' tests name them by their seeds.
#include "covrad/generate.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

#include "covrad/errors.hpp"
#include "generate/draws.hpp"
#include "generate/unit_circle.hpp"
#include "numbers/big_float.hpp"
#include "paper/lemma1.hpp"
#include "support/standard_arithmetic.hpp"

namespace covrad {
namespace {

struct FamilyRequest {
  std::size_t dimension = 2;
  std::size_t n = 0;
  std::size_t k = 0;
  std::uint64_t seed = 0;
};

/// Calls `coordinate(i, axis)` point by point, and for each point axis by axis.
template <class Coordinate>
Points points_from(const FamilyRequest& request, Coordinate coordinate) {
  std::vector<Numbers> columns(request.dimension);
  for (Numbers& column : columns) column.reserve(request.n);
  for (std::size_t i = 0; i < request.n; ++i) {
    for (std::size_t axis = 0; axis < request.dimension; ++axis) columns[axis].push_back(coordinate(i, axis));
  }
  return Points::from_columns(std::move(columns));
}

Points cube_points(const FamilyRequest& request) {
  constexpr std::int64_t side = 1000'000'000;
  DecimalDraws draws(request.seed, DrawStream::points, 6);
  return points_from(request, [&](std::size_t, std::size_t) { return draws.uniform(0, side); });
}

/// The lattice's coordinates are the digits of a point's index, to the base `side`.
std::size_t without_digits(std::size_t index, std::size_t side, std::size_t digits) {
  for (; digits > 0; --digits) index /= side;
  return index;
}

std::size_t lattice_side(const FamilyRequest& request) {
  if (request.dimension == 1) return request.n;
  std::size_t side = 1;
  while (without_digits(request.n - 1, side, request.dimension) > 0) ++side;
  return side;
}

Points lattice_points(const FamilyRequest& request) {
  const std::size_t side = lattice_side(request);
  return points_from(request, [&](std::size_t i, std::size_t axis) { return without_digits(i, side, axis) % side; });
}

/// Points of the unit sphere, whose coordinates `coordinate` turns into numbers. In the plane, a regular polygon.
Points sphere_points(const FamilyRequest& request, Number (*coordinate)(double)) {
  if (request.dimension == 1) throw InputError("this family lies on a circle or a sphere, and needs two dimensions");
  UnitCircle circle;
  DecimalDraws draws(request.seed, DrawStream::points, 0);
  std::vector<double> direction;
  return points_from(request, [&](std::size_t i, std::size_t axis) {
    if (axis == 0 && request.dimension == 2) {
      const auto [cos, sin] = circle.at(2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(request.n));
      direction = {cos, sin};
    } else if (axis == 0) {
      direction = draws.direction(request.dimension);
    }
    return coordinate(direction[axis]);
  });
}

/// Correctly rounded, which `pow` is not on every platform.
double rounded_root(double value, std::size_t degree) {
  BigFloat root(std::numeric_limits<double>::digits);
  mpfr_set_d(root.get(), value, MPFR_RNDN);
  mpfr_rootn_ui(root.get(), root.get(), degree, MPFR_RNDN);
  return mpfr_get_d(root.get(), MPFR_RNDN);
}

template <class Next>
Numbers weights_from(const FamilyRequest& request, Next next) {
  Numbers weights;
  weights.reserve(request.k);
  while (weights.size() < request.k) weights.push_back(next());
  return weights;
}

Numbers uniform_weights(const FamilyRequest& request, double low, double high) {
  DecimalDraws draws(request.seed, DrawStream::weights, 9);
  return weights_from(request, [&] { return draws.uniform(std::llround(low * 1e9), std::llround(high * 1e9)); });
}

/// The least is exp(−9.2·0.7), so none is rounded to 0.
Numbers log_normal_weights(const FamilyRequest& request) {
  DecimalDraws draws(request.seed, DrawStream::weights, 3);
  return weights_from(request, [&] { return draws.log_normal(0.7); });
}

Numbers equal_weights(const FamilyRequest& request, const Number& weight) {
  return weights_from(request, [&] { return weight; });
}

/// The shortest decimal that reads back as `value`.
Number as_printed(double value) {
  std::array<char, 32> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific).ptr;
  return std::string_view(text.data(), end);
}

Instance slow_family(const FamilyRequest& request) {
  return {cube_points(request), uniform_weights(request, 0.1, 0.9)};
}

Instance fast_family(const FamilyRequest& request) { return {cube_points(request), uniform_weights(request, 1.1, 4)}; }

Instance fleet_family(const FamilyRequest& request) { return {cube_points(request), uniform_weights(request, 0.5, 2)}; }

Instance crawl_family(const FamilyRequest& request) {
  const double scale = rounded_root(static_cast<double>(request.k) / static_cast<double>(request.n), request.dimension);
  // On a long line the least weight would be rounded to 0.
  return {cube_points(request), uniform_weights(request, std::max(0.02 * scale, 1e-9), std::max(0.1 * scale, 1e-9))};
}

Instance plateau_family(const FamilyRequest& request) { return {cube_points(request), equal_weights(request, "0.01")}; }

Instance ring_family(const FamilyRequest& request) {
  return {sphere_points(request, as_printed), uniform_weights(request, 1.1, 4)};
}

Instance grid_family(const FamilyRequest& request) {
  return {lattice_points(request), equal_weights(request, "1/" + std::to_string(10 * lattice_side(request)))};
}

Instance warehouse_family(const FamilyRequest& request) {
  DecimalDraws draws(request.seed, DrawStream::weights, 2);
  return {lattice_points(request), weights_from(request, [&] { return draws.uniform(50, 300); })};
}

Instance mixed_family(const FamilyRequest& request) { return {cube_points(request), log_normal_weights(request)}; }

Instance mixed_warehouse_family(const FamilyRequest& request) {
  return {lattice_points(request), log_normal_weights(request)};
}

Instance rim_family(const FamilyRequest& request) {
  const auto times_100 = [](double value) { return fixed_decimal(std::llround(value * 1e8), 6); };
  return {sphere_points(request, times_100), uniform_weights(request, 0.3, 0.9)};
}

Instance lemma1_family(const FamilyRequest& request) {
  if (request.dimension != 2) throw InputError("the family lemma1 exists only in the plane");
  return paper::lemma1_instance(request.n, request.k, request.seed);
}

struct FamilyRecipe {
  Family family;
  std::size_t (*usual_k)(std::size_t n);
  Instance (*make)(const FamilyRequest& request);
};

template <std::size_t k>
std::size_t up_to(std::size_t n) {
  return std::min(k, n);
}

std::size_t one_each(std::size_t n) { return n; }

constexpr std::array family_recipes{
    FamilyRecipe{{"slow", "uniform in a square; 100 weights from 0.1 to 0.9"}, up_to<100>, slow_family},
    FamilyRecipe{{"fast", "uniform in a square; 100 weights from 1.1 to 4"}, up_to<100>, fast_family},
    FamilyRecipe{{"fleet", "uniform in a square; 100 weights from 0.5 to 2"}, up_to<100>, fleet_family},
    FamilyRecipe{
        {"crawl", "uniform in a square; 10 weights from 0.02 to 0.1 times sqrt(k/n)"}, up_to<10>, crawl_family},
    FamilyRecipe{
        {"plateau", "uniform in a square; n/2 weights of 0.01"}, [](std::size_t n) { return n / 2; }, plateau_family},
    FamilyRecipe{{"ring", "a regular polygon, printed as doubles; 10 weights from 1.1 to 4"}, up_to<10>, ring_family},
    FamilyRecipe{{"grid", "an integer lattice of side s, row by row; 2 weights of 1/(10 s)"}, up_to<2>, grid_family},
    FamilyRecipe{
        {"lemma1", "the construction with about k^3 n^3 centers; 3 weights just under 1/2"}, up_to<3>, lemma1_family},
    FamilyRecipe{
        {"warehouse", "an integer lattice; n weights from 0.5 to 3, two decimals"}, one_each, warehouse_family},
    FamilyRecipe{{"mixed", "uniform in a square; n log-normal weights, three decimals"}, one_each, mixed_family},
    FamilyRecipe{{"mixed-warehouse", "an integer lattice; n log-normal weights, three decimals"},
                 one_each,
                 mixed_warehouse_family},
    FamilyRecipe{
        {"rim", "a regular polygon of radius 100, six decimals; 3 weights from 0.3 to 0.9"}, up_to<3>, rim_family},
};

const FamilyRecipe& recipe_of(std::string_view family) {
  std::string names;
  for (const FamilyRecipe& recipe : family_recipes) {
    if (recipe.family.name == family) return recipe;
    names.append(names.empty() ? "" : ", ").append(recipe.family.name);
  }
  throw InputError("the family must be one of " + names);
}

}  // namespace

std::vector<Family> families() {
  std::vector<Family> all;
  all.reserve(family_recipes.size());
  for (const FamilyRecipe& recipe : family_recipes) all.push_back(recipe.family);
  return all;
}

Instance generate(std::string_view family, std::size_t n, std::optional<std::size_t> k, std::uint64_t seed) {
  return generate_in(2, family, n, k, seed);
}

Instance generate_in(std::size_t dimension, std::string_view family, std::size_t n, std::optional<std::size_t> k,
                     std::uint64_t seed) {
  const StandardArithmetic arithmetic;
  const FamilyRecipe& recipe = recipe_of(family);
  if (dimension == 0 || dimension > Instance::max_center_dimension) {
    throw InputError("the dimension is " + std::to_string(dimension) + ", and must be from 1 to " +
                     std::to_string(Instance::max_center_dimension));
  }
  if (n == 0 || n > Instance::max_points) {
    throw InputError("n is " + std::to_string(n) + ", and must be from 1 to " + std::to_string(Instance::max_points));
  }
  if (k > n) throw InputError("k is " + std::to_string(*k) + ", and must be at most n, which is " + std::to_string(n));
  return recipe.make({dimension, n, k.value_or(recipe.usual_k(n)), seed});
}

}  // namespace covrad
