// The generator's only source of chance. A random engine, a fuzzer's bytes or a testing framework may be behind it.
//
// No call takes two choices as arguments, since their order would be up to the compiler. Braces fix the order.
#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <utility>

namespace covrad::testing {

/// Returns an integer from `low` to `high`, both included.
using Choose = std::function<int(int low, int high)>;

inline std::size_t size_between(const Choose& choose, std::size_t low, std::size_t high) {
  return static_cast<std::size_t>(choose(static_cast<int>(low), static_cast<int>(high)));
}

/// An element of a list that is not empty.
template <class List>
auto any_of(const Choose& choose, const List& list) {
  return list[size_between(choose, 0, list.size() - 1)];
}

template <class Value>
Value one_of(const Choose& choose, std::initializer_list<Value> values) {
  return values.begin()[size_between(choose, 0, values.size() - 1)];
}

template <class List>
void shuffle_by(const Choose& choose, List& list) {
  for (std::size_t i = 1; i < list.size(); ++i) std::swap(list[i], list[size_between(choose, 0, i)]);
}

/// False for the lowest choice.
inline bool one_in(const Choose& choose, int odds) { return choose(1, odds) == odds; }

}  // namespace covrad::testing
