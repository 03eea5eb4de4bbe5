// An instance, prepared for solving.
#pragma once

#include <utility>

#include "model/levels.hpp"
#include "model/sites.hpp"
#include "support/control.hpp"

namespace covrad {

/// Lengths and radii are in the sites' frame, and weights are the instance's. The columns and the control must outlive
/// this.
template <NormedSpace S>
struct Problem {
  Problem(const S& in, const Columns<S::dimension>& columns, Levels weights, const Control& under)
      : space(in),
        control(under),
        threads(under.options().threads),
        sites(in, columns, threads),
        levels(std::move(weights)) {}

  S space;
  const Control& control;
  Threads threads;
  Sites<S> sites;
  Levels levels;
};

}  // namespace covrad
