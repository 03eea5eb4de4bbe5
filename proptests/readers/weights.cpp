#include "readers/expect.hpp"

namespace covrad::io::expect {
namespace {

std::string list_of(std::string_view list) {
  return outcome([&] { return shown(parse_weight_list(list)) + "."; });
}

std::string weights_with(std::string_view bytes, DecimalMark mark) {
  return outcome([&] {
    const WeightsFile file = parse_weights(bytes, "f", {.weights_decimal_mark = mark});
    return with_warnings(shown(file.weights), file.warnings);
  });
}

std::string weights_of(std::string_view bytes) { return weights_with(bytes, DecimalMark::detect); }

}  // namespace

BOOST_AUTO_TEST_SUITE(weights)

BOOST_AUTO_TEST_CASE(a_list_has_numbers_and_repeats) {
  all_say(list_of, {{"0.5,1/3,2e0,3x1.5", "1/2 1/3 2 3/2 3/2 3/2."},
                    {" 1, 2 x 3 ,2×4,", "1 3 3 4 4."},
                    {"1,500", "1 500."},
                    {"1 2\n3", "1 2 3."},
                    {"", "."},
                    {"1,,2", "error: weight 2 is empty"},
                    {"1,-2", "error: weight 2 '-2' is not positive"},
                    {"0,5", "error: weight 1 '0' is not positive", "decimal points"},
                    {"1,5;2,5", "error: weight 2", "decimal points"},
                    {"1/0", "error", "denominator"},
                    {"0x10", "error: weight 1 has the count 0"},
                    {"2x", "error: weight 1 is empty"},
                    {"1.5x2", "error: weight 1 '1.5x2' is not a number"},
                    {"2x2x2", "error"},
                    {"18446744073709551617x1", "error", "limit"},
                    {"9000000x1,9000000x2", "error: weight 2", "limit"}});
}

BOOST_AUTO_TEST_CASE(a_file_as_people_save_it_equals_the_clean_one) {
  for (const char* file :
       {"0.5\n1.5\n1.5\n2\n", "0.5,2x1.5\n2", "\ufeff0.5 1.5\t1.5\r\n\r\n2.\r\n", "0,5\n1,5\n1,5\n2\n",
        "0,5;2x1,5;2;\n", "sep=;\n0,5\n\"1,5\"\n3/2\n02\n", "# fleet\n0.5, # slow\n1.5,1.5,\n,,\n2\n",
        "Weight\n0.5\n1.5\n1.5\n2\n", "4\nSpeed (m/s)\n0,5\n1,5\n1,5\n2\n", "Weights of all robots\n0.5 1.5 1.5 2\n",
        "\"0.5\",\"2x1.5\",\"2\"\n", "[0.5, 1.5, \"3/2\", 2]", R"({"weights": [0.5, 1.5, 1.5, 2]})"}) {
    BOOST_TEST_INFO(file);
    BOOST_TEST(weights_of(file) == "1/2 3/2 3/2 2");
  }
}

BOOST_AUTO_TEST_CASE(a_file_is_never_guessed_silently) {
  all_say(weights_of, {{"1,5\n2,5\n", "error: f, line 1: '1,5' is ambiguous", "--weights-decimal comma"},
                       {"2,3\n", "2 3 warning", "--weights-decimal"},
                       {"1,2,3\n4,5\n", "1 2 3 4 5"},
                       {"1,234;2\n", "error: f, line 1: weight 1 '1,234' is ambiguous"},
                       {"3\n0.5\n1\n2\n", "3 1/2 1 2 warning: f, line 1", "count"},
                       {"Fleet 2024\n0.5\n", "1/2 warning: f, line 1", "title"},
                       {"vehicle;speed\nvan 1;1,5\nbike;0,5\n", "3/2 1/2 warning", "'speed'"},
                       {"vehicle,speed\nvan,1.5\nbike,\n", "error: f, line 3"},
                       {"id,speed\n1,2\n2,3\n", "2 3 warning"},
                       {"O.5\n2\n", "error: f, line 1"},
                       {"０．５\n2\n", "error: f, line 1"},
                       {"weight\nfast\n2\n", "error: f, line 2"},
                       {"0,5;1.000\n", "error: f, line 1: weight 2 '1.000' is ambiguous"},
                       {"name,speed\nvan,1\nTotal,1\n", "1 1 warning", "'Total'"},
                       {"NaN\n2\n", "error: f, line 1"},
                       {"1\nfast\n", "error: f, line 2: weight 2 'fast' is not a number"},
                       {"1\n0\n", "error: f, line 2", "not positive"},
                       {"fast\n", "error: f: has text, but no weights"},
                       {"", " warning: f: has no weights"}});
  BOOST_TEST(weights_with("1,5\n2,5\n", DecimalMark::comma) == "3/2 5/2");
  BOOST_TEST(weights_with("1,5\n2,5\n", DecimalMark::point) == "1 5 2 5");
}

BOOST_AUTO_TEST_CASE(a_table_gives_one_clear_column) {
  all_say(weights_of, {{"v\tspeed\na\t1.250,\nb\t2.500,", "5/4 5/2 warning"},
                       {"vehicle,speed,seats\nvan,1.5,3\nbike,0.5,\n", "3/2 1/2 warning"},
                       {"vehicle,speed,seats\nvan,1.5,\nbike,0.5,\n", "3/2 1/2 warning"},
                       {"robot,speed\n,-\nAnt,0.5\nBee,2\n", "1/2 2 warning"},
                       {"robot;speed\nunit;km/h\nAnt;0,5\n", "1/2 warning"},
                       {"robot\tspeed\n\t[-]\nAnt\t0.5\n", "1/2 warning"},
                       {"speed\nm/s\n0.5\n2\n", "1/2 2"},
                       {"robot,speed\nAnt,-\nBee,2\n", "error: f, line 2"},
                       {"robot speed\n1 0.5\n2 1.5\n", "1/2 3/2 warning"},
                       {"id,m/s\n1,0.5\n2,1.5\n", "1/2 3/2 warning", "'m/s'"},
                       {"robot;m/s\nA;0,5\nB;1,5\n", "1/2 3/2 warning", "'m/s'"},
                       {"robot,m/s\n1,0.5\n2,1.5\n", "error: f, line 1", "--weights-file-column"},
                       {"Fleet speeds\nrobot m/s\n1 0.5\n2 1.5\n", "error"},
                       {"Robot weights\n0.5 1.5\n2 3\n", "error: f, line 1", "before a title"},
                       {"vehicle,weight,speed\nvan,900,2\n", "error: f, line 1", "--weights-file-column"},
                       {"name,speed\n#6,1\n#7,\n", "error: f, line 3", "empty"},
                       {"name,speed\nA,1\n# 7,2\n", "1 warning: f, line 3", "comment"},
                       {"Our fleet\n0.5, 1.5\n2, 3\n", "1/2 3/2 2 3 warning", "title"},
                       {"1.250,2 # slow; fast\n", "5/4 2"}});
  BOOST_TEST(starts(weights_with("Tempo, m/s\n1,5\n2,5\n", DecimalMark::comma), "3/2 5/2 warning"));
  const auto column = [](std::string_view bytes, const std::string& name) {
    return outcome([&] { return shown(parse_weights(bytes, "f", {.weights_file_column = name}).weights); });
  };
  BOOST_TEST(column("robot,m/s\n1,0.5\n2,1.5\n", "m/s") == "1/2 3/2");
  BOOST_TEST(column("vehicle,weight,speed\nvan,900,2\n", "3") == "2");
  BOOST_TEST(starts(column("vehicle,speed\nvan,2\n", "v"), "error: f: there is no column 'v'"));
  BOOST_TEST(starts(column("1\n2\n", "1"), "error: f: is not a table"));
}

BOOST_AUTO_TEST_CASE(a_demand_may_be_0_where_each_point_keeps_its_own) {
  const auto demands = [](std::string_view bytes) {
    return outcome([&] {
      const WeightsFile file = parse_weights(bytes, "f", {.multiply = true, .fixed_weights = true});
      return with_warnings(shown(file.weights), file.warnings) + ".";
    });
  };
  all_say(demands, {{"0\n9\n1\n", "0 9 1."},
                    {"0,9,1\n", "0 9 1."},
                    {"2x0 9\n", "0 0 9."},
                    {"[0, 9]", "0 9."},
                    {R"({"weights": [9, "0.0"]})", "9 0."},
                    {"town;demand\nA;0\nB;1,5\n", "0 3/2 warning", "'demand'"},
                    {"0,5\n0,0\n1,5\n", "1/2 0 3/2."},
                    {"0,5\n", "1/2 warning: f, line 1", "--weights-decimal point"},
                    {"5,0\n", "5 warning: f, line 1", "--weights-decimal point"},
                    {"1.5\n0,5\n", "3/2 0 5 warning: f, line 2", "--weights-decimal comma"},
                    {"0\n-1\n", "error: f, line 2", "not positive"}});
  for (const ReadOptions& options : {ReadOptions{.multiply = true}, ReadOptions{.fixed_weights = true}}) {
    all_say(
        [&](std::string_view bytes) {
          return outcome([&] { return shown(parse_weights(bytes, "f", options).weights); });
        },
        {{"1\n0\n", "error: f, line 2", "not positive"},
         {"[1,\n0]", "error: f, line 2", "not positive"},
         {"town,weight\nA,0\n", "error: f, line 2", "not positive"}});
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
