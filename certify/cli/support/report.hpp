// The parts of reports that several commands share, as plain text and as JSON.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"
#include "covrad/proof.hpp"
#include "covrad/solution.hpp"
#include "shell/command.hpp"
#include "shell/json_writer.hpp"

namespace covrad::cli {

struct ReportArguments {
  bool json = false;
  int digits = 17;
};

/// Adds `--json` and `--digits`.
void add_report_options(Command& command, ReportArguments& report);

// Plain text. A row is a heading and a value, whose further lines are indented, and ends with a newline.

std::string row(std::string_view heading, std::string_view value);

/// `1 point`, `2 points`.
std::string counted(std::size_t count, std::string_view noun);

/// The lines `line(0)`, `line(1)` and so on, or the first few of them if `count` is large.
std::string first_lines(std::size_t count, const std::function<std::string(std::size_t)>& line);

/// The exact value, abridged if it is very long.
std::string number_text(const Number& number);

/// The proof's bound on the radius, rounded down. It serves for JSON too.
std::string lower_bound_text(const Proof& proof, int digits);

/// `point 3`, or `point 3 (Harbour)`.
std::string point_name(const io::InstanceFile& file, std::size_t index);

/// `(x, y)`, in any dimension.
std::string position_text(const Position& position, int digits);

/// The radius in decimals, and under it in closed form if that says more.
std::string radius_text(const Surd& radius_squared, int digits);

/// The same where radii are exact. Where they are enclosed, it is what both bounds prove.
std::string radius_text(bool enclosed, const Surd& lower_squared, const Surd& radius_squared, int digits);

/// A further line for a center where radii are enclosed. The cost is flat near its minimum, so a small gap says little
/// about where that is.
std::string center_remark(bool enclosed);

/// `5 points in 3 dimensions, 2 weights, metric l2`. The plane goes without saying.
std::string sizes_text(std::size_t points, std::size_t dimension, std::size_t weights, std::string_view metric);

/// The row that says which way weights act.
std::string weights_row(bool multiply);

/// The rows that say what was read: the sizes, the metric, the columns, how weights act, and the projection.
std::string input_rows(const io::InstanceFile& file);

/// The rows of the radius, center, segment and determinators, and for degrees the geodesic radius. The lower bound is
/// for Lp, and is 0 if there is none.
std::string center_rows(const io::InstanceFile& file, const Solution& solution, const Surd& lower_squared, int digits);

/// The same, and the start of the assignment.
std::string solution_rows(const io::InstanceFile& file, const Solution& solution, const Surd& lower_squared,
                          int digits);

// JSON. The functions named `_keys` add to an open object; the others write one value.

/// `[x, y]`, in any dimension.
void write_position(JsonWriter& json, const Position& position, int digits);

/// A string with the exact fraction.
void write_weight(JsonWriter& json, const Number& weight);

/// `weights_act`: `divide` or `multiply`.
void write_weights_act_key(JsonWriter& json, bool multiply);

/// An object with what `input_rows` says.
void write_input(JsonWriter& json, const io::InstanceFile& file);

/// `metric` and `input`.
void write_input_keys(JsonWriter& json, const io::InstanceFile& file);

/// `radius`, `center`, `center_lonlat` and `geodesic_radius` if projected, `segment` if any, `exact`, `determinators`
/// and `assignment`.
void write_solution_keys(JsonWriter& json, const io::InstanceFile& file, const Solution& solution, int digits);

}  // namespace covrad::cli
