// The vertices of a PLY file, in text or binary. The other elements are passed through, to hold the header to its word.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "read/columns.hpp"
#include "read/formats.hpp"
#include "read/names.hpp"
#include "read/numeral.hpp"
#include "read/ply_header.hpp"
#include "read/text.hpp"
#include "read/user_terms.hpp"

namespace covrad::io::reading {
namespace {

/// Hands out the values of one item after another, each as its word or its bytes. Errors have no place.
class PlyBody {
 public:
  explicit PlyBody(const PlyHeader& header) : encoding_(header.encoding), rest_(header.body) {}

  /// The line of the item last taken; null in a binary file.
  [[nodiscard]] const char* place() const { return place_; }

  /// Sets `values` to one for each property. That of a list is its length.
  void take_item(const PlyElement& element, std::vector<std::string_view>& values) {
    if (is_text()) start_line();
    values.clear();
    for (const PlyProperty& property : element.properties) {
      values.push_back(take_value(property.length_type.value_or(property.type)));
      if (!property.length_type) continue;
      // Each value uses up some of the file, so a false length is soon found out.
      for (std::uint64_t left = length(values.back(), *property.length_type); left > 0; --left)
        take_value(property.type);
    }
    if (!take_word(line_).empty()) throw InputError("there are more values than the header declares");
  }

  [[nodiscard]] Number number(std::string_view value, const PlyType& type) const {
    if (is_text()) return read_printed_numeral(value);
    const std::uint64_t bits = bits_of(value);
    if (type.kind == PlyKind::unsigned_integer) return {bits};
    if (type.kind == PlyKind::signed_integer) {
      const std::size_t spare = 64 - 8 * type.bytes;
      return {static_cast<std::int64_t>(bits << spare) >> spare};
    }
    // Every float is a double, and every double a Number.
    return {type.bytes == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits)) : std::bit_cast<double>(bits)};
  }

  void finish(const Source& source) {
    if (is_text()) skip_empty_lines();
    if (is_one_of(rest_, {"", "\n", "\r\n"})) return;
    source.fail(is_text() ? rest_.data() : nullptr,
                "there is more data than the header declares, so a count or a type there is wrong");
  }

 private:
  [[nodiscard]] bool is_text() const { return encoding_ == PlyEncoding::ascii; }

  void skip_empty_lines() {
    while (rest_ = trim(rest_), is_comment(rest_)) take_line(rest_);
  }

  void start_line() {
    skip_empty_lines();
    place_ = rest_.empty() ? nullptr : rest_.data();
    line_ = take_line(rest_);
  }

  std::string_view take_value(const PlyType& type) {
    const std::string_view value = is_text() ? take_word(line_) : rest_.substr(0, type.bytes);
    if (!is_text()) rest_.remove_prefix(value.size());
    if (is_text() ? !value.empty() : value.size() == type.bytes) return value;
    throw InputError(place_ != nullptr ? "there are fewer values than the header declares"
                                       : "the file is cut short, or its header's count is wrong");
  }

  [[nodiscard]] std::uint64_t bits_of(std::string_view bytes) const {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      const std::size_t at = encoding_ == PlyEncoding::big_endian ? i : bytes.size() - 1 - i;
      bits = bits << 8U | static_cast<unsigned char>(bytes[at]);
    }
    return bits;
  }

  [[nodiscard]] std::uint64_t length(std::string_view value, const PlyType& type) const {
    if (is_text() && is_digits(value) && value.size() <= 18) return std::stoull(std::string(value));
    if (!is_text() && number(value, type).sign() >= 0) return bits_of(value);
    throw InputError(quote(is_text() ? std::string(value) : number(value, type).to_string()) + " is no list's length");
  }

  PlyEncoding encoding_;
  std::string_view rest_;
  std::string_view line_;
  const char* place_ = nullptr;
};

const PlyElement& find_vertices(const Source& source, const PlyHeader& header) {
  const auto count = std::ranges::count(header.elements, "vertex", &PlyElement::name);
  if (count != 1)
    source.fail(fmt::format("the PLY header has {} 'element vertex'", count == 0 ? "no" : "more than one"));
  return *std::ranges::find(header.elements, "vertex", &PlyElement::name);
}

/// The properties are chosen as a table's columns are.
ColumnChoice choose_properties(Source& source, const PlyElement& vertices, ReadOptions options, Columns& names) {
  refuse_column_options(source, {.label_column = options.label_column}, Format::ply);
  TableStructure structure{.width = vertices.properties.size()};
  for (const PlyProperty& property : vertices.properties) structure.names.push_back(property.name);
  const bool has_z = !find_name(structure.names, "z").empty();
  if (!options.dimension && options.x_column.empty() && options.y_column.empty()) options.dimension = has_z ? 3 : 2;
  ColumnChoice choice = choose_columns(source, structure, options);
  choice.label.reset();
  for (std::size_t i = 0; i < structure.width; ++i) {
    if (choice.reads(i) && vertices.properties[i].length_type) {
      source.fail(fmt::format("the property {} is a list, not a number", quote(structure.names[i])));
    }
  }
  names = names_of(structure, choice);
  return choice;
}

}  // namespace

Contents read_ply(Source& source, const ReadOptions& options) {
  const PlyHeader header = read_ply_header(source);
  const PlyElement& vertices = find_vertices(source, header);
  Contents contents{.file = {.format = Format::ply}};
  const ColumnChoice choice = choose_properties(source, vertices, options, contents.file.columns);
  contents.is_lonlat = choice.is_lonlat;

  PlyBody body(header);
  PointList points(choice.axes.size());
  std::vector<std::string_view> values;
  std::vector<Number> point(choice.axes.size());
  const auto number = [&](std::size_t property) {
    return body.number(values[property], vertices.properties[property].type);
  };
  const auto add_vertex = [&] {
    std::ranges::transform(choice.axes.columns, point.begin(), number);
    points.add(point);
    if (contents.is_lonlat) contents.places.push_back(body.place());
    if (!choice.weight) return;
    const Number weight = number(*choice.weight);
    try {
      check_present_weight(weight, options.multiply);
    } catch (const InputError& error) {
      throw InputError(fmt::format("the weight {}", error.what()));
    }
    contents.file.instance.weights.push_back(weight);
  };
  for (const PlyElement& element : header.elements) {
    for (std::uint64_t i = 0; i < element.count && !element.properties.empty(); ++i) {
      try {
        body.take_item(element, values);
        if (&element == &vertices) add_vertex();
      } catch (const InputError& error) {
        source.fail(body.place(),
                    fmt::format("{} ({} {} of {})", error.what(), quote(element.name), i + 1, element.count));
      }
    }
  }
  body.finish(source);
  contents.file.instance.points = points.take();
  return contents;
}

}  // namespace covrad::io::reading
