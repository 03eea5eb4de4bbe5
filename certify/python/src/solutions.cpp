// Solutions, and what is written about them.
#include <sstream>

#include "covrad/io/earth.hpp"
#include "covrad/io/write.hpp"
#include "module.hpp"
#include "waiting.hpp"

namespace covrad::python {
namespace {

nb::tuple from_placements(const std::vector<Placement>& placements) {
  std::vector<std::int64_t> points(placements.size());
  Numbers weights;
  weights.reserve(placements.size());
  for_each_index(placements.size(), [&](std::size_t i) {
    points[i] = static_cast<std::int64_t>(placements[i].point);
    weights.push_back(placements[i].weight);
  });
  return nb::make_tuple(to_array(std::move(points)), std::move(weights));
}

std::vector<Placement> to_placements(const nb::tuple& placements) {
  const auto points = nb::cast<Indices>(placements[0]);
  const auto& weights = nb::cast<const Numbers&>(placements[1]);
  std::vector<Placement> converted(points.size());
  for_each_index(points.size(), [&](std::size_t i) {
    converted[i] = {static_cast<std::size_t>(points(i)), weights[i]};
  });
  return converted;
}

void make_solution(Solution* self, const Surd& radius_squared, const Position& position, const nb::tuple& determinators,
                   const nb::tuple& assignment, const std::vector<Surd>& ends) {
  Solution solution{radius_squared, {}, to_placements(determinators), to_placements(assignment), {}};
  solution.set_position(position);
  if (!ends.empty()) solution.segment = {{ends.at(0), ends.at(1)}, {ends.at(2), ends.at(3)}};
  new (self) Solution(std::move(solution));
}

std::vector<Surd> segment_ends(const Solution& solution) {
  if (!solution.segment) return {};
  const auto& [from, to] = *solution.segment;
  return {from.x, from.y, to.x, to.y};
}

std::string written(const File& file, const Solution& solution, const std::string& format, const std::string& note) {
  return wait_for([=](const Options&) {
    std::ostringstream out;
    format == "svg" ? io::write_svg(out, *file, solution, {.note = note}) : io::write_geojson(out, *file, solution);
    return std::move(out).str();
  });
}

}  // namespace

void bind_solutions(nb::module_& module) {
  nb::class_<Solution>(module, "Solution")
      .def("__init__", make_solution)
      .def("radius_squared", [](const Solution& self) { return self.radius_squared; })
      .def("position", &Solution::position)
      .def("determinators", [](const Solution& self) { return from_placements(self.determinators); })
      .def("assignment", [](const Solution& self) { return from_placements(self.assignment); })
      .def("segment", segment_ends);
  module.def("written", written);
  module.def("geodesic_radius", [](const File& file, const Solution& solution) {
    return wait_for([=](const Options&) { return static_cast<double>(io::geodesic_radius(*file, solution)); });
  });
}

}  // namespace covrad::python
