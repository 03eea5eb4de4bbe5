// The assertion of code that both properties and fuzz targets run.
#pragma once

#include <stdexcept>
#include <string>

namespace covrad::support {

/// Throws std::logic_error, which no code under test catches: RapidCheck shrinks on it, and a fuzzer aborts.
inline void expect(bool holds, const std::string& what) {
  if (!holds) throw std::logic_error("expected " + what);
}

}  // namespace covrad::support

#define COVRAD_EXPECT(...) \
  ::covrad::support::expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__ " at " __FILE__ ":" + std::to_string(__LINE__))
