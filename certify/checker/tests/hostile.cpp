#include "hostile.hpp"

#include "support.hpp"

namespace covrad::checker::tests {
namespace {

using std::to_string;

std::string nodes(std::size_t cuts) { return "nodes " + to_string(2 * cuts + 1) + ";"; }

std::string refutation(const std::string& field, const std::string& proof) {
  return brief("decide l2 " + field, "0 0;2 0;", "", "radius 0;lower-bound-squared 1;" + proof);
}

}  // namespace

std::string deep_tree(const std::string& node, std::size_t depth) {
  std::string proof = "box 0 0 2 " + to_string(depth + 1) + ";" + nodes(depth + 1);
  for (std::size_t y = depth; y > 0; --y) proof += node + " " + to_string(y) + ";";
  return refutation("0", proof + "x 1;" + repeated("short 1;", depth + 2));
}

std::string growing_polygon(std::size_t cuts) {
  std::string proof = "box 0 0 1000000 1000000000000;" + nodes(cuts);
  for (std::size_t t = 1; t <= cuts; ++t) proof += "cut " + to_string(2 * t) + " -1 " + to_string(t * t) + ";";
  return refutation("0", proof + repeated("short 1;", cuts + 1));
}

std::string growing_corners(std::size_t cuts, std::size_t digits) {
  const auto tiny = [&](std::size_t i) { return ":1/" + std::string(digits, '7') + to_string(i); };
  std::string proof = "box 0 0 1000000 1000000;" + nodes(cuts);
  for (std::size_t i = cuts; i > 0; --i) {
    const std::string big = "1" + tiny(3 * i);
    const std::string small = "0" + tiny(3 * i + 1);
    proof += "cut " + (i % 2 == 0 ? big : small) + " " + (i % 2 == 0 ? small : big);
    proof += " " + to_string(i) + tiny(3 * i + 2) + ";";
  }
  return refutation("2" + std::string(digits, '0') + "3", proof + repeated("short 1;", cuts + 1));
}

std::string many_exact_tests(std::size_t points, std::size_t leaves) {
  std::string lines = "0 0;";
  for (std::size_t i = 0; i < points; ++i) lines += "2 " + to_string(i) + "e-40;";
  // Level 1 needs two points. Left of x = 1 it has one, and all the others miss by less than a double can show.
  std::string proof = "box 0 0 2 1;" + nodes(leaves) + "x 1;";
  for (std::size_t i = 1; i < leaves; ++i) proof += "y " + to_string(i) + "/1000000000000000000;short 1;";
  proof += "short 1;short 2;";
  const std::string slow = "0." + std::string(20, '9');
  return brief("decide l2 0", lines, repeated(slow + ";", 2), "radius 0;lower-bound-squared 1;" + proof);
}

std::string huge_weights(std::size_t count) {
  std::string weights;
  for (std::size_t i = 0; i < count; ++i) {
    weights += std::string(i % 7, '0') + "1." + std::string(1 + i % 5, '0') + "e-20000;";
  }
  return brief("decide l2 0", repeated("0 0;", count), weights, "radius 0;center 0 0;");
}

std::string deep_spatial_tree(std::size_t depth) {
  std::string proof = "box 0 0 2 " + to_string(depth + 1) + ";" + nodes(2 * depth + 1) + "axis 1 1;";
  for (std::size_t y = depth; y > 0; --y) proof += "cut 1 1 0;axis 2 " + to_string(y) + ";";
  proof += repeated("short 1 0;", 2 * depth + 2);
  return spatial("decide l2 2 0", "0 0;2 0;", "", "radius 0;lower-bound-squared 1/4;" + proof);
}

std::string many_lp_ties(std::size_t count) {
  std::string points;
  for (std::size_t i = 1; i <= count; ++i) points += to_string(3 * i) + "/" + to_string(i) + " 4 5;";
  return spatial("decide l3 3 0", points, "", "radius 6;center 0 0 0;");
}

std::string reused_cut(std::size_t digits, std::size_t hints) {
  const std::string one = std::string(digits, '7') + "/" + std::string(digits, '7');
  std::string proof = "box 0 2;" + nodes(1) + "cut " + one + " " + one + ";short 1 " + to_string(hints) + ";";
  for (std::size_t i = 1; i <= hints; ++i) proof += to_string(i) + " along -1 using 1 1;";
  proof += "short 1 1;" + to_string(hints + 1) + " along 1 using 1 1;";
  return spatial("decide l1 1 0", repeated("2;", hints) + "0;", "", "radius 0;lower-bound-squared 1;" + proof);
}

}  // namespace covrad::checker::tests
