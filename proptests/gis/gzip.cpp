#include "read/gzip.hpp"

#include <zlib.h>

#include "gis/files.hpp"

namespace covrad::io::expect {
namespace {

std::string gzipped(std::string text, int level = 6) {
  z_stream stream{};
  BOOST_REQUIRE(deflateInit2(&stream, level, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY) == Z_OK);
  std::string packed(deflateBound(&stream, text.size()) + 32, '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  BOOST_REQUIRE(deflate(&stream, Z_FINISH) == Z_STREAM_END);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(gzip)

BOOST_AUTO_TEST_CASE(every_kind_of_file_may_be_compressed) {
  Scratch scratch;
  BOOST_TEST(points_of(gzipped("x,y\n1,2\n")) == "1 2");
  BOOST_TEST(shown(parse_weights(gzipped(std::string("\xff\xfe\x32\0", 4)), "f").weights) == "2");
  BOOST_TEST(outcome([] { return parse_claim(gzipped(R"({"radius": 5})"), "f").radius ? std::string("read") : ""; }) ==
             "read");
  BOOST_TEST(read_ball(scratch.put("b.gz", gzipped("1,0\n0,1\n-1,0\n0,-1\n")), 2).instance.points.size() == 4);
  std::string rows;
  for (int i = 0; i < 30'000; ++i) rows += "1,2\n";
  BOOST_TEST(read_instance(scratch.put("long.gz", gzipped(rows, 0))).instance.points.size() == 30'000);
}

BOOST_AUTO_TEST_CASE(members_are_read_end_to_end) {
  BOOST_TEST(points_of(gzipped("1,2\n3,") + gzipped("") + gzipped("4\n") + std::string(9, '\0')) == "1 2; 3 4");
  BOOST_TEST(starts(points_of(gzipped("1,2\n") + "3,4\n"), "error: f: ", "other data after its end"));
  BOOST_TEST(starts(points_of(gzipped(gzipped("1,2\n"))), "error: f: ", "more than once"));
}

BOOST_AUTO_TEST_CASE(no_damage_goes_unnoticed) {
  const std::string first = gzipped("x,y\n1,2\n");
  const std::string whole = first + gzipped("3,4\n");
  for (std::size_t size = 2; size < whole.size(); ++size) {
    if (size != first.size()) BOOST_TEST(starts(points_of(whole.substr(0, size)), "error: f: is compressed with gzip"));
  }
  for (std::size_t from_end = 1; from_end <= 8; ++from_end) {
    std::string changed = whole;
    changed[whole.size() - from_end] ^= 1;
    BOOST_TEST(starts(points_of(changed), "error: f: ", "damaged: incorrect"));
  }
}

BOOST_AUTO_TEST_CASE(the_limit_is_on_all_members_together) {
  const std::string half = gzipped(std::string(100'000, 'a'));
  BOOST_TEST(reading::gunzip(half + half, "f", 200'000).size() == 200'000);
  BOOST_TEST(starts(outcome([&] { return reading::gunzip(half + half, "f", 199'999); }),
                    "error: f: unpacks to more than 199999 bytes"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
