// covrad-check: the checker as a program.
#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

#include "include/covrad/checker.hpp"

#ifndef COVRAD_VERSION
#define COVRAD_VERSION "(built alone)"
#endif

namespace {

using namespace covrad::checker;

enum ExitCode : std::uint8_t { settled = 0, rejected = 1, unusable = 2, unsettled = 3, out_of_memory = 4 };

constexpr std::string_view help = R"(Usage: covrad-check [OPTIONS] CERTIFICATE

Checks a covrad certificate, which is a file or - for standard input.

  --exact           use no floating point, no spatial index and no limit on work (slow)
  --threads N       use at most N threads; 0, the default, is one for each core
  --effort F        multiply the limits on work and memory by F; inf lifts them
  --gap G           bounds settle the question if radius <= lower bound * (1 + G)
  --print-instance  after the verdict, print the instance as it was read, as JSON
  -h, --help        print this text
  --version         print the version

Exit codes:
  0  accepted, and the question is settled
  1  rejected: false or malformed; or past a limit, which is no verdict
  2  wrong usage, or the file cannot be read or the verdict written
  3  accepted, but it shows only bounds, or only feasibility for `solve`
  4  out of memory
)";

struct Command {
  Options options;
  mpq_class gap;
  bool prints_instance = false;
  std::string_view message;  ///< If not empty, all that is asked for.
  std::string path;
};

[[noreturn]] void misuse(const std::string& what) { throw std::runtime_error(what + "; see covrad-check --help"); }

template <class T>
T option_value(const std::string& option, std::string_view text) {
  T value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) misuse(option + " needs a number");
  return value;
}

/// A decimal or a fraction, exactly.
mpq_class gap_value(const std::string& text) {
  const auto whole = [](const std::string& digits) {
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) {
      misuse("--gap needs a number that is not negative, such as 0.001, 1e-3 or 1/1000");
    }
    return mpz_class(digits, 10);
  };
  const auto power_of_ten = [](const mpz_class& exponent) {
    if (exponent > 20'000) misuse("--gap needs an exponent of at most 20,000 in size");
    return mpq_class(mpz_class("1" + std::string(exponent.get_ui(), '0')));
  };
  if (const std::size_t slash = text.find('/'); slash != std::string::npos) {
    const mpz_class denominator = whole(text.substr(slash + 1));
    if (denominator == 0) misuse("--gap needs a denominator that is not zero");
    return mpq_class(whole(text.substr(0, slash))) / denominator;
  }
  const std::size_t mark = text.find_first_of("eE");
  std::string digits = text.substr(0, mark);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  mpq_class value = whole(digits) / power_of_ten(digits.size() - point);
  if (mark == std::string::npos) return value;
  const char sign = text[mark + 1];
  const mpq_class power = power_of_ten(whole(text.substr(mark + (sign == '-' || sign == '+' ? 2 : 1))));
  return sign == '-' ? value /= power : value *= power;
}

Command parse_command(const std::vector<std::string>& arguments) {
  Command command;
  std::vector<std::string> paths;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& argument = arguments[i];
    const std::string option = argument.substr(0, argument.find('='));
    // An unset variable of the shell leaves an empty value, or none, and the next option is not to be taken for it.
    const auto value = [&] {
      std::string text = option != argument ? argument.substr(option.size() + 1) : "";
      if (option == argument && ++i < arguments.size()) text = arguments[i];
      if (text.empty() || text.starts_with("--")) misuse(option + " needs a value");
      return text;
    };
    if (argument == "--help" || argument == "-h") return {{}, 0, false, help, {}};
    if (argument == "--version")
      return {{}, 0, false, "covrad-check " COVRAD_VERSION ", certificate formats 1 and 2\n", {}};
    if (argument == "--exact") {
      command.options.exact_only = true;
    } else if (argument == "--print-instance") {
      command.prints_instance = true;
    } else if (option == "--threads") {
      command.options.threads = option_value<unsigned>(option, value());
    } else if (option == "--effort") {
      command.options.effort = option_value<double>(option, value());
      if (!(command.options.effort > 0)) misuse("--effort needs a positive number");
    } else if (option == "--gap") {
      command.gap = gap_value(value());
    } else if (argument == "--") {
      while (++i < arguments.size()) paths.push_back(arguments[i]);
    } else if (argument.starts_with('-') && argument != "-") {
      misuse("unknown option " + argument);
    } else {
      paths.push_back(argument);
    }
  }
  if (paths.size() != 1 || paths.front().empty()) misuse("give one certificate");
  command.path = paths.front();
  return command;
}

std::string read_stream(std::FILE* file, const std::string& name, std::size_t expected_size) {
  std::string text;
  text.reserve(expected_size);
  std::array<char, 1U << 16U> block{};
  while (std::feof(file) == 0) {
    text.append(block.data(), std::fread(block.data(), 1, block.size(), file));
    if (std::ferror(file) != 0) throw std::system_error(errno, std::generic_category(), "cannot read " + name);
  }
  return text;
}

std::string read_text(const std::string& path) {
  if (path == "-") return read_stream(stdin, "standard input", 0);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), &std::fclose);
  if (!file) throw std::system_error(errno, std::generic_category(), "cannot open " + path);
  std::error_code no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, no_size);
  return read_stream(file.get(), path, no_size ? 0 : size);
}

/// For the eye only, to 15 digits: the exact value is in the file. Terms of opposite signs go through the conjugate.
std::string root_text(const Surd& x) {
  constexpr mp_bitcnt_t precision = 256;
  const mpf_class a(x.a, precision);
  const mpf_class root_term(mpf_class(x.b, precision) * sqrt(mpf_class(x.d, precision)), precision);
  mpf_class value(a + root_term, precision);
  if (sgn(x.a) * sgn(x.b) < 0) value = mpf_class(mpq_class(x.a * x.a - x.b * x.b * x.d), precision) / (a - root_term);
  value = sqrt(value);
  std::array<char, 64> text{};
  gmp_snprintf(text.data(), text.size(), "%.15Fg", value.get_mpf_t());
  return text.data();
}

void print_verdict(const Report& report) {
  std::cout << name(report.status) << ": ";
  if (report.rejection) {
    std::cout << "line " << report.rejection->line << ": " << report.rejection->condition << ": "
              << report.rejection->reason << '\n';
    return;
  }
  const Surd squared = report.radius ? Surd{*report.radius * *report.radius, 0, 0} : *report.radius_squared;
  std::cout << "radius ";
  if (report.status == Status::bounded || report.status == Status::within_gap) {
    std::cout << root_text(*report.lower_bound_squared) << " to ";
  }
  std::cout << root_text(squared) << " (" << report.question << ", " << report.metric
            << ", n = " << report.instance.point_count << ", k = " << report.instance.weights.size() << ")\n";
}

// Tokens that the checker has accepted need no escapes.
template <class Item>
void print_strings(const std::vector<Item>& items) {
  std::cout << '[';
  for (const Item& item : items) {
    std::cout << (&item == items.data() ? "\"" : ", \"") << item << '"';
  }
  std::cout << ']';
}

void print_instance(const InstanceText& instance, const std::string& metric) {
  std::cout << R"({"points": [)";
  std::vector<std::string_view> tokens;
  for (std::string_view lines = instance.point_lines; !lines.empty();) {
    take_coordinates(lines, tokens);
    print_strings(tokens);
    if (!lines.empty()) std::cout << ", ";
  }
  std::cout << R"(], "weights": )";
  print_strings(instance.weights);
  std::cout << R"(, "default_weight": ")" << instance.default_weight << R"(", "metric": ")" << metric << '"';
  for (const std::vector<mpq_class>& facet : instance.facets) {
    std::cout << (&facet == instance.facets.data() ? R"(, "facets": [)" : ", ");
    std::vector<std::string> fractions;
    fractions.reserve(facet.size());
    for (const mpq_class& x : facet) fractions.push_back(x.get_str());
    print_strings(fractions);
  }
  std::cout << (instance.facets.empty() ? "}\n" : "]}\n");
}

ExitCode run(const Command& command) {
  if (!command.message.empty()) {
    std::cout << command.message;
    return settled;
  }
  const std::string text = read_text(command.path);
  const Report report = with_gap(check(text, command.options), command.gap);
  print_verdict(report);
  if (report.rejection) return rejected;
  if (command.prints_instance) print_instance(report.instance, report.metric);
  return report.settled ? settled : unsettled;
}

// GMP cannot recover from a failed allocation, and by default it aborts. So does a throw that finds no memory.
[[noreturn]] void refuse_for_memory() {
  std::fputs("covrad-check: there is not enough memory; this is no verdict on the certificate\n", stderr);
  std::_Exit(out_of_memory);
}

void* reallocate_or_refuse(void* block, std::size_t /*old_size*/, std::size_t size) {
  void* const result = block == nullptr ? std::malloc(size) : std::realloc(block, size);
  if (result == nullptr) refuse_for_memory();
  return result;
}

}  // namespace

int main(int argc, char** argv) {
  std::signal(SIGPIPE, SIG_IGN);
  std::set_new_handler(refuse_for_memory);
  mp_set_memory_functions([](std::size_t size) { return reallocate_or_refuse(nullptr, 0, size); }, reallocate_or_refuse,
                          nullptr);
  try {
    const ExitCode code = run(parse_command({argv + 1, argv + argc}));
    if (!std::cout.flush()) throw std::runtime_error("cannot write to standard output");
    return code;
  } catch (const std::bad_alloc&) {
    refuse_for_memory();
  } catch (const std::exception& error) {
    std::cerr << "covrad-check: " << error.what() << '\n';
    return unusable;
  }
}
