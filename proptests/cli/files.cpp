// Files are written whole or not at all, and never over an input.
#include <csignal>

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

BOOST_AUTO_TEST_CASE(a_replaced_file_keeps_its_owner_group_and_special_bits) {
  // Only root can give a file away.
  const std::string before = output("touch old; chown 1234:5678 old; chmod 3660 old; stat -c '%u %g %a' old");
  BOOST_TEST(output("covrad solve line.json --certificate old >/dev/null; stat -c '%u %g %a' old") == before);
  BOOST_TEST(contains(read("old"), "covrad-certificate 1"));
}

BOOST_AUTO_TEST_CASE(all_names_of_a_replaced_file_get_the_new_content) {
  const std::string text = output("covrad solve line.json --certificate -");
  for (const std::size_t size : {std::size_t{3}, text.size(), 2 * text.size()}) {
    write("one", std::string(size, '?'));
    output("ln -f one two; covrad solve line.json --certificate one; test one -ef two");
    BOOST_TEST(read("two") == text);
  }
  write("one", "earlier");
  refuses("ulimit -f 1; covrad solve sites.csv --svg one", "cannot write one");
  BOOST_TEST(read("two") == "earlier");
  BOOST_TEST(output("ls -A | grep -c ^.covrad", 1) == "0\n");
}

BOOST_AUTO_TEST_CASE(a_descriptor_is_written_where_it_stands) {
  const std::string table = output("ln -s /dev/fd/3 link; ln -s /dev/fd fds; covrad solve line.json --assignment -");
  for (const std::string rest : {"/dev/stderr 2>>log", "/dev/fd/3 3>>log", "/proc/self/fd/3 3>>log", "link 3>>log",
                                 "fds/3 3>>log", "/proc/thread-self/fd/3 3>>log", "/dev/fd/1 >>log",
                                 "/dev/stdout >>log", "/dev/stdin 0>>log", "/proc/$$/fd/4 4>&-; :"}) {
    write("log", "earlier\n");
    output("exec 4>>log; covrad solve line.json --assignment " + rest);
    BOOST_TEST(read("log") == "earlier\n" + table, rest);
  }
  output("{ echo before >&3; covrad solve line.json --assignment link; echo after >&3; } 3>log");
  BOOST_TEST(read("log") == "before\n" + table + "after\n");
  output("covrad solve line.json --assignment /dev/stderr >log 2>&1");
  BOOST_TEST(read("log") == table + output("covrad solve line.json"));

  const std::string listing = output("ls -A");
  BOOST_TEST(output("exec 3>gone 4<gone; rm gone; covrad solve line.json --assignment link >&2; cat <&4") == table);
  BOOST_TEST(output("ls -A") == listing);
}

BOOST_AUTO_TEST_CASE(a_descriptor_that_would_lose_something_is_refused) {
  write("log", "earlier\n");
  refuses("covrad solve line.json --svg /dev/fd/3 3<log", "open for reading only");
  refuses("covrad solve line.json --svg /dev/fd/3 3>&-", "cannot write /dev/fd/3");
  refuses("covrad solve line.json --svg /dev/fd/3 3>>line.json", "it is the input");
  refuses("covrad solve line.json --svg /dev/fd/3 --certificate log 3>>log", "another output");
  refuses("covrad solve line.json --svg - --certificate log >>log", "goes there too");
  refuses("covrad solve line.json --svg /dev/fd/3 3>out >out", "standard output goes there too");
  output("covrad solve line.json --svg log 2>>log", 2);
  BOOST_TEST(read("log") == "earlier\ncovrad: cannot write log: standard error goes there too\n");
}

BOOST_AUTO_TEST_CASE(a_signal_that_ends_the_process_leaves_no_temporary_file) {
  write("out.csv", "earlier");
  const std::string listing = output("covrad generate slow -n 2000 -k 1 > many.json; ls -A");
  for (const int number : {SIGHUP, SIGQUIT, SIGPIPE, SIGUSR1, SIGALRM, SIGXCPU, SIGRTMIN}) {
    // So many digits would take minutes. Job control keeps bash from ignoring SIGQUIT.
    const Outcome outcome =
        run("ulimit -c 0; set -m; covrad solve many.json --assignment out.csv --digits 500000 --certificate c & "
            "until [[ -e c ]] && compgen -G '.covrad-*' || ! kill -0 $!; do sleep 0.01; done; rm c; kill -" +
            std::to_string(number) + " $!; wait $!");
    BOOST_TEST(outcome.code == 128 + number);
    BOOST_TEST(output("ls -A") == listing);
    BOOST_TEST(read("out.csv") == "earlier");
  }
}

BOOST_AUTO_TEST_CASE(a_file_can_take_the_place_of_the_report) {
  const Outcome outcome = run("covrad solve line.json --certificate - | covrad-check -");
  BOOST_TEST(outcome.code == 0);
  BOOST_TEST(contains(outcome.err, "60/11"));
}

BOOST_AUTO_TEST_CASE(no_part_of_a_shapefile_is_overwritten) {
  write("a.shp", std::string("\0\0\x27\x0a", 4));
  for (const std::string part : {"a.dbf", "a.shx", "a.PRJ", "a.cpg"}) {
    write(part, "kept");
    refuses("covrad solve a.shp --assignment " + part, "it is a part of the input a.shp");
    BOOST_TEST(read(part) == "kept");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::end_to_end
