// The input of every question.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "covrad/bindings.hpp"
#include "covrad/list_iterator.hpp"
#include "covrad/number.hpp"

namespace covrad {

/// Euclidean, Manhattan or Chebyshev distance; or that of `Instance::exponent`, or of `Instance::ball`.
enum class Metric { l2, l1, linf, lp, polytope };

/// The enumerator's name.
std::string_view to_string(Metric metric);

/// Reads `l2`, `l1` or `linf`, and throws InputError on any other name. `set_metric` reads Lp too.
Metric parse_metric(std::string_view name);

/// A point of the plane, with rational coordinates.
struct Point {
  Number x;
  Number y;

  /// A template, so that it yields to an `==` that a program defines for itself.
  template <class = void>
  bool operator==(const Point& other) const {
    return x == other.x && y == other.y;
  }
};

namespace input_traits {

template <class T>
concept TupleLike = requires {
  std::tuple_size<T>::value;
};

template <class T>
concept HasTwoParts = std::tuple_size<T>::value == 2;

template <class T>
concept NumberPair = HasTwoParts<T> && NumberLike<std::tuple_element_t<0, T>> && NumberLike<std::tuple_element_t<1, T>>;

template <class T>
concept PointLike = std::is_convertible_v<T, Point> || NumberPair<std::remove_cvref_t<T>> ||
    (NumberRange<T> && !TupleLike<std::remove_cvref_t<T>>);

template <class Range>
concept PointRange = PointLike<Element<Range>>;

}  // namespace input_traits

/// A list of points, at ten bytes for each coordinate that needs no allocation. The library indexes it from 0.
///
/// The constructors make a planar list, which is a read-only, random-access range of Points. `from_rows` and
/// `from_columns` make one of any dimension. Outside the plane, whatever takes or gives a Point throws InputError.
class Points {
 public:
  using value_type = Point;
  using const_iterator = ListIterator<Points, Point>;
  using iterator = const_iterator;

  Points() = default;
  Points(std::initializer_list<Point> points);
  /// Throws InputError if the lengths differ.
  Points(Numbers x, Numbers y);
  /// Copies any range of Points, pairs, tuples, arrays or rows of numbers, in one pass. Throws InputError if a row's
  /// length is not 2.
  template <input_traits::PointRange Range>
  requires(!std::is_convertible_v<Range, Points>) explicit Points(Range&& range) {  // NOLINT(*-reference-overload)
    input_traits::reserve_for(*this, range);
    for (auto&& point : range) {
      if constexpr (std::is_convertible_v<decltype(point), Point>) {
        push_back(std::forward<decltype(point)>(point));
      } else if constexpr (input_traits::NumberPair<std::remove_cvref_t<decltype(point)>>) {
        auto&& [first, second] = point;
        push_back({Number(first), Number(second)});
      } else {
        push_row(Numbers(point));
      }
    }
  }

  /// One list for each axis. Throws InputError if there is none, or if the lengths differ.
  static Points from_columns(std::vector<Numbers> columns);
  /// Any range of rows of numbers. The first row sets the dimension. Throws InputError if the lengths differ.
  template <class Rows = std::initializer_list<std::initializer_list<Number>>>
  static Points from_rows(Rows&& rows) {
    Points points;
    for (auto&& values : rows) {
      const Numbers row(values);
      if (points.empty()) points = from_columns(std::vector<Numbers>(row.size()));
      points.push_row(row);
    }
    return points;
  }

  [[nodiscard]] iterator begin() const { return {*this, 0}; }
  [[nodiscard]] iterator end() const { return {*this, size()}; }
  [[nodiscard]] std::size_t size() const { return x_.size(); }
  [[nodiscard]] bool empty() const { return x_.empty(); }
  /// Throws InputError unless `index < size()`.
  [[nodiscard]] Point operator[](std::size_t index) const;
  [[nodiscard]] const Numbers& x() const { return x_; }
  [[nodiscard]] const Numbers& y() const { return column(1); }

  [[nodiscard]] std::size_t dimension() const { return on_line_ ? 1 : 2 + further_.size(); }
  /// One coordinate of every point. Throws InputError unless `axis < dimension()`.
  [[nodiscard]] const Numbers& column(std::size_t axis) const;
  /// The coordinates of one point. Throws InputError unless `index < size()`.
  [[nodiscard]] Numbers row(std::size_t index) const;

  void reserve(std::size_t count);
  void push_back(const Point& point);
  /// Throws InputError unless the row has `dimension()` numbers.
  void push_row(const Numbers& row);

 private:
  void require_plane() const;

  Numbers x_;
  Numbers y_;
  std::vector<Numbers> further_;
  bool on_line_ = false;
};

/// Each weight is to go to a different point, and the other points get `default_weight`.
struct Instance {
  /// The most points that an instance may have.
  static constexpr std::size_t max_points = 100'000'000;
  /// The most dimensions; and the most for fixed weights under L2.
  static constexpr std::size_t max_dimension = 4;
  static constexpr std::size_t max_center_dimension = 24;
  /// The greatest `exponent`, the most points in `ball`, and the most facets of its hull.
  static constexpr int max_exponent = 1000;
  static constexpr std::size_t max_ball_points = 10'000;
  static constexpr std::size_t max_facets = 2'000;

  Points points{};
  Numbers weights{};
  Metric metric = Metric::l2;
  Number default_weight = 1;
  /// For `Metric::lp`: p, which is above 1, is not 2, and has a numerator of at most nine digits.
  Number exponent{};
  /// For `Metric::polytope`: the unit ball is the convex hull of these, which must have the origin in its interior.
  /// It is where a point of weight 1 gets in time 1, so the distance is that of center − point.
  Points ball{};

  static constexpr auto bound_members() {
    return std::tuple{&Instance::points, &Instance::weights, &Instance::metric, &Instance::default_weight};
  }
};

/// Sets the metric and the exponent from `linf`, or `l` and a number p ≥ 1, as in `l1.5` or `l7/4`. With p = 1 or 2 the
/// metric is `l1` or `l2`. Throws InputError on any other name, and on a p past the limits.
void set_metric(Instance& instance, std::string_view name);

/// `l2`, `l1`, `linf`, `polytope`, or `l` and the exponent.
std::string metric_name(const Instance& instance);

/// Throws InputError if there are no points or too many, more weights than points, a weight that is not positive, too
/// many dimensions for any question, or an exponent or a ball that breaks the rules above. Every function that takes an
/// Instance does this first.
void validate(const Instance& instance);

/// The facets of a polytope, as the vectors a for which a·v ≤ 1 on it. First come the bounds along the axes, which may
/// be redundant: +x, −x, +y and so on. Throws InputError as `validate` does for a ball.
std::vector<std::vector<Rational>> ball_facets(const Points& ball);

}  // namespace covrad
