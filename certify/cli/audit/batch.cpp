#include "audit/batch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "audit/line_reader.hpp"
#include "audit/verdict.hpp"
#include "covrad/certified.hpp"
#include "covrad/errors.hpp"
#include "shell/console.hpp"
#include "support/evidence.hpp"
#include "support/report.hpp"

namespace covrad::cli {
namespace {

struct LineAnswer {
  std::string json;
  /// Empty if the line has an error instead.
  std::optional<Verdict> verdict;
  ExitCode code = ExitCode::success;
  bool has_warnings = false;
};

io::BatchLine read_batch_line(const InputLine& line, const BatchSettings& settings) {
  if (line.too_long) return {.error = fmt::format("the line is longer than {} MiB", InputLine::max_bytes >> 20)};
  return io::parse_batch_line_with(settings.defaults, line.text, settings.rules.terms.multiplies);
}

void require_dimension(const Instance& instance, const std::optional<std::size_t>& wanted) {
  const std::size_t dimension = instance.points.dimension();
  if (dimension == wanted.value_or(dimension)) return;
  throw InputError(fmt::format("the points have {}, and --dimension is {}", counted(dimension, "coordinate"), *wanted));
}

/// Throws Stopped, and nothing else that a line can cause.
LineAnswer answer_line(const InputLine& line, const BatchSettings& settings, Options options) {
  const io::BatchLine entry = read_batch_line(line, settings);
  JsonWriter json;
  json.begin_object().key("line").count(line.number);
  if (!entry.id.empty()) json.key("id").number(entry.id);
  LineAnswer answer;
  try {
    if (!entry.error.empty()) throw InputError(entry.error);
    require_dimension(entry.instance, settings.dimension);
    options.gap = gap_for(entry.instance, settings.gap);
    const Audit report = certified::audit(entry.instance, entry.claim, settings.rules, options).audit;
    write_verdict_keys(json, report, settings.rules.terms, settings.digits);
    write_claim_keys(json, entry.claim, entry.warnings);
    write_weights_act_key(json, settings.rules.terms.multiplies);
    answer.has_warnings = !entry.warnings.empty();
    answer.verdict = report.verdict;
    if (report.verdict != Verdict::optimal) answer.code = ExitCode::negative;
  } catch (const InputError& error) {
    json.key("error").string(error.what());
    answer.code = ExitCode::usage;
  } catch (const InternalError& error) {
    json.key("error").string(fmt::format("internal error: {}", error.what()));
    answer.code = ExitCode::internal;
  }
  answer.json = json.end_object().take_line();
  return answer;
}

/// Prints the answers in the order of their turns, and counts them.
class AnswerQueue {
 public:
  /// Blocks while the turn is so far ahead of a slow line that the waiting answers would fill memory.
  void deliver(std::size_t turn, LineAnswer answer) {
    constexpr std::size_t most_waiting_bytes = std::size_t{8} << 20;
    std::unique_lock lock(mutex_);
    room_.wait(lock, [&] { return turn == printed_ || waiting_bytes_ < most_waiting_bytes || failure_; });
    waiting_bytes_ += answer.json.size();
    waiting_.emplace(turn, std::move(answer));
    for (; !waiting_.empty() && waiting_.begin()->first == printed_; ++printed_) {
      const LineAnswer next = std::move(waiting_.extract(waiting_.begin()).mapped());
      waiting_bytes_ -= next.json.size();
      print(next.json);
      ++counts_[next.verdict];
      if (next.has_warnings) ++warned_;
      code_ = std::max(code_, next.code);
    }
    room_.notify_all();
  }

  /// Keeps the first failure. A turn is lost with it, so nothing after that turn will be printed.
  void fail(std::exception_ptr failure) {
    const std::lock_guard lock(mutex_);
    if (!failure_) failure_ = std::move(failure);
    room_.notify_all();
  }

  [[nodiscard]] bool has_failed() {
    const std::lock_guard lock(mutex_);
    return failure_ != nullptr;
  }

  /// Once the workers are done: tells the summary, and passes on the failure if there was one.
  ExitCode finish() {
    const std::string summary =
        fmt::format("{}: {} optimal, {} suboptimal, {} infeasible, {} invalid, {}", counted(printed_, "line"),
                    counts_[Verdict::optimal], counts_[Verdict::suboptimal], counts_[Verdict::infeasible],
                    counts_[Verdict::invalid], counted(counts_[std::nullopt], "error"));
    if (printed_ > 0 || !failure_) tell(summary);
    if (warned_ > 0) tell(fmt::format("warning: see \"warnings\" in {}", counted(warned_, "answer")));
    if (failure_) std::rethrow_exception(failure_);
    return code_;
  }

 private:
  std::mutex mutex_;
  std::condition_variable room_;
  std::map<std::size_t, LineAnswer> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::size_t printed_ = 0;
  std::size_t warned_ = 0;
  std::map<std::optional<Verdict>, std::size_t> counts_;
  ExitCode code_ = ExitCode::success;
  std::exception_ptr failure_;
};

class BatchRun {
 public:
  explicit BatchRun(const BatchSettings& settings)
      : settings_(settings), lines_(settings.path, [this] { return must_stop(); }) {}

  ExitCode run() {
    const unsigned threads = settings_.threads > 0 ? settings_.threads : std::thread::hardware_concurrency();
    std::vector<std::jthread> helpers;
    for (unsigned i = 1; i < threads; ++i) helpers.emplace_back([this] { work(); });
    work();
    helpers.clear();
    return answers_.finish();
  }

 private:
  bool must_stop() {
    return interrupted() || (settings_.time_limit && process_time() >= *settings_.time_limit) || answers_.has_failed();
  }

  std::optional<std::pair<std::size_t, InputLine>> take_turn() {
    const std::lock_guard lock(reading_);
    std::optional<InputLine> line = lines_.next();
    if (!line) return std::nullopt;
    if (must_stop()) throw Stopped("stopped between lines");
    return std::pair(turns_++, std::move(*line));
  }

  void work() {
    try {
      while (const auto turn = take_turn()) {
        Options options{.threads = 1, .stop = stop_};
        if (settings_.time_limit) options.time_limit = *settings_.time_limit - process_time();
        answers_.deliver(turn->first, answer_line(turn->second, settings_, options));
      }
    } catch (const Stopped&) {
      answers_.fail(std::make_exception_ptr(Stopped("stopped: the remaining lines have no answer")));
    } catch (...) {
      answers_.fail(std::current_exception());
    }
  }

  const BatchSettings& settings_;
  AnswerQueue answers_;
  std::mutex reading_;
  LineReader lines_;
  std::size_t turns_ = 0;
  std::stop_token stop_ = interrupt_token();
};

}  // namespace

ExitCode audit_batch(const BatchSettings& settings) { return BatchRun(settings).run(); }

}  // namespace covrad::cli
