#include "readers/expect.hpp"

namespace covrad::io::expect {
namespace {

/// Each character in `width` bytes.
std::string widened(std::u16string_view text, int width, bool big_endian) {
  std::string bytes;
  for (const char32_t c : text) {
    for (int i = 0; i < width; ++i) bytes.push_back(static_cast<char>(c >> (8 * (big_endian ? width - 1 - i : i))));
  }
  return bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(bytes_and_limits)

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_text) {
  constexpr std::u16string_view marked = u"\ufeffname,x,y\nKöln €,1,2\n";
  for (const bool big_endian : {false, true}) {
    BOOST_TEST(shown(file_of(widened(marked, 2, big_endian)).labels) == "Köln €");
    BOOST_TEST(shown(file_of(widened(marked.substr(1), 2, big_endian)).labels) == "Köln €");
    BOOST_TEST(shown(file_of(widened(marked, 4, big_endian)).labels) == "Köln €");
  }
  BOOST_TEST(points_of("\ufeff1,2\n\ufeff3,4\n") == "1 2; 3 4");
  const InstanceFile legacy = file_of("name,x,y\nK\xf6ln \x80,1,2\n");
  BOOST_TEST(shown(legacy.labels) == "Köln €");
  BOOST_TEST(starts(legacy.warnings.at(0), "f: is not UTF-8", "--encoding"));
  BOOST_TEST(shown(file_of("name,x,y\n\xcf\xe8\xf0\xf1,1,2\n", {.encoding = "cp1251"}).labels) == "Пирс");
}

BOOST_AUTO_TEST_CASE(wide_text_needs_no_mark_whatever_its_script) {
  const std::u16string text = std::u16string(900, u'一') + u"Пирс,1,2";
  for (const int width : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      const std::string bytes = widened(text, width, big_endian);
      BOOST_TEST(file_of(bytes).labels[0].ends_with("一Пирс"));
      BOOST_TEST(points_of(bytes, {.encoding = width == 2 ? "utf-16" : "UTF-32"}) == "1 2");
      BOOST_TEST(shown(parse_weights(widened(u"2\n", width, big_endian), "f").weights) == "2");
    }
  }
}

BOOST_AUTO_TEST_CASE(an_encoding_with_a_state_loses_nothing) {
  BOOST_TEST(points_of("lat,lon\n5N,10W", {.encoding = "cp1258"}) == "degrees -10 5");
  BOOST_TEST(shown(file_of("x,y,name\n1,2,\xe0\xe1", {.encoding = "cp1255"}).labels) == "\u05d0\u05d1");
  BOOST_TEST(shown(file_of("name,x,y\n\x1b$B$,$\"\x1b(B,1,2\n").labels) == "があ");
}

BOOST_AUTO_TEST_CASE(what_is_no_text_is_named) {
  using namespace std::string_view_literals;
  all_say({{"\xd0\xcf\x11\xe0 sheet", "error: f: is an Excel workbook"},
           {"\x1f\x8b\x08", "error: f: is compressed"},
           {"x,y\n1,2\n3\0,4\n"sv, "error: f, line 3: has a zero byte"},
           {"name,x,y\n\x81,1,2\n", "error: f, line 2", "--encoding"},
           {"\xff\xfex\0\n\0y"sv, "error: f, line 2: this is not UTF-16LE"}});
  BOOST_TEST(starts(points_of("1,2\n", {.encoding = "klingon"}), "error: the encoding 'klingon' is unknown"));
  const auto read = [](const char* path) {
    return outcome([&] { return shown(read_instance(path).instance.points); });
  };
  BOOST_TEST(starts(read("no-such-file.csv"), "error: no-such-file.csv: cannot be read"));
  BOOST_TEST(starts(read("."), "error: .: cannot be read"));
  BOOST_TEST(read("/dev/zero") == "error: /dev/zero: is not a text file");
}

BOOST_AUTO_TEST_CASE(messages_have_no_control_codes) {
  BOOST_TEST(points_of("x,y\n1,2\n\x1b[2J\xc2\x9bé,3\n") ==
             R"(error: f, line 3: x '\x1b[2J\xc2\x9bé' is not a number)");
  BOOST_TEST(outcome([] { return shown(parse_instance("", "a\x1b\xff").labels); }) ==
             R"(error: a\x1b\xff: there are no points)");
  BOOST_TEST(file_of("x\x07,y\n1,2\n").columns.x == R"(x\x07)");
  BOOST_TEST(outcome([] { return Number("1\x1bé").to_string(); }) == R"(error: '1\x1bé' is not a number)");
  // NOLINTBEGIN(misc-misleading-bidirectional)
  for (const std::string control : {"\xd8\x9c", "\xe2\x80\x8e", "\xe2\x80\x8f", "\xe2\x80\xae", "\xe2\x81\xa7"}) {
    for (const std::string& file : {"x,y\n1,2" + control + "3\n", "[[1, 2" + control + "3]]"}) {
      BOOST_TEST(starts(points_of(file), "error", "'2\\x"));
      BOOST_TEST(points_of(file).find(control) == std::string::npos);
    }
  }
  // NOLINTEND(misc-misleading-bidirectional)
}

BOOST_AUTO_TEST_CASE(input_at_a_limit_is_read_and_past_it_refused) {
  const std::string digits(Number::max_digits, '7');
  BOOST_TEST(points_of("x,y\n" + digits + ",1\n") == digits + " 1");
  BOOST_TEST(points_of("x;y\n" + digits + ";1,5\n") == digits + " 3/2");
  BOOST_TEST(starts(points_of("x,y\n7" + digits + ",1\n"), "error: f, line 2", "more than 2000 digits"));
  BOOST_TEST(points_of("1e2000,0\n") == "1" + std::string(2000, '0') + " 0");
  BOOST_TEST(starts(points_of("1e999999999,0\n"), "error: f, line 1", "exponent"));
  BOOST_TEST(starts(points_of("x,y\n1,2" + std::string(20'000, ',')), "error: f, line 2", "columns"));
  BOOST_TEST(starts(points_of("x,y,name\n1,2," + std::string(4'000'000, 'a')), "error: f, line 2: is longer"));
  const auto nested = [](int depth) {
    return R"({"points": [[1, 2]], "note": )" + std::string(depth, '[') + std::string(depth, ']') + "}";
  };
  BOOST_TEST(points_of(nested(99)) == "1 2");
  BOOST_TEST(starts(points_of(nested(100)), "error: f, line 1: the JSON is nested more than 100 deep"));
  BOOST_TEST(starts(points_of(nested(1'000'000)), "error", "nested"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
