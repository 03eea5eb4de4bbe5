#include "support/session.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "covrad/errors.hpp"
#include "shell/console.hpp"

namespace covrad::cli {
namespace {

using Seconds = std::chrono::duration<double>;

/// 1 − lower / upper, for radii whose squares may be in different fields, or past the range of doubles.
double relative_gap(const Surd& lower_squared, const Surd& upper_squared) {
  const Rational unit = abs(upper_squared.a()) + abs(upper_squared.b());
  if (sgn(unit) == 0) return 0;
  return std::max(0.0, 1 - std::sqrt((lower_squared / unit).to_double() / (upper_squared / unit).to_double()));
}

std::string progress_text(const Progress& progress) {
  std::string bounds = sqrt_decimal(progress.lower_bound_squared, 7, Rounding::down) + " <= radius";
  if (const std::optional<Surd>& upper = progress.upper_bound_squared) {
    bounds += fmt::format(" <= {}  gap {:.3g}%", sqrt_decimal(*upper, 7, Rounding::up),
                          100 * relative_gap(progress.lower_bound_squared, *upper));
  }
  return fmt::format("{}  {} cells  {:.1f} s", bounds, progress.cells, process_time().count());
}

/// A line that wrapped could not be overwritten.
std::size_t terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void replace_line(const std::string& text) {
  const std::size_t width = terminal_columns() - 1;
  print_aside(fmt::format("\r{:{}.{}}\r", text, width, width));
}

std::string rough_duration(Seconds time) {
  const double hours = time.count() / 3600;
  if (hours < 2) return fmt::format("{:.0f} minutes", hours * 60);
  if (hours < 72) return fmt::format("{:.0f} hours", hours);
  if (hours < 24 * 730) return fmt::format("{:.0f} days", hours / 24);
  return fmt::format("{:.3g} years", hours / (24 * 365));
}

}  // namespace

void add_time_limit_option(Command& command, TimeLimit& limit) {
  const auto set = [&limit](const std::string& text) {
    const Number seconds(text);
    if (seconds.sign() < 0) throw InputError("the limit is negative");
    limit = Seconds(seconds.to_double());
    expect_stop_at(*limit);
  };
  command.add("--time-limit", "SECONDS", "Stop this long after the start, as Ctrl-C does, and exit with 3", set);
}

void add_algorithm_option(Command& command, Algorithm& algorithm, const std::vector<Algorithm>& choices) {
  algorithm = choices.front();
  Parameter& option = command.add("--algorithm", "NAME", "The cell search (the default), or an algorithm of Oh and Ahn",
                                  [&algorithm](const std::string& name) { algorithm = parse_algorithm(name); });
  for (const Algorithm choice : choices) option.choices.emplace_back(to_string(choice));
}

void catch_interrupts_unless_streamed(const std::vector<std::string>& paths) {
  const auto is_stream = [](const std::string& path) {
    std::error_code error;
    return path == "-" || (!path.empty() && !std::filesystem::is_regular_file(path, error));
  };
  if (std::none_of(paths.begin(), paths.end(), is_stream)) catch_interrupts();
}

io::InstanceFile load_for_session(const InputArguments& input) {
  const ReadingInput stage;
  catch_interrupts_unless_streamed(input_paths(input));
  return load(input);
}

void warn_if_slow(const Instance& instance, Algorithm algorithm, const TimeLimit& limit) {
  const Seconds estimate = estimated_time(instance, algorithm);
  if (estimate < std::chrono::minutes(10)) return;
  tell(fmt::format(
      "warning: this may take a long time, perhaps {}; {} it. The cell search of `covrad solve` is far faster",
      rough_duration(estimate), limit ? "the time limit or Ctrl-C stops" : "Ctrl-C or --time-limit stops"));
}

Session::Session(const TimeLimit& limit, unsigned threads, const Number& gap)
    : options_{.threads = threads, .stop = interrupt_token(), .gap = gap} {
  if (limit) options_.time_limit = std::max(*limit - process_time(), Seconds::zero());
  if (isatty(STDERR_FILENO) == 0) return;
  options_.on_progress = [this](const Progress& progress) {
    replace_line(progress_text(progress));
    progress_shown_ = true;
  };
}

Session::~Session() {
  if (progress_shown_) replace_line("");
}

}  // namespace covrad::cli
