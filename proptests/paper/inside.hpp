// The internals of the paper's algorithms, set up for one instance.
#pragma once

#include <utility>

#include "paper/boundary.hpp"
#include "paper/first_case.hpp"

namespace covrad::paper_tests {

struct Inside {
  explicit Inside(Instance source) : instance(std::move(source)) {}

  [[nodiscard]] paper::Radii radii(const Number& radius) const {
    return {scene, scene.frame().square_from_instance(Rational(radius.rational() * radius.rational()))};
  }

  [[nodiscard]] paper::Tracks boundary(const paper::Radii& at) const {
    return paper::boundary_tracks(scene, paper::FarthestDiagram(scene).arcs(at), at, at);
  }

  [[nodiscard]] bool boundary_says_yes(const Number& radius) const {
    return paper::sweep(scene, boundary(radii(radius)), radii(radius)).has_value();
  }

  [[nodiscard]] Surd first_case_squared() const {
    return scene.frame().square_to_instance(paper::first_case(scene, paper::FarthestDiagram(scene)).rho);
  }

  Instance instance;
  Options options{.threads = 1};
  Control control{options};
  paper::Watch watch{control};
  paper::Scene scene{instance, watch};
};

}  // namespace covrad::paper_tests
