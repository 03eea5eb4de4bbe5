#include "io/read/parallel.hpp"

#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <utility>
#include <vector>

namespace covrad::io::reading {

void for_each_piece(std::size_t count, unsigned threads, const std::function<Collect(std::size_t)>& work) {
  if (count <= 1 || threads == 1) {
    for (std::size_t piece = 0; piece < count; ++piece) work(piece)();
    return;
  }
  // No exception passes through the pipeline, which would be cancelled and leak what is in flight.
  std::vector<Collect> results(count);
  std::exception_ptr first_error;
  std::atomic<bool> failed = false;
  std::size_t next = 0;
  const auto hand_out = [&](tbb::flow_control& flow) {
    if (next == count || failed) flow.stop();
    return next++;
  };
  const auto compute = [&](std::size_t piece) {
    try {
      results[piece] = work(piece);
    } catch (...) {
      results[piece] = [error = std::current_exception()] { std::rethrow_exception(error); };
    }
    return piece;
  };
  const auto collect = [&](std::size_t piece) {
    try {
      if (!failed) std::exchange(results[piece], nullptr)();
    } catch (...) {
      first_error = std::current_exception();
      failed = true;
    }
  };

  const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
  const unsigned used = threads == 0 ? cores : std::min(threads, cores);
  tbb::task_arena(static_cast<int>(used)).execute([&] {
    using Mode = tbb::filter_mode;
    tbb::parallel_pipeline(2 * used, tbb::make_filter<void, std::size_t>(Mode::serial_in_order, hand_out) &
                                         tbb::make_filter<std::size_t, std::size_t>(Mode::parallel, compute) &
                                         tbb::make_filter<std::size_t, void>(Mode::serial_in_order, collect));
  });
  if (first_error) std::rethrow_exception(first_error);
}

}  // namespace covrad::io::reading
