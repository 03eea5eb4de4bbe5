// The Space of each instance.
#pragma once

#include <variant>

#include "covrad/instance.hpp"
#include "covrad/options.hpp"
#include "space/chebyshev.hpp"
#include "space/euclidean.hpp"
#include "space/lp.hpp"
#include "space/polytope.hpp"

/// Expands `EACH(S)` for every Space, to instantiate the templates of a source file.
#define COVRAD_FOR_EACH_SPACE(EACH) EACH(Euclidean) EACH(Chebyshev) EACH(SpatialEuclidean) EACH(Polytope) EACH(Lp)

namespace covrad {

/// A `Part<S>` for any one Space.
template <template <class> class Part>
using InAnySpace = std::variant<Part<Euclidean>, Part<Chebyshev>, Part<SpatialEuclidean>, Part<Polytope>, Part<Lp>>;

using AnyNormedSpace = std::variant<Euclidean, Chebyshev, SpatialEuclidean, Polytope, Lp, HighEuclidean>;

/// Whether the instance is one that format 1 can express. Its space is then Euclidean or Chebyshev.
bool fits_format_1(const Instance& instance);

/// Throws InputError if the instance is not valid, or the gap does not suit it.
AnyNormedSpace space_of(const Instance& instance, const Options& options);

}  // namespace covrad
