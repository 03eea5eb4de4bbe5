// The text of --help.
#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "shell/manual.hpp"

namespace covrad::cli {
namespace {

constexpr std::size_t help_width = 100;

/// `line`, and then the words of `text` in lines that are indented by `indent`.
std::string wrapped(std::string line, const std::string& text, std::size_t indent) {
  std::string lines;
  std::istringstream words(text);
  for (std::string word; words >> word; line += word) {
    const bool first = lines.empty() && line.size() <= indent;
    if (!first && line.size() + 1 + word.size() > help_width) lines += std::exchange(line, "") + '\n';
    line.resize(line.size() <= indent ? indent : line.size() + 1, ' ');
  }
  return lines + line + '\n';
}

std::string help_entry(const std::string& term, const std::string& text, std::size_t indent) {
  const std::string head = "  " + term;
  const bool fits = head.size() + 2 <= indent;
  std::string lines = fits ? "" : head + '\n';
  std::istringstream paragraphs(text);
  for (std::string paragraph; std::getline(paragraphs, paragraph);) {
    lines += wrapped(lines.empty() ? head : "", paragraph, indent);
  }
  return lines;
}

}  // namespace

std::string term(const Parameter& parameter) {
  std::string value;
  for (const std::string& choice : parameter.choices) value += (value.empty() ? "" : "|") + choice;
  if (value.empty()) value = parameter.value_name;
  return is_positional(parameter) || value.empty() ? parameter.name : parameter.name + " " + value;
}

std::string synopsis(const Command& command) {
  std::string line = "covrad " + command.name();
  std::string rest;
  for (const Parameter& parameter : command.parameters()) {
    if (parameter.repeated) {
      rest = " -- " + parameter.name + "...";
    } else if (parameter.required) {
      line += " " + term(parameter);
    } else if (is_positional(parameter)) {
      line += " [" + parameter.name + "]";
    }
  }
  return line + " [OPTIONS]" + rest;
}

std::vector<Section> sections(const Command& command) {
  std::vector<Section> all{{"Arguments", {}}, {"Options", {}}};
  for (const Parameter& parameter : command.parameters()) {
    const std::string heading = is_positional(parameter) ? "Arguments" : parameter.group;
    auto section = std::find_if(all.begin(), all.end(), [&](const Section& other) { return other.heading == heading; });
    if (section == all.end()) section = all.insert(section, {heading, {}});
    section->parameters.push_back(&parameter);
  }
  std::erase_if(all, [](const Section& section) { return section.parameters.empty(); });
  return all;
}

std::string help(const std::vector<Command>& commands) {
  std::string text = fmt::format("covrad: {}\n\nUsage: covrad COMMAND [OPTIONS]\n\nCommands:\n", program_summary);
  for (const Command& command : commands) text += help_entry(command.name(), command.summary(), 14);
  text += "\nOptions:\n" + help_entry("-h, --help", "Show this text, or after a command its options", 14) +
          help_entry("--version", "Show the version", 14) + "\nExit codes:\n";
  for (std::size_t code = 0; code < exit_code_meanings.size(); ++code) {
    text += help_entry(std::to_string(code), std::string(exit_code_meanings.at(code)), 5);
  }
  return text + "\nExample:\n  " + first_example + '\n';
}

std::string help(const Command& command) {
  std::string text = "Usage: " + synopsis(command) + "\n\n";
  text += wrapped("", command.summary() + ". " + command.description(), 0);
  for (const Section& section : sections(command)) {
    text += "\n" + section.heading + ":\n";
    for (const Parameter* parameter : section.parameters) text += help_entry(term(*parameter), parameter->help, 26);
  }
  return text;
}

}  // namespace covrad::cli
