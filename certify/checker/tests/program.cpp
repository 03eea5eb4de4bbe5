// covrad-check, run as a user would run it.
#include <sys/wait.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

#include "hostile.hpp"
#include "support.hpp"

namespace covrad::checker::tests {

/// A scratch folder, in which the certificate is the file `proof`.
class Shell {
 public:
  Shell() { std::filesystem::create_directory(folder_); }
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  /// The exit code, a space, and standard output; then `!` and standard error, if there is any.
  [[nodiscard]] std::string run(const std::string& arguments, const std::string& text = on_a_line(),
                                const std::string& setup = "true") const {
    std::ofstream(folder_ / "proof") << expanded(text);
    const std::string command =
        "cd '" + folder_.string() + "' && " + setup + " && '" COVRAD_CHECK_PROGRAM "' >out 2>err " + arguments;
    const int status = std::system(command.c_str());
    const std::string errors = contents_of(folder_ / "err");
    return std::to_string(WIFEXITED(status) ? WEXITSTATUS(status) : -1) + " " + contents_of(folder_ / "out") +
           (errors.empty() ? "" : "!" + errors);
  }

 private:
  std::filesystem::path folder_ = std::filesystem::temp_directory_path() / ("covrad-check-" + std::to_string(getpid()));
};

/// Sanitizers reserve more address space than any cap allows.
using NeedsCap = boost::unit_test::enable_if<COVRAD_CAPS_MEMORY != 0>;

BOOST_FIXTURE_TEST_SUITE(program, Shell)

BOOST_AUTO_TEST_CASE(each_verdict_is_one_line_and_an_exit_code) {
  const std::string optimal = "0 optimal: radius 5.45454545454545 (solve, l2, n = 3, k = 1)\n";
  for (const char* arguments : {"proof", "- <proof", "--exact --threads 1 proof", "proof --effort=inf", "-- proof"}) {
    BOOST_TEST(run(arguments) == optimal);
  }
  BOOST_TEST(run("proof", irrational()) == "0 optimal: radius 1.464816241512 (solve, l2, n = 3, k = 1)\n");
  BOOST_TEST(run("proof", edited(on_a_line(), {{"bound-squared 3600/121", "bound-squared 4"}})) ==
             "3 bounded: radius 2 to 5.45454545454545 (solve, l2, n = 3, k = 1)\n");
  BOOST_TEST(run("proof", brief("solve l1 0", "0 0;", "", "radius-squared 0;center 0 0;determinators 1;1 1;")) ==
             "3 feasible: radius 0 (solve, l1, n = 1, k = 0)\n");
  BOOST_TEST(run("proof", brief("decide linf 0", "0 0;", "", "radius 1e400;center 0 0;")) ==
             "0 feasible: radius 1e+400 (decide, linf, n = 1, k = 0)\n");
  BOOST_TEST(run("proof", deep_tree("y", 1)) == "0 infeasible: radius 0 (decide, l2, n = 2, k = 0)\n");
  BOOST_TEST(run("proof", edited(on_a_line(), {{"x 8", "x 10"}})) ==
             "1 rejected: line 25: cut-crosses: the cut does not pass through the cell\n");
  BOOST_TEST(run("--effort 1e-12 proof").starts_with("1 rejected: line 5: limit: "));
}

BOOST_AUTO_TEST_CASE(a_gap_is_read_and_decided_exactly) {
  // The radius is 1.2 times the lower bound.
  const std::string text = edited(on_a_line(), {{"bound-squared 3600/121", "bound-squared 2500/121"}});
  const std::string bounds = ": radius 4.54545454545455 to 5.45454545454545 (solve, l2, n = 3, k = 1)\n";
  for (const std::string gap : {"0.2", ".2", "1/5", "02/010", "20e-2", "0.02E+1", "1", "1e20000"}) {
    BOOST_TEST(run("proof --gap " + gap, text) == "0 within_gap" + bounds);
  }
  for (const std::string gap : {"0", "0.19999999999999999999999", "19e-2", "0.019e1", "1/6"}) {
    BOOST_TEST(run("proof --gap=" + gap, text) == "3 bounded" + bounds);
  }
  const auto status = [](const std::string& file, const mpq_class& gap) {
    return name(with_gap(check(expanded(file)), gap).status);
  };
  BOOST_TEST(status(text, -9) == "bounded");
  BOOST_TEST(status(on_a_line(), 1) == "optimal");
  BOOST_TEST(status(edited(text, {{"2500/121", "0"}}), 1000) == "bounded");
  BOOST_TEST(status(edited(text, {{"x 8", "x 10"}}), 1) == "rejected");

  // The radius is irrational: 1.46479… against a bound of 1, and then twice a bound in the same field.
  const std::string rational_bound = edited(irrational(), {{"bound-squared 77/9:-16/9", "bound-squared 1"}});
  BOOST_TEST(status(rational_bound, mpq_class(93, 200)) == "within_gap");
  BOOST_TEST(status(rational_bound, mpq_class(58, 125)) == "bounded");
  const std::string half = edited(irrational(), {{"bound-squared 77/9:-16/9", "bound-squared 77/36:-4/9"}});
  BOOST_TEST(status(half, 1) == "within_gap");
  BOOST_TEST(status(half, mpq_class("99999999999999999999/100000000000000000000")) == "bounded");
}

BOOST_AUTO_TEST_CASE(the_instance_is_printed_as_it_was_read) {
  BOOST_TEST(
      run("--print-instance proof", brief("decide l2 0", "0 1/2;1e0 0;", "2;0.50;", "radius 2;center 0 0;")) ==
      "0 feasible: radius 2 (decide, l2, n = 2, k = 2)\n"
      R"({"points": [["0", "1/2"], ["1e0", "0"]], "weights": ["2", "0.50"], "default_weight": "1", "metric": "l2"})"
      "\n");
  BOOST_TEST(
      run("--print-instance proof", spatial("decide polytope 1 0;2/4;-3;", "0;1.0;", "", "radius 2;center 1;")) ==
      "0 feasible: radius 2 (decide, polytope, n = 2, k = 0)\n"
      R"({"points": [["0"], ["1.0"]], "weights": [], "default_weight": "1", "metric": "polytope", )"
      R"("facets": [["1/2"], ["-3"]]})"
      "\n");
}

BOOST_AUTO_TEST_CASE(help_and_version_need_no_file) {
  BOOST_TEST(run("--help").starts_with("0 Usage: covrad-check"));
  BOOST_TEST(run("-h") == run("--help"));
  BOOST_TEST(run("--version").starts_with("0 covrad-check "));
}

BOOST_AUTO_TEST_CASE(wrong_usage_and_failed_input_or_output_exit_with_2) {
  for (const auto& [arguments, message] : std::initializer_list<std::pair<std::string, std::string>>{
           {"", "give one certificate"},
           {"proof proof", "give one certificate"},
           {"--fast proof", "unknown option --fast"},
           {"''", "give one certificate"},
           {"proof --threads", "--threads needs a value"},
           {"--effort= 2 proof", "--effort needs a value"},
           {"--gap '' proof", "--gap needs a value"},
           {"--gap --exact proof", "--gap needs a value"},
           {"--gap -0.1 proof", "--gap needs a number that is not negative"},
           {"--gap 1e proof", "--gap needs a number that is not negative"},
           {"--gap . proof", "--gap needs a number that is not negative"},
           {"--gap 1x proof", "--gap needs a number that is not negative"},
           {"--gap 1/0 proof", "--gap needs a denominator that is not zero"},
           {"--gap 1e-20001 proof", "--gap needs an exponent of at most 20,000"},
           {"--threads -1 proof", "--threads needs a number"},
           {"--threads 2x proof", "--threads needs a number"},
           {"--threads 4294967296 proof", "--threads needs a number"},
           {"--effort 0 proof", "--effort needs a positive number"},
           {"--effort nan proof", "--effort needs a positive number"},
           {"missing", "cannot open missing: "},
           {"-- --help", "cannot open --help: "},
           {".", "cannot read .: "},
           {"- <&-", "cannot read standard input: "},
           {"proof >/dev/full", "cannot write to standard output"}}) {
    BOOST_TEST(run(arguments).substr(0, message.size() + 17) == "2 !covrad-check: " + message);
  }
}

BOOST_AUTO_TEST_CASE(running_out_of_memory_exits_with_4, *NeedsCap()) {
  const std::string refusal = "4 !covrad-check: there is not enough memory; this is no verdict on the certificate\n";
  BOOST_TEST(run("proof", "", "truncate -s 1G proof && ulimit -v 100000") == refusal);
  BOOST_TEST(run("proof", growing_corners(1, 1'000'000), "ulimit -v 25000") == refusal);
}

// Just above the least memory in which the program loads, there is none even for an exception.
BOOST_AUTO_TEST_CASE(no_cap_on_memory_makes_it_abort, *NeedsCap()) {
  std::string output;
  for (int cap = 4000; cap < 20'000 && !output.starts_with("0 "); cap += 50) {
    output = run("proof", on_a_line(), "ulimit -v " + std::to_string(cap));
    BOOST_TEST(output.find("terminate") == std::string::npos, cap << " kB: " << output);
  }
  BOOST_TEST(output.starts_with("0 optimal"));
}

BOOST_AUTO_TEST_CASE(the_check_goes_on_if_no_helper_can_start, *NeedsCap()) {
  BOOST_TEST(run("--threads 4 proof", deep_tree("y", 100), "ulimit -s 200000 && ulimit -v 100000")
                 .starts_with("0 infeasible"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(hostile, Shell, *NeedsCap())

BOOST_AUTO_TEST_CASE(costly_files_end_in_a_verdict_within_a_gigabyte) {
  const auto capped = [&](const std::string& effort, const std::string& text) {
    return run("--effort " + effort + " proof", text, "ulimit -v 1000000");
  };
  const auto is_refusal = [](const std::string& output) {
    return output.starts_with("1 rejected: line ") && output.find(": limit: ") != std::string::npos;
  };
  BOOST_TEST(capped("1", deep_tree("y", 1'000'000)).starts_with("0 infeasible"));
  BOOST_TEST(is_refusal(capped("0.5", deep_tree("cut 0 1", 300'000))));
  // These hold little memory however long they run, so a tenth of the work shows as much.
  BOOST_TEST(is_refusal(capped("0.1", growing_polygon(20'000))));
  BOOST_TEST(is_refusal(capped("0.1", growing_corners(3, 100'000))));
  BOOST_TEST(is_refusal(capped("0.1", many_exact_tests(10'000, 20'000))));
  BOOST_TEST(is_refusal(capped("0.1", huge_weights(50'000))));
  BOOST_TEST(capped("1", deep_spatial_tree(200'000)).starts_with("0 infeasible"));
  BOOST_TEST(is_refusal(capped("0.1", many_lp_ties(5'000))));
  BOOST_TEST(is_refusal(capped("0.1", reused_cut(100'000, 20'000))));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::checker::tests
