// covrad(1).
#include <fmt/core.h>

#include <set>

#include "shell/manual.hpp"

namespace covrad::cli {
namespace {

/// One line of roff that prints the text as it is.
std::string roff_line(std::string_view text) {
  std::string line = "\\&";
  for (const char character : text) {
    if (character == '-' || character == '\\') line += '\\';
    line += character == '\\' ? 'e' : character;
    if (character == '\n') line += ".br\n\\&";
  }
  return line + '\n';
}

std::string roff_entry(std::string_view term, std::string_view text) {
  return ".TP\n.B\n" + roff_line(term) + roff_line(text);
}

/// An option that an earlier command describes in the same words is only named.
std::string roff_command(const Command& command, std::set<std::string>& described) {
  std::string text = ".SS\n" + roff_line(synopsis(command));
  text += roff_line(command.summary() + ". " + command.description());
  std::string repeated;
  for (const Section& section : sections(command)) {
    for (const Parameter* parameter : section.parameters) {
      const std::string entry = roff_entry(term(*parameter), parameter->help);
      if (described.insert(entry).second) {
        text += entry;
      } else {
        repeated += (repeated.empty() ? "" : ", ") + parameter->name;
      }
    }
  }
  return repeated.empty() ? text : text + ".PP\n" + roff_line("As above: " + repeated + ".");
}

}  // namespace

std::string man_page(const std::vector<Command>& commands) {
  std::string page = fmt::format(
      ".TH COVRAD 1 \"\" \"covrad {}\" \"User Commands\"\n.nh\n.ad l\n.SH NAME\ncovrad \\- {}\n.SH SYNOPSIS\n.nf\n",
      COVRAD_VERSION, program_summary);
  for (const Command& command : commands) page += roff_line(synopsis(command));
  page += roff_line("covrad [COMMAND] --help") + roff_line("covrad --version") +
          ".fi\n.SH DESCRIPTION\n"
          "Given n points and at most n positive weights, covrad gives each weight to a different point and places\n"
          "one center so that the largest distance divided by weight is least.\n"
          "So a weight is a speed. With \\-\\-multiply it is a demand, and multiplies distance instead.\n"
          "The points may have one to four dimensions, and distance may be Lp or that of any convex polytope.\n"
          "The answer is exact, or under Lp enclosed to a gap.\n"
          "It comes with a certificate that an independent checker verifies.\n"
          "Points are numbered from 1, in file order.\n"
          "Results go to standard output, and all else to standard error.\n"
          ".SH COMMANDS\n";
  std::set<std::string> described;
  for (const Command& command : commands) page += roff_command(command, described);
  page += ".SH EXIT STATUS\n";
  for (std::size_t code = 0; code < exit_code_meanings.size(); ++code) {
    page += roff_entry(std::to_string(code), exit_code_meanings.at(code));
  }
  return page + ".SH EXAMPLES\n" + roff_line(first_example) + ".SH SEE ALSO\n.BR covrad\\-check (1)\n";
}

}  // namespace covrad::cli
