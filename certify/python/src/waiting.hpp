// Long work without the GIL, which Ctrl-C can leave at any time.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "covrad/options.hpp"
#include "module.hpp"

namespace covrad::python {

/// Calls `work` on this thread without the GIL, and then Python's signal handlers.
void without_gil(const std::function<void()>& work);

/// Calls `body` for each index below `count`, in blocks that run `without_gil`.
template <class Body>
void for_each_index(std::size_t count, const Body& body) {
  // To win the GIL back from a busy thread takes milliseconds, which a short list is not worth.
  constexpr std::size_t few = 256;
  constexpr std::size_t block = std::size_t{1} << 16;
  for (std::size_t first = 0; first < count; first += block) {
    const auto run = [&] {
      for (std::size_t i = first; i < std::min(count, first + block); ++i) body(i);
    };
    count <= few ? run() : without_gil(run);
  }
}

/// Runs the job on a thread of its own. Meanwhile this one runs signal handlers, and passes any progress to
/// `on_progress`. If either raises, the job is told to stop and is left behind, since the checker and the readers
/// cannot be stopped. So the job must own all that it uses, and no Python object.
///
/// A thread costs as much as a small solve. So a job that `is_small` gets a moment on this one first. It must then heed
/// the time limit, and do the same if it is run again.
void wait_for_job(std::function<void(const Options&)> job, Options options = {}, nb::handle on_progress = nb::none(),
                  bool is_small = false);

/// `wait_for_job` for a job with a result.
template <class Job>
auto wait_for(Job job, const Options& options = {}, nb::handle on_progress = nb::none(), bool is_small = false) {
  const auto result = std::make_shared<std::optional<decltype(job(options))>>();
  wait_for_job([result, job = std::move(job)](const Options& own) { result->emplace(job(own)); }, options, on_progress,
               is_small);
  return std::move(result->value());
}

}  // namespace covrad::python
