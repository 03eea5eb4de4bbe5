// Two doubles in one register, on any processor that has such registers. Each lane rounds as a double does.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace covrad {

using Lanes = double __attribute__((vector_size(16)));
/// The result of comparing Lanes: −1 where true, and 0 where false.
using LaneMask = decltype(Lanes{} < Lanes{});

inline Lanes load_lanes(const double* two) {
  Lanes lanes;
  std::memcpy(&lanes, two, sizeof lanes);
  return lanes;
}

inline Lanes larger(Lanes a, Lanes b) { return a > b ? a : b; }
inline Lanes smaller(Lanes a, Lanes b) { return a < b ? a : b; }
inline Lanes absolute(Lanes a) { return std::bit_cast<Lanes>(std::bit_cast<LaneMask>(a) & INT64_MAX); }

}  // namespace covrad
