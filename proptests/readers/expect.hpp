// What the readers give, as text to compare.
#pragma once

#include <boost/test/unit_test.hpp>
#include <initializer_list>
#include <string>
#include <string_view>

#include "covrad/errors.hpp"
#include "covrad/io/read.hpp"

namespace covrad::io::expect {

/// In fractions, so that equal values have equal texts.
inline std::string shown(const Numbers& numbers) {
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i) text += (i > 0 ? " " : "") + numbers[i].rational().get_str();
  return text;
}

/// `1 2; 3/2 4`.
inline std::string shown(const Points& points) {
  std::string text;
  for (std::size_t i = 0; i < points.size(); ++i) text.append(i > 0 ? "; " : "").append(shown(points.row(i)));
  return text;
}

inline std::string shown(const Labels& labels) {
  std::string text;
  for (std::size_t i = 0; i < labels.size(); ++i) text.append(i > 0 ? "|" : "").append(labels[i]);
  return text;
}

/// What `read` returns, or `error: ` and the message.
template <class Read>
std::string outcome(const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    return std::string("error: ") + error.what();
  }
}

inline std::string with_warnings(std::string text, const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) text += " warning: " + warning;
  return text;
}

inline InstanceFile file_of(std::string_view bytes, const ReadOptions& options = {}) {
  return parse_instance(bytes, "f", options);
}

/// The points as they are written, even if they were then projected, and the warnings.
inline std::string points_of(std::string_view bytes, const ReadOptions& options = {}) {
  return outcome([&] {
    const InstanceFile file = file_of(bytes, options);
    return with_warnings(file.projection ? "degrees " + shown(file.lonlat) : shown(file.instance.points),
                         file.warnings);
  });
}

inline boost::test_tools::predicate_result starts(const std::string& text, std::string_view start,
                                                  std::string_view later = "") {
  boost::test_tools::predicate_result result(text.starts_with(start) && text.find(later) != std::string::npos);
  result.message() << "got \"" << text << '"';
  return result;
}

/// Every file must give exactly these points, with no warning.
inline void all_give(std::string_view points, std::initializer_list<std::string_view> files) {
  for (const std::string_view file : files) {
    BOOST_TEST_INFO(file);
    BOOST_TEST(points_of(file) == points);
  }
}

struct Message {
  std::string_view input;
  /// How the outcome starts, and something that it holds.
  std::string_view start;
  std::string_view later{};
};

template <class Read>
void all_say(const Read& read, std::initializer_list<Message> messages) {
  for (const Message& message : messages) {
    BOOST_TEST_INFO(message.input);
    BOOST_TEST_INFO("expected " << message.start << " ... " << message.later);
    BOOST_TEST(starts(read(message.input), message.start, message.later));
  }
}

inline void all_say(std::initializer_list<Message> messages) {
  all_say([](std::string_view bytes) { return points_of(bytes); }, messages);
}

}  // namespace covrad::io::expect
