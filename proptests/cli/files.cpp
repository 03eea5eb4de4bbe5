// Files are written whole or not at all, and never over an input.
#include "cli/workspace.hpp"

namespace covrad::end_to_end {

BOOST_FIXTURE_TEST_SUITE(output_files, Workspace)

BOOST_AUTO_TEST_CASE(an_unwritable_path_is_reported_before_the_input_is_read) {
  for (const std::string option : {"--certificate", "--assignment", "--svg"}) {
    refuses("covrad solve absent.csv " + option + " nowhere/out", "cannot write nowhere/out");
  }
  refuses("covrad solve line.json --svg .", "cannot write .");
  refuses("covrad solve line.json --svg line.json/out", "cannot write");
  refuses("covrad solve line.json --svg new/", "cannot write");
  refuses("covrad solve line.json --svg ''", "empty");
  refuses("ln -s loop loop; covrad solve line.json --svg loop", "cannot write loop");
}

BOOST_AUTO_TEST_CASE(an_input_is_never_overwritten) {
  const std::string before = read("sites.csv");
  output("ln -s sites.csv soft; ln sites.csv hard; ln -s . here");
  for (const std::string name : {"sites.csv", "./sites.csv", "soft", "hard", "here/sites.csv"}) {
    refuses("covrad solve sites.csv --assignment " + name, "it is the input");
  }
  refuses("covrad solve - --svg sites.csv < soft", "it is the input");
  refuses("covrad solve sites.csv --weights-file speeds.txt --certificate speeds.txt", "it is the input");
  refuses("covrad decide soft --radius 1 --certificate sites.csv", "it is the input");
  refuses("covrad center fleet.csv --weight-column speed --svg fleet.csv", "it is the input");
  refuses("covrad export sites.csv --radius 1 --output hard", "it is the input");
  BOOST_TEST(read("sites.csv") == before);
}

BOOST_AUTO_TEST_CASE(two_outputs_never_share_a_file) {
  refuses("covrad solve line.json --svg out --certificate ./out", "another output");
  refuses("ln -s out link; covrad solve line.json --svg out --certificate link", "another output");
  refuses("covrad solve line.json --svg - --certificate -", "another output");
  BOOST_TEST(!exists("out"));
  refuses("covrad solve line.json --svg out > out", "standard output goes there too");
  BOOST_TEST(contains(output("covrad solve line.json --svg /dev/null --certificate /dev/null"), "optimal"));
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_the_earlier_file_and_nothing_else) {
  write("out.csv", "earlier");
  const std::string listing = output("covrad generate slow -n 200 -k 2 > many.json; ls -A");
  refuses("ulimit -f 4; covrad solve many.json --assignment out.csv", "cannot write out.csv");
  refuses("covrad solve absent.csv --assignment out.csv --svg new.svg", "absent.csv");
  BOOST_TEST(read("out.csv") == "earlier");
  BOOST_TEST(output("ls -A") == listing);
}

BOOST_AUTO_TEST_CASE(a_full_disk_is_an_error) {
  for (const std::string command :
       {"solve line.json --certificate /dev/full", "solve line.json --svg /dev/full",
        "solve line.json --assignment /dev/full", "solve line.json > /dev/full", "verify /dev/null > /dev/full",
        "generate slow -n 5 > /dev/full", "--help > /dev/full"}) {
    refuses("covrad " + command, "cannot write");
  }
}

BOOST_AUTO_TEST_CASE(links_and_permissions_are_kept) {
  output("echo earlier > real; chmod 640 real; ln -s real link; umask 022");
  output("umask 022; covrad solve line.json --certificate link --svg new.svg");
  BOOST_TEST(contains(read("real"), "covrad-certificate 1"));
  BOOST_TEST(output("stat -c '%F %a' link real new.svg") == "symbolic link 777\nregular file 640\nregular file 644\n");
}

BOOST_AUTO_TEST_CASE(a_file_can_take_the_place_of_the_report) {
  const Outcome outcome = run("covrad solve line.json --certificate - | covrad-check -");
  BOOST_TEST(outcome.code == 0);
  BOOST_TEST(contains(outcome.err, "60/11"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
