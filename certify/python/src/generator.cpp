// The generator of hard instances, with Python as its source of chance.
#include "generator/generator.hpp"

#include "module.hpp"

namespace covrad::python {
namespace {

nb::tuple draw_instance(const nb::callable& choose, const nb::dict& given) {
  const auto numbers = nb::cast<std::string>(given["numbers"]);
  const testing::Restrictions restrictions{
      .min_points = nb::cast<std::size_t>(given["min_points"]),
      .max_points = nb::cast<std::size_t>(given["max_points"]),
      .max_weights = nb::cast<std::size_t>(given["max_weights"]),
      .numbers = numbers == "float"
                     ? testing::NumberKind::doubles
                     : (numbers == "int" ? testing::NumberKind::integers : testing::NumberKind::rationals),
      .fixed_weights = nb::cast<bool>(given["fixed_weights"]),
      .distinct = nb::cast<bool>(given["distinct"]),
      .well_conditioned = nb::cast<bool>(given["well_conditioned"]),
      .dimension = nb::cast<std::size_t>(given["dimension"])};
  const testing::Draft draft =
      testing::draw_draft(restrictions, [&](int low, int high) { return nb::cast<int>(choose(low, high)); });
  Numbers coordinates;
  for (const testing::Draft::Spot& point : draft.points) coordinates.append(Numbers(point));
  return nb::make_tuple(std::move(coordinates), Numbers(draft.weights));
}

}  // namespace

void bind_generator(nb::module_& module) { module.def("draw_instance", draw_instance); }

}  // namespace covrad::python
