// The assignment as a table.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ostream>
#include <string>

#include "covrad/io/write.hpp"
#include "numbers/packed_number.hpp"
#include "read/parallel.hpp"
#include "support/standard_arithmetic.hpp"
#include "write/axis_names.hpp"
#include "write/distances.hpp"
#include "write/point_weights.hpp"
#include "write/text.hpp"

namespace covrad::io {
namespace {

void add_field(std::string& text, const PackedNumber& number) { append_text(text += ',', number); }

bool has_present_weights(const InstanceFile& file) { return !file.columns.weight.empty(); }

void add_row(std::string& text, const InstanceFile& file, const Distances& distances, std::size_t point,
             const Number& weight) {
  const Instance& instance = file.instance;
  const fmt::format_int number(file.number(point));
  text.append(number.data(), number.size()) += ',';
  if (const std::string_view label = file.labels[point]; !label.empty()) text += csv_field(label);
  for (std::size_t axis = 0; axis < instance.points.dimension(); ++axis) {
    add_field(text, PackedNumber::of(instance.points.column(axis), point));
  }
  add_field(text, PackedNumber::of(file.stated(weight)));
  const std::size_t start = text.size();
  distances.append(text += ',', point, 1);
  if (weight == 1) {
    text.append(text, start);
  } else {
    distances.append(text += ',', point, weight);
  }
  if (file.projection) {
    add_field(text, PackedNumber::of(file.lonlat.x(), point));
    add_field(text, PackedNumber::of(file.lonlat.y(), point));
  }
  if (has_present_weights(file)) add_field(text, PackedNumber::of(file.stated(instance.weights[point])));
  text += '\n';
}

}  // namespace

void write_assignment(std::ostream& out, const InstanceFile& file, const Solution& solution, int digits) {
  write_assignment_in_parallel(out, file, solution, digits, 1);
}

void write_assignment_in_parallel(std::ostream& out, const InstanceFile& file, const Solution& solution, int digits,
                                  unsigned threads) {
  const StandardArithmetic arithmetic;
  if (digits < 1) throw InputError("the number of digits must be at least 1");
  const std::vector<const Number*> weights = point_weights(file.instance, solution);
  const std::size_t dimension = file.instance.points.dimension();
  const std::size_t count = weights.size();
  if ((has_present_weights(file) && file.instance.weights.size() < count) ||
      (file.projection && file.lonlat.size() < count)) {
    throw InputError("the file lacks the present weight or the degrees of some points");
  }
  const Distances distances(file.instance, solution.position(), digits);
  const auto write = [&out](const std::string& text) {
    out.write(text.data(), static_cast<std::streamsize>(text.size()));
  };

  write(fmt::format("point,label,{},weight,distance,weighted_distance{}{}\n",
                    fmt::join(written_axis_names(dimension), ","), file.projection ? ",longitude,latitude" : "",
                    has_present_weights(file) ? ",present_weight" : ""));
  constexpr std::size_t piece_bytes = 1U << 16U;
  const std::size_t rows = 1 + piece_bytes / (24 + 20 * dimension + 2 * static_cast<std::size_t>(digits));
  reading::for_each_piece((count + rows - 1) / rows, threads, [&](std::size_t piece) {
    std::string text;
    text.reserve(piece_bytes);
    for (std::size_t point = piece * rows; point < std::min(count, (piece + 1) * rows); ++point) {
      add_row(text, file, distances, point, *weights[point]);
    }
    return [&write, text = std::move(text)] { write(text); };
  });
}

}  // namespace covrad::io
