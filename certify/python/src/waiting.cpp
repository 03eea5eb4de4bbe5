#include "waiting.hpp"

#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "covrad/errors.hpp"

namespace covrad::python {
namespace {

constexpr std::chrono::milliseconds poll_interval{50};
constexpr std::chrono::milliseconds moment{10};

/// What a job tells the thread that waits for it.
struct Mailbox {
  std::mutex mutex;
  std::condition_variable changed;
  bool is_done = false;
  std::exception_ptr error;
  std::optional<Progress> progress;
};

/// Joins a thread, unless this is a forked process, which has only its handle.
struct JoinInOwnProcess {
  pid_t owner = getpid();

  void operator()(std::jthread* thread) const {
    if (getpid() == owner) delete thread;
  }
};

void take_gil(PyThreadState* state) noexcept {
  try {
    PyEval_RestoreThread(state);
  } catch (...) {
    // At its end, Python before 3.14 unwinds a daemon thread from here, which through nanobind would abort the
    // process. Later versions park the thread, and so do we.
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

void run_job(const std::function<void(const Options&)>& job, const Options& options, Mailbox& mailbox) {
  std::exception_ptr error;
  try {
    job(options);
  } catch (...) {
    error = std::current_exception();
  }
  {
    const std::lock_guard lock(mailbox.mutex);
    mailbox.is_done = true;
    mailbox.error = error;
  }
  mailbox.changed.notify_one();
}

/// Whether the job has ended before its limit could have had any effect.
bool ends_in_a_moment(const std::function<void(const Options&)>& job, Options options) {
  bool has_ended = false;
  without_gil([&] {
    const auto start = std::chrono::steady_clock::now();
    options.time_limit = moment;
    options.threads = 1;
    try {
      job(options);
      has_ended = std::chrono::steady_clock::now() - start < moment;
    } catch (const Stopped&) {
      has_ended = false;
    }
  });
  return has_ended;
}

void watch(Mailbox& mailbox, nb::handle on_progress) {
  for (bool is_done = false; !is_done;) {
    std::optional<Progress> progress;
    without_gil([&] {
      std::unique_lock lock(mailbox.mutex);
      is_done = mailbox.changed.wait_for(lock, poll_interval, [&] { return mailbox.is_done; });
      progress.swap(mailbox.progress);
    });
    if (!progress) continue;
    on_progress(progress->lower_bound_squared, progress->upper_bound_squared, progress->cells);
  }
}

}  // namespace

void without_gil(const std::function<void()>& work) {
  PyThreadState* const state = PyEval_SaveThread();
  std::exception_ptr error;
  try {
    work();
  } catch (...) {
    error = std::current_exception();
  }
  take_gil(state);
  if (error) std::rethrow_exception(error);
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

void wait_for_job(std::function<void(const Options&)> job, Options options, nb::handle on_progress, bool is_small) {
  if (is_small && !options.time_limit && ends_in_a_moment(job, options)) return;
  const auto mailbox = std::make_shared<Mailbox>();
  if (!on_progress.is_none()) {
    options.on_progress = [mailbox](const Progress& progress) {
      const std::lock_guard lock(mailbox->mutex);
      mailbox->progress = progress;
    };
  }
  std::jthread worker([mailbox, job = std::move(job), options = std::move(options)](std::stop_token stop) mutable {
    options.stop = std::move(stop);
    run_job(job, options, *mailbox);
  });
  try {
    watch(*mailbox, on_progress);
  } catch (...) {
    // These are joined when this thread ends, and so before `exit` destroys the static objects that they may use.
    thread_local std::vector<std::unique_ptr<std::jthread, JoinInOwnProcess>> left_behind;
    worker.request_stop();
    left_behind.emplace_back(new std::jthread(std::move(worker)));
    throw;
  }
  // The thread has only to end, and nobody need wait for that.
  worker.detach();
  if (mailbox->error) std::rethrow_exception(mailbox->error);
}

}  // namespace covrad::python
