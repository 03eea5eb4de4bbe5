#include "support.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace covrad::checker::tests {
namespace {

std::size_t line_count(const std::string& text) { return std::count(text.begin(), text.end(), ';'); }

}  // namespace

std::string brief(const std::string& header, const std::string& points, const std::string& weights,
                  const std::string& answer, const std::string& default_weight) {
  std::string question;
  std::string metric;
  std::string field;
  std::istringstream(header) >> question >> metric >> field;
  return "covrad-certificate 1;question " + question + ";metric " + metric + ";dimension 2;field " + field +
         ";points " + std::to_string(line_count(points)) + ";" + points + "weights " +
         std::to_string(line_count(weights)) + ";" + weights + "default-weight " + default_weight + ";" + answer +
         "end;";
}

std::string spatial(const std::string& header, const std::string& points, const std::string& weights,
                    const std::string& answer, const std::string& default_weight) {
  const std::size_t end = header.find(';');
  std::string question;
  std::string metric;
  std::string dimension;
  std::string field;
  std::istringstream(header.substr(0, end)) >> question >> metric >> dimension >> field;
  const std::string facets =
      end == std::string::npos ? "" : "facets " + std::to_string(line_count(header) - 1) + header.substr(end);
  const std::string rest = brief("", points, weights, answer, default_weight);
  return "covrad-certificate 2;question " + question + ";metric " + metric + ";dimension " + dimension + ";field " +
         field + ";" + facets + rest.substr(rest.find("points"));
}

std::string edited(std::string text, std::initializer_list<std::pair<std::string, std::string>> changes) {
  for (const auto& [from, to] : changes) {
    const std::size_t position = text.find(from);
    if (position == std::string::npos || position != text.rfind(from)) throw std::logic_error("not once: " + from);
    text.replace(position, from.size(), to);
  }
  return text;
}

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

std::string expanded(std::string text) {
  if (const std::size_t mark = text.find('^'); mark != std::string::npos) text.erase(mark, 1);
  for (std::size_t end = text.find(';'); end != std::string::npos; end = text.find(';', end)) text[end] = '\n';
  return text;
}

std::string verdict(const std::string& text, const Options& options) {
  const std::string file = expanded(text);
  const Report report = check(file, options);
  if (!report.rejection) return std::string(name(report.status));
  const std::size_t mark = text.find('^');
  const bool is_marked = mark != std::string::npos && report.rejection->line == 1 + line_count(text.substr(0, mark));
  return report.rejection->condition + (is_marked ? "" : " at line " + std::to_string(report.rejection->line));
}

std::string verdict(const std::string& text) {
  const std::string filtered = verdict(text, {});
  const std::string exact = verdict(text, {.exact_only = true});
  return filtered == exact ? exact : filtered + " with the filter, but " + exact + " without";
}

std::string contents_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::string between(const std::string& text, const std::string& opening, const std::string& closing) {
  const std::size_t start = text.find(opening) + opening.size();
  return text.substr(start, text.find(closing, start) - start);
}

std::set<std::string> conditions_in(const std::string& page) {
  std::set<std::string> names = {"optimal", "bounded", "feasible", "infeasible"};
  std::istringstream lines(between(page, "\n## Conditions", "\n## "));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("| `")) names.insert(between(line, "`", "`"));
  }
  return names;
}

std::string on_a_line() {
  return brief("solve l2 0", "0 0;4 0;10 0;", "0.1;",
               "radius-squared 3600/121;center 50/11 0;determinators 2;2 0.1;3 1;assignment 1;2 0.1;"
               "lower-bound-squared 3600/121;box 0 -1 10 1;nodes 5;x 50/11;short 2;x 8;short 1;short 2 1;");
}

std::string irrational() {
  return brief("solve l2 13", "-1 0;1 0;0 4;", "2;",
               "radius-squared 77/9:-16/9;center 0 -4/3:2/3;determinators 3;1 1;2 1;3 2;"
               "lower-bound-squared 77/9:-16/9;box -1 0 1 4;nodes 7;"
               "y -4/3:2/3;short 2;y 2;cut 10 -1 4/3:-2/3;short 1;short 1 1 3;short 1;");
}

}  // namespace covrad::checker::tests
