#include <string>
#include <utility>

#include "covrad/errors.hpp"
#include "covrad/instance.hpp"

namespace covrad {

Points::Points(std::initializer_list<Point> points) {
  for (const Point& point : points) push_back(point);
}

Points::Points(Numbers x, Numbers y) : x_(std::move(x)), y_(std::move(y)) {
  if (x_.size() != y_.size()) {
    throw InputError("there are " + std::to_string(x_.size()) + " x and " + std::to_string(y_.size()) + " y values");
  }
}

Points Points::from_columns(std::vector<Numbers> columns) {
  if (columns.empty()) throw InputError("a point needs at least one coordinate");
  for (const Numbers& column : columns) {
    if (column.size() != columns.front().size()) throw InputError("the columns of coordinates differ in length");
  }
  Points points;
  points.on_line_ = columns.size() == 1;
  points.x_ = std::move(columns[0]);
  if (points.on_line_) return points;
  points.y_ = std::move(columns[1]);
  columns.erase(columns.begin(), columns.begin() + 2);
  points.further_ = std::move(columns);
  return points;
}

void Points::require_plane() const {
  if (dimension() == 2) return;
  throw InputError("a Point has 2 coordinates, and these points have " + std::to_string(dimension()));
}

Point Points::operator[](std::size_t index) const {
  require_plane();
  return {x_[index], y_[index]};
}

const Numbers& Points::column(std::size_t axis) const {
  if (axis >= dimension()) throw InputError("the points have no coordinate " + std::to_string(axis + 1));
  if (axis >= 2) return further_[axis - 2];
  return axis == 0 ? x_ : y_;
}

Numbers Points::row(std::size_t index) const {
  Numbers row;
  row.reserve(dimension());
  for (std::size_t axis = 0; axis < dimension(); ++axis) row.push_back(column(axis)[index]);
  return row;
}

void Points::reserve(std::size_t count) {
  x_.reserve(count);
  if (!on_line_) y_.reserve(count);
  for (Numbers& column : further_) column.reserve(count);
}

void Points::push_back(const Point& point) {
  require_plane();
  x_.push_back(point.x);
  y_.push_back(point.y);
}

void Points::push_row(const Numbers& row) {
  if (row.size() != dimension()) {
    throw InputError("point " + std::to_string(size() + 1) + " must have " + std::to_string(dimension()) +
                     (on_line_ ? " coordinate" : " coordinates") + ", and has " + std::to_string(row.size()));
  }
  x_.push_back(row[0]);
  if (!on_line_) y_.push_back(row[1]);
  for (std::size_t i = 0; i < further_.size(); ++i) further_[i].push_back(row[i + 2]);
}

}  // namespace covrad
