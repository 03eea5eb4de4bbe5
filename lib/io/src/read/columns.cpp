#include "read/columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "read/column_units.hpp"
#include "read/geo_text.hpp"
#include "read/names.hpp"
#include "read/point_list.hpp"
#include "read/text.hpp"
#include "read/wkt.hpp"

namespace covrad::io::reading {
namespace {

struct ColumnPair {
  std::size_t x = 0;
  std::size_t y = 0;
};

/// Pairs of columns whose names are those of two axes; more than one if that is ambiguous. Plain names hide others.
std::vector<ColumnPair> named_pairs(const std::vector<Meaning>& meanings) {
  std::vector<ColumnPair> pairs;
  for (const Axes& axes : named_axes) {
    const std::vector<std::size_t> x = find_role(meanings, axes.x);
    const std::vector<std::size_t> y = find_role(meanings, axes.y);
    if (x.empty() || y.empty()) continue;
    pairs.push_back({x.front(), y.front()});
    if (x.size() > 1 || y.size() > 1) pairs.push_back({x.back(), y.back()});
  }
  const auto is_plain = [&](const ColumnPair& pair) { return meanings[pair.x].plain && meanings[pair.y].plain; };
  if (std::ranges::any_of(pairs, is_plain)) std::erase_if(pairs, [&](const ColumnPair& p) { return !is_plain(p); });
  return pairs;
}

/// The one column that is named `x` and no more, if there is one.
std::vector<std::size_t> lone_x(const std::vector<Meaning>& meanings) {
  const std::vector<std::size_t> x = find_role(meanings, Role::x);
  return x.size() == 1 && meanings[x.front()].plain ? x : std::vector<std::size_t>();
}

/// The order of a cell's two numbers, and whether they are angles.
struct CellOrder {
  Cell cell = Cell::x_then_y;
  bool is_lonlat = false;
};

/// As a name such as `lat/lng` or `xy` tells it, or a cell such as `60.17N 24.94E`.
std::optional<CellOrder> find_cell_order(std::string name, const std::array<std::string_view, 2>& parts) {
  const auto is_latitude = [](std::string_view part) {
    const std::string word = hemisphere_word(part);
    return has_word(north_and_south.positive, word) || has_word(north_and_south.negative, word);
  };
  if (is_latitude(parts[0]) != is_latitude(parts[1])) {
    return CellOrder{is_latitude(parts[0]) ? Cell::y_then_x : Cell::x_then_y, true};
  }
  name = lower(name);
  std::erase_if(name, [](char c) { return !is_letter(c); });
  const auto has_any = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return name.find(word) != std::string::npos; });
  };
  if (has_any({"latlon", "latlng", "latitudelon"})) return CellOrder{Cell::y_then_x, true};
  if (has_any({"lonlat", "lnglat", "longlat", "longitudelat"})) return CellOrder{Cell::x_then_y, true};
  if (name == "xy" || name == "yx") return CellOrder{name == "xy" ? Cell::x_then_y : Cell::y_then_x};
  return std::nullopt;
}

class Chooser {
 public:
  Chooser(Source& source, const TableStructure& structure, const ReadOptions& options)
      : source_(source),
        structure_(structure),
        options_(options),
        meanings_(meanings_of(structure.names)),
        dimension_(options.dimension.value_or(2)) {
    meanings_.resize(structure.width);
  }

  ColumnChoice choose() {
    choice_.weight = stated(options_.weight_column, "--weight-column");
    choice_.label = stated(options_.label_column, "--label-column");
    choice_.axes = choose_axes();
    if (choice_.weight && choice_.axes.contains(*choice_.weight))
      source_.fail("--weight-column names a column of coordinates");
    find_degrees();
    if (!choice_.label) choice_.label = choose_label();
    choice_.unit = check_units(source_, structure_, meanings_, choice_, options_.coordinates);
    return choice_;
  }

 private:
  [[nodiscard]] bool has(std::size_t column, Role role) const { return meanings_[column].role == role; }

  [[nodiscard]] bool is_angle(std::size_t column) const {
    return has(column, Role::longitude) || has(column, Role::latitude);
  }

  [[nodiscard]] std::string_view hint() const {
    return dimension_ == 2 ? "choose with --x-column and --y-column" : "choose with --columns";
  }

  /// `two`, as messages about the plane have it, or the dimension.
  [[nodiscard]] std::string how_many() const { return dimension_ == 2 ? "two" : std::to_string(dimension_); }

  [[nodiscard]] std::string describe(std::size_t column) const { return describe_column(structure_, column); }

  [[nodiscard]] std::string describe(const std::vector<std::size_t>& columns) const {
    constexpr std::size_t most = 15;
    std::string text;
    for (std::size_t i = 0; i < std::min(columns.size(), most); ++i) text += (i > 0 ? ", " : "") + describe(columns[i]);
    return columns.size() > most ? text + ", ..." : text;
  }

  /// The column that an option names.
  [[nodiscard]] std::optional<std::size_t> stated(const std::string& wanted, std::string_view option) const {
    if (wanted.empty()) return std::nullopt;
    const std::vector<std::size_t> found = find_name(structure_.names, wanted);
    if (found.size() == 1) return found.front();
    if (found.size() > 1) {
      source_.fail(fmt::format("{} fits the columns {}; give {} a number", quote(wanted), describe(found), option));
    }
    if (is_digits(wanted) && wanted.size() < 9) {
      if (const std::size_t number = std::stoul(wanted); number >= 1 && number <= structure_.width) return number - 1;
    }
    source_.fail(fmt::format("there is no column {} for {}; the columns are {}", quote(wanted), option,
                             structure_.names.empty() ? fmt::format("1 to {}, and have no names", structure_.width)
                                                      : list_names(structure_.names)));
  }

  [[nodiscard]] bool is_wkt_column(std::size_t column) const {
    return std::ranges::any_of(structure_.rows, [&](const Row& row) { return is_wkt(row.field(column)); });
  }

  /// The column's first cell of hexadecimal WKB, or null.
  [[nodiscard]] const char* first_wkb_in(std::size_t column) const {
    const auto row = std::ranges::find_if(structure_.rows, [&](const Row& r) { return is_hex_wkb(r.field(column)); });
    return row == structure_.rows.end() ? nullptr : row->text.data();
  }

  void refuse_wkb(std::size_t column) const {
    if (const char* place = first_wkb_in(column))
      source_.fail(place, fmt::format("the column {}{}", describe(column), hex_wkb_advice));
  }

  /// The other coordinate, when an option names only one.
  [[nodiscard]] std::size_t partner(std::size_t column, bool is_x) const {
    for (const Axes& axes : named_axes) {
      const std::vector<std::size_t> found = find_role(meanings_, is_x ? axes.y : axes.x);
      if (found.size() == 1 && has(column, is_x ? axes.x : axes.y)) return found.front();
    }
    source_.fail(is_x ? "--x-column needs --y-column too" : "--y-column needs --x-column too");
  }

  template <class Matches>
  [[nodiscard]] std::vector<std::size_t> columns_where(const Matches& matches) const {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < structure_.width; ++column) {
      if (column != choice_.weight && matches(column)) found.push_back(column);
    }
    return found;
  }

  /// `--x-column C:2 --y-column C:1` names the two numbers in each cell of the column C.
  [[nodiscard]] std::optional<AxisColumns> stated_parts() const {
    if (dimension_ != 2 || structure_.rows.empty()) return std::nullopt;
    const bool is_listed = !options_.columns.empty();
    const std::string& x = is_listed ? options_.columns.front() : options_.x_column;
    const std::string& y = is_listed ? options_.columns.back() : options_.y_column;
    const std::string column = x.substr(0, x.rfind(':'));
    const bool x_first = x == column + ":1" && y == column + ":2";
    const bool y_first = x == column + ":2" && y == column + ":1";
    if (column.empty() || !(x_first || y_first) || !find_name(structure_.names, x).empty()) return std::nullopt;
    return all_in(stated(column, is_listed ? "--columns" : "--x-column").value(),
                  x_first ? Cell::x_then_y : Cell::y_then_x);
  }

  [[nodiscard]] AxisColumns all_in(std::size_t column, Cell cell) const {
    return {std::vector(dimension_, column), cell};
  }

  [[nodiscard]] AxisColumns stated_list() const {
    AxisColumns axes;
    for (const std::string& wanted : options_.columns) {
      const std::size_t column = stated(wanted, "--columns").value();
      if (axes.contains(column)) source_.fail(fmt::format("--columns names the column {} twice", describe(column)));
      refuse_wkb(column);
      if (is_wkt_column(column)) {
        source_.fail(
            fmt::format("the column {} holds whole points; name it with --x-column, not --columns", describe(column)));
      }
      axes.columns.push_back(column);
    }
    return axes;
  }

  /// At least one of the two is set.
  AxisColumns stated_pair(std::optional<std::size_t> x, std::optional<std::size_t> y) {
    const std::size_t first = x ? *x : *y;
    refuse_wkb(first);
    refuse_wkb(y.value_or(first));
    const bool is_one = y.value_or(first) == first;
    if (dimension_ == 2 && x && is_one && first_pair_in(first)) return pair_in_cells(first);
    if (is_one && is_wkt_column(first)) return all_in(first, Cell::wkt);
    if (dimension_ != 2) {
      source_.fail(fmt::format("--x-column and --y-column choose two coordinates, but the dimension is {}; {}",
                               dimension_, hint()));
    }
    if (x == y) source_.fail("--x-column and --y-column name the same column");
    return {{x ? *x : partner(*y, false), y ? *y : partner(*x, true)}};
  }

  AxisColumns choose_axes() {
    if (std::optional<AxisColumns> parts = stated_parts()) return std::move(*parts);
    if (!options_.columns.empty()) return stated_list();
    const std::optional<std::size_t> x = stated(options_.x_column, "--x-column");
    const std::optional<std::size_t> y = stated(options_.y_column, "--y-column");
    if (x || y) return stated_pair(x, y);
    const std::vector<std::size_t> named = axes_by_name();
    if (named.size() == dimension_) return {named};
    const std::vector<std::size_t> wkt = columns_where([&](std::size_t column) { return is_wkt_column(column); });
    return wkt.empty() ? axes_by_content(named) : all_in(choose_wkt(wkt), Cell::wkt);
  }

  /// A column of points goes before those of other shapes, as named coordinates do.
  std::size_t choose_wkt(const std::vector<std::size_t>& columns) {
    if (columns.size() == 1) return columns.front();
    std::vector<std::size_t> of_points = columns;
    std::erase_if(of_points, [&](std::size_t column) {
      return std::ranges::none_of(structure_.rows, [&](const Row& row) {
        const ShapeType* type = leading_wkt_type(without_quotes(row.field(column)));
        return type != nullptr && type->name == "point";
      });
    });
    const std::string cause = "the columns " + describe(columns) + " all hold points or shapes";
    if (of_points.size() != 1) source_.fail(cause + "; choose with --x-column");
    source_.warn(cause + ", and " + describe(of_points.front()) + " is read; or choose with --x-column");
    return of_points.front();
  }

  /// Puts the longitude first. Degrees elsewhere than as the first two axes cannot be projected.
  void find_degrees() {
    std::vector<std::size_t>& columns = choice_.axes.columns;
    if (options_.coordinates == Coordinates::planar) return;
    if (dimension_ >= 2 && has(columns[0], Role::latitude) && has(columns[1], Role::longitude))
      std::swap(columns[0], columns[1]);
    choice_.is_lonlat = options_.coordinates == Coordinates::lonlat || cell_has_angles_ ||
                        (dimension_ >= 2 && has(columns[0], Role::longitude) && has(columns[1], Role::latitude));
    if (dimension_ == 2) return;
    const auto angle = std::find_if(columns.begin() + (choice_.is_lonlat && dimension_ > 2 ? 2 : 0), columns.end(),
                                    [&](std::size_t c) { return is_angle(c); });
    if (angle == columns.end()) return;
    source_.fail(
        fmt::format("the column {} seems to hold degrees, which are projected only as longitude, latitude and perhaps "
                    "a height, in this order; to take them as they are, use --planar",
                    describe(*angle)));
  }

  /// The parts of the column's first pair, if most of its cells are pairs.
  [[nodiscard]] std::optional<std::array<std::string_view, 2>> first_pair_in(std::size_t column) const {
    const auto has_pair = [&](const Row& row) { return split_pair(row.field(column)).has_value(); };
    if (2 * std::ranges::count_if(structure_.rows, has_pair) < std::ssize(structure_.rows)) return std::nullopt;
    const auto first = std::ranges::find_if(structure_.rows, has_pair);
    return first == structure_.rows.end() ? std::nullopt : split_pair(first->field(column));
  }

  AxisColumns pair_in_cells(std::size_t column) {
    const std::optional<CellOrder> order =
        find_cell_order(column_name(structure_, column), first_pair_in(column).value());
    if (!order) {
      source_.fail(fmt::format(
          "the column {0} has two numbers in each cell, and nothing tells their order; if they are latitude and "
          "longitude, use --x-column {1}:2 --y-column {1}:1 --lonlat; if x and y, --x-column {1}:1 --y-column {1}:2; "
          "if "
          "longitude and latitude, the latter with --lonlat",
          describe(column), column + 1));
    }
    cell_has_angles_ = order->is_lonlat;
    return all_in(column, order->cell);
  }

  [[nodiscard]] std::optional<ColumnPair> pair_by_name() const {
    std::vector<ColumnPair> pairs = named_pairs(meanings_);
    const auto is_unwanted = [&](const ColumnPair& pair) {
      return options_.coordinates == (has(pair.x, Role::longitude) ? Coordinates::planar : Coordinates::lonlat);
    };
    if (!std::ranges::all_of(pairs, is_unwanted)) std::erase_if(pairs, is_unwanted);
    if (pairs.size() > 1) {
      source_.fail(fmt::format("the coordinates may be the columns {} and {}, or {} and {}; {}", describe(pairs[0].x),
                               describe(pairs[0].y), describe(pairs[1].x), describe(pairs[1].y), hint()));
    }
    return pairs.empty() ? std::nullopt : std::optional(pairs.front());
  }

  /// The leading axes, as far as names tell them.
  [[nodiscard]] std::vector<std::size_t> axes_by_name() const {
    const std::optional<ColumnPair> pair = dimension_ >= 2 ? pair_by_name() : std::nullopt;
    std::vector<std::size_t> axes = pair ? std::vector{pair->x, pair->y} : std::vector<std::size_t>();
    if (dimension_ == 1) axes = lone_x(meanings_);
    const auto extend = [&](std::vector<std::size_t> found) {
      std::erase_if(found, [&](std::size_t column) { return column == choice_.weight || column == choice_.label; });
      if (found.size() == 1) axes.push_back(found.front());
    };
    if (axes.size() == 2 && dimension_ > 2) extend(find_name(structure_.names, "z"));
    if (axes.size() == 2 && dimension_ > 2) extend(find_role(meanings_, Role::z));
    if (axes.size() == 3 && dimension_ > 3) extend(find_name(structure_.names, "w"));
    if (axes.size() == dimension_ || !options_.dimension) return axes;
    std::vector<std::size_t> numbered = numbered_axes(structure_.names);
    if (numbered.size() < dimension_) return axes;
    if (numbered.size() > dimension_) {
      source_.warn(fmt::format("the dimension is {}, so the coordinates from the column {} on are ignored", dimension_,
                               describe(numbered[dimension_])));
    }
    numbered.resize(dimension_);
    return numbered;
  }

  /// The column that has a pair in each cell, if one has.
  [[nodiscard]] std::optional<std::size_t> column_of_pairs(std::size_t numeric_columns) const {
    const std::vector<std::size_t> cells = columns_where([&](std::size_t column) {
      const auto parts = column != choice_.label ? first_pair_in(column) : std::nullopt;
      // Beside two columns of numbers, `555 1234` is more likely a label.
      return parts && (numeric_columns != 2 || last_mark(parts->front()) != 0);
    });
    if (cells.size() > 1) source_.fail("the columns " + describe(cells) + " all hold points; choose with --x-column");
    return cells.empty() ? std::nullopt : std::optional(cells.front());
  }

  /// A point cloud has colours, normals or an intensity after x, y and z. A first column of whole numbers may instead
  /// hold ids or atomic numbers.
  [[nodiscard]] bool is_point_cloud(const std::vector<std::size_t>& numeric) const {
    if (dimension_ != 3 || !source_.has_extension(".xyz") || !structure_.names.empty() || numeric.size() < 3 ||
        numeric[2] != 2)
      return false;
    const std::vector<Row>& rows = structure_.rows;
    if (!std::ranges::all_of(rows, [](const Row& row) { return is_digits(row.field(0)); })) return true;
    return structure_.preamble.empty() && !counts_rows(rows, 0) &&
           std::ranges::none_of(rows, [](const Row& row) { return last_mark(row.field(1)) != 0; });
  }

  /// `axes` has those that names tell, and the only other columns of numbers follow them.
  AxisColumns axes_by_content(std::vector<std::size_t> axes) {
    const std::vector<std::size_t> wkb = columns_where([&](std::size_t c) { return first_wkb_in(c) != nullptr; });
    // WKB may have no digit above 9.
    const std::vector<std::size_t> numeric = columns_where([&](std::size_t c) {
      return c != choice_.label && is_numeric_column(structure_, c) && std::ranges::count(wkb, c) == 0;
    });
    if (const auto column = dimension_ == 2 ? column_of_pairs(numeric.size()) : std::nullopt)
      return pair_in_cells(*column);
    if (is_point_cloud(numeric)) return {{0, 1, 2}};
    const std::size_t named = axes.size();
    for (const std::size_t column : numeric) {
      if (std::ranges::count(axes, column) == 0) axes.push_back(column);
    }
    // In the plane, an axis that lacks its partner is a sign of a mistake. Elsewhere a height may stand beside a width.
    const auto may_be_axis = [&](std::size_t c) {
      return has(c, Role::none) || (dimension_ != 2 && is_axis(meanings_[c].role));
    };
    if (axes.size() == dimension_ && std::all_of(axes.begin() + named, axes.end(), may_be_axis)) {
      if (dimension_ == 2 && !structure_.names.empty()) {
        source_.warn(fmt::format("no columns are named as coordinates, so the two with numbers, {}, are x and y; or {}",
                                 describe(axes), hint()));
      } else if (!structure_.names.empty()) {
        source_.warn(fmt::format("names do not tell the coordinates, so they are the columns with numbers, {}; or {}",
                                 describe(axes), hint()));
      }
      if (!wkb.empty())
        source_.warn(first_wkb_in(wkb.front()), fmt::format("the column {}{}", describe(wkb.front()), hex_wkb_advice));
      return {axes};
    }
    if (!wkb.empty()) refuse_wkb(wkb.front());
    if (axes.size() < dimension_) {
      source_.fail(fmt::format("there {} of coordinates{}; {}",
                               dimension_ == 1 ? "is no column" : "are no " + how_many() + " columns",
                               structure_.names.empty() ? "" : " among " + list_names(structure_.names), hint()));
    }
    source_.fail(fmt::format("the columns {} hold numbers, and {} named as coordinates; {}{}, by name or number",
                             describe(numeric), dimension_ == 1 ? "none is" : "no " + how_many() + " are",
                             remark_on(numeric), hint()));
  }

  /// What may help the user to choose. It suggests no columns, since wrong ones would be solved just as well.
  [[nodiscard]] std::string remark_on(const std::vector<std::size_t>& numeric) const {
    if (counts_rows(structure_.rows, numeric.front())) {
      return "column " + describe(numeric.front()) + " seems to count the rows; ";
    }
    if (options_.dimension) return "";
    const std::size_t numbered = numbered_axes(structure_.names).size();
    const std::size_t likely = !structure_.names.empty()       ? numbered
                               : source_.has_extension(".xyz") ? 3
                                                               : numeric.size();
    if (likely < 3 || likely > Instance::max_center_dimension) return "";
    return fmt::format("if the points have {0} coordinates, say --dimension {0}; otherwise ", likely);
  }

  [[nodiscard]] std::optional<std::size_t> choose_label() const {
    if (const std::optional<std::size_t> named = find_label(meanings_); named && !choice_.reads(*named)) return named;
    for (std::size_t column = 0; column < structure_.width && !structure_.rows.empty(); ++column) {
      const bool is_text =
          !unquote(structure_.rows.front().field(column)).empty() && !is_numeric_column(structure_, column);
      if (is_text && !choice_.reads(column) && !is_wkt_column(column)) return column;
    }
    return std::nullopt;
  }

  Source& source_;
  const TableStructure& structure_;
  const ReadOptions& options_;
  std::vector<Meaning> meanings_;
  std::size_t dimension_;
  ColumnChoice choice_;
  bool cell_has_angles_ = false;
};

}  // namespace

bool AxisColumns::contains(std::size_t column) const { return std::ranges::find(columns, column) != columns.end(); }

std::string_view AxisColumns::part(const Row& row, std::size_t axis) const {
  const std::string_view field = row.field(columns.front());
  const auto parts = split_pair(field);
  return !parts ? field : (cell == Cell::x_then_y) == (axis == 0) ? parts->front() : parts->back();
}

std::vector<std::size_t> first_named_axes(const std::vector<std::string>& names, const ReadOptions& options) {
  const std::vector<std::string> stated =
      options.columns.empty() ? std::vector{options.x_column, options.y_column} : options.columns;
  std::vector<std::size_t> axes;
  // A column's number would also match a value in a row.
  for (const std::string& wanted : stated) {
    if (wanted.empty() || is_digits(stated.front())) break;
    if (const std::vector<std::size_t> found = find_name(names, wanted); !found.empty()) axes.push_back(found.front());
  }
  if (axes.size() == stated.size()) return axes;
  const std::vector<Meaning> meanings = meanings_of(names);
  if (const std::vector<ColumnPair> pairs = named_pairs(meanings); !pairs.empty())
    return {pairs.front().x, pairs.front().y};
  if (!options.dimension) return {};
  axes = numbered_axes(names);
  if (axes.size() >= *options.dimension) return axes;
  return options.dimension == 1 ? lone_x(meanings) : std::vector<std::size_t>();
}

ColumnChoice choose_columns(Source& source, const TableStructure& structure, const ReadOptions& options) {
  return Chooser(source, structure, options).choose();
}

void warn_of_unread(Source& source, std::string_view noun, const std::vector<std::string>& unread, bool has_weights,
                    std::size_t dimension) {
  const auto warn = [&](const std::string& name, std::string_view why) {
    source.warn(fmt::format("the {} {} is ignored{}", noun, quote(name), why));
  };
  const std::vector<Meaning> meanings = meanings_of(unread);
  if (const std::vector<std::size_t> z = find_role(meanings, Role::z); !z.empty() && dimension == 2) {
    warn(unread[z.front()], ": distances are measured in the plane, unless you say --dimension 3");
  }
  if (const std::vector<std::size_t> weight = find_role(meanings, Role::weight); !weight.empty() && !has_weights) {
    warn(unread[weight.front()], " unless --weight-column names it");
  }
  const bool has_colours = !find_name(unread, "g").empty() && !find_name(unread, "b").empty();
  const auto radius = std::ranges::find_if(
      unread, [&](const std::string& name) { return is_radius_name(name) && !(has_colours && lower(name) == "r"); });
  if (radius != unread.end()) warn(*radius, ": covrad covers points, not discs around them");
}

std::string column_name(const TableStructure& structure, std::size_t column) {
  const bool named = column < structure.names.size() && !structure.names[column].empty();
  return named ? spell_out_controls(structure.names[column]) : "column " + std::to_string(column + 1);
}

std::string describe_column(const TableStructure& structure, std::size_t column) {
  const bool named = column < structure.names.size() && !structure.names[column].empty();
  return named ? fmt::format("{} {}", column + 1, quote(structure.names[column])) : std::to_string(column + 1);
}

Columns names_of(const TableStructure& structure, const ColumnChoice& choice) {
  Columns names{.label = choice.label ? column_name(structure, *choice.label) : "",
                .weight = choice.weight ? column_name(structure, *choice.weight) : ""};
  for (const std::size_t column : choice.axes.columns) names.coordinates.push_back(column_name(structure, column));
  names.x = names.coordinates.front();
  if (names.coordinates.size() > 1) names.y = names.coordinates[1];
  return names;
}

}  // namespace covrad::io::reading
