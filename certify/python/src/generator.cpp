// The generator of hard instances.
#include "generator/generator.hpp"

#include "module.hpp"

namespace covrad::python {
namespace {

testing::NumberKind number_kind(const std::string& type) {
  if (type == "float") return testing::NumberKind::doubles;
  return type == "int" ? testing::NumberKind::integers : testing::NumberKind::rationals;
}

testing::Restrictions to_restrictions(const nb::dict& given) {
  return {.min_points = nb::cast<std::size_t>(given["min_points"]),
          .max_points = nb::cast<std::size_t>(given["max_points"]),
          .max_weights = nb::cast<std::size_t>(given["max_weights"]),
          .numbers = number_kind(nb::cast<std::string>(given["dtype"])),
          .fixed_weights = nb::cast<bool>(given["fixed_weights"]),
          .distinct = nb::cast<bool>(given["distinct"]),
          .well_conditioned = nb::cast<bool>(given["well_conditioned"]),
          .dimension = nb::cast<std::size_t>(given["dimension"])};
}

nb::tuple draw_instance(const nb::callable& choose, const nb::dict& restrictions) {
  const testing::Draft draft = testing::draw_draft(to_restrictions(restrictions),
                                                   [&](int low, int high) { return nb::cast<int>(choose(low, high)); });
  Numbers coordinates;
  for (const testing::Draft::Spot& point : draft.points) coordinates.append(Numbers(point));
  return nb::make_tuple(std::move(coordinates), Numbers(draft.weights));
}

}  // namespace

void bind_generator(nb::module_& module) {
  module.def("draw_instance", draw_instance);
  module.def("fits", [](const File& file, const nb::dict& restrictions) {
    return testing::fits(testing::draft_of(file->instance), to_restrictions(restrictions));
  });
}

}  // namespace covrad::python
