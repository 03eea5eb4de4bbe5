// Distances from one exact center to the sites, at each precision of the filters.
#pragma once

#include <cmath>
#include <cstdint>
#include <utility>

#include "model/problem.hpp"

namespace covrad {

/// The stage of a filter that gave the answer.
enum class Stage : std::uint8_t { narrow, wide, exact };

/// `Norm` is the space or one of its Seminorms.
template <NormedSpace S, class Norm = S>
class Probe {
 public:
  Probe(const Problem<S>& problem, const Norm& norm, ExactPointOf<S> center)
      : problem_(problem),
        norm_(norm),
        center_(std::move(center)),
        wide_(map(center_, [](const Surd& value) { return enclose(value); })) {
    double size = 0;
    for (const WideBall& coordinate : wide_.coordinates) size += std::abs(coordinate.high);
    if (size < 0x1p300) {
      approximate_ = map(wide_, [](const WideBall& coordinate) { return coordinate.high; });
      error_ = S::key_error / 2 * (1 + size);
    }
  }

  /// The most that `distance` is off. Infinite for a center out of range.
  [[nodiscard]] double error() const { return error_; }
  [[nodiscard]] double distance(std::size_t site) const {
    return std::sqrt(norm_.squared(approximate_ - problem_.sites.approximate(site)));
  }
  [[nodiscard]] WideBall wide_square(std::size_t site) const {
    return norm_.squared(wide_ - problem_.sites.wide(site));
  }
  [[nodiscard]] Surd exact_square(std::size_t site) const {
    const ExactPointOf<S> point = lift(problem_.sites.exact(site));
    problem_.control.spend_exact(limbs(point) + limbs(center_));
    return norm_.squared(center_ - point);
  }

  /// True only if the two are equally far from every center. This spares repeated points the exact stage.
  [[nodiscard]] bool plainly_tied(std::size_t first, std::size_t second) const {
    for (int axis = 0; axis < problem_.space.axes(); ++axis) {
      // Only a seminorm can leave an axis out.
      const bool measured = std::is_same_v<Norm, S> ||
                            norm_.squared(PointOf<S>::of([&](int other) { return other == axis ? 1 : 0; })) > 0;
      if (measured && !problem_.sites.plainly_share(first, second, axis)) return false;
    }
    return true;
  }

 private:
  const Problem<S>& problem_;
  Norm norm_;
  ExactPointOf<S> center_;
  Vec<WideBall, S::dimension> wide_;
  PointOf<S> approximate_;
  double error_ = infinity;
};

}  // namespace covrad
