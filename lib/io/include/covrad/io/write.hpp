// Solutions as tables and pictures, and instances as files. docs/output.md describes each format.
//
//     const covrad::io::InstanceFile file = covrad::io::read_instance("fleet.json");
//     std::ofstream picture("fleet.svg");
//     covrad::io::write_svg(picture, file, covrad::solve(file.instance).solution);
//
// For an instance that came from no file, pass `{.instance = instance}`. A failure to write is left in the stream's
// state, or thrown if the stream is set to throw.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

#include "covrad/instance.hpp"
#include "covrad/io/read.hpp"
#include "covrad/proof.hpp"
#include "covrad/solution.hpp"
#include "covrad/user_terms.hpp"

namespace covrad::io {

/// A CSV with each point's number, label, coordinates, weight, distance and weighted distance. The distances are those
/// of center − point, correctly rounded to `digits` significant digits. Throws InputError if the solution names a point
/// that is not there, or if its center has another dimension or, under Lp, is irrational.
void write_assignment(std::ostream& out, const InstanceFile& file, const Solution& solution, int digits = 17);

/// The same bytes, made on up to `threads` threads, where 0 means one for each core. They take turns to write to `out`.
void write_assignment_in_parallel(std::ostream& out, const InstanceFile& file, const Solution& solution, int digits,
                                  unsigned threads);

/// What a picture shows beside the solution.
struct SvgOptions {
  /// A line under the radius, such as `optimal`.
  std::string note{};
  /// In the plane its cells are drawn, coloured by their short level. It must be a proof about this instance.
  Proof proof{};
};

/// A picture of the solution, with several views in space, and under 2 MB at any size. Throws InputError if the
/// solution names a point that is not there, or if its center has another dimension.
void write_svg(std::ostream& out, const InstanceFile& file, const Solution& solution, const SvgOptions& options = {});

/// A GeoJSON FeatureCollection of the determinators' reaches, the points and the center: in degrees if the file was,
/// and otherwise in its own coordinates. Throws InputError as `write_svg` and `validate_for_geojson` do.
void write_geojson(std::ostream& out, const InstanceFile& file, const Solution& solution);

/// Throws InputError unless the points have two or three coordinates, each within ±1e100.
void validate_for_geojson(const InstanceFile& file);

/// The points, the weights and a polytope's ball as a JSON instance, exactly. Any other metric and the default weight
/// are not part of it.
void write_instance(std::ostream& out, const Instance& instance);

/// A CSV with a column for each axis, exactly: `x`, `y`, `z` and `w`, or beyond four dimensions `x1`, `x2` and so on.
void write_points(std::ostream& out, const Points& points);

/// One weight a line, exactly.
void write_weights(std::ostream& out, const Numbers& weights);

/// Whether a weighted distance may equal the radius.
enum class Bound { at_most, below };

/// An SMT-LIB 2 script that is satisfiable exactly when some assignment and center keep every weighted distance at
/// most, or below, `radius`. Its size grows as n·k. Throws InputError if `radius` is negative, or if p has a numerator
/// above 1000, which would be the degree of the polynomials. The terms are for its names and comments.
void write_smtlib(std::ostream& out, const Instance& instance, const Number& radius, Bound bound = Bound::at_most,
                  const UserTerms& terms = {});

/// The text as one line of UTF-8 that is safe on a terminal: control codes, changes of writing direction and bytes
/// that are not UTF-8 are spelled out, as in `\x1b`.
std::string printable(std::string_view text);

}  // namespace covrad::io
