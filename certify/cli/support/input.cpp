#include "support/input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "covrad/errors.hpp"
#include "covrad/io/terms.hpp"
#include "shell/console.hpp"

namespace covrad::cli {
namespace {

void add_weight_options(Command& command, InputArguments& input) {
  command.add("--weights", "LIST",
              "The weights, such as 0.5,1/3,10x1.5, where 10x1.5 is ten of 1.5. They divide distance, as speeds do",
              [&input](const std::string& list) { input.weights = list; });
  command.add("--weights-file", "FILE", "A file of such items, one or more a line", into(input.weights_file))
      .excludes = {"--weights"};
  command
      .add("--weight-column", "NAME", "The column with each point's present weight", into(input.reading.weight_column))
      .excludes = {"--weights", "--weights-file"};
  command.add("--default-weight", "W", "The weight of the points that get none of these (default 1)",
              into(input.default_weight));
  add_multiply_option(command, input.reading.multiply);
}

/// To the nine decimals that a report gives, so that the reported origin is the true one.
io::LonLat parse_origin(const std::string& text) {
  const std::vector<std::string> items = split_at_commas(text);
  if (items.size() != 2) throw InputError("a longitude and a latitude are needed, as in 24.94,60.17");
  const auto degrees = [](const std::string& item, double most) {
    const double value = Number(item.substr(std::min(item.find_first_not_of(' '), item.size()))).to_double();
    if (std::abs(value) > most)
      throw InputError("the longitude comes first and is within ±360, and the latitude is within ±90");
    return static_cast<double>(std::llround(value * 1e9)) / 1e9;
  };
  return {degrees(items[0], 360), degrees(items[1], 90)};
}

void add_earth_options(Command& command, io::ReadOptions& reading) {
  command
      .add("--geodesic", "",
           "For solve and center: find the center by distances on WGS 84, however far the points spread",
           into(reading.geodesic))
      .excludes = {"--planar", "--ball"};
  command
      .add("--origin", "LON,LAT", "The origin of the projection, as a report gives it",
           [&reading](const std::string& text) { reading.origin = parse_origin(text); })
      .excludes = {"--planar"};
}

void add_decimal_option(Command& command, const char* name, const char* help, io::DecimalMark& mark) {
  const auto set = [&mark](const std::string& text) {
    mark = text == "comma" ? io::DecimalMark::comma : io::DecimalMark::point;
  };
  command.add(name, "MARK", help, set).choices = {"point", "comma"};
}

void add_reading_options(Command& command, io::ReadOptions& reading) {
  const auto take_as = [&reading](io::Coordinates coordinates) {
    return [&reading, coordinates](const std::string& /*text*/) { reading.coordinates = coordinates; };
  };
  command.add("--layer", "NAME", "The layer of a map, by name or number from 1", into(reading.layer));
  command.add("--sheet", "NAME", "The sheet of a workbook, by name or number from 1", into(reading.layer)).excludes = {
      "--layer"};
  command.add("--skip-empty", "", "Leave out rows with no coordinates; the other points keep their numbers",
              into(reading.skip_empty));
  command.add("--x-column", "NAME", "The column of x or longitude, by name or number from 1", into(reading.x_column));
  command.add("--y-column", "NAME", "The column of y or latitude", into(reading.y_column));
  const auto set_columns = [&reading](const std::string& text) {
    reading.columns = split_at_commas(text);
    if (std::ranges::count(reading.columns, "") > 0) throw InputError("a column's name is empty");
  };
  command.add("--columns", "A,B,C", "The columns of all the coordinates, by name or number from 1", set_columns)
      .excludes = {"--x-column", "--y-column"};
  command.add("--label-column", "NAME", "The column of the points' names", into(reading.label_column));
  command.add("--planar", "", "Take the coordinates as they are, even if they are degrees",
              take_as(io::Coordinates::planar));
  command
      .add("--lonlat", "", "Take x and y as longitude and latitude, and project them to metres",
           take_as(io::Coordinates::lonlat))
      .excludes = {"--planar"};
  command.add("--weights-file-column", "NAME", "The column of the weights file, if that is a table",
              into(reading.weights_file_column));
  add_decimal_option(command, "--decimal", "The decimal mark of the points file", reading.decimal_mark);
  add_decimal_option(command, "--weights-decimal", "The decimal mark of the weights file",
                     reading.weights_decimal_mark);
  command.add("--delimiter", "CHAR", "Between fields: one character, or comma, semicolon, tab or blank",
              into(reading.delimiter));
  command.add("--encoding", "NAME", "The encoding of files not marked as Unicode, as iconv names it",
              into(reading.encoding));
  command.add("--skip-lines", "N", "The table starts after exactly this many lines",
              [&reading](const std::string& text) { reading.skip_lines = parse_count(text, 0, Instance::max_points); });
}

std::optional<Numbers> given_weights(const InputArguments& input) {
  if (!input.weights_file.empty()) {
    io::WeightsFile file = io::read_weights(input.weights_file, input.reading);
    tell_warnings(file.warnings);
    return std::move(file.weights);
  }
  if (!input.reading.weights_file_column.empty()) throw InputError("--weights-file-column needs --weights-file");
  if (!input.weights) return std::nullopt;
  try {
    const bool are_demands = input.reading.fixed_weights && input.reading.multiply;
    return (are_demands ? io::parse_demand_list : io::parse_weight_list)(*input.weights);
  } catch (const InputError& error) {
    throw InputError(fmt::format("--weights: {}", error.what()));
  }
}

}  // namespace

void add_input_options(Command& command, InputArguments& input, Presence presence) {
  command
      .add("INSTANCE", "", "The points: a table, a workbook, a map, TSPLIB, a mesh or JSON; - is standard input",
           into(input.points))
      .required = presence == Presence::required;
  command.begin_group("The instance");
  add_weight_options(command, input);
  add_space_options(command, input.reading.dimension, input.distance);
  command.begin_group("Reading files");
  add_reading_options(command, input.reading);
  command.begin_group("Longitude and latitude");
  add_earth_options(command, input.reading);
  command.begin_group("Options");
  add_threads_option(command, input.reading.threads);
}

void add_multiply_option(Command& command, bool& multiply) {
  command.add("--multiply", "", "Weights multiply distance, as demands and populations do, instead of dividing it",
              into(multiply));
}

void refuse_geodesic(const InputArguments& input, std::string_view command) {
  if (!input.reading.geodesic) return;
  throw InputError(
      fmt::format("--geodesic is for solve and center; {} works in one projection, so give it the --origin that they "
                  "report instead",
                  command));
}

void tell_of_vertices(const io::InstanceFile& file) {
  if (!file.has_vertices || file.instance.weights.empty()) return;
  tell("note: the weights are assigned to single vertices, not to whole lines or polygons");
}

void add_radius_option(Command& command, Number& radius) {
  const auto set = [&radius](const std::string& text) {
    radius = Number(text);
    if (radius.sign() < 0) throw InputError("the radius is negative");
  };
  command.add("--radius", "R", "The radius in question, read exactly: 5.45 or 60/11", set).required = true;
}

void add_threads_option(Command& command, unsigned& threads) {
  command.add("--threads", "N", "The most threads to use (default 0: one for each core)", into(threads, 0, 4096));
}

std::vector<std::string> split_at_commas(const std::string& text) {
  std::vector<std::string> items(1);
  for (const char character : text) {
    if (character == ',') {
      items.emplace_back();
    } else {
      items.back() += character;
    }
  }
  return items;
}

std::vector<std::string> input_paths(const InputArguments& input) {
  return {input.points, input.weights_file, input.distance.ball};
}

void tell_warnings(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) tell("warning: " + warning);
}

io::InstanceFile load(const InputArguments& input) {
  if (input.points == "-" && input.weights_file == "-") {
    throw InputError("the points and the weights cannot both come from standard input");
  }
  if (std::ranges::count(input_paths(input), "-") > 1) {
    throw InputError("the ball and the rest of the instance cannot both come from standard input");
  }
  std::optional<Numbers> weights = given_weights(input);
  io::ReadOptions reading = input.reading;
  if (weights && std::ranges::any_of(*weights, [](const Number& weight) { return weight.sign() == 0; })) {
    reading.demands = std::move(*weights);
    weights.reset();
  }
  // Weights that are replaced leave no point out.
  if (weights) reading.fixed_weights = false;
  io::InstanceFile file = io::read_instance(input.points, reading);
  tell_warnings(file.warnings);

  Instance& instance = file.instance;
  if (weights && !instance.weights.empty()) {
    tell(fmt::format("warning: {}: its own weights are replaced by those of the option", input.points));
  }
  if (weights) instance.weights = io::in_instance_terms(file, *weights);
  if (input.distance.given()) {
    if (instance.metric == Metric::polytope) {
      tell(fmt::format("warning: {}: its own ball is replaced by the distance of the option", input.points));
    }
    copy_distance(load_distance(input.distance, instance.points.dimension(), input.reading), instance);
  }
  if (input.default_weight)
    instance.default_weight = UserTerms{.multiplies = file.multiplies}.stated(*input.default_weight);
  validate(instance);
  return file;
}

}  // namespace covrad::cli
