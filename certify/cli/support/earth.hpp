// `--geodesic`: the rounds on the Earth around a command's planar call, and what a report says of them.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "covrad/io/earth.hpp"
#include "shell/json_writer.hpp"
#include "support/input.hpp"

namespace covrad::cli {

/// Empty without `--geodesic`.
using Rounds = std::optional<io::GeodesicResult>;

/// Calls `solver` once, or with `--geodesic` once for each round. Its last call has the answer about `file`.
Rounds run_rounds(const InputArguments& input, io::InstanceFile& file, io::Weighting weighting, const Options& options,
                  const io::PlanarSolver& solver);

bool is_unsettled(const Rounds& rounds);

/// To at most 12 digits. It serves for JSON too.
std::string geodesic_text(long double radius, int digits);

/// The row of `geodesic_radius`.
std::string geodesic_radius_row(long double radius, int digits);

/// The row of `geodesic_status`, which says what is proved.
std::string rounds_row(const io::InstanceFile& file, const Rounds& rounds);

/// `geodesic_status`.
void write_rounds_key(JsonWriter& json, const Rounds& rounds);

/// A picture's note, with `geodesic_status` if that is less than optimal.
std::string qualified_note(std::string note, const Rounds& rounds);

}  // namespace covrad::cli
