// Control over long calls.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>

#include "covrad/bindings.hpp"
#include "covrad/statistics.hpp"
#include "covrad/surd.hpp"

namespace covrad {

/// The state of a running call.
struct Progress {
  /// The optimal squared radius is at least this.
  Surd lower_bound_squared;
  /// And at most this, once a solution is known.
  std::optional<Surd> upper_bound_squared;
  /// The cells of the proof so far.
  std::size_t cells = 0;
  std::chrono::duration<double> elapsed{};
};

/// A call that runs to its end gives the same result, proof included, whatever these are but `gap`.
struct Options {
  /// The most threads to use; 0 means one for each core.
  unsigned threads = 0;
  /// The call returns soon after a stop is requested, or this much time has passed.
  std::stop_token stop{};
  std::optional<std::chrono::duration<double>> time_limit{};
  /// Called a few times a second during a long call, never from two threads at once.
  std::function<void(const Progress&)> on_progress{};
  /// Called once, at the end of the cell search, if the call makes one.
  std::function<void(const Statistics&)> on_statistics{};
  /// `solve` ends once it has proved radius ≤ lower bound · (1 + gap). It must not be negative. Other calls are exact.
  /// But under Lp every call encloses its radius to this gap, and 0 stands for 1e-12.
  Number gap{};

  static constexpr auto bound_members() {
    return std::tuple{&Options::threads, &Options::stop, &Options::time_limit, &Options::on_progress};
  }
};

}  // namespace covrad
