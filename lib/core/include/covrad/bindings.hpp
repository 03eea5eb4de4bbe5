// Structured bindings that keep their length when a struct gains members.
#pragma once

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace covrad {

/// A struct whose `bound_members()` lists the members that a structured binding names.
template <class T>
concept ListsBoundMembers = std::is_same_v<T, std::remove_cv_t<T>> && requires {
  T::bound_members();
};

template <std::size_t Index, class Self>
requires ListsBoundMembers<std::remove_cvref_t<Self>>
constexpr auto&& get(Self&& self) {
  return std::forward<Self>(self).*std::get<Index>(std::remove_cvref_t<Self>::bound_members());
}

}  // namespace covrad

template <covrad::ListsBoundMembers T>
struct std::tuple_size<T> : std::tuple_size<decltype(T::bound_members())> {};

template <std::size_t Index, covrad::ListsBoundMembers T>
struct std::tuple_element<Index, T> {
  using type = std::remove_reference_t<decltype(covrad::get<Index>(std::declval<T>()))>;
};
