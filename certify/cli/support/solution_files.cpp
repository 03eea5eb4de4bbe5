#include "support/solution_files.hpp"

#include "shell/output_files.hpp"

namespace covrad::cli {

void add_solution_file_options(Command& command, SolutionFiles& files) {
  command.begin_group("Writing files");
  command.add("--certificate", "FILE", "The certificate, for covrad verify or covrad-check", into(files.certificate));
  command.add("--assignment", "FILE.csv", "A table of each point's weight and distance", into(files.assignment));
  command.add("--svg", "FILE", "A picture of the solution", into(files.svg));
  command.add("--geojson", "FILE", "A map of the center, the determinators' reaches and the points",
              into(files.geojson));
}

std::vector<std::string> output_paths(const SolutionFiles& files) {
  return {files.certificate, files.assignment, files.svg, files.geojson};
}

void check_solution_files(const SolutionFiles& files, const io::InstanceFile& file) {
  if (!files.geojson.empty()) io::validate_for_geojson(file);
}

void write_solution_files(const SolutionFiles& files, const io::InstanceFile& file, const Solution& solution,
                          int digits, unsigned threads, const io::SvgOptions& drawing) {
  if (!files.assignment.empty()) {
    write_file(files.assignment,
               [&](std::ostream& out) { io::write_assignment_in_parallel(out, file, solution, digits, threads); });
  }
  if (!files.svg.empty()) {
    write_file(files.svg, [&](std::ostream& out) { io::write_svg(out, file, solution, drawing); });
  }
  if (!files.geojson.empty()) {
    write_file(files.geojson, [&](std::ostream& out) { io::write_geojson(out, file, solution); });
  }
}

}  // namespace covrad::cli
