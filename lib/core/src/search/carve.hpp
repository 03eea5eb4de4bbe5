// The step of the exact phase that halving cannot replace: a cut along the border between two disks.
#pragma once

#include <array>
#include <optional>
#include <variant>

#include "search/shortlist.hpp"

namespace covrad {

/// A cut through a cell's interior, with the parts on its low and high side.
template <Space S>
struct Division {
  typename S::Cut cut;
  std::array<typename S::Cell, 2> parts;
};

/// A center whose cost is strictly below the maker's radius.
template <Space S>
struct BetterCenter {
  ExactPointOf<S> at;
};

/// A disk that the filter had kept misses the cell, and is now off the list.
struct Dropped {};

/// For a cell in which no level is short. Each cut is one of finitely many, or in an inexact space takes a share of the
/// gap off the cell, so carving ends on any input.
template <Space S>
std::variant<Division<S>, BetterCenter<S>, Dropped> carve(ShortlistMaker<S>& maker, Shortlist<S>& cell);

}  // namespace covrad
