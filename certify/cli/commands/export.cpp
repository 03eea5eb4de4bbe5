// covrad export
#include "commands/commands.hpp"
#include "covrad/io/terms.hpp"
#include "covrad/io/write.hpp"
#include "shell/output_files.hpp"
#include "support/input.hpp"

namespace covrad::cli {
namespace {

struct ExportArguments {
  InputArguments input;
  Number radius;
  bool strict = false;
  std::string output = "-";
};

ExitCode run_export(const ExportArguments& arguments) {
  check_outputs(input_paths(arguments.input), {arguments.output});
  refuse_geodesic(arguments.input, "export");
  const io::InstanceFile file = load(arguments.input);
  tell_of_vertices(file);
  write_file(arguments.output, [&](std::ostream& out) {
    io::write_smtlib(out, file.instance, arguments.radius, arguments.strict ? io::Bound::below : io::Bound::at_most,
                     io::terms_of(file));
  });
  return ExitCode::success;
}

}  // namespace

Command export_command() {
  Command command("export", "Write an instance and a radius as SMT-LIB, for a second opinion",
                  "A solver such as Z3 answers sat exactly when some assignment and center reach the radius.");
  auto& arguments = command.runs(run_export);
  arguments.input.reading.one_projection = true;
  add_input_options(command, arguments.input);
  add_radius_option(command, arguments.radius);
  command.add("--strict", "", "Ask whether anything beats the radius", into(arguments.strict));
  add_output_option(command, arguments.output);
  return command;
}

}  // namespace covrad::cli
