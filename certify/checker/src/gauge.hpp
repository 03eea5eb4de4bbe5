// The distances of format 2, exactly; under Lp, between bounds that are narrowed until they decide.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "../include/covrad/checker.hpp"
#include "number.hpp"
#include "power.hpp"
#include "reader.hpp"

namespace covrad::checker::format2 {

inline constexpr std::size_t max_dimension = 32;

enum class Norm : std::uint8_t { l1, l2, linf, lp, polytope };

/// Empty if Lp's greatest precision does not tell.
using Decision = std::optional<bool>;

enum class Relation : std::uint8_t { at_least, at_most };

/// Bounds on one number, to about that many bits.
using Enclosure = std::function<Bounds(long bits)>;

/// Whether x is at least, or at most, y.
Decision decide(const Enclosure& x, Relation relation, const Number& y);

/// Whether t ≥ 0 and t² ≥ s²·ρ, for ρ ≥ 0.
Decision exceeds(const Number& t, const Enclosure& s_squared, const Number& rho);

[[noreturn]] void refuse_undecided(std::size_t line);

/// Rejects the line if the condition is false, and refuses the file if it is not decided.
void require_decided(Decision holds, std::size_t line, const char* condition, const char* reason);

/// The least w·x for x in a box, which is its d low sides and then its d high sides.
Number least_product(const Vector& w, const Vector& box);

struct Direction {
  Vector w;
  Number factors;  ///< Σ μ, under `polytope`.
};

struct Gauge {
  /// The gap between the origin and a box, squared. Under `polytope` only the `candidates` count among the facets.
  [[nodiscard]] Bounds gap_squared(const Vector& box, std::span<const std::uint32_t> candidates, long bits) const;

  /// h(w), but under `l2` its square.
  [[nodiscard]] Bounds support(const Direction& direction, long bits) const;

  /// The square of a length, given as support() gives it.
  [[nodiscard]] Bounds squared(Bounds length) const;

  Norm norm = Norm::l2;
  Exponent p;
  std::vector<Vector> facets;
  Vector outward;  ///< For each side of a box, the length of the longest facet that points straight out of it.
};

/// The gauge that a token of the current line names. A polytope has no facets yet.
Gauge named_gauge(std::string_view name, const Reader& reader);

/// Reads `facets` and its lines into both, and checks `ball-bounded`.
void read_facets(Reader& reader, Gauge& gauge, InstanceText& instance);

}  // namespace covrad::checker::format2
