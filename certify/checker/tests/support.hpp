// Certificates in brief. In their text `;` ends a line, and `^` marks the line that a rejection must name.
#pragma once

#include <covrad/checker.hpp>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace covrad::checker::tests {

struct Case {
  std::string verdict;
  std::string text;
};

using Cases = std::vector<Case>;

/// `header` is the question, the metric and the field. Each item of the lists ends with `;`.
std::string brief(const std::string& header, const std::string& points, const std::string& weights,
                  const std::string& answer, const std::string& default_weight = "1");

/// The same in format 2, where `header` is the question, the metric, the dimension and the field. Under `polytope` the
/// facets follow, after a `;`.
std::string spatial(const std::string& header, const std::string& points, const std::string& weights,
                    const std::string& answer, const std::string& default_weight = "1");

/// Replaces each old text, which must occur exactly once.
std::string edited(std::string text, std::initializer_list<std::pair<std::string, std::string>> changes);

std::string repeated(const std::string& text, std::size_t times);

/// The file itself.
std::string expanded(std::string text);

/// The status if the file is accepted. Otherwise the condition, and " at line N" unless the line is the marked one.
std::string verdict(const std::string& text, const Options& options);

/// The same with the filter on and off, or a text that says how they differ.
std::string verdict(const std::string& text);

std::string contents_of(const std::string& path);

std::string between(const std::string& text, const std::string& opening, const std::string& closing);

/// The conditions in the tables of a format's page, and the four statuses.
std::set<std::string> conditions_in(const std::string& page);

/// The specification's example: three points on a line, with an assignment, and a proof with a witness.
std::string on_a_line();

/// Three determinators, a radius in Q(√13), and a proof with an oblique cut through the center.
std::string irrational();

}  // namespace covrad::checker::tests
