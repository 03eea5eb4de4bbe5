// The parts of the module `covrad._native`. `covrad/_native.pyi` describes what they define.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "covrad/io/read.hpp"

namespace covrad::python {

namespace nb = nanobind;

/// A call that Ctrl-C has left behind may outlive the Python object, and so shares the contents.
struct File {
  std::shared_ptr<io::InstanceFile> contents;

  explicit File(io::InstanceFile file) : contents(std::make_shared<io::InstanceFile>(std::move(file))) {}
  io::InstanceFile* operator->() const { return contents.get(); }
  io::InstanceFile& operator*() const { return *contents; }
};

template <class Value>
using ArrayView = nb::ndarray<const Value, nb::ndim<1>, nb::device::cpu>;
using Indices = ArrayView<std::int64_t>;

/// A NumPy array that takes the values over.
template <class Value>
nb::object to_array(std::vector<Value> values) {
  auto* const owned = new std::vector<Value>(std::move(values));
  const nb::capsule owner(owned, [](void* pointer) noexcept { delete static_cast<std::vector<Value>*>(pointer); });
  return nb::cast(nb::ndarray<nb::numpy, Value, nb::ndim<1>>(owned->data(), {owned->size()}, owner));
}

/// A `Column` of the stub. The name is for messages.
Numbers to_numbers(nb::handle column, const std::string& name);

/// Lists the default weight for each point that has none.
Instance with_default_weights(Instance instance);

void bind_numbers(nb::module_& module);
void bind_files(nb::module_& module);
void bind_solutions(nb::module_& module);
void bind_questions(nb::module_& module);
void bind_generator(nb::module_& module);

}  // namespace covrad::python
