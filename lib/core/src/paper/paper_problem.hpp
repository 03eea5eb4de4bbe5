// An instance as the paper's algorithms see it.
#pragma once

#include <compare>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "model/public_types.hpp"
#include "paper/arithmetic.hpp"
#include "paper/tracker.hpp"

namespace covrad::paper {

/// A position that holds one or more of the points. Places are numbered from 0, by x and then by y.
using Place = std::uint32_t;
using Level = std::uint32_t;

/// The paper's point-weight pair. At radius r it is the closed disk of radius r·weight around the place.
struct Disk {
  Place place = 0;
  Level level = 0;

  friend auto operator<=>(const Disk&, const Disk&) = default;
};

/// Coordinates and radii are in the frame of `Sites`, where every place is in (−1, 1)². ρ is a squared radius.
/// The instance and the tracker must outlive this.
class PaperProblem {
 public:
  PaperProblem(const Instance& instance, ProgressTracker& tracker);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Frame<Euclidean>& frame() const { return problem_.sites.frame(); }
  [[nodiscard]] ProgressTracker& tracker() const { return tracker_; }

  [[nodiscard]] Place place_count() const { return static_cast<Place>(places_.size()); }
  [[nodiscard]] std::vector<Place> all_places() const;
  [[nodiscard]] Place place_of(std::size_t point) const { return place_of_[point]; }
  [[nodiscard]] std::size_t first_point(Place place) const { return places_[place].first_point; }
  [[nodiscard]] std::int64_t point_count(Place place) const { return places_[place].point_count; }

  /// T is Ball, WideBall, Rational or Surd.
  template <class T>
  [[nodiscard]] Vec<T> at(Place place) const {
    if constexpr (std::is_same_v<T, Ball>) {
      return narrowed(places_[place].at);
    } else if constexpr (std::is_same_v<T, WideBall>) {
      return places_[place].at;
    } else {
      Vec<Rational> exact = problem_.sites.exact(first_point(place));
      return {std::move(exact[0]), std::move(exact[1])};
    }
  }

  template <class T>
  [[nodiscard]] Vec<T> offset(Place from, Place to) const {
    return at<T>(to) - at<T>(from);
  }

  [[nodiscard]] const Levels& levels() const { return problem_.levels; }
  [[nodiscard]] Level level_count() const { return static_cast<Level>(levels().size()); }
  [[nodiscard]] Level top_level() const { return level_count() - 1; }
  [[nodiscard]] std::int64_t need(Level level) const { return static_cast<std::int64_t>(levels().need(level)); }
  /// How many of the n weights are of this level.
  [[nodiscard]] std::int64_t supply(Level level) const { return need(level) - (level == 0 ? 0 : need(level - 1)); }
  [[nodiscard]] Rational squared_weight(Level level) const;
  /// The squared weight of `level` over that of `unit`.
  [[nodiscard]] Ball squared_ratio(Level level, Level unit) const;
  /// A ρ at which every disk holds every place, with room to spare.
  [[nodiscard]] Surd ample_rho() const { return Rational(8 / squared_weight(0)); }

  /// The first answer of `predicate<T>()`, an optional, for T = Ball, WideBall and Surd. The last must answer.
  template <class Predicate>
  [[nodiscard]] auto ladder(const Predicate& predicate) const {
    tracker_.tick();
    if (const auto answer = predicate.template operator()<Ball>()) return *answer;
    if (const auto answer = predicate.template operator()<WideBall>()) return *answer;
    tracker_.poll();
    return predicate.template operator()<Surd>().value();
  }

  /// The exact sign of `polynomial<T>()`.
  template <class Polynomial>
  [[nodiscard]] int sign_of(const Polynomial& polynomial) const {
    return ladder([&]<class T>() { return certain_sign(polynomial.template operator()<T>()); });
  }

  /// Positive if the three turn left.
  [[nodiscard]] int turn(Place a, Place b, Place c) const;

  /// Tells the tracker that ρ is reached from the center, or from next to it.
  void offer(const Surd& rho, const Vec<Surd>& center) const;
  /// Lemma 2's assignment at the center, with its own weighted center.
  [[nodiscard]] Solution solution_near(const Vec<Surd>& center) const;

 private:
  struct Occupied {
    Vec<WideBall> at;
    std::uint32_t first_point = 0;
    std::uint32_t point_count = 0;
  };

  const Instance& instance_;
  Problem<Euclidean> problem_;
  ProgressTracker& tracker_;
  std::vector<Occupied> places_;
  std::vector<Place> place_of_;
};

/// The squared radius of each level's disks, at one ρ.
class Radii {
 public:
  Radii(const PaperProblem& problem, Surd rho);

  [[nodiscard]] const Surd& rho() const { return rho_; }
  template <class T>
  [[nodiscard]] const T& squared(Level level) const {
    return squares_[level].as<T>();
  }

 private:
  Surd rho_;
  std::vector<Enclosed> squares_;
};

}  // namespace covrad::paper
