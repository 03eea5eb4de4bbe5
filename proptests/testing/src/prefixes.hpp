// The oracle's weighted centers, of lists of sites that grow and shrink at their end.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "covrad/testing/oracle.hpp"
#include "gauge.hpp"
#include "site.hpp"

namespace covrad::testing {

/// Indices of sites, one for each point so far.
using Chosen = std::vector<std::size_t>;

/// A cutoff is a squared radius that a whole assignment is known to reach. More points never need a smaller radius.
using Cutoff = std::optional<Surd>;

class Prefixes {
 public:
  virtual ~Prefixes() = default;

  /// Takes up `chosen`, and returns false only if no list that starts so beats the cutoff; under Lp, by more than the
  /// enclosure. The last call on a list one shorter must have been on its prefix.
  virtual bool extend(const Chosen& chosen, const Cutoff& cutoff) = 0;

  /// The bounds, position and segment of the list that was last taken up, if it beats the cutoff.
  virtual std::optional<Optimum> optimum(const Chosen& chosen, const Cutoff& cutoff) = 0;
};

/// For L2, and in the plane for L1 and L∞. Both functions keep the references.
std::unique_ptr<Prefixes> by_subsets(const Gauge& gauge, const std::vector<Site>& sites);

/// For every metric but L2. Under Lp, radii are enclosed to the relative gap.
std::unique_ptr<Prefixes> by_cutting_planes(const Gauge& gauge, const std::vector<Site>& sites, const Rational& gap);

}  // namespace covrad::testing
