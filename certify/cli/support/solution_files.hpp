// The files that can accompany a solution.
#pragma once

#include <string>
#include <vector>

#include "covrad/io/write.hpp"
#include "shell/command.hpp"

namespace covrad::cli {

/// Each path is empty unless that file is wanted.
struct SolutionFiles {
  std::string certificate;
  std::string assignment;
  std::string svg;
  std::string geojson;
};

void add_solution_file_options(Command& command, SolutionFiles& files);

/// For `check_outputs` and `print_report`.
std::vector<std::string> output_paths(const SolutionFiles& files);

/// Throws InputError, before any time is spent on solving, if a wanted file cannot show these points.
void check_solution_files(const SolutionFiles& files, const io::InstanceFile& file);

/// Writes those of the assignment, the picture and the map that are wanted.
void write_solution_files(const SolutionFiles& files, const io::InstanceFile& file, const Solution& solution,
                          int digits, unsigned threads, const io::SvgOptions& drawing);

}  // namespace covrad::cli
