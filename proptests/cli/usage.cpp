// The command line, and the texts that describe it.
#include <regex>
#include <set>

#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(usage, Workspace)

using Words = std::set<std::string>;

Words matches(const std::string& text, const std::string& pattern) {
  const std::regex expression(pattern);
  Words words;
  for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end; ++match) {
    words.insert(match->str(1));
  }
  return words;
}

Words long_options(const std::string& text) { return matches(text, "(--[a-z][a-z-]*)"); }

/// What bash offers for the last of the words.
std::string completions(const Workspace& workspace, const std::string& script, const std::string& words) {
  return workspace.output("source " + script + "; COMP_WORDS=(" + words +
                          R"sh(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); read -r -a rule < <(complete -p "$COMP_WORDS")
                          "${rule[-2]}" "$COMP_WORDS" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}")sh");
}

BOOST_AUTO_TEST_CASE(wrong_usage_names_the_fault) {
  refuses("covrad", "a command is needed");
  refuses("covrad slove line.json", "slove");
  refuses("covrad solve", "INSTANCE is required");
  refuses("covrad solve line.json --wieghts 2", "--wieghts");
  refuses("covrad solve line.json line.json", "not expected");
  refuses("covrad solve line.json --weights 2 --weights 3", "--weights");
  refuses("covrad solve line.json --weights 2 --weights-file speeds.txt", "excludes");
  refuses("covrad solve line.json --metric manhattan", "must be l2, l1 or linf");
  refuses("covrad solve line.json --algorithm sweep", "not one of");
  refuses("covrad solve line.json --digits 0", "--digits");
  refuses("covrad solve line.json --threads 1.5", "--threads");
  refuses("covrad solve line.json --time-limit nan", "--time-limit");
  refuses("covrad solve line.json --time-limit -1", "negative");
  refuses("covrad solve line.json --svg-cells", "needs --svg");
  refuses("covrad decide line.json", "--radius is required");
}

Words all_commands(const Workspace& workspace) {
  return matches(workspace.output("covrad --help | sed -n '/^Commands/,/^$/p'"), "\n  ([a-z]+) ");
}

BOOST_AUTO_TEST_CASE(no_option_takes_another_for_its_missing_value) {
  refuses("covrad solve line.json --certificate= --weights=0.1", "--certificate: the value is empty");
  refuses("covrad solve line.json --certificate --json", "--certificate: the value is missing before --json");
  refuses("covrad solve --svg= line.json line.json", "--svg: the value is empty");
  refuses("covrad generate slow -n 5 --output -k2", "--output: the value is missing");
  refuses("covrad solve line.json --no-verify=", "--no-verify: the value is empty");
  BOOST_TEST(output("ls | grep -c '^-'", 1) == "0\n");
  for (const std::string& command : all_commands(*this)) {
    for (const std::string& option : matches(output("covrad " + command + " --help"), "\n  (--?[a-z-]+) [^ ]")) {
      const std::string start = ("covrad " + command).append(" ").append(option);
      const Outcome outcome = run((start + "= --json; ").append(start + " --jsno; ").append(start + " ''"));
      BOOST_TEST_INFO_SCOPE(start << ": " << outcome.err);
      const std::string about = ("covrad: " + option).append(": ");
      BOOST_TEST(outcome.err.starts_with(
          (about + "the value is empty\n").append(about + "the value is missing before --jsno\n")));
      const bool is_list = option == "--weights" || (command == "audit" && option == "--assignment");
      BOOST_TEST(occurrences(outcome.err, about) == (is_list ? 2 : 3));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_value_may_begin_with_a_dash_and_a_list_may_be_empty) {
  BOOST_TEST(report("covrad centers line.json --closest-to -1,-2").at("count") == 1);
  output("covrad solve line.json --certificate=--json --svg -x.svg");
  BOOST_TEST((exists("--json") && exists("-x.svg")));
  const Outcome outcome = run("covrad solve line.json --json --weights ''");
  BOOST_TEST(Json::parse(outcome.out).at("radius") == 5);
  BOOST_TEST(contains(outcome.err, "warning: --weights is empty"));
  BOOST_TEST(contains(run("covrad solve line.json --weights \"$A,$B\"").err, "warning: --weights is empty"));
}

BOOST_AUTO_TEST_CASE(the_version_is_printed) {
  BOOST_TEST(matches(output("covrad --version"), R"(^covrad (\d+\.\d+\.\d+)\n$)").size() == 1);
}

BOOST_AUTO_TEST_CASE(the_manuals_and_the_completion_have_every_option_of_the_help) {
  const Words in_page = long_options(output(R"(covrad manual man | tr -d '\\')"));
  const Words in_docs = long_options(output("cat '" COVRAD_SOURCE_DIR "'/docs/*.md"));
  output("covrad manual bash --output covrad.bash");
  const Words commands = all_commands(*this);
  BOOST_TEST(commands.size() >= 8);
  for (const std::string& command : commands) {
    const Words offered = long_options(completions(*this, "covrad.bash", "covrad " + command + " --"));
    for (const std::string& option : matches(output("covrad " + command + " --help"), "\n  (--[a-z-]+)")) {
      BOOST_TEST_INFO_SCOPE(command << ' ' << option);
      BOOST_TEST(in_page.contains(option));
      BOOST_TEST(in_docs.contains(option));
      BOOST_TEST(offered.contains(option));
    }
  }
}

BOOST_AUTO_TEST_CASE(completion_offers_commands_and_choices_and_leaves_files_to_bash) {
  output("covrad manual bash --output covrad.bash");
  BOOST_TEST(completions(*this, "covrad.bash", "covrad cen") == "center centers\n");
  BOOST_TEST(completions(*this, "covrad.bash", "covrad center") == "center centers\n");
  BOOST_TEST(completions(*this, "covrad.bash", "covrad decide --algorithm ''") == "cells sweep\n");
  BOOST_TEST(completions(*this, "covrad.bash", "covrad generate f") == "fast fleet\n");
  BOOST_TEST(completions(*this, "covrad.bash", "covrad solve --svg ''") == "\n");
}

BOOST_AUTO_TEST_CASE(the_checkers_page_and_completion_match_its_help) {
  const std::string manual = "'" COVRAD_SOURCE_DIR "/certify/cli/manual/covrad-check'";
  const Words options = long_options(output("covrad-check --help"));
  BOOST_TEST(options.contains("--version"));
  BOOST_TEST(long_options(output(R"(tr -d '\\' < )" + manual + ".1")) == options, boost::test_tools::per_element());
  BOOST_TEST(long_options(completions(*this, manual + ".bash", "covrad-check --")) == options,
             boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
