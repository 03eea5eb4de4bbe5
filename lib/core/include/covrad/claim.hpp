// Somebody else's answer, as they wrote it. It may be wrong in any way: nothing here is checked before `audit`.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "covrad/instance.hpp"
#include "covrad/number.hpp"
#include "covrad/solution.hpp"
#include "covrad/surd.hpp"

namespace covrad {

/// A weight on the point with this number. Unlike an index, the number counts from 1, and may be no point's at all.
struct ClaimedPlacement {
  Number point_number;
  Number weight;
};

/// Either some points with their weights, the others having the default weight, or one weight for each point in order.
using ClaimedAssignment = std::variant<std::vector<ClaimedPlacement>, Numbers>;

/// Any of a radius, a center and an assignment.
struct Claim {
  std::optional<Number> radius{};
  std::optional<Point> center{};
  std::optional<ClaimedAssignment> assignment{};
  /// Takes the place of `radius`.
  std::optional<Surd> exact_radius_squared{};
  /// Takes the place of `center`.
  std::optional<Location> exact_center{};
  /// Outside the plane, these two take the place of `center` and `exact_center`.
  std::optional<Numbers> spatial_center{};
  std::optional<Position> exact_spatial_center{};

  /// The center and the exact center, in any dimension.
  [[nodiscard]] std::optional<Numbers> position() const;
  [[nodiscard]] std::optional<Position> exact_position() const;
  void set_position(const Numbers& position);
  void set_exact_position(const Position& position);

  static constexpr auto bound_members() {
    return std::tuple{&Claim::radius, &Claim::center, &Claim::assignment, &Claim::exact_radius_squared,
                      &Claim::exact_center};
  }
};

}  // namespace covrad
