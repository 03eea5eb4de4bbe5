#include "audit/claimed_assignment.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "audit/first_level.hpp"
#include "audit/wording.hpp"
#include "model/levels.hpp"

namespace covrad::referee {
namespace {

/// Keeps the first fault of each kind, and counts the others.
class Faults {
 public:
  template <class Describe>
  void add(Finding::Kind kind, const Describe& describe) {
    auto& [first, count] = by_kind_[kind];
    if (count++ > 0) return;
    first.kind = kind;
    first.message = describe(first.points);
  }

  [[nodiscard]] bool empty() const { return by_kind_.empty(); }

  [[nodiscard]] std::vector<Finding> findings() const {
    std::vector<Finding> result;
    for (const auto& [kind, found] : by_kind_) {
      result.push_back(found.first);
      if (found.second > 1)
        result.back().message += " That is the first of " + count_text(found.second, "such fault") + ".";
    }
    return result;
  }

 private:
  std::map<Finding::Kind, std::pair<Finding, std::size_t>> by_kind_;
};

/// The instance's n weights, and how many of each a claim has taken.
class Stock {
 public:
  Stock(const Levels& levels, Rational tolerance)
      : levels_(levels), tolerance_(std::move(tolerance)), taken_(levels.size()) {}

  [[nodiscard]] std::size_t supply(std::size_t level) const {
    return levels_.need(level) - (level == 0 ? 0 : levels_.need(level - 1));
  }
  [[nodiscard]] std::size_t taken(std::size_t level) const { return taken_[level]; }
  void take(std::size_t level, std::size_t count) { taken_[level] += count; }

  /// The level that a claimed weight stands for, if any.
  [[nodiscard]] std::optional<std::size_t> identify(const Number& weight) const {
    std::size_t level = levels_.find(weight);
    if (level == levels_.size()) {
      level = nearest_level(weight);
      if (!tolerates(level, weight)) return std::nullopt;
    }
    return taken(level) < supply(level) ? level : free_twin(level, weight);
  }

 private:
  [[nodiscard]] Rational distance(std::size_t level, const Number& weight) const {
    return abs(levels_.weight(level).rational() - weight.rational());
  }

  [[nodiscard]] bool tolerates(std::size_t level, const Number& weight) const {
    return distance(level, weight) <= tolerance_ * levels_.weight(level).rational();
  }

  [[nodiscard]] std::size_t nearest_level(const Number& weight) const {
    const std::size_t above =
        first_level(levels_.size() - 1, [&](std::size_t j) { return levels_.weight(j) > weight; });
    return above > 0 && distance(above - 1, weight) <= distance(above, weight) ? above - 1 : above;
  }

  /// A claim in doubles cannot tell weights apart that round to one double. Returns `level` if no such one is free.
  [[nodiscard]] std::size_t free_twin(std::size_t level, const Number& weight) const {
    const double rounded = levels_.weight(level).to_double();
    const auto double_of = [&](std::size_t j) { return levels_.weight(j).to_double(); };
    std::size_t twin = first_level(level, [&](std::size_t j) { return double_of(j) == rounded; });
    for (; twin < levels_.size() && double_of(twin) == rounded; ++twin) {
      if (taken(twin) < supply(twin) && tolerates(twin, weight)) return twin;
    }
    return level;
  }

  const Levels& levels_;
  Rational tolerance_;
  std::vector<std::size_t> taken_;
};

std::vector<ClaimedPlacement> number_in_order(const Numbers& weights, std::size_t first_number) {
  std::vector<ClaimedPlacement> placements;
  placements.reserve(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) placements.push_back({i + first_number, weights[i]});
  return placements;
}

/// Reads the placements of one claim, one by one.
class AssignmentCheck {
 public:
  AssignmentCheck(const Instance& instance, const Rational& tolerance, const UserTerms& terms, std::size_t first_number,
                  std::size_t listed)
      : terms_(terms),
        levels_(instance),
        stock_(levels_, tolerance),
        first_number_(first_number),
        default_level_(levels_.default_level()),
        unlisted_(instance.points.size() - std::min(instance.points.size(), listed)),
        assignment_(instance.points.size(), default_level_),
        is_listed_(instance.points.size()) {
    if (default_level_ < levels_.size()) stock_.take(default_level_, unlisted_);
  }

  void place(const ClaimedPlacement& placement) {
    const std::optional<std::size_t> point = claim_point(placement.point_number);
    const std::optional<std::size_t> level = stock_.identify(placement.weight);
    if (!level) {
      faults_.add(Finding::Kind::unknown_weight, [&](auto& points) {
        if (point) points = {*point};
        return "Point " + stated_number(placement.point_number) + " gets " + weight_text(terms_, placement.weight) +
               ", which is none of the instance's weights.";
      });
      return;
    }
    stock_.take(*level, 1);
    if (!point) return;
    assignment_[*point] = *level;
    placements_.push_back({*point, levels_.weight(*level)});
  }

  CheckedAssignment finish(bool fixed_weights) {
    for (std::size_t level = 0; level < levels_.size(); ++level) check_count(level);
    if (faults_.empty() && fixed_weights) check_unmoved();
    if (!faults_.empty()) return {faults_.findings(), {}};
    return {{}, std::move(placements_)};
  }

 private:
  [[nodiscard]] std::optional<std::size_t> index_of(const Number& number) const {
    const Rational index = number.rational() - first_number_;
    if (index.get_den() != 1 || index < 0 || index >= assignment_.size()) return std::nullopt;
    return index.get_num().get_ui();
  }

  [[nodiscard]] std::string stated_number(const Number& number) const {
    const std::optional<std::size_t> point = index_of(number);
    return point ? std::to_string(terms_.number(*point)) : number.to_string();
  }

  /// The index of the point, unless there is no such point or it has a weight already.
  std::optional<std::size_t> claim_point(const Number& number) {
    const std::optional<std::size_t> index = index_of(number);
    if (!index) {
      faults_.add(Finding::Kind::no_such_point, [&](auto& /*points*/) {
        return "There is no point " + number.to_string() + ": the points are numbered from 1 to " +
               std::to_string(assignment_.size() + terms_.left_out) + ".";
      });
      return std::nullopt;
    }
    const std::size_t point = *index;
    if (is_listed_[point]) {
      faults_.add(Finding::Kind::point_repeated, [&](auto& points) {
        points = {point};
        return "The assignment lists " + point_text(terms_, point) + " more than once.";
      });
      return std::nullopt;
    }
    is_listed_[point] = true;
    return point;
  }

  /// The default weight fills whatever is left, so a wrong count of it mostly echoes a fault of another weight.
  void check_count(std::size_t level) {
    const std::size_t supply = stock_.supply(level);
    const std::size_t taken = stock_.taken(level);
    const auto counts = [&] {
      return "The weight " + weight_text(terms_, levels_.weight(level)) + " is used " + times_text(taken) +
             ", but the instance has it " + times_text(supply);
    };
    if (taken < supply && level != default_level_) {
      faults_.add(Finding::Kind::weight_missing, [&](auto& /*points*/) { return counts() + "."; });
    } else if (taken - (level == default_level_ ? unlisted_ : 0) > supply) {
      faults_.add(Finding::Kind::weight_repeated, [&](auto& points) {
        const std::string holders = name_holders(level, points);
        return counts() + holders + ".";
      });
    }
  }

  std::string name_holders(std::size_t level, std::vector<std::size_t>& points) const {
    constexpr std::size_t most_named = 5;
    std::string text;
    for (std::size_t point = 0; point < assignment_.size(); ++point) {
      if (!is_listed_[point] || assignment_[point] != level) continue;
      if (points.size() == most_named) return text + " and others";
      text += (points.empty() ? ". It is on " : ", ") + point_text(terms_, point);
      points.push_back(point);
    }
    return text;
  }

  void check_unmoved() {
    for (std::size_t point = 0; point < assignment_.size(); ++point) {
      const std::size_t own = levels_.listed()[point];
      if (assignment_[point] == own) continue;
      faults_.add(Finding::Kind::weight_moved, [&](auto& points) {
        points = {point};
        return "The weights are fixed, but " + point_text(terms_, point) + " gets " +
               weight_text(terms_, levels_.weight(assignment_[point])) + " instead of " +
               weight_text(terms_, levels_.weight(own)) + ".";
      });
    }
  }

  const UserTerms& terms_;
  Levels levels_;
  Stock stock_;
  std::size_t first_number_;
  std::size_t default_level_;
  std::size_t unlisted_;
  Assignment assignment_;
  std::vector<bool> is_listed_;
  std::vector<Placement> placements_;
  Faults faults_;
};

}  // namespace

CheckedAssignment check_assignment(const Instance& instance, const ClaimedAssignment& claimed, bool fixed_weights,
                                   const Rational& tolerance, const UserTerms& terms, std::size_t first_number) {
  if (const Numbers* weights = std::get_if<Numbers>(&claimed)) {
    if (weights->size() == instance.points.size()) {
      return check_assignment(instance, number_in_order(*weights, first_number), fixed_weights, tolerance, terms,
                              first_number);
    }
    const std::string message = "A plain list needs a weight for each of the " +
                                count_text(instance.points.size(), "point") + ", but this one has " +
                                std::to_string(weights->size()) + ".";
    return {{{Finding::Kind::wrong_length, message}}, {}};
  }
  const auto& placements = std::get<std::vector<ClaimedPlacement>>(claimed);
  AssignmentCheck check(instance, tolerance, terms, first_number, placements.size());
  for (const ClaimedPlacement& placement : placements) check.place(placement);
  return check.finish(fixed_weights);
}

}  // namespace covrad::referee
