#include <algorithm>
#include <bit>
#include <cstdint>

#include "readers/expect.hpp"

namespace covrad::io::expect {
namespace {

std::string ply(std::string_view format, std::string_view elements, std::string_view body) {
  return std::string("ply\nformat ")
      .append(format)
      .append(" 1.0\n")
      .append(elements)
      .append("end_header\n")
      .append(body);
}

std::string vertex_element(const std::string& type, std::string_view count) {
  std::string text = "element vertex " + std::string(count) + "\n";
  for (const char* axis : {" x\n", " y\n", " z\n"}) text.append("property ").append(type).append(axis);
  return text;
}

std::string packed(std::initializer_list<std::uint64_t> values, std::size_t width, bool big_endian) {
  std::string bytes;
  for (const std::uint64_t value : values) {
    for (std::size_t i = 0; i < width; ++i) bytes += static_cast<char>(value >> 8 * (big_endian ? width - 1 - i : i));
  }
  return bytes;
}

constexpr std::string_view face_element = "element face 1\nproperty list uchar int vertex_indices\n";

}  // namespace

BOOST_AUTO_TEST_SUITE(meshes)

BOOST_AUTO_TEST_CASE(text_ply_gives_its_vertices_as_written) {
  const std::string file =
      ply("ascii",
          "comment by hand\nelement camera 1\nproperty float fov\nelement vertex 2\nproperty float z\n"
          "property list uchar int near\nproperty float x\nproperty float y\nproperty uchar speed\n" +
              std::string(face_element),
          "60\n0.1 2 7 7 1 2 5\n6 0 4 5e0 9 \n3 0 1 1\n");
  BOOST_TEST(points_of(file) == "1 2 1/10; 4 5 6");
  BOOST_TEST(to_string(file_of(file).format) == "PLY");
  BOOST_TEST(starts(points_of(file, {.dimension = 2}), "1 2; 4 5"));
  BOOST_TEST(points_of(file, {.columns = {"x", "y", "z", "speed"}}) == "1 2 1/10 5; 4 5 6 9");
  BOOST_TEST(shown(file_of(file, {.weight_column = "speed"}).instance.weights) == "5 9");
  BOOST_TEST(starts(points_of(file, {.weight_column = "near"}), "error", "is a list"));
  BOOST_TEST(starts(points_of(file, {.weight_column = "v"}), "error", "'speed'"));
  BOOST_TEST(points_of(ply("ascii", "element vertex 1\nproperty int x\nproperty int y\n", "1 2")) == "1 2");
}

BOOST_AUTO_TEST_CASE(binary_ply_is_exact_in_every_type) {
  struct Case {
    std::string type;
    std::size_t width;
    std::uint64_t bits;
    std::string value;
  };
  for (const bool big : {false, true}) {
    for (const Case& c :
         std::vector<Case>{{"char", 1, 0x80, "-128"},
                           {"uint8", 1, 0x80, "128"},
                           {"short", 2, 0xfffe, "-2"},
                           {"ushort", 2, 0xfffe, "65534"},
                           {"int32", 4, 0x80000000, "-2147483648"},
                           {"uint", 4, 0xfffffffe, "4294967294"},
                           {"int64", 8, ~0ULL, "-1"},
                           {"uint64", 8, ~0ULL, "18446744073709551615"},
                           {"float", 4, std::bit_cast<std::uint32_t>(0.1F), "13421773/134217728"},
                           {"double", 8, std::bit_cast<std::uint64_t>(-0.1), "-3602879701896397/36028797018963968"}}) {
      const std::string file =
          ply(big ? "binary_big_endian" : "binary_little_endian",
              "comment \xff\nelement edge 1\nproperty list ushort char ends\n" + vertex_element(c.type, "1"),
              packed({2}, 2, big) + "\n\r" + packed({0, c.bits, 0}, c.width, big));
      BOOST_TEST(points_of(file) == "0 " + c.value + " 0", c.type);
    }
  }
  // The data may start with the byte of a line feed.
  std::string file = ply("binary_little_endian", vertex_element("uchar", "1"), "");
  BOOST_TEST(points_of(file + "\n\r ") == "10 13 32");
  std::ranges::replace(file, '\n', '\r');
  BOOST_TEST(points_of(file + "\n\r ") == "10 13 32");
}

BOOST_AUTO_TEST_CASE(a_ply_header_is_held_to_its_word) {
  const std::string one = vertex_element("float", "1");
  const std::string huge = vertex_element("float", "999999999999999999");
  const std::string whole = ply("binary_big_endian", one + std::string(face_element),
                                packed({0, 0, 0}, 4, true) + '\1' + packed({7}, 4, true));
  BOOST_TEST(points_of(whole) == "0 0 0");
  for (std::size_t size = 0; size < whole.size(); ++size)
    BOOST_TEST(starts(points_of(whole.substr(0, size)), "error: f"));
  all_say(
      {{whole + "more", "error: f: there is more data"},
       {ply("binary_big_endian", huge, packed({0, 0, 0}, 4, true)), "error: f: the file is cut short", "'vertex' 2 of"},
       {ply("binary_big_endian", one, packed({0, 0x7fc00000, 0}, 4, true)), "error: f", "'vertex' 1 of 1"},
       {ply("binary_big_endian", one + "property list uint int a\n", packed({0, 0, 0, ~0U}, 4, true)), "error",
        "cut short"},
       {ply("binary_big_endian", one + "property list int int a\n", packed({0, 0, 0, ~0U}, 4, true)), "error",
        "'-1' is no list's"},
       {ply("ascii", "element void 999999999999999999\n" + one, "1 2 3\n"), "1 2 3"},
       {ply("ascii", huge, "1 2 3\n"), "error: f: the file is cut short"},
       {ply("ascii", one, "1 2 3\n4 5 6\n"), "error: f, line 9: there is more data"},
       {ply("ascii", one, "1 2\n3\n"), "error: f, line 8: there are fewer values"},
       {ply("ascii", one, "1 2 3 4\n"), "error: f, line 8: there are more values"},
       {ply("ascii", one, "1 nan 3\n"), "error: f, line 8: 'nan' is not a number"},
       {ply("ascii", vertex_element("float", "-1"), ""), "error: f, line 3", "needs a count"},
       {ply("ascii", vertex_element("float", "0"), ""), "error: f: there are no points"},
       {ply("ascii", vertex_element("half", "1"), ""), "error: f, line 4: 'half' is no type"},
       {ply("ascii", one + one, ""), "error", "more than one"},
       {ply("ascii", "element vertex 1\n", ""), "error: f: there are no two columns"},
       {ply("ascii", "property float x\n", ""), "error: f, line 3"},
       {ply("binary", one, ""), "error: f, line 2"}});
}

BOOST_AUTO_TEST_CASE(obj_gives_its_vertices) {
  all_give("1 2 3; 4 -5 1/10", {"v 1 2 3\nv 4 -5 0.1",
                                "# cube\r\nmtllib a.mtl\r\no Cube\r\nv 1 2 3 1.0\r\nvn 0 0 1\r\nvt 0 1\r\nv\t4 -5 1e-1 "
                                "# top\r\nf 1//1 2//1 1//1\r\n",
                                "v 1 2 3 0.5 0.5 0.5\ng\nv 4 -5 \\\n 0,1\nf 1 \\\n2 1\n"});
  BOOST_TEST(to_string(file_of("v 1 2 3\n").format) == "OBJ");
  BOOST_TEST(points_of("v 1 2 3\n", {.dimension = 2}) == "1 2");
  BOOST_TEST(starts(points_of("v 1 2 3\n", {.dimension = 4}), "error", "the dimension is 4"));
  BOOST_TEST(starts(points_of("v 1 2 3\nf 1 1 1\n", {.x_column = "2", .y_column = "3"}), "error: f: is OBJ"));
  all_say({{"v 1 2 3\nv 4 5\n", "error: f, line 2"},
           {"v 1 2 3\nv 4 5 6x\n", "error: f, line 2: '6x'"},
           {"v 1 2 3\nv4 5 6\n", "error: f, line 2", "no statement"}});
  BOOST_TEST(starts(points_of("v 0 0\nv 6 8\nl 1 2\n"), "error: f, line 1: 'v 0 0' is not x, y and z"));
  all_give("1 2 3; 4 5 6", {"v 1 2\\\n 3\nv 4 5 6\nf 1 2\\\n1\n", "v 1 2 3\nmtllib c:\\\nv 4 5 6\n"});
  // These are tables with labels.
  all_give("1 2; 3 4", {"v 1 2\nf 3 4\n"});
  BOOST_TEST(points_of("v 1 2 3\n", {.x_column = "3", .y_column = "4"}) == "2 3");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace covrad::io::expect
